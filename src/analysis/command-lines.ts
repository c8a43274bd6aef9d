import type { Span } from "../source/source-text";
import type { ArrivingText } from "./arriving-texts";

const ENDS_IN_EXTENSION = /^[^"]{1,300}?\.[A-Za-z]\w{1,2}(?=$| )/;
const FIRST_WORD = /^[^ ]*/;
const ROOTED = /^([A-Za-z]:|\\\\)/;

/**
 * The part of a command line that names what to start. Windows tries an unquoted path up to each of its spaces, so in
 * `C:\Program Files\a.exe /S` it is all but the switch.
 */
export function programOf({ text: commandLine, parts: [first] }: ArrivingText): Span {
  const start = commandLine.length - commandLine.trimStart().length;
  const rest = commandLine.slice(start);
  if (rest.startsWith('"')) return { start: start + 1, end: start + `${rest}"`.indexOf('"', 1) };
  if (first?.name === "InstallerName" && /\.\w{3}$/.test(first.text)) return first;
  const path = ROOTED.test(rest) ? ENDS_IN_EXTENSION.exec(rest)?.[0] : undefined;
  const program =
    path !== undefined && !/ ([/-]\S|[A-Za-z]:|\\\\)/.test(path) ? path : (FIRST_WORD.exec(rest)?.[0] ?? "");
  return { start, end: start + program.length };
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("\\") + 1).toLowerCase();
}
