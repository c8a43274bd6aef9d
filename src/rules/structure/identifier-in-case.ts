import type { Analysis } from "../../analysis/analysis";
import { caseValues } from "../../analysis/cases";
import { undeclaredNames } from "../../analysis/undeclared-names";
import { define } from "../examples";
import { defineRule } from "../rule";
import { switchWith } from "./examples";

function possibleMacros(analysis: Analysis): Set<string> {
  return new Set(analysis.derive(undeclaredNames).flatMap(({ first, mayBeMacro }) => (mayBeMacro ? first.key : [])));
}

export const identifierInCase = defineRule({
  name: "identifier-in-case",
  level: "error",
  vendor: true,
  code: "AITCE-0009",
  summary: () => ({
    en: "A case value is a name, not a literal.",
    ja: "case の値が、リテラルではなく名前です。",
  }),
  explanation: () => ({
    en: "A case value is a number, a string, `true` or `false`. That a `const` is refused like any other name is inferred.",
    ja: "case の値に書けるのは、数値、文字列、`true`、`false` です。`const` の名前もほかの名前と同様に使えない、という点は推定です。",
  }),
  supersedes: ["undeclared-identifier", "label-in-expression", "function-name-as-identifier"],
  messages: () => ({
    name: {
      en: ['The name "{{name}}" cannot be a case value.', 'Write the value itself, or compare with "if".'],
      ja: ["名前「{{name}}」は case の値に使えません。", "値を直接書くか、if 文で比較してください。"],
    },
  }),
  examples: () => ({
    bad: define("const integer DENIED = 5;") + switchWith("case DENIED"),
    good: switchWith("case 5"),
  }),
  check({ analysis, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "identifier" && value.kind === "Name" && !analysis.derive(possibleMacros).has(value.key))
        report(value, "name", { name: value.text });
    }
  },
});
