// Builds dist/.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { bundleCommand } from "./bundle/command";
import { declarationsOf } from "./bundle/declaration-files";
import { licenceNotices } from "./bundle/licence-notices";
import { bundleSharedChunks } from "./bundle/shared-chunks";
import { bundleWebPage } from "./bundle/web-page";

/** Each is started as dist/NAME.js. */
const ENTRIES = {
  index: "src/index.ts",
  eslint: "src/eslint/plugin.ts",
  action: "src/action/main.ts",
  "run-action": "src/action/run/main.ts",
};

function write(name: string, text: string): void {
  mkdirSync(path.dirname(`dist/${name}`), { recursive: true });
  writeFileSync(`dist/${name}`, text);
}

/** Node guesses a CommonJS file's exports with a lexer that some sound code defeats, so `import` gets them spelled out. */
function libraryAsModule(): string {
  const names = Object.keys(require(path.resolve("dist/index.js")) as object).join(", ");
  return `import library from "./index.js";\n\nexport const { ${names} } = library;\nexport default library;\n`;
}

async function bundle(): Promise<void> {
  const command = await bundleCommand();
  const shared = await bundleSharedChunks(new Map([...Object.entries(ENTRIES), ...command.lazyEntries]));
  const steps = [command, shared, await bundleWebPage()];

  rmSync("dist", { recursive: true, force: true });
  for (const { files } of steps) for (const [name, text] of files) write(name, text);
  for (const name of Object.keys(ENTRIES)) write(`${name}.js`, `module.exports = require("./lib/${name}.js");\n`);
  for (const name of ["index", "eslint"] as const) write(`${name}.d.ts`, declarationsOf(ENTRIES[name]));
  write("index.mjs", libraryAsModule());
  write("LICENSES.txt", licenceNotices(steps.flatMap(({ inputs }) => inputs)));
  chmodSync("dist/cli.js", 0o755);
}

void bundle();
