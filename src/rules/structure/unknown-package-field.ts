import { PACKAGE_FIELDS, packageField } from "../../language/package-fields";
import { packageInfo } from "../examples";
import { defineRule, suggestName } from "../rule";
import { spellerForAbsentFields } from "./absent-fields";

export const unknownPackageField = defineRule({
  name: "unknown-package-field",
  level: "error",
  summary: () => ({
    en: "PACKAGE_INFO holds a field that does not exist.",
    ja: "PACKAGE_INFO に、存在しない項目を書いています。",
  }),
  explanation: () => ({
    en: `The fields are ${PACKAGE_FIELDS.map(({ name }) => name).join(", ")}. The manual accepts no others.`,
    ja: `指定できる項目は次のとおりです。マニュアルでは、これ以外を認めていません。\n\n${PACKAGE_FIELDS.map(({ name }) => `- ${name}`).join("\n")}`,
  }),
  messages: () => ({
    unknown: {
      en: ['PACKAGE_INFO has no field "{{name}}".', "Correct the name, or remove the line."],
      ja: ["PACKAGE_INFO に「{{name}}」という項目はありません。", "名前を修正するか、この行を削除してください。"],
    },
  }),
  examples: () => ({
    bad: packageInfo({ SerialNumer: "4711-0815" }),
    good: packageInfo({ SerialNumber: "4711-0815" }),
  }),
  check({ analysis, report }) {
    for (const { name } of analysis.script.fields) {
      if (packageField(name.key)) continue;
      const meant = analysis.derive(spellerForAbsentFields)(name.text);
      report(name, "unknown", { name: name.text }, suggestName(name, meant));
    }
  },
});
