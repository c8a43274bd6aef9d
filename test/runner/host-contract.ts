// What a script can count on from any host. It runs against the simulated host, and against Win32 under Wine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { expectSteps, script, type Step } from "./scripts";

const OPEN = `AIT_Exec(InstallerName, SW_SHOWNORMAL); h = AIT_FocusWindow("Gallery", "#32770", 60.0);`;
const CLOSE = `AIT_CtrlClick(2, BUTTON_CTRL, LBUTTON); while (AIT_ExistWindow("Gallery", "", 0.0) == 1) AIT_Sleep(0.1); loop;`;

const fails = (call: string, code: number): Step => [`${call} + " " + AIT_GetLastError()`, `false ${code}`];
const gives = (call: string, text: string): Step => [`${call} + " " + s`, `true ${text}`];
const reads = (control: string, text: string): Step => [`AIT_VerifyText(${control}, "${text}")`, 1];

/** `run(text, timeout?)` gives the report of a run whose package folder holds gallery.exe. */
export function hostContract(run) {
  const inGallery = (steps: Step[]) => expectSteps(run, [OPEN, ...steps, CLOSE]);

  test("finds windows by caption and class", () =>
    inGallery([
      ["h > 0", true],
      gives("AIT_GetWindowText(h, s)", "Gallery"),
      [`AIT_FocusWindow("~aller", "", 0.0) == h`, true],
      [`AIT_ExistWindow("Galler", "#32770", 0.2)`, 0],
      [`AIT_ExistWindow("Gallery", "Other", 0.0)`, 0],
      ["AIT_SetActWnd(h)", true],
      fails("AIT_SetActWnd(12345)", 1400),
      fails("AIT_GetWindowText(12345, s)", 1400),
      fails("AIT_PostMessage(12345, 0, 0, 0)", 1400),
    ]));

  test("a modal dialog takes over from its owner", () =>
    inGallery([
      `AIT_PlayKey("%(k)");`,
      [`AIT_FocusWindow("Question", "#32770") > 0`, true],
      [`AIT_FocusWindow("Gallery", "#32770", 0.0)`, 0],
      [`AIT_VerifyExistence("Agree", CHECKBOX_CTRL, 0.0)`, 0],
      `AIT_PlayKey("{ENTER}");`,
      [`AIT_FocusWindow("Gallery", "#32770") == h`, true],
    ]));

  test("WM_CLOSE closes a dialog", () =>
    expectSteps(run, [
      OPEN,
      ["AIT_PostMessage(h, 16, 0, 0)", true],
      `for (i = 0; i < 100 && AIT_ExistWindow("Gallery", "", 0.0) == 1; i = i + 1) AIT_Sleep(0.1); next;`,
      ["i < 100", true],
    ]));

  test("finds, checks and clicks controls", () =>
    inGallery([
      [`AIT_VerifyExistence("A&gree", CHECKBOX_CTRL)`, 1],
      [`AIT_VerifyExistence("Agree", BUTTON_CTRL, 0.0)`, 0],
      gives("AIT_GetCtrlText(1201, EDIT_CTRL, s)", "nobody"),
      [`AIT_VerifyPos("Cancel", BUTTON_CTRL, 2) + AIT_VerifyPos("Cancel", BUTTON_CTRL, 1, 0.0)`, 1],
      [`AIT_VerifyEnabled("Apply", BUTTON_CTRL, 0.0)`, 0],
      [`AIT_VerifyEnabled("Absent", BUTTON_CTRL, 0.0)`, -1],
      fails(`AIT_CtrlClick("Apply", BUTTON_CTRL, LBUTTON, 0.0)`, 1460),
      fails(`AIT_CtrlClick("Absent", BUTTON_CTRL, LBUTTON, 0.0)`, 1421),
      [`AIT_SetCheck("Agree", CHECKBOX_CTRL, BST_CHECKED) && AIT_SetCheck("Agree", CHECKBOX_CTRL, BST_CHECKED)`, true],
      [`AIT_VerifyEnabled("Apply", BUTTON_CTRL)`, 1],
      fails(`AIT_SetCheck("Agree", CHECKBOX_CTRL, BST_INDETERMINATE)`, 87),
      [`AIT_SetCheck("Large", OPTIONBUTTON_CTRL, BST_CHECKED)`, true],
      [`AIT_VerifyState("Small", OPTIONBUTTON_CTRL, BST_UNCHECKED)`, 1],
      fails(`AIT_SetCheck("Large", OPTIONBUTTON_CTRL, BST_UNCHECKED)`, 87),
    ]));

  test("selects items in each kind of list", () =>
    inGallery(
      [
        [`"Colour:", LISTBOX_CTRL`, "Red", "緑"],
        [`"Shape:", COMBO_CTRL`, "Round", "Square"],
        [`"Fruit:", LIST_CTRL`, "Apple", "Pear"],
        [`"Part:", TREE_CTRL`, "Tools", "Editor"],
        [`"Pages:", TAB_CTRL`, "General", "詳細"],
      ].flatMap(([list, first, second]) => [
        [`AIT_SelectListItem(${list}, "${second}")`, true],
        reads(list, second),
        [`AIT_SelectListItem(${list}, 0)`, true],
        reads(list, first),
        fails(`AIT_SelectListItem(${list}, 2, 0.0)`, 1413),
      ]),
    ));

  test("reads lists, selects several items, and knows an item's check box or says that it does not", () =>
    inGallery([
      [
        `AIT_CtrlItemCount("Extras:", LISTBOX_CTRL, i) && AIT_CtrlItemIndex("Extras:", LISTBOX_CTRL, "Sounds", j)`,
        true,
      ],
      [`i + " " + j`, "3 2"],
      gives(`AIT_GetIndexText("Part:", TREE_CTRL, 1, s)`, "Editor"),
      `AIT_SelectListItem("Extras:", LISTBOX_CTRL, "Maps"); AIT_SelectMultipleListItem("Extras:", LISTBOX_CTRL, "Sounds");`,
      [
        ["Maps", "Fonts", "Sounds"]
          .map((item) => `"" + AIT_VerifySelected("Extras:", LISTBOX_CTRL, "${item}", 0.0)`)
          .join(" + "),
        "101",
      ],
      `AIT_SelectListItem("Extras:", LISTBOX_CTRL, "Fonts");`,
      [`AIT_VerifySelected("Extras:", LISTBOX_CTRL, "Maps", 0.0)`, 0],
      `AIT_CtrlSetFocus("Tasks:", LIST_CTRL); AIT_SelectListItem("Tasks:", LIST_CTRL, "Icon");`,
      [`AIT_VerifyState("Tasks:", LIST_CTRL, BST_CHECKED, 0.0)`, 0],
      [`AIT_PlayKey("{SPACE}") + " " + AIT_VerifyState("Tasks:", LIST_CTRL, BST_CHECKED)`, "true 1"],
      `AIT_SelectListItem("Part:", TREE_CTRL, "Tools");`,
      [`AIT_VerifyState("Part:", TREE_CTRL, BST_UNCHECKED, 0.0)`, -1],
    ]));

  test("selects and replaces text, finds the default button, and moves a window", () =>
    inGallery([
      [`AIT_CtrlSetFocus(1201, EDIT_CTRL) && AIT_SelectText(1201, EDIT_CTRL, 0, 2) && AIT_PlayKey("some")`, true],
      reads("1201, EDIT_CTRL", "somebody"),
      [`AIT_SetComboEditSelText("Town:", "那覇")`, true],
      reads(`"Town:", COMBO_CTRL`, "那覇"),
      gives(`AIT_GetCtrlText("Password:", EDIT_CTRL, s)`, ""),
      [`AIT_VerifyDefaultButton(1) + " " + AIT_VerifyDefaultButton(2, 0.0)`, "1 0"],
      [`AIT_CtrlSetFocus("Large", OPTIONBUTTON_CTRL) && AIT_VerifyFocus("Large", OPTIONBUTTON_CTRL) == 1`, true],
      [`AIT_SetWndPos(h, 30, 40) && AIT_SetWndPosSize(h, 10, 20, 600, 500)`, true],
      fails("AIT_SetWndPos(12345, 0, 0)", 1400),
      [`AIT_IMESetOpenStatus(false) + " " + AIT_IMEGetOpenStatus()`, "true 0"],
    ]));

  test("keeps the lock keys, and types as written under Caps Lock", () =>
    inGallery([
      ...["CAPSLOCK", "NUMLOCK", "SCROLLLOCK"].flatMap((key): Step[] => [
        [`AIT_SetKeyState(${key}, KEYSTATE_ON) + " " + AIT_GetKeyState(${key})`, "true 1"],
        `AIT_CtrlSetFocus(1201, EDIT_CTRL); AIT_PlayKey("{HOME}+({END})Abc+d");`,
        reads("1201, EDIT_CTRL", "AbcD"),
        [`AIT_SetKeyState(${key}, KEYSTATE_OFF) + " " + AIT_GetKeyState(${key})`, "true 0"],
      ]),
    ]));

  test("describes the PC as a 32-bit program sees it", () =>
    expectSteps(run, [
      [`AIT_GetEnv("ProgramFiles") + " " + AIT_GetEnv("PROCESSOR_ARCHITECTURE")`, "C:\\Program Files (x86) x86"],
      [`AIT_GetEnv("ProgramW6432")`, "C:\\Program Files"],
      [`AIT_GetOSType(i, j, h) + " " + i + "." + j`, "true 10.0"],
      [`AIT_CheckResolution(1024, 768) + " " + AIT_CheckResolution(800, 600)`, "1 0"],
    ]));

  test("searches folders, and keeps a read-only file", () =>
    expectSteps(run, [
      `AIT_DirCreate("C:'\\Search"); AIT_SetCurrentDirectory("C:'\\Search");`,
      ...["b.log", "a.log", "c.txt"].map(
        (name) => `AIT_FileOpen("${name}", GENERIC_WRITE, CREATE_NEW, h); AIT_FileClose(h);`,
      ),
      `h = AIT_FindFirstFile("*.log", s);`,
      ["s", "a.log"],
      gives("AIT_FindNextFile(h, s)", "b.log"),
      fails("AIT_FindNextFile(h, s)", 18),
      [
        `AIT_ChangeFileAttribute("c.txt", FILE_ATTRIBUTE_READONLY) + " " + AIT_FileExists("c.txt", FILE_ATTRIBUTE_READONLY)`,
        "true 1",
      ],
      fails(`AIT_FileDelete("c.txt")`, 5),
      fails(`AIT_ChangeFileAttribute("absent", FILE_ATTRIBUTE_NORMAL)`, 2),
      [`AIT_ChangeFileAttribute("c.txt", FILE_ATTRIBUTE_NORMAL) && AIT_FileDelete("c.txt")`, true],
    ]));

  test("types text, named keys, modifiers and repeats", () =>
    inGallery([
      [`AIT_CtrlSetFocus("Name:", EDIT_CTRL) && AIT_VerifyFocus(1201, EDIT_CTRL) == 1`, true],
      `AIT_PlayKey("{HOME}+({END})Ab ~(日本語){REPEAT 3}x{END_REPEAT}{BACKSPACE}{NUMLOCK_ON}{NUMPAD7}");`,
      reads("1201, EDIT_CTRL", "Ab ~(日本語)xx7"),
      `AIT_PlayKey("{HOME}{SHIFT_LOCK}"); AIT_PlayKey("{END}q{SHIFT_UNLOCK}r{CAPSLOCK_ON}S{CAPSLOCK_OFF}t");`,
      reads("1201, EDIT_CTRL", "QrSt"),
      `AIT_PlayKey("{TAB}{SPACE}");`,
      [`AIT_VerifyState("Agree", CHECKBOX_CTRL, BST_CHECKED)`, 1],
      `AIT_PlayKey("+{TAB}");`,
      [`AIT_VerifyFocus(1201, EDIT_CTRL)`, 1],
      `AIT_CtrlSetFocus("Colour:", LISTBOX_CTRL); AIT_PlayKey("{DOWN}{DOWN}%(A)");`,
      `for (i = 0; i < 50 && AIT_RegValueExists(HKEY_CURRENT_USER, "Software'\\Gallery", "Applied") != 1; i = i + 1) AIT_Sleep(0.1); next;`,
      `AIT_RegOpenKey(HKEY_CURRENT_USER, "Software'\\Gallery", j);`,
      gives(`AIT_RegGetStringValue(j, "Applied", s)`, "QrSt/緑"),
    ]));

  test("the mouse works in the coordinates of AIT_VerifyLocation", async () => {
    const { waitingFor } = await inGallery([[`AIT_VerifyLocation("Agree", CHECKBOX_CTRL, 0, 0, 1, 1)`, 0]]);
    const edges = /^it is at (.*)$/m.exec(waitingFor.map(({ found }) => found).join("\n"))[1];
    const [x, y] = edges.split(",").map((edge) => Number(edge) + 5);
    const isChecked = (state): Step => [`AIT_VerifyState("Agree", CHECKBOX_CTRL, ${state})`, 1];
    await inGallery([
      [`AIT_VerifyLocation("Agree", CHECKBOX_CTRL, ${edges})`, 1],
      `AIT_MouseMoveTo(LBUTTON, ${x}, ${y});`,
      isChecked(0),
      `AIT_MouseClick(LBUTTON, ${x}, ${y});`,
      isChecked(1),
      `AIT_MouseDown(LBUTTON, ${x}, ${y}); AIT_MouseUp(LBUTTON, ${x}, ${y});`,
      isChecked(0),
      `AIT_MouseDblClk(LBUTTON, ${x}, ${y}); AIT_Sleep(0.3);`,
      isChecked(0),
    ]);
  });

  test("a hung window fails calls, and a time-out ends its program", async () => {
    const hang = `${OPEN} AIT_CtrlClick("Hang", BUTTON_CTRL, LBUTTON); AIT_Sleep(0.5);
      AIT_LogMessage("" + AIT_VerifyExistence("Cancel", BUTTON_CTRL, 0.0) + " " + AIT_GetLastError());
      AIT_FocusWindow("Gallery", "#32770", 1000.0);`;
    const { outcome, log, waitingFor, windows } = await run(script(hang), "15");
    assert.deepEqual([outcome, log], ["timed-out", ["-1 1460"]]);
    assert.equal(waitingFor[0].found, "the window does not respond");
    assert.equal(windows.find(({ caption }) => caption === "Gallery").controls, null);
    await expectSteps(run, [[`AIT_ExistWindow("Gallery", "", 0.0)`, 0]]);
  });

  test("starts programs by command line", () =>
    expectSteps(run, [
      fails(`AIT_Exec("absent.exe", SW_HIDE)`, 2),
      fails(`AIT_ExecCommand("")`, 87),
      ...[`"gallery /x"`, `"'"" + InstallerName + "'" /x"`, `InstallerName + " /D=C:'\\a b"`].flatMap((command) => [
        [`AIT_ExecCommand(${command}) && AIT_FocusWindow("Gallery", "", 60.0) > 0`, true],
        CLOSE,
      ]),
      [`AIT_StrLower(AIT_GetEnv("WINDIR"))`, "c:\\windows"],
      [`AIT_GetEnv("toString") + AIT_GetLastError()`, 203],
      [`AIT_RegisterWindowMessage("Name") == AIT_RegisterWindowMessage("NAME")`, true],
      [`AIT_RegisterWindowMessage("Other") >= 49152`, true],
    ]));

  test("reads and writes files", () =>
    expectSteps(run, [
      [`AIT_DirCreate("C:'\\Files'\\作業") && AIT_SetCurrentDirectory("C:'\\Files") && AIT_DirCreate("C:'\\")`, true],
      ["AIT_GetCurrentDirectory()", "C:\\Files"],
      fails(`AIT_SetCurrentDirectory("absent")`, 3),
      fails(`AIT_FileOpen("a.txt", GENERIC_READ, OPEN_EXISTING, h)`, 2),
      fails(`AIT_FileOpen("a.txt", GENERIC_WRITE, TRUNCATE_EXISTING, h)`, 2),
      fails(`AIT_FileOpen("absent'\\a.txt", GENERIC_WRITE, CREATE_ALWAYS, h)`, 3),
      fails(`AIT_FileOpen("作業", GENERIC_READ, OPEN_EXISTING, h)`, 5),
      [
        `AIT_FileOpen("a.txt", GENERIC_WRITE, CREATE_NEW, h) && AIT_FilePutLine(h, "one") && AIT_FilePutLine(h, "二")`,
        true,
      ],
      fails("AIT_FileGetLine(h, s)", 5),
      ["AIT_FileClose(h)", true],
      fails("AIT_FileClose(h)", 6),
      ["AIT_FileEOF(h)", -1],
      fails(`AIT_FileOpen("A.TXT", GENERIC_WRITE, CREATE_NEW, h)`, 80),
      `AIT_FileOpen("a.txt", GENERIC_READ | GENERIC_WRITE, OPEN_ALWAYS, h);`,
      gives("AIT_FileGetLine(h, s)", "one"),
      ["AIT_FileEOF(h)", 0],
      gives("AIT_FileGetLine(h, s)", "二"),
      ["AIT_FileEOF(h)", 1],
      fails("AIT_FileGetLine(h, s)", 38),
      [`AIT_FileOpen("a.txt", GENERIC_WRITE, TRUNCATE_EXISTING, h) && AIT_FileEOF(h) == 1`, true],
      [`AIT_FileCopy("a.txt", "作業'\\b.txt") && AIT_DirCopy("作業", "copy'\\deep")`, true],
      fails(`AIT_DirCopy("copy", "COPY'\\deep")`, 87),
      fails(`AIT_FileCopy("absent", "c.txt")`, 2),
      fails(`AIT_FileRename("a.txt", "作業'\\b.txt")`, 183),
      [`AIT_FileRename("copy", "moved") && AIT_FileExists("moved'\\deep'\\B.txt") == 1`, true],
      [`"" + AIT_FileExists("copy") + AIT_FileExists("a.txt", FILE_ATTRIBUTE_DIRECTORY)`, "00"],
      [`"" + AIT_FileExists("moved", FILE_ATTRIBUTE_DIRECTORY) + AIT_FileExists("*.txt")`, "1-1"],
      fails(`AIT_DirRemove("作業")`, 145),
      fails(`AIT_FileDelete("作業")`, 5),
      [`AIT_FileDelete("作業'\\b.txt") && AIT_DirRemove("作業") && AIT_FileExists("作業") == 0`, true],
      [`AIT_SetProfileString(".'\\a.ini", "節", "Key", "値")`, true],
      gives(`AIT_GetProfileString("C:'\\Files'\\a.ini", "節", "KEY", s)`, "値"),
    ]));

  test("reads and writes the registry", () =>
    expectSteps(run, [
      fails(`AIT_RegOpenKey(HKEY_LOCAL_MACHINE, "Software'\\Contract", h)`, 2),
      [`AIT_RegCreateKey(HKEY_LOCAL_MACHINE, "Software'\\Contract'\\子", h)`, true],
      `for (i = 0; i < 300; i = i + 1) s = s + "値"; next;`,
      [`AIT_RegSetStringValue(h, "Text", s) && AIT_RegSetDWORDValue(h, "Number", -2)`, true],
      `s = "";`,
      [`AIT_RegGetStringValue(h, "TEXT", s) && AIT_StrLength(s) == 300`, true],
      [`AIT_RegGetDWORDValue(h, "Number", i) && i == -2`, true],
      fails(`AIT_RegGetDWORDValue(h, "Text", i)`, 13),
      [`AIT_RegValueExists(HKEY_LOCAL_MACHINE, "SOFTWARE'\\contract'\\子", "Text")`, 1],
      [`AIT_RegDeleteValue(h, "Text")`, true],
      fails(`AIT_RegGetStringValue(h, "Text", s)`, 2),
      fails(`AIT_RegDeleteValue(h, "Text")`, 2),
      ["AIT_RegCloseKey(h)", true],
      fails(`AIT_RegSetDWORDValue(h, "Number", 1)`, 6),
      fails(`AIT_RegDeleteKey(HKEY_LOCAL_MACHINE, "Software'\\Contract")`, 5),
      [`AIT_RegOpenKey(HKEY_LOCAL_MACHINE, "Software'\\Contract", h) && AIT_RegDeleteKey(h, "子")`, true],
      [`"" + AIT_RegKeyExists(h, "子") + AIT_RegKeyExists(HKEY_LOCAL_MACHINE, "Software'\\Contract")`, "01"],
    ]));
}
