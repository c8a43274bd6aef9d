import { defineMessages } from "./message";

/** Why a call failed. The English stands after a colon and has no full stop. The Japanese is a whole sentence. */
export const hostReasons = defineMessages("host", () => ({
  named: { en: "{{name}}", ja: "{{name}} が返されました。" },
  unnamed: { en: "reported by Windows", ja: "Windows がエラーを返しました。" },
  notResponding: { en: "the window does not respond", ja: "ウィンドウが応答しません。" },
  elevated: {
    en: "the window has higher privileges; run aitlint as administrator",
    ja: "ウィンドウの権限が高いため、aitlint を管理者として実行してください。",
  },
  notForeground: {
    en: "Windows would not bring the window to the front",
    ja: "ウィンドウを前面に表示できませんでした。",
  },
  refusesFocus: { en: "the control does not take the focus", ja: "コントロールがフォーカスを受け取りません。" },
  notEditable: { en: "the control has no text to edit", ja: "コントロールに編集できるテキストがありません。" },
  noSuchMenu: { en: "no menu has that handle", ja: "そのハンドルのメニューはありません。" },
  noInputMethod: { en: "the window has no IME that accepts this", ja: "この設定を受け付ける IME がありません。" },
  notOrdinaryFile: { en: "it is not an ordinary file", ja: "通常のファイルではありません。" },
  fileTooLarge: { en: "the file is over {{size}} MiB", ja: "ファイルが {{size}} MiB を超えています。" },
  readOnly: { en: "the file is read-only", ja: "ファイルが読み取り専用です。" },
  notAProgram: {
    en: "the file is not a program; start an .msi file with msiexec",
    ja: "プログラムではありません。拡張子が msi のファイルは msiexec で起動してください。",
  },
  needsAdministrator: {
    en: "the program needs administrator rights; run aitlint as administrator",
    ja: "プログラムに管理者権限が必要なため、aitlint を管理者として実行してください。",
  },
  noSuchProgram: { en: "the scenario has no such program", ja: "シナリオにそのプログラムがありません。" },
  simulatedFileFull: {
    en: "a simulated file holds {{size}} MiB",
    ja: "シミュレーションのファイルは {{size}} MiB までです。",
  },
  simulatedFolderTooDeep: {
    en: "simulated folders nest less than {{depth}} deep",
    ja: "シミュレーションのフォルダーは {{depth}} 階層未満にしてください。",
  },
}));

export const hostMessages = defineMessages("windows", () => ({
  absentDesktop: {
    en: "There is no desktop, as in a service or an SSH session, so no window can be driven. Start aitlint in the session of a user who is signed in.",
    ja: "サービスや SSH 接続のようにデスクトップがないため、ウィンドウを操作できません。サインインしたユーザーのセッションで aitlint を起動してください。",
  },
  lockedDesktop: {
    en: "The desktop is locked, or a UAC prompt or a screen saver covers it, so keys cannot reach a window. Unlock it, and keep it unlocked.",
    ja: "デスクトップがロック中か、UAC の確認画面やスクリーンセーバーを表示中のため、キー入力が届きません。ロックを解除したままにしてください。",
  },
  disconnectedDesktop: {
    en: "The remote session is disconnected, so keys cannot reach a window. Stay connected, or use the console.",
    ja: "リモートセッションが切断されているため、キー入力が届きません。接続を保つか、コンソールを使用してください。",
  },
  needs64Bits: {
    en: "Calling Windows needs a 64-bit Node.js, and this one is 32-bit.",
    ja: "Windows の操作には 64 ビット版の Node.js が必要です。現在の Node.js は 32 ビット版です。",
  },
  koffiMissing: {
    en: "Calling Windows needs version {{version}} of the npm package koffi, which is not in {{folders:or}}.",
    ja: "Windows の操作には npm パッケージ koffi のバージョン {{version}} が必要です。{{folders:or}} には見つかりません。",
  },
  koffiOtherVersion: {
    en: "Calling Windows needs version {{version}} of the npm package koffi, but {{folder}} has {{found}}.",
    ja: "Windows の操作には npm パッケージ koffi のバージョン {{version}} が必要です。{{folder}} のバージョンは {{found}} です。",
  },
  koffiUnloadable: {
    en: "Cannot load koffi from {{folder}} ({{fault}}).",
    ja: "{{folder}} の koffi を読み込めません（{{fault}}）。",
  },
  koffiChosen: {
    en: "AITLINT_KOFFI names that folder: correct it, or remove it.",
    ja: "このフォルダーは AITLINT_KOFFI で指定されています。指定を修正するか、削除してください。",
  },
  installKoffi: {
    en: "Install it with this command: {{command}}",
    ja: "次のコマンドでインストールしてください: {{command}}",
  },
  startWithKoffi: {
    en: "Have npx fetch it too, by starting aitlint with this command: {{command}}",
    ja: "npx に koffi も取得させるため、次のコマンドで起動してください: {{command}}",
  },
}));
