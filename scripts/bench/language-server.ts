import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import { atMost, median, type Goal } from "./goal";
import { generateProgram } from "./program";
import { ENVIRONMENT } from "./tools";

const EDITS = 21;
const MILLISECONDS_BY_LINES = new Map([
  [300, 50],
  [5000, 500],
]);

/** The time from sending each edit to receiving its findings. No edit breaks the syntax, so every rule runs. */
async function timeEdits(server: MessageConnection, uri: string, text: string): Promise<number[]> {
  const findingsAfter = async (method: string, params: object, version: number): Promise<void> => {
    const published = new Promise<void>((resolve) => {
      server.onNotification("textDocument/publishDiagnostics", (found: PublishDiagnosticsParams) => {
        if (found.uri === uri && found.version === version) resolve();
      });
    });
    await server.sendNotification(method, params);
    await published;
  };
  await findingsAfter("textDocument/didOpen", { textDocument: { uri, languageId: "ait", version: 0, text } }, 0);

  const start = { line: 0, character: 0 };
  const contentChanges = [{ range: { start, end: start }, text: " " }];
  const times: number[] = [];
  for (let version = 1; version <= EDITS; version++) {
    const sent = performance.now();
    await findingsAfter("textDocument/didChange", { textDocument: { uri, version }, contentChanges }, version);
    times.push(performance.now() - sent);
  }
  return times;
}

export async function measureLanguageServer(folder: string): Promise<Goal[]> {
  const child = spawn(process.execPath, [path.resolve("dist/cli.js"), "lsp"], { cwd: folder, env: ENVIRONMENT });
  const server = createMessageConnection(child.stdout, child.stdin);
  server.listen();
  await server.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(folder).href, capabilities: {} });

  const goals: Goal[] = [];
  for (const [lines, limit] of MILLISECONDS_BY_LINES) {
    const uri = pathToFileURL(path.join(folder, `${lines}.ais`)).href;
    const times = await timeEdits(server, uri, generateProgram(lines, { seed: 1 }).ait);
    goals.push(
      atMost(`Findings after an edit, ${lines.toLocaleString("en")} lines`, "median ms", median(times), limit),
    );
  }
  await server.sendRequest("shutdown");
  await server.sendNotification("exit");
  return goals;
}
