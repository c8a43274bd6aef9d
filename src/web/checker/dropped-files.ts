import { BUILT_IN_CATALOGUE, extendCatalogue, type Catalogue } from "../../language/catalogue";
import { CHECKER_LIMITS } from "../../language/limits";
import { isScript } from "../../lint/file-names";
import type { LintOptions } from "../../lint/options";
import { parseSettings, SETTINGS_NAME, type NamedText, type Settings } from "../../lint/settings";
import { fileMessages, fileReasons } from "../../messages/files";
import { sentences, type Message } from "../../messages/message";
import { pageMessages } from "../../messages/page";
import { decode } from "../../source/encoding";
import { reasonOf, UserError } from "../../source/user-error";
import { parseDeclarations } from "../../syntax/declarations";
import { baseName, type Dropped } from "../dropped";

/** Workers have it, and the types of a window do not. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}

export interface Inventory {
  /** The settings and declarations files that apply. */
  readonly applied: readonly string[];
  readonly problems: readonly Message[];
}

/** As Windows compares names. */
function keyOf(path: string): string {
  return path.normalize().toLowerCase();
}

/** Settings name other files in any letter case. SETUP.AIS from one folder is not setup.ais from another. */
function identityOf(path: string): string {
  return isScript(path) ? path : keyOf(path);
}

function joined(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${path}`.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

function folderOf(path: string): string {
  return path.slice(0, -baseName(path).length);
}

/** Everything that the user gave the page, and the settings that follow from it. */
export class DroppedFiles {
  readonly #files = new Map<string, Dropped>();
  /** A browser refuses to read a file that changed after the drop, as one does that is saved over. */
  readonly #read = new WeakMap<Dropped, Uint8Array>();
  /** By folder, with its last "/". A mistake stays, so that no script is checked without its settings. */
  #settings = new Map<string, Settings | UserError>();
  /** From the declarations files that no aitlint.json lists. They apply to every script. */
  #declarations: ReturnType<typeof parseDeclarations>[] = [];
  #catalogues = new Map<Catalogue, Catalogue>();

  add(files: readonly Dropped[]): Inventory {
    for (const dropped of files) this.#files.set(identityOf(dropped.path), dropped);
    const applied = new Set<Dropped>();
    const problems: Message[] = [];
    this.#settings = new Map();
    this.#declarations = [];
    this.#catalogues = new Map();

    for (const [key, dropped] of this.#files) {
      if (baseName(key) !== SETTINGS_NAME) continue;
      try {
        this.#settings.set(folderOf(key), this.#parseSettings(dropped, applied));
      } catch (error) {
        problems.push(reasonOf(error));
        this.#settings.set(folderOf(key), new UserError(reasonOf(error)));
      }
    }
    for (const [key, dropped] of this.#files) {
      if (key.includes("/") || isScript(key) || key === SETTINGS_NAME || applied.has(dropped)) continue;
      try {
        this.#declarations.push(parseDeclarations(this.#textOf(dropped).text, dropped.path));
        applied.add(dropped);
      } catch (error) {
        problems.push(sentences(pageMessages.notUsable({ name: dropped.path }), reasonOf(error)));
        this.#files.delete(key);
      }
    }
    return { applied: [...applied].map(({ path }) => path), problems };
  }

  /** Undefined for a file past the size limit. */
  bytesOf(path: string): Uint8Array | undefined {
    const dropped = this.#files.get(identityOf(path));
    if (dropped === undefined) throw new Error(`${path} was never dropped.`);
    if (dropped.file.size > CHECKER_LIMITS.fileBytes) return undefined;
    try {
      const bytes = this.#read.get(dropped) ?? new Uint8Array(new FileReaderSync().readAsArrayBuffer(dropped.file));
      this.#read.set(dropped, bytes);
      return bytes;
    } catch {
      throw new UserError(fileMessages.cannotRead({ path, reason: pageMessages.unreadable() }));
    }
  }

  /** From the nearest aitlint.json. Undefined if one in any folder above the script excludes it. */
  optionsFor(path: string): LintOptions | undefined {
    const key = keyOf(path);
    const above = [...this.#settings].filter(([folder]) => key.startsWith(folder));
    const excludes = ([folder, settings]: (typeof above)[number]): boolean =>
      !(settings instanceof UserError) && settings.excludes(key.slice(folder.length));
    if (above.some(excludes)) return undefined;
    const [folder = "", nearest] = above.sort(([a], [b]) => a.length - b.length).at(-1) ?? [];
    if (nearest instanceof UserError) throw nearest;
    const options = nearest?.optionsFor(key.slice(folder.length)) ?? {};
    const base = options.catalogue ?? BUILT_IN_CATALOGUE;
    const catalogue = this.#catalogues.get(base) ?? this.#declarations.reduce(extendCatalogue, base);
    this.#catalogues.set(base, catalogue);
    return { ...options, catalogue };
  }

  #parseSettings(settings: Dropped, applied: Set<Dropped>): Settings {
    const parsed = parseSettings(this.#textOf(settings), (path) => {
      // A file that is dropped by itself has lost its folder.
      const places = [joined(folderOf(settings.path), path), baseName(path)];
      const found = places.map((place) => this.#files.get(keyOf(place))).find(Boolean);
      if (!found) throw new UserError(fileMessages.cannotRead({ path, reason: pageMessages.notDropped() }));
      applied.add(found);
      return this.#textOf(found);
    });
    applied.add(settings);
    return parsed;
  }

  #textOf({ path }: Dropped): NamedText {
    const bytes = this.bytesOf(path);
    if (bytes) return { name: path, text: decode(bytes).text };
    const reason = fileReasons.tooLarge({ mebibytes: CHECKER_LIMITS.fileBytes / 2 ** 20 });
    throw new UserError(fileMessages.cannotRead({ path, reason }));
  }
}
