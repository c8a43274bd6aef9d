import { caseValues } from "../../analysis/cases";
import { isValueType, withArticle, type Value } from "../../language/types";
import type { Expression, Switch } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";

function example(...labels: string[]): string {
  const clauses = labels.flatMap((label) => [`${label}:`, '    AIT_LogMessage("Setup failed");', "    break;"]);
  return main("switch (AIT_GetLastError())", ...clauses, "endswitch;");
}

export const identifierInCase = defineRule({
  name: "identifier-in-case",
  level: "error",
  vendor: true,
  code: "AITCE-0009",
  summary: "A case value is a name, not a literal.",
  explanation:
    "A case value is a number, a string, `true` or `false`. That a `const` is refused like any other name is inferred.",
  supersedes: ["undeclared-identifier", "label-in-expression", "function-name-as-identifier"],
  messages: { name: ['The name "{{name}}" cannot be a case value.', 'Write the value itself, or compare with "if".'] },
  examples: { bad: define("const integer DENIED = 5;") + example("case DENIED"), good: example("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "identifier") report(value, "name", { name: source.slice(value) });
    }
  },
});

export const expressionInCase = defineRule({
  name: "expression-in-case",
  level: "error",
  vendor: true,
  summary: "A case value is an expression, not a literal.",
  explanation:
    "A case value may have a sign, and no other operator. For several values, write one `case` after another.",
  supersedes: ["unary-on-string", "invalid-operand-type", "undocumented-construct"],
  messages: {
    expression: [
      'The expression "{{text}}" cannot be a case value.',
      'Write one literal, and a "case" of its own for each value.',
    ],
  },
  examples: { bad: example("case 2 + 3"), good: example("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "expression") report(value, "expression", { text: source.slice(value) });
    }
  },
});

export const switchTypeMismatch = defineRule({
  name: "switch-type-mismatch",
  level: "error",
  vendor: true,
  summary: "A case value does not have the type of its switch.",
  explanation:
    "A string never matches a number or a bool. The manual does not say whether integers, floats and bools may be " +
    "mixed, so that draws only `undocumented-construct`.",
  messages: { mismatch: ["This case value is {{given}}, but the switch tests {{wanted}}.", "Write {{wanted}} here."] },
  examples: { bad: example('case "5"'), good: example("case 5") },
  check({ analysis, report }) {
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
      if (form === "identifier" || form === "expression" || !isValueType(given) || !isValueType(wanted)) continue;
      if ((given === "string") !== (wanted === "string"))
        report(value, "mismatch", { given: withArticle(given), wanted: withArticle(wanted) });
    }
  },
});

export const duplicateCase = defineRule({
  name: "duplicate-case",
  level: "error",
  vendor: true,
  summary: "A switch has the same case value twice.",
  explanation: "Only the first could ever match. Strings that differ in letter case are taken to be different.",
  messages: {
    repeated: [
      "The case value {{text}} was already used on line {{line}}.",
      "Change one of them, or merge the two cases.",
    ],
  },
  examples: { bad: example("case 5", "case 5"), good: example("case 5", "case 112") },
  check({ analysis, source, report }) {
    let current: Switch | undefined;
    const firsts = new Map<Value | undefined, Expression>();
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      if (owner !== current) firsts.clear();
      current = owner;
      const constant = analysis.constantOf(value);
      if (form !== "literal" || constant === undefined) continue;
      const first = firsts.get(constant);
      if (first) report(value, "repeated", { text: source.slice(value), line: source.positionAt(first.start).line });
      else firsts.set(constant, value);
    }
  },
});

export const duplicateDefault = defineRule({
  name: "duplicate-default",
  level: "error",
  vendor: true,
  summary: "A switch has more than one default.",
  explanation: "`default` takes every value that no case matches, so there can be only one.",
  messages: { repeated: ['This switch already has a "default".', "Merge the two into one."] },
  examples: { bad: example("case 5", "default", "default"), good: example("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      for (const extra of statement.cases.filter(({ value }) => value === undefined).slice(1))
        report(extra, "repeated");
    }
  },
});

export const switchOnlyDefault = defineRule({
  name: "switch-only-default",
  level: "warning",
  vendor: true,
  summary: "A switch has a default and no case.",
  explanation: "Such a switch always runs the same statements, so a case was probably lost.",
  messages: { only: ['This switch has no "case", so its "default" always runs.', "Add a case, or remove the switch."] },
  examples: { bad: example("default"), good: example("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      if (statement.cases.length > 0 && statement.cases.every(({ value }) => value === undefined))
        report(statement, "only");
    }
  },
});
