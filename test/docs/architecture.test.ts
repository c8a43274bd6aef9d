import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../support/cli";
import { fencedBlocks } from "../support/markdown";

const [rule, itsTest] = fencedBlocks("docs/architecture.md").map(({ code }) => code);

// The guide's three steps, in a copy of the checker that no other test shares: write the rule, list it, run its test.
const contents = `${rule}
  require("./index").BUG_RULES.push(longSleep);
  const { testRule } = require("../../../test/support/findings");
  ${itsTest}`;
const { outputFiles } = buildSync({
  stdin: { contents, loader: "ts", resolveDir: path.join(ROOT, "src/rules/bugs") },
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
  write: false,
});
new Function("require", "module", outputFiles[0].text)(createRequire(__filename), {});
