import { parseRule } from "../lint/choices";
import { cliMessages as messages } from "../messages/cli";
import { helpMessages } from "../messages/help";
import { word, type Language } from "../messages/message";
import { rulePage } from "../report/rule-page";
import { RULES } from "../rules";
import { inLanguage } from "../rules/rule";
import { UserError } from "../source/user-error";
import { defineCommand } from "./command";
import { hanging, table } from "./layout";
import { print, STDOUT } from "./output";

function ruleTable(language: Language): string[] {
  const { ruleColumn, defaultColumn, codeColumn, fixColumn, summaryColumn } = messages;
  return table([
    [ruleColumn, defaultColumn, codeColumn, fixColumn, summaryColumn].map((heading) => word(heading(), language)),
    ...RULES.map(({ name, level, code = "-", fixable, summary }) => {
      return [name, level, code, fixable ? word(messages.fixable(), language) : "-", inLanguage(summary, language)];
    }),
  ]);
}

export const rulesCommand = defineCommand({
  usage: [["aitlint rules", helpMessages.rules()]],
  flags: {},
  async run({ positionals }, { people }) {
    if (positionals.length > 0) throw new UserError(messages.rulesTakesNothing());
    await print(STDOUT, [`${ruleTable(people).join("\n")}\n`]);
    return 0;
  },
});

/** Enough of Markdown for the pages of rules. */
function forTerminal(markdown: string): string {
  let inCode = false;
  const lines = markdown.split("\n").flatMap((line) => {
    if (line.startsWith("```")) {
      inCode = !inCode;
      return [];
    }
    if (inCode) return `    ${line}`.trimEnd();
    const text = line.replace(/^#+ /, "").replace(/(`[^`]*`)|\\([!-/:-@[-`{-~])/g, "$1$2");
    return text.startsWith("- ") ? hanging("- ", text.slice(2)) : hanging("", text);
  });
  return lines.join("\n");
}

export const explainCommand = defineCommand({
  usage: [["aitlint explain RULE", helpMessages.explainRule()]],
  flags: {},
  async run({ positionals: [name, ...others] }, { people }) {
    if (name === undefined || others.length > 0) throw new UserError(messages.explainNeedsOne());
    await print(STDOUT, [forTerminal(rulePage(parseRule(name), people))]);
    return 0;
  },
});
