import assert from "node:assert/strict";
import { test } from "node:test";
import { tablesIn } from "../../scripts/code-pages/tables";
import { CODE_PAGE_TABLES } from "../../src/source/code-page-tables";

test("the committed code page tables are those of Wine", () => {
  assert.deepEqual(CODE_PAGE_TABLES, tablesIn("/usr/share/wine/nls"));
});
