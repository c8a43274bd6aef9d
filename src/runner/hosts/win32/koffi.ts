import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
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

/** Not Node's own search, which climbs into whatever repository holds a clone of aitlint. */
function candidates(): string[] {
  const root = packageRoot();
  const installed = path.basename(path.dirname(root)) === "node_modules";
  return [path.join(root, "node_modules", "koffi"), ...(installed ? [path.join(root, "..", "koffi")] : [])];
}

function versionIn(folder: string): string | undefined {
  try {
    return (JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as { version?: string }).version;
  } catch {
    return undefined;
  }
}

/** `chosen` is the folder of the koffi package, for one that is not installed beside aitlint. */
export function loadKoffi(chosen: string | undefined): Koffi {
  const folders = chosen ? [path.resolve(chosen)] : candidates();
  const folder = folders.find((candidate) => versionIn(candidate) === KOFFI_VERSION);
  const remedy =
    `Install it where aitlint is installed (npm install --global koffi@${KOFFI_VERSION} for a global aitlint), ` +
    "or set AITLINT_KOFFI to its folder.";
  if (folder === undefined) {
    const found = folders.map((candidate) => `${candidate} has ${versionIn(candidate) ?? "none"}`).join(", and ");
    throw new UserError(`A run needs version ${KOFFI_VERSION} of the npm package koffi, but ${found}. ${remedy}`);
  }
  try {
    return createRequire(__filename)(folder) as Koffi;
  } catch (error) {
    throw new UserError(`Cannot load koffi from ${folder}: ${String(error).replace(/\n.*/s, "")} ${remedy}`);
  }
}
