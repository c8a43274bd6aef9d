import { test } from "node:test";
import { assertFindings, inMain, testRule } from "../support/findings";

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
  's = "// aitlint-disable";\nn = ‹f›;',
  "// run aitlint-disable only as a last resort\nn = ‹f›;",
]);

testRule("invalid-suppression lossy-conversion", [
  ["// aitlint-disable-next-line ‹lossy-convertion›\nn = ‹f›;", /Did you mean "lossy-conversion"/],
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
