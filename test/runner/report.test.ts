import assert from "node:assert/strict";
import { test } from "node:test";
import { inflateSync } from "node:zlib";
import { Secrets } from "../../src/runner/report/secrets";
import { takeSnapshot } from "../../src/runner/report/snapshot";
import { Trace } from "../../src/runner/report/trace";
import gallery from "./fixtures/gallery.json";
import { MAIN_LINE, post, script, simulate } from "./scripts";

const START = "AIT_Exec(InstallerName, SW_SHOWNORMAL); AIT_Sleep(2.0);";

test("a time-out names the line, the wait, the nearest caption and what was there", async () => {
  const main = `${START} while (i == 0)
    AIT_FocusWindow("Galery", "#32770", 0.0);
    AIT_FocusWindow("Disk full", "#32770", 0.0);
    AIT_Sleep(0.5); loop;`;
  const { outcome, seconds, failure, waitingFor, windows, trace } = await simulate(script(main), gallery);
  assert.deepEqual(
    [outcome, seconds, failure.line, failure.source],
    ["timed-out", 300, MAIN_LINE + 3, "AIT_Sleep(0.5); loop;"],
  );
  assert.deepEqual(
    waitingFor.map(({ line, nearest }) => [line, nearest]),
    [
      [MAIN_LINE + 1, "Gallery"],
      [MAIN_LINE + 2, null],
    ],
  );
  assert.deepEqual(
    windows[0].controls.find(({ text }) => text === "&Apply"),
    {
      id: 0,
      type: "BUTTON_CTRL",
      className: "Button",
      text: "&Apply",
      enabled: false,
      focused: false,
      checked: false,
    },
  );
  assert.deepEqual(
    trace.map(({ count }) => count),
    [1, 1, 594, 594, 594],
  );
});

for (const [call, found, nearest] of [
  [`AIT_FocusWindow("Gallery", "Dialog")`, /has the class "#32770"/, "Gallery"],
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
  const { png } = takeSnapshot(desktop, secrets);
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
