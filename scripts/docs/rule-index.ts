import { inLanguage } from "../../src/rules/rule";
import { escapeMarkdown } from "../../src/report/markdown";
import { RULES } from "../../src/rules";
import type { RuleInfo } from "../../src/rules/rule";

function table(rules: readonly RuleInfo[]): string {
  const rows = rules.map(({ name, level, code, fixable, summary }) => [
    `[${name}](${name}.md)${code === undefined ? "" : ` (${code})`}`,
    level,
    fixable ? "yes" : "",
    escapeMarkdown(inLanguage(summary, "en")),
  ]);
  const header = ["Rule", "Level", "Fix", "Reports"];
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function ruleIndexPage(): string {
  const [vendor, own] = [RULES.filter((rule) => rule.vendor), RULES.filter((rule) => !rule.vendor)];
  return `# Rules

An error means that the vendor's tool would refuse the script, or that it is certain to fail. Every level can be
changed in the [settings](../settings.md). \`aitlint explain RULE\` prints a rule's page.

## The vendor's diagnostics

These ${vendor.length} are in the manual. A code is given only where the manual shows it. That \`lossy-conversion\` is a warning is
documented; that the other warnings are is inferred.

${table(vendor)}

## Further rules

${table(own)}
`;
}
