import assert from "node:assert/strict";
import { test } from "node:test";
import { tablesIn } from "../../scripts/code-pages/tables";
import { CODE_PAGE_TABLES } from "../../src/source/code-page-tables";

test("the committed code page tables are those of Wine", () => {
  const tables = Object.entries(CODE_PAGE_TABLES).map(([name, table]) => [name, table()]);
  assert.deepEqual(Object.fromEntries(tables), tablesIn("/usr/share/wine/nls"));
});
