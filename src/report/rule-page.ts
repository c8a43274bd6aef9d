// The web page and the editor's hover use this too, so it needs nothing of Node.
import { word, type Language, type Message } from "../messages/message";
import { rulePageMessages as messages } from "../messages/report";
import type { RuleInfo } from "../rules/rule";
import { escapeMarkdown, fenced } from "./markdown";

function facts({ level, vendor, code, fixable }: RuleInfo): Message[] {
  return [
    messages.level({ level }),
    ...(vendor ? [code === undefined ? messages.vendor() : messages.vendorCode({ code })] : []),
    ...(fixable ? [messages.fixable()] : []),
  ];
}

function examples({ examples, subject }: RuleInfo, language: Language): string[] {
  if (examples === undefined) return [];
  const { bad, good, settings } = examples;
  const syntax = subject === undefined ? "ait" : "text";
  return [
    `## ${word(messages.example(), language)}`,
    ...(settings ? [word(messages.settings(), language), fenced(JSON.stringify(settings), "json")] : []),
    word(messages.bad(), language),
    fenced(bad, syntax),
    word(messages.good(), language),
    fenced(good, syntax),
  ];
}

/** A rule's documentation without its example, in Markdown. */
export function ruleDescription(rule: RuleInfo, language: Language): string {
  return [
    `# ${rule.name}`,
    escapeMarkdown(rule.summary[language]),
    facts(rule)
      .map((fact) => `- ${word(fact, language)}`)
      .join("\n"),
    rule.explanation[language],
  ].join("\n\n");
}

export function rulePage(rule: RuleInfo, language: Language): string {
  return `${[ruleDescription(rule, language), ...examples(rule, language)].join("\n\n")}\n`;
}
