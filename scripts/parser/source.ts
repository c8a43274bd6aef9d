import { readdirSync, readFileSync } from "node:fs";
import peggy from "peggy";

function grammarFiles(): peggy.SourceText[] {
  const sources = readdirSync("grammar")
    .filter((name) => name.endsWith(".peggy"))
    .sort();
  return sources.map((name) => ({ source: name, text: readFileSync(`grammar/${name}`, "utf8") }));
}

// Peggy cannot prove that an item always consumes text, since any part of one may be missing. The reader checks that.
const allowRecovery: peggy.Plugin = {
  use({ passes }) {
    passes.check = passes.check.filter((pass) => pass.name !== "reportInfiniteRepetition");
  },
};

/** The parser as the source of an ES module. */
export function parserSource(...plugins: peggy.Plugin[]): string {
  return peggy.generate(grammarFiles(), {
    output: "source",
    format: "es",
    allowedStartRules: ["Script", "Comments", "Lexemes", "Lookalikes", "Declarations"],
    plugins: [allowRecovery, ...plugins],
  });
}
