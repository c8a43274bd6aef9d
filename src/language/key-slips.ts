// Text that is valid key notation, and still does not press what its author meant.
import type { Span } from "../source/source-text";
import { chordReplacement, keyNamed, parseKeys } from "./key-notation";

export interface UnpressedKey extends Span {
  /** `｛ENTER｝`, `ENTER` or `Alt+N`, and `~`. */
  readonly kind: "full-width" | "spelled-out" | "tilde";
  readonly replacement: string;
}

/** Keeps the length, so that offsets hold in both texts. */
function halfWidth(text: string): string {
  return text.replace(/[！-～\u3000]/g, (character) => character.normalize("NFKC"));
}

/** A name in braces, or modifiers at the start of a run of text with what they apply to. */
const NOTATION = /\{[^{}]{1,40}\}|(?<=^|[})])[+^%]{1,3}(?:\([^()]{1,40}\)|[A-Za-z](?=$|[{+^%])|(?=\{))/g;

function fullWidthKeys(text: string): UnpressedKey[] {
  const folded = halfWidth(text);
  if (folded === text) return [];
  return [...folded.matchAll(NOTATION)].flatMap(({ 0: notation, index: start }) => {
    const end = start + notation.length;
    const replacement = parseKeys(notation).problems.find((problem) => problem.kind === "unknown-key")?.replacement;
    const isKey =
      !notation.startsWith("{") ||
      replacement !== undefined ||
      /^\{REPEAT/i.test(notation) ||
      keyNamed(notation.slice(1, -1));
    const isWide = text.slice(start, end) !== notation;
    return isKey && isWide ? { kind: "full-width" as const, start, end, replacement: replacement ?? notation } : [];
  });
}

/** Nobody types these into an installer. `Home`, `Left` or `DELETE` may well be text. */
const NEVER_TEXT = /^(ENTER|RETURN|ESC(APE)?|TAB|BACKSPACE|PG(UP|DOWN|DN))$/i;
const NOT_TEXT_IN_CAPITALS = /^(SPACE|UP|DOWN|LEFT|RIGHT|END|F\d\d?|\w+_(LOCK|UNLOCK|ON|OFF))$/;
const MARKED_NAME = /^([+^%]*)([[(<【]?)(\w+)([\])>】}]?)$/;
/** `[Tab]`, or capitals that cling to a text, as in `adminTAB`. */
const NAME_IN_TEXT = /[[<【](\w{2,20})[\]>】]|(?<=[a-z+\u3041-\u9fff])(ENTER|TAB|ESC)(?=$|[+^%])/g;

/** The notation for a run of text that spells out a key: `ENTER`, `[Esc]`, `%F4`, `TAB TAB`, `Alt+N`, or AutoIt's `!n`. */
function spelledKeys(run: string): string | undefined {
  if (/^![a-z]$/.test(run)) return `%(${run.slice(1)})`;
  if (/^(alt|ctrl|shift) ?[+-]/i.test(run)) return chordReplacement(run.toUpperCase());
  if (/^((TAB|ENTER|SPACE|DOWN|UP)[ ,]*){2,}$/.test(run)) return run.replace(/(TAB|ENTER|SPACE|DOWN|UP)[ ,]*/g, "{$1}");
  const [, signs = "", open = "", name = "", close = ""] = MARKED_NAME.exec(run) ?? [];
  const key = keyNamed(name);
  const isMarked = name === name.toUpperCase() && signs + open + close !== "";
  if (key === undefined || !(isMarked || NEVER_TEXT.test(name) || NOT_TEXT_IN_CAPITALS.test(name))) return undefined;
  return signs === "" ? `{${key}}` : `${signs}({${key}})`;
}

/** At the end, or between keys. Before {ENTER}, or inside a text such as `PROGRA~1`, it is meant as a tilde. */
const TILDE_FOR_ENTER = /~(?=~{0,9}$)|(?<=^|[})]|[%^]\w)~(?=[%^]|\{(?!ENTER))/i;
const KEYS_AROUND_RUNS = /\{[^{}]{1,40}\}|[+^%]{1,3}\(.\)/g;

/** The runs of text between keys. `joints` are the offsets where strings were joined, which also end a run. */
function runsOf(text: string, joints: readonly number[]): Span[] {
  const keys = [...text.matchAll(KEYS_AROUND_RUNS)].map(({ 0: key, index }) => ({
    start: index,
    end: index + key.length,
  }));
  const runs: Span[] = [];
  let start = 0;
  for (const key of [...keys, { start: text.length, end: text.length }]) {
    for (const end of [...joints.filter((joint) => joint > start && joint < key.start), key.start]) {
      if (end > start) runs.push({ start, end });
      start = end;
    }
    start = key.end;
  }
  return runs;
}

/** A quick test for `unpressedKeys`. Outside its keys, a text needs capitals, a "!" or one of a few words to spell one. */
export function mayHoldUnpressedKey(text: string): boolean {
  if (/[！-～\u3000~]/.test(text)) return true;
  const typed = text.replace(KEYS_AROUND_RUNS, " ");
  return /!|[A-Z][A-Z\d_]/.test(typed) || /enter|return|esc|tab|backspace|pg|alt|ctrl|shift/.test(typed.toLowerCase());
}

/** The places where a key was meant, and text will be typed. */
export function unpressedKeys(text: string, joints: readonly number[] = []): UnpressedKey[] {
  const fullWidth = fullWidthKeys(text);
  if (fullWidth.length > 0) return fullWidth;
  const tilde = text.search(TILDE_FOR_ENTER);
  if (tilde >= 0) return [{ kind: "tilde", start: tilde, end: tilde + 1, replacement: "{ENTER}" }];
  return runsOf(text, joints).flatMap(({ start, end }): UnpressedKey[] => {
    const run = text.slice(start, end);
    const replacement = run.length > 40 ? undefined : spelledKeys(run);
    if (replacement !== undefined) return [{ kind: "spelled-out", start, end, replacement }];
    return [...run.matchAll(NAME_IN_TEXT)].flatMap(({ 0: written, index }) => {
      const name = written.replace(/\W/g, "");
      const span = { start: start + index, end: start + index + written.length };
      return NEVER_TEXT.test(name)
        ? { kind: "spelled-out" as const, ...span, replacement: `{${keyNamed(name) ?? name}}` }
        : [];
    });
  });
}

/** Whether the sign at this offset holds a key down. In "C++" and "50% more" it has nothing to apply to. */
export function actsAsModifier(text: string, offset: number): boolean {
  return /^[+^%]+[^\s)}+^%]/.test(text.slice(offset, offset + 40));
}

const SIGNS_IN_TEXT = [
  // %TEMP%
  /%(?=[A-Z][\w()]{2,30}%(?![a-z(])|\w{3,30}%\\)/g,
  // a+b@example.com, +81. Nobody presses Shift to get a capital.
  /(?<=(?:^|[})]|%\w)[^{}()+^%]{1,200})\+(?=[^\s{(+^%])|\+(?=\d\d)/g,
  // 100%Design, x^2, but not admin%n, nor %uadmin%psecret
  /(?<=(?:^|[})])[^{}()+^%]{1,200})[%^](?=[^\sA-Za-z{(+^%]|[A-Za-z][^\s{+^%])/g,
  // 50%{TAB}, C++{TAB}
  /(?<=\d)%(?=\{(TAB|ENTER)\})|([+^%])(?=\2)/gi,
];

/** The offsets of each `+`, `^` and `%` in a string that reads as a character of its text, and not as a key. */
export function signsInText(written: string): number[] {
  const outsideBraces = written.replace(/\{\w+\+[\w+]+\}/g, (chord) => chord.replaceAll("+", "_"));
  return SIGNS_IN_TEXT.flatMap((pattern) => Array.from(outsideBraces.matchAll(pattern), ({ index }) => index)).sort(
    (a, b) => a - b,
  );
}
