import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import schema from "../../schemas/scenario.schema.json";
import { CONTROL_TYPES } from "../../src/runner/hosts/host";
import { readManifest } from "../support/action";
import { cli, ROOT } from "../support/cli";
import { fencedBlocks, namesUnder, readPage } from "../support/markdown";
import { expectSteps, script, simulate } from "./scripts";

const cwd = path.join(ROOT, "examples/scenarios");

const keysOf = (object) =>
  Object.keys(object)
    .filter((key) => key !== "$schema")
    .sort();

test("the simulation page shows real files and real output", () => {
  const blocks = fencedBlocks("docs/simulation.md");
  assert.deepEqual(
    blocks.map(({ language }) => language),
    ["json", "console", "console", "json"],
  );
  assert.equal(blocks[0].code, readPage("examples/scenarios/disk-full.scenario.json"));
  for (const { code } of blocks.slice(1, 3)) {
    const [, command, output] = /^\$ aitlint (.*)\n([^]*)/.exec(code);
    assert.equal(cli(command.replaceAll('"', "").split(" "), { cwd }).stdout, output);
  }
});

test("a script finds the file and the registry value that the simulation page describes", () =>
  expectSteps(
    (text) => simulate(text, JSON.parse(fencedBlocks("docs/simulation.md")[3].code)),
    [
      [`AIT_GetProfileString("C:'\\Notes'\\notes.ini", "Notes", "Version", s) + s`, "true1"],
      [`AIT_RegValueExists(HKEY_LOCAL_MACHINE, "Software'\\Notes", "Build")`, 1],
    ],
  ));

test("the example script is clean, and installs in its scenario", () => {
  assert.equal(cli(["--max-warnings", "0", "notes.ais"], { cwd }).status, 0);
  const { status, stderr } = cli(
    ["run", "notes.ais", "--simulate", "installs.scenario.json", "--set", "InstallDrive=D:"],
    {
      cwd,
    },
  );
  assert.equal(status, 0);
  assert.match(stderr, /Installed in D:\\Notes/);
});

test("the simulation page has every key of the schema, and the schema every type of control", () => {
  const { window, control, reaction } = schema.definitions;
  for (const [heading, { properties }] of Object.entries({
    "The scenario": schema,
    Windows: window,
    Controls: control,
    Reactions: reaction,
  })) {
    assert.deepEqual(namesUnder("docs/simulation.md", heading), keysOf(properties));
  }
  assert.deepEqual(control.properties.type.enum, CONTROL_TYPES);
});

test("the runner's page has every option and every key of the report, and its assumptions work", async () => {
  const flags = cli(["run", "--help"]).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  assert.deepEqual(namesUnder("docs/runner.md", "Options"), flags.sort());
  assert.deepEqual(namesUnder("docs/runner.md", "The report"), keysOf(await simulate(script(""))));
  const assume = fencedBlocks("docs/runner.md")[0].code.match(/(?<=--assume )\S+/g);
  assert.equal((await simulate(script("AIT_MinWnd(0);"), {}, { assume })).assumed.length, 2);
});

test("the action's page and its workflow agree with the manifest", () => {
  const { inputs, outputs } = readManifest("run/action.yml");
  assert.deepEqual(namesUnder("docs/run-action.md", "Inputs"), keysOf(inputs));
  assert.deepEqual(namesUnder("docs/run-action.md", "Outputs"), keysOf(outputs));
  const [{ code }] = fencedBlocks("docs/run-action.md");
  const step = parse(code).jobs.install.steps.find(({ id }) => id === "run");
  for (const name of Object.keys(step.with)) assert.ok(name in inputs, name);
  for (const [, name] of code.matchAll(/steps\.run\.outputs\.([\w-]+)/g)) assert.ok(name in outputs, name);
});
