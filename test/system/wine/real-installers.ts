// Japanese 32-bit installers of three makes, driven from Shift_JIS scripts.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { encode } from "../../../src/source/encoding";
import { expectSteps, post, script } from "../../runner/scripts";
import { attempt } from "../tools";
import { finish, inPackage, INSTALLERS, onDriveC, run, start, wine } from "./pc";
import { windowsPath } from "./wine";

const CAPTURE = "wizard.scenario.json";
const filesIn = (folder) => readdirSync(onDriveC(folder)).sort();

/** Captures each run, and replays it on this system. */
async function install(name) {
  const text = encode(readFileSync(`${INSTALLERS}/${name}`, "utf8"), "shift_jis");
  const { status, stdout } = await finish(start(text, ["--capture", `Package Files\\${CAPTURE}`]));
  assert.equal(status, 0, stdout);
  const captured = readFileSync(inPackage(CAPTURE), "utf8");
  const replay = attempt([process.execPath, "dist/cli.js", "test", inPackage(CAPTURE)], { cwd: "." });
  assert.equal(replay.status, 0, replay.output + captured);
  return captured;
}

const startAwkward = `AIT_ExecCommand("'"${[wine.nodePath, windowsPath(`${INSTALLERS}/awkward.cjs`)].join(`'" '"`).replaceAll("\\", "'\\")}'"");
  AIT_FocusWindow("Awkward", "Awkward", 60.0); AIT_VerifyExistence(3, EDIT_CTRL, 60.0);`;

export function realInstallers() {
  test("Inno Setup: a licence option, a user page and a task's check box", async () => {
    const captured = await install("inno.ais");
    assert.deepEqual(filesIn("C:\\業務\\勤怠"), ["LICENSE", "guide.txt", "samples.txt"]);
    assert.doesNotMatch(captured, /K7Q2|M4X9|T5B8/i);
    assert.ok(captured.split("\n").length < 160, captured);
    const { expect, windows } = JSON.parse(captured);
    assert.equal(expect.files["C:\\業務\\勤怠\\samples.txt"], true);
    assert.deepEqual(expect.registry, { "HKEY_LOCAL_MACHINE\\Software\\Kintai": { User: "総務部" } });
    const agreement = windows.page1.controls.find(({ text }) => text === "同意する(&A)");
    assert.equal(windows.page1.controls.find(({ text }) => text === "次へ(&N)").enabledBy, agreement.name);
    // Enter came in one go with the serial number, which enables this button.
    const { enabled, onClick } = windows.page2.controls.find(({ text }) => text === "次へ(&N)");
    assert.deepEqual([enabled, onClick.turnTo], [undefined, "page3"]);
  });

  test("NSIS: a tree of components", async () => {
    await install("components.ais");
    assert.deepEqual(filesIn("C:\\Program Files (x86)\\Zaiko"), ["dictionary.txt", "program.txt"]);
  });

  test("Windows Installer: an option, a typed name and a window for each page", async () => {
    await install("msi.ais");
    assert.deepEqual(filesIn("C:\\Program Files (x86)\\Kaikei"), ["LICENSE"]);
  });

  test("an installer that exits at once is reported with its code", async () => {
    const main = `AIT_Exec("dies.exe", SW_SHOWNORMAL); if (AIT_FocusWindow("Dies Setup", "", 10.0) == 0) ${post(8)} endif;`;
    const { stdout, report } = await finish(start(script(main)));
    const [{ exitCode, seconds }] = report.programs;
    assert.ok(exitCode === 1603 && seconds > 0 && seconds < 10, JSON.stringify(report.programs));
    assert.match(stdout, /dies\.exe.*1603/);
  });

  test("controls that paint themselves are set and never misread, and one that hangs on focus cannot hang the run", async () => {
    const report = await expectSteps(run, [
      startAwkward,
      [`AIT_VerifyState("Agree", CHECKBOX_CTRL, BST_UNCHECKED, 0.0)`, -1],
      [`AIT_SetCheck("Agree", CHECKBOX_CTRL, BST_CHECKED) && AIT_SetCheck("Agree", CHECKBOX_CTRL, BST_CHECKED)`, true],
      [`AIT_ExistWindow("Awkward 1", "")`, 1],
      [`AIT_GetIndexText(2, LISTBOX_CTRL, 0, s) + s`, true],
      [`AIT_CtrlSetFocus(3, EDIT_CTRL) + " " + AIT_GetLastError()`, "false 1460"],
    ]).finally(() => wine.endPrograms());
    assert.equal(report.failure.reason, "no-return-code");
  });

  test("a missing desktop is named before the run", async () => {
    wine.endPrograms();
    const { status, stderr } = await finish(start(script(post(0)), [], { DISPLAY: "" })).finally(() =>
      wine.endPrograms(),
    );
    assert.equal(status, 0);
    assert.match(stderr, /There is no desktop/);
  });
}
