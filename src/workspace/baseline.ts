// Hides the findings that a baseline lists. A run may check only some files, as a hook does, and so says nothing of the rest.
import { existsSync } from "node:fs";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { isCheckable } from "../lint/file-names";
import type { CheckedFile } from "../lint/finding";
import { baselineMessages as messages } from "../messages/baseline";
import { fileReasons } from "../messages/files";
import type { Message } from "../messages/message";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import {
  formatBaseline,
  knownFindingOf,
  packageOf,
  parseBaseline,
  type KnownFile,
  type KnownFiles,
} from "./baseline-file";
import { compare, movedIdentity, pairMoved } from "./baseline-matching";
import { quietly, writing } from "./file-errors";
import { foldersFromRepository, readBytes, readText, realPath, shownPath, spelledAsOnDisk } from "./file-system";
import type { SettingsRequest } from "./settings";
import { isUsersFile } from "./user-files";
import { walk } from "./walk";
import { rewriteFile, writeOutput } from "./write-file";

export type Findings = Pick<CheckedFile, "path" | "source" | "findings">;

/** What a run has looked at, and so may call stale. */
export interface Coverage {
  /** Files of which only a part was checked. */
  readonly partial: ReadonlySet<string>;
  /** Whether a file at this path would have been checked, or else is excluded by settings. */
  searched(absolutePath: string): boolean;
  isExcluded(absolutePath: string): boolean;
}

export interface BaselineOutcome {
  /** How many findings were hidden. */
  readonly hidden: number;
  /** How many entries no longer match a finding. */
  readonly stale: number;
  /** Says those two numbers, or what an update did. */
  readonly notes: readonly Message[];
}

const LARGEST_BASELINE = CHECKER_LIMITS.fileBytes * 8;
const MOST_NAMED_FILES = 5;
const NOTHING: KnownFile = { package: "", findings: [] };

function sizeOf(files: KnownFiles): number {
  return [...files.values()].reduce((sum, { findings }) => sum + findings.length, 0);
}

interface Pairing<File> {
  readonly file: File;
  readonly key: string;
  readonly present: KnownFile;
  /** Its path in the baseline, which is another if it has moved. */
  readonly recordedAs: string | undefined;
}

export class Baseline {
  readonly #name: string;
  readonly #folder: string;
  readonly #bytes: Uint8Array | undefined;
  readonly #recorded: KnownFiles;

  /** Throws a UserError if the file has a mistake, or is missing and is not about to be made. */
  constructor(
    private readonly file: string,
    private readonly request: SettingsRequest,
    private readonly updating = false,
  ) {
    const name = shownPath(request.cwd, file);
    const other = request.substitute?.(file);
    const exists = other === undefined ? existsSync(file) : other !== null;
    if (!exists && !updating && other === undefined) throw new UserError(messages.missing({ path: name }));
    [this.#name, this.#folder] = [name, path.dirname(file)];
    this.#bytes = exists ? (other ?? readBytes(file, name, LARGEST_BASELINE)) : undefined;
    this.#recorded = this.#bytes?.length ? parseBaseline({ name, text: decode(this.#bytes).text }) : new Map();
    if (updating && isUsersFile(file)) {
      writing(name, () => {
        throw new UserError(fileReasons.usersFile());
      });
    }
  }

  /** The file without its known findings, for an editor. */
  hide<File extends Findings>(file: File): File {
    return this.apply([file], { partial: new Set(), searched: () => false, isExcluded: () => false }).files[0] ?? file;
  }

  /** Gives the files without their known findings. An update first records them all. */
  apply<File extends Findings>(files: readonly File[], coverage: Coverage): BaselineOutcome & { files: File[] } {
    const pairings = this.#pair(files);
    const stale = this.#abandoned(pairings, coverage);
    const next = new Map([...this.#recorded].filter(([key]) => !stale.has(key)));
    let [hidden, added] = [0, 0];

    const shown = pairings.map(({ file, key, present, recordedAs }) => {
      const recorded = (recordedAs === undefined ? undefined : this.#recorded.get(recordedAs)) ?? NOTHING;
      const { isKnown, stale: unmatched } = compare(present.findings, recorded.findings);
      const sought = ({ rule }: { rule: string }): boolean =>
        !coverage.partial.has(file.path) && this.request.levels?.[rule] !== "off";
      if (unmatched.some(sought)) stale.set(key, { ...recorded, findings: unmatched.filter(sought) });
      next.delete(recordedAs ?? key);
      next.set(key, { ...present, findings: [...present.findings, ...unmatched.filter((known) => !sought(known))] });

      const fresh = file.findings.filter((_, index) => !isKnown[index]);
      [hidden, added] = [hidden + file.findings.length - fresh.length, added + fresh.length];
      return { ...file, findings: this.updating ? [] : fresh };
    });

    if (!this.updating) return { files: shown, hidden, stale: sizeOf(stale), notes: this.#notes(hidden, stale) };
    this.#write(next);
    const updated = messages.updated({ path: this.#name, count: sizeOf(next), added, removed: sizeOf(stale) });
    return { files: shown, hidden: hidden + added, stale: 0, notes: [updated] };
  }

  /** The same from any working folder, also one that was reached through a link. */
  #keyOf(file: string): string {
    const key = shownPath(this.#folder, file);
    return (key.startsWith("../") ? shownPath(realPath(this.#folder), realPath(file)) : key).normalize();
  }

  #pathOf(key: string): string {
    return spelledAsOnDisk(path.resolve(this.#folder, key));
  }

  #pair<File extends Findings>(files: readonly File[]): Pairing<File>[] {
    const described = files.map((file) => {
      const findings = file.findings.map((finding) => knownFindingOf(file.source, finding));
      return { file, key: this.#keyOf(file.path), findings };
    });
    const keys = new Set(described.map(({ key }) => key));
    const arrived = described.filter(({ key }) => !this.#recorded.has(key));
    const gone =
      arrived.length === 0
        ? new Map()
        : this.#gone(
            keys,
            arrived.map(({ file }) => file.path),
          );
    const describe = ({ file, findings }: (typeof described)[number]): KnownFile => {
      // Left alone, the text of a sound script that came from the cache is never decoded.
      const needed = this.updating || findings.length + gone.size > 0;
      return { package: needed ? packageOf(file.source.text) : "", findings };
    };
    const moved = pairMoved(new Map(arrived.map((entry) => [entry.key, describe(entry)])), gone);
    return described.map((entry) => {
      const { file, key } = entry;
      return { file, key, present: describe(entry), recordedAs: this.#recorded.has(key) ? key : moved.get(key) };
    });
  }

  /** A path that differs only in letter case, on Windows, or by a link, leads to a file that has arrived. */
  #gone(checked: ReadonlySet<string>, arrived: readonly string[]): KnownFiles {
    const unchecked = [...this.#recorded].filter(([key]) => !checked.has(key));
    const real = new Set(unchecked.length === 0 ? [] : arrived.map(realPath));
    return new Map(
      unchecked.filter(([key]) => {
        const file = this.#pathOf(key);
        return !existsSync(file) || real.has(realPath(file));
      }),
    );
  }

  /** The recorded files that the run would have checked, and that are now deleted or excluded. */
  #abandoned(pairings: readonly Pairing<Findings>[], coverage: Coverage): Map<string, KnownFile> {
    const paired = new Set(pairings.map(({ recordedAs }) => recordedAs));
    let elsewhere: ReadonlySet<string> | undefined;
    return new Map(
      [...this.#recorded].filter(([key, known]) => {
        const file = paired.has(key) ? undefined : this.#pathOf(key);
        if (file === undefined || !coverage.searched(file)) return false;
        if (existsSync(file)) return coverage.isExcluded(file);
        elsewhere ??= this.#unseenFiles(new Set(pairings.map((pairing) => pairing.key)));
        return !elsewhere.has(movedIdentity(key, known.package));
      }),
    );
  }

  /** The files in neither this run nor the baseline: a missing one may have moved there. */
  #unseenFiles(checked: ReadonlySet<string>): Set<string> {
    const identities = new Set<string>();
    walk(foldersFromRepository(this.#folder)?.[0] ?? this.#folder, {
      enters: () => true,
      wants: (file) => isCheckable(file) && !checked.has(this.#keyOf(file)) && !this.#recorded.has(this.#keyOf(file)),
      found: (file) => identities.add(movedIdentity(file, packageOf(quietly(() => readText(file)) ?? ""))),
      unreadable: () => undefined,
    });
    return identities;
  }

  #notes(hidden: number, stale: KnownFiles): Message[] {
    const names = [...stale.keys()].slice(0, MOST_NAMED_FILES);
    const files = [
      ...names.map((key) => shownPath(this.request.cwd, path.resolve(this.#folder, key))),
      ...(stale.size > names.length ? [messages.moreFiles({ count: stale.size - names.length })] : []),
    ];
    return [
      ...(hidden > 0 ? [messages.hidden({ path: this.#name, count: hidden })] : []),
      ...(stale.size > 0 ? [messages.stale({ path: this.#name, count: sizeOf(stale), files })] : []),
    ];
  }

  /** A file that would hold the same is left as it is, and one that git has checked out with CRLF keeps that. */
  #write(files: KnownFiles): void {
    const [before, text] = [this.#bytes, formatBaseline(files)];
    if (before === undefined) writeOutput(this.file, [text], this.#name);
    else if (before.length === 0 || text !== formatBaseline(this.#recorded)) {
      const after = Buffer.from(before.includes(0x0d) ? text.replaceAll("\n", "\r\n") : text);
      writing(this.#name, () => {
        rewriteFile(this.file, before, after);
      });
    }
  }
}
