import type { Random } from "./random";

const PIECES = [
  ..."(){};:,=+-*/%!&|<>'\"\\_#.\n\r\t 　；（”“ー表\0\x1a\ud83d",
  ..."if else endif while loop do for next switch case default endswitch break continue goto const integer string MAIN ERROR DEFINE PACKAGE_INFO elseif end then return not and int true x AIT_Sleep 1 1.5 0x 1e // /* */ ++ -- += == _\n".split(
    " ",
  ),
  "// aitlint-disable",
];

/** The text with a few stretches cut, copied or replaced by pieces of AIT. */
export function mangled(choose: Random, text: string): string {
  let result = text;
  for (let edits = 1 + choose.below(12); edits > 0; edits--) {
    const at = choose.below(result.length);
    const piece = choose.chance(0.2)
      ? result.substr(choose.below(result.length), choose.below(80))
      : choose.pick(PIECES);
    result =
      result.slice(0, at) +
      (choose.chance(0.3) ? "" : choose.pick([piece, ` ${piece} `])) +
      result.slice(at + choose.below(choose.chance(0.1) ? 200 : 4));
  }
  return result;
}

/** Pieces of AIT in any order. */
export const soup = (choose: Random) =>
  Array.from({ length: choose.below(40) }, () => choose.pick(PIECES) + choose.pick(["", " ", " ", "\n"])).join("");
