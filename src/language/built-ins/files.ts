import { form, handle, integer, listedMacro, macro, optional, out, string, type BuiltIns } from "./notation";

const name = string("name", "path");
const fromTo = form("success", string("from", "path"), string("to", "path"));
const file = handle("file", "file");
const search = handle("search", "fileSearch");
const iniEntry = [string("file", "path"), string("section"), string("key")] as const;

export const FILES = {
  FileExists: () => ({
    summary: {
      en: "Tells whether a file or a folder exists.",
      ja: "ファイルまたはフォルダーが存在するかどうかを確認します。",
    },
    evidence: "documented",
    form: form("tristate", string("strFileName", "path"), optional(listedMacro("nFileAttributes", "file attribute"))),
  }),
  FileOpen: () => ({
    summary: {
      en: "Opens or creates a file, and stores its handle.",
      ja: "ファイルを開くか作成して、ハンドルを取得します。",
    },
    evidence: "documented",
    form: form(
      "success",
      string("strFileName", "path"),
      listedMacro("nAccessMode", "file access mode"),
      listedMacro("nOperation", "file creation mode"),
      out(handle("nFileHandle", "file")),
    ),
  }),
  FileClose: () => ({
    summary: { en: "Closes a file.", ja: "ファイルを閉じます。" },
    form: form("success", file),
    traits: { closesHandle: true },
  }),
  FileGetLine: () => ({
    summary: { en: "Reads the next line of a file.", ja: "ファイルから次の 1 行を読み込みます。" },
    form: form("success", file, out(string("line"))),
    traits: { readsHandle: true },
  }),
  FilePutLine: () => ({
    summary: { en: "Writes a line to a file.", ja: "ファイルに 1 行を書き込みます。" },
    form: form("success", file, string("line", "storedText")),
    traits: { writesHandle: true },
  }),
  FileEOF: () => ({
    summary: {
      en: "Tells whether a file has been read to its end.",
      ja: "ファイルの終端に達したかどうかを確認します。",
    },
    form: form("tristate", file),
  }),
  FileSize: () => ({
    summary: { en: "Reads the size of an open file in bytes.", ja: "開いているファイルのバイト数を取得します。" },
    form: form("success", file, out(integer("size"))),
  }),
  FileGetPos: () => ({
    summary: { en: "Reads the position in an open file.", ja: "ファイル内の現在の位置を取得します。" },
    form: form("success", file, out(integer("position"))),
  }),
  FileSetPos: () => ({
    summary: { en: "Sets the position in an open file.", ja: "ファイル内の現在の位置を設定します。" },
    form: form("success", file, integer("position")),
  }),
  FileCopy: () => ({
    summary: { en: "Copies a file.", ja: "ファイルをコピーします。" },
    form: fromTo,
    traits: { movesFiles: true },
  }),
  FileRename: () => ({
    summary: { en: "Renames a file.", ja: "ファイルの名前を変更します。" },
    form: fromTo,
    traits: { movesFiles: true },
  }),
  FileDelete: () => ({
    summary: { en: "Deletes a file.", ja: "ファイルを削除します。" },
    form: form("success", name),
    traits: { movesFiles: true },
  }),
  ChangeFileAttribute: () => ({
    summary: { en: "Sets the attributes of a file.", ja: "ファイルの属性を変更します。" },
    form: form("success", name, macro("attributes", "file attribute")),
  }),
  FindFirstFile: () => ({
    summary: {
      en: "Finds the first file that matches a pattern, and gives a handle for the search, or 0.",
      ja: "パターンに一致する最初のファイルを検索し、検索ハンドル（見つからない場合は 0）を返します。",
    },
    form: form("integer", string("pattern", "path"), out(string("name"))),
    traits: { givesHandle: "fileSearch", givesFileName: true },
  }),
  FindNextFile: () => ({
    summary: { en: "Finds the next file of a search.", ja: "パターンに一致する次のファイルを検索します。" },
    form: form("success", search, out(string("name"))),
    traits: { givesFileName: true },
  }),
  FindCloseFile: () => ({
    summary: { en: "Closes a search for files.", ja: "ファイルの検索ハンドルを閉じます。" },
    form: form("success", search),
    traits: { closesHandle: true },
  }),
  DirCreate: () => ({
    summary: { en: "Creates a folder.", ja: "フォルダーを作成します。" },
    form: form("success", name),
    traits: { createsFolder: true },
  }),
  DirRemove: () => ({
    summary: { en: "Removes a folder.", ja: "フォルダーを削除します。" },
    form: form("success", name),
    traits: { movesFiles: true },
  }),
  DirCopy: () => ({
    summary: { en: "Copies a folder with all that it holds.", ja: "フォルダーを内容ごとコピーします。" },
    form: fromTo,
    traits: { movesFiles: true },
  }),
  GetCurrentDirectory: () => ({
    summary: { en: "Gives the current folder.", ja: "カレントフォルダーを返します。" },
    form: form("string"),
    traits: { givesFolder: true },
  }),
  SetCurrentDirectory: () => ({
    summary: { en: "Changes the current folder.", ja: "カレントフォルダーを変更します。" },
    form: form("success", name),
  }),
  GetProfileString: () => ({
    summary: { en: "Reads a value from an INI file.", ja: "INI ファイルから値を読み込みます。" },
    form: form("success", ...iniEntry, out(string("value"))),
  }),
  SetProfileString: () => ({
    summary: { en: "Writes a value to an INI file.", ja: "INI ファイルに値を書き込みます。" },
    form: form("success", ...iniEntry, string("value", "storedText")),
  }),
  GetProfileFirstSection: () => ({
    summary: {
      en: "Reads the first entry of a section of an INI file.",
      ja: "INI ファイルのセクションから最初の項目を読み込みます。",
    },
  }),
  GetProfileNextSection: () => ({
    summary: {
      en: "Reads the next entry of a section of an INI file.",
      ja: "INI ファイルのセクションから次の項目を読み込みます。",
    },
  }),
} satisfies BuiltIns;
