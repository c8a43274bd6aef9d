import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Inputs } from "./inputs";
import { temporaryFolder } from "./step";

/** Returns the absolute path. By default each step has a folder of its own, outside the checkout. */
export function writeSarifFile(sarif: string, { settings: { cwd }, sarifFile }: Inputs): string {
  const file =
    sarifFile === undefined ? path.resolve(temporaryFolder(), "aitlint.sarif") : path.resolve(cwd, sarifFile);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, sarif);
  return file;
}
