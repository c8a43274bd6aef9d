// The installer's start and the post of the result, as the values of a call's arguments show them.
import type { Call } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { packageValue } from "../package-values";
import { knownOf, UNKNOWN, type Possible, type Source } from "./possible";

export const POST = { window: 0, message: 1, code: 2, spare: 3 } as const;

export function messageIn(value: Possible | undefined): Source["message"] {
  return value?.kind === "numbers" ? value.source?.message : undefined;
}

/** Whether a post with these arguments reports the script's result. Undefined if we cannot tell. */
export function reportsResult(values: readonly Possible[]): boolean | undefined {
  const message = values[POST.message];
  const registered = messageIn(message);
  if (registered === "quit") return knownOf(message ?? UNKNOWN) !== 0;
  if (registered === "unknown" || values.some((value) => messageIn(value) === "quit")) return undefined;
  const window = values[POST.window];
  const goesToOneWindow = window?.kind === "numbers" && window.source?.handle === "window";
  const isPlainNumber = message?.kind === "numbers" && message.known !== undefined;
  return registered === "other" || goesToOneWindow || isPlainNumber ? false : undefined;
}

const startsOneProgram = ({ calls }: Analysis): boolean =>
  calls.filter(({ api }) => api?.traits.startsProgram).length === 1;

/** Other programs, such as `taskkill` or an old version's uninstaller, may fail without harm. */
export function isInstaller(analysis: Analysis, command: Possible): boolean {
  if (command.kind !== "text") return false;
  if (command.pieces.some((piece) => piece.kind === "package" && piece.name === "InstallerName")) return true;
  if (analysis.variables.get("installername")?.uses.length) return false;
  const line = command.pieces.map((piece) => (piece.kind === "literal" ? piece.text : "?")).join("");
  // An uninstaller's command line is read from the registry.
  if (/^"?\?"?( |$)/.test(line) && command.pieces.some(({ kind }) => kind === "unknown"))
    return analysis.derive(startsOneProgram);
  const program = /^\s*(?:"([^"]*)|(\S*))/.exec(line.toLowerCase())?.slice(1).join("") ?? "";
  const name = packageValue(analysis.script, "InstallerName")?.toLowerCase();
  return (name !== undefined && name !== "" && program.endsWith(name)) || /msiexec\S* +[/-]i/i.test(line);
}

/** An unknown function may be a misspelled AIT_PostMessage or AIT_Exit. */
export function mayBeMisspelledEnd({ callee }: Call): boolean {
  return /post|exit/.test(callee.key);
}
