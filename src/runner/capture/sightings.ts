// What the script found on the disk and in the registry, apart from what it put there itself.
import { win32 } from "node:path";
import { decode } from "../../source/encoding";
import { FILE_ATTRIBUTE_DIRECTORY, REGISTRY_ROOTS, type Files, type Registry, type RegistryKey } from "../hosts/host";
import { overriding } from "./overriding";

const LARGEST_TEXT = 4096;

export type Thing =
  /** The text of a file, or null for a folder. */
  | { readonly file: string; readonly text: string | null }
  | { readonly key: string; readonly values: Readonly<Record<string, string | number>> };

export interface Sighting {
  readonly thing: Thing;
  readonly at: number;
  /** When it was last looked for in vain, if it ever was. */
  readonly missedAt: number | undefined;
}

function keyName({ root, path }: RegistryKey): string {
  const [rootName] = Object.entries(REGISTRY_ROOTS).find(([, value]) => value === root) ?? [];
  return [rootName, ...path.split("\\")].filter(Boolean).join("\\");
}

export class Sightings {
  readonly #found = new Map<string, Sighting>();
  readonly #missed = new Map<string, number>();
  readonly #written = new Set<string>();

  constructor(private readonly now: () => number) {}

  get all(): Sighting[] {
    return [...this.#found.values()];
  }

  watchFiles(files: Files): Files {
    const writes = (path: string): void => {
      for (let folder = path; this.#write(folder);) folder = win32.dirname(folder);
    };
    return overriding(files, {
      attributes: async (file) => {
        const attributes = await files.attributes(file);
        this.#see(
          file,
          attributes === undefined ? undefined : { file, text: attributes & FILE_ATTRIBUTE_DIRECTORY ? null : "" },
        );
        return attributes;
      },
      read: async (file) => {
        const bytes = await files.read(file);
        this.#see(
          file,
          { file, text: bytes.length > LARGEST_TEXT || bytes.includes(0) ? "" : decode(bytes).text },
          true,
        );
        return bytes;
      },
      write: (file, bytes) => (this.#write(file), files.write(file, bytes)),
      makeDirectory: (folder) => (writes(folder), files.makeDirectory(folder)),
      copy: async (from, to) => {
        await files.copy(from, to);
        this.#see(from, { file: from, text: "" });
        this.#write(to);
      },
      rename: async (from, to) => {
        await files.rename(from, to);
        this.#see(from, { file: from, text: "" });
        this.#write(to);
      },
    });
  }

  watchRegistry(registry: Registry): Registry {
    return overriding(registry, {
      hasKey: (key) => {
        const exists = registry.hasKey(key);
        this.#see(keyName(key), exists ? { key: keyName(key), values: {} } : undefined);
        return exists;
      },
      getValue: (key, name) => {
        const value = registry.getValue(key, name);
        const values = { [name]: typeof value === "object" ? "" : (value ?? "") };
        this.#see(`${keyName(key)}\0${name}`, value === undefined ? undefined : { key: keyName(key), values });
        return value;
      },
      createKey: (key) => {
        this.#write(keyName(key));
        registry.createKey(key);
      },
      setValue: (key, name, value) => {
        this.#write(`${keyName(key)}\0${name}`);
        registry.setValue(key, name, value);
      },
    });
  }

  /** Says whether that is news. */
  #write(name: string): boolean {
    return !this.#written.has(name.toLowerCase()) && Boolean(this.#written.add(name.toLowerCase()));
  }

  /** `isFuller` replaces what was known of it, and keeps the time. */
  #see(name: string, thing: Thing | undefined, isFuller = false): void {
    const id = name.toLowerCase();
    const known = this.#found.get(id);
    if (this.#written.has(id)) return;
    if (thing === undefined) this.#missed.set(id, this.now());
    else if (known === undefined) this.#found.set(id, { thing, at: this.now(), missedAt: this.#missed.get(id) });
    else if (isFuller) this.#found.set(id, { ...known, thing });
  }
}
