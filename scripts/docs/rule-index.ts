import type { Language } from "../../src/messages/message";
import { escapeMarkdown, tableHead, tableRow } from "../../src/report/markdown";
import { RULES } from "../../src/rules";
import type { RuleInfo } from "../../src/rules/rule";

const HEADINGS = { en: ["Rule", "Level", "Fix", "Reports"], ja: ["ルール", "レベル", "自動修正", "内容"] };
const FIXABLE = { en: "yes", ja: "あり" };

function table(rules: readonly RuleInfo[], language: Language): string {
  const rows = rules.map(({ name, level, code, fixable, summary }) =>
    tableRow([
      `[${name}](${name}.md)${code === undefined ? "" : ` (${code})`}`,
      level,
      fixable ? FIXABLE[language] : "",
      escapeMarkdown(summary[language]),
    ]),
  );
  return tableHead(HEADINGS[language]) + rows.join("");
}

export function ruleIndexPage(language: Language): string {
  const documented = RULES.filter((rule) => rule.vendor);
  const own = RULES.filter((rule) => !rule.vendor);
  if (language === "ja") {
    return `# ルール

エラーは、ベンダーのツールが受け付けないスクリプトか、必ず失敗するスクリプトを表します。
レベルは[設定](../../settings.md)で変更できます。\`aitlint explain RULE --lang ja\` でも各ページを表示できます。
この日本語は言語モデルが書いたものです。

## ベンダーの診断

次の ${documented.length} 個はマニュアルに記載されています。コードは、マニュアルで確認できたものだけを示します。
\`lossy-conversion\` が警告であることは記載のとおりで、ほかの警告のレベルは推定です。

${table(documented, language)}
## そのほかのルール

${table(own, language)}`;
  }
  return `# Rules

An error means that the vendor's tool would refuse the script, or that it is certain to fail. Every level can be
changed in the [settings](../settings.md). \`aitlint explain RULE\` prints a rule's page. These pages are also
[in Japanese](../ja/rules/README.md).

## The vendor's diagnostics

These ${documented.length} are in the manual. A code is given only where the manual shows it. That \`lossy-conversion\` is a warning is
documented; that the other warnings are is inferred.

${table(documented, language)}
## Further rules

${table(own, language)}`;
}
