import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { parseScenario } from "../../src/runner/hosts/simulated/scenario";
import gallery from "./fixtures/gallery.json";
import { hostContract } from "./host-contract";
import { expectSteps, script, simulate } from "./scripts";

describe("the host contract, simulated", () => hostContract((text, timeout) => simulate(text, gallery, { timeout })));

const inScenario = (scenario, steps) => expectSteps((text) => simulate(text, scenario), steps);

test("the clock is virtual, and starts at the scenario's date", () =>
  inScenario({ date: "2030-12-31T23:59:00", environment: { Site: "Osaka" } }, [
    "AIT_Sleep(125.0);",
    [`AIT_GetDate() + " " + AIT_GetTime() + " " + AIT_GetEnv("SITE")`, "2031/01/01 00:01:05 Osaka"],
  ]));

test("a window's pending reaction is called off when it closes", () => {
  const busy = { caption: "Busy", onOpen: { after: 9, files: { done: "" } }, onKey: { "^(Q)": { close: true } } };
  const scenario = { programs: { "gallery.exe": { open: "busy" } }, windows: { busy } };
  const attempt = (keys) => `AIT_Exec(InstallerName, SW_HIDE); AIT_PlayKey("${keys}"); AIT_Sleep(10.0);`;
  return inScenario(scenario, [
    attempt("^q"),
    [`AIT_FileExists("done")`, 0],
    attempt("q"),
    [`AIT_FileExists("done")`, 1],
  ]);
});

test("folders cannot nest without end", () =>
  inScenario({}, [
    `for (i = 0; i < 15000; i = i + 1) s = s + "a/"; next;`,
    [`AIT_DirCreate(s) + " " + AIT_GetLastError()`, "false 123"],
  ]));

test("windows that open each other for ever do not stop the clock", async () => {
  const again = { close: true, open: "a" };
  const scenario = { onStart: { open: "a" }, windows: { a: { caption: "A", onOpen: [again, again] } } };
  assert.equal((await simulate(script("AIT_Sleep(9.0);"), scenario, { timeout: "2" })).outcome, "timed-out");
});

for (const [scenario, message] of [
  ["{", /is not valid: .*JSON/],
  ["[]", /the top level must be object/],
  [{ window: {} }, /unknown key "window"\. Did you mean "windows"\?/],
  [{ windows: { a: {} } }, /\/windows\/a must have required property 'caption'/],
  [
    { windows: { a: { caption: "", controls: [{ type: "buton" }] } } },
    /controls\/0\/type cannot be "buton"\. Did you mean "button"/,
  ],
  [{ onStart: [{ after: -1 }] }, /\/onStart\/0\/after must be >= 0/],
  [{ onStart: { open: "constructor" } }, /no window is named "constructor"/],
  [{ files: { "${folder}": null } }, /no control is named "folder"/],
  [{ windows: { a: { caption: "", onKey: { ENTER: {} } } } }, /"ENTER" is not one keystroke/],
  [{ registry: { "HKLM\\Software": {} } }, /does not start with a root/],
  [{ date: "2025-13-01T00:00:00" }, /is not a date/],
]) {
  const text = typeof scenario === "string" ? scenario : JSON.stringify(scenario);
  test(`refuses the scenario ${text}`, () =>
    assert.throws(() => parseScenario(text, "s.json"), { name: "UserError", message }));
}
