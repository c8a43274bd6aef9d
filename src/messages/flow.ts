// The steps of a path, and the fixes of the rules about flow.
import { defineMessages } from "./message";

export const stepMessages = defineMessages("step", () => ({
  found: { en: '"{{name}}" is found.', ja: "「{{name}}」が見つかります。" },
  missed: { en: '"{{name}}" is not found.', ja: "「{{name}}」が見つかりません。" },
  erred: { en: "{{name}} gives -1.", ja: "{{name}} が -1 を返します。" },
  succeeded: { en: "{{name}} succeeds.", ja: "{{name}} が成功します。" },
  failed: { en: "{{name}} fails.", ja: "{{name}} が失敗します。" },
  called: { en: "{{name}} is called.", ja: "{{name}} を呼び出します。" },
  true: { en: "This is true.", ja: "この条件が成立します。" },
  false: { en: "This is false.", ja: "この条件は成立しません。" },
  alwaysTrue: { en: "This part is always true here.", ja: "この部分は常に成立します。" },
  neverTrue: { en: "This part is never true here.", ja: "この部分は成立しません。" },
  limit: { en: "The count reaches its limit.", ja: "カウンターが上限に達します。" },
  set: { en: '"{{name}}" becomes {{value}}.', ja: "「{{name}}」が {{value}} になります。" },
  assigned: { en: '"{{name}}" gets its value here.', ja: "ここで「{{name}}」に値を代入します。" },
  starts: { en: '"{{name}}" starts as {{value}}.', ja: "「{{name}}」の初期値は {{value}} です。" },
  repeats: { en: "The loop repeats.", ja: "ループを繰り返します。" },
  posts: { en: "The code {{code}} is posted.", ja: "コード {{code}} を通知します。" },
  registers: { en: '"{{name}}" is registered here.', ja: "ここで「{{name}}」を登録しています。" },
  noCase: { en: "No case matches.", ja: "一致する case がありません。" },
  testedFirst: { en: "The same condition is tested here first.", ja: "ここで先に同じ条件を判定しています。" },
  ends: { en: "The script ends.", ja: "スクリプトが終了します。" },
}));

export const flowFixes = defineMessages("flow", () => ({
  parenthesise: { en: "Add the parentheses", ja: "括弧を追加する" },
}));
