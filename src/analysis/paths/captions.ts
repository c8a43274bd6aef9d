// What the caption of a window says about the installation.
import type { Situation } from "./situation";
import type { Test } from "./state-graph";

const FINISHED = /完了|終了|成功|finish|complet|success|installed|\bdone\b/i;
const FAILED = /エラー|失敗|異常終了|\b(error|fail(ed|ure)|fatal)\b/i;
/** "Completed without error" is no failure, and a product may be called "Error Reporter". */
const NOT_FAILED = /なし|ありません|レポート|報告|ログ|既に|すでに|\b(no|without|report\w*|log|already)\b/i;

export function captionAt(situation: Situation): string {
  return String(situation.knownArgument("windowCaption", "controlCaption") ?? "");
}

export const saysFailed: Test = (look) => FAILED.test(captionAt(look)) && !NOT_FAILED.test(captionAt(look));
export const saysFinished: Test = (look) => FINISHED.test(captionAt(look)) && !saysFailed(look);
