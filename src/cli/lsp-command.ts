import { parseLanguage } from "../lint/choices";
import { cliMessages } from "../messages/cli";
import { helpMessages as help } from "../messages/help";
import { UserError } from "../source/user-error";
import { defineCommand } from "./command";

export const lspCommand = defineCommand({
  usage: [["aitlint lsp", help.lsp()]],
  flags: {
    stdio: { help: help.stdio() },
    clientProcessId: { value: "ID", help: help.clientProcessId() },
    lang: { value: "LANGUAGE", help: help.lang() },
  },
  /** The server goes on after this returns, and ends the process itself. Without --lang it chooses for each script. */
  async run({ values, positionals }) {
    if (positionals.length > 0) throw new UserError(cliMessages.lspTakesNothing());
    const { serve } = await import("../lsp/server");
    serve(values.lang?.map(parseLanguage).at(-1));
    return 0;
  },
});
