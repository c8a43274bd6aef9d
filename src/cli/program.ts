import { inValueOf, parseLanguage } from "../lint/choices";
import { cliMessages } from "../messages/cli";
import { helpMessages } from "../messages/help";
import type { Language } from "../messages/message";
import { reasonOf, UserError } from "../source/user-error";
import { chosenLanguage, systemLanguage } from "../workspace/language";
import { checkCommand } from "./check-command";
import type { Command, Flags } from "./command";
import type { KeptCode } from "./compile-cache";
import { readFlags } from "./flags";
import { helpOf } from "./help";
import { lspCommand } from "./lsp-command";
import { print, tell, STDOUT } from "./output";
import { noteOldReports } from "./stale-reports";

const COMMANDS = new Map<string, () => Command | Promise<Command>>([
  ["rules", async () => (await import("./rules-command")).rulesCommand],
  ["explain", async () => (await import("./explain-command")).explainCommand],
  ["run", async () => (await import("./run-command")).runCommand],
  ["test", async () => (await import("./test-command")).testCommand],
  ["inspect", async () => (await import("./inspect-command")).inspectCommand],
  ["lsp", () => lspCommand],
  ["api", async () => (await import("./api-command")).apiCommand],
]);

const COMMON_FLAGS = {
  lang: { value: "LANGUAGE", help: helpMessages.lang() },
  help: { short: "h", help: helpMessages.help() },
};

/** The name of a command comes first, or after --lang. */
function splitCommand(args: readonly string[]): { name: string | undefined; rest: string[] } {
  const index = args[0] === "--lang" ? 2 : Number(args[0]?.startsWith("--lang=") ?? false);
  const name = args[index];
  if (name === undefined || !COMMANDS.has(name)) return { name: undefined, rest: [...args] };
  return { name, rest: args.toSpliced(index, 1) };
}

function languageAround({ values, positionals }: Flags<string>): Language | undefined {
  const paths = [...(values["stdin-filename"] ?? []), ...positionals];
  return chosenLanguage({ cwd: process.cwd(), config: values.config?.at(-1), paths });
}

/** Gives the exit code. `onChecked` is called last, and only if scripts were checked. */
async function dispatch(
  args: readonly string[],
  code: KeptCode,
  onChecked: (exitCode: number) => void,
): Promise<number> {
  let chosen: Language | undefined;
  let removeOldReports: (() => void) | undefined;
  try {
    const { name, rest } = splitCommand(args);
    const own = (await COMMANDS.get(name ?? "")?.()) ?? checkCommand(code);
    const command = { ...own, flags: { ...own.flags, ...COMMON_FLAGS } };
    const flags = readFlags(rest, command.flags, name === undefined ? "aitlint" : `aitlint ${name}`);
    removeOldReports = noteOldReports(command, flags);

    const { lang, help } = flags.values;
    try {
      chosen = inValueOf("--lang", () => lang?.map(parseLanguage).at(-1));
    } finally {
      // Also after a wrong --lang, which is then reported in this language.
      chosen ??= languageAround(flags);
    }
    const languages = { people: chosen ?? systemLanguage(), machines: chosen ?? "en" };
    if (flags.mistake) throw new UserError(flags.mistake);
    if (help || flags.positionals[0] === "/?") {
      await print(STDOUT, [helpOf(command, languages.people)]);
      return 0;
    }
    const exitCode = await command.run(flags, languages);
    if (exitCode === 2) removeOldReports();
    else if (name === undefined && !flags.values.version) onChecked(exitCode);
    return exitCode;
  } catch (error) {
    // A report that was refused its name must not cost the file that has it.
    if (reasonOf(error).wording.en !== cliMessages.wouldOverwrite.wording.en) removeOldReports?.();
    await tell(reasonOf(error), chosen ?? systemLanguage());
    return 2;
  }
}

export async function main(
  args: readonly string[],
  code: KeptCode,
  onChecked: (exitCode: number) => void,
): Promise<void> {
  process.exitCode = await dispatch(args, code, onChecked);
}
