// The built CLI and action, with Windows Node under Wine, against real installers. Wine is not Windows.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { inflateSync } from "node:zlib";
import { encode } from "../../../src/source/encoding";
import { buildSync } from "esbuild";
import { hostContract } from "../../runner/host-contract";
import { expectSteps, post, script } from "../../runner/scripts";
import { inspectTests } from "./inspect";
import { buildMsi } from "./msi";
import { finish, inPackage, INSTALLERS, onDriveC, registryValue, run, start, wine } from "./pc";
import { realInstallers } from "./real-installers";
import { buildNsis } from "./wine";

const NOTES = readFileSync("examples/scenarios/notes.ais", "utf8");

const isOpen = (caption, expected) => expectSteps(run, [[`AIT_ExistWindow("${caption}", "", 0.0)`, expected]]);

const leaveGalleryOpen = () =>
  expectSteps(run, [[`AIT_Exec(InstallerName, SW_SHOWNORMAL) && AIT_FocusWindow("Gallery", "", 60.0) > 0`, true]]);

function assertShowsWindow(file) {
  const png = readFileSync(file);
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 1024, 768]);
  const lit = inflateSync(png.subarray(png.indexOf("IDAT") + 4)).filter((byte) => byte > 200).length / 3;
  assert.ok(lit > 100_000 && lit < 400_000, `${lit} light pixels are not one wizard on a dark desktop`);
}

describe("under Wine", () => {
  before(async () => {
    await wine.start();
    mkdirSync(inPackage(""));
    buildNsis(`${INSTALLERS}/wizard.nsi`, inPackage("setup.exe"), "amd64");
    buildNsis(`${INSTALLERS}/gallery.nsi`, inPackage("gallery.exe"), "amd64");
    buildNsis(`${INSTALLERS}/components.nsi`, inPackage("components.exe"), "x86");
    buildNsis(`${INSTALLERS}/dies.nsi`, inPackage("dies.exe"), "x86");
    buildMsi(`${INSTALLERS}/msi.xml`, inPackage("kaikei.msi"), wine.folder);
    await wine.buildInno(`${INSTALLERS}/inno.iss`, inPackage("inno.exe"));
  });
  afterEach((t) => t.passed || wine.endPrograms());
  after(() => wine.stop());

  test("a Shift_JIS script installs through a licence, a typed directory, a list and Finish", async () => {
    const text = encode(NOTES.replace(`"'\\Notes"`, `"'\\業務 表 (x86)'\\Notes"`), "shift_jis");
    const { status, stdout, stderr, report } = await finish(start(text));
    assert.equal(status, 0, stdout);
    assert.deepEqual([report.outcome, report.returnCode, report.host], ["succeeded", 0, "win32"]);
    assert.match(stderr, /AIT_SelectListItem\("Edition:", LISTBOX_CTRL, "Office"\) = true/);
    const folder = "C:\\業務 表 (x86)\\Notes";
    assert.deepEqual(readFileSync(onDriveC(`${folder}\\LICENSE`)), readFileSync("LICENSE"));
    assert.match(readFileSync(onDriveC(`${folder}\\notes.ini`), "latin1"), /Edition=Office/);
    await expectSteps(run, [
      `AIT_RegOpenKey(HKEY_LOCAL_MACHINE, "Software'\\Notes", h); AIT_RegGetStringValue(h, "InstallDir", s);`,
      ["s", folder],
    ]);

    const expect = {
      files: { [`${folder}\\notes.ini`]: "Edition=Office", [`${folder}\\LICENSE`]: false },
      registry: { "HKEY_LOCAL_MACHINE\\Software\\Notes": { InstallDir: folder, Edition: 1 } },
    };
    writeFileSync(inPackage("expect.json"), JSON.stringify({ expect }));
    const checked = await finish(start(script(post(0)), ["--expect", "Package Files\\expect.json"]));
    assert.deepEqual([checked.status, checked.report.unmet.map(({ actual }) => actual)], [1, ["present", "absent"]]);
  });

  test("a wrong caption times out with a diagnosis and a screenshot, and only the script's programs are ended", async () => {
    await leaveGalleryOpen();
    const { status, stdout, report } = await finish(
      start(NOTES.replace("Notes Setup", "Note Set-up"), ["--timeout", "15"]),
    );
    assert.deepEqual([status, report.outcome, report.returnCode], [1, "timed-out", null]);
    assert.match(stdout, /the window "Note Set-up" of class "#32770": no such window\. The nearest is "Notes Setup "/);
    assert.match(stdout, /CHECKBOX_CTRL "I &accept the terms of the License Agreement", ID 1034/);
    assert.match(stdout, /AIT_FocusWindow.*, \d+ times/);
    assertShowsWindow(onDriveC(report.screenshot));
    copyFileSync(onDriveC(report.screenshot), ".cache/wine/wrong-caption.png");
    await isOpen("Notes Setup", 0);
    await expectSteps(run, [
      [`AIT_FocusWindow("Gallery", "", 0.0) > 0 && AIT_CtrlClick(2, BUTTON_CTRL, LBUTTON)`, true],
    ]);
  });

  test("a cancelled install gives its return code", async () => {
    const main = `AIT_Exec("setup.exe", SW_SHOWNORMAL); AIT_FocusWindow("Notes Setup", "#32770", 60.0);
      AIT_CtrlClick("Cancel", BUTTON_CTRL, LBUTTON);
      if (AIT_VerifyExistence("~Are you sure", STATIC_CTRL) == 1 && AIT_CtrlClick(IDYES, BUTTON_CTRL, LBUTTON))
        while (AIT_ExistWindow("Notes Setup", "", 0.0) == 1) AIT_Sleep(0.1); loop;
        ${post("ERROR_INSTALL_USEREXIT")}
      endif;`;
    const { status, stdout, report } = await finish(start(script(main), ["--timeout", "90"]));
    assert.deepEqual([status, report.outcome, report.returnCode], [1, "failed", 1602], stdout);
    assert.match(stdout, /posted the return code 1602/);
  });

  test("Ctrl-C ends the programs and their children, and no others", async () => {
    await leaveGalleryOpen();
    const main = `AIT_ExecCommand("cmd /c setup.exe"); AIT_FocusWindow("Notes Setup", "", 60.0);
      AIT_FocusWindow("Gallery", "");
      AIT_LogMessage("looping"); while (i == 0) j = j + 1; loop;`;
    const running = start(script(main));
    while (!running.output().stderr.includes("looping") && running.child.exitCode === null && !running.child.killed)
      await delay(100);
    running.child.kill("SIGINT");
    const { status, report } = await finish(running);
    assert.deepEqual([status, report.failure.reason], [1, "interrupted"]);
    // The console of cmd opens in its own time, so it may lie anywhere among these.
    const captions = report.windows.map(({ caption }) => caption);
    assert.ok(captions.includes("Gallery") && captions.includes("Notes Setup "), captions.join("\n"));
    await expectSteps(run, [
      [`AIT_ExistWindow("Notes Setup", "", 0.0)`, 0],
      [`AIT_FocusWindow("Gallery", "", 0.0) > 0`, true],
      `AIT_CtrlClick(2, BUTTON_CTRL, LBUTTON);`,
    ]);
  });

  test("a time-out releases held keys", async () => {
    await leaveGalleryOpen();
    await run(script(`AIT_CtrlSetFocus(1201, EDIT_CTRL); AIT_PlayKey("{SHIFT_LOCK}a"); AIT_Sleep(99.0);`), "5");
    await expectSteps(run, [
      [`AIT_PlayKey("b") && AIT_VerifyText(1201, EDIT_CTRL, "Ab") == 1`, true],
      `AIT_CtrlClick(2, BUTTON_CTRL, LBUTTON);`,
    ]);
  });

  test("the registry is seen as a 32-bit program sees it", async () => {
    await run(
      script(`AIT_RegCreateKey(HKEY_LOCAL_MACHINE, "Software'\\View", h); AIT_RegSetStringValue(h, "Bits", "32");`),
    );
    assert.equal(await registryValue("HKLM\\Software\\Wow6432Node\\View", "Bits"), "32");
    assert.equal(await registryValue("HKLM\\Software\\View", "Bits"), undefined);
  });

  test("without koffi a run says how to get it, and takes none from the folder under test", async () => {
    const planted = path.join(wine.driveC, "node_modules/koffi");
    mkdirSync(planted, { recursive: true });
    writeFileSync(path.join(planted, "package.json"), '{"version": "3.3.4"}');
    writeFileSync(path.join(planted, "index.js"), "process.exit(99)");
    const { status, stderr } = await start(NOTES, [], { AITLINT_KOFFI: "" }).finished;
    assert.equal(status, 2);
    assert.match(stderr, /npm install --prefix "Z:.*\\\.cache\\koffi" koffi@3\.3\.4/);
  });

  describe("the action", () => {
    async function runAction(text, inputs) {
      writeFileSync(inPackage("a.ais"), text);
      for (const name of ["output", "summary"]) writeFileSync(path.join(wine.driveC, name), "");
      const environment = {
        GITHUB_WORKSPACE: "C:\\",
        GITHUB_OUTPUT: "C:\\output",
        GITHUB_STEP_SUMMARY: "C:\\summary",
        RUNNER_TEMP: "C:\\windows\\temp",
        INPUT_SCRIPT: "Package Files/a.ais",
        ...inputs,
      };
      const result = await wine.node("dist/run-action.js", [], environment).finished;
      const [output, summary] = ["output", "summary"].map((name) => readFileSync(path.join(wine.driveC, name), "utf8"));
      return { ...result, summary, folder: onDriveC(/^C:.*aitlint-\w+/m.exec(output)?.[0] ?? "") };
    }

    test("fetches koffi and installs", async () => {
      const { status, stdout, summary } = await runAction(NOTES, {
        ...wine.npmInsteadOfKoffi(),
        INPUT_SET: "InstallDirectory=\\ByAction",
      });
      assert.equal(status, 0, stdout);
      assert.match(summary, /Succeeded/);
      assert.ok(existsSync(onDriveC("C:\\ByAction\\notes.ini")));
      assert.equal(await registryValue("HKLM\\Software\\Wow6432Node\\Notes", "InstallDir"), "C:\\ByAction");
    });

    test("annotates a time-out, and leaves the report and the screenshot", async () => {
      const { status, stdout, folder } = await runAction(NOTES.replace("Notes Setup", "Note Setup"), {
        INPUT_TIMEOUT: "10",
      });
      assert.equal(status, 1);
      assert.match(
        stdout,
        /^::error title=aitlint run,file=Package Files\/a\.ais,line=\d+::.*The nearest is "Notes Setup "/m,
      );
      assert.equal(JSON.parse(readFileSync(path.join(folder, "report.json"), "utf8")).outcome, "timed-out");
      assertShowsWindow(path.join(folder, "screenshot.png"));
    });
  });

  test("menus are read, and a click posts the item's command", async () => {
    const outfile = path.join(wine.folder, "menu-probe.js");
    buildSync({ entryPoints: ["test/system/wine/menu-probe.ts"], bundle: true, platform: "node", outfile });
    const { stdout, stderr } = await wine.node(outfile).finished;
    const items = [
      { text: "保存(&S)", enabled: false, subMenu: 0 },
      { text: "E&xit", enabled: true, subMenu: 0 },
    ];
    assert.equal(stdout.trim(), JSON.stringify({ text: "&File", items, command: 8 }), stderr);
  });

  describe("real installers", realInstallers);
  describe("inspect", inspectTests);
  describe("the host contract", () => hostContract(run));
});
