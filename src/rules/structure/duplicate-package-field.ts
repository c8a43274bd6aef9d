import { packageField } from "../../language/package-fields";
import { relatedPlaces } from "../../messages/related-places";
import type { Identifier } from "../../syntax/tree";
import { packageInfo } from "../examples";
import { defineRule } from "../rule";

export const duplicatePackageField = defineRule({
  name: "duplicate-package-field",
  level: "error",
  summary: () => ({
    en: "A field of PACKAGE_INFO is given twice.",
    ja: "PACKAGE_INFO の同じ項目を 2 回指定しています。",
  }),
  explanation: () => ({
    en: "A package has one value for each field. That the vendor's tool refuses a second one is inferred.",
    ja: "パッケージの各項目の値は 1 つです。2 つ目がベンダーのツールでエラーになるという点は推定です。",
  }),
  messages: () => ({
    repeated: {
      en: ["{{name}} was already given on line {{line}}.", "Remove one of the two."],
      ja: ["{{name}} は {{line}} 行目ですでに指定されています。", "どちらか一方を削除してください。"],
    },
  }),
  examples: () => ({ bad: packageInfo({}, 'Version = "0220";'), good: packageInfo({ Version: "0220" }) }),
  check({ analysis, source, report }) {
    const firsts = new Map<string, Identifier>();
    for (const { name } of analysis.script.fields) {
      const first = firsts.get(name.key);
      if (first === undefined) firsts.set(name.key, name);
      else if (packageField(name.key)) {
        const related = [{ at: first, message: relatedPlaces.field({ name: first.text }) }];
        report(name, "repeated", { name: name.text, line: source.positionAt(first.start).line }, { related });
      }
    }
  },
});
