import assert from "node:assert/strict";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { nearestCaption } from "../../src/runner/functions/captions";
import { listWindows } from "../../src/runner/inspect/listing";
import { encodePng } from "../../src/runner/report/png";
import { reportOf } from "../../src/runner/report/report";
import { Secrets } from "../../src/runner/report/secrets";
import { reportLines } from "../../src/runner/report/text";
import { Trace } from "../../src/runner/report/trace";
import gallery from "./fixtures/gallery.json";
import { compiled, MAIN_LINE, post, runOn, script, simulate } from "./scripts";

const START = "AIT_Exec(InstallerName, SW_SHOWNORMAL); AIT_Sleep(2.0);";

test("a time-out names the line, the wait, the nearest caption and what was there", async () => {
  const main = `${START} while (i == 0)
    AIT_FocusWindow("Galery", "#32770", 0.0);
    AIT_FocusWindow("Disk full", "#32770", 0.0);
    AIT_Sleep(0.5); loop;`;
  const { outcome, seconds, failure, waitingFor, windows, trace } = await simulate(script(main), gallery);
  assert.deepEqual(
    [outcome, seconds, failure.line, failure.lastLine, failure.lastSource],
    ["timed-out", 300, MAIN_LINE + 1, MAIN_LINE + 3, "AIT_Sleep(0.5); loop;"],
  );
  assert.deepEqual(
    waitingFor.map(({ line, nearest }) => [line, nearest]),
    [
      [MAIN_LINE + 1, "Gallery"],
      [MAIN_LINE + 2, null],
    ],
  );
  const apply = windows[0].controls.find(({ text }) => text === "&Apply");
  const expected = { id: 0, type: "BUTTON_CTRL", className: "Button", enabled: false, focused: false, checked: false };
  assert.deepEqual(apply, { ...apply, ...expected });
  assert.deepEqual(
    trace.map(({ count }) => count),
    [1, 1, 594, 594, 594],
  );
});

for (const [call, found, nearest] of [
  [`AIT_FocusWindow("Gallery", "Dialog")`, /has the class "#32770", not "Dialog"/, null],
  [`AIT_CtrlClick("Cancle", BUTTON_CTRL, LBUTTON)`, /"Gallery" has no such control/, "Cancel"],
  [`AIT_CtrlClick("Agree", BUTTON_CTRL, LBUTTON)`, /is of type CHECKBOX_CTRL/, null],
  [`AIT_SelectListItem("Shape:", COMBO_CTRL, "square")`, /none of its 2 items/, "Square"],
]) {
  test(`explains ${call}`, async () => {
    const [wait] = (await simulate(script(`${START} ${call};`), gallery)).waitingFor;
    assert.match(wait.found, found);
    assert.equal(wait.nearest, nearest);
  });
}

for (const [pattern, captions, nearest] of [
  ["~同意します", ["同意しない(&D)", "同意する(&A)", "次へ(&N)"], "同意する(&A)"],
  ["次へ(&N) >", ["< 戻る(&B)", "次へ(&X)", "キャンセル"], "次へ(&X)"],
  ["ｲﾝｽﾄｰﾙ", ["アンインストール", "インストール(&I)"], "インストール(&I)"],
  [
    "~licence terms",
    ["Cancel", "I have read the license terms, and I accept all of them"],
    "I have read the license terms, and I accept all of them",
  ],
  ["完了(&F)", ["戻る(&F)", "キャンセル"], undefined],
  ["Finish", ["Cancel", "&Next >", ""], undefined],
]) {
  test(`the nearest caption to ${pattern} is ${nearest}`, () =>
    assert.equal(nearestCaption(pattern, captions), nearest));
}

test("a check box inside a list is named as an item, with a way to set it", async () => {
  const controls = [{ type: "tree", items: ["Help"], checkedItems: [] }];
  const scenario = { onStart: { open: "w" }, windows: { w: { caption: "Setup", controls } } };
  const [wait] = (await simulate(script(`AIT_SetCheck("Help", CHECKBOX_CTRL, BST_CHECKED);`), scenario)).waitingFor;
  assert.match(wait.found, /an item of a TREE_CTRL.*AIT_SelectListItem.*\{SPACE\}/);
});

const GIVE_UP = `if (AIT_FocusWindow("Setup", "") == 0) i = 8; endif; ${post("i")}`;

for (const [exit, shown] of [
  [1603, "1603"],
  [0, "0"],
  [0xc0000005, "0xC0000005"],
]) {
  test(`an installer that exits with ${shown} and shows nothing is named`, async () => {
    const text = script(`AIT_Sleep(1.0); AIT_Exec(InstallerName + " /x", SW_HIDE); ${GIVE_UP}`);
    const report = await simulate(text, { programs: { "gallery.exe": { after: 0.5, exit } } });
    assert.ok(
      report.failure.message.endsWith(`gallery.exe had exited with the code ${shown} after 0.5 s.`),
      report.failure.message,
    );
    assert.deepEqual(report.programs, [
      { command: "C:\\Package\\gallery.exe /x", time: 1, exitCode: exit, seconds: 0.5 },
    ]);
  });
}

test("a locked desktop is named before the run, and again if it fails", async () => {
  const obstacle = { id: "locked", wording: { en: "It is locked.", ja: "" }, data: {} };
  const events = [];
  const observer = { obstructed: ({ id }) => events.push(id), called: () => events.push("call"), stillRunning() {} };
  const loaded = compiled(script(GIVE_UP));
  const run = await runOn(loaded, {}, { observer }, ({ desktop }) => (desktop.obstacle = () => obstacle));
  assert.deepEqual(events.slice(0, 2), ["locked", "call"]);
  assert.match(reportOf(loaded, run, "en").failure.message, /It is locked\.$/);
});

for (const [caption, named] of [
  ["Setup", true],
  ["Task Manager", false],
]) {
  test(`an elevated "${caption}" in the background is ${named ? "" : "not "}blamed`, async () => {
    const loaded = compiled(script(`AIT_ExistWindow("~Set", "", 0.0); ${post(1)}`));
    const run = await runOn(loaded, { onStart: { open: "w" }, windows: { w: { caption } } }, {}, ({ desktop }) => {
      const windows = desktop.windows().map((window) => ({ ...window, elevated: true }));
      Object.assign(desktop, { windows: () => windows, activeWindow: () => 0 });
    });
    assert.equal(/runs elevated/.test(reportOf(loaded, run, "en").failure.message), named);
  });
}

test("a failed run in Japanese has no English, in its progress or its diagnosis", async () => {
  const main = `AIT_Exec(InstallerName, SW_HIDE); AIT_FocusWindow("設定画面", ""); AIT_FocusWindow("設定", ""); AIT_MinWnd(); AIT_FileDelete("x");
    AIT_VerifyEnabled("次へ", BUTTON_CTRL); if (!AIT_CtrlClick("完了", BUTTON_CTRL, LBUTTON)) i = 9; endif;\n${post("i")}`;
  const window = { caption: "設定", controls: [{ type: "button", text: "次へ", enabled: false }] };
  const scenario = { programs: { "gallery.exe": [{ open: "w" }, { exit: 3 }] }, windows: { w: window } };
  const progress = [];
  const request = {
    assume: ["MinWnd=1"],
    languages: { people: "ja", machines: "en" },
    onProgress: (line) => progress.push(line),
  };
  const text = [...reportLines(await simulate(script(main), scenario, request), "ja"), ...progress].join("\n");
  assert.match(text, /原因は 5 行目の AIT_CtrlClick の失敗です。.*。/);
  assert.deepEqual(
    text.replace(/AIT_\w+|InstallerName|\S*\.(exe|ais)|true|false|\b(end)?if\b|Button/g, "").match(/[a-z]{2,}/g),
    null,
  );
});

test("a wait that was met is not reported, and only unconfirmed functions that ran are", async () => {
  const main = `AIT_Exec(InstallerName, SW_HIDE); while (AIT_ExistWindow("Gallery", "", 0.0) == 0) loop; if (b) AIT_Exit(); endif; ${post(1)}`;
  const { waitingFor, unconfirmedFunctions } = await simulate(script(main), gallery);
  assert.deepEqual([waitingFor, unconfirmedFunctions], [[], ["AIT_ExistWindow"]]);
});

test("the log and the trace are bounded", async () => {
  const { log, trace, omitted } = await simulate(
    script(`for (i = 0; i < 10005; i = i + 1) AIT_LogMessage("" + i); next;`),
  );
  assert.deepEqual([log.length, log.at(-1), trace.length, omitted], [10_000, "10004", 1000, { log: 5, trace: 9005 }]);
});

test("the serial number is masked wherever it turns up, whole or in part", async () => {
  const main = `${START} AIT_PlayKey("%(n)" + SerialNumber); AIT_LogMessage("key " + AIT_StrLower(SerialNumber) + ".");
    AIT_LogMessage(AIT_StrRight(SerialNumber, 5)); AIT_VerifyText(1201, EDIT_CTRL, "x", 0.0);
    SerialNumber = "LATER99"; AIT_LogMessage(SerialNumber); ${post(1)} // was OLD12345`;
  const progress = [];
  const request = { set: ["SerialNumber=QZX7K-W9J2M"], onProgress: (line) => progress.push(line) };
  const report = await simulate(script(main, { fields: `SerialNumber = "OLD12345";` }), gallery, request);
  assert.deepEqual(report.log, ["key ***.", "***", "***"]);
  assert.doesNotMatch(JSON.stringify([report, progress]), /QZX7|9J2M|OLD1|LATER99/i);
});

test("the screenshot is a PNG in which a secret's control is black", () => {
  const secrets = new Secrets();
  secrets.add("ABCD-1234");
  const bounds = { left: -1, top: 0, right: 1, bottom: 1 };
  const desktop = {
    activeWindow: () => 1,
    windows: () => [{ handle: 1, caption: "", className: "" }],
    controls: () => [{ type: "edit", text: "1234", bounds: { ...bounds, left: 0 } }],
    screenshot: () => ({ bounds, pixels: Uint8Array.of(1, 2, 3, 0, 4, 5, 6, 0) }),
  };
  const png = encodePng(desktop.screenshot(), listWindows(desktop, { secrets }).secretAreas);
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 2, 1]);
  assert.deepEqual([...inflateSync(png.subarray(png.indexOf("IDAT") + 4))], [0, 3, 2, 1, 0, 0, 0]);
});

for (const [calls, folded] of [
  ["aaab", "a3 b1"],
  ["xabcabcabcy", "x1 a3 b3 c3 y1"],
  ["abcabcaBcabcabcabc", "a2 b2 c2 a1 B1 c1 a1 b2 c2 a2 b1 c1"],
  ["abbcabbbca", "a2 b5 c2 a1"],
]) {
  test(`the trace folds only whole passes of ${calls}`, () => {
    const trace = new Trace(() => {});
    for (const call of calls) trace.add({ line: 1, call, result: null, error: null, count: 1 });
    assert.equal(
      trace
        .finish()
        .entries.map(({ call, count }) => call + count)
        .join(" "),
      folded,
    );
  });
}

test("a host's reason ends its Japanese sentence, since another may follow it", async () => {
  const run = await simulate(script(`AIT_Exec("absent.exe", SW_SHOWNORMAL);`), gallery, {
    languages: { people: "ja", machines: "en" },
  });
  assert.match(reportLines(run, "ja").join("\n"), /シナリオにそのプログラムがありません。/);
});
