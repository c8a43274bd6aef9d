import { env, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { languageNamed } from "../../../src/lint/choices";
import type { Language } from "../../../src/messages/message";
import { guardEncodings } from "./encodings";

const LANGUAGE_IDS = ["ait", "ait-product-file"];

let client: LanguageClient | undefined;

function chosenLanguage(): Language | undefined {
  return languageNamed(workspace.getConfiguration("aitlint").get("language"));
}

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    guardEncodings(LANGUAGE_IDS, () => chosenLanguage() ?? languageNamed(env.language) ?? "en"),
    workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("aitlint.language")) await client?.restart();
    }),
  );
  // A server given as a module runs on VS Code's own Node.
  const server = { module: context.asAbsolutePath("server.js"), transport: TransportKind.stdio };
  client = new LanguageClient("aitlint", "aitlint", server, {
    documentSelector: LANGUAGE_IDS.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
    initializationOptions: () => ({ language: chosenLanguage() }),
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
