import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { hostMessages } from "../../../messages/hosts";
import { sentences, type Message } from "../../../messages/message";
import { UserError } from "../../../source/user-error";

export const KOFFI_VERSION = "3.3.4";

/** The part of koffi that we use. Its own types would make every contributor and hook user download it. */
export interface Koffi {
  load(library: string): {
    func(name: string, result: unknown, parameters: unknown[]): (...args: unknown[]) => unknown;
  };
  proto(result: string, parameters: string[]): unknown;
  pointer(type: unknown): unknown;
}

function packageRoot(): string {
  let folder = __dirname;
  while (!existsSync(path.join(folder, "package.json")) && folder !== path.dirname(folder))
    folder = path.dirname(folder);
  return folder;
}

const KOFFI = `koffi@${KOFFI_VERSION}`;

interface Manifest {
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  /** What npx was asked for, in the manifest that it writes. */
  readonly _npx?: { readonly packages?: readonly string[] };
}

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
  } catch {
    return undefined;
  }
}

export interface KoffiSetUp {
  /** Where koffi may be. Not Node's own search, which climbs into whatever repository holds a clone of aitlint. */
  readonly folders: readonly string[];
  /** The one step that puts it there. */
  readonly step: Message;
}

/** `root` is the folder of aitlint's package.json, which shows how aitlint was installed. */
export function koffiSetUp(root: string): KoffiSetUp {
  const koffiIn = (folder: string): string => path.join(folder, "node_modules", "koffi");
  const install = (options: string): Message =>
    hostMessages.installKoffi({ command: `npm install ${options} ${KOFFI}` });
  const owner = path.resolve(root, "../..");
  if (path.basename(path.dirname(root)) !== "node_modules" || owner.split(path.sep).includes("node_modules")) {
    // A clone, or a package inside another. In its own folder, npm would install all the tools of aitlint's developers too.
    const prefix = path.join(root, ".cache", "koffi");
    const beside = path.basename(path.dirname(root)) === "node_modules" ? [koffiIn(owner)] : [];
    return { folders: [koffiIn(prefix), koffiIn(root), ...beside], step: install(`--prefix "${prefix}"`) };
  }
  const folders = [koffiIn(owner), koffiIn(root)];
  const manifest = manifestIn(owner);
  if (manifest === undefined) return { folders, step: install("--global") };
  if (path.basename(path.dirname(owner)) !== "_npx") {
    return { folders, step: install(`--prefix "${owner}" --save-dev --save-exact`) };
  }
  const asked = manifest._npx?.packages?.find((name) => !name.startsWith("koffi@"));
  const saved = manifest.dependencies?.aitlint ?? "latest";
  const source = saved.startsWith("file:")
    ? path.resolve(owner, saved.slice("file:".length))
    : (asked ?? `aitlint@${saved}`);
  return {
    folders,
    step: hostMessages.startWithKoffi({ command: `npx --package ${KOFFI} --package "${source}" aitlint` }),
  };
}

/** `chosen` is the folder of the koffi package, for one that is not installed beside aitlint. */
export function loadKoffi(chosen: string | undefined): { koffi: Koffi; folder: string } {
  const { folders, step } = chosen
    ? { folders: [path.resolve(chosen)], step: hostMessages.koffiChosen() }
    : koffiSetUp(packageRoot());
  const present = folders.flatMap((folder) => {
    const found = manifestIn(folder)?.version;
    return found === undefined ? [] : { folder, found };
  });
  const version = KOFFI_VERSION;
  const { folder } = present.find(({ found }) => found === version) ?? {};
  if (folder === undefined) {
    const [other] = present;
    const fault = other
      ? hostMessages.koffiOtherVersion({ ...other, version })
      : hostMessages.koffiMissing({ folders, version });
    throw new UserError(sentences(fault, step));
  }
  try {
    return { koffi: createRequire(__filename)(folder) as Koffi, folder };
  } catch (error) {
    throw new UserError(
      sentences(hostMessages.koffiUnloadable({ folder, fault: String(error).replace(/\n.*/s, "") }), step),
    );
  }
}
