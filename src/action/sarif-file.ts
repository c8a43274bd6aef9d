import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Inputs } from "./inputs";

/** Returns the absolute path. By default each step has a folder of its own, outside the checkout. */
export function writeSarifFile(sarif: string, { cwd, sarifFile }: Inputs): string {
  const file =
    sarifFile === undefined
      ? path.resolve(mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), "aitlint-")), "aitlint.sarif")
      : path.resolve(cwd, sarifFile);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, sarif);
  return file;
}
