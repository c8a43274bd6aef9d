import { inLanguage } from "../rules/rule";
import type { RuleInfo } from "../rules/rule";
import { escapeMarkdown, fenced } from "./markdown";

function facts({ level, vendor, code, fixable }: RuleInfo): string {
  const lines = [`Default level: ${level}`];
  if (vendor) lines.push(`Documented by the vendor${code === undefined ? "" : ` as ${code}`}`);
  if (fixable) lines.push("`--fix` mends the findings that have one right answer");
  return lines.map((line) => `- ${line}`).join("\n");
}

function examples({ examples, subject }: RuleInfo): string[] {
  if (examples === undefined) return [];
  const { bad, good, settings } = examples;
  const given = settings ? ["With these settings:", fenced(JSON.stringify(settings), "json")] : [];
  const language = subject === undefined ? "ait" : "text";
  return ["## Example", ...given, "Reported:", fenced(bad, language), "Corrected:", fenced(good, language)];
}

/** A rule's documentation, in Markdown. */
export function rulePage(rule: RuleInfo): string {
  const blocks = [
    `# ${rule.name}`,
    escapeMarkdown(inLanguage(rule.summary, "en")),
    facts(rule),
    inLanguage(rule.explanation, "en"),
    ...examples(rule),
  ];
  return `${blocks.join("\n\n")}\n`;
}
