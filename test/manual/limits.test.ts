import assert from "node:assert/strict";
import { test } from "node:test";
import { Allowance, IMPORT_LIMITS } from "../../src/manual/limits";

test("pages that are each within their limit add up to the manual's", () => {
  const allowance = new Allowance("book");
  for (let page = 0; page < IMPORT_LIMITS.manualBytes / IMPORT_LIMITS.pageBytes; page++)
    allowance.countPage("a.htm", IMPORT_LIMITS.pageBytes);
  assert.throws(() => allowance.countPage("a.htm", 1), /book holds more than 256 MiB/);
});

test("the number of files is limited", () => {
  const allowance = new Allowance("book");
  for (let file = 0; file < IMPORT_LIMITS.files; file++) allowance.countFile();
  assert.throws(() => allowance.countFile(), /book holds more than 100,000 files/);
});
