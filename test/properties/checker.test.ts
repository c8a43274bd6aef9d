import { messageOf } from "../../src/lint/finding";
import assert from "node:assert/strict";
import { test } from "node:test";
import { lintBytes, lintText, type LintResult } from "../../src/lint/lint";
import { encode } from "../../src/source/encoding";
import { UserError } from "../../src/source/user-error";
import { parseDeclarations } from "../../src/syntax/declarations";
import { tokensOf, validScript } from "../support/generated-scripts";
import { mangled, soup } from "../support/mangled-text";
import { random, seeds, type Random } from "../support/random";

function assertWellFormed({ source, findings }: LintResult, seed: number) {
  for (const finding of findings) {
    const { line, column, endLine, endColumn, fix, suggestion } = finding;
    const message = messageOf(finding, "en");
    const where = `seed ${seed}: ${line}:${column}-${endLine}:${endColumn} ${message}`;
    assert.ok(line >= 1 && column >= 1 && endLine <= source.lineStarts.length, where);
    assert.ok(line < endLine || (line === endLine && column <= endColumn), where);
    assert.ok(column <= source.lineText(line).length + 1 && endColumn <= source.lineText(endLine).length + 1, where);
    assert.doesNotMatch(message, /\p{Cc}|\{\{[a-z]+\}\}|peg\$/u, where);
    for (const { edits } of [fix, suggestion].filter(Boolean)) {
      const offsets = edits.flatMap(({ start, end }) => [start, end]);
      assert.deepEqual(
        offsets,
        offsets.toSorted((a, b) => a - b),
        where,
      );
    }
  }
}

test("any bytes give findings inside the file, and no exception", () => {
  for (const seed of seeds(400)) {
    const choose = random(seed);
    const bytes = Uint8Array.from({ length: choose.below(200) }, () =>
      choose.chance(0.8) ? 32 + choose.below(224) : choose.below(seed % 2 ? 256 : 1) || 10,
    );
    assertWellFormed(lintBytes(bytes), seed);
    assertWellFormed(lintText(soup(choose)), seed);
    assertWellFormed(lintText(`MAIN {\n${soup(choose)}\n}`), seed);
    assertWellFormed(lintText(mangled(choose, validScript(choose, 4))), seed);
  }
});

test("any text is read as declarations, or refused with its place", () => {
  const sound = "bool AIT_A(string a {X, Y}, out integer b [, float c]); // note\nconst integer X = 0x10, Z;\nAIT_B();";
  for (const seed of seeds(500)) {
    try {
      assert.ok(
        parseDeclarations(mangled(random(seed), sound), "api.txt").functions.every(
          ({ signatures }) => signatures.length > 0,
        ),
      );
    } catch (error) {
      assert.ok(error instanceof UserError && /^api\.txt:\d+:\d+: /.test(error.message), `seed ${seed}: ${error}`);
    }
  }
});

test("a generated valid script has no errors", () => {
  for (const seed of seeds(300)) {
    const script = validScript(random(seed));
    assert.deepEqual(
      lintText(script).findings.filter(({ severity }) => severity === "error"),
      [],
      `seed ${seed}:\n${script}`,
    );
  }
});

/** A valid script, or one with mistakes of meaning: a few of its names and literals are swapped for others. */
function scriptWithFindings(choose: Random): string {
  const script = validScript(choose, 6);
  const values = tokensOf(script).filter(
    ({ text, start, end }) =>
      start > script.indexOf("MAIN") &&
      !script.startsWith(" = ", end) &&
      /^("|\d|count|idle|pause|found|title)/.test(text),
  );
  const swaps = values.filter(() => choose.chance(0.05));
  return swaps.reduceRight(
    (text, { start, end }) =>
      text.slice(0, start) +
      choose.pick(["ghost", "GHOST_ID", "WM_CLOSE", "TAB_CTRL", "Sw_Hide", "1.5", '"表"', "done", "0"]) +
      text.slice(end),
    script,
  );
}

test("letter case, spacing and comments change no finding", () => {
  const byToken = (script: string) => {
    const { source, findings } = lintText(script);
    const tokens = tokensOf(script);
    return findings.map(
      ({ rule, line, column }) =>
        `${rule} at token ${tokens.findLastIndex(({ start }) => start < source.lineStarts[line - 1] + column)}`,
    );
  };
  for (const seed of seeds(150)) {
    const choose = random(seed);
    const script = scriptWithFindings(choose);
    const recase = (text: string) =>
      text.startsWith('"') ? text : choose.pick([text, text.toUpperCase(), text.toLowerCase()]);
    const restyled = tokensOf(script).map(
      ({ text }) => recase(text) + choose.pick([" ", " ", "\t", "\n", "\r\n", "\r", " /* ; } */ ", ' // "if (\n']),
    );
    assert.deepEqual(byToken(restyled.join("")), byToken(script), `seed ${seed}`);
  }
});

test("the encoding and the line ends change no finding", () => {
  const summary = ({ findings }: LintResult) =>
    findings.map((found) => [found.line, found.column, found.endLine, found.endColumn, messageOf(found, "en")]);
  for (const seed of seeds(40)) {
    const choose = random(seed);
    const script = scriptWithFindings(choose);
    const saved =
      script.replaceAll("\n", choose.pick(["\n", "\r\n", "\r"])).trimEnd() + choose.pick(["", "\r\n", "\r\n\x1a"]);
    for (const encoding of ["utf-8", "utf-16le", "utf-16be", "shift_jis"] as const) {
      for (const mark of encoding === "shift_jis" ? [""] : ["", "\ufeff"]) {
        assert.deepEqual(
          summary(lintBytes(encode(mark + saved, encoding))),
          summary(lintText(script)),
          `seed ${seed}, ${encoding}`,
        );
      }
    }
  }
});
