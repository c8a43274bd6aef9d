import type { Line } from "./page-text";

// The first English and Japanese word of the first four is the vendor's; the others are allowances.
const HEADINGS = {
  description: /^(?:description|機能|function|説明)$/i,
  format: /^(?:format|形式|syntax|書式|構文)$/i,
  parameters: /^(?:parameters?|引数|arguments?|パラメー?ター?)$/i,
  results: /^(?:return(?:ed)? values?|戻り値|returns|返り値)$/i,
  other: /^(?:(?:coding )?examples?|(?:使用|記述|指定)?例|notes?|remarks?|注意(?:事項)?|備考|see also)$/i,
  macros: /^(?:[a-z-]+ ){0,4}macros$|^[^。]{0,20}マクロ(?:一覧)?$/i,
};

export type Heading = keyof typeof HEADINGS;

/** A heading, with the lines down to the next. */
export interface Passage {
  /** A "title" is a function's name on a line of its own. */
  readonly kind: Heading | "title";
  /** For a title, the function's name. */
  readonly heading: string;
  readonly lines: Line[];
}

const LONGEST_HEADING = 160;
const NUMBERING = /^\P{L}*(?:[a-z](?:\)|\.\d)\P{L}*)?/iu;
const TITLE = /^(AIT_\w+)(?: *(?:\([^()]*\p{L}[^()]*\)|[-‐–—:] .+|function|関数))?[】〉》>\]]?$/iu;
const CHAPTER = /^(?:\d+|[A-Z])\.(?:\d+\.?)* +\p{L}[^.。]*$/u;
const RUN_IN = /^([^:】\]]{2,20})[:】\]] *(\S.*)$/;
const PARAMETER_LIST = /^\( *(?:$|[[)/]|(?:integer|float|bool|string)\b)/i;

function kindOf(words: string): Heading | undefined {
  const bare = words.replace(/\P{L}+$/u, "").replace("  ", " ");
  return (Object.keys(HEADINGS) as Heading[]).find((kind) => HEADINGS[kind].test(bare));
}

function passageBegunBy(line: Line): Passage | undefined {
  if (line.text.length > LONGEST_HEADING || line.text.startsWith("/")) return undefined;
  const words = line.text.replace(NUMBERING, "");
  const name = TITLE.exec(words)?.[1];
  if (name !== undefined) return { kind: "title", heading: name, lines: [] };
  const kind = /[.。,;]$/.test(words) ? undefined : kindOf(words);
  if (kind !== undefined) return { kind, heading: words, lines: [] };

  const [, heading = "", rest = ""] = RUN_IN.exec(words) ?? [];
  const runIn = kindOf(heading);
  if (runIn !== undefined) return { kind: runIn, heading, lines: [{ text: rest, wrapped: false }] };
  return CHAPTER.test(line.text) && !/AIT_|\(/.test(words) ? { kind: "other", heading: words, lines: [] } : undefined;
}

/** Cuts a page wherever a line reads like a heading. Some will be table headers, links or a list of contents. */
export function passagesOf(lines: readonly Line[]): Passage[] {
  const passages: Passage[] = [];
  lines.forEach((line, index) => {
    // A prototype's name may stand alone, with its parenthesis in the next line or cell.
    const passage = passageBegunBy(line);
    const inPrototype = passage?.kind === "title" && PARAMETER_LIST.test(lines[index + 1]?.text ?? "");
    if (passage && !inPrototype) passages.push(passage);
    else passages.at(-1)?.lines.push(line);
  });
  return passages;
}
