import { SECTION_NAMES } from "../../syntax/tree";
import { define, main, onError, packageInfo, postResult } from "../examples";
import { defineRule } from "../rule";
import { hasUsualSections } from "./usual-sections";

const [info, variables, body, handler] = [packageInfo(), define(), main(postResult(0)), onError(postResult(-1))];

export const missingSection = defineRule({
  name: "missing-section",
  level: "error",
  summary: () => ({
    en: "One of the four sections is missing.",
    ja: "4 つのセクションのどれかがありません。",
  }),
  explanation: () => ({
    en: "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, even where one is empty. The rest of the file is still checked.",
    ja: "スクリプトには PACKAGE_INFO、DEFINE、MAIN、ERROR が必要です。中身が空でも省略できません。ファイルの残りの部分は、通常どおりチェックします。",
  }),
  messages: () => ({
    before: {
      en: ["The script has no {{name}} section.", 'Add "{{name}} { }" before {{other}}.'],
      ja: ["スクリプトに {{name}} セクションがありません。", "{{other}} の前に「{{name}} { }」を追加してください。"],
    },
    after: {
      en: ["The script has no {{name}} section.", 'Add "{{name}} { }" after {{other}}.'],
      ja: ["スクリプトに {{name}} セクションがありません。", "{{other}} の後に「{{name}} { }」を追加してください。"],
    },
    none: {
      en: [
        "The file holds no script: it has no sections.",
        "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, each with a body in braces.",
      ],
      ja: [
        "セクションが 1 つもないため、このファイルはスクリプトではありません。",
        "PACKAGE_INFO、DEFINE、MAIN、ERROR の各セクションを書いてください。本体は波括弧で囲みます。",
      ],
    },
  }),
  examples: () => ({ bad: info + body + handler, good: info + variables + body + handler }),
  check({ analysis: { script }, report }) {
    const last = script.sections.at(-1);
    if (last === undefined) {
      if (!script.truncated) report({ start: 0, end: 0 }, "none");
      return;
    }
    if (hasUsualSections(script)) return;
    SECTION_NAMES.forEach((name, due) => {
      if (
        script.sections.some((section) => section.name === name) ||
        script.obscuredDeclarations.has(name.toLowerCase())
      )
        return;
      const following = script.sections.find((section) => SECTION_NAMES.indexOf(section.name) > due);
      if (following) report(following, "before", { name, other: following.name });
      else if (!script.truncated) report(last.close, "after", { name, other: SECTION_NAMES[due - 1] ?? "" });
    });
  },
});
