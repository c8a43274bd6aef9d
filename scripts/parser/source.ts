import { readFileSync } from "node:fs";
import peggy from "peggy";

const GRAMMAR = "grammar/ait.peggy";

// Peggy cannot prove that an item always consumes text, since any part of one may be missing. The reader checks that.
const allowRecovery: peggy.Plugin = {
  use({ passes }) {
    passes.check = passes.check.filter((pass) => pass.name !== "reportInfiniteRepetition");
  },
};

/** The parser as the source of an ES module. */
export function parserSource(...plugins: peggy.Plugin[]): string {
  return peggy.generate(readFileSync(GRAMMAR, "utf8"), {
    output: "source",
    format: "es",
    grammarSource: GRAMMAR,
    allowedStartRules: ["Script", "Comments", "Lookalikes", "Declarations"],
    plugins: [allowRecovery, ...plugins],
  });
}
