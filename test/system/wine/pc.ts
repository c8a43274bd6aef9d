// The one Wine prefix that all these tests share, since making one is slow, and the ways to run aitlint in it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Wine } from "./wine";

export const wine = new Wine();
export const INSTALLERS = "test/system/wine/installers";
export const inPackage = (name) => path.join(wine.driveC, "Package Files", name);
export const onDriveC = (windowsPath) => path.join(wine.driveC, ...windowsPath.split("\\").slice(1));

export function start(text, options = [], environment = {}) {
  writeFileSync(inPackage("a.ais"), text);
  writeFileSync(inPackage("report.json"), "");
  const args = ["run", "Package Files\\a.ais", "--report", "C:\\Package Files\\report.json", ...options];
  return wine.node("dist/cli.js", args, environment);
}

export async function finish({ finished }) {
  const result = await finished;
  const report = readFileSync(inPackage("report.json"), "utf8");
  assert.notEqual(report, "", result.stderr);
  return { ...result, report: JSON.parse(report) };
}

export const run = async (text, timeout = "120") => (await finish(start(text, ["--timeout", timeout]))).report;

export async function registryValue(key, name) {
  const { stdout } = await wine.run(["reg", "query", key, "/v", name]);
  return /REG_SZ\s+(.*?)\r?$/m.exec(stdout)?.[1];
}
