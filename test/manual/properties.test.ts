import assert from "node:assert/strict";
import { test } from "node:test";
import { pagesOfEpub } from "../../src/manual/epub";
import { formatImport, importManual } from "../../src/manual/import-manual";
import { Allowance } from "../../src/manual/limits";
import { parseDeclarations } from "../../src/syntax/declarations";
import { random, seeds, type Random } from "../support/random";
import { DECLARATIONS, ENTRIES, entryHtml, epub, INTRODUCTION, LANGUAGES, MARKUPS, page } from "./pages";

const importPage = (html: string | Uint8Array) => importManual([{ name: "a.htm", bytes: Buffer.from(html) }]);

function anyManual({ pick }: Random): string {
  const entries = ENTRIES.map((entry) =>
    entryHtml(entry, pick(Object.values(LANGUAGES)), pick(Object.values(MARKUPS))),
  );
  return page(INTRODUCTION + entries.join(""));
}

// prettier-ignore
const DEBRIS = [
  "<", ">", "&", "&#0;", "&#x110000;", "<!--", "<![CDATA[", "<pre>", "<br>", "<script>", "(", ")", "[", "]", "{", "}", ",", ";", '"',
  "//", "/*", "\n", "\0", "\u202e", "é", "表", "AIT_", "AIT_X(", "out ", "void ", "const ", "string ", "<p>Format<p>", "<p>引数<p>",
  "<p>a (output)<p>", "<p>ERROR_X<p>", "<p>99999999999<p>", "<p>INTEGER<p>", '<meta charset="x">',
];

test("a damaged page gives a file that can be read back, in plain ASCII", () => {
  for (const seed of seeds(300)) {
    const choose = random(seed);
    let html = anyManual(choose);
    for (let edits = 1 + choose.below(12); edits > 0; edits--) {
      const [at, from] = [choose.below(html.length), choose.below(html.length)];
      const inserted = choose.chance(0.7) ? choose.pick(DEBRIS) : html.slice(from, from + choose.below(300));
      html = html.slice(0, at) + inserted + html.slice(at + choose.below(20));
    }
    const api = importPage(html);
    const text = formatImport(api, "en");
    assert.match(text, /^[\n -~]*$/, `seed ${seed}`);
    assert.equal(parseDeclarations(text, `seed ${seed}`).functions.length, api.functions.length, `seed ${seed}`);
  }
});

test("a page that is cut short gives each function whole or not at all", () => {
  for (const seed of seeds(300)) {
    const choose = random(seed);
    const html = anyManual(choose);
    for (const { name, declarations } of importPage(html.slice(0, choose.below(html.length))).functions)
      assert.deepEqual(
        declarations,
        DECLARATIONS.filter((line) => line.includes(` ${name}(`)),
        `seed ${seed}`,
      );
  }
});

test("a damaged EPUB is read or refused with a message", () => {
  const sound = epub({ "a.xhtml": anyManual(random(1)), "b.xhtml": anyManual(random(2)) });
  let refused = 0;
  for (const seed of seeds(200)) {
    const { below, chance } = random(seed);
    const bytes = sound.slice(0, chance(0.1) ? below(sound.length) : undefined);
    for (let edits = 1 + below(3); edits > 0; edits--) bytes[below(bytes.length)] = below(256);
    try {
      importManual(pagesOfEpub("a.epub", bytes, new Allowance("a.epub")));
    } catch (error) {
      assert.match(String(error), /^UserError: a\.epub/, `seed ${seed}`);
      refused++;
    }
  }
  assert.ok(refused > 0);
});

test("extreme pages overflow nothing, and spoil no other function", () => {
  const start = "<h1>AIT_X</h1><h2>Format</h2>bool AIT_X(integer a);<h2>Parameters</h2><p>a (input)<p>";
  const bodies = [
    "<div>".repeat(200_000),
    start + "<p>A_B<p>1".repeat(70_000),
    start + "<p>a (input)<p>A_B".repeat(10_000),
    `${start}${"A_B,".repeat(200_000)}`,
    `${start}<h2>Return values</h2>${"1 ERROR_A ".repeat(70_000)}`,
    `<h2>Format</h2>${"AIT_X(".repeat(200_000)}`,
    `<h2>Format</h2>${"AIT_".repeat(200_000)} AIT_X(`,
    "<p>AIT_X<p>Description<p>Format".repeat(10_000),
  ];
  for (const body of bodies) {
    const { functions } = importPage(entryHtml(ENTRIES[0]) + body);
    assert.deepEqual(functions[0].declarations, DECLARATIONS.slice(0, 2));
  }
});
