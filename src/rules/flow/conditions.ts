import type { Analysis } from "../../analysis/analysis";
import type { VariableSymbol } from "../../analysis/symbols";
import { truthValues } from "../../analysis/truth-values";
import { isEquality, isOrdering } from "../../language/types";
import { insert } from "../../source/edits";
import type { Binary, Call, Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const when = (condition: string): string => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");

/** Documented for AIT_FileExists. The others are model-recalled, and count only once the user declares them with an integer result. */
const TRISTATE =
  /^ait_(fileexists|existwindow|fileeof|reg(key|value)exists|verify(existence|enabled|focus|text|state|pos))$/;

function tristateCall(analysis: Analysis, expression: Expression | undefined): Call | undefined {
  const inner = expression && withoutParentheses(expression);
  return inner?.kind === "Call" && analysis.typeOf(inner) === "integer" && TRISTATE.test(inner.callee.key)
    ? inner
    : undefined;
}

/** The variables that hold nothing but such results, and are never compared, as a check for -1 would do. */
function tristateVariables(analysis: Analysis): Map<VariableSymbol | undefined, Call> {
  const found = new Map<VariableSymbol | undefined, Call>();
  for (const variable of analysis.variables.values()) {
    const first = variable.type === "integer" ? tristateCall(analysis, variable.writes[0]?.value) : undefined;
    if (first && variable.writes.every(({ value }) => tristateCall(analysis, value))) found.set(variable, first);
  }
  for (const { left, right } of found.size > 0 ? analysis.outline.expressions.Binary.filter(isComparison) : []) {
    for (const side of [left, right]) found.delete(analysis.variableOf(side));
  }
  return found;
}

function isComparison(expression: Expression): expression is Binary {
  return expression.kind === "Binary" && (isEquality(expression.operator) || isOrdering(expression.operator));
}

export const tristateAsBool = defineRule({
  name: "tristate-as-bool",
  level: "warning",
  summary: "A result of 1, 0 or -1 is used as true or false.",
  explanation:
    "`AIT_FileExists` gives -1 when it cannot tell, for example on a drive that is not ready, and -1 counts as true. " +
    "Similar functions are checked once a declarations file confirms their integer result.",
  messages: {
    tristate: [
      "{{name}} gives -1 when it fails, which counts as true here.",
      'Compare the result with 1 for "yes", or with 0 for "no".',
    ],
  },
  examples: { bad: when('AIT_FileExists("ledger.ini")'), good: when('AIT_FileExists("ledger.ini") == 1') },
  check({ analysis, report }) {
    const holders = tristateVariables(analysis);
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      const call = tristateCall(analysis, inner) ?? holders.get(analysis.variableOf(inner));
      if (call) report(inner, "tristate", { name: call.callee.text });
    }
  },
});

export const assignmentInCondition = defineRule({
  name: "assignment-in-condition",
  level: "warning",
  summary: "A condition assigns with = where == was probably meant.",
  explanation:
    "`if (step = 1)` sets `step` and is always true. An assignment inside a comparison is fine, and so is the result " +
    "of a call assigned in parentheses of its own.",
  supersedes: ["lossy-conversion", "undocumented-construct"],
  messages: {
    assignment: [
      'This condition changes "{{name}}" instead of comparing it.',
      'Write "==" to compare, or make the assignment a statement of its own.',
    ],
  },
  examples: {
    bad: define("integer step = 0;") + when("step = 1"),
    good: define("integer step = 0;") + when("step == 1"),
  },
  check({ analysis, source, report }) {
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      if (inner.kind !== "Assignment" || source.text[inner.operatorStart] !== "=") continue;
      if (inner !== tested && withoutParentheses(inner.value).kind === "Call") continue;
      const suggestion = { description: 'Write "=="', edits: [insert(inner.operatorStart, "=")] };
      report(inner, "assignment", { name: inner.target.text }, { suggestion });
    }
  },
});

export const bitwisePrecedence = defineRule({
  name: "bitwise-precedence",
  level: "warning",
  summary: "A comparison beside & or | is done first.",
  explanation: "`flags & 4 == 4` means `flags & (4 == 4)`, as in C. Parentheses say which was meant.",
  supersedes: ["unsafe-type-mix"],
  messages: {
    precedence: [
      '"{{comparison}}" is worked out before "{{operator}}", so its true or false is what "{{operator}}" gets.',
      'Put the "{{operator}}" and its two values in parentheses.',
    ],
  },
  examples: {
    bad: define("integer flags = 6;") + when("flags & 4 == 4"),
    good: define("integer flags = 6;") + when("(flags & 4) == 4"),
  },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, left, right } = binary;
      if ((operator !== "&" && operator !== "|") || isComparison(left) === isComparison(right)) continue;
      const comparison = [left, right].find(isComparison);
      if (comparison === undefined || analysis.typeOf(comparison === left ? right : left) !== "integer") continue;
      const [first, last] = comparison === left ? [comparison.right, right] : [left, comparison.left];
      const suggestion = {
        description: "Add the parentheses",
        edits: [insert(first.start, "("), insert(last.end, ")")],
      };
      report(binary, "precedence", { operator, comparison: comparison.operator }, { suggestion });
    }
  },
});
