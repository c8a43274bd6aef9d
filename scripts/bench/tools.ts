import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const OXLINT_VERSION = "1.98.0";

/** How to start one of the programs that are compared: arguments for Node, to which the path to check is added. */
export interface Tool {
  readonly name: string;
  readonly language: "ait" | "javascript";
  readonly arguments: readonly string[];
}

export const aitlint: Tool = { name: "aitlint", language: "ait", arguments: [path.resolve("dist/cli.js")] };

export const cachedAitlint: Tool = {
  ...aitlint,
  name: "aitlint --cache",
  arguments: [...aitlint.arguments, "--cache"],
};

/** NODE_EXTRA_CA_CERTS slows every start of Node by the same time, which would flatter our ratios. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function emptyNode(folder: string): Tool {
  const file = path.join(folder, "empty.js");
  writeFileSync(file, "");
  return { name: "empty Node", language: "ait", arguments: [file] };
}

export function eslint(folder: string): Tool {
  const config = path.join(folder, "eslint.config.cjs");
  writeFileSync(
    config,
    `module.exports = [require(${JSON.stringify(require.resolve("@eslint/js"))}).configs.recommended];`,
  );
  return {
    name: "ESLint",
    language: "javascript",
    arguments: [path.resolve("node_modules/eslint/bin/eslint.js"), "--config", config],
  };
}

/** Kept out of devDependencies, which users of the pre-commit hook would have to download. */
export function oxlint(): Tool {
  const folder = path.resolve(`.cache/oxlint-${OXLINT_VERSION}`);
  const program = path.join(folder, "node_modules/oxlint/bin/oxlint");
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, "package.json"), JSON.stringify({ dependencies: { oxlint: OXLINT_VERSION } }));
    spawnSync("npm install --silent", { cwd: folder, shell: true, stdio: "inherit" });
  }
  return { name: "oxlint", language: "javascript", arguments: [program] };
}

/** Runs a tool once, and gives its wall-clock time in seconds. A wrong exit code would mean that we timed a failure. */
export function timeRun(
  tool: Tool,
  folder: string,
  target: string,
  exitCode: number,
  nodeOptions: readonly string[] = [],
): number {
  const start = performance.now();
  const run = spawnSync(process.execPath, [...nodeOptions, ...tool.arguments, target], {
    cwd: folder,
    env: { ...ENVIRONMENT, XDG_CACHE_HOME: folder, LOCALAPPDATA: folder },
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== exitCode)
    throw new Error(`${tool.name} exited with ${run.status ?? "a signal"}:\n${run.stderr}${run.stdout.slice(0, 2000)}`);
  return seconds;
}

export function peakMegabytes(tool: Tool, folder: string, target: string): number {
  const [probe, result] = [path.join(folder, "memory.cjs"), path.join(folder, "memory.txt")];
  writeFileSync(
    probe,
    `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS)));`,
  );
  timeRun(tool, folder, target, 0, ["--require", probe]);
  return Number(readFileSync(result, "utf8")) / 1024;
}
