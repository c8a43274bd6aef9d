import { FLOAT_MAX, FLOAT_MIN, INTEGER_MAX, INTEGER_MIN } from "../../language/types";
import { define } from "../examples";
import { defineRule, type RuleContext, type Ids } from "../rule";

function reportOutOfRange({ analysis, source, report }: RuleContext<Ids<"range">>, type: "integer" | "float"): void {
  for (const literal of analysis.outOfRange) {
    if (literal.type === type) report(literal, "range", { text: source.slice(literal) });
  }
}

export const integerOutOfRange = defineRule<Ids<"range">>({
  name: "integer-out-of-range",
  level: "error",
  vendor: true,
  summary: "An integer does not fit in 32 bits.",
  explanation: `An integer runs from ${INTEGER_MIN} to ${INTEGER_MAX}. Keep a long serial number in a string.`,
  messages: {
    range: [
      "{{text}} is out of range for an integer.",
      `Use a value from ${INTEGER_MIN} to ${INTEGER_MAX}, or a string.`,
    ],
  },
  examples: { bad: define("integer licenceKey = 471108152026;"), good: define('string licenceKey = "471108152026";') },
  check(context) {
    reportOutOfRange(context, "integer");
  },
});

export const floatOutOfRange = defineRule<Ids<"range">>({
  name: "float-out-of-range",
  level: "error",
  vendor: true,
  summary: "A float does not fit in 32 bits.",
  explanation: `A float is 0.0, or has a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`,
  messages: {
    range: ["{{text}} is out of range for a float.", `Use 0.0, or a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`],
  },
  examples: { bad: define("float forever = 1e99;"), good: define("float oneHour = 3600.0;") },
  check(context) {
    reportOutOfRange(context, "float");
  },
});
