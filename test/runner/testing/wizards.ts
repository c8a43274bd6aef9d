// Installers for the sound scripts of test/rules/fleet. All are model-written.
import { loadScript } from "../../../src/runner/load-script";
import { parseScenario } from "../../../src/runner/hosts/simulated/parse-scenario";
import { runFaults } from "../../../src/runner/testing/fault-runs";
import { runTrial } from "../../../src/runner/testing/trial";

/** How a page gives way to the next. */
export const TURNS = {
  "at once": (next) => ({ turnTo: next }),
  "after lingering": (next) => ({ after: 0.35, turnTo: next }),
  "with a gap": (next) => [{ close: true }, { after: 1.3, open: next }],
};

export interface Page {
  caption: string;
  class?: string;
  /** The text of the button that goes on. A page with none copies the files. */
  next?: string;
  id?: number;
  controls?: object[];
}

/** `made` comes from the page that copies, or else with the last page. */
export function wizard(program: string, pages: Page[], made: object, turn = TURNS["at once"]) {
  const windows = pages.map(({ next, id = 1, controls = [], ...window }, index) => {
    const following = index + 1 < pages.length ? `p${index + 2}` : undefined;
    if (next === undefined) return { ...window, onOpen: { after: 9, close: true, open: following, ...made } };
    const button = { type: "button", id, text: next, onClick: following ? turn(following) : { close: true } };
    return { ...window, controls: [...controls, button] };
  });
  const copies = pages.some(({ next }) => next === undefined);
  return {
    programs: { [program]: { after: 2, open: pages.length > 0 ? "p1" : undefined, ...(copies ? {} : made) } },
    windows: Object.fromEntries(windows.map((window, index) => [`p${index + 1}`, window])),
    expect: made,
  };
}

export const file = (path: string, text = "x") => ({ files: { [path]: text } });
export const COPYING = { caption: "Copying" };
export const edit = { type: "edit" };
const RESULT = file("C:\\Done\\done.txt");
const last = (caption: string) => ({ caption, next: "OK" });

// prettier-ignore
export const FLEET = {
  "answer-file": () => ({ ...wizard("dbsetup.exe", [], file("C:\\DbClient\\bin\\client.exe")), files: { "template.txt": "HOME=x" } }),
  "bit-flags": (turn) => wizard("labelfonts.exe", [
    { caption: "Terms", next: "Next", controls: [{ type: "optionbutton", text: "Accept" }] },
    { caption: "Folder", next: "Next", controls: [edit] }, COPYING, last("All done")], RESULT, turn),
  "debug-switch": () => wizard("agent.exe", [COPYING, last("Agent installed")], RESULT),
  "early-exits": () => wizard("vpn.exe", [COPYING, last("VPN Client is ready")], file("C:\\Vpn\\vpn.dll")),
  "float-clock": () => wizard("maps.exe", [], file("C:\\Maps\\0100.done")),
  "goto-pages": (turn) => wizard("kyuyo.exe", [
    { caption: "給与明細ビューアへようこそ", next: "次へ(&N)" }, { caption: "インストールの準備完了", next: "開始(&I)" },
    COPYING, last("インストール完了（１／１）")], RESULT, turn),
  "ini-poll": () => wizard("fax\\setup.exe", [], file("C:\\fax-setup.log", "[ResponseResult]\r\nResultCode=0")),
  "kept-handle": () => {
    const pages = [{ caption: "Drawing Tool", next: "&Install", controls: [{ type: "static", text: "Edition" }, { type: "combo", items: ["Standard"] }] },
      { caption: "Drawing Tool Complete", next: "Close", id: 2 }];
    return { ...wizard("draw.exe", pages, {}, (next) => ({ after: 8, turnTo: next, ...RESULT })), expect: RESULT };
  },
  "named-states": (turn) => wizard("clock.exe", [
    { caption: "Licence", next: "&Install", controls: [{ type: "checkbox", text: "I &agree" }] },
    COPYING, { caption: "Time Clock is installed", next: "Close" }], RESULT, turn),
  "own-log": (turn) => wizard("mail.exe", [
    { caption: "Mail Client Setup", next: "Next" }, { caption: "Mail Client Setup", next: "Install" },
    { caption: "Mail Client Setup" }, { caption: "Mail Client Setup", next: "Finish" }], RESULT, turn),
  "owner-page": (turn) => wizard("mitsumori.exe", [
    { caption: "見積システム ～ユーザー登録～", next: "次へ", controls: [{ type: "static", text: "名前(&U)" }, edit, edit, edit, edit, edit] },
    COPYING, last("登録が完了しました")], RESULT, turn),
  prerequisite: () => {
    const [runtime, product] = [file("C:\\Windows\\runtime4.dll"), file("C:\\Program Files\\Report Designer\\designer.exe")];
    const programs = { "net.exe": { exit: 0 }, "msiexec.exe": { after: 20, ...runtime }, "designer.exe": { after: 40, ...product } };
    return { programs, expect: { files: { ...runtime.files, ...product.files } } };
  },
  "progress-goes": () => wizard("fonts.exe", [{ caption: "Copying fonts" }], file("C:\\Fonts\\gothic.ttf")),
  "silent-file": () => wizard("archiver-setup.exe", [], file("C:\\Program Files\\Archiver\\archiver.exe")),
  "silent-msi": () => wizard("C:\\Windows\\System32\\msiexec.exe", [], { registry: { "HKEY_LOCAL_MACHINE\\Software\\Example\\Scanner Tools": {} } }),
  "straight-wizard": (turn) => wizard("setup.exe", [
    { caption: "Label Printer - Welcome", class: "TWizardForm", next: "&Next" },
    { caption: "Replace the old version?", next: "&Yes" },
    { caption: "Label Printer - Folder", class: "TWizardForm", next: "&Next", controls: [edit] },
    COPYING, { caption: "Label Printer - Finished", class: "TWizardForm", next: "Finish" }], RESULT, turn),
  shortcuts: () => {
    const scenario = wizard("editor.exe", [{ caption: "Editor Setup", next: "Go" }, COPYING, { ...last("Editor is ready"), id: 2 }], RESULT);
    return { ...scenario, windows: { ...scenario.windows, p1: { caption: "Editor Setup", controls: [edit, edit], onKey: { "%(s)": { after: 1, turnTo: "p2" } } } } };
  },
  "two-languages": (turn) => wizard("reader.exe", [
    { caption: "カードリーダーのセットアップ", next: "次へ(&N)" }, { caption: "カードリーダーのセットアップ", next: "次へ(&N)" },
    COPYING, last("完了")], RESULT, turn),
};

/** What --faults finds in a script that passes its scenario, or "unmet" in one that does not. */
export async function underFaults(text: string | Uint8Array, description: object) {
  const script = loadScript("a.ais", Buffer.from(text));
  if (script.program === undefined) throw new Error(`The script has the error ${script.errors[0].rule}.`);
  const subject = { script, scenario: parseScenario(JSON.stringify(description), "s.json"), chosen: new Map() };
  const usual = await runTrial(subject, undefined);
  if (usual.unmet.length > 0) return { count: 0, kinds: ["unmet"], causes: [] };
  const { count, causes } = await runFaults(subject, usual, () => {});
  return { count, kinds: causes.map(({ kind }) => kind), causes };
}
