// Installs the .vsix in VS Code, which code-server serves on the loopback address, and uses it through Chromium.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { decode, encode } from "../../src/source/encoding";
import { cli, ROOT } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { writeFiles } from "../support/scratch";
import { newTab } from "./browser";
import { condaProgram } from "./conda";
import { sharedFolder, succeed } from "./tools";

const PATIENCE_MS = 90_000;
const SOUND = decode(readFileSync("examples/japanese.ais")).text;
const FAULTY = SOUND.replace("AIT_Sleep(1.0)", "AIT_Sleep(1)");
const ESCAPES = `MAIN { s = "a'"b\\tc'\\" + 1; s = "d_\ne" + 2; s = "f\ngoto Last; }`;

let codeServer;
let page;
after(async () => {
  if (codeServer === undefined) return;
  const exited = once(codeServer, "exit");
  process.kill(-codeServer.pid, "SIGKILL");
  await exited;
});
const home = sharedFolder();
const project = path.join(home, "scripts");

/** Some of VS Code's built-in extensions send telemetry whatever the flags say. The tests need only the themes. */
function removeBuiltInExtensions(program: string) {
  const folder = path.join(program, "../../share/code-server/lib/vscode/extensions");
  for (const name of readdirSync(folder))
    if (name !== "theme-defaults") rmSync(path.join(folder, name), { recursive: true });
}

before(async () => {
  const manualSettings = JSON.parse(
    fencedBlocks("docs/editors.md").find(({ heading, language }) => heading === "VS Code" && language === "json").code,
  );
  const quiet = {
    "files.autoSave": "off",
    "telemetry.telemetryLevel": "off",
    "workbench.startupEditor": "none",
    "chat.disableAIFeatures": true,
  };
  writeFiles(home, { "data/User/settings.json": JSON.stringify({ ...quiet, ...manualSettings }) });
  writeFiles(project, {
    "sjis.ais": encode(FAULTY, "shift_jis"),
    "utf8.ais": FAULTY,
    "gaiji.ais": encode(SOUND.replace("表計算", "表\ue000計算"), "shift_jis"),
    "new.ais": "",
    "typed.ais": "",
    "escapes.ais": ESCAPES,
  });

  const vsix = path.join(home, "aitlint.vsix");
  succeed(["npm", "run", "--silent", "vsix", "--", vsix], { cwd: ROOT });
  const program = condaProgram("code-server", "4.114.0");
  removeBuiltInExtensions(program);
  const folders = [
    "--user-data-dir",
    `${home}/data`,
    "--extensions-dir",
    `${home}/extensions`,
    "--config",
    `${home}/config.yaml`,
  ];
  const env = { HOME: home, EXTENSIONS_GALLERY: "{}", PATH: `${path.dirname(program)}:/usr/bin:/bin` };
  succeed([program, ...folders, "--install-extension", vsix], { cwd: home, env });

  const offline = ["--disable-telemetry", "--disable-update-check", "--disable-proxy", "--disable-workspace-trust"];
  codeServer = spawn(program, [...folders, ...offline, "--auth", "none", "--bind-addr", "127.0.0.1:0"], {
    env,
    detached: true,
  });
  let address;
  for await (const line of createInterface(codeServer.stdout))
    if ((address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0])) break;
  codeServer.stdout.resume();
  ({ page } = await newTab({ viewport: { width: 1400, height: 900 }, locale: "en-US" }));
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto(`${address}/?folder=${project}`);
  await page.getByRole("treeitem", { name: "sjis.ais" }).waitFor();
  // VS Code sets up its actions on saving in idle time. On a busy machine that is long after findings can be shown.
  await page.waitForFunction(() => performance.getEntriesByName("code/didCreateWorkbenchContributions/3").length > 0);
  await page.keyboard.press("Control+Shift+M");
});

async function open(name: string) {
  await page.locator(".explorer-folders-view").getByRole("treeitem", { name }).dblclick();
  await page.locator(`.monaco-editor.focused[data-uri$="${name}"]`).waitFor();
  await status("status.editor.mode", "AIT");
}

const status = (id: string, text: string) => page.locator(`[id="${id}"]`, { hasText: text }).waitFor();
const problem = (text: RegExp) => page.locator(".markers-panel .monaco-list-row", { hasText: text });
const saved = (name: string) => readFileSync(path.join(project, name));

/** Presses once, and waits for the file. */
async function save(name: string, isDone: (bytes: Buffer) => boolean) {
  await page.keyboard.press("Control+S");
  for (let waited = 0; !isDone(saved(name)) && waited < PATIENCE_MS; waited += 100) await delay(100);
  assert.ok(isDone(saved(name)), decode(saved(name)).text);
}

for (const [name, encoding, label] of [
  ["sjis.ais", "shift_jis", "Shift JIS"],
  ["utf8.ais", "utf-8", "UTF-8"],
]) {
  test(`a ${label} script opens right, shows its finding in Japanese, and is fixed on saving with no other byte changed`, async () => {
    await open(name);
    await status("status.editor.encoding", label);
    await page.locator(".view-line", { hasText: "表計算ソフト" }).first().waitFor();
    await problem(/ください。.*argument-type/).waitFor();
    await save(name, (bytes) => isDeepStrictEqual(bytes, Buffer.from(encode(SOUND, encoding))));
    await problem(/argument-type/).waitFor({ state: "detached" });
  });
}

test("the snippet gives a script with no finding", async () => {
  await open("new.ais");
  await page.keyboard.type("ait-scr");
  await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "ait-script" }).waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".view-line", { hasText: "PackageID" }).first().waitFor();
  await save("new.ais", (bytes) => bytes.includes("ITM_REC_QUIT"));
  assert.deepEqual(JSON.parse(cli(["--format", "json", "new.ais"], { cwd: project }).stdout).findings, []);
  assert.match(saved("new.ais").toString(), /"'\\Program Files'\\My App";\r\n/);
});

test("typing indents blocks, toggles comments and completes keys", async () => {
  await open("typed.ais");
  for (const line of ["do", "if (true)", "break;", "else", "continue;", "endif;", "while (false);"]) {
    await page.keyboard.type(line, { delay: 50 });
    await page.keyboard.press("Escape");
    await page.keyboard.press("Enter");
  }
  await page.keyboard.type('AIT_PlayKey("{PGD', { delay: 50 });
  await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "PGDOWN" }).waitFor();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Control+/");
  const expected = [
    "do",
    "    if (true)",
    "        break;",
    "    else",
    "        continue;",
    "    endif;",
    "while (false);",
    '// AIT_PlayKey("{PGDOWN}")',
  ];
  await save("typed.ais", (bytes) => bytes.toString() === expected.join("\r\n"));
});

test("highlighting knows both escape characters, and where a string ends", async () => {
  await open("escapes.ais");
  const editor = page.locator('.monaco-editor[data-uri$="escapes.ais"] .view-lines');
  await editor.getByText("\\t", { exact: true }).waitFor();
  const styleOf = (text: string) => editor.getByText(text, { exact: true }).first().getAttribute("class");
  const [string, escape, number] = await Promise.all(["b", "\\t", "1"].map(styleOf));
  assert.equal(new Set([string, escape, number]).size, 3);
  assert.deepEqual(await Promise.all([`'"`, "'\\", "_", 'e"', "2"].map(styleOf)), [
    escape,
    escape,
    escape,
    string,
    number,
  ]);
  assert.notEqual(await styleOf("goto"), string);
});

test("a character that saving would lose is marked", async () => {
  await open("sjis.ais");
  await page.keyboard.press("Control+Home");
  await page.keyboard.insertText("// café ");
  await problem(/「é」は shift_jis にない文字/).waitFor();
  await open("gaiji.ais");
  await problem(/外字を保存できない/).waitFor();
});
