import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { MUTANTS } from "../../rules/fleet/mutants";
import { cli } from "../../support/cli";
import { scratch } from "../../support/scratch";
import { post, script } from "../scripts";
import { COPYING, file, FLEET, TURNS, underFaults, wizard } from "./wizards";

const sound = (name: string) => readFileSync(`test/rules/fleet/sound/${name}.ais`, "utf8");

/** The kinds of problem in each. One process runs them all, since promises are slow under the test runner. */
function kindsIn(t, tests: [script: string, scenario: object][]): string[][] {
  const files = tests.flatMap(([text, scenario], index) => [
    [`${index}.ais`, text],
    [`${100 + index}.scenario.json`, JSON.stringify({ ...scenario, script: `${index}.ais` })],
  ]);
  const { stdout } = cli(["test", "--faults", "--format", "json"], { cwd: scratch(t, Object.fromEntries(files)) });
  return JSON.parse(stdout).tests.map(({ faults, message }) => faults?.problems.map(({ kind }) => kind) ?? [message]);
}

test("no sound script fails, however its installer turns its pages", (t) => {
  const cases = Object.entries(FLEET).flatMap(([name, installer]) =>
    Object.entries(TURNS)
      .slice(0, installer.length > 0 ? undefined : 1)
      .map(([how, turn]) => ({ name, how, scenario: installer(turn) })),
  );
  const kinds = kindsIn(
    t,
    cases.map(({ name, scenario }) => [sound(name), scenario]),
  );
  assert.deepEqual(
    cases.flatMap(({ name, how }, index) => kinds[index].map((kind) => `${name}, ${how}: ${kind}`)),
    ["progress-goes, at once: keeps-waiting"],
  );
});

test("a slip that only a fault shows is found, and once", (t) => {
  const expected = {
    "a time-out is a success": ["false-success"],
    "a failed start is a success": ["false-success"],
    "the result can only be 0": ["false-success"],
    "the code is in the last parameter": ["false-success"],
    "message and code are swapped": ["no-return-code"],
    "the idle count is reset on each pass": ["endless"],
    "the counter steps over its limit": ["endless"],
    "the wait for a file has no limit": ["endless"],
    "keys with no window focused": ["stray-input"],
    "the result of the focus is ignored": ["stray-input"],
    "the time-out runs on into the keys": ["false-success", "stray-input"],
  };
  const mutants = Object.values(MUTANTS)
    .flat()
    .filter(([, slip]) => slip in expected);
  assert.deepEqual(new Set(mutants.map(([, slip]) => slip)), new Set(Object.keys(expected)));
  const kinds = kindsIn(
    t,
    mutants.map(([name, , from, to]) => [sound(name).replace(from, () => to), FLEET[name]()]),
  );
  assert.deepEqual(
    mutants.map(([name, slip], index) => [name, slip, kinds[index]]),
    mutants.map(([name, slip]) => [name, slip, expected[slip]]),
  );
});

const MADE = file("C:\\App\\a.exe");
const page = (caption: string) => ({ caption, next: "&Next" });
const PAGES = wizard("gallery.exe", [page("One"), page("Two"), COPYING, page("Done")], MADE);
const giveUp = `${post(1)} AIT_Exit();`;
const START = `if (!AIT_Exec(InstallerName, SW_SHOW)) ${giveUp} endif;`;
const focus = (caption: string) => `if (AIT_FocusWindow("${caption}", "", 30.0) == 0) ${giveUp} endif;`;
const NEXT = `AIT_PlayKey("%n");`;
const step = (caption: string) => `${focus(caption)} ${NEXT}`;

/** The faults that lead to each problem. */
async function problems(lines: string[], scenario: object = PAGES) {
  const { kinds, causes } = await underFaults(script(lines.join("\n")), scenario);
  return kinds.map((kind, index) => [kind, ...(causes[index]?.faults.map(({ id }) => id) ?? [])].join(" "));
}

test("keys for a page that was not focused go to the stranger at that page, and at no other", async () => {
  assert.deepEqual(await problems([START, step("One"), "AIT_Sleep(1.0);", NEXT, step("Done"), post(0)]), [
    "stray-input exits:p1 covered:p2 unfocused:p2",
  ]);
});

test("a click counts as input, on a button that the stranger has too", async () => {
  const click = "AIT_CtrlClick(1, BUTTON_CTRL, LBUTTON);";
  assert.deepEqual(await problems([START, step("One"), click, step("Done"), post(0)]), [
    "stray-input covered:p2 unfocused:p2",
  ]);
});

test("a fixed pause in place of a wait is a false success on a slow PC", async () => {
  const [problem] = await problems([START, step("One"), step("Two"), "AIT_Sleep(20.0);", post(0)]);
  assert.match(problem, /^false-success .*exits:p3 .*hangs:p3 slow:gallery.exe slow:p3$/);
});

test("a script is not blamed for a page that turns by itself between its focus and its keys", async () => {
  const nudge = `for (i = 0; i < 20; i = i + 1) if (AIT_FocusWindow("Copying", "", 0.0) != 0) AIT_Sleep(2.0); AIT_PlayKey("a"); endif; next;`;
  assert.deepEqual(await problems([START, step("One"), step("Two"), nudge, step("Done"), post(0)]), []);
});

test("the wizard has the focus again when its own question closes", async () => {
  const windows = {
    main: { caption: "One", onKey: { "%(q)": { open: "question" }, "%(n)": { close: true, ...MADE } } },
    question: { caption: "Sure", onKey: { "%(y)": { close: true } } },
  };
  const lines = [START, focus("One"), `AIT_PlayKey("%q");`, focus("Sure"), `AIT_PlayKey("%y");`, NEXT, post(0)];
  assert.deepEqual(await problems(lines, { programs: { "gallery.exe": { open: "main" } }, windows, expect: MADE }), []);
});

test("files that come with the last click, as in a capture, fail no script", async () => {
  const scenario = wizard("gallery.exe", [page("Done")], {});
  scenario.windows.p1.controls[0].onClick = [MADE, { after: 0.2, close: true }];
  assert.deepEqual(
    await problems([START, step("Done"), "AIT_Sleep(1.0);", post(0)], { ...scenario, expect: MADE }),
    [],
  );
});

test("a 0 is false where nothing was installed, although the scenario expects nothing, or a failure", async () => {
  const liar = [START, `if (AIT_FocusWindow("Done", "", 30.0) != 0) i = 5; endif;`];
  const silent = wizard("gallery.exe", [page("Done")], MADE);
  const refusing = { ...wizard("gallery.exe", [page("Done")], {}), expect: { returnCode: "failure" } };
  assert.match((await problems([...liar, post(0)], { ...silent, expect: {} }))[0], /^false-success exits:gallery/);
  assert.match((await problems([...liar, post("i")], refusing))[0], /^false-success exits:gallery/);
});

test("another log is no false success if everything was installed", async () => {
  const optional = `if (AIT_FocusWindow("Done", "", 30.0) != 0) AIT_LogMessage("closed"); endif;`;
  const verify = `if (AIT_FileExists("C:'\\App'\\a.exe") != 1) ${giveUp} endif;`;
  const scenario = { ...wizard("gallery.exe", [page("Done")], MADE), expect: { ...MADE, log: ["closed"] } };
  assert.deepEqual(await problems([START, optional, verify, post(0)], scenario), []);
});

test("a script may be patient for hours", async () => {
  const wait = `for (i = 0; i < 600; i = i + 1) if (AIT_FocusWindow("Done", "", 30.0) != 0) ${post(0)} AIT_Exit(); endif; next;`;
  assert.deepEqual(await problems([START, wait, post(1)], wizard("gallery.exe", [page("Done")], MADE)), []);
});
