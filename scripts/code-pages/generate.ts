// Usage: tsx scripts/code-pages/generate.ts FOLDER, where FOLDER is C:\Windows\System32 or /usr/share/wine/nls.
import { writeFileSync } from "node:fs";
import { tablesIn } from "./tables";

const tables = JSON.stringify(tablesIn(process.argv[2] ?? "/usr/share/wine/nls"), null, 2);

writeFileSync(
  "src/source/code-page-tables.ts",
  `// Written by scripts/code-pages/generate.ts.\n\n// prettier-ignore\nexport const CODE_PAGE_TABLES = ${tables};\n`,
);
