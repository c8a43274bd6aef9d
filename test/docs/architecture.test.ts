import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { SCRIPT_RULES } from "../../src/rules";
import { ROOT } from "../support/cli";
import { testRule } from "../support/findings";
import { fencedBlocks } from "../support/markdown";

const [rule, itsTest] = fencedBlocks("docs/architecture.md").map(({ code }) => code);

// The guide's three steps: build the rule where the guide puts it, add it to the list, run its test.
const { outputFiles } = buildSync({
  stdin: { contents: rule, loader: "ts", resolveDir: path.join(ROOT, "src/rules/bugs") },
  bundle: true,
  globalName: "built",
  write: false,
});
const { longSleep } = new Function(`${outputFiles[0].text}; return built;`)();
SCRIPT_RULES.push(longSleep);
new Function("testRule", itsTest)(testRule);

test("the guide's rule is an example, not one that ships", () => {
  assert.equal(SCRIPT_RULES.filter(({ name }) => name === longSleep.name).length, 1);
});
