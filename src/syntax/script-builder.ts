import { BlockPairer } from "./blocks";
import { withoutBraces } from "./braces";
import type { Item } from "./items";
import type { ProblemKind } from "./problems";
import type { Reader } from "./reader";
import { reportExtraSemicolon, splitSections } from "./sections";
import type { Field, Script, Variable } from "./tree";

/** PACKAGE_INFO and DEFINE are plain lists: `take` keeps an item that belongs, or names the problem with it. */
function readList(items: readonly Item[], read: Reader, take: (item: Item) => ProblemKind | undefined): void {
  let previousProblem: ProblemKind | undefined;
  items.forEach((item, index) => {
    if (item.kind === "Semicolon") {
      reportExtraSemicolon(read, item);
      return;
    }
    if (item.kind === "OpenBrace" || item.kind === "CloseBrace") {
      read.report("stray", item, { data: { found: read.describe(item) } });
      return;
    }
    const problem = item.kind === "Junk" ? undefined : take(item);
    if (problem !== undefined || item.kind === "Junk") read.obscure(item, true);
    // Statements in the wrong section are one mistake, however many they are. So are both halves of `Version: "01";`.
    const continued =
      problem !== undefined && (previousProblem === "statement-in-define" || items[index - 1]?.kind === "Label");
    if (problem !== undefined && !continued) read.report(problem, item, { data: { found: read.slice(item) } });
    if (!continued) previousProblem = problem;
  });
}

function asField(item: Item): Field | undefined {
  if (item.kind !== "ExpressionStatement" || item.expression.kind !== "Assignment") return undefined;
  const { target: name, value } = item.expression;
  if (value.kind !== "Literal" || value.type !== "string") return undefined;
  return { kind: "Field", start: item.start, end: item.end, name, value };
}

function lacksOnlyType(item: Item): boolean {
  return item.kind === "ExpressionStatement" && item.expression.kind !== "Call";
}

export function buildScript(items: readonly Item[], read: Reader): Script {
  const fields: Field[] = [];
  const variables: Variable[] = [];
  const sections = splitSections(items, read);

  const takeField = (item: Item): ProblemKind | undefined => {
    const field = asField(item);
    if (field !== undefined) fields.push(field);
    return field === undefined ? "field-form" : undefined;
  };
  const takeDeclaration = (item: Item): ProblemKind | undefined => {
    if (item.kind !== "Declaration") return lacksOnlyType(item) ? "missing-type" : "statement-in-define";
    for (const variable of item.variables) variables.push(variable);
    return undefined;
  };

  for (const entry of sections) {
    const { section } = entry;
    if (section.name === "PACKAGE_INFO") readList(entry.items, read, takeField);
    else if (section.name === "DEFINE") readList(entry.items, read, takeDeclaration);
    else {
      const complete = !read.truncated || entry !== sections.at(-1);
      new BlockPairer(read, section, withoutBraces(entry.items, read)).pair(complete);
    }
  }

  const { problems, obscuredNames, obscuredDeclarations, damaged, truncated, expressionCount } = read;
  return {
    sections: sections.map(({ section }) => section),
    fields,
    variables,
    problems,
    obscuredNames,
    obscuredDeclarations,
    damaged,
    truncated,
    expressionCount,
  };
}
