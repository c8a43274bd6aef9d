import { float, form, handle, integer, listedMacro, macro, optional, string, type BuiltIns } from "./notation";

export const SCRIPT = {
  LogMessage: () => ({
    summary: { en: "Writes a line to the script's log.", ja: "スクリプトのログに 1 行を出力します。" },
    evidence: "inferred",
    form: form("void", string("text", "notice")),
  }),
  InitLog: () => ({
    summary: { en: "Starts the script's log.", ja: "スクリプトのログを初期化します。" },
    form: form("void", string("text")),
  }),
  DMPSTRC: () => ({
    summary: {
      en: "Picks up the values that were chosen at packaging.",
      ja: "パッケージング時に指定された値を取り込みます。",
    },
    form: form("void"),
  }),
  Sleep: () => ({
    summary: { en: "Waits for a number of seconds.", ja: "指定した秒数だけ待機します。" },
    evidence: "inferred",
    form: form("void", float("seconds", "duration")),
  }),
  SetDefaultWaitTimeout: () => ({
    summary: {
      en: "Sets the time-out of later calls that give none.",
      ja: "タイムアウトを省略した呼び出しの待ち時間を設定します。",
    },
    form: form("void", float("seconds", "defaultTimeOut")),
  }),
  Exit: () => ({
    summary: { en: "Ends the script at once.", ja: "スクリプトを直ちに終了します。" },
    form: form("void"),
    traits: { endsScript: true },
  }),
  GetLastError: () => ({
    summary: {
      en: "Gives the error code of the last call that failed.",
      ja: "最後に失敗した呼び出しのエラーコードを返します。",
    },
    evidence: "inferred",
    form: form("integer"),
  }),
  MessageBox: () => ({
    summary: {
      en: "Shows a message box, and gives the button that a person chooses.",
      ja: "メッセージボックスを表示し、選択されたボタンを返します。",
    },
    evidence: "inferred",
    form: form(
      "integer",
      string("strMessage", "notice"),
      string("strTitle", "notice"),
      optional(macro("nIconType", "message box style")),
      optional(macro("nMsgBoxType", "message box style")),
    ),
    traits: { waits: "answer" },
  }),
  StatusBox: () => ({
    summary: {
      en: "Shows a text in a box that does not wait for an answer.",
      ja: "応答を待たないボックスにテキストを表示します。",
    },
    form: { ...form("void", string("text", "notice")), openEnded: true },
  }),
  StatusBoxClose: () => ({
    summary: { en: "Closes the box that AIT_StatusBox shows.", ja: "AIT_StatusBox で表示したボックスを閉じます。" },
    form: form("void"),
  }),
  RegisterWindowMessage: () => ({
    summary: {
      en: "Gives the number of a named window message, or 0 if it fails.",
      ja: "ウィンドウメッセージを登録し、その番号（失敗時は 0）を返します。",
    },
    evidence: "documented",
    form: form("integer", string("strMessageString")),
    traits: { registersMessage: true },
  }),
  PostMessage: () => ({
    summary: {
      en: "Posts a window message, which is how a script reports its return code.",
      ja: "ウィンドウメッセージをポストします。リターンコードの通知にも使用します。",
    },
    evidence: "documented",
    form: form("success", handle("nWndHandle", "window"), integer("nMessage"), integer("nWParam"), integer("nLParam")),
    traits: { postsMessage: true },
  }),
  Exec: () => ({
    summary: { en: "Starts a program, and does not wait for it.", ja: "プログラムを起動します。終了は待ちません。" },
    evidence: "documented",
    form: form("success", string("strExeName", "commandLine"), listedMacro("nShowState", "window show state")),
    traits: { startsProgram: true },
  }),
  ExecCommand: () => ({
    summary: { en: "Runs a command line.", ja: "コマンドラインを実行します。" },
    form: form("success", string("commandLine", "commandLine")),
    traits: { startsProgram: true },
  }),
} satisfies BuiltIns;
