// Generates a sound polling script in AIT and, line for line, in JavaScript.
import { random, type Random } from "../../test/support/random";

export interface Program {
  readonly ait: string;
  readonly javascript: string;
}

export interface ProgramOptions {
  /** Chooses the kinds of page and their order. */
  readonly seed?: number;
  /** Captions and comments are Japanese. */
  readonly japanese?: boolean;
  /** Each page has an error. */
  readonly faulty?: boolean;
  /** Each page has a flag of its own, as in a recording. Otherwise about one in three has. */
  readonly onlyFlags?: boolean;
}

interface Page {
  readonly number: number;
  /** The condition that finds its window. */
  readonly found: string;
  readonly pause: string;
  readonly choices: Random;
}

const KEYS = ["%(n)", "{ENTER}", "%(a){TAB}{ENTER}", "{REPEAT 2}{TAB}{END_REPEAT}{SPACE}", "+{TAB}%(i)"];
const POST = 'AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), result, 0);';
const FIELDS = {
  PackageID: "BENCH",
  Product: "Bench",
  Version: "0100",
  InstallerName: "setup.exe",
  InstallDrive: "C:",
};

const pick = <T>(choices: Random, from: readonly T[]): T => choices.pick(from) as T;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `    ${line}`);
const when = (condition: string, ...body: string[]): string[] => [`if (${condition})`, ...indented(body), "endif;"];
const press = ({ choices }: Page): string => `AIT_PlayKey("${pick(choices, KEYS)}");`;

/** What a script does on a page that it has found. */
const ACTIONS: readonly ((page: Page) => string[])[] = [
  (page) => [`AIT_LogMessage("Page ${page.number} of " + Product);`, press(page)],
  (page) => [
    `if (AIT_VerifyExistence("Option ${page.number}", CHECKBOX_CTRL, 0.0) == 1)`,
    `    AIT_SetCheck("Option ${page.number}", CHECKBOX_CTRL, BST_CHECKED);`,
    "else",
    `    ${press(page)}`,
    "endif;",
    'AIT_CtrlClick("&Next", BUTTON_CTRL, LBUTTON);',
  ],
  (page) => [`text = InstallPoint + "'\\part${page.number}";`, 'AIT_PlayKey("%(d)" + text + "{ENTER}");'],
  (page) => [
    ...when(
      `AIT_RegCreateKey(HKEY_LOCAL_MACHINE, "SOFTWARE'\\Bench", key)`,
      `AIT_RegSetDWORDValue(key, "Page", ${page.number});`,
      "AIT_RegCloseKey(key);",
    ),
    press(page),
  ],
  (page) => [
    ...when(`AIT_FileExists(InstallPoint + "'\\old${page.number}.dll") == 1`, 'AIT_PlayKey("%(r)");'),
    press(page),
  ],
];

function flaggedPage(page: Page, previous: number | undefined, action: readonly string[]): string[] {
  const inOrder = previous !== undefined && page.choices.chance(0.5) ? ` && FLAG${previous} == 1` : "";
  const answer = when(page.found, ...action, page.pause, `FLAG${page.number} = 1;`, "idle = 0;");
  return when(`FLAG${page.number} == 0${inOrder}`, ...answer);
}

function pagesOf(
  room: number,
  { seed = 1, japanese, faulty, onlyFlags }: ProgramOptions,
): { flags: number[]; lines: string[] } {
  const choices = random(seed);
  const flags: number[] = [];
  const lines: string[] = [];
  for (let number = 1, step = 0; ; number++) {
    const caption = japanese ? `セットアップ ${seed} - 画面 ${number}` : `Setup ${seed} - page ${number}`;
    const pause = `AIT_Sleep(${faulty ? "2" : pick(choices, ["PAUSE", "PAUSE * 2.0", "1.5"])});`;
    const page = { number, found: `AIT_FocusWindow("${caption}", DIALOG, 0.0) != 0`, pause, choices };
    const action = onlyFlags ? [press(page)] : pick(choices, ACTIONS)(page);
    const kind = onlyFlags ? "flag" : pick(choices, ["flag", "step", "optional"]);
    const body =
      kind === "flag"
        ? flaggedPage(page, flags.at(-1), action)
        : kind === "step"
          ? when(`step == ${step} && ${page.found}`, ...action, pause, `step = ${++step};`, "idle = 0;")
          : when(page.found, ...action, pause);
    // The comment and the flag's declaration take a line each.
    if (lines.length + flags.length + body.length + 2 > room) return { flags, lines };
    if (kind === "flag") flags.push(number);
    lines.push(japanese ? `// ${number} 番目の画面に応答する` : `// Answers page ${number}`, ...body);
  }
}

function scriptOf(flags: readonly number[], pages: readonly string[]): string[] {
  const uses = (name: string): boolean => pages.some((line) => line.includes(name));
  const poll = [
    ...pages,
    ...when('AIT_FocusWindow("Finished", DIALOG, 0.0) != 0', 'AIT_PlayKey("{ENTER}");', "result = 0;", "break;"),
    "idle = idle + 1;",
    "AIT_Sleep(PAUSE);",
  ];
  const variables = [
    `integer idle = 0, result = -1${uses("step =") ? ", step = 0" : ""}${uses("(key") ? ", key" : ""};`,
    uses("text =") ? "string text;" : "",
    "const float PAUSE = 0.5;",
    'const string DIALOG = "#32770";',
    ...flags.map((number) => `integer FLAG${number} = 0;`),
  ];
  const fields = Object.entries({ ...FIELDS, InstallDirectory: "'\\Bench" }).map(
    ([name, value]) => `${name} = "${value}";`,
  );
  return [
    ...["PACKAGE_INFO {", ...indented(fields), "}"],
    ...["DEFINE {", ...indented(variables), "}"],
    ...[
      "MAIN {",
      ...indented([
        ...when("!AIT_Exec(InstallerName, SW_NORMAL)", "idle = 60;"),
        "while (idle < 60)",
        ...indented(poll),
        "loop;",
        POST,
      ]),
      "}",
    ],
    ...["ERROR {", ...indented(["result = -1;", POST]), "}"],
  ];
}

function inJavaScript(lines: readonly string[]): string {
  const text = lines.join("\n");
  const imports = new Set(text.match(/\b(AIT_\w+|(SW|HWND|HKEY|BST)_\w+|\w+_CTRL|LBUTTON|InstallPoint)\b/g));
  return text
    .replace(
      /^PACKAGE_INFO \{\n([^}]*)\}/,
      (_, fields: string) =>
        `import { ${[...imports].join(", ")} } from "./ait.js";\n${fields.replaceAll("    ", "export const ")}`,
    )
    .replace(/^DEFINE \{(\n[^}]*)\}/m, (_, variables: string) =>
      variables.replace(/const \w+/g, "const").replace(/^ +(integer|string)/gm, "export let"),
    )
    .replace(/^(MAIN|ERROR) \{/gm, "export function on$1() {")
    .replace(/^ *(if|while) .*/gm, "$& {")
    .replace(/\belse$/gm, "} else {")
    .replace(/\b(endif|loop);/g, "}")
    .replace(/(let .*\b(key|text))([;,])/g, "$1 = 0$3")
    .replaceAll("'\\", "\\\\");
}

/** A script of exactly this many lines, which draws no finding unless it is `faulty`. */
export function generateProgram(lineCount: number, options: ProgramOptions = {}): Program {
  const { flags, lines } = pagesOf(lineCount - scriptOf([], []).length, options);
  const script = scriptOf(flags, lines);
  const padding = "\n".repeat(lineCount - script.length + 1);
  return { ait: script.join("\n") + padding, javascript: inJavaScript(script) + padding };
}
