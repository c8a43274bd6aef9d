import { packageInfo, postResult } from "../../src/rules/examples";
import type { Random } from "./random";

const NAMES = {
  integer: ["count", "idle", "handle"],
  float: ["pause", "ratio"],
  bool: ["found", "done"],
  string: ["title", "folder"],
};
const LITERALS = {
  integer: ["0", "1", "42", "-7", "SW_HIDE"],
  float: ["0.5", "2.0", "1e3", ".25"],
  bool: ["true", "false"],
  string: ['"Setup"', '"表ソ能"', `"C:'\\Apps'\\"`, `"it''s '"on'""`, '"a // b /* c"', '"{ENTER}"', "InstallPoint"],
};
type Type = keyof typeof NAMES;
const TYPES = Object.keys(NAMES) as Type[];

/** A whole script that the manual allows, laid out as people do. It may draw warnings. */
export function validScript({ below, chance, pick }: Random, statements = 12): string {
  let labels = 0;

  function value(type: Type, depth = 2): string {
    if (depth === 0 || chance(0.4)) return pick(chance(0.6) ? NAMES[type] : LITERALS[type]);
    const of = (inner: Type) => value(inner, depth - 1);
    const forms = {
      integer: [
        () => `${of("integer")} ${pick(["+", "-", "*"])} ${of("integer")}`,
        () => `(${of("integer")} ${pick(["&", "|"])} ${of("integer")})`,
        () => `((${of("integer")}) % 3)`,
        () => `AIT_StrLength(${of("string")})`,
        () => `AIT_FocusWindow(${of("string")}, "#32770", ${of("float")})`,
      ],
      float: [() => `${of("float")} * ${of("integer")}`, () => `(${of("float")} + ${of("float")}) / 2`],
      bool: [
        () => `${of("integer")} ${pick(["<", ">=", "==", "!="])} ${of("integer")}`,
        () => `${of("string")} == ${of("string")}`,
        () => `${of("bool")} ${pick(["&&", "||"])} ${of("bool")}`,
        () => `!(${of("bool")})`,
      ],
      string: [() => `${of("string")} + ${of("string")}`, () => `AIT_StrUpper(${of("string")})`],
    };
    return pick(forms[type])();
  }

  function block(length: number, depth: number, inLoop: boolean): string[] {
    const body = (loop = inLoop) => block(1 + below(3), depth + 1, loop).map((line) => `    ${line}`);
    const simple = [
      () => [((type) => `${pick(NAMES[type])} = ${value(type)};`)(pick(TYPES))],
      () => [`AIT_LogMessage(${value("string")});`],
      () => [`AIT_Sleep(${value("float")});`],
      () => [`AIT_CtrlClick(${value("string")}, BUTTON_CTRL, LBUTTON);`],
    ];
    const compound = [
      () => [`if (${value("bool")})`, ...body(), "endif;"],
      () => [`if (${value("bool")})`, ...body(), "else", ...body(), "endif;"],
      () => [`if (${value("bool")})`, `    ${inLoop ? pick(["break", "continue"]) : "goto Report"};`, "endif;"],
      () => [`while (${value("bool")})`, ...body(true), "loop;"],
      () => ["do", ...body(true), `while (${value("bool")});`],
      () => [`for (count = 0; ${value("bool")}; count = count + 1)`, ...body(true), "next;"],
      () => [
        `switch (${value("integer")})`,
        "case 1:",
        "case -2:",
        ...body(),
        "    break;",
        "default:",
        ...body(),
        "endswitch;",
      ],
      () => ((label) => [`goto ${label};`, `${label}:`])(`Step${++labels}`),
    ];
    return Array.from({ length }, () => pick(depth < 3 && chance(0.4) ? compound : simple)()).flat();
  }

  const section = (name: string, lines: string[]) => `${name}\n{\n${lines.map((line) => `    ${line}\n`).join("")}}\n`;
  const declarations = TYPES.map(
    (type) =>
      `${type} ${NAMES[type].map((name) => (chance(0.5) ? name : `${name} = ${LITERALS[type][0]}`)).join(", ")};`,
  );
  return (
    packageInfo() +
    section("DEFINE", ["const integer LIMIT = 60;", ...declarations]) +
    section("MAIN", ["idle = LIMIT;", ...block(statements, 0, false), "Report:", postResult(0)]) +
    section("ERROR", [postResult(-1)])
  );
}

export interface Token {
  text: string;
  start: number;
  end: number;
}

/** The tokens of a valid script, without its comments. Written apart from the grammar, so that it can check it. */
export function tokensOf(script: string): Token[] {
  const pattern = /\/\/.*|\/\*[^]*?\*\/|"(?:'.|[^"'])*"|[\w.]+|[=!<>]=|&&|\|\||\S/g;
  return [...script.matchAll(pattern)]
    .filter(([text]) => !/^\/[/*]/.test(text))
    .map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}
