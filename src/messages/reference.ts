// The pages of "aitlint explain" and of the editor's hover about functions and keys. They are Markdown.
import { defineMessages } from "./message";

export const functionPageMessages = defineMessages("function-page", () => ({
  documented: {
    en: "The form is documented in the vendor's manual.",
    ja: "この形式はベンダーのマニュアルに記載されています。",
  },
  inferred: {
    en: "The form is inferred from the samples and text of the vendor's manual.",
    ja: "この形式は、ベンダーのマニュアルにあるサンプルと説明からの推定です。",
  },
  unconfirmed: {
    en: "The form is unconfirmed: a language model recalled it, and it is never grounds for an error. To check calls in full, import your manual with `aitlint api import`.",
    ja: "この形式は言語モデルの記憶に基づく未確認のもので、エラーの根拠にはしません。呼び出しを完全にチェックするには、`aitlint api import` でマニュアルを取り込んでください。",
  },
  declared: { en: "The form comes from your declarations.", ja: "この形式は宣言ファイルに基づいています。" },
  noForm: {
    en: "This function is unconfirmed: only its name is known, so its calls are not checked. To check them, import your manual with `aitlint api import`.",
    ja: "名前だけが分かっている未確認の関数のため、呼び出しをチェックしません。チェックするには、`aitlint api import` でマニュアルを取り込んでください。",
  },

  macros: { en: "`{{name}}` takes {{macros:or}}.", ja: "`{{name}}` には {{macros:or}} を指定します。" },
  seconds: { en: "`{{name}}` is in seconds.", ja: "`{{name}}` の単位は秒です。" },
  keys: {
    en: "`{{name}}` is in key notation. See `aitlint explain keys`.",
    ja: "`{{name}}` はキーの表記法で書きます。`aitlint explain keys` を参照してください。",
  },
  output: { en: "`{{name}}` is a variable that receives a value.", ja: "`{{name}}` は値を受け取る変数です。" },
  tristate: {
    en: "It gives 1 for yes, 0 for no and -1 if it fails, so compare the result with a number.",
    ja: "該当すれば 1、該当しなければ 0、失敗時は -1 を返します。戻り値は数値と比較してください。",
  },
  givesHandle: {
    en: "It gives a handle, or 0 if it fails, so compare the result with 0.",
    ja: "ハンドル（失敗時は 0）を返します。戻り値は 0 と比較してください。",
  },
  needsActiveWindow: {
    en: "It uses the active window, so focus the window first.",
    ja: "アクティブなウィンドウを対象にします。先にウィンドウをアクティブにしてください。",
  },
  waitsForAnswer: {
    en: "It waits until a person answers, which nobody does in an unattended installation.",
    ja: "ユーザーが応答するまで待ちます。無人インストールでは応答する人がいません。",
  },
  noFunction: { en: 'There is no function "{{value}}".', ja: "「{{value}}」という関数はありません。" },
}));

export const keysPageMessages = defineMessages("keys-page", () => ({
  title: { en: "Key notation", ja: "キーの表記法" },
  about: {
    en: "`AIT_PlayKey` types its text into the active window. These parts of the text have a meaning of their own, and must be half-width:",
    ja: "`AIT_PlayKey` は、アクティブなウィンドウへ文字列をキー入力します。次の表記には特別な意味があります。半角で書いてください。",
  },
  key: { en: "`{{example}}` presses the key with that name.", ja: "`{{example}}` は、その名前のキーを押します。" },
  alt: { en: "`{{example}}` is Alt+N.", ja: "`{{example}}` は Alt+N です。" },
  ctrl: { en: "`{{example}}` is Ctrl+A.", ja: "`{{example}}` は Ctrl+A です。" },
  shift: { en: "`{{example}}` is Shift+Tab.", ja: "`{{example}}` は Shift+Tab です。" },
  repeat: { en: "`{{example}}` presses Tab three times.", ja: "`{{example}}` は Tab キーを 3 回押します。" },
  hold: {
    en: "`{{example}}` holds Shift down from the first name to the last.",
    ja: "`{{example}}` は、最初の名前から最後の名前までの間、Shift キーを押したままにします。",
  },
  toggle: { en: "`{{example}}` turns Caps Lock off.", ja: "`{{example}}` は Caps Lock をオフにします。" },
  notSendKeys: {
    en: "This is not the notation of SendKeys: `~` is not Enter, `{TAB 3}` does not repeat, and `{+}` is not an escape. The manual gives no way to type `+`, `^` or `%` before another character.",
    ja: "SendKeys の表記法とは異なります。`~`（Enter）、`{TAB 3}`（繰り返し）、`{+}`（エスケープ）は使用できません。ほかの文字の前にある `+` `^` `%` をそのまま入力する方法は、マニュアルに記載されていません。",
  },
  evidence: {
    en: "The names, the three modifiers and the repeat block are documented. It is inferred that names ignore letter case, and that a locked key stays down after the call.",
    ja: "キーの名前、3 つの修飾キー、繰り返しはマニュアルに記載されています。大文字と小文字を区別しないこと、ロックしたキーが呼び出し後も押されたままになることは推定です。",
  },
  names: { en: "Names", ja: "キーの名前" },
}));
