import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after } from "node:test";
import { cliEnvironment, ROOT } from "../support/cli";

export interface Place {
  cwd: string;
  env?: Record<string, string>;
}

/** What `npm run` and git hooks tell their children is about this checkout, and must not reach another. */
const INHERITED = /^(npm_(package|lifecycle|command|config_(local_prefix|prefix|global_prefix))|GIT_(DIR|INDEX|WORK))/i;
const AUTHOR = {
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** A tool that is missing throws. */
export function attempt([program, ...args]: string[], { cwd, env }: Place) {
  const inherited = Object.entries(cliEnvironment()).filter(([name]) => !INHERITED.test(name));
  const options = { cwd, env: { ...Object.fromEntries(inherited), ...AUTHOR, ...env }, timeout: 600_000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, encoding: "utf8" });
  if (error) throw error;
  return { status, stdout, output: stdout + stderr };
}

export function succeed(command: string[], place: Place): string {
  const { status, stdout, output } = attempt(command, place);
  if (status !== 0) throw new Error(`${command.join(" ")} exited with ${status}:\n${output}`);
  return stdout;
}

/** A temporary folder that lasts until all the tests of a file have run. */
export function sharedFolder(): string {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "aitlint-")));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * A folder in .cache/ that holds these npm packages, each given as NAME@VERSION. They are too heavy for
 * devDependencies, which every user of the pre-commit hooks downloads.
 */
export function installedTools(name: string, packages: string[]): string {
  const cwd = path.join(ROOT, ".cache", name);
  const stamp = path.join(cwd, "installed");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === packages.join()) return cwd;
  mkdirSync(cwd, { recursive: true });
  writeFileSync(path.join(cwd, "package.json"), "{}");
  succeed(["npm", "install", "--ignore-scripts", ...packages], { cwd });
  writeFileSync(stamp, packages.join());
  return cwd;
}

/** Copies what a commit of the working tree would hold, with dist/ as it was last bundled. */
export function copyWorkingTree(target: string) {
  const listed = succeed(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT }).split(
    "\0",
  );
  for (const name of [...listed.filter((file) => file && existsSync(path.join(ROOT, file))), "dist"])
    cpSync(path.join(ROOT, name), path.join(target, name), { recursive: true });
}

/** A git repository of the working tree, tagged v0.1.0, as users would fetch it. */
export function releasedRepository(): string {
  const cwd = sharedFolder();
  copyWorkingTree(cwd);
  for (const args of [
    ["init", "--quiet"],
    ["add", "--all"],
    ["commit", "--quiet", "--message", "Release"],
    ["tag", "v0.1.0"],
  ])
    succeed(["git", ...args], { cwd });
  return cwd;
}
