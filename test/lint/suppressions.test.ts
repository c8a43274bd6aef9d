import assert from "node:assert/strict";
import { test } from "node:test";
import { lintText } from "../../src/lint/lint";
import { SCRIPT_RULES } from "../../src/rules";
import { assertFindings, fragmentOptions, inMain, testRule } from "../support/findings";

testRule("lossy-conversion", [
  "// aitlint-disable-next-line lossy-conversion -- rounding down is meant\nn = f;\nn = ‹f›;",
  "n = f; // aitlint-disable-line lossy-conversion\nn = ‹f›;",
  "n = f / b; /* aitlint-disable-line unsafe-bool, lossy-conversion */",
  "// aitlint-disable-next-line\nn = f / b;",
  "// aitlint-disable-next-line -- all of it\nn = f / b;",
  "n = ‹f›;\n// aitlint-disable lossy-conversion\nn = f;\n// aitlint-enable lossy-conversion\nn = ‹f›;",
  "// aitlint-disable\nn = f;\n// aitlint-enable lossy-conversion\nn = ‹f / b›;\n// aitlint-enable\nn = ‹f›;",
  "// aitlint-disable lossy-conversion\nn = f;\n// aitlint-enable\nn = ‹f›;",
  "n = 1 // aitlint-disable-line AITCE-0001\nn = 2;",
  "n = f; // 予備 // aitlint-disable-line lossy-conversion",
  "n = f; // aitlint-disable-line lossy-conversion // see https://example.com/a",
  "n = f / b; // aitlint-disable-line lossy-conversion // aitlint-disable-line unsafe-bool",
  "n = f; /* spare */ // aitlint-disable-line lossy-conversion",
  "/**\n * aitlint-disable-next-line lossy-conversion\n */\nn = f;",
  "/// AITLINT-DISABLE-NEXT-LINE Lossy-Conversion\nn = f;",
  "// n = f; // aitlint-disable-line lossy-conversion\nn = ‹f›;",
  "// aitlint-disable lossy-conversion\nn = f; // aitlint-disable-line lossy-conversion, lossy-conversion",
  "// aitlint-disable\n// aitlint-disable-next-line lossy-conversion\nn = f;",
  "n = WM_CLOSE; // aitlint-disable-line undeclared-identifier",
  ...[
    "aitlint ignores this",
    "aitlint で確認済み",
    "aitlint-action runs on pushes",
    "aitlint: checked",
    "aitlint on Monday",
    "aitlint.json enables it",
    "eslint-disable-line",
  ].map((prose) => `n = ‹f›; // ${prose}`),
  's = "// aitlint-disable";\nn = ‹f›;',
  "// run aitlint-disable only as a last resort\nn = ‹f›;",
]);

testRule("invalid-suppression lossy-conversion", [
  ["// aitlint-disable-next-line ‹lossy-convertion›\nn = ‹f›;", /Did you mean "lossy-conversion"/],
  ...[
    "aitlint-ignore lossy-conversion",
    "aitlint-ignore-next-line",
    "aitlint: disable=lossy-conversion",
    "aitlint disable-next-line",
    "aitlint_disable_next_line",
    "ait-lint-disable",
    "aitlnit-disable",
    "aitlint-diable-next-line",
    "aitlint-off",
    "aitlint off",
    "@aitlint-ignore",
    "aitlint - disable-line",
    "aitlint-mute lossy-conversion",
    "ａｉｔｌｉｎｔ－ｄｉｓａｂｌｅ",
    "予備 aitlint-disable-next-line lossy-conversion",
    "予備 // aitlint-skip",
  ].map((comment) => `‹// ${comment}›\nn = ‹f›;`),
  "‹// aitlint-disable-nextline lossy-conversion›\nn = ‹f›;",
]);

testRule("unused-suppression", [
  "// aitlint-disable-next-line ‹unsafe-bool›, lossy-conversion\nn = f;",
  "‹// aitlint-disable-next-line›\nn = 1;",
  "// aitlint-disable ‹lossy-conversion›\nn = 1;",
  "// aitlint-disable-next-line unreferenced-variable\nn = 1;",
  "// aitlint-disable unused-suppression\n// aitlint-disable-next-line unsafe-bool\nn = 1;",
]);

test("a suppression is not called unused when a syntax error may hide its finding", () => {
  assertFindings("missing-token", inMain("// aitlint-disable-next-line lossy-conversion\nn = f ‹f›;"));
});

test("a rule that is suppressed by name is silent, and never draws unused-suppression", () => {
  const failures = SCRIPT_RULES.flatMap(({ name, examples }) => {
    // Nothing can be written after a string or a comment that is not closed.
    if (examples === undefined || /^(multiline-string|invalid-escape|unterminated-comment)$/.test(name)) return [];
    const options = fragmentOptions(name, examples.settings);
    const [{ line }] = lintText(examples.bad, options).findings;
    const around = (before: string, after = "") =>
      examples.bad
        .split("\n")
        .map((text, index) => (index === line - 1 ? before + text + after : text))
        .join("\n");
    return [
      around(`// aitlint-disable-next-line ${name}\n`),
      around(`/* aitlint-disable-next-line ${name} -- fall through */\n`),
      around("", ` // aitlint-disable-line ${name}`),
      around(`// aitlint-disable ${name}\n`, `\n// aitlint-enable ${name}`),
      `// aitlint-disable ${name}\n${around("", ` // aitlint-disable-line ${name}`)}`,
    ].filter((text) => lintText(text, options).findings.length > 0);
  });
  assert.deepEqual(failures, []);
});
