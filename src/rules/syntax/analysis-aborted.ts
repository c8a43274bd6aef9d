import { CHECKER_LIMITS } from "../../language/limits";
import { defineRule, reportProblems } from "../rule";

const count = (value: number): string =>
  value < 1000 ? String(value) : `${count(Math.floor(value / 1000))},${String(value).slice(-3)}`;

const MEBIBYTES = CHECKER_LIMITS.fileBytes / 2 ** 20;

/** The reasons that arise before or after parsing. */
const refusals = {
  "too-large": {
    en: [
      `The file is larger than ${MEBIBYTES} MiB, and was not checked.`,
      "No script is that large: if this is some other file, exclude it.",
    ],
    ja: [
      `ファイルが ${MEBIBYTES} MiB を超えているため、チェックしませんでした。`,
      "スクリプトとしては大きすぎます。別の種類のファイルであれば、対象から除外してください。",
    ],
  },
  binary: {
    en: ["The file holds binary data, not text, and was not checked.", "Save it as plain text, or exclude it."],
    ja: [
      "テキストではなくバイナリデータのファイルのため、チェックしませんでした。",
      "テキスト形式で保存するか、対象から除外してください。",
    ],
  },
  "wrong-encoding": {
    en: [
      "The file is not valid {{encoding}} here, and was not checked.",
      "Correct the encoding setting, or remove it to have the encoding detected. If the setting is right, type the text here again.",
    ],
    ja: [
      "この位置に {{encoding}} として読めないバイトがあるため、ファイルをチェックしませんでした。",
      "encoding の設定を修正するか、設定を削除して自動判別にしてください。設定が正しければ、この位置の文字を入力し直してください。",
    ],
  },
  "too-many-findings": {
    en: [
      "The file has more than {{limit}} findings, and was not fully checked from here on.",
      "Fix these and check again.",
    ],
    ja: [
      "指摘が {{limit}} 件を超えたため、ここから先は完全にはチェックしていません。",
      "ここまでの指摘を修正して、もう一度チェックしてください。",
    ],
  },
} as const;

export type Refusal = keyof typeof refusals;

const messages = {
  "rest-is-comment": {
    en: [
      "The file was not checked from this line on, because a comment is still open.",
      "Close the comment and check again.",
    ],
    ja: [
      "コメントが閉じられていないため、この行から先はチェックしませんでした。",
      "コメントを閉じて、もう一度チェックしてください。",
    ],
  },
  "expression-too-deep": {
    en: [
      "More than {{limit}} parentheses are open here, so this statement was not checked.",
      "Split it into several statements.",
    ],
    ja: ["括弧の入れ子が {{limit}} 段を超えているため、この文はチェックしませんでした。", "複数の文に分けてください。"],
  },
  "blocks-too-deep": {
    en: [
      "More than {{limit}} blocks are open here, so the rest of {{section}} was not checked.",
      "Close the blocks above, or nest them less deeply.",
    ],
    ja: [
      "ブロックの入れ子が {{limit}} 段を超えているため、{{section}} の残りはチェックしませんでした。",
      "手前のブロックを閉じるか、入れ子を浅くしてください。",
    ],
  },
  ...refusals,
} as const;

export const analysisAborted = defineRule({
  name: "analysis-aborted",
  level: "error",
  vendor: true,
  summary: () => ({ en: "Part of the file could not be checked.", ja: "ファイルの一部をチェックできませんでした。" }),
  explanation: () => ({
    en:
      "The checker carries on after a syntax error, so this appears only when text really went unchecked: after an " +
      "unclosed comment, in a binary file, in a file that does not fit the `encoding` setting, or past one of the " +
      "checker's own limits.\n\n" +
      `- File size: ${MEBIBYTES} MiB\n` +
      `- Parentheses open at once: ${count(CHECKER_LIMITS.expressionDepth)}\n` +
      `- Blocks open at once: ${count(CHECKER_LIMITS.blockDepth)}\n` +
      `- Findings in one file: ${count(CHECKER_LIMITS.findings)}`,
    ja:
      "aitlint は構文エラーの後もチェックを続けます。この指摘が出るのは、実際にチェックできなかった部分がある場合だけです。" +
      "原因は、閉じていないコメント、バイナリファイル、`encoding` の設定に合わないファイルです。次の上限を超えた場合も該当します。\n\n" +
      `- ファイルサイズ: ${MEBIBYTES} MiB\n` +
      `- 括弧の入れ子: ${count(CHECKER_LIMITS.expressionDepth)} 段\n` +
      `- ブロックの入れ子: ${count(CHECKER_LIMITS.blockDepth)} 段\n` +
      `- 1 ファイルの指摘: ${count(CHECKER_LIMITS.findings)} 件`,
  }),
  messages: () => messages,
  check(context) {
    reportProblems(context, messages);
  },
});
