import { cliMessages as messages } from "../messages/cli";
import { helpMessages } from "../messages/help";
import { word, type Language } from "../messages/message";
import { RULES } from "../rules";
import { UserError } from "../source/user-error";
import { defineCommand } from "./command";
import { table } from "./layout";
import { print, STDOUT } from "./output";

function ruleTable(language: Language): string[] {
  const { ruleColumn, defaultColumn, codeColumn, fixColumn, summaryColumn } = messages;
  return table([
    [ruleColumn, defaultColumn, codeColumn, fixColumn, summaryColumn].map((heading) => word(heading(), language)),
    ...RULES.map(({ name, level, code = "-", fixable, summary }) => {
      return [name, level, code, fixable ? word(messages.fixable(), language) : "-", summary[language]];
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
