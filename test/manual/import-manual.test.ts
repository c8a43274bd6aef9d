import assert from "node:assert/strict";
import { describe, it } from "node:test";
import iconv from "iconv-lite";
import { formatImport, importManual } from "../../src/manual/import-manual";
import { word } from "../../src/messages/message";
import {
  DECLARATIONS,
  declarationsIn,
  DIM_LAMP,
  ENTRIES,
  entryHtml,
  INTRODUCTION,
  LAMPS_OFF,
  LANGUAGES,
  MARKUPS,
  page,
  READ_LAMP,
  type Entry,
} from "./pages";

function read(...pages: (string | Uint8Array)[]) {
  const api = importManual(
    pages.map((body, index) => ({
      name: `${index}.htm`,
      bytes: typeof body === "string" ? Buffer.from(page(body)) : body,
    })),
  );
  return {
    all: declarationsIn(formatImport(api, "en")),
    prototypes: api.functions.flatMap(({ declarations }) => declarations),
    macros: api.macros.map(({ name, value }) => (value === undefined ? name : `${name}=${value}`)),
    omissions: api.omissions.map(({ name, reason }) => `${name}: ${word(reason, "en")}`),
  };
}

const lamp = (format: string, parameters: Entry["parameters"] = [], result = "true / false") =>
  entryHtml({ name: "AIT_Lamp", format: format.split("\n"), parameters, result });
const input = (...names: string[]): Entry["parameters"] => names.map((name) => [name, "input"]);
const withText = (html: string) =>
  lamp("bool AIT_Lamp(integer nMode);").replace(">Parameters</h2>", `$&<h3>nMode (input)</h3>${html}`);

describe("the text alone decides", () => {
  for (const [languageName, language] of Object.entries(LANGUAGES)) {
    for (const [markupName, markup] of Object.entries(MARKUPS)) {
      it(`${languageName}, ${markupName}`, () => {
        const entries = ENTRIES.map((entry) => entryHtml(entry, language, markup));
        for (const pages of [[INTRODUCTION, ...entries], [INTRODUCTION + entries.join("")]]) {
          const { all, omissions } = read(...pages);
          assert.deepEqual({ all, omissions }, { all: DECLARATIONS, omissions: [] });
        }
      });
    }
  }

  it("reads run-in headings, and entries with no list of contents, title or description", () => {
    const entry = (name: string) =>
      `<p><b>Format:</b> bool ${name}(string a);</p><p><b>Parameters:</b> a (output) gets it.</p><p>Return value: true</p>`;
    assert.deepEqual(read(entry("AIT_A") + entry("AIT_B")).prototypes, [
      "bool AIT_A(out string a);",
      "bool AIT_B(out string a);",
    ]);
  });

  it("keeps apart entries that have only a title and a Format", () => {
    const { prototypes } = read("<h1>AIT_A</h1><h2>Format</h2>AIT_A();<h1>AIT_B</h1><h2>Format</h2>AIT_B();");
    assert.deepEqual(prototypes, ["void AIT_A();", "void AIT_B();"]);
  });

  it("ignores scripts and comments in the HTML", () => {
    const hidden = entryHtml(READ_LAMP);
    assert.deepEqual(
      read(`<script>${hidden}</script><!-- ${hidden} --><script src="a.js"/>${entryHtml(LAMPS_OFF)}`).all,
      ["void AIT_LampsOff();"],
    );
  });
});

describe("a page's own encoding", () => {
  const body = ENTRIES.map((entry) => entryHtml(entry, LANGUAGES.japanese)).join("");
  const meta = (name: string) => `<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=${name}">`;
  const pages = {
    "Shift_JIS, declared": iconv.encode(page(body, meta("Shift_JIS")), "cp932"),
    "Shift_JIS, undeclared": iconv.encode(page(body), "cp932"),
    "Shift_JIS, under an unknown name": iconv.encode(page(body, meta("japanese")), "cp932"),
    "EUC-JP in an XML declaration": iconv.encode(`<?xml version="1.0" encoding="EUC-JP"?>${page(body)}`, "euc-jp"),
    "UTF-16": iconv.encode(page(body, meta("utf-16")), "utf-16be", { addBOM: true }),
    "UTF-8 that still declares Shift_JIS": Buffer.from(page(body, meta("Shift_JIS"))),
    "character references": Buffer.from(page(body.replace(/[^\0-\x7f]/g, (unit) => `&#${unit.charCodeAt(0)};`))),
  };
  for (const [name, bytes] of Object.entries(pages)) it(name, () => assert.deepEqual(read(bytes).all, DECLARATIONS));
});

describe("prototypes", () => {
  const cases: [string, string, string[]][] = [
    [
      "nested brackets",
      lamp("bool AIT_Lamp(string a [, integer b [, float c]]);", input("a", "b", "c")),
      ["bool AIT_Lamp(string a [, integer b] [, float c]);"],
    ],
    ["only optional parameters", lamp("bool AIT_Lamp([float a]);", input("a")), ["bool AIT_Lamp([float a]);"]],
    [
      "optional by its description alone",
      lamp("bool AIT_Lamp(string a, float b);", [
        ["a", "input"],
        ["b", "input, optional"],
      ]),
      ["bool AIT_Lamp(string a [, float b]);"],
    ],
    [
      "input and output at once",
      lamp("bool AIT_Lamp(string a);", [["A", "input/output"]]),
      ["bool AIT_Lamp(out string a);"],
    ],
    [
      "names that share a description",
      lamp("bool AIT_Lamp(integer x, integer y);", [["x, y", "output"]]),
      ["bool AIT_Lamp(out integer x, out integer y);"],
    ],
    [
      "no result",
      lamp("AIT_Lamp (\n string a // Text\n);", input("a"), "There is no return value."),
      ["void AIT_Lamp(string a);"],
    ],
    ["void, and no semicolon", lamp("void AIT_Lamp(void)", [], "ありません。"), ["void AIT_Lamp();"]],
    ["a name on a line of its own", lamp("bool\nAIT_Lamp\n(\nstring a\n);", input("a")), ["bool AIT_Lamp(string a);"]],
    [
      "prose and numbered headings between overloads",
      lamp(
        "By name:\nbool AIT_Lamp(string a);\nor\nbool AIT_Lamp(integer b);\nFormat 3\nbool AIT_Lamp();",
        input("a", "b"),
      ),
      ["bool AIT_Lamp(string a);", "bool AIT_Lamp(integer b);", "bool AIT_Lamp();"],
    ],
    [
      "sample calls",
      lamp('bool AIT_Lamp(string a);\nAIT_Lamp("a (b)");\nAIT_Other();\nn = AIT_Count();', input("a")),
      ["bool AIT_Lamp(string a);"],
    ],
    [
      "an overload after an example",
      lamp('bool AIT_Lamp(string a);\nExample\nAIT_Lamp("x");\nbool AIT_Lamp();', input("a")),
      ["bool AIT_Lamp(string a);", "bool AIT_Lamp();"],
    ],
  ];
  for (const [name, html, expected] of cases) {
    it(name, () => {
      const { prototypes, omissions } = read(html);
      assert.deepEqual({ prototypes, omissions }, { prototypes: expected, omissions: [] });
    });
  }

  it("takes nothing from the introduction, a list of functions or sample code", () => {
    const list = "<table><tr><th>API<th>Description<tr><td>AIT_DimLamp<td>Dims.<tr><td>AIT_Blink<td>Blinks.</table>";
    const sample = "<h1>Scripts</h1><h2>Format</h2><pre>MAIN\n{\nAIT_Blink();\ninteger AIT_Count = 1;\n}</pre>";
    const { all, omissions } = read(INTRODUCTION, list + list + INTRODUCTION, sample);
    assert.deepEqual({ all, omissions }, { all: [], omissions: [] });
  });

  it("counts a function once when it is there in two languages", () => {
    assert.deepEqual(
      read(...Object.values(LANGUAGES).flatMap((language) => ENTRIES.map((entry) => entryHtml(entry, language)))).all,
      DECLARATIONS,
    );
  });
});

describe("macros", () => {
  it("takes one macro for a special value, not for the whole list", () => {
    assert.deepEqual(read(withText("<table><tr><td>ALL_LAMPS<td>Every one.</table>")).all, [
      "bool AIT_Lamp(integer nMode);",
      "const integer ALL_LAMPS;",
    ]);
  });

  it("declares those in a sentence, but takes no capitalised word for one", () => {
    const { all } = read(withText("<p>ID of the OS, in ASCII: MODE_A, LBUTTON or TRUE. See AIT_DMPSTRC.</p>"));
    assert.deepEqual(all, ["bool AIT_Lamp(integer nMode);", "const integer LBUTTON;", "const integer MODE_A;"]);
  });

  it("is not misled by a link or a table header that reads like a heading", () => {
    const { prototypes } = read(
      withText(
        "<p>AIT_Other</p><table><tr><th>Format<th>Description<tr><td>MODE_A<td>As AIT_Other does.<tr><td>MODE_B<td>Not so.</table>",
      ),
    );
    assert.deepEqual(prototypes, ["bool AIT_Lamp(integer nMode {MODE_A, MODE_B});"]);
  });

  it("keeps error codes out of a parameter's list, even under an unknown heading", () => {
    const { prototypes } = read(
      entryHtml({
        ...READ_LAMP,
        format: ["bool AIT_ReadLamp(integer n);"],
        parameters: input("n"),
        errors: DIM_LAMP.errors,
      }).replace("Return values</h2>", "Outcome</h2>"),
    );
    assert.deepEqual(prototypes, ["bool AIT_ReadLamp(integer n);"]);
  });

  it("gives an error code its number in either column order, and only where that is certain", () => {
    const table = (...cells: (string | number)[]) =>
      `${lamp("bool AIT_Lamp();")}<table><td>${cells.join("<td>")}</table>`;
    assert.deepEqual(read(table("ERROR_A", 1, "ERROR_B", 2)).macros, ["ERROR_A=1", "ERROR_B=2"]);
    assert.deepEqual(read(table(1, "ERROR_A", "Why.", 2, "ERROR_B", "Why.")).macros, ["ERROR_A=1", "ERROR_B=2"]);
    assert.deepEqual(read(table(1, 87, "ERROR_A", 2, 5, "ERROR_B")).macros, ["ERROR_A", "ERROR_B"]);
    assert.deepEqual(read(table(1, "ERROR_A"), table(2, "ERROR_A")).macros, ["ERROR_A"]);
  });

  it("takes no constant from a sample or from the next chapter", () => {
    for (const heading of ["Example", "（例1）", "19.4 Scripts that do more"])
      assert.deepEqual(
        read(`${lamp("bool AIT_Lamp();")}<h2>${heading}</h2><pre>const integer MAX_TRIES = 3;</pre>`).macros,
        [],
      );
  });

  it("reads a chapter that lists macros", () => {
    assert.deepEqual(read("<h1>18.9 Macros</h1><ul><li>MODE_A<li>MODE_B, MODE_C<li>PACKAGE_INFO</ul>").macros, [
      "MODE_A",
      "MODE_B",
      "MODE_C",
    ]);
  });
});

describe("a function that is only half read is left out", () => {
  const cases: [string, string, RegExp][] = [
    [
      "an unknown parameter type",
      lamp("bool AIT_Lamp(string a);\nbool AIT_Lamp(long b);", input("a", "b")),
      /not in the notation/,
    ],
    ["an unknown result type", lamp("long AIT_Lamp(string a);", input("a")), /type of its result/],
    ["an unknown result type and no parameter", lamp("long AIT_Lamp();"), /no prototype/],
    ["a lost comma", lamp("bool AIT_Lamp(string a\ninteger b);", input("a", "b")), /not in the notation/],
    ["a variable number of arguments", lamp("bool AIT_Lamp(string a, ...);", input("a")), /not in the notation/],
    ["no types", lamp("bool AIT_Lamp(a, b);", input("a", "b")), /not in the notation/],
    [
      "an overload that is cut short",
      lamp("bool AIT_Lamp(string a);\nbool AIT_Lamp(string a,", input("a")),
      /not a whole prototype/,
    ],
    [
      "an overload without its name",
      lamp("bool AIT_Lamp(string a);\nbool (string a, string a);", input("a")),
      /not a whole prototype/,
    ],
    ["an undescribed parameter", lamp("bool AIT_Lamp(string a, string b);", input("a")), /b is not described/],
    ["a parameter of a lost overload", lamp("bool AIT_Lamp(string a);", input("a", "b")), /b is described, but/],
    [
      "contrary descriptions",
      lamp("bool AIT_Lamp(string a);", [
        ["a", "input"],
        ["a", "output"],
      ]),
      /both an input and an output/,
    ],
    [
      "a lost result type",
      lamp("AIT_Lamp(string a);", input("a"), "It is true if there is no fault."),
      /a result is described/,
    ],
    ["but not a function in its sample", lamp("bool AIT_Lamp(string a);\nAIT_LampsOff();"), /a is not described/],
    ["a picture of the prototype", lamp("<img src=a.gif>"), /no prototype/],
    [
      "a second entry that is unreadable",
      lamp("bool AIT_Lamp(string a);", input("a")) + lamp("bool AIT_Lamp(float a);"),
      /a is not described/,
    ],
  ];
  for (const [name, html, reason] of cases) {
    it(name, () => {
      const { prototypes, omissions } = read(html + entryHtml(LAMPS_OFF));
      assert.deepEqual(prototypes, ["void AIT_LampsOff();"]);
      assert.equal(omissions.length, 1);
      assert.match(omissions[0], /^AIT_Lamp: /);
      assert.match(omissions[0], reason);
    });
  }
});
