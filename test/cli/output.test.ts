import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { cli, CLI, cliEnvironment } from "../support/cli";
import { scratch } from "../support/scratch";
import { script, SOUND, WITH_ERROR } from "../support/scripts";

const MANY = 5000;
const AS_TERMINAL = `process.stdout.isTTY = process.stderr.isTTY = true;
  require("node:fs").Stats.prototype.isCharacterDevice = () => true;`;

function startNoisy(t: TestContext, ...args: string[]) {
  const cwd = scratch(t, { "a.ais": script(Array(MANY).fill("AIT_Sleep(5);")) });
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: cliEnvironment() });
  return { stdout: child.stdout, ended: Promise.all([once(child, "exit"), text(child.stderr)]) };
}

test("a large report reaches a slow reader whole", async (t) => {
  const { stdout, ended } = startNoisy(t, "--format", "json");
  await once(stdout, "readable");
  await setTimeout(200);
  assert.equal(JSON.parse(await text(stdout)).findings.length, MANY);
  assert.deepEqual(await ended, [[1, null], ""]);
});

test("a reader that leaves early causes no crash, and the exit code stands", async (t) => {
  const { stdout, ended } = startNoisy(t);
  await once(stdout, "readable");
  stdout.destroy();
  assert.deepEqual(await ended, [[1, null], ""]);
});

test("colour is for terminals, and NO_COLOR turns it off", (t) => {
  const cwd = scratch(t, { "a.ais": WITH_ERROR, "terminal.js": AS_TERMINAL });
  const onTerminal = (env = {}) =>
    cli([], { cwd, node: ["-r", "./terminal.js"], env: { TERM: "xterm", ...env } }).stdout;
  const [piped, coloured] = [cli([], { cwd }).stdout, onTerminal()];
  assert.ok(coloured.includes("\x1b[31merror:"));
  assert.equal(stripVTControlCharacters(coloured), piped);
  assert.deepEqual([onTerminal({ NO_COLOR: "1" }), onTerminal({ TERM: "dumb" })], [piped, piped]);
});

test("progress shows only on a terminal and in a long run, and is wiped", (t) => {
  const cwd = scratch(t, {
    "a.ais": SOUND,
    "b.ais": SOUND,
    "terminal.js": AS_TERMINAL,
    "slow.js": "let now = 0; Date.now = () => (now += 600);",
    "quick.js": "Date.now = () => 0;",
  });
  const stderr = (...preloads: string[]) =>
    cli([], { cwd, env: { TERM: "xterm" }, node: preloads.flatMap((name) => ["-r", `./${name}.js`]) }).stderr;
  assert.equal(stderr("terminal", "slow"), "\r\x1b[KChecking file 2 of 2\r\x1b[K");
  assert.deepEqual([stderr("terminal", "quick"), stderr("slow")], ["", ""]);
});

test("in a workflow, no script or file name becomes a command", (t) => {
  const body = ["/*", "::error::a", "*/ AIT_Sleep(5); // ##[error]b"];
  const cwd = scratch(t, { "##[group]a.ais": script(body) });
  const env = { GITHUB_ACTIONS: "true" };
  const outputs = [[], ["--diff"], ["--format", "json"], ["--format", "sarif"], ["##[error]gone.ais"]].map((args) =>
    cli(args, { cwd, env }),
  );
  outputs.push(cli(["--stdin-filename", "::error::a.ais"], { cwd, env, input: WITH_ERROR }));
  for (const { stdout, stderr } of outputs) {
    assert.match(stdout + stderr, /error/);
    assert.doesNotMatch(`${stdout}\n${stderr}`, /^\s*::|##\[/m);
  }
  assert.equal(JSON.parse(outputs[2].stdout).findings[0].path, "##[group]a.ais");
});
