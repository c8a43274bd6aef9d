import { textBeforeMisreading } from "../../source/misread-text";
import { findComments } from "../../syntax/comments";
import { main } from "../examples";
import { defineRule } from "../rule";

const LOST = "\ufffd";

export const garbledText = defineRule({
  name: "garbled-text",
  level: "warning",
  summary: { en: "Text was damaged by a wrong encoding.", ja: "文字コードの誤りで、文字化けしています。" },
  explanation: {
    en:
      "When an editor opens a script in the wrong encoding and saves it, its Japanese is lost. The syntax is still " +
      "right, but a garbled caption never matches, so the script waits for a window in vain.\n\n" +
      "This rule reports each string that holds U+FFFD or bytes that the file's encoding cannot decode, and each that " +
      "reads as Japanese in another encoding. Lost characters in comments are reported once for the file.",
    ja:
      "エディターが誤った文字コードでスクリプトを開いて保存すると、日本語が壊れます。構文は正しいままです。" +
      "しかし、文字化けしたキャプションは一致しないため、スクリプトはウィンドウを見つけられません。\n\n" +
      "このルールは、U+FFFD やデコードできないバイトを含む文字列を報告します。" +
      "別の文字コードなら日本語として読める文字列も対象です。コメント内の壊れた文字は、ファイルごとに 1 回だけ報告します。",
  },
  supersedes: ["stray-escape"],
  messages: {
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
  },
  examples: { bad: main('AIT_LogMessage("繧ｭ繝｣繝ｳ繧ｻ繝ｫ");'), good: main('AIT_LogMessage("キャンセル");') },
  check({ analysis, source, report }) {
    if (!/[^\0-\x7f]/.test(source.text)) return;
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string") continue;
      const original = textBeforeMisreading(literal.value);
      if (original !== undefined) report(literal, "misread", { original });
      else if (literal.value.includes(LOST)) report(literal, "lost");
    }
    const comment = source.text.includes(LOST) && findComments(source.text).find(({ text }) => text.includes(LOST));
    if (comment) report(comment, "comment");
  },
});
