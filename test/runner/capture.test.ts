// The simulated host stands in for Windows here: a capture of it must replay like the scenario that it came from.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { word } from "../../src/messages/message";
import { executeAndCapture } from "../../src/runner/capture/capture";
import { createSimulatedHost } from "../../src/runner/hosts/simulated/simulated-host";
import { loadScript } from "../../src/runner/load-script";
import { parseChosenValues } from "../../src/runner/predefined-values";
import { scratch } from "../support/scratch";
import { post, script, simulate } from "./scripts";

async function capture(t, text, scenario, { set = [], name = "a.scenario.json" } = {}) {
  const folder = scratch(t);
  const file = path.join(folder, "tests", name);
  const loaded = loadScript(path.join(folder, "a.ais"), Buffer.from(text));
  assert.ok(loaded.program, JSON.stringify(loaded.errors));
  const conditions = { packageDirectory: "C:\\Real", chosen: parseChosenValues(set), timeOutSeconds: 60 };
  const host = createSimulatedHost(scenario, "C:\\Real");
  const { run, summary } = await executeAndCapture(loaded, host, conditions, { file, language: "en" });
  const written = readFileSync(file, "utf8");
  const { script: scriptPath, set: chosen, expect, ...replayable } = JSON.parse(written);
  const replay = () => simulate(text, replayable, { set });
  return { run, summary: word(summary, "en"), written, scriptPath, chosen, expect, scenario: replayable, replay };
}

const START = `AIT_Exec(InstallerName, SW_SHOW); AIT_SetDefaultWaitTimeout(30.0);`;
const starting = (windows) => ({ programs: { "gallery.exe": { open: Object.keys(windows)[0] } }, windows });
const button = (text, onClick) => ({ type: "button", text, onClick });
const click = (text) => `AIT_CtrlClick("${text}", BUTTON_CTRL, LBUTTON);`;

test("the example wizard replays from its capture, in another folder, with what it installed", async (t) => {
  const [text, json] = ["notes.ais", "installs.scenario.json"].map((name) =>
    readFileSync(`examples/scenarios/${name}`, "utf8"),
  );
  const captured = await capture(t, text, JSON.parse(json), { set: ["InstallDirectory=\\Memo"] });
  assert.deepEqual(
    [captured.run.returnCode, captured.scriptPath, captured.chosen],
    [0, "../a.ais", { InstallDirectory: "\\Memo" }],
  );
  assert.equal(captured.expect.files["C:\\Memo"], true);
  assert.match(captured.scenario.description, /Not captured: windows that did not appear/);
  assert.match(captured.summary, /^Captured the run as \S+\.$/);
  const { outcome, seconds } = await captured.replay();
  assert.equal(outcome, "succeeded");
  assert.ok(Math.abs(seconds - captured.run.duration / 1000) < 1.5, `${seconds} s`);
});

test("each change is put down to the click, the key or the time that led to it", async (t) => {
  const windows = {
    licence: {
      caption: "Setup",
      controls: [
        { type: "checkbox", name: "agree", text: "&Agree" },
        { ...button("&Next", { after: 2, open: "ask" }), enabledBy: "agree" },
      ],
      onKey: { "{F5}": { turnTo: "flash" } },
    },
    ask: { caption: "Sure?", modal: true, controls: [{ ...button("OK", { close: true }), id: 1 }] },
    flash: {
      caption: "Setup",
      controls: [{ type: "static", text: "half drawn" }],
      onOpen: { after: 0.2, turnTo: "busy" },
    },
    busy: { caption: "Setup", onOpen: { after: 7.05, turnTo: "done", files: { "C:\\App\\a.exe": "" } } },
    done: { caption: "Setup", controls: [button("Finish", { exit: 3010 })] },
  };
  const main = `${START} AIT_PlayKey("%(a)%(n)"); AIT_FocusWindow("Sure?", ""); AIT_PlayKey("{ENTER}{F5}"); ${click("Finish")} ${post(0)}`;
  const { scenario, replay } = await capture(t, script(main), starting(windows));
  const { page1, page2, page3, page4, ...others } = scenario.windows;
  const about = (reaction, seconds) => ({
    ...reaction,
    after: Math.abs(reaction.after - seconds) <= 0.25 ? seconds : reaction.after,
  });
  assert.deepEqual(others, {});
  assert.equal(page1.controls[1].enabledBy, page1.controls[0].name);
  assert.deepEqual(about(page1.controls[1].onClick, 2), { after: 2, open: "page4" });
  assert.deepEqual([page4.modal, page4.controls[0].onClick], [true, { close: true }]);
  assert.deepEqual(page1.onKey["{F5}"][0], { turnTo: "page2" });
  assert.deepEqual(about(page2.onOpen, 7.2), { after: 7.2, turnTo: "page3" });
  assert.deepEqual(page3.controls[0].onClick, { close: true, exit: 3010 });
  assert.equal((await replay()).outcome, "succeeded");
});

test("the folder in the wizard's own box is expected, unless it was there before", async (t) => {
  const boxes = ["D:\\Default\\", "C:\\Windows"].map((text) => ({ type: "edit", text }));
  const controls = [...boxes, button("Install", { after: 1, close: true, files: { "D:\\Default\\a.exe": "" } })];
  const main = `${START} ${click("Install")} AIT_Sleep(2.0); ${post(0)}`;
  const { expect } = await capture(t, script(main), starting({ one: { caption: "Setup", controls } }));
  assert.deepEqual(expect, { returnCode: 0, files: { "D:\\Default": true } });

  const page = {
    caption: "Setup",
    controls: [{ type: "edit", name: "to" }],
    onKey: { "{ENTER}": { close: true, files: { "${to}": null } } },
  };
  const typed = await capture(t, script(`${START} AIT_PlayKey("D:'\\Typed{ENTER}"); ${post(0)}`), starting({ page }));
  assert.deepEqual(typed.expect.files, { "D:\\Typed": true });
});

test("no serial number or password gets in, wherever it shows again, and nor does a window of the user's", async (t) => {
  const controls = [
    { type: "edit", name: "secret", password: true },
    { type: "static", text: "プロダクトキー:" },
    { type: "edit", text: "PRESET-99" },
    button("Next", {
      turnTo: "ready",
      files: { "C:\\App\\a.ini": "Pwd=unseen\r\nNote=${secret}\r\nMode=2" },
      registry: { "HKEY_CURRENT_USER\\App": { Token: "unseen", Key: "WXYZ-7777" } },
    }),
  ];
  const ready = {
    caption: "Ready hunter2",
    controls: [{ type: "edit", text: "Key WXYZ-7777, PRESET-99" }, button("Go", { close: true })],
  };
  const scenario = {
    ...starting({ one: { caption: "Setup", controls }, ready, mail: { caption: "Private mail" } }),
    onStart: { open: "mail" },
    environment: { DB_PASSWORD: "unseen", Site: "Osaka" },
  };
  const main = `${START} AIT_PlayKey("hunter2"); ${click("Next")} ${click("Go")} s = AIT_GetEnv("DB_PASSWORD") + AIT_GetEnv("Site");
    AIT_GetProfileString("C:'\\App'\\a.ini", "", "Mode", s); AIT_RegOpenKey(HKEY_CURRENT_USER, "App", h);
    AIT_RegGetStringValue(h, "Token", s); AIT_RegGetStringValue(h, "Key", s); ${post(0)}`;
  const { written, expect } = await capture(t, script(main), scenario, { set: ["SerialNumber=WXYZ-7777"] });
  assert.doesNotMatch(written, /hunter2|WXYZ|7777|PRESET|unseen|Private/);
  assert.match(written, /Osaka.*Mode=2/s);
  assert.deepEqual(expect.registry, { "HKEY_CURRENT_USER\\App": {} });
});

test("a long text keeps what the script looks for, and what the script itself writes is no part of the PC", async (t) => {
  const text = `${"Terms. ".repeat(500)}The end.`;
  const main = `${START} AIT_DirCreate("C:'\\Mine'\\Logs"); i = AIT_FileExists("C:'\\Mine") + AIT_FileExists("readme.txt");
    ${post(`i + AIT_VerifyExistence("~The end", STATIC_CTRL)`)}`;
  const scenario = {
    ...starting({ one: { caption: "Setup", controls: [{ type: "static", text }] } }),
    files: { "readme.txt": "" },
  };
  const captured = await capture(t, script(main), scenario);
  assert.ok(captured.written.length < 1000);
  assert.deepEqual([captured.scenario.files, captured.expect], [{ "readme.txt": "" }, { returnCode: 3 }]);
  assert.equal((await captured.replay()).returnCode, 3);
});

test("the user is told when a capture proves little or does not replay", async (t) => {
  const menu = [{ text: "Go", onClick: { open: "two" } }];
  const scenario = starting({ one: { caption: "One", menu }, two: { caption: "Two" } });
  const main = `${START}\nif (AIT_GetMenu(AIT_FocusWindow("One", ""), h)) ${post(0)} else ${post(1)} endif;`;
  const { summary, scenario: written } = await capture(t, script(main), scenario, { name: "a.json" });
  assert.match(
    summary,
    /ends differently from the real run, at line 5\..*only the return code is tested.*end its name with/,
  );
  assert.match(written.description, /ends differently/);

  const stuck = await capture(t, script(`${START} while (i == 0) AIT_Sleep(1.0); loop;`), scenario);
  assert.match(stuck.summary, /posted no return code/);
  assert.deepEqual(stuck.scenario.windows, { page1: { caption: "One", controls: [] } });
});
