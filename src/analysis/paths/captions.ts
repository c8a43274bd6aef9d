// What the caption of a window says about the installation.
import type { Situation } from "./situation";
import type { Test } from "./state-graph";

const FINISHED = /完了|終了|成功|finish|complet|success|installed|\bdone\b/i;
const FAILED = /エラー|失敗|異常終了|\b(error|fail(ed|ure)|fatal)\b/i;
/** "Completed without error" and "エラー 0 件" are no failures, and a product may be called "Error Reporter". */
const NOT_FAILED =
  /なし|ありません|レポート|報告|ログ|既に|すでに|(エラー|失敗)[ :：は数]*[0０] ?件|(セットアップ|インストール)[のが]?完了$|\b(no|(?<!\.)0 (errors?|failed)|without|report\w*|log|already)\b/i;

export function captionAt(situation: Situation): string {
  return String(situation.knownArgument("windowCaption", "controlCaption") ?? "");
}

export const saysFailed: Test = (look) => FAILED.test(captionAt(look)) && !NOT_FAILED.test(captionAt(look));
export const saysFinished: Test = (look) => FINISHED.test(captionAt(look)) && !saysFailed(look);
