import { spawnSync } from "node:child_process";
import path from "node:path";
import { ESLint, type Linter } from "eslint";
import { cliEnvironment, ROOT } from "../support/cli";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the bundle, as a CommonJS user loads it
export const ait: typeof import("../../src/eslint/plugin") = require("aitlint/eslint");

export function eslintIn(cwd: string, rules: Linter.RulesRecord = {}, options: ESLint.Options = {}) {
  return new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [{ ...ait.configs.recommended }, { rules }],
    ...options,
  });
}

/** Runs ESLint's own command. */
export function eslintCommand(cwd: string, args: string[], input: string | Uint8Array = "") {
  const command = [path.join(ROOT, "node_modules/eslint/bin/eslint.js"), "--format", "json", ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd,
    input,
    env: cliEnvironment(),
    encoding: "utf8",
  });
  if (status === 2) throw new Error(stderr);
  return JSON.parse(stdout) as ESLint.LintResult[];
}

export function brief(results: ESLint.LintResult[]): string[] {
  return results.flatMap(({ messages }) =>
    messages.map(({ ruleId, severity, message }) => `${severity} ${ruleId ?? message}`),
  );
}
