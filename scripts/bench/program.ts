/** One line in AIT, and the same line in JavaScript. */
type Line = readonly [ait: string, javascript: string];

export interface Program {
  readonly ait: string;
  readonly javascript: string;
}

const same = (line: string): Line => [line, line];
const FUNCTIONS = ["Exec", "FocusWindow", "LogMessage", "PlayKey", "PostMessage", "RegisterWindowMessage", "Sleep"];
const POST = same('    AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), result, 0);');
const FIELDS = {
  PackageID: "BENCH",
  Product: "Bench",
  Version: "0100",
  InstallerName: "setup.exe",
  InstallDrive: "C:",
};

const HEAD: readonly Line[] = [
  [
    "PACKAGE_INFO {",
    `import { ${FUNCTIONS.map((name) => `AIT_${name}`).join(", ")}, HWND_BROADCAST, SW_NORMAL } from "./ait.js";`,
  ],
  ...Object.entries(FIELDS).map(([name, value]): Line => [
    `    ${name} = "${value}";`,
    `export const ${name} = "${value}";`,
  ]),
  [`    InstallDirectory = "'\\Bench"; }`, 'export const InstallDirectory = "\\\\Bench";'],
  ["DEFINE { integer idle = 0, page = 0, result = -1;", "let idle = 0, page = 0, result = -1;"],
  ['    const float PAUSE = 0.5; const string DIALOG = "#32770"; }', 'const PAUSE = 0.5, DIALOG = "#32770";'],
  ["MAIN {", "export function main() {"],
  same("    AIT_Exec(InstallerName, SW_NORMAL);"),
  ["    while (idle < 60)", "    while (idle < 60) {"],
];

const TAIL: readonly Line[] = [
  same("        idle = idle + 1;"),
  same("        AIT_Sleep(PAUSE);"),
  ["    loop;", "    }"],
  POST,
  same("}"),
  ["ERROR {", "export function error() {"],
  same("    result = -1;"),
  POST,
  same("}"),
];

function windowHandler(index: number, pause: string): Line[] {
  const found = `        if (page <= ${index} && AIT_FocusWindow("Setup - page ${index}", DIALOG, 0.0) > 0)`;
  return [
    same(`        // Page ${index} of the wizard`),
    [found, `${found} {`],
    same(`            AIT_LogMessage("Answering page ${index} of " + Product);`),
    ["            if ((page + 1) % 2 == 0)", "            if ((page + 1) % 2 == 0) {"],
    same('                AIT_PlayKey("%(n){TAB}{ENTER}");'),
    ["            else", "            } else {"],
    same(`                AIT_Sleep(${pause});`),
    ["            endif;", "            }"],
    same("            page = page + 1;"),
    same("            idle = 0;"),
    same(`            result = page - ${index};`),
    ["        endif;", "        }"],
  ];
}

/** A polling script of exactly this many lines. It is clean, or with `faulty` has an error in every twelve lines. */
export function generateProgram(lineCount: number, faulty = false): Program {
  const room = lineCount - HEAD.length - TAIL.length;
  const handlerLength = windowHandler(0, "").length;
  const handlers = Array.from({ length: Math.floor(room / handlerLength) }, (_, index) =>
    windowHandler(index, faulty ? "2" : "PAUSE * 2.0"),
  );
  const lines = [...HEAD, ...handlers.flat(), ...new Array<Line>(room % handlerLength).fill(same("")), ...TAIL];
  return {
    ait: lines.map(([ait]) => `${ait}\n`).join(""),
    javascript: lines.map(([, javascript]) => `${javascript}\n`).join(""),
  };
}
