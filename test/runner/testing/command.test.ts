import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import schema from "../../../schemas/scenario.schema.json";
import { encode } from "../../../src/source/encoding";
import { readManifest } from "../../support/action";
import { cli, CLI, cliEnvironment, ROOT } from "../../support/cli";
import { fencedBlocks, namesUnder, readPage } from "../../support/markdown";
import { POSIX_ONLY, scratch } from "../../support/scratch";
import { post, script } from "../scripts";

const examples = path.join(ROOT, "examples");
const json = JSON.stringify;
const report = (args: string[], cwd: string) => {
  const { status, stdout, stderr } = cli(["test", "--format", "json", ...args], { cwd });
  return { status, stderr, ...JSON.parse(stdout) };
};
const KEY = "HKEY_LOCAL_MACHINE\\Software\\App";

test("each kind of expectation holds or fails, with expected beside actual", (t) => {
  const pc = {
    files: { "C:\\App\\a.ini": "一\r\n二", "C:\\Dir": null },
    registry: { [KEY]: { Text: "2", Number: 4294967295 } },
  };
  const cases: [expect: object, unmet: string[], script?: string][] = [
    [{ files: { "c:/app/A.INI": "一\n二", "C:\\Dir": true, "C:\\Old": false, "1:\\App": true }, log: ["導入"] }, []],
    [{ registry: { [KEY]: { text: "2", Number: -1, Old: false }, [`${KEY}\\Old`]: false } }, []],
    [
      { files: { "C:\\App\\a.ini": "三", "C:\\Dir": "x", "C:\\New": true, "C:\\App": false } },
      ['"一\r\n二"', "a folder", "absent", "present"],
    ],
    [
      { registry: { [KEY]: { Text: 2, Number: false, New: "x" }, [`${KEY}\\New`]: {} } },
      ['"2"', "4294967295", "absent", "absent"],
    ],
    [{ returnCode: "failure", log: ["other"] }, ["0", "1 other text"]],
    [{ returnCode: "failure" }, [], "fails"],
    [{ returnCode: 4294967295 }, [], "fails"],
    [{ returnCode: 3 }, ["-1"], "fails"],
    [{}, ["-1"], "fails"],
    [{ returnCode: "failure" }, ["none"], "silent"],
    [{ returnCode: "failure" }, ["a script that did not end"], "endless"],
    [{}, ["0 after a run-time error"], "crashes"],
  ];
  const scenarios = cases.map(([expect, , name = "ok"], index) => [
    `t/${10 + index}.scenario.json`,
    json({ ...pc, script: `..\\${name}.ais`, expect }),
  ]);
  const cwd = scratch(t, {
    "ok.ais": encode(script(`AIT_LogMessage("導入しました"); ${post(0)}`), "shift_jis"),
    "fails.ais": script(post(-1)),
    "silent.ais": script(""),
    "endless.ais": script(`${post(1)} while (i == 0) j = j + 1; loop;`),
    "crashes.ais": script(`j = 1 / AIT_StrLength(s); ${post(0)}`, { error: post(0) }),
    ...Object.fromEntries(scenarios),
  });
  const { status, tests } = report([], cwd);
  assert.equal(status, 1);
  assert.deepEqual(
    tests.map(({ outcome, run }) => [outcome, run?.unmet.map(({ actual }) => actual) ?? []]),
    cases.map(([, unmet]) => [unmet.length === 0 ? "passed" : "failed", unmet]),
  );
});

test("a mistake in a scenario is exit 2 with its place, and the other tests still run", (t) => {
  const mistakes: [text: string, says: RegExp][] = [
    ['{"script": "a.ais",\n "expect": {"file": {}}}', /:2:13: .*Did you mean "files"/],
    ['{"script": "a.ais",\n "expect": {"returnCode": "failed"}}', /:2:27: .*"failure"/],
    ['{"script": "a.ais",\n "expect": {"files": {"C:\\new": true}}}', /:2:23: .*backslash/],
    ['{"script": "a.ais",\n "expect": {"files": {"*.tmp": false}}}', /:2:23: .*wildcard/],
    ['{"script": "a.ais",\n "expect": {"registry": {"HKLM": {}}}}', /:2:26: .*root/],
    ['{"script": "a.ais",\n "set": {"InstallDriv": "D:"}}', /:2:10: .*"InstallDrive"/],
    ['{\n "script": "b.ais"}', /:2:12: Cannot read the script b\.ais/],
    ['{"expect": {}}', /:1:1: A test needs the key "script"/],
    ['{"script": ', /:1:\d+: /],
  ];
  const cwd = scratch(t, {
    "a.ais": script(post(0)),
    "broken.ais": script("count = 1;"),
    ...Object.fromEntries(mistakes.map(([text], index) => [`${index}.scenario.json`, text])),
    "x.scenario.json": json({ script: "a.ais" }),
    "y.scenario.json": json({ script: "broken.ais", expect: { returnCode: "failure" } }),
    "z.scenario.json": "{}",
    "other.json": "{",
  });
  const { status, stderr, tests } = report([], cwd);
  assert.equal(status, 2);
  mistakes.forEach(([, says], index) =>
    assert.match(stderr.split("\n")[index], new RegExp(`^aitlint: ${index}.scenario.json${says.source}`)),
  );
  assert.deepEqual(
    tests.slice(mistakes.length).map(({ outcome }) => outcome),
    ["passed", "failed", "skipped"],
  );
  assert.equal(tests.at(-2).lintErrors[0].rule, "undeclared-identifier");
  const junit = cli(["test", "--format", "junit"], { cwd }).stdout;
  assert.match(junit, /<testsuites name="aitlint test" tests="12" failures="1" errors="9">/);

  for (const [args, says] of [
    [["z.scenario.json"], /needs the key "script"/],
    [["z*.json"], /There is no test in z\*\.json/],
    [["a.ais"], /is a script/],
    [["--fault", "exits:1"], /name one scenario/],
    [["x.scenario.json", "--fault", "exits:1"], /no fault "exits:1"/],
    [["x.scenario.json", "--coverage", "y.scenario.json"], /would overwrite/],
    [["--coverage", "y.scenario.json", "--typo"], /no option --typo/],
  ] as const) {
    const result = cli(["test", ...args], { cwd });
    assert.equal(result.status, 2, args.join(" "));
    assert.match(result.stderr, says);
  }
  assert.match(readFileSync(path.join(cwd, "y.scenario.json"), "utf8"), /broken/);
});

test("every example passes under every fault, but for the false success; and twice alike", () => {
  const first = report(["--faults"], examples);
  const failing = first.tests.filter(({ outcome, faults }) => outcome !== "passed" || faults.problems.length > 0);
  assert.deepEqual(
    failing.map(({ scenario }) => scenario),
    ["false-success.scenario.json"],
  );
  assert.deepEqual(report(["--faults"], examples).tests, first.tests);
  // The script waits for 60 s, and the installer takes 20.
  assert.equal(failing[0].faults.slowest, 3);
  const { findings } = JSON.parse(cli(["--format", "json", "."], { cwd: examples }).stdout);
  assert.deepEqual(
    findings.filter(({ path }) => path !== "broken.ais").map(({ rule }) => rule),
    ["false-success"],
  );
});

test("the command to replay works in a shell, whatever the names are", POSIX_ONLY, (t) => {
  const scenario = readPage("examples/false-success.scenario.json").replace('"setup.exe"', '"set up.exe"');
  const cwd = scratch(t, {
    "-it's $HOME/false-success.ais": readPage("examples/false-success.ais")
      .replace("setup.exe", "set up.exe")
      .replace("MAIN {", "MAIN { AIT_MinWnd();"),
    "-it's $HOME/a b.scenario.json": scenario,
  });
  const [{ replay }] = report(["--faults", "--assume", "AIT_MinWnd=1"], cwd).tests[0].faults.problems;
  const shell = `aitlint() { "$NODE" "$CLI" "$@"; }; ${replay}`;
  const { status, stdout } = spawnSync("sh", ["-c", shell], {
    cwd,
    encoding: "utf8",
    env: cliEnvironment({ NODE: process.execPath, CLI }),
  });
  assert.equal(status, 1, replay);
  assert.match(
    stdout,
    /Failed under the fault exits:1[^]*\[false-success\][^]*Waited for[^]*exited with the code 1603/,
  );
});

test("coverage sums up the scenarios of a script, and annotations name its line", (t) => {
  const main = `switch (InstallDrive)\ncase "C:": i = 0; break;\ncase "D:": i = 0; break;\ncase "E:": i = 1; break;\nendswitch;\n${post("i")}`;
  const cwd = scratch(t, {
    ".git/": "",
    "p/a.ais": script(main),
    "p/c.scenario.json": json({ script: "a.ais" }),
    "p/d.scenario.json": json({ script: "a.ais", set: { InstallDrive: "D:" }, expect: { returnCode: 1 } }),
  });
  assert.deepEqual(
    report(["--coverage", "out/lcov.info"], cwd).coverage[0].missed.map(({ line, way }) => `${line} ${way}`),
    ["4 default", "7 case"],
  );
  assert.equal(
    readFileSync(path.join(cwd, "out/lcov.info"), "utf8").replaceAll("\n", " "),
    "TN: SF:p/a.ais BRDA:4,0,0,1 BRDA:4,0,1,1 BRDA:4,0,2,0 BRDA:4,0,3,0 BRF:4 BRH:2 DA:4,2 DA:5,1 DA:6,1 DA:7,0 DA:9,2 LF:5 LH:4 end_of_record ",
  );
  assert.match(
    cli(["test", "--format", "github"], { cwd: path.join(cwd, "p") }).stdout,
    /^::error title=aitlint test,file=p\/a\.ais,line=9::d\.scenario\.json: [^\n]*expected 1, actual 0[^\n]*\n$/,
  );
});

test("a serial number is compared, and never shown", (t) => {
  const serial = "QZX7K-W9J2M";
  const expect = { log: [`key ${serial}`], files: { "C:\\k.txt": `${serial}!` } };
  const cwd = scratch(t, {
    "a.ais": script(`AIT_LogMessage("key " + SerialNumber); ${post(0)}`),
    "a.scenario.json": json({ script: "a.ais", set: { SerialNumber: serial }, files: { "C:\\k.txt": serial }, expect }),
  });
  const { tests } = report([], cwd);
  assert.deepEqual(
    tests[0].run.unmet.map(({ kind }) => kind),
    ["files"],
  );
  assert.doesNotMatch(json(tests), /QZX7/);
});

test("run --expect takes the scenario's values, and its expectations decide", (t) => {
  const cwd = scratch(t, {
    "a.ais": script(`AIT_LogMessage(InstallPoint); ${post(4)}`),
    "pc.json": "{}",
    "e.json": json({ set: { InstallDrive: "D:" }, expect: { returnCode: 4, log: ["D:\\App"] } }),
  });
  const run = (...args) => cli(["run", "a.ais", "--simulate", "pc.json", "--expect", "e.json", ...args], { cwd });
  const right = run();
  assert.equal(right.status, 0);
  assert.match(right.stdout, /Every expectation holds/);
  const wrong = run("--set", "InstallDrive=E:", "--report", "r.json");
  assert.equal(wrong.status, 1);
  assert.match(wrong.stdout, /log: expected a text with "D:\\App"[^]*Log:\n {2}E:\\App/);
  assert.equal(JSON.parse(readFileSync(path.join(cwd, "r.json"), "utf8")).unmet[0].kind, "log");
});

test("the page on testing shows real files, output, options, keys and inputs", () => {
  const page = "docs/testing.md";
  const blocks = fencedBlocks(page);
  assert.deepEqual(
    blocks.map(({ language }) => language),
    ["json", "console", "console", "yaml"],
  );
  assert.equal(blocks[0].code, readPage("examples/false-success.scenario.json"));
  for (const { code } of blocks.slice(1, 3)) {
    const [, command, output] = /^\$ aitlint (.*)\n([^]*)/.exec(code);
    assert.equal(cli(command.split(" "), { cwd: examples }).stdout, output);
  }
  assert.deepEqual(
    namesUnder(page, "Options"),
    cli(["test", "--help"])
      .stdout.match(/(?<=^ {2})--[\w-]+/gm)
      .sort(),
  );
  assert.deepEqual(namesUnder(page, "Expectations"), Object.keys(schema.definitions.expectations.properties).sort());
  assert.deepEqual(
    [...namesUnder(page, "JSON"), "status", "stderr"].sort(),
    Object.keys(report(["scenarios"], examples)).sort(),
  );
  const { inputs } = readManifest("run/action.yml");
  for (const name of Object.keys(parse(blocks[3].code).jobs.test.steps[1].with)) assert.ok(name in inputs, name);
});
