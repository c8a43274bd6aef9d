// Pages about made-up functions, laid out as a reference might be.
import { strToU8, zipSync } from "fflate";

export interface Entry {
  name: string;
  /** The lines under Format. */
  format: string[];
  /** For each parameter: its name, its usage in English, and the first cells of its table. */
  parameters?: [name: string, usage: string, values?: string[]][];
  result?: string;
  errors?: [number, string][];
}

const ENGLISH = {
  headings: ["Description", "Format", "Parameters", "Return values"],
  contents: "Organization of this page",
  header: ["Value", "Description"],
  prose: "Does what its name says.",
  usage: (usage: string) => ` (${usage})`,
};

const JAPANESE: typeof ENGLISH = {
  headings: ["機能", "形式", "引数", "戻り値"],
  contents: "〈このページの構成〉",
  header: ["値", "意味"],
  prose: "名前のとおりに表示を操作します。",
  usage: (usage) =>
    `（${usage.replace("input", "入力用").replace("output", "出力用").replace(", optional", "、省略可")}）`,
};

export const LANGUAGES = { english: ENGLISH, japanese: JAPANESE };

const cells = (row: string[]) => `<tr>${row.map((cell) => `<td>\n<p>${cell}</p></td>`).join("")}</tr>`;
const fullWidth = (text: string) =>
  text.replace(/[(),;[\]/]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0)).replaceAll(" ", "\u3000");

const PLAIN = {
  heading: (text: string, number: number) => `<h2 id="s${number}">${text}</h2>`,
  code: (lines: string[]) => `<pre>${lines.join("\r\n")}</pre>`,
  label: (name: string, usage: string) => `<h3>${name}${usage}</h3>`,
  table: (rows: string[][]) => `<table>${rows.map(cells).join("")}</table>`,
};

export const MARKUPS: Record<string, typeof PLAIN> = {
  plain: PLAIN,
  "line breaks and no-break spaces": {
    heading: (text) => `<BR><B>${text}</B><BR>`,
    code: (lines) => `<TT>${lines.map((line) => line.replaceAll(" ", "&nbsp;")).join("<BR>\n")}</TT>`,
    label: (name, usage) => `<DT><I>${name}</I>\n${usage}<DD>`,
    table: (rows) => `<UL>${rows.map((row) => `<LI>${row.join(": ")}`).join("")}</UL>`,
  },
  "tables throughout": {
    ...PLAIN,
    heading: (text) => `<table><tr><th>${text}</th></tr></table>`,
    code: (lines) => PLAIN.table(lines.map((line) => line.split(/(?=\/\/)|(?<=\/\/)|(?<=^bool|^integer)/))),
    label: (name, usage) => PLAIN.table([[name, usage]]),
  },
  "numbered headings and full-width marks": {
    ...PLAIN,
    heading: (text, number) => `<h4>${number === 0 ? "19.3.7" : `（${number}）`}\u3000${text}</h4>`,
    code: (lines) => PLAIN.code(lines.map(fullWidth)),
    label: (name, usage) => `<p>● ${name}${usage}</p>`,
  },
  "spans and a style that keeps line breaks": {
    ...PLAIN,
    heading: (text) => `<div><a id="h"/>【${text}】</div>`,
    code: (lines) =>
      `<div class="code">${lines.join("\n").replace(/AIT_(\w+)/g, "<span>AIT_</span><wbr/><b>$1</b>")}</div>`,
    table: (rows) => PLAIN.code(rows.map((row) => row.join("    "))),
  },
  "comments wrapped in the source": {
    ...PLAIN,
    code: (lines) => `<p>${lines.map((line) => line.replace(/(\/\/ \S+) /, "$1\n")).join("<br>")}</p>`,
  },
};

export function entryHtml(entry: Entry, language = ENGLISH, markup = PLAIN): string {
  const { name, format, parameters = [], result, errors } = entry;
  const [description, ...headings] = language.headings.map((text, index) => markup.heading(text, index + 1));
  const prose = `<p>${language.prose}</p>`;
  return [
    markup.heading(name, 0),
    `<p>${language.contents}</p><ul>${language.headings.map((text) => `<li><a href="#">${text}</a></li>`).join("")}</ul>`,
    description + prose,
    headings[0] + markup.code(format),
    headings[1],
    ...parameters.map(([parameter, usage, values]) => {
      const table = values ? markup.table([language.header, ...values.map((value) => [value, language.prose])]) : "";
      return markup.label(parameter, language.usage(usage)) + prose + table;
    }),
    `${headings[2]}<p>${result ?? (language === ENGLISH ? "None" : "なし")}</p>`,
    errors ? markup.table(errors.map((row) => row.map(String))) : "",
  ].join("\n");
}

export function page(body: string, head = ""): string {
  return `<!DOCTYPE html><html><head>${head}<style>p { margin: 0 }</style></head><body>\n${body}\n</body></html>`;
}

export function epub(files: Record<string, string | Uint8Array>): Uint8Array {
  const entries = Object.entries({ mimetype: "application/epub+zip", ...files });
  return zipSync(
    Object.fromEntries(entries.map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data])),
  );
}

export const DIM_LAMP: Entry = {
  name: "AIT_DimLamp",
  format: [
    "bool AIT_DimLamp  (",
    "  string strLamp,      // The lamp's name (or its label)",
    "  integer nShade       // How dark, from a list",
    "  [,float fWait]       // Seconds to wait",
    ");",
    "bool AIT_DimLamp  (",
    "  integer nLampID,     // Its number",
    "  integer nShade       // How dark, from a list",
    "  [,float fWait]       // Seconds to wait",
    ");",
  ],
  parameters: [
    ["strLamp", "input"],
    ["nLampID", "input"],
    ["nShade", "input", ["SHADE_DUSK or SHADE_DAWN", "SHADE_NIGHT", "PITCH"]],
    ["fWait", "input, optional"],
  ],
  result: "true / false",
  errors: [
    [87, "ERROR_INVALID_PARAMETER"],
    [4201, "ERROR_NO_LAMP"],
  ],
};

export const READ_LAMP: Entry = {
  name: "AIT_ReadLamp",
  format: [
    "integer AIT_ReadLamp (",
    "  integer nLampID,  // Its number",
    "  string strColour  // Gets the colour",
    ");",
  ],
  parameters: [
    ["nLampID", "input"],
    ["strColour", "output", ["WARM_WHITE", "COLD_WHITE"]],
  ],
  result: "1 / 0 / -1",
};

export const LAMPS_OFF: Entry = { name: "AIT_LampsOff", format: ["AIT_LampsOff ( );"] };

export const ENTRIES = [DIM_LAMP, LAMPS_OFF, READ_LAMP];

export const DECLARATIONS = [
  "bool AIT_DimLamp(string strLamp, integer nShade {SHADE_DUSK, SHADE_DAWN, SHADE_NIGHT, PITCH} [, float fWait]);",
  "bool AIT_DimLamp(integer nLampID, integer nShade {SHADE_DUSK, SHADE_DAWN, SHADE_NIGHT, PITCH} [, float fWait]);",
  "void AIT_LampsOff();",
  "integer AIT_ReadLamp(integer nLampID, out string strColour);",
  "const integer ERROR_INVALID_PARAMETER = 87;",
  "const integer ERROR_NO_LAMP = 4201;",
  "const integer PITCH;",
  "const integer SHADE_DAWN;",
  "const integer SHADE_DUSK;",
  "const integer SHADE_NIGHT;",
];

export const INTRODUCTION = `
  <h1>How to read this reference</h1>
  <h2>Description</h2><p>What the function is for.</p>
  <h2>Format</h2><p>How to call it. What is in brackets may be left out:</p>
  <pre>bool AIT_DimLamp ( strLamp, nShade [, fWait] );\ninteger AIT_CountLamps ( strRoom );</pre>
  <pre>AIT_DimLamp ( "Hall", SHADE_DUSK );\nAIT_Blink();</pre>
  <h2>Parameters</h2><p>Each is marked (input) or (output).</p>
  <h2>Return values</h2><p>What comes back.</p>`;

export function declarationsIn(text: string): string[] {
  return text.split("\n").filter((line) => line !== "" && !line.startsWith("//"));
}
