import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import type { TestContext } from "node:test";
import { ROOT } from "./cli";
import { scratch, type Files } from "./scratch";

/** A scratch project in which "aitlint" resolves to this checkout, through its `exports`. */
export function linkedProject(t: TestContext, files: Files): string {
  const folder = scratch(t, files);
  mkdirSync(path.join(folder, "node_modules"));
  symlinkSync(ROOT, path.join(folder, "node_modules/aitlint"), "junction");
  return folder;
}
