import { fstatSync } from "node:fs";
import { shownPath } from "../workspace/file-system";
import type { FixedFile } from "../workspace/lint-files";
import { painter, type Style } from "../report/text-colour";
import { diffLines } from "../report/text-diff";
import { printable } from "../source/printable";
import { decode } from "../source/encoding";
import { inWorkflow, plain, wantsColour, STDOUT } from "./output";
import type { Piece } from "../workspace/write-file";

const STYLES: Readonly<Record<string, Style>> = { "+": "green", "-": "red", "@": "cyan" };

/** A tab ends a name that holds spaces, as in git's own diffs. */
function heading(name: string): string {
  const shown = printable(name) + (name.includes(" ") ? "\t" : "");
  return `--- a/${shown}\n+++ b/${shown}\n`;
}

function forReading({ before, after }: FixedFile): string {
  const paint = painter(wantsColour(STDOUT));
  const withLf = (text: string): string => text.replace(/\r\n?/g, "\n");
  const lines = diffLines(withLf(before.source.text), withLf(after.source.text)).map((line) => {
    const style = STYLES[line.charAt(0)];
    return style ? paint(style, printable(line)) : printable(line);
  });
  return plain(`${lines.join("\n")}\n`);
}

/** Latin-1 carries any bytes through the comparison unchanged. */
function forApplying({ before, after }: FixedFile): Uint8Array {
  const asText = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  return Buffer.from(`${diffLines(asText(before.bytes), asText(after.bytes)).join("\n")}\n`, "latin1");
}

/** The diffs for stdout: as text where a person will read them, else in each file's own bytes, for `git apply`. */
export function* patchPieces(fixed: readonly FixedFile[], cwd: string): Generator<Piece> {
  const read = process.stdout.isTTY || (inWorkflow() && !fstatSync(STDOUT).isFile());
  for (const file of fixed) {
    const names = heading(shownPath(cwd, file.before.path));
    yield read ? plain(names) : names;
    yield read || decode(file.before.bytes).encoding.startsWith("utf-16") ? forReading(file) : forApplying(file);
  }
}
