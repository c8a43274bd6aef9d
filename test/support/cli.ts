import { spawnSync } from "node:child_process";
import path from "node:path";

export const ROOT = path.resolve(__dirname, "../..");
export const CLI = path.join(ROOT, "dist/cli.js");

export interface CliOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** Options for Node itself. */
  node?: string[];
}

/** The tests give the same results inside a workflow as outside, and on a Japanese machine. */
export function cliEnvironment(extra: Record<string, string> = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|NO_COLOR$|NODE_TEST|AITLINT_|LANG|LC_)/.test(name),
  );
  return { ...Object.fromEntries(inherited), LANG: "C.UTF-8", ...extra };
}

/** Runs the bundled CLI to its end. */
export function cli(args: string[], { cwd = ROOT, input = "", env, node = [] }: CliOptions = {}) {
  const options = { cwd, input, env: cliEnvironment(env), maxBuffer: 2 ** 28, timeout: 120_000 };
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [...node, CLI, ...args], options);
  // EPIPE means only that the CLI did not read all of its input.
  if (error && status === null) throw error;
  return { status, stdout: stdout.toString(), stderr: stderr.toString(), stdoutBytes: stdout };
}
