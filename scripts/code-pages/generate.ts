// Usage: tsx scripts/code-pages/generate.ts FOLDER, where FOLDER is C:\Windows\System32 or /usr/share/wine/nls.
import { writeFileSync } from "node:fs";
import { tablesIn } from "./tables";

const json = JSON.stringify(tablesIn(process.argv[2] ?? "/usr/share/wine/nls"), null, 2);
// Each table becomes a function, so that a run builds only those that it uses.
const tables = json.replace(/^( {2}".+": )(\{[^]*?^ {2}\})/gm, "$1() => ($2)");

writeFileSync(
  "src/source/code-page-tables.ts",
  `// Written by scripts/code-pages/generate.ts.\n\n// prettier-ignore\nexport const CODE_PAGE_TABLES = ${tables};\n`,
);
