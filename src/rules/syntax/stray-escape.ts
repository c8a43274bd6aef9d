import { unescapedPath } from "../../analysis/path-literals";
import { unusualStrings } from "../../analysis/unusual-strings";
import { syntaxFixMessages } from "../../messages/syntax";
import { insert, type Fix } from "../../source/edits";
import { escapesOf, type Escape } from "../../syntax/escapes";
import type { Literal } from "../../syntax/tree";
import { main } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule } from "../rule";

/** A backslash or an apostrophe that is no part of `'\`, which is by far the most common escape. */
const NOT_A_PATH_SEPARATOR = /(?<!')\\|'(?!\\.)/;

/** Escapes each stray character, and also the second backslash of `\\nas`, which would else stay a line break. */
function escapeStrays(literal: Literal, escapes: readonly Escape[]): Fix {
  const isMeantAsText = ({ kind, start }: Escape, index: number): boolean => {
    const previous = escapes[index - 1];
    return kind === "stray" || (kind === "control" && previous?.text === "\\" && previous.end === start);
  };
  const edits = escapes.filter(isMeantAsText).map(({ start }) => insert(literal.start + start, "'"));
  return { description: syntaxFixMessages.escape(), edits };
}

export const strayEscape = defineRule({
  name: "stray-escape",
  level: "warning",
  summary: () => ({
    en: "A backslash or apostrophe in a string escapes nothing.",
    ja: "文字列の中に、何もエスケープしていないバックスラッシュまたはアポストロフィがあります。",
  }),
  explanation: () => ({
    en: "A backslash is written `'\\` and an apostrophe `''`. The manual does not say what a single one does: it may be kept, dropped or refused. A string gets one finding, at its first. `aitlint run` keeps the character.",
    ja: "バックスラッシュは `'\\`、アポストロフィは `''` と書きます。単独で書いた場合の動作は、マニュアルに記載がありません。そのまま残る、消える、エラーになる、のどれになるかは不明です。指摘は文字列ごとに 1 件で、最初の箇所を示します。`aitlint run` は、その文字をそのまま残します。",
  }),
  fixable: true,
  messages: () => ({
    backslash: {
      en: ["This backslash escapes nothing, and may be dropped or refused.", "Write '\\ for each backslash."],
      ja: [
        "このバックスラッシュは何もエスケープしていないため、消えるかエラーになるおそれがあります。",
        "バックスラッシュは、すべて「'\\」と書いてください。",
      ],
    },
    yen: {
      en: [
        "This yen sign is not the backslash, although Japanese fonts draw the two alike, so the apostrophe escapes nothing.",
        "Type the backslash (U+005C) in its place.",
      ],
      ja: [
        "この円記号は、見た目が同じでもバックスラッシュとは別の文字です。直前のアポストロフィは何もエスケープしていません。",
        "バックスラッシュ（U+005C）を入力し直してください。",
      ],
    },
    apostrophe: {
      en: [
        "This apostrophe escapes nothing, and may be dropped or refused.",
        "Write '' for an apostrophe, or '\\ for a backslash.",
      ],
      ja: [
        "このアポストロフィは何もエスケープしていないため、消えるかエラーになるおそれがあります。",
        "アポストロフィは「''」、バックスラッシュは「'\\」と書いてください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_FileExists("C:\\Apps\\Ledger");'),
    good: main(`AIT_FileExists("C:'\\Apps'\\Ledger");`),
  }),
  check({ analysis, source, report }) {
    for (const literal of analysis.derive(unusualStrings).escaped) {
      const written = source.slice(literal);
      if (!NOT_A_PATH_SEPARATOR.test(written)) continue;
      const escapes = escapesOf(written);
      const first = escapes.find(({ kind }) => kind === "stray");
      if (first === undefined) continue;
      const at = { start: literal.start + first.start, end: literal.start + first.end };
      if (first.text === "'" && /[¥￥]/.test(source.text.charAt(at.end))) {
        report({ start: at.start, end: at.end + 1 }, "yen");
        continue;
      }
      const path = first.text === "\\" ? unescapedPath(analysis, source, literal) : undefined;
      const remedies = path ? pathRemedies(path) : { suggestion: escapeStrays(literal, escapes) };
      report(at, first.text === "\\" ? "backslash" : "apostrophe", {}, remedies);
    }
  },
});
