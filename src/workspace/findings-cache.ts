// Keeps findings by a hash of all that decides them: the program, the settings with their declarations, and the bytes.
import { readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import type { Catalogue } from "../language/catalogue";
import type { Finding } from "../lint/finding";
import type { LintOptions } from "../lint/options";
import type { Wording } from "../messages/message";
import { cacheFolder, writeCacheFile } from "./cache-folder";
import { quietly } from "./file-errors";
import { readRegularFile } from "./file-system";

/** The file is the hash of the rest, a line break, and this as JSON. */
interface Stored {
  readonly build: string;
  /** Each stands once, and a message holds its index. */
  readonly wordings: Wording[];
  /** The findings are JSON text, which is parsed only when it is used. The most recently used come last. */
  readonly entries: readonly (readonly [key: string, findings: string])[];
}

const PREFIX = "findings-";
const MOST_ENTRIES = 20_000;
const LARGEST_FILE = CHECKER_LIMITS.fileBytes * 8;
const LIFETIME_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

/** Node takes some milliseconds to load this, which a run without the cache is spared. */
let crypto: typeof import("node:crypto") | undefined;

function hashOf(content: string | Uint8Array): string {
  crypto ??= require("node:crypto") as typeof import("node:crypto");
  return crypto.hash("sha256", content, "base64url");
}

function readStored(file: string, build: string): Stored | undefined {
  const bytes = quietly(() => readRegularFile(file, LARGEST_FILE));
  if (bytes === undefined) return undefined;
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const body = content.subarray(content.indexOf("\n") + 1);
  if (content.toString("latin1", 0, content.length - body.length) !== `${hashOf(body)}\n`) return undefined;
  const stored = JSON.parse(body.toString()) as Stored;
  return stored.build === build ? stored : undefined;
}

/** There is a file for each working folder, and most temporary ones never come back. */
function removeOldFiles(folder: string): void {
  for (const name of readdirSync(folder).filter((candidate) => candidate.startsWith(PREFIX))) {
    const file = path.join(folder, name);
    if (Date.now() - statSync(file).mtimeMs > LIFETIME_MILLISECONDS) rmSync(file);
  }
}

export class FindingsCache {
  readonly #file: string | undefined;
  readonly #wordings: Wording[];
  readonly #entries: Map<string, string>;
  readonly #catalogueHashes = new Map<Catalogue, string>();
  readonly #settingsHashes = new Map<string, string>();
  #wordingIndexes: Map<string, number> | undefined;
  #changed = false;

  /** `build` tells this program from any other, also of the same version. */
  constructor(
    cwd: string,
    private readonly build: string,
  ) {
    const folder = cacheFolder();
    this.#file = folder && path.join(folder, `${PREFIX}${hashOf(cwd)}.cache`);
    const stored = this.#file === undefined ? undefined : readStored(this.#file, build);
    this.#wordings = stored?.wordings ?? [];
    this.#entries = new Map(stored?.entries);
  }

  /** `names` are whatever else the findings depend on. */
  keyOf(bytes: Uint8Array, { catalogue, ...options }: LintOptions, names: readonly string[] = []): string {
    const settings = JSON.stringify([options, catalogue && this.#hashOfCatalogue(catalogue), names]);
    const hash = this.#settingsHashes.get(settings) ?? hashOf(settings);
    this.#settingsHashes.set(settings, hash);
    return hashOf(bytes) + hash;
  }

  get(key: string): Finding[] | undefined {
    const text = this.#entries.get(key);
    if (text === undefined) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, text);
    return this.#withWordings(JSON.parse(text)) as Finding[];
  }

  set(key: string, findings: readonly Finding[]): void {
    const indexed = (name: string, value: unknown): unknown =>
      name === "wording" && typeof value === "object" ? this.#indexOf(value as Wording) : value;
    this.#entries.set(key, JSON.stringify(findings, indexed));
    this.#changed = true;
  }

  /** Gives false if there was something to keep and no place for it. */
  save(): boolean {
    const file = this.#file;
    if (!this.#changed) return true;
    if (file === undefined) return false;
    const stored: Stored = {
      build: this.build,
      wordings: this.#wordings,
      entries: [...this.#entries].slice(-MOST_ENTRIES),
    };
    const body = JSON.stringify(stored);
    quietly(() => {
      removeOldFiles(path.dirname(file));
    });
    return writeCacheFile(file, `${hashOf(body)}\n${body}`);
  }

  #hashOfCatalogue(catalogue: Catalogue): string {
    const { functions, macros } = catalogue;
    const hash = this.#catalogueHashes.get(catalogue) ?? hashOf(JSON.stringify([[...functions], [...macros]]));
    this.#catalogueHashes.set(catalogue, hash);
    return hash;
  }

  #indexOf(wording: Wording): number {
    this.#wordingIndexes ??= new Map(this.#wordings.map((known, index) => [JSON.stringify(known), index]));
    const text = JSON.stringify(wording);
    const index = this.#wordingIndexes.get(text) ?? this.#wordings.push(wording) - 1;
    this.#wordingIndexes.set(text, index);
    return index;
  }

  #withWordings(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const object = value as Record<string, unknown>;
    for (const inner of Object.values(object)) this.#withWordings(inner);
    if (typeof object.wording === "number" && "id" in object) object.wording = this.#wordings[object.wording];
    return value;
  }
}
