import { isCovered } from "../source/spans";
import { ExpressionBuilder } from "./expression-builder";
import { parse as runGrammar } from "./generated/parser";
import { ItemBuilder } from "./item-builder";
import type { Item } from "./items";
import { findLookalikes } from "./lookalikes";
import { Reader } from "./reader";
import { buildScript } from "./script-builder";
import type { Script } from "./tree";

function readItems(text: string): { items: Item[]; read: Reader } {
  const read = new Reader(text);
  const options = { startRule: "Script", read, build: new ItemBuilder(read), expression: new ExpressionBuilder(read) };
  return { items: runGrammar(text, options) as Item[], read };
}

/** Always returns a tree. What is wrong with the syntax is in its `problems`. */
export function parse(text: string): Script {
  const first = readItems(text);
  const lookalikes = first.read.problems.length > 0 && /[^\0-\x7f]/.test(text) ? findLookalikes(text) : undefined;
  if (!lookalikes?.problems.length) return buildScript(first.items, first.read);

  // Read what was meant, so that a full-width semicolon is one finding and hides no other.
  const { items, read } = readItems(lookalikes.corrected);
  for (const problem of lookalikes.problems) {
    if (!isCovered(read.brokenSpans, problem)) read.problems.push(problem);
  }
  return buildScript(items, read);
}
