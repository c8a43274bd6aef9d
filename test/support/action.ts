// Runs a bundled action as GitHub's runner does, and reads its output as the runner would.
import { fork, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { parse } from "yaml";

const ROOT = path.resolve(__dirname, "../..");
export const TOKEN = "ghs_onlyForTests0123456789";

export interface Manifest {
  inputs: Record<string, { description: string; default?: string; required?: boolean }>;
  outputs: Record<string, { description: string }>;
  runs: { using: string; main: string };
}

export interface Command {
  name: string;
  properties: Record<string, string>;
  message: string;
}

export interface ActionOptions {
  workspace: string;
  /** From the repository's root. */
  manifest?: string;
  inputs?: Record<string, string>;
  /** Leaves out the manifest's defaults, as when someone starts the bundle by hand. */
  withoutDefaults?: boolean;
  event?: { name: string; payload: object };
  env?: Record<string, string | undefined>;
  /** Starts a process for this run alone, which really waits. By default runs share one, and `pauses` tells of the waiting. */
  ownProcess?: boolean;
}

interface Job {
  bundle: string;
  cwd: string;
  env: NodeJS.ProcessEnv;
}

interface Ending {
  status: number | null;
  stdout: string;
  stderr: string;
  /** In milliseconds. */
  pauses: number[];
}

async function inOwnProcess({ bundle, cwd, env }: Job): Promise<Ending> {
  const child = spawn(process.execPath, [bundle], { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, stdout, stderr, pauses: [] };
}

let host: ChildProcess | undefined;

/** One job at a time. An idle host does not keep the tests' process alive, and ends with it. */
function inSharedProcess(job: Job): Promise<Ending> {
  const child = (host ??= fork(path.join(__dirname, "action-host.cjs"), {
    execArgv: [],
    env: job.env,
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  }));
  child.ref();
  child.channel?.ref();
  return new Promise((resolve, reject) => {
    const died = (status: number | null) => {
      host = undefined;
      reject(new Error(`The action ended its process with ${status}.`));
    };
    child.once("exit", died).once("message", (ending: Ending) => {
      child.off("exit", died).unref();
      child.channel?.unref();
      resolve(ending);
    });
    child.send(job);
  });
}

export function readManifest(file = "action.yml"): Manifest {
  return parse(readFileSync(path.join(ROOT, file), "utf8"));
}

const unescapeData = (data: string) => data.replace(/%(0D|0A|25)/g, decodeURIComponent);
const unescapeProperty = (data: string) => data.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);

/** Every line that a runner would take for a command, in either of its two forms. */
export function commandsIn(output: string): Command[] {
  return output.split(/\r\n|\r|\n/).flatMap((line) => {
    const match = /^[\s\x85]*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)$/s.exec(line);
    if (!match) return [];
    const pairs = [...(match[2] ?? "").matchAll(/([^=,]+)=([^,]*)/g)];
    const properties = Object.fromEntries(pairs.map(([, key, value]) => [key, unescapeProperty(value)]));
    return { name: match[1], properties, message: unescapeData(match[3]) };
  });
}

function outputsIn(file: string): Record<string, string> {
  const entries = [...file.matchAll(/^(.+?)<<(.+?)\r?\n([^]*?)\r?\n\2$/gm)];
  return Object.fromEntries(entries.map(([, name, , value]) => [name, value]));
}

function inputVariables(manifest: Manifest, { inputs = {}, withoutDefaults }: ActionOptions) {
  const unknown = Object.keys(inputs).filter((name) => !(name in manifest.inputs));
  if (unknown.length > 0) throw new Error(`The manifest has no input ${unknown.join(", ")}.`);
  const defaults = Object.entries(withoutDefaults ? {} : manifest.inputs).map(([name, input]) => [
    name,
    String(input.default ?? "").replace("${{ github.token }}", TOKEN),
  ]);
  const given = [...defaults, ...Object.entries(inputs)];
  return Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]));
}

export async function runAction(options: ActionOptions) {
  const { workspace, manifest: manifestFile = "action.yml", event = { name: "push", payload: {} } } = options;
  const manifest = readManifest(manifestFile);
  const temp = mkdtempSync(path.join(tmpdir(), "aitlint-step-"));
  const fileWith = (name: string, content: string) => {
    writeFileSync(path.join(temp, name), content);
    return path.join(temp, name);
  };
  try {
    // The tests may themselves run in a workflow, whose variables must not leak in.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(GITHUB_|INPUT_|RUNNER_|NODE_TEST|NODE_EXTRA_CA|AITLINT_LANG)|_proxy$/i.test(name),
    );
    const env = {
      ...Object.fromEntries(inherited),
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: "acme/scripts",
      GITHUB_REF: "refs/heads/main",
      GITHUB_SHA: "a".repeat(40),
      // No server can listen on port 0, so a test that starts none reaches none.
      GITHUB_API_URL: "http://127.0.0.1:0",
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: fileWith("event.json", JSON.stringify(event.payload)),
      GITHUB_OUTPUT: fileWith("output", ""),
      GITHUB_STEP_SUMMARY: fileWith("summary", ""),
      RUNNER_TEMP: temp,
      ...inputVariables(manifest, options),
      ...options.env,
    };
    const bundle = path.resolve(ROOT, path.dirname(manifestFile), manifest.runs.main);
    // Only the checker's action is known to leave nothing behind in a process.
    const shares = manifestFile === "action.yml" && !options.ownProcess;
    const ending = await (shares ? inSharedProcess : inOwnProcess)({ bundle, cwd: workspace, env });
    const commands = commandsIn(`${ending.stdout}\n${ending.stderr}`);
    return {
      ...ending,
      commands,
      annotations: commands.filter(({ name }) => ["error", "warning", "notice"].includes(name)),
      outputs: outputsIn(readFileSync(path.join(temp, "output"), "utf8")),
      summary: readFileSync(path.join(temp, "summary"), "utf8"),
    };
  } finally {
    rmSync(temp, { recursive: true, force: true });
  }
}
