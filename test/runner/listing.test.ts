import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createSimulatedHost } from "../../src/runner/hosts/simulated/simulated-host";
import { KOFFI_VERSION } from "../../src/runner/hosts/win32/koffi";
import { listWindows } from "../../src/runner/inspect/listing";
import { formatListing } from "../../src/runner/inspect/listing-text";
import { Secrets } from "../../src/runner/report/secrets";
import { expectSteps, simulate, type Step } from "./scripts";

const showing = (caption, controls) => ({ onStart: { open: "a" }, windows: { a: { caption, controls } } });
const list = (scenario, secrets = new Secrets()) =>
  listWindows(createSimulatedHost(scenario, "C:\\").desktop, { secrets });

test("each call finds its own control, whatever the caption holds", async () => {
  const captions = [
    `Say "yes"`,
    "C:\\new\\it's",
    "~odd",
    "two\nlines",
    "tab\there",
    " A && B ",
    "長".repeat(99),
    `${"長".repeat(99)}い`,
    "end_",
  ];
  const scenario = showing(
    `"Setup" \\ 1`,
    captions.map((text) => ({ type: "checkbox", text })),
  );
  const [{ call, controls }] = list(scenario).windows;
  const steps = controls.map(({ call, position }): Step => [
    call.replace(/SetCheck(.*)BST_CHECKED\);/, `VerifyPos$1${position}, 0.0)`),
    1,
  ]);
  await expectSteps((text) => simulate(text, scenario), [[`${call.slice(0, -1)} > 0`, true], ...steps]);
});

test("a label is only the text directly before, and a control that nothing names is reached by Tab", () => {
  const scenario = showing("Setup", [
    { type: "static", text: "Name:" },
    { type: "button", text: "Browse" },
    { type: "edit" },
    { type: "button", text: "Browse", id: 7 },
    { type: "static", text: "Tasks:" },
    { type: "listbox", items: ["Icon", "Icon"], checkedItems: ["Icon"] },
  ]);
  const toggle = (item) =>
    `AIT_CtrlSetFocus("Tasks:", LISTBOX_CTRL); AIT_SelectListItem("Tasks:", LISTBOX_CTRL, ${item}); AIT_PlayKey("{SPACE}");`;
  assert.deepEqual(
    formatListing(list(scenario).windows, "en").map((line) => line.trim()),
    [
      `"Setup", class "#32770", active`,
      `AIT_FocusWindow("Setup", "#32770");`,
      `1 STATIC_CTRL "Name:"`,
      `AIT_VerifyExistence("Name:", STATIC_CTRL);`,
      `2 BUTTON_CTRL "Browse", default, focused`,
      `AIT_CtrlClick("Browse", BUTTON_CTRL, LBUTTON);`,
      `3 EDIT_CTRL ""`,
      `AIT_CtrlSetFocus("Browse", BUTTON_CTRL); AIT_PlayKey("{TAB}");`,
      `4 BUTTON_CTRL "Browse", ID 7`,
      "AIT_CtrlClick(7, BUTTON_CTRL, LBUTTON);",
      `5 STATIC_CTRL "Tasks:"`,
      `AIT_VerifyExistence("Tasks:", STATIC_CTRL);`,
      `6 LISTBOX_CTRL "", label "Tasks:"`,
      `AIT_CtrlSetFocus("Tasks:", LISTBOX_CTRL);`,
      "These check boxes are items, not controls. The calls under an item change its box.",
      `item 0 "Icon", checked`,
      toggle(`"Icon"`),
      `item 1 "Icon", checked`,
      toggle(1),
    ],
  );
});

test("a list that nothing names is changed by keys, and with no named neighbour there is no call", async () => {
  const parts = { type: "listbox", name: "parts", items: ["Core", "Help", "Tools"], checkedItems: [] };
  const scenario = showing("Setup", [
    { type: "edit" },
    parts,
    { type: "button", text: "Go", onClick: { files: { "${parts}": "" } } },
  ]);
  const [box, listed, go] = list(scenario).windows[0].controls;
  assert.equal(box.call, null);
  assert.match(
    formatListing(list(scenario).windows, "en").join("\n"),
    /1 EDIT_CTRL.*\n +No caption or stable ID finds/,
  );
  assert.match(listed.items[2].toggle, /\{SPACE\}"\);$/);
  await expectSteps(
    (text) => simulate(text, scenario),
    [listed.items[2].toggle, go.call, [`AIT_FileExists("Tools")`, 1]],
  );
});

test("no secret and no control character reaches a listing or its calls", () => {
  const secrets = new Secrets();
  secrets.add("WXYZ-7777");
  const { windows, secretAreas } = list(
    showing("Key WXYZ-7777", [
      { type: "edit", password: true, text: "sesame" },
      { type: "static", text: "Your key is WXYZ-7777\u001b[2J" },
      { type: "combo", id: 5, items: ["WXYZ-7777"] },
    ]),
    secrets,
  );
  const text = formatListing(windows, "en").join("\n");
  assert.doesNotMatch(JSON.stringify(windows) + text, /WXYZ|7777|sesame/);
  assert.ok(!text.includes("\u001b"));
  assert.equal(windows[0].controls[1].call, `AIT_VerifyExistence("~Your key is", STATIC_CTRL);`);
  assert.equal(secretAreas.length, 2);
});

test("a window is flagged for what keeps a script from it", () => {
  const [window] = list(showing("Setup", [{ type: "button", text: "OK" }])).windows;
  const withControl = (change) => ({ ...window, controls: [{ ...window.controls[0], ...change }] });
  for (const [listed, warning] of [
    [{ ...window, elevated: true, controls: null }, /active\n.*\n.*higher privileges than aitlint/],
    [{ ...window, controls: null }, /not responding/],
    [withControl({ id: 131_244 }), /not stable: they change with every run/],
    [window, /all 0/],
    [withControl({ className: "DirectUIHWND" }), /cannot read that text/],
  ]) {
    assert.match(formatListing([listed], "en").join("\n"), warning);
  }
});

test("the page on Windows has a true listing, every key of its JSON, and the version of koffi", () => {
  const page = readFileSync("docs/windows.md", "utf8");
  const tree = { type: "tree", id: 1032, text: "Help", items: ["Help"], checkedItems: ["Help"] };
  const { windows } = list(showing("Ledger Setup", [{ type: "button", id: 1, text: "&Next >" }, tree]));
  assert.equal(/```text\n(.*?)\n```/s.exec(page)[1], formatListing(windows, "en").join("\n"));
  const control = windows[0].controls[1];
  for (const [part, listed] of Object.entries({ Window: windows[0], Control: control, Item: control.items[0] })) {
    const row = new RegExp(`^\\| ${part} +\\|.*`, "m").exec(page)[0];
    assert.deepEqual(row.match(/(?<=`)\w+(?=`)/g), Object.keys(listed));
  }
  const named = (page + readFileSync(".github/workflows/ci.yml", "utf8")).match(/(?<=koffi@)[\d.]+/g);
  assert.deepEqual([...new Set(named)], [KOFFI_VERSION]);
});
