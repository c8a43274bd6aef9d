import { arrivingTexts } from "../../analysis/arriving-texts";
import type { Analysis } from "../../analysis/analysis";
import { unusualStrings } from "../../analysis/unusual-strings";
import { textBeforeMisreading } from "../../source/misread-text";
import { findComments } from "../../syntax/comments";
import type { Literal } from "../../syntax/tree";
import { main } from "../examples";
import { defineRule } from "../rule";

/** U+FFFD, also after it was itself misread as Windows-1252, Shift_JIS or GBK. */
const LOST = /\ufffd|ï¿½|ｿｽ[・\ufffd]ｿｽ|・ｽ[^・]?・ｽ|锟斤拷/;

/** Far quicker to find in a whole script. */
const LOST_SIGNS = ["\ufffd", "¿", "ｽ", "锟"];
/** "次へ(&N)" becomes "??(&N)" in a code page that lacks Japanese. "Really??" and "Quit?" are sound. */
const hasQuestionMarks = (text: string): boolean => /(?<![\p{L}\p{N}?])\?{2}|\?{4}/u.test(text);

/** Only in a caption are they sure to be a mistake: elsewhere they may be wildcards, or stand for an unknown value. */
function captionsOfQuestionMarks(analysis: Analysis): Set<Literal> {
  const parts = arrivingTexts(analysis, ["windowCaption", "controlCaption", "shownText"]).flatMap(
    (caption) => caption.parts,
  );
  return new Set(parts.flatMap(({ text, literal }) => (literal && hasQuestionMarks(text) ? literal : [])));
}

export const garbledText = defineRule({
  name: "garbled-text",
  level: "warning",
  summary: () => ({ en: "Text was damaged by a wrong encoding.", ja: "文字コードの誤りで、文字化けしています。" }),
  explanation: () => ({
    en:
      "When an editor opens a script in the wrong encoding and saves it, its Japanese is lost. The syntax is still " +
      "right, but a garbled caption never matches, so the script waits for a window in vain.\n\n" +
      "This rule reports each string that holds U+FFFD or bytes that the file's encoding cannot decode, and each that " +
      "reads as Japanese in another encoding. It also reports a caption with a row of question marks, which is what a " +
      "code page without Japanese leaves. Lost characters in comments are reported once for the file.",
    ja:
      "エディターが誤った文字コードでスクリプトを開いて保存すると、日本語が壊れます。構文は正しいままです。" +
      "しかし、文字化けしたキャプションは一致しないため、スクリプトはウィンドウを見つけられません。\n\n" +
      "このルールは、U+FFFD やデコードできないバイトを含む文字列を指摘します。" +
      "別の文字コードなら日本語として読める文字列や、疑問符が並んだキャプションも対象です。コメント内の壊れた文字は、ファイルごとに 1 回だけ指摘します。",
  }),
  supersedes: ["stray-escape"],
  messages: () => ({
    lost: {
      en: [
        "This string is garbled: it holds U+FFFD, or bytes that cannot be decoded. It can never match a caption or a file name.",
        'Type it again, or restore an older copy. If the file is sound but in another encoding, set "encoding".',
      ],
      ja: [
        "この文字列は文字化けしており、U+FFFD またはデコードできないバイトを含んでいます。キャプションやファイル名とは一致しません。",
        "入力し直すか、以前のファイルから復元してください。文字コードが違うだけであれば、encoding を設定してください。",
      ],
    },
    misread: {
      en: [
        'This string seems to be "{{original}}", read in the wrong encoding. It can never match a caption or a file name.',
        'Check the "encoding" setting. If the file itself is garbled, type the string again or restore an older copy.',
      ],
      ja: [
        "この文字列は「{{original}}」が文字化けしたものとみられます。キャプションやファイル名とは一致しません。",
        "encoding の設定を確認してください。ファイル自体が壊れていれば、入力し直すか、以前のファイルから復元してください。",
      ],
    },
    replaced: {
      en: [
        'This caption seems to be garbled: an encoding that lacks its characters has turned each into "?". It can never match.',
        "Type it again, or restore an older copy. Save the file in an encoding that has them, such as Shift_JIS.",
      ],
      ja: [
        "このキャプションは、保存時の文字コードにない文字が疑問符に置き換わったものとみられます。実際のキャプションとは一致しません。",
        "入力し直すか、以前のファイルから復元してください。保存には Shift_JIS などの文字コードを使ってください。",
      ],
    },
    comment: {
      en: [
        "This comment is garbled: it holds U+FFFD, or bytes that cannot be decoded.",
        'Type it again, and save the whole file in one encoding. If the file is sound but in another encoding, set "encoding".',
      ],
      ja: [
        "このコメントは文字化けしており、U+FFFD またはデコードできないバイトを含んでいます。",
        "入力し直し、ファイル全体を 1 つの文字コードで保存してください。文字コードが違うだけであれば、encoding を設定してください。",
      ],
    },
  }),
  examples: () => ({ bad: main('AIT_LogMessage("繧ｭ繝｣繝ｳ繧ｻ繝ｫ");'), good: main('AIT_LogMessage("キャンセル");') }),
  check({ analysis, source, report }) {
    if (source.text.includes("??"))
      for (const literal of captionsOfQuestionMarks(analysis)) report(literal, "replaced");
    for (const literal of analysis.derive(unusualStrings).notAscii) {
      const original = textBeforeMisreading(literal.value);
      if (original !== undefined) report(literal, "misread", { original });
      else if (LOST.test(literal.value)) report(literal, "lost");
    }
    const comment =
      LOST_SIGNS.some((sign) => source.text.includes(sign)) &&
      findComments(source.text).find(({ text }) => LOST.test(text));
    if (comment) report(comment, "comment");
  },
});
