import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { encode } from "../../src/source/encoding";
import { post, script } from "../runner/scripts";
import { commandsIn } from "../support/action";
import { CLI, cli, cliEnvironment } from "../support/cli";
import { scratch } from "../support/scratch";

const SIMULATED = ["run", "a.ais", "--simulate", "s.json", "--report", "out/report.json"];
const onWindows = process.platform === "win32";
const reportIn = (cwd) => JSON.parse(readFileSync(path.join(cwd, "out/report.json"), "utf8"));

function run(t, text, args = [], files = {}, env = {}) {
  const cwd = scratch(t, { "a.ais": text, "s.json": "{}", ...files });
  return { ...cli([...SIMULATED, ...args], { cwd, env }), cwd, report: () => reportIn(cwd) };
}

test("a run that posts 0 is exit 0, with progress on stderr and the result on stdout", (t) => {
  const { status, stdout, stderr, report, cwd } = run(t, script(`AIT_LogMessage(InstallerName); ${post(0)}`));
  assert.equal(status, 0);
  assert.match(stdout, /^a\.ais: Succeeded \(simulated\)\./);
  assert.match(stderr, /line 4: AIT_PostMessage\(HWND_BROADCAST, 49152, 0, 0\) = true/);
  const { version, outcome, returnCode, log } = report();
  assert.deepEqual([version, outcome, returnCode], [1, "succeeded", 0]);
  assert.ok(log[0].endsWith(`\\${path.basename(cwd)}\\gallery.exe`), log[0]);
});

test("a script that ends without a code is told so", (t) => {
  const { status, stdout } = run(t, script("i = 1;"));
  assert.equal(status, 1);
  assert.match(stdout, /ended without a return code: it never posted DMP_REC_QUIT or ITM_REC_QUIT/);
});

for (const [how, comment, files] of [
  ["", "", {}],
  [", even with the rule switched off", "", { "aitlint.json": '{"rules": {"undeclared-identifier": "off"}}' }],
  [", even with the finding suppressed", "// aitlint-disable-line", {}],
]) {
  test(`a script with a lint error is not started${how}`, (t) => {
    const { status, stdout, stderr, report } = run(
      t,
      script(`AIT_LogMessage("ran"); count = 1; ${comment}`),
      [],
      files,
    );
    assert.deepEqual([status, stderr, report().failure.reason], [1, "", "lint-errors"]);
    assert.match(stdout, /a\.ais:4:24: error: .*undeclared-identifier[^]*not started, because it has 1 lint error/);
  });
}

test("a file that is no script is not started", (t) => {
  const settings = { "aitlint.json": '{"rules": {"analysis-aborted": "off"}}' };
  const { status, report } = run(t, new Uint8Array(100), [], settings);
  assert.deepEqual([status, report().failure.reason], [1, "lint-errors"]);
});

test("a lint error does not show the serial number", (t) => {
  const { stdout } = run(t, script("", { fields: 'SerialNumber = "QZX7K-W9J2M" JUser = "a";' }));
  assert.match(stdout, /SerialNumber = "\*\*\*"/);
  assert.doesNotMatch(stdout, /QZX7|9J2M/);
});

test("the settings give the encoding and the declarations", (t) => {
  const text = encode(script(`AIT_LogMessage("ﾃｩ" + IDHELP); ${post(0)}`), "shift_jis");
  const settings = JSON.stringify({ encoding: "sjis", declarations: ["api.txt"] });
  const { status, stdout, stderr, report } = run(t, text, [], {
    "aitlint.json": settings,
    "api.txt": "const integer IDHELP = 9;",
  });
  assert.equal(status, 0, stdout + stderr);
  assert.deepEqual(report().log, ["ﾃｩ9"]);
});

test("calls that are not implemented are exit 2, one on each line", (t) => {
  const { status, stdout, stderr } = run(t, script("AIT_MinWnd(1);\nAIT_TaskbarClk(1);"));
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /was not started.*\n.*line 4: AIT_MinWnd is not implemented\.\n.*line 5: AIT_TaskbarClk is/);
});

for (const [args, message] of [
  [["b.ais"], /Name one script/],
  [["--timeout", "0"], /time-out must be a number of seconds above 0, not "0"/],
  [["--timeout", "5m"], /not "5m"/],
  [["--timout", "5"], /Did you mean "--timeout"/],
  [["--set", "QZX7K-W9J2M"], /^aitlint: A value is set as FIELD=VALUE, as in InstallDrive=D:\.\n$/],
  [["--set", "InstalDrive=D:"], /Did you mean "InstallDrive"\?/],
  [["--set", "InstallDirectory=C:\\App"], /begins with a backslash and has no drive, as in "\\Tools"/],
  [["--simulate", "absent.json"], /Cannot read the scenario absent\.json: there is no such file/],
  [["--simulate", "a.ais"], /a\.ais:1:1: This is not valid JSON/],
  [["--report", "a.ais"], /Cannot write a\.ais: the run has another use for that file/],
  [["--report", "AITLINT.JSON"], /Cannot write AITLINT\.JSON: that is the name of/],
  [["--screenshot", "other.ais"], /Cannot write other\.ais: that is the name of/],
  [["--report", "-"], /name a file/],
  [["--report", "."], /it is a folder/],
]) {
  test(`${args.join(" ")} is exit 2, and nothing runs`, (t) => {
    const { status, stdout, stderr } = run(t, script(post(0)), args);
    assert.deepEqual([status, stdout, stderr.includes("AIT_PostMessage")], [2, "", false]);
    assert.match(stderr, message);
  });
}

test("a real run is exit 2 where it cannot be done", (t) => {
  const cwd = scratch(t, { "a.ais": script(post(0)) });
  const { status, stderr } = cli(["run", "a.ais"], { cwd, env: { AITLINT_KOFFI: cwd } });
  assert.equal(status, 2);
  assert.match(stderr, onWindows ? /npm package koffi/ : /only on Windows.*--simulate/);
});

test("a script's text can steer neither a terminal nor a workflow", (t) => {
  const main = `AIT_FocusWindow("\\n::error::a ##[error]b" + AIT_ASCIIToChar(27) + "[2J", "", 0.0);`;
  const { stdout, stderr } = run(t, script(main), [], {}, { GITHUB_ACTIONS: "true" });
  assert.match(stdout, /\\n::error::a/);
  assert.deepEqual([commandsIn(stdout + stderr), (stdout + stderr).includes("\x1b")], [[], false]);
});

// Windows has no way to send a process Ctrl-C alone. The tests under Wine cover it there.
test("Ctrl-C ends an endless loop, with a report", { skip: onWindows }, async (t) => {
  const cwd = scratch(t, { "a.ais": script(`AIT_LogMessage("go"); while (i == 0) j = j + 1; loop;`), "s.json": "{}" });
  const child = spawn(process.execPath, [CLI, ...SIMULATED], { cwd, env: cliEnvironment() });
  await once(child.stderr, "data");
  child.kill("SIGINT");
  const [status] = await once(child, "exit");
  assert.deepEqual([status, reportIn(cwd).outcome, reportIn(cwd).failure.reason], [1, "failed", "interrupted"]);
});
