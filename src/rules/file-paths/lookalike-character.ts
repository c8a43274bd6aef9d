import type { Analysis } from "../../analysis/analysis";
import { argumentsAs } from "../../analysis/arguments";
import { arrivingTexts, matchesIn } from "../../analysis/arriving-texts";
import { unusualStrings } from "../../analysis/unusual-strings";
import type { Role } from "../../language/functions";
import { textMessages } from "../../messages/texts";
import { replace } from "../../source/edits";
import type { Literal } from "../../syntax/tree";
import { joinedParts } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule } from "../rule";

/** Explorer's Security tab copies a path with U+202A before it. */
const INVISIBLE = String.raw`[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]`;

/** What each stands for, as it is written in a string. Any other is the full-width form of an ASCII character. */
const MEANT: readonly (readonly [lookalikes: RegExp, written: string])[] = [
  [/[¥￥＼₩￦∖⧵]/, "'\\"],
  [/[“”＂]/, "'\""],
  [/[‐–—―−ー]/, "-"],
  [/[〜∼˜]/, "~"],
  [new RegExp(INVISIBLE), ""],
];

const YEN = "[¥￥＼₩￦∖⧵]";
const AMOUNT = String.raw` ?[\d０-９][\d０-９,，]{0,20}(?![\d０-９,，\\A-Za-z_]|${YEN})`;
/** Before an amount it is a yen sign, unless the drive has one too. After an apostrophe it is stray-escape's finding. */
const BACKSLASH = String.raw`(?<!')${YEN}(?:(?!${AMOUNT})|(?<=[:：]${YEN}.{0,260}))`;
const DRIVE = String.raw`(?<=["\s=])[Ａ-Ｚａ-ｚ](?=[:：](?:['\\]|${YEN}))|(?<=["\s=][A-Za-zＡ-Ｚａ-ｚ])：(?=['\\]|${YEN})`;
const EXTENSION = String.raw`．(?=[A-Za-z]{3}\b)`;
const SWITCH = String.raw`[\u3000\u00a0](?=[/／–—−－-]\w|'"|\w+=)|(?<=^"|\.exe)[\u3000\u00a0]|(?<=^"|\s)[／‐–—―−－ー](?=[A-Za-z])|(?<=\w)＝|[“”＂]`;

/** One that is full-width throughout may be a placeholder, such as "ＸＸＸＸ". */
const IN_SERIAL = String.raw`(?<=\w)[！-～‐–—―−ー]|[！-～‐–—―−ー](?=\w)`;

/** macOS writes "ガ" as "カ" and a mark. */
const DECOMPOSED = String.raw`[\u3041-\u30fd][\u3099\u309a]`;
/** A caption such as "～ようこそ～" has the mark at both ends as an ornament. */
const PARTIAL_MATCH = String.raw`(?<=^")[～〜∼˜](?![^]*[～〜])`;

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "g");

function isShapedLikePath(written: string): boolean {
  return /^"\p{Cf}?(?:'")?(?:[A-Za-zＡ-Ｚａ-ｚ][:：]'?[\\¥￥＼₩￦]|[¥￥＼₩]{2}\w|[¥￥＼₩][A-Za-z][\w ]*[.¥￥＼₩]\w|'\\\w)/u.test(
    written,
  );
}

/** The strings that arrive as a path, a command line or a caption, or that look like a path and are not just shown. */
function patternsByLiteral(
  analysis: Analysis,
  suspects: readonly Literal[],
  writtenOf: (literal: Literal) => string,
): Map<Literal | undefined, RegExp> {
  const shown = new Set(argumentsAs(analysis, "notice").flatMap(({ argument }) => joinedParts(argument)));
  const patterns = new Map<Literal | undefined, RegExp>();
  const setAll = (role: Role, pattern: RegExp): void => {
    for (const { parts } of arrivingTexts(analysis, [role]))
      for (const { kind, literal } of parts) if (kind === "literal") patterns.set(literal, pattern);
  };
  const inPath = anyOf(BACKSLASH, DRIVE, EXTENSION, INVISIBLE);
  const inCaption = anyOf(PARTIAL_MATCH, DECOMPOSED, INVISIBLE);
  setAll("keys", anyOf(INVISIBLE));
  for (const literal of suspects)
    if (!shown.has(literal) && isShapedLikePath(writtenOf(literal))) patterns.set(literal, inPath);
  for (const { name, value } of analysis.script.fields) {
    if (name.key.startsWith("install")) patterns.set(value, inPath);
    if (name.key === "serialnumber") patterns.set(value, anyOf(IN_SERIAL, INVISIBLE));
  }
  setAll("path", inPath);
  setAll("registryPath", inPath);
  setAll("commandLine", anyOf(BACKSLASH, DRIVE, EXTENSION, INVISIBLE, SWITCH));
  for (const { parts } of arrivingTexts(analysis, ["windowCaption", "controlCaption"]))
    if (parts[0]?.kind === "literal" && !patterns.has(parts[0].literal)) patterns.set(parts[0].literal, inCaption);
  return patterns;
}

const SUSPECT = new RegExp(String.raw`[¥₩∖⧵“”‐–—―−〜∼˜\u00a0\u3000！-～￥￦]|ー\w|${INVISIBLE}|${DECOMPOSED}`);

export const lookalikeCharacter = defineRule({
  name: "lookalike-character",
  level: "warning",
  summary: () => ({
    en: "A path, a command line or a caption has a character that only looks like the right one.",
    ja: "パス、コマンドライン、キャプションに、見た目が似ているだけの文字があります。",
  }),
  explanation: () => ({
    en: "Japanese fonts draw the backslash as a yen sign, but the yen sign U+00A5 and the full-width signs separate no folders. Text from a document also brings dashes, curly quotes and full-width spaces into a command line or a serial number. A caption matches in part only if it starts with the ASCII `~` (model-recalled). A yen sign before an amount is not reported.",
    ja: "日本語フォントはバックスラッシュを円記号で表示しますが、U+00A5 の円記号や全角の記号はフォルダーの区切りになりません。文書からコピーしたコマンドラインやシリアル番号には、ダッシュや全角の引用符、空白も混入します。キャプションの部分一致には、半角の `~` が必要です（言語モデルの記憶による情報）。金額の前の円記号は指摘しません。",
  }),
  messages: () => ({
    lookalike: {
      en: [
        '"{{found}}" ({{code}}) only looks like "{{meant}}", so this string does not name what you mean.',
        'Write "{{written}}" in its place.',
      ],
      ja: [
        "「{{found}}」（{{code}}）は半角の「{{meant}}」とは別の文字のため、この文字列は目的のものを指しません。",
        "半角の「{{written}}」に書き換えてください。",
      ],
    },
    invisible: {
      en: ["An invisible character ({{code}}) stands here, so this string does not name what you mean.", "Remove it."],
      ja: [
        "ここに見えない文字（{{code}}）があるため、この文字列は目的のものを指しません。",
        "この文字を削除してください。",
      ],
    },
    decomposed: {
      en: [
        'This "{{written}}" is made of two characters, as macOS writes it, so the caption will not match.',
        "Type it again as one character.",
      ],
      ja: [
        "この「{{written}}」は macOS のように 2 文字へ分解されているため、キャプションと一致しません。",
        "1 文字として入力し直してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_FileDelete("C:￥Apps￥memo.ini");'),
    good: main(`AIT_FileDelete("C:'\\Apps'\\memo.ini");`),
  }),
  check({ analysis, source, report }) {
    const suspects = analysis.derive(unusualStrings).notAscii.filter(({ value }) => SUSPECT.test(value));
    if (suspects.length === 0) return;
    const patterns = patternsByLiteral(analysis, suspects, (literal) => source.slice(literal));
    for (const literal of suspects) {
      const pattern = patterns.get(literal);
      const edits = (pattern ? matchesIn(source.slice(literal), pattern) : []).map(
        ({ start, end, groups: [found] }) => {
          const written = MEANT.find(([lookalikes]) => lookalikes.test(found))?.[1] ?? found.normalize("NFKC");
          return replace({ start: literal.start + start, end: literal.start + end }, written);
        },
      );
      const [first] = edits;
      if (first === undefined) continue;
      const found = source.slice(first);
      const code = `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
      const suggestion = { description: textMessages.replaceLookalikes(), edits };
      const id = first.text === "" ? "invisible" : found.length > 1 ? "decomposed" : "lookalike";
      report(first, id, { found, code, meant: first.text.slice(-1), written: first.text }, { suggestion });
    }
  },
});
