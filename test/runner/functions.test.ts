import assert from "node:assert/strict";
import { test } from "node:test";
import { functionTablePage } from "../../scripts/docs/function-table";
import { BUILT_IN_FUNCTIONS } from "../../src/language/built-ins";
import { IMPLEMENTATIONS } from "../../src/runner/functions";
import { HeldInput } from "../../src/runner/functions/held-input";
import { TextFile } from "../../src/runner/functions/text-file";
import { SimulatedFiles } from "../../src/runner/hosts/simulated/files";
import { ERROR_INVALID_NAME, Win32Error } from "../../src/runner/hosts/win32-error";
import { keySteps, parseKeys } from "../../src/language/key-notation";
import { encode } from "../../src/source/encoding";
import { compiled, expectSteps, runOn, script, simulate } from "./scripts";

test("the table has a row for each function, and shows every form", () => {
  const rows = functionTablePage().match(/^\| `AIT_.*/gm);
  assert.equal(rows.length, BUILT_IN_FUNCTIONS.length);
  assert.equal(rows.filter((row) => /`\w+ AIT_\w+\(/.test(row)).length, IMPLEMENTATIONS.size);
});

test("strings", () =>
  expectSteps(simulate, [
    [`AIT_IsEmpty("") && !AIT_IsEmpty(" ")`, true],
    [`AIT_StrLength("a日本")`, 3],
    [`AIT_StrUpper("aßé") + AIT_StrLower("AÉ")`, "AßéaÉ"],
    [`AIT_StrTrim(" a\\t") + "|" + AIT_StrLTrim(" a ") + "|" + AIT_StrRTrim(" a ")`, "a|a | a"],
    [`AIT_StrLeft("abc", 2) + AIT_StrLeft("abc", -1) + AIT_StrLeft("d", 9)`, "abd"],
    [`AIT_StrRight("abc", 2) + AIT_StrRight("abc", 0) + AIT_StrRight("d", 9)`, "bcd"],
    [`"" + AIT_FindSubStr("abab", "b") + AIT_FindSubStr("abab", "b", 2) + AIT_FindSubStr("a", "A")`, "13-1"],
    [`AIT_GetSubStr(s, "abcd", 1, 2) + s + AIT_GetSubStr(s, s, 1) + s`, "truebctruec"],
    [`AIT_GetSubStr(s, "ab", 3) + s + AIT_GetLastError()`, "falsec87"],
    [`AIT_ASCIIToChar(AIT_CharToASCII("AB") + 2) + AIT_ASCIIToChar(-1)`, "C"],
  ]));

test("a message box is answered with its default button, and is in the trace", async () => {
  const { trace } = await expectSteps(simulate, [
    [`AIT_MessageBox("Go on?", "Setup", MB_ICONEXCLAMATION) == IDOK`, true],
    [`AIT_MessageBox("", "", MB_YESNO) == IDYES`, true],
    [`AIT_MessageBox("", "", MB_ICONQUESTION, MB_YESNOCANCEL | MB_DEFBUTTON3) == IDCANCEL`, true],
  ]);
  assert.deepEqual([trace[0].call, trace[0].result], [`AIT_MessageBox("Go on?", "Setup", MB_ICONEXCLAMATION)`, 1]);
});

test("a wait takes its own time-out, or the default one", () =>
  expectSteps(simulate, [
    `AIT_InitLog("a"); AIT_StatusBox("a", 1, true); AIT_StatusBoxClose();`,
    [`AIT_FocusWindow("a", "") + AIT_GetTime()`, "009:00:05"],
    "AIT_SetDefaultWaitTimeout(20.0);",
    [`AIT_ExistWindow("a", "") + AIT_ExistWindow("a", "", 2.0) + AIT_GetTime()`, "009:00:27"],
  ]));

test("a program starts although Windows refuses its whole command line as a file name", (t) => {
  const { attributes } = SimulatedFiles.prototype;
  t.mock.method(SimulatedFiles.prototype, "attributes", function (path) {
    if (path.lastIndexOf(":") > 1) throw new Win32Error(ERROR_INVALID_NAME);
    return attributes.call(this, path);
  });
  return expectSteps(
    (text) => simulate(text, { programs: { "gallery.exe": {} } }),
    [
      [`AIT_Exec(InstallerName + " DIR=" + InstallPoint, SW_HIDE)`, true],
      [`AIT_ExecCommand("gallery -name a\\tb")`, true],
      [`AIT_ExecCommand("absent DIR=" + InstallPoint) + " " + AIT_GetLastError()`, "false 2"],
    ],
  );
});

test("a check box that tells nobody its state is clicked once for each change, and is never cleared on a guess", async () => {
  const states = ["UNCHECKED", "CHECKED", "CHECKED", "UNCHECKED", "INDETERMINATE"];
  const main = states.map((state) => `AIT_SetCheck("Own", CHECKBOX_CTRL, BST_${state});`).join("\n");
  const scenario = {
    onStart: { open: "w" },
    windows: { w: { caption: "", controls: [{ type: "button", text: "Own" }] } },
  };
  let clicks = 0;
  const { trace } = await runOn(compiled(script(main)), scenario, {}, ({ desktop }) => {
    const controls = desktop
      .controls(desktop.activeWindow())
      .map((control) => ({ ...control, ambiguous: true, state: undefined }));
    Object.assign(desktop, { controls: () => controls, click: () => void clicks++ });
  });
  assert.deepEqual([trace.map(({ result }) => result), clicks], [[false, true, true, true, false], 2]);
});

test("closing a root of the registry succeeds, and leaves it usable", () =>
  expectSteps(simulate, [[`AIT_RegCloseKey(HKEY_USERS) && AIT_RegCreateKey(HKEY_USERS, "a", h)`, true]]));

test("bad keys fail with error 87", () =>
  expectSteps(simulate, [
    `s = AIT_StrUpper("{escape}");`,
    ['AIT_PlayKey(s) + (" " + AIT_GetLastError())', "false 87"],
  ]));

test("a lock outlasts a prefix of the same key, and is released at the end", () => {
  const sent = [];
  const input = new HeldInput({
    setKey: (key, down) => sent.push(down ? `+${key}` : `-${key}`),
    setButton: (button, down) => sent.push(down ? `+${button}` : `-${button}`),
    type: (character) => sent.push(character),
  });
  for (const step of keySteps(parseKeys("{ALT_LOCK}%(N){CTRL+ALT}\t").actions)) input.play(step);
  input.setButton("left", true);
  input.releaseAll();
  assert.equal(sent.join(" "), "+ALT n +CTRL -CTRL +TAB -TAB +left -ALT -left");
});

test("INI files keep their other lines", () => {
  const files = { "C:\\Windows\\a.ini": '; note\n[One]\n;k=old\n K = "a b" \n\n[Two]\nk=2' };
  return expectSteps(
    (text) => simulate(text, { files }),
    [
      [`AIT_GetProfileString("a.ini", "one", "k", s) + s`, "truea b"],
      [`AIT_GetProfileString("a.ini", "one", "x", s)`, false],
      `AIT_SetProfileString("a.ini", "One", "x", "1"); AIT_SetProfileString("a.ini", "Two", "K", "3");`,
      `AIT_SetProfileString("a.ini", "New", "k", "4"); AIT_FileOpen("C:'\\Windows'\\a.ini", GENERIC_READ, OPEN_EXISTING, h);`,
      `while (AIT_FileGetLine(h, s)) JUser = JUser + s + "|"; loop;`,
      ["JUser", '; note|[One]|;k=old| K = "a b" |x=1||[Two]|k=3|[New]|k=4|'],
    ],
  );
});

for (const [encoding, start, codePage] of [
  ["shift_jis", "", "shift_jis"],
  ["utf-16le", "\ufeff", "shift_jis"],
  ["utf-8", "", "shift_jis"],
]) {
  test(`a text file in ${encoding} is read, and added to, in that encoding`, async () => {
    const files = new SimulatedFiles();
    files.makeDirectory("C:\\");
    files.write("C:\\a", encode(`${start}上表\r\n`, encoding));
    const file = new TextFile(files, "C:\\a", { read: true, write: true }, codePage);
    await file.load();
    assert.equal(await file.readLine(), "上表");
    await file.writeLine("次");
    assert.deepEqual([...files.read("C:\\a")], [...encode(`${start}上表\r\n次\r\n`, encoding)]);
  });
}

test("user-defined characters (gaiji) are written to a Shift_JIS file with their own codes", async () => {
  const files = new SimulatedFiles();
  files.makeDirectory("C:\\");
  files.write("C:\\a", new Uint8Array());
  const file = new TextFile(files, "C:\\a", { read: false, write: true }, "shift_jis");
  await file.load();
  await file.writeLine("\ue000表\ue03e\ue03f\ue0bb\ue0bca\ue757");
  assert.equal(Buffer.from(files.read("C:\\a")).toString("hex"), "f040955cf07ef080f0fcf14061f9fc0d0a");
});
