import { fileURLToPath } from "node:url";
import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type Connection,
  type InitializeParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { languageNamed } from "../lint/choices";
import { word, type Language } from "../messages/message";
import type { Encoding } from "../source/encoding";
import { reasonOf } from "../source/user-error";
import { systemLanguage } from "../workspace/language";
import { diagnosticsOf, settingsMistake } from "./diagnostics";
import { OpenScript } from "./open-script";
import { Project } from "./project";
import { readSavedFile, type SavedFile } from "./saved-file";
import { stampOf } from "./stamp";

/** Long enough for the edits that queued up during a check to arrive, so that only the last is checked. */
const CHECK_DELAY_MS = 2;
/** Not every client watches files, and none watches the folders above its workspace. */
const SETTINGS_POLL_MS = 500;

function fileOf(uri: string | null | undefined): string | undefined {
  try {
    return fileURLToPath(uri ?? "");
  } catch {
    return undefined;
  }
}

/** The open documents of one client. It keeps their findings up to date with their text and their settings. */
export class Session {
  readonly #connection: Connection;
  readonly #documents = new TextDocuments(TextDocument);
  readonly #scripts = new Map<string, OpenScript>();
  readonly #savedFiles = new Map<string, { stamp: string; saved: SavedFile | undefined }>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #shown = new Set<string>();
  #project = new Project(process.cwd());
  #chosenLanguage: Language | undefined;
  #clientLanguage: Language = "en";

  constructor(connection: Connection, language: Language | undefined) {
    this.#connection = connection;
    this.#chosenLanguage = language;
    this.#documents.onDidChangeContent(({ document }) => {
      this.#changed(document.uri);
    });
    this.#documents.onDidSave(({ document }) => {
      // The findings of PPDEFAIT.DMP depend on the saved scripts that it names.
      const productFiles = [...this.#scripts.values()].filter(({ isProductFile }) => isProductFile);
      for (const { uri } of [document, ...productFiles]) this.#changed(uri);
    });
    this.#documents.onDidClose(({ document: { uri } }) => {
      clearTimeout(this.#timers.get(uri));
      for (const byUri of [this.#scripts, this.#savedFiles, this.#timers]) byUri.delete(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.#documents.listen(connection);
    connection.onDidChangeWatchedFiles(() => {
      this.#reload();
    });
    setInterval(() => {
      this.#followSettings();
    }, SETTINGS_POLL_MS).unref();
  }

  initialize(params: InitializeParams): void {
    const options = params.initializationOptions as { language?: unknown } | null | undefined;
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Clients with no workspace folders send only this.
    const root = params.workspaceFolders?.[0]?.uri ?? params.rootUri;
    this.#project = new Project(fileOf(root) ?? process.cwd());
    this.#chosenLanguage ??= languageNamed(options?.language);
    this.#clientLanguage = params.locale ? (languageNamed(params.locale) ?? "en") : systemLanguage();
  }

  /** Undefined for a document that is not open. */
  script(uri: string): OpenScript | undefined {
    this.#followSettings();
    const document = this.#documents.get(uri);
    if (document === undefined) return undefined;
    const script = this.#scripts.get(uri) ?? this.#open(document);
    this.#scripts.set(uri, script);
    return script;
  }

  #open(document: TextDocument): OpenScript {
    const { uri } = document;
    const [file, project] = [fileOf(uri), this.#project];
    const settings = project.settingsFor(file);
    const saved = file === undefined ? undefined : this.#savedFile(uri, file, settings.options.encoding);
    const language = this.#chosenLanguage ?? settings.language ?? this.#clientLanguage;
    return new OpenScript(document.getText(), { uri, file, saved, project, language });
  }

  #savedFile(uri: string, file: string, encoding: Encoding | undefined): SavedFile | undefined {
    const stamp = `${stampOf(file)} ${encoding ?? ""}`;
    if (this.#savedFiles.get(uri)?.stamp !== stamp)
      this.#savedFiles.set(uri, { stamp, saved: readSavedFile(file, encoding) });
    return this.#savedFiles.get(uri)?.saved;
  }

  #followSettings(): void {
    if (this.#project.isStale) this.#reload();
  }

  #reload(): void {
    this.#project = new Project(this.#project.root);
    this.#shown.clear();
    for (const uri of this.#documents.keys()) this.#changed(uri);
  }

  #changed(uri: string): void {
    this.#scripts.delete(uri);
    clearTimeout(this.#timers.get(uri));
    this.#timers.set(
      uri,
      setTimeout(() => {
        this.#publish(uri);
      }, CHECK_DELAY_MS),
    );
  }

  #publish(uri: string): void {
    let script: OpenScript | undefined;
    try {
      script = this.script(uri);
      if (script === undefined) return;
      this.#showOnce(settingsMistake(script));
      const version = this.#documents.get(uri)?.version;
      void this.#connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(script) });
    } catch (error) {
      this.#showOnce(word(reasonOf(error), script?.language ?? this.#clientLanguage));
    }
  }

  #showOnce(message: string | undefined): void {
    if (message === undefined || this.#shown.has(message)) return;
    this.#shown.add(message);
    void this.#connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }
}
