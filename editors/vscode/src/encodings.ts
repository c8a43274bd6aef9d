// VS Code opens every file of a language in one encoding, for us Shift_JIS, and saves "?" for what that cannot hold.
import path from "node:path";
import { Diagnostic, Disposable, languages, Range, version, workspace, type TextDocument } from "vscode";
import { Project } from "../../../src/lsp/project";
import { readSavedFile } from "../../../src/lsp/saved-file";
import { editorMessages } from "../../../src/messages/editor";
import { word, type Language, type Message } from "../../../src/messages/message";
import { DETECTED_ENCODINGS, ENCODINGS, firstUnwritable, type Encoding } from "../../../src/source/encoding";

const VSCODE_NAMES: Readonly<Record<Encoding, string>> = {
  "utf-8": "utf8",
  "utf-16le": "utf16le",
  "utf-16be": "utf16be",
  shift_jis: "shiftjis",
  "windows-1252": "windows1252",
  gbk: "gbk",
  cp949: "euckr",
  big5: "cp950",
};

/** Before 1.100 an extension can neither read nor choose an encoding. The server still reports a misread file. */
const CAN_CHOOSE_ENCODING = version.localeCompare("1.100", "en", { numeric: true }) >= 0;

/** Undefined for one that we do not know, and for UTF-8 with a byte order mark, which VS Code always reads right. */
function encodingOf(document: TextDocument): Encoding | undefined {
  const name = CAN_CHOOSE_ENCODING ? document.encoding : workspace.getConfiguration("files", document).get("encoding");
  return ENCODINGS.find((encoding) => VSCODE_NAMES[encoding] === name);
}

/** Reads the file again in the encoding in which the command would read it. */
async function reopenIfMisread(document: TextDocument): Promise<void> {
  if (!CAN_CHOOSE_ENCODING || document.uri.scheme !== "file" || document.isDirty) return;
  const file = document.uri.fsPath;
  const chosen = new Project(path.dirname(file)).settingsFor(file).options.encoding;
  const [current, right] = [encodingOf(document), readSavedFile(file, chosen)?.encoding];
  // Whoever set up GBK or EUC-JP knows more than our detection, which never finds them.
  const isUsersChoice = chosen === undefined && !DETECTED_ENCODINGS.some((encoding) => encoding === current);
  if (right !== undefined && right !== current && !isUsersChoice && document.encoding !== "utf8bom")
    await workspace.openTextDocument(document.uri, { encoding: VSCODE_NAMES[right] });
}

/** Shift_JIS has room for characters that users draw themselves (外字). VS Code reads them, but does not write them. */
const USER_DEFINED = /[\ue000-\ue757]/;

function lossesOnSave(document: TextDocument, language: Language): Diagnostic[] {
  const [text, encoding] = [document.getText(), encodingOf(document)];
  if (encoding === undefined) return [];
  const mark = (character: string, message: Message): Diagnostic => {
    const start = text.indexOf(character);
    const range = new Range(document.positionAt(start), document.positionAt(start + character.length));
    return Object.assign(new Diagnostic(range, word(message, language)), { source: "aitlint" });
  };
  const character = firstUnwritable(text, encoding);
  const userDefined = encoding === "shift_jis" ? USER_DEFINED.exec(text)?.[0] : undefined;
  return [
    ...(character ? [mark(character, editorMessages.unwritable({ encoding, character }))] : []),
    ...(userDefined ? [mark(userDefined, editorMessages.userDefined())] : []),
  ];
}

/** Opens each script in its own encoding, and marks a character that saving would lose. */
export function guardEncodings(languageIds: readonly string[], language: () => Language): Disposable {
  const losses = languages.createDiagnosticCollection("aitlint-encoding");
  const markLosses = (document: TextDocument): void => {
    if (languageIds.includes(document.languageId)) losses.set(document.uri, lossesOnSave(document, language()));
  };
  const opened = async (document: TextDocument): Promise<void> => {
    if (languageIds.includes(document.languageId)) await reopenIfMisread(document);
    markLosses(document);
  };
  for (const document of workspace.textDocuments) void opened(document);
  return Disposable.from(
    losses,
    workspace.onDidOpenTextDocument(opened),
    workspace.onDidChangeTextDocument(({ document }) => {
      markLosses(document);
    }),
    workspace.onDidSaveTextDocument(markLosses),
    workspace.onDidCloseTextDocument(({ uri }) => {
      losses.delete(uri);
    }),
  );
}
