import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";
import { parserSource } from "../../scripts/parser/source";
import { parseDeclarations } from "../../src/syntax/declarations";
import { parse } from "../../src/syntax/parse";
import { validScript } from "../support/generated-scripts";
import { mangled, soup } from "../support/mangled-text";
import { random, seeds } from "../support/random";

/** src/syntax, built around the parser that Peggy's own generator writes. */
async function withPeggysOwnOutput() {
  const { outputFiles } = await build({
    stdin: { contents: 'export * from "./parse"; export * from "./declarations";', resolveDir: "src/syntax" },
    bundle: true,
    globalName: "built",
    write: false,
    plugins: [
      {
        name: "peggy",
        setup: (plugin) => plugin.onLoad({ filter: /generated.parser/ }, () => ({ contents: parserSource() })),
      },
    ],
  });
  return new Function(`${outputFiles[0].text}; return built;`)();
}

function outcome(read: () => unknown) {
  const plain = (key: string, value: unknown) =>
    key === "source" ? undefined : value instanceof Set ? [...value] : value;
  try {
    return JSON.parse(JSON.stringify(read(), plain));
  } catch (error) {
    assert.equal(error.name, "UserError", error);
    return error.message;
  }
}

test("the compact parser gives the same trees and problems as Peggy's own", async () => {
  const peggy = await withPeggysOwnOutput();
  const prototypes = "bool AIT_A(string a {X, Y}, out integer b [, float c]); const integer X = 0x10, Z; AIT_B();";
  for (const seed of seeds(150)) {
    const choose = random(seed);
    for (const text of [mangled(choose, validScript(choose, 3)), `MAIN { ${soup(choose)} }`]) {
      assert.deepEqual(
        outcome(() => parse(text)),
        outcome(() => peggy.parse(text)),
        `seed ${seed}`,
      );
    }
    const text = seed === 1 ? prototypes : mangled(choose, prototypes);
    assert.deepEqual(
      outcome(() => parseDeclarations(text, "f")),
      outcome(() => peggy.parseDeclarations(text, "f")),
      `seed ${seed}`,
    );
  }
});

test("a text is read whole and alone, whatever was read before it", () => {
  for (const length of [10, 300_000, 10, 1_000_000, 10]) {
    const { sections, problems } = parse(`MAIN { s = "${"x".repeat(length)}"; }`);
    assert.deepEqual([sections[0].body[0].expression.value.value.length, problems], [length, []]);
  }
});

test("names that differ only in letter case, or far from their ends, are kept apart", () => {
  const names = ["aXxxxxxxxxxxx", "aYxxxxxxxxxxx", "AXxxxxxxxxxxx", "constructor", "N".repeat(100), "aXxxxxxxxxxxx"];
  const { variables } = parse(`DEFINE { integer ${names.join(", ")}; }`);
  assert.deepEqual(
    variables.map(({ name }) => [name.text, name.key]),
    names.map((name) => [name, name.toLowerCase()]),
  );
});
