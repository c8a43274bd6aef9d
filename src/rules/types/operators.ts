import { type MessageData } from "../../messages/message";
import { withArticle, type BinaryOperator, type OperandFault } from "../../language/types";
import type { Binary } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule, type RuleContext, type Ids } from "../rule";

export function describeOperands(
  { analysis }: Pick<RuleContext<Ids<string>>, "analysis">,
  { operator, left, right }: Binary,
): MessageData {
  return { operator, left: withArticle(analysis.typeOf(left)), right: withArticle(analysis.typeOf(right)) };
}

function reportFaults<Id extends OperandFault>(context: RuleContext<Ids<Id>>, wanted: Id): void {
  for (const { binary, fault } of context.analysis.operandFaults) {
    if (fault === wanted) context.report(binary, wanted, describeOperands(context, binary));
  }
}

const counters = define("integer tries = 0;", "bool found = false;");

export const incompatibleOperands = defineRule<Ids<"incompatible">>({
  name: "incompatible-operands",
  level: "error",
  vendor: true,
  summary: "A string is compared with a number or a bool.",
  explanation: "Both sides of a comparison must be strings, or neither. The fields of PACKAGE_INFO are all strings.",
  messages: {
    incompatible: [
      '"{{operator}}" cannot compare {{left}} with {{right}}.',
      "Make both sides strings, or both numbers.",
    ],
  },
  examples: {
    bad: main("if (Version == 210)", "    AIT_Sleep(1.0);", "endif;"),
    good: main('if (Version == "0210")', "    AIT_Sleep(1.0);", "endif;"),
  },
  check(context) {
    reportFaults(context, "incompatible");
  },
});

function adviceFor(operator: BinaryOperator, onString: boolean): string {
  if (operator === "&" && onString) return 'To join strings, write "+".';
  if (operator === "&" || operator === "|") return `Use integers, or "${operator}${operator}" to join two conditions.`;
  return operator === "%" ? "Use integers on both sides." : "Use numbers on both sides.";
}

export const invalidOperandType = defineRule<Ids<"invalid-type" | "sign">>({
  name: "invalid-operand-type",
  level: "error",
  vendor: true,
  summary: "An operator does not apply to the type of its operand.",
  explanation: "`-`, `*` and `/` need numbers, and `%` integers. `&` and `|` need an integer on at least one side.",
  messages: {
    "invalid-type": ['"{{operator}}" does not apply to {{left}} and {{right}}.', "{{advice}}"],
    sign: ['The sign "{{operator}}" does not apply to a string.', "Remove it."],
  },
  examples: {
    bad: define("float waited = 7.5;") + main("waited = waited % 2;"),
    good: define("integer waited = 7;") + main("waited = waited % 2;"),
  },
  check(context) {
    const { analysis, report } = context;
    for (const { binary, fault } of analysis.operandFaults) {
      const advice = adviceFor(
        binary.operator,
        [binary.left, binary.right].some((side) => analysis.typeOf(side) === "string"),
      );
      if (fault === "invalid-type") report(binary, fault, { ...describeOperands(context, binary), advice });
    }
    for (const unary of analysis.outline.expressions.Unary) {
      const { operator, operand } = unary;
      if (operator !== "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
        report(unary, "sign", { operator });
    }
  },
});

export const unaryOnString = defineRule({
  name: "unary-on-string",
  level: "error",
  vendor: true,
  summary: "A +, - or ! stands before a string literal.",
  explanation: "These apply to numbers and bools. Often the left half of a `+` or the `=` of `!=` was lost.",
  messages: {
    unary: ['"{{operator}}" cannot stand before a string.', "Remove it, or add the value that is missing before it."],
  },
  examples: {
    bad: main('AIT_LogMessage(+ " is installed");'),
    good: main('AIT_LogMessage(Product + " is installed");'),
  },
  check({ analysis, report }) {
    for (const unary of analysis.outline.expressions.Unary) {
      const operand = withoutParentheses(unary.operand);
      if (operand.kind === "Literal" && operand.type === "string") report(unary, "unary", { operator: unary.operator });
    }
  },
});

export const unsafeBool = defineRule<Ids<"unsafe-bool">>({
  name: "unsafe-bool",
  level: "warning",
  vendor: true,
  summary: "A bool is used as a number.",
  explanation:
    "A bool counts as 1 or 0, so dividing by `false` ends the script. The manual shows the divisor; that arithmetic " +
    "and `<`, `>`, `<=`, `>=` draw the same warning is inferred. `0 < n < 9` is such a case: `0 < n` is a bool.",
  messages: {
    "unsafe-bool": [
      '"{{operator}}" is applied to {{left}} and {{right}}; the bool counts as 1 or 0.',
      'Use an integer, or test the bool with "if".',
    ],
  },
  examples: {
    bad: counters + main("tries = tries + found;"),
    good: counters + main("if (found)", "    tries = tries + 1;", "endif;"),
  },
  check(context) {
    reportFaults(context, "unsafe-bool");
  },
});

export const unsafeTypeMix = defineRule<Ids<"unsafe-mix">>({
  name: "unsafe-type-mix",
  level: "warning",
  vendor: true,
  summary: "& or | joins an integer with a bool.",
  explanation: "These work bit by bit, so `2 & true` is 0 although both sides are true.",
  messages: {
    "unsafe-mix": [
      '"{{operator}}" joins {{left}} and {{right}} bit by bit.',
      'To join two conditions, write "{{operator}}{{operator}}".',
    ],
  },
  examples: {
    bad: counters + main("if (tries & found)", "    AIT_Sleep(1.0);", "endif;"),
    good: counters + main("if (tries > 0 && found)", "    AIT_Sleep(1.0);", "endif;"),
  },
  check(context) {
    reportFaults(context, "unsafe-mix");
  },
});
