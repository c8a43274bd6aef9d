import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { parseScenario } from "../../src/runner/hosts/simulated/parse-scenario";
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

test("a page that turns keeps its window, and a program that exits takes its windows along", async () => {
  const next = (onClick) => [
    { type: "edit", password: true, text: "secret", id: 5 },
    { type: "button", text: "Go", default: true, onClick },
  ];
  const windows = {
    one: { caption: "One", controls: next({ turnTo: "two" }) },
    two: { caption: "Two", controls: next({ exit: 1603 }) },
  };
  await inScenario({ programs: { "gallery.exe": { open: "one" } }, windows }, [
    `AIT_Exec(InstallerName, SW_SHOW); h = AIT_FocusWindow("One", ""); AIT_GetCtrlText(5, EDIT_CTRL, s);`,
    ["s", ""],
    [`AIT_PlayKey("{ENTER}") && AIT_FocusWindow("Two", "") == h`, true],
    [`AIT_PlayKey("{ENTER}") && AIT_ExistWindow("Two", "", 0.0) == 0`, true],
  ]);
});

test("a key copied from Registry Editor is where a 32-bit program finds it", () =>
  inScenario({ registry: { "HKEY_LOCAL_MACHINE\\SOFTWARE\\WOW6432Node\\Notes": {} } }, [
    [`AIT_RegKeyExists(HKEY_LOCAL_MACHINE, "Software'\\Notes")`, 1],
    [`AIT_RegKeyExists(HKEY_LOCAL_MACHINE, "Software'\\Wow6432Node'\\Notes")`, 1],
  ]));

test("a bare drive is its root, wherever aitlint was started", () =>
  inScenario({ files: { "D:\\a.txt": "", "E:b.txt": "" } }, [
    [`AIT_FileExists("E:'\\b.txt") + AIT_FileExists("D:a.txt")`, 2],
    [`AIT_SetCurrentDirectory("C:") + AIT_GetCurrentDirectory()`, "trueC:\\Package"],
    [`AIT_SetCurrentDirectory("D:") + AIT_GetCurrentDirectory()`, "trueD:\\"],
  ]));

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

const withControls = (...controls) => ({ windows: { a: { caption: "", controls } } });

for (const [scenario, message] of [
  ["{", /^s\.json:1:2: This is not valid JSON/],
  ['{\n"files": {"C:\\Notes": null}}', /^s\.json:2:11: This is not valid JSON.*backslash/],
  ['{"files": {"C:\\temp": null}}', /:1:12: "C:\\temp" has a single backslash/],
  ['{"programs": {"disk\\run.exe": {}}}', /:1:15: "disk\\run\.exe" has a single backslash/],
  ['{"registry": {"HKEY_USERS\\notes": {}}}', /:1:15: .* has a single backslash/],
  ['{"windows": {"a": {"caption": ""}, "a": {"caption": ""}}}', /:1:36: "a" is given twice/],
  ["[]", /:1:1: The file must be an object/],
  [{ window: {} }, /:1:2: There is no key "window"\. Did you mean "windows"\?/],
  [{ windows: { a: {} } }, /:1:17: "a" needs "caption"/],
  [{ programs: { "a/b~c": "main" } }, /:1:22: "a\/b~c" must be an object/],
  [{ files: { a: 1 } }, /:1:15: "a" must be text, in double quotes or null/],
  [withControls({ type: "buton" }), /:1:51: There is no control type "buton"\. Did you mean "button"/],
  [withControls({ type: "LISTBOX_CTRL" }), /Did you mean "listbox"/],
  [withControls({ type: "edit", name: "a b" }), /:1:65: "name" must be written as in/],
  [withControls({ type: "edit", name: "x" }, { type: "edit", name: "x" }), /:1:92: "name" must be unique/],
  [withControls({ type: "edit", name: "box", enabledBy: "bx" }), /no control named "bx"\. Did you mean "box"/],
  [{ onStart: [{ after: -1 }] }, /:1:22: "after" must be at least 0/],
  [{ onStart: { open: "constructor" } }, /:1:20: There is no window named "constructor"\. There are none/],
  [{ programs: { a: { close: true } } }, /:1:27: "close" has no window to close/],
  [{ programs: { a: { turnTo: "a" } }, windows: { a: { caption: "" } } }, /:1:28: "turnTo" has no window to close/],
  [withControls({ type: "tree", items: ["Help"], checkedItems: ["Helps"] }), /no item "Helps"\. Did you mean "Help"/],
  [
    { windows: { a: { caption: "", menu: [{ text: "", menu: [{ text: "", onClick: { open: "b" } }] }] } } },
    /no window named "b"/,
  ],
  [{ files: { "${folder}": null } }, /:1:11: There is no control named "folder"/],
  [{ windows: { a: { caption: "", onKey: { ENTER: {} } } } }, /:1:40: "ENTER" is not one keystroke/],
  [{ registry: { "HKLM\\Software": {} } }, /:1:14: .* does not start with a root/],
  [{ date: "2025/01/01" }, /:1:9: "date" must be written as in/],
  [{ date: "2025-13-01T00:00:00" }, /:1:9: "date" is not a date/],
]) {
  const text = typeof scenario === "string" ? scenario : JSON.stringify(scenario);
  test(`refuses the scenario ${text}`, () =>
    assert.throws(() => parseScenario(text, "s.json"), { name: "UserError", message }));
}

test("Tab comes only to the checked one of a group of option buttons", () => {
  const options = [{ text: "Yes" }, { text: "No", checked: true }].map((option) => ({
    type: "optionbutton",
    ...option,
  }));
  const windows = { terms: { caption: "Terms", controls: [{ type: "edit" }, ...options] } };
  return inScenario({ onStart: { open: "terms" }, windows }, [
    [`AIT_PlayKey("{TAB}") && AIT_VerifyFocus("No", OPTIONBUTTON_CTRL, 0.0) == 1`, true],
    [`AIT_PlayKey("{UP}") && AIT_VerifyState("Yes", OPTIONBUTTON_CTRL, BST_CHECKED, 0.0) == 1`, true],
  ]);
});
