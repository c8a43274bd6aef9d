import { writeFileSync } from "node:fs";
import path from "node:path";
import { fileReasons } from "../messages/files";
import { UserError } from "../source/user-error";
import { realPath } from "../workspace/file-system";
import { makeFolder } from "../workspace/make-folder";
import { isUsersFile } from "../workspace/user-files";
import type { Inputs } from "./inputs";
import { temporaryFolder } from "./step";

/** Returns the absolute path. By default each step has a folder of its own, outside the checkout. */
export function writeSarifFile(sarif: string, { settings: { cwd }, sarifFile }: Inputs): string {
  const file =
    sarifFile === undefined ? path.resolve(temporaryFolder(), "aitlint.sarif") : path.resolve(cwd, sarifFile);
  if (isUsersFile(file) || isUsersFile(realPath(file))) throw new UserError(fileReasons.usersFile());
  makeFolder(path.dirname(file));
  writeFileSync(file, sarif);
  return file;
}
