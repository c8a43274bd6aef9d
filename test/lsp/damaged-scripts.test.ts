import assert from "node:assert/strict";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { codeActions } from "../../src/lsp/code-actions";
import { completions } from "../../src/lsp/completion";
import { hover } from "../../src/lsp/hover";
import { referencesAt } from "../../src/lsp/names";
import { OpenScript } from "../../src/lsp/open-script";
import { outlineOf } from "../../src/lsp/outline";
import { Project } from "../../src/lsp/project";
import { rangeOf } from "../../src/lsp/ranges";
import { signatureHelp } from "../../src/lsp/signature-help";
import { fixText } from "../../src/lint/fix";
import { applyEdits } from "../../src/source/edits";
import { validScript } from "../support/generated-scripts";
import { mangled } from "../support/mangled-text";
import { random, seeds } from "../support/random";

const order = ({ line, character }) => line * 1e6 + character;
const holds = (outer, inner) => order(outer.start) <= order(inner.start) && order(inner.end) <= order(outer.end);

test("every request has an answer anywhere in a damaged script, and the outline is one that VS Code accepts", () => {
  const origin = {
    uri: "untitled:1",
    file: undefined,
    saved: undefined,
    project: new Project(tmpdir()),
    language: "ja",
  };
  for (const seed of seeds(30)) {
    const choose = random(seed);
    const script = new OpenScript(mangled(choose, validScript(choose, 3)), origin);
    const { text } = script.source;
    for (let tries = 0; tries < 5; tries++) {
      const offset = choose.below(text.length + 1);
      const range = rangeOf(script.source, { start: offset, end: offset });
      hover(script, range.start);
      signatureHelp(script, offset);
      completions(script, { position: range.start });
      referencesAt(script, offset, true);
      codeActions(script, { range, context: {} });
    }
    for (const symbol of outlineOf(script).flatMap((section) => [section, ...section.children]))
      assert.ok(
        symbol.name.trim() !== "" && holds(symbol.range, symbol.selectionRange),
        `seed ${seed}: ${JSON.stringify(symbol)}`,
      );
    assert.equal(applyEdits(text, script.allFixes), fixText(text).source.text, `seed ${seed}`);
  }
});
