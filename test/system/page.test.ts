// dist/aitlint.html, opened from disk in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { pathToFileURL } from "node:url";
import iconv from "iconv-lite";
import { EXAMPLE } from "../../src/web/example";
import { cli, ROOT } from "../support/cli";
import { scratch, type Files } from "../support/scratch";
import { browserTool, newTab } from "./browser";

const PAGE = pathToFileURL(path.join(ROOT, "dist/aitlint.html")).href;

/** Any request, and any error in the page, fails the test. */
async function open(t: TestContext, options = {}) {
  const { page } = await newTab({ locale: "en-US", viewport: { width: 1280, height: 760 }, ...options });
  const trouble: string[] = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || trouble.push(request.url()));
  page.on("pageerror", (error) => trouble.push(String(error)));
  t.after(async () => {
    await page.close();
    assert.deepEqual(trouble, [PAGE]);
  });
  await page.goto(PAGE);
  await page.locator(".card").first().waitFor();
  return page;
}

const choose = (page, files: Files) =>
  page
    .locator("input[type=file]")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({ name, mimeType: "", buffer: Buffer.from(content) })),
    );

/** As from the file manager, which alone can drop a folder. */
async function drop(page, files: string[]) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
}

const shows = (page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();

async function save(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#save").click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test("it opens on an example, with the command's findings and their steps, in the browser's language", async (t) => {
  for (const [language, locale] of [
    ["en", "de-DE"],
    ["ja", "ja-JP"],
  ]) {
    const page = await open(t, { locale });
    const { findings } = JSON.parse(
      cli(["--lang", language, "--format", "json", "-"], { input: EXAMPLE[language] }).stdout,
    );
    const cards = await page.locator(".card").allTextContents();
    assert.equal(await page.locator("html").getAttribute("lang"), language);
    assert.equal(cards.length, findings.length);
    for (const [index, { rule, related = [] }] of findings.entries())
      for (const part of [rule, ...related.map(({ message }) => message)]) assert.ok(cards[index].includes(part), part);
    assert.deepEqual(
      findings.map(({ rule }) => rule),
      ["argument-type", "false-success"],
    );
    assert.notEqual(await page.locator(".steps li").count(), 0);
    assert.notEqual(await page.locator(".ait-keyword").count(), 0);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: path.join(ROOT, `docs/images/page-${language}.png`) });
  }
});

test("the switch changes every word, and the rule's explanation too", async (t) => {
  const page = await open(t);
  await page.getByLabel("Language").selectOption("ja");
  await shows(page, ".cm-content", "台帳");
  await shows(page, "#tally", "エラー 1 件");
  await page.locator("summary").first().click();
  await shows(page, ".explanation", "既定のレベル");
  for (const part of ["header", ".files", ".findings .headline", "footer"])
    assert.doesNotMatch((await page.locator(part).allInnerTexts()).join(), /[a-z]+ [a-z]+ [a-z]+/);
});

test("its policy refuses a request and a foreign script", async (t) => {
  const page = await open(t);
  const violated = await page.evaluate(`new Promise((resolve) => {
    const directives = [];
    addEventListener("securitypolicyviolation", (event) => directives.push(event.effectiveDirective) === 2 && resolve(directives));
    fetch("data:,text").catch(() => {});
    document.body.append(Object.assign(document.createElement("script"), { text: "ran = true" }));
  })`);
  assert.deepEqual(violated.sort(), ["connect-src", "script-src-elem"]);
});

test("fixes one by one and all, typing and undo change no other byte of a Shift_JIS file", async (t) => {
  // The comment holds the second code of "≒", and ends with a lone LF.
  const script = (...statements: string[]) =>
    Buffer.concat([
      Buffer.from("// \x87\x90\n", "latin1"),
      iconv.encode(EXAMPLE.ja.replace("AIT_Sleep(1);", statements.join("\n")).replaceAll("\n", "\r\n"), "cp932"),
    ]);
  const page = await open(t);
  await choose(page, { "台帳.ais": script("AIT_Sleep(1);", "AIT_Sleep(2);", "AIT_Sleep(3);") });
  await shows(page, "#fix-all", "(3)");
  await page.locator(".offer").first().click();
  await shows(page, "#fix-all", "(2)");
  const once = script("AIT_Sleep(1.0);", "AIT_Sleep(2);", "AIT_Sleep(3);");
  assert.deepEqual(await save(page), { name: "台帳.ais", bytes: once });

  await page.locator("#fix-all").click();
  await shows(page, "#fix-all", "(0)");
  assert.deepEqual((await save(page)).bytes, script("AIT_Sleep(1.0);", "AIT_Sleep(2.0);", "AIT_Sleep(3.0);"));

  await page.locator(".cm-content").press("Control+z");
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("表\n");
  await shows(page, ".card", "表");
  assert.deepEqual((await save(page)).bytes, Buffer.concat([once, iconv.encode("表\r\n", "cp932")]));

  await page.locator(".cm-content").focus();
  await page.keyboard.insertText("😀");
  await page.keyboard.press("Control+s");
  await shows(page, "#problems", 'shift_jis has no "😀"');
});

test("a dropped folder brings its settings and declarations, and leaves out what is no script", async (t) => {
  const folder = scratch(t, {
    "work/aitlint.json":
      '{ "declarations": ["api\\\\lamp.txt"], "exclude": ["old"], "rules": { "argument-count": "notice" } }',
    "work/api/lamp.txt": "AIT_Lamp(integer level);",
    "work/a/setup.ais": EXAMPLE.en.replace("AIT_Sleep(1);", "AIT_Sleep(1.0); AIT_Lamp();"),
    "work/a/._setup.ais": "\0\0",
    "work/old/setup.ais": "?",
    "work/readme.txt": "Not declarations.",
  });
  const page = await open(t);
  await drop(page, [path.join(folder, "work")]);
  await shows(page, ".card.notice", "AIT_Lamp");
  await shows(page, ".file", "Excluded by the settings");
  assert.deepEqual(await page.locator(".file .name").allTextContents(), ["work/a/setup.ais", "work/old/setup.ais"]);
  assert.equal(await page.locator("#problems").textContent(), "");
  assert.equal(await page.locator("#files-tally").textContent(), "1 of 2 with findings");
});

test("each script has its own text and its nearest settings, whatever is wrong around it", async (t) => {
  const folder = scratch(t, {
    "work/aitlint.json": "{",
    "work/inner/aitlint.json": '{ "rules": { "argument-type": "notice" } }',
    "work/inner/a.ais": EXAMPLE.en,
  });
  const page = await open(t);
  await drop(page, [path.join(folder, "work")]);
  await shows(page, ".card.notice", "argument-type");
  await choose(page, { "setup.ais": "// lower", "SETUP.AIS": "// upper" });
  for (const [name, text] of [
    [/^setup/, "lower"],
    [/^SETUP/, "upper"],
  ]) {
    await page.locator(".file", { hasText: name }).click();
    await shows(page, ".cm-content", text);
  }
});

test("actions that come faster than the checker answers take effect in their order", async (t) => {
  const page = await open(t, { locale: "ja" });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.evaluate(`{
      document.getElementById("fix-all").click();
      dispatchEvent(new KeyboardEvent("keydown", { key: "S", ctrlKey: true }));
    }`),
  ]);
  const fixed = EXAMPLE.ja.replace("AIT_Sleep(1)", "AIT_Sleep(1.0)").replaceAll("\n", "\r\n");
  assert.deepEqual(readFileSync(await download.path()), iconv.encode(fixed, "cp932"));

  await page.evaluate(`{
    const [language, dataTransfer] = [document.getElementById("language"), new DataTransfer()];
    language.value = "en";
    language.dispatchEvent(new Event("change"));
    dataTransfer.items.add(new File(["?"], "early.ais"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }`);
  await shows(page, ".card", "unknown-character");
  assert.deepEqual(await page.locator(".file .name").allTextContents(), ["early.ais"]);
});

test("a checker that cannot start is a message", async (t) => {
  const { page } = await newTab({ locale: "en-US" });
  t.after(() => page.close());
  await page.addInitScript(`{ const url = URL.createObjectURL(new Blob(["?"])); URL.createObjectURL = () => url; }`);
  await page.goto(PAGE);
  await shows(page, "#problems", "stopped the checker");
});

test("settings and declarations that come later apply, and a mistake in them is named", async (t) => {
  const page = await open(t);
  await choose(page, { "a.ais": EXAMPLE.en.replace("AIT_Sleep(1);", "AIT_Sleep(1.0); AIT_Lamp();") });
  await shows(page, ".card", "unknown-function");
  await choose(page, { "lamp.txt": "AIT_Lamp(integer level);" });
  await shows(page, ".card.error", "argument-count");
  await choose(page, { "aitlint.json": '{ "rules": { "argument-cont": "off" } }' });
  await shows(page, "#problems", /aitlint.json:1:14: .*"argument-count"/);
  await shows(page, ".file", "Not checked");
  await shows(page, ".cm-content", "AIT_Lamp");
  await choose(page, { "aitlint.json": '{ "rules": { "argument-count": "notice" } }', "setup.exe": "MZ\0\0" });
  await shows(page, ".card.notice", "argument-count");
  await shows(page, "#problems", "setup.exe is not a script");
});

test("a pasted script is checked, and a script's text and name stay text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const page = await open(t);
  await page.evaluate(`{
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", 'MAIN { "${markup}" 1; }');
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }`);
  await shows(page, ".card", markup);
  await choose(page, { [`${markup}.ais`]: "?" });
  await shows(page, "#script-name", markup);
  assert.equal(await page.locator("img[src=x]").count(), 0);
});

test("the keyboard alone reaches a fix, through the editor", async (t) => {
  const page = await open(t);
  const visited: string[] = [];
  while (visited.length < 30 && !visited.at(-1)?.includes("offer")) {
    await page.keyboard.press("Tab");
    visited.push(await page.evaluate("document.activeElement.className"));
  }
  assert.match(visited.join(), /cm-content.*offer/);
  await page.keyboard.press("Enter");
  await shows(page, ".cm-focused", "AIT_Sleep(1.0);");
});

for (const options of [{}, { locale: "ja", colorScheme: "dark" }, { viewport: { width: 400, height: 700 } }]) {
  test(`axe finds nothing with ${JSON.stringify(options)}`, async (t) => {
    const page = await open(t, options);
    await page.locator("summary").first().click();
    await page.locator(".explanation pre").first().waitFor();
    await page.locator(".cm-content").press("Control+f");
    await page.evaluate(browserTool("axe-core").source);
    const { violations } = await page.evaluate("axe.run()");
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  });
}

test("65,000 lines are checked in the worker, and only what can be seen is drawn", async (t) => {
  const page = await open(t);
  await choose(page, {
    "long.ais": EXAMPLE.en.replace("AIT_Sleep(1);", "AIT_Sleep(1.0);\nAIT_Sleep(1);\n".repeat(32_500)),
  });
  await shows(page, "#tally", "32500 errors");
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.type("?");
  await shows(page, "#tally", "32501 errors");
  assert.equal(page.workers().length, 1);
  assert.ok((await page.locator("*").count()) < 3000);
  await page.getByText("Show more").click();
  assert.equal(await page.locator(".card").count(), 100);
});
