// The notation of AIT_PlayKey. The manual lists the key names, the three modifiers and the repeat block. It also lists
// braces, parentheses and the modifiers as plain characters, with no escape, so where they are plain is inferred.
import { nearest } from "../source/nearest";
import type { Span } from "../source/source-text";
import { INTEGER_MAX } from "./types";

// prettier-ignore
const PLAIN_KEYS = [
  "ALT", "CTRL", "SHIFT", "LWIN", "RWIN", "APPS", "BACKSPACE", "DELETE", "INS", "ENTER", "ESC", "SPACE", "TAB",
  "UP", "DOWN", "LEFT", "RIGHT", "HOME", "END", "PGUP", "PGDOWN", "PAUSE", "PRNSCR", "PROCESS",
  "CAPSLOCK", "NUMLOCK", "SCROLLLOCK", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8", "F9", "F10", "F11", "F12",
  "NUMPAD0", "NUMPAD1", "NUMPAD2", "NUMPAD3", "NUMPAD4", "NUMPAD5", "NUMPAD6", "NUMPAD7", "NUMPAD8", "NUMPAD9",
] as const;
const HOLDABLE_KEYS = ["ALT", "CTRL", "SHIFT", "LWIN", "RWIN"] as const;
const TOGGLES = ["CAPSLOCK", "NUMLOCK", "SCROLLLOCK", "KANA", "KANJI"] as const;

export type Key = (typeof PLAIN_KEYS)[number];
export type HoldableKey = (typeof HOLDABLE_KEYS)[number];
export type Toggle = (typeof TOGGLES)[number];
export type Modifier = "CTRL" | "ALT" | "SHIFT";

const MODIFIER_SIGNS: Readonly<Record<Modifier, string>> = { CTRL: "^", ALT: "%", SHIFT: "+" };
const MODIFIERS = Object.keys(MODIFIER_SIGNS) as readonly Modifier[];
const CHORDS: readonly (readonly Modifier[])[] = [["ALT", "SHIFT"], ["CTRL", "ALT"], ["CTRL", "SHIFT"], MODIFIERS];

export type KeyStep =
  | { readonly kind: "character"; readonly character: string }
  /** The keys go down in order and come up again. */
  | { readonly kind: "press"; readonly keys: readonly Key[] }
  /** `_LOCK` and `_UNLOCK` (inferred): the key stays down, even after the call. */
  | { readonly kind: "hold"; readonly key: HoldableKey; readonly held: boolean }
  | { readonly kind: "toggle"; readonly key: Toggle; readonly on: boolean }
  /** From here on, the prefixes hold just these keys. */
  | { readonly kind: "modifiers"; readonly held: readonly Modifier[] };

/** Repeat blocks are balanced and never empty. */
export type KeyAction = KeyStep | { readonly kind: "repeat"; readonly count: number } | { readonly kind: "end-repeat" };

export type KeyProblemKind =
  | "unknown-key"
  /** `{TAB 3}` */
  | "key-count"
  /** `{+}`, which is how SendKeys escapes a character. */
  | "braced-character"
  | "unclosed-brace"
  /** `%(n` */
  | "unclosed-group"
  | "unclosed-repeat"
  | "unopened-repeat"
  | "bad-repeat-count";

export interface KeyProblem extends Span {
  readonly kind: KeyProblemKind;
  /** The text to put in place of the span, where the intent is plain. */
  readonly replacement?: string;
}

const NAMED_STEPS = new Map<string, KeyStep>();
for (const key of PLAIN_KEYS) NAMED_STEPS.set(key, { kind: "press", keys: [key] });
for (const keys of CHORDS) NAMED_STEPS.set(keys.join("+"), { kind: "press", keys });
for (const key of HOLDABLE_KEYS) {
  NAMED_STEPS.set(`${key}_LOCK`, { kind: "hold", key, held: true });
  NAMED_STEPS.set(`${key}_UNLOCK`, { kind: "hold", key, held: false });
}
for (const key of TOGGLES) {
  NAMED_STEPS.set(`${key}_ON`, { kind: "toggle", key, on: true });
  NAMED_STEPS.set(`${key}_OFF`, { kind: "toggle", key, on: false });
}

/** Every name that may stand in braces, apart from REPEAT and END_REPEAT. */
export const KEY_NAMES: readonly string[] = [...NAMED_STEPS.keys()].sort();

const squeeze = (name: string): string => name.replace(/[ _-]/g, "");

/** What SendKeys, AutoIt and AutoHotkey call our keys, without blanks and underscores. */
// prettier-ignore
const otherSpellings = (): Map<string, string> => new Map<string, string>([
  ...[...KEY_NAMES, "END_REPEAT"].map((name) => [squeeze(name), name] as const),
  ...HOLDABLE_KEYS.flatMap((key) => [[`${key}DOWN`, `${key}_LOCK`], [`${key}UP`, `${key}_UNLOCK`]] as const),
  ...Object.entries({
    ESCAPE: "ESC", RETURN: "ENTER", DEL: "DELETE", INSERT: "INS", BS: "BACKSPACE", BKSP: "BACKSPACE", BACK: "BACKSPACE",
    PGDN: "PGDOWN", PAGEDOWN: "PGDOWN", PAGEUP: "PGUP", PRTSC: "PRNSCR", PRINTSCREEN: "PRNSCR", BREAK: "PAUSE",
    CONTROL: "CTRL", WIN: "LWIN", APPSKEY: "APPS", SPACEBAR: "SPACE", REPEATEND: "END_REPEAT",
  }),
]);
let spellings: Map<string, string> | undefined;

const LONGEST_BRACED = 40;
const REPEAT = /^REPEAT(?![A-Z_])\s*(.*)$/;

function spelling(name: string): string | undefined {
  return (spellings ??= otherSpellings()).get(squeeze(name));
}

/** Our name for a key, in any letter case and also as other tools call it. */
export function keyNamed(name: string): string | undefined {
  return spelling(name.toUpperCase());
}

/** `ALT+F4` is written `%({F4})`. */
export function chordReplacement(name: string): string | undefined {
  const parts = name.split(/[+-]/).map((part) => spelling(part) ?? part.trim());
  const held = MODIFIERS.filter((modifier) => parts.includes(modifier));
  const [key, ...others] = parts.filter((part) => !held.some((modifier) => modifier === part));
  if (held.length === 0 || others.length > 0) return undefined;
  if (key === undefined) return `{${held.join("+")}}`;
  const signs = held.map((modifier) => MODIFIER_SIGNS[modifier]).join("");
  if (NAMED_STEPS.has(key)) return `${signs}({${key}})`;
  return /^[A-Z0-9]$/.test(key) ? `${signs}(${key.toLowerCase()})` : undefined;
}

function nearestName(name: string): string | undefined {
  // F13 is a key that the notation lacks, not a slip for F1.
  if (/^(F|NUMPAD)\d+$/.test(name)) return undefined;
  return nearest(name, [...KEY_NAMES, "END_REPEAT"]);
}

/** What is wrong with braces around `content`, which is no key name. Nothing, if it can fairly be plain text. */
function diagnose(content: string): Omit<KeyProblem, keyof Span> | undefined {
  if (/^[+^%]$/.test(content)) return { kind: "braced-character" };
  if (/^[A-Za-z~()[\]]$/.test(content)) return { kind: "braced-character", replacement: content };
  const name = content.trim().toUpperCase();
  const known = spelling(name);
  if (known !== undefined) return { kind: "unknown-key", replacement: `{${known}}` };

  const [, counted = "", count = ""] = /^(\w+)[ *,]+(\d+)$/.exec(name) ?? [];
  const key = spelling(counted);
  if (key !== undefined) return { kind: "key-count", replacement: `{REPEAT ${count}}{${key}}{END_REPEAT}` };
  if (nearest(counted, ["REPEAT"]) !== undefined) return { kind: "unknown-key", replacement: `{REPEAT ${count}}` };

  const chord = chordReplacement(name);
  if (chord !== undefined) return { kind: "unknown-key", replacement: chord };
  const hexadecimal = /^[0-9A-F]{8,}$/.test(name);
  if (hexadecimal || !/^[A-Z][\w+]*$/.test(name)) return undefined;
  const near = nearestName(name);
  return near === undefined ? { kind: "unknown-key" } : { kind: "unknown-key", replacement: `{${near}}` };
}

interface Block extends Span {
  readonly kind: "group" | "repeat";
  /** The modifiers in force around the block. */
  readonly outer: readonly Modifier[];
  readonly firstAction: number;
  readonly count: number;
  /** Plain parentheses that are open inside the block. */
  parentheses: number;
}

class KeyParser {
  readonly actions: KeyAction[] = [];
  readonly problems: KeyProblem[] = [];
  readonly #blocks: Block[] = [];
  #held: readonly Modifier[] = [];
  #openRepeats = 0;
  #offset = 0;

  constructor(readonly text: string) {
    while (this.#offset < text.length) {
      if (this.#isAt("+^%{")) this.#item();
      else this.#character();
    }
    while (this.#blocks.length > 0) this.#abandonBlock();
    this.problems.sort((a, b) => a.start - b.start);
  }

  #item(): void {
    const start = this.#offset;
    const outer = this.#held;
    while (this.#isAt("+^%")) this.#offset++;
    const signs = this.text.slice(start, this.#offset);
    if (signs !== "" && this.#nothingToModify()) {
      for (const character of signs) this.actions.push({ kind: "character", character });
      return;
    }
    if (signs !== "") this.#hold(MODIFIERS.filter((key) => outer.includes(key) || signs.includes(MODIFIER_SIGNS[key])));

    const depth = this.#blocks.length;
    if (signs !== "" && this.text[this.#offset] === "(") {
      this.#offset++;
      this.#open("group", start, outer, 1);
    } else if (this.text[this.#offset] !== "{" || !this.#braced(outer)) {
      this.#character();
    }
    if (signs !== "" && this.#blocks.length <= depth) this.#hold(outer);
  }

  #isAt(characters: string): boolean {
    return this.#offset < this.text.length && characters.includes(this.text.charAt(this.#offset));
  }

  /** As in "C++", "50% more" and "(100%)". */
  #nothingToModify(): boolean {
    const ahead = this.text.slice(this.#offset, this.#offset + "{END_REPEAT}".length);
    return ahead.charAt(0).trim() === "" || this.#isAt(")}") || ahead.toUpperCase() === "{END_REPEAT}";
  }

  #hold(held: readonly Modifier[]): void {
    if (held.length !== this.#held.length) this.actions.push({ kind: "modifiers", held });
    this.#held = held;
  }

  #character(): void {
    const character = String.fromCodePoint(this.text.codePointAt(this.#offset) ?? 0);
    this.#offset += character.length;
    const block = this.#blocks.at(-1);
    if (block !== undefined && character === "(") block.parentheses++;
    if (block !== undefined && character === ")") {
      if (block.parentheses > 0) block.parentheses--;
      else if (block.kind === "group") {
        this.#close();
        return;
      }
    }
    this.actions.push({ kind: "character", character });
  }

  /** Reads what starts with a brace, unless the brace is a plain character. */
  #braced(outer: readonly Modifier[]): boolean {
    const start = this.#offset;
    const ahead = this.text.slice(start, start + LONGEST_BRACED);
    const close = ahead.indexOf("}");
    const content = ahead.slice(1, close);
    if (close < 0 || content.includes("{")) return this.#unclosedBrace(ahead, outer);

    const end = start + content.length + 2;
    const name = content.toUpperCase();
    if (NAMED_STEPS.has(name) || name === "END_REPEAT" || REPEAT.test(name)) {
      this.#offset = end;
      this.#named(name, start, outer);
      return true;
    }
    const problem = diagnose(content);
    if (problem === undefined) return false;
    this.#offset = end;
    this.#mistake({ ...problem, start, end }, outer);
    return true;
  }

  #unclosedBrace(ahead: string, outer: readonly Modifier[]): boolean {
    const [written = "", word = ""] = /^\{(REPEAT \d+|[\w+]+)[)\]]?/i.exec(ahead) ?? [];
    const name = /^REPEAT \d/i.test(word) ? word.toUpperCase() : spelling(word.toUpperCase());
    if (name === undefined) return false;
    const start = this.#offset;
    const closesGroup = written.endsWith(")") && this.#blocks.at(-1)?.kind === "group";
    this.#offset += written.length - Number(closesGroup);
    this.#mistake({ kind: "unclosed-brace", start, end: this.#offset, replacement: `{${name}}` }, outer);
    return true;
  }

  /** A misspelled end of a repeat block still counts as one, so that one mistake is one problem. */
  #mistake(problem: KeyProblem, outer: readonly Modifier[]): void {
    this.problems.push(problem);
    const meant = /^\{(REPEAT \d+|END_REPEAT)\}$/.exec(problem.replacement ?? "")?.[1];
    if (meant !== undefined) this.#named(meant, problem.start, outer);
  }

  #named(name: string, start: number, outer: readonly Modifier[]): void {
    const step = NAMED_STEPS.get(name);
    const span = { start, end: this.#offset };
    if (step !== undefined) {
      this.actions.push(step);
    } else if (name !== "END_REPEAT") {
      const digits = /^REPEAT +(\d+) *$/.exec(name)?.[1];
      const valid = digits !== undefined && Number(digits) <= INTEGER_MAX;
      if (!valid) {
        const glued = /^REPEAT[:=(]?(\d{1,9})\)?$/.exec(name)?.[1];
        this.problems.push({ kind: "bad-repeat-count", ...span, ...(glued && { replacement: `{REPEAT ${glued}}` }) });
      }
      this.#open("repeat", start, outer, valid ? Number(digits) : 1);
    } else if (this.#openRepeats === 0) {
      this.problems.push({ kind: "unopened-repeat", ...span });
    } else {
      while (this.#blocks.at(-1)?.kind === "group") this.#abandonBlock();
      this.#close();
    }
  }

  #open(kind: Block["kind"], start: number, outer: readonly Modifier[], count: number): void {
    this.#blocks.push({
      kind,
      start,
      end: this.#offset,
      outer,
      count,
      firstAction: this.actions.length,
      parentheses: 0,
    });
    if (kind === "group") return;
    this.#openRepeats++;
    this.actions.push({ kind: "repeat", count });
  }

  #close(): void {
    const block = this.#blocks.pop();
    if (block === undefined) return;
    if (block.kind === "repeat") {
      this.#openRepeats--;
      const idle = block.count === 0 || this.actions.length === block.firstAction + 1;
      if (idle) this.actions.length = block.firstAction;
      else this.actions.push({ kind: "end-repeat" });
    }
    this.#hold(block.outer);
  }

  #abandonBlock(): void {
    const block = this.#blocks.at(-1);
    if (block !== undefined) this.problems.push({ kind: `unclosed-${block.kind}`, start: block.start, end: block.end });
    this.#close();
  }
}

/** Key names ignore letter case (inferred). The problems are in the order of the text. */
export function parseKeys(text: string): { actions: readonly KeyAction[]; problems: readonly KeyProblem[] } {
  const { actions, problems } = new KeyParser(text);
  return { actions, problems };
}

/** Plays out the repeat blocks, one step at a time. */
export function* keySteps(actions: readonly KeyAction[]): Generator<KeyStep> {
  const repeats: { readonly index: number; left: number }[] = [];
  for (let index = 0, action; (action = actions[index]) !== undefined; index++) {
    if (action.kind === "repeat") {
      repeats.push({ index, left: action.count });
    } else if (action.kind === "end-repeat") {
      const repeat = repeats.at(-1);
      if (repeat !== undefined && --repeat.left > 0) index = repeat.index;
      else repeats.pop();
    } else {
      yield action;
    }
  }
}

/** Each `_LOCK` and `_UNLOCK` of the text, in order. A repeat block counts once. */
export function heldKeyChanges(text: string): { key: HoldableKey; held: boolean }[] {
  return parseKeys(text).actions.flatMap((step) => (step.kind === "hold" ? [{ key: step.key, held: step.held }] : []));
}
