import { faultyValue } from "../../analysis/package-values";
import { unescapedPath } from "../../analysis/path-literals";
import { unusualStrings } from "../../analysis/unusual-strings";
import { adviceFor, PACKAGE_FIELDS } from "../../language/package-fields";
import { sentences, word, type Language } from "../../messages/message";
import { fieldMessages } from "../../messages/package-fields";
import { codePageOf } from "../../source/code-page-length";
import { packageInfo } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule } from "../rule";

function constraints(language: Language): string {
  const items = PACKAGE_FIELDS.filter((field) => field.maxBytes ?? field.shape).map((field) => {
    const { name, maxBytes } = field;
    const length = maxBytes === undefined ? undefined : fieldMessages.mostBytes({ maxBytes });
    return `${name}: ${word(sentences(length, adviceFor(field)), language)}`;
  });
  return items.join("\n\n");
}

export const invalidPackageValue = defineRule({
  name: "invalid-package-value",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "The value of a PACKAGE_INFO field is not allowed.",
    ja: "PACKAGE_INFO の項目に、使えない値を指定しています。",
  }),
  explanation: () => ({
    en:
      "No value may hold a tab or a line break, and no required one may be empty. Lengths are in bytes of the Windows " +
      "code page, so a full-width character counts two, also in a UTF-8 file. So does `×` in a Japanese script. The limits of SerialNumber and of the " +
      `user and company are those of the vendor's dialog; that its checker applies them too is inferred.\n\n${constraints("en")}`,
    ja: `値にタブや改行は含められません。必須項目は空にできません。長さは Windows のコードページでのバイト数です。UTF-8 のファイルでも、全角文字は 2 バイトと数えます。日本語のスクリプトでは \`×\` も同様です。シリアル番号、所有者名、会社名の上限は、ベンダーのダイアログボックスのものです。文法チェックでも同じ上限になるという点は推定です。\n\n${constraints("ja")}`,
  }),
  fixable: true,
  supersedes: ["stray-escape", "control-character-in-path"],
  messages: () => ({
    empty: {
      en: ["{{name}} cannot be empty.", "Give it a value."],
      ja: ["{{name}} は空にできません。", "値を指定してください。"],
    },
    "control-character": {
      en: [
        "{{name}} cannot hold \\t, \\n or \\r, which stand for a tab and line breaks.",
        "Write '\\ for a backslash.",
      ],
      ja: [
        "{{name}} には、タブや改行を表す \\t、\\n、\\r を含められません。",
        "「\\」を表すには「'\\」と書いてください。",
      ],
    },
    character: {
      en: ['{{name}} cannot hold "{{character}}".', "{{advice}}"],
      ja: ["{{name}} には「{{character}}」を含められません。", "{{advice}}"],
    },
    shape: {
      en: ["{{name}} does not have the required form.", "{{advice}}"],
      ja: ["{{name}} の形式が正しくありません。", "{{advice}}"],
    },
    "too-long": {
      en: [
        "{{name}} is {{bytes}} bytes long, and the limit is {{maxBytes}}.",
        "Shorten it. A full-width character counts two bytes.",
      ],
      ja: [
        "{{name}} は {{bytes}} バイトあり、上限の {{maxBytes}} バイトを超えています。",
        "短くしてください。全角文字は 2 バイトと数えます。",
      ],
    },
  }),
  examples: () => ({ bad: packageInfo({ Version: "2.1" }), good: packageInfo({ Version: "0210" }) }),
  check({ analysis, source, report }) {
    // Only text outside ASCII depends on the code page, which may take a search of the whole script.
    const codePage = analysis.derive(unusualStrings).notAscii.length > 0 ? codePageOf(source) : undefined;
    for (const { name: key, value } of analysis.script.fields) {
      const faulty = faultyValue(key, value, codePage);
      if (!faulty?.documented) continue;
      const { field, fault } = faulty;
      const { name } = field;
      const advice = adviceFor(field) ?? "";
      if (fault.kind === "too-long") report(value, "too-long", { name, bytes: fault.bytes, maxBytes: fault.maxBytes });
      else if (fault.kind === "character") report(value, "character", { name, character: fault.character, advice });
      else {
        const path = fault.kind === "control-character" ? unescapedPath(analysis, source, value) : undefined;
        report(value, fault.kind, { name, advice }, path && pathRemedies(path));
      }
    }
  },
});
