import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createMessageConnection } from "vscode-languageserver/node";
import { CLI, cliEnvironment } from "../support/cli";

/** Starts the bundled server in a folder, as an editor would. */
export async function startServer(folder: string, { args = [], env = {}, ...initialize } = {}) {
  const child = spawn(process.execPath, [CLI, "lsp", ...args], {
    cwd: folder,
    env: cliEnvironment({ LC_ALL: "C", ...env }),
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const messages: string[] = [];
  const waiting = new Map<string, (diagnostics: unknown[]) => void>();
  connection.onNotification("window/showMessage", ({ message }) => void messages.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) =>
    waiting.get(uri)?.(diagnostics),
  );
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {}, ...initialize });
  await connection.sendNotification("initialized", {});

  /** A "¦" in the text marks the cursor. */
  async function open(name: string, marked: string) {
    const uri = name.startsWith("untitled:") ? name : pathToFileURL(path.join(folder, name)).href;
    const text = marked.replace("¦", "");
    const document = TextDocument.create(uri, "ait", 1, text);
    const position = document.positionAt(Math.max(0, marked.indexOf("¦")));
    const notify = (method: string, params = {}) =>
      connection.sendNotification(`textDocument/${method}`, { textDocument: { uri, version: 2 }, ...params });
    /** The next findings that are published after `action`. */
    const after = (action: () => unknown) =>
      new Promise((resolve) => {
        waiting.set(uri, resolve);
        action();
      });
    const textDocument = { uri, languageId: "ait", version: 1, text };
    return {
      uri,
      diagnostics: await after(() => notify("didOpen", { textDocument })),
      after,
      notify,
      ask: (method: string, params = {}) =>
        connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position, ...params }),
      actions: (only?: string[]) =>
        connection.sendRequest("textDocument/codeAction", {
          textDocument: { uri },
          range: { start: position, end: position },
          context: { diagnostics: [], only },
        }),
      edited: (edits) => TextDocument.applyEdits(document, edits.changes?.[uri] ?? edits),
      textOf: (range) => document.getText(range),
    };
  }

  async function stop() {
    await connection.sendRequest("shutdown");
    const exited = once(child, "exit");
    await connection.sendNotification("exit");
    return (await exited)[0];
  }

  return { open, messages, connection, stop };
}
