import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";
import { scanners } from "./scanners";

const GRAMMAR = "grammar/ait.peggy";
const OUTPUT = "src/syntax/generated";

// Peggy cannot prove that an item always consumes text, since any part of one may be missing. The reader checks that.
const allowRecovery: peggy.Plugin = {
  use({ passes }) {
    passes.check = passes.check.filter((pass) => pass.name !== "reportInfiniteRepetition");
  },
};

const source = peggy.generate(readFileSync(GRAMMAR, "utf8"), {
  output: "source",
  format: "es",
  plugins: [allowRecovery, scanners],
  grammarSource: GRAMMAR,
  allowedStartRules: ["Script", "Comments", "Lookalikes", "Declarations"],
});

mkdirSync(OUTPUT, { recursive: true });
writeFileSync(`${OUTPUT}/parser.js`, source);
writeFileSync(`${OUTPUT}/parser.d.ts`, "export function parse(text: string, options: object): unknown;\n");
