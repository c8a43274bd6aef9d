// What the functions of a recorded script make of the host's answers. host-contract.ts holds both hosts to those answers.
import { test } from "node:test";
import { expectSteps, simulate } from "./scripts";

const controls = [
  { type: "static", text: "Parts:" },
  { type: "listbox", multiple: true, items: ["Core", "R&D", "Help"] },
  { type: "static", text: "Far:" },
  { type: "button", text: "&Next", default: true },
  { type: "edit", id: 7, text: "abcdef" },
  { type: "button", text: "Back" },
  { type: "tree", id: 8, items: ["One", "Two"], checkedItems: ["Two"] },
  { type: "combo", id: 9 },
];
const menu = [
  {
    text: "&File",
    menu: [
      { text: "&Open\tCtrl+O", enabled: false },
      { text: "E&xit", onClick: { close: true } },
    ],
  },
];
const files = { "C:\\d\\b.TXT": "12\r\n345\r\n", "C:\\d\\a.txt": "", "C:\\d\\plain": "" };
const scenario = {
  onStart: { open: "w" },
  windows: { w: { caption: "Setup", controls, menu } },
  files,
  screen: [800, 600],
};
const check = (name, steps) => test(name, () => expectSteps((text) => simulate(text, scenario), steps));
const PARTS = `"Parts:", LISTBOX_CTRL`;

check("lock keys and the system", [
  ["AIT_GetKeyState(CAPSLOCK)", 0],
  [`"" + AIT_SetKeyState(CAPSLOCK, KEYSTATE_ON) + AIT_GetKeyState(CAPSLOCK) + AIT_GetKeyState(SCROLLLOCK)`, "true10"],
  [
    `"" + AIT_VerifyKeyState(CAPSLOCK, KEYSTATE_ON) + AIT_VerifyKeyState(CAPSLOCK, KEYSTATE_OFF) + AIT_VerifyKeyState(20, 1)`,
    "10-1",
  ],
  ["AIT_SetKeyState(NUMLOCK, 5)", false],
  [`"" + AIT_CheckResolution(800, 600) + AIT_CheckResolution(800, 601)`, "10"],
  ["AIT_GetOSType(i, j, h) && i == 10 && j == 0 && h == VER_PLATFORM_WIN32_NT", true],
]);

check("the IME, with a window and without", [
  `h = AIT_FocusWindow("Setup", "");`,
  [
    `"" + AIT_IMEGetOpenStatus() + AIT_IMESetOpenStatus(h, true) + AIT_IMEGetOpenStatus(h) + AIT_IMEGetOpenStatus(1)`,
    "0true1-1",
  ],
  "AIT_IMESetConversionStatus(IME_CMODE_NATIVE | IME_CMODE_FULLSHAPE, IME_SMODE_AUTOMATIC);",
  [`"" + AIT_IMEGetConversionStatus(h, i, j) + i + j`, "true94"],
]);

check("lists", [
  [`"" + AIT_CtrlItemCount(${PARTS}, i) + i + AIT_CtrlItemIndex(${PARTS}, "R&D", i) + i`, "true3true1"],
  [`AIT_GetIndexText(${PARTS}, 2, s) + s + AIT_GetIndexTextLen(${PARTS}, 1, i) + i`, "trueHelptrue3"],
  [`"" + AIT_GetIndexText(${PARTS}, 3, s) + AIT_GetLastError() + AIT_CtrlItemCount(7, EDIT_CTRL, i)`, "false1413false"],
  `AIT_SelectListItem(${PARTS}, "Core"); AIT_SelectMultipleListItem(${PARTS}, "Help");`,
  [
    `""${["Core", "R&D", "Help", "Absent"].map((item) => ` + AIT_VerifySelected(${PARTS}, "${item}")`).join("")}`,
    "1010",
  ],
  [`"" + AIT_VerifyCount(${PARTS}, 3) + AIT_VerifyCount(${PARTS}, 2) + AIT_VerifyCount(1, LIST_CTRL, 0)`, "10-1"],
  [`"" + AIT_VerifyIndex(${PARTS}, "Help", 2) + AIT_VerifyIndex(${PARTS}, "Help", 1)`, "10"],
]);

check("text, and the window's controls", [
  [`"" + AIT_GetCtrlTextLen(7, EDIT_CTRL, i) + i`, "true6"],
  `AIT_SelectText(7, EDIT_CTRL, 1, 3); AIT_PlayKey("X"); AIT_SetComboEditSelText(9, "typed");`,
  [`"" + AIT_VerifyText(7, EDIT_CTRL, "aXdef") + AIT_VerifyText(9, COMBO_CTRL, "typed")`, "11"],
  [`"" + AIT_VerifyDefaultButton("Next") + AIT_VerifyDefaultButton("Back") + AIT_VerifyDefaultButton("x")`, "10-1"],
  [`"" + AIT_VerifyNoOfCtrls(8) + AIT_VerifyNoOfCtrls(7)`, "10"],
  [
    `"" + AIT_SetWndPos(5, 5) + AIT_SetWndPosSize(AIT_FocusWindow("Setup", ""), 0, 0, 9, 9) + AIT_SetWndPos(1, 5, 5)`,
    "truetruefalse",
  ],
]);

check("only the text directly before a control is its label", [[`AIT_VerifyExistence("Far:", EDIT_CTRL)`, 0]]);

check("AIT_VerifyState gives the truth or -1", [
  `AIT_SelectListItem(8, TREE_CTRL, "Two");`,
  [`"" + AIT_VerifyState(8, TREE_CTRL, BST_CHECKED) + AIT_VerifyState(8, TREE_CTRL, BST_UNCHECKED)`, "10"],
  [`"" + AIT_VerifyState(${PARTS}, BST_UNCHECKED) + AIT_VerifyState(7, EDIT_CTRL, BST_UNCHECKED)`, "-1-1"],
]);

check("menus", [
  `AIT_GetMenu(AIT_FocusWindow("Setup", ""), h);`,
  [`"" + AIT_MenuItemClick(h, 0) + AIT_GetSubMenu(h, 0, h) + AIT_GetSubMenu(h, 0, j)`, "falsetruefalse"],
  [`AIT_GetMenuText(h, 1, s) + s + AIT_GetMenuIndex(h, "Open", i) + i`, "trueE&xittrue0"],
  [`"" + AIT_MenuItemClick(h, 0, 1.0) + AIT_MenuItemClick(h, 1) + AIT_ExistWindow("Setup", "", 0.0)`, "falsetrue0"],
]);

check("searching for files", [
  `h = AIT_FindFirstFile("C:'\\d'\\*.txt", s);`,
  [`s + AIT_FindNextFile(h, s) + s + AIT_FindNextFile(h, s) + AIT_GetLastError()`, "a.txttrueb.TXTfalse18"],
  [`"" + AIT_FindCloseFile(h) + AIT_FindNextFile(h, s) + AIT_GetLastError()`, "truefalse6"],
  [
    `(AIT_FindFirstFile("C:'\\d'\\p?ain.*", s) > 0) + s + AIT_FindFirstFile("C:'\\d'\\?", s) + AIT_GetLastError()`,
    "trueplain02",
  ],
]);

check("sizes, positions and attributes", [
  `AIT_FileOpen("C:'\\d'\\b.txt", GENERIC_READ, OPEN_EXISTING, h); AIT_FileGetLine(h, s);`,
  [`"" + AIT_FileSize(h, i) + i + AIT_FileGetPos(h, i) + i`, "true9true4"],
  [`"" + AIT_FileSetPos(h, 5) + AIT_FileGetLine(h, s) + s + AIT_FileSetPos(h, -1)`, "truetrue45false"],
  `AIT_ChangeFileAttribute("C:'\\d'\\a.txt", FILE_ATTRIBUTE_READONLY);`,
  [`AIT_FileExists("C:'\\d'\\a.txt", FILE_ATTRIBUTE_READONLY)`, 1],
]);
