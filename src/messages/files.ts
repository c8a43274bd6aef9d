import { defineMessages } from "./message";

export const fileMessages = defineMessages("files", () => ({
  cannotRead: { en: "Cannot read {{path}}: {{reason}}", ja: "{{path}} を読み込めません。{{reason}}" },
  cannotReadFolder: {
    en: "Cannot read the folder {{path}}: {{reason}}",
    ja: "フォルダー {{path}} を読み込めません。{{reason}}",
  },
  cannotWrite: { en: "Cannot write {{path}}: {{reason}}", ja: "{{path}} に書き込めません。{{reason}}" },
  cannotFix: { en: "Cannot fix {{path}}: {{reason}}", ja: "{{path}} を修正できません。{{reason}}" },
  cannotCheck: {
    en: "Cannot check {{path}}: aitlint has a fault of its own, which you may want to report ({{fault}}).",
    ja: "aitlint の内部エラーのため、{{path}} をチェックできません（{{fault}}）。開発元に報告してください。",
  },
  noMatch: { en: "No script matches {{glob}}.", ja: "{{glob}} に一致するスクリプトはありません。" },
  noScript: {
    en: 'No script (*.ais) was found in {{paths}}. What .gitignore or the "exclude" setting covers is left out.',
    ja: "{{paths}} にスクリプト（*.ais）が見つかりません。.gitignore や設定「exclude」に該当するものは対象外です。",
  },
  copyKept: { en: "The whole new content is in {{copy}}.", ja: "新しい内容は {{copy}} にすべて保存してあります。" },
}));

/** Each fills the slot `reason` above, where English has a colon before it. */
export const fileReasons = defineMessages("file-reasons", () => ({
  denied: { en: "permission is denied.", ja: "アクセスが拒否されました。" },
  busy: { en: "another program is using it.", ja: "ほかのプログラムが使用しています。" },
  folder: { en: "it is a folder.", ja: "ファイルではなくフォルダーです。" },
  linkLoop: { en: "its symbolic links form a loop.", ja: "シンボリックリンクが循環しています。" },
  longName: { en: "its name is too long.", ja: "名前が長すぎます。" },
  missing: { en: "there is no such file or folder.", ja: "ファイルまたはフォルダーが存在しません。" },
  diskFull: { en: "the disk is full.", ja: "ディスクに空きがありません。" },
  notFolder: { en: "a part of its path is not a folder.", ja: "パスの途中にフォルダーでないものがあります。" },
  readOnlyDisk: { en: "the disk is read-only.", ja: "ディスクが読み取り専用です。" },
  invalidName: { en: "its name is not valid UTF-8.", ja: "名前が正しい UTF-8 ではありません。" },
  device: { en: "it is a pipe or a device.", ja: "ファイルではなく、パイプまたはデバイスです。" },
  deviceName: {
    en: "Windows keeps that name for a device.",
    ja: "この名前は Windows のデバイス用に予約されています。",
  },
  tooLarge: { en: "it is larger than {{mebibytes}} MiB.", ja: "サイズが {{mebibytes}} MiB を超えています。" },
  readOnly: { en: "it is read-only.", ja: "読み取り専用のファイルです。" },
  changed: { en: "it was changed while it was being checked.", ja: "チェック中に内容が変更されました。" },
  usersFile: {
    en: "that is the name of a script, a product file or the settings.",
    ja: "スクリプト、PPDEFAIT.DMP、設定ファイルの名前は指定できません。",
  },
  other: { en: "the system reports {{code}}.", ja: "システムがエラー {{code}} を返しました。" },
}));
