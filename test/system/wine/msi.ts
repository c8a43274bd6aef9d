// Builds an MSI with a Japanese wizard. The wixl of Debian 12 makes no dialogs, so their tables are added afterwards.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { succeed } from "../tools";

const TITLE = "会計ソフト セットアップ";
const SHOWN = 3;

/** Each starts with its columns, as `name:type`. `keys` counts those of the primary key. */
const TABLES = {
  Dialog: {
    keys: 1,
    columns:
      "Dialog:s72 HCentering:i2 VCentering:i2 Width:i2 Height:i2 Attributes:I4 Title:L128 Control_First:s50 Control_Default:S50 Control_Cancel:S50",
    rows: [
      ["Licence", 50, 50, 300, 140, SHOWN, TITLE, "Choice", "Next", ""],
      ["Branch", 50, 50, 300, 140, SHOWN, TITLE, "Label", "Install", ""],
      ["Done", 50, 50, 300, 140, SHOWN, TITLE, "Finish", "Finish", ""],
    ],
  },
  Control: {
    keys: 2,
    columns:
      "Dialog_:s72 Control:s50 Type:s20 X:i2 Y:i2 Width:i2 Height:i2 Attributes:I4 Property:S72 Text:L0 Control_Next:S50 Help:L50",
    rows: [
      ["Licence", "Choice", "RadioButtonGroup", 10, 10, 200, 44, SHOWN, "AGREED", "", "Next", ""],
      ["Licence", "Next", "PushButton", 210, 110, 80, 18, SHOWN, "", "次へ(&N)", "Choice", ""],
      ["Branch", "Label", "Text", 10, 10, 200, 14, SHOWN, "", "支店名(&B):", "Name", ""],
      ["Branch", "Name", "Edit", 10, 26, 200, 18, SHOWN, "BRANCH", "", "Install", ""],
      ["Branch", "Install", "PushButton", 210, 110, 80, 18, SHOWN, "", "インストール(&I)", "Label", ""],
      ["Done", "Finish", "PushButton", 210, 110, 80, 18, SHOWN, "", "完了(&F)", "", ""],
    ],
  },
  RadioButton: {
    keys: 2,
    columns: "Property:s72 Order:i2 Value:s64 X:i2 Y:i2 Width:i2 Height:i2 Text:L0 Help:L50",
    rows: [
      ["AGREED", 1, "Yes", 0, 0, 200, 18, "同意する(&A)", ""],
      ["AGREED", 2, "No", 0, 20, 200, 18, "同意しない(&D)", ""],
    ],
  },
  ControlCondition: {
    keys: 4,
    columns: "Dialog_:s72 Control_:s50 Action:s50 Condition:s255",
    rows: [
      ["Licence", "Next", "Enable", 'AGREED = "Yes"'],
      ["Licence", "Next", "Disable", 'AGREED <> "Yes"'],
    ],
  },
  ControlEvent: {
    keys: 5,
    columns: "Dialog_:s72 Control_:s50 Event:s50 Argument:s255 Condition:S255 Ordering:I2",
    rows: [
      ["Licence", "Next", "NewDialog", "Branch", "1", 1],
      ["Branch", "Install", "EndDialog", "Return", "1", 1],
      ["Done", "Finish", "EndDialog", "Return", "1", 1],
    ],
  },
};

export function buildMsi(source: string, output: string, scratch: string) {
  succeed(["wixl", "--output", output, source], { cwd: "." });
  const files = { _ForceCodepage: [[], [], [932, "_ForceCodepage"]] };
  for (const [name, { keys, columns, rows }] of Object.entries(TABLES)) {
    const [names, types] = [0, 1].map((part) => columns.split(" ").map((column) => column.split(":")[part]));
    files[name] = [names, types, [name, ...names.slice(0, keys)], ...rows];
  }
  const imports = Object.entries(files).flatMap(([name, lines]) => {
    writeFileSync(path.join(scratch, `${name}.idt`), lines.map((cells) => `${cells.join("\t")}\r\n`).join(""));
    return ["-i", `${name}.idt`];
  });
  // Windows Installer shows the dialog numbered -1 after a success.
  const shown = Object.entries({ Licence: 1290, Done: -1 }).flatMap(([dialog, order]) => [
    "-q",
    `INSERT INTO InstallUISequence (Action, Sequence) VALUES ('${dialog}', ${order})`,
  ]);
  succeed(["msibuild", output, ...imports, ...shown], { cwd: scratch });
}
