import { VERSION } from "../report/version";
import { isUserError } from "../source/user-error";
import { checkCommand } from "./check-command";
import { CHECK_FLAGS, checkOptions } from "./check-options";
import { parseFlags } from "./flags";
import { HELP } from "./help";
import { print, tell, STDOUT } from "./output";
import { explainRule, listRules } from "./rule-commands";

async function show(text: string): Promise<number> {
  await print(STDOUT, [text]);
  return 0;
}

async function dispatch(args: readonly string[], onChecked: (exitCode: number) => void): Promise<number> {
  const [command, ...rest] = args;
  if (command === "run") return (await import("./run-command")).runCommand(rest);
  if (command === "api") return (await import("./api-command")).apiCommand(rest);
  if (command === "rules" || command === "explain") {
    const { values, positionals } = parseFlags(rest, { help: CHECK_FLAGS.help });
    return show(values.help ? HELP : (command === "rules" ? listRules : explainRule)(positionals));
  }
  const flags = parseFlags(args, CHECK_FLAGS);
  if (flags.values.help || command === "/?") return show(HELP);
  if (flags.values.version) return show(`${VERSION}\n`);
  const exitCode = await checkCommand(checkOptions(flags, process.cwd()));
  if (exitCode !== 2) onChecked(exitCode);
  return exitCode;
}

/** `onChecked` is called last, and only if scripts were checked. */
export async function main(args: readonly string[], onChecked: (exitCode: number) => void): Promise<void> {
  try {
    process.exitCode = await dispatch(args, onChecked);
  } catch (error) {
    process.exitCode = 2;
    await tell(isUserError(error) ? error.message : `Stopped by an unexpected fault (${String(error)}).`);
  }
}
