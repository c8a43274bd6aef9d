import {
  createConnection,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import type { Language } from "../messages/message";
import { VERSION } from "../report/version";
import { CODE_ACTION_KINDS, codeActions } from "./code-actions";
import { COMPLETION_TRIGGERS, completions } from "./completion";
import { hover } from "./hover";
import { definitionAt, referencesAt, renamableRange, rename } from "./names";
import { hoverFor, outlineFor } from "./older-clients";
import type { OpenScript } from "./open-script";
import { outlineOf } from "./outline";
import { offsetAt } from "./ranges";
import { Session } from "./session";
import { signatureHelp } from "./signature-help";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
};

/**
 * Serves one client on stdin and stdout, and ends the process when the client says so or goes away.
 * `language` wins over the settings and the client's locale.
 */
export function serve(language?: Language): void {
  const connection = createConnection(process.stdin, process.stdout);
  const session = new Session(connection, language);
  let client: ClientCapabilities = {};

  function forScript<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (script: OpenScript, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return (params) => {
      const script = session.script(params.textDocument.uri);
      return script?.hasFeatures ? (answer(script, params) ?? null) : null;
    };
  }

  function atCursor<Params extends TextDocumentPositionParams, Result>(
    answer: (script: OpenScript, offset: number, params: Params) => Result | undefined,
  ): (params: Params) => Result | null {
    return forScript((script, params: Params) => answer(script, offsetAt(script.source, params.position), params));
  }

  connection.onInitialize((params) => {
    session.initialize(params);
    client = params.capabilities;
    return { capabilities: CAPABILITIES, serverInfo: { name: "aitlint", version: VERSION } };
  });
  connection.onCodeAction(forScript(codeActions));
  connection.onHover(forScript((script, { position }) => hoverFor(client, hover(script, position))));
  connection.onSignatureHelp(atCursor(signatureHelp));
  connection.onCompletion(forScript(completions));
  connection.onDefinition(atCursor(definitionAt));
  connection.onReferences(
    atCursor((script, offset, { context }) => referencesAt(script, offset, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(
    atCursor((script, offset) => referencesAt(script, offset, true).map(({ range }) => ({ range }))),
  );
  connection.onPrepareRename(atCursor(renamableRange));
  connection.onRenameRequest(atCursor((script, offset, { newName }) => rename(script, offset, newName)));
  connection.onDocumentSymbol(forScript((script) => outlineFor(client, script.uri, outlineOf(script))));
  connection.listen();
}
