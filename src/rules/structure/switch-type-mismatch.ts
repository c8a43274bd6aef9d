import { caseValues } from "../../analysis/cases";
import { isValueType } from "../../language/types";
import { relatedPlaces } from "../../messages/related-places";
import { defineRule } from "../rule";
import { switchWith } from "./examples";

export const switchTypeMismatch = defineRule({
  name: "switch-type-mismatch",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A case value does not have the type of its switch.",
    ja: "case の値の型が、switch 文の式と異なります。",
  }),
  explanation: () => ({
    en:
      "A string never matches a number or a bool. The manual does not say whether integers, floats and bools may be " +
      "mixed, so that draws only `undocumented-construct`.",
    ja: "文字列が数値や bool 型の値と一致することはありません。integer、float、bool を混在させてよいかは、マニュアルに記載がありません。その場合は `undocumented-construct` だけを指摘します。",
  }),
  messages: () => ({
    mismatch: {
      en: [
        "This case value is of type {{given}}, but the switch tests a value of type {{wanted}}.",
        "Write a value of type {{wanted}} here.",
      ],
      ja: [
        "この case の値は {{given}} 型ですが、switch 文の式は {{wanted}} 型です。",
        "{{wanted}} 型の値を書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: switchWith('case "5"'), good: switchWith("case 5") }),
  check({ analysis, report }) {
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
      if (form === "identifier" || form === "expression" || !isValueType(given) || !isValueType(wanted)) continue;
      if ((given === "string") !== (wanted === "string"))
        report(
          value,
          "mismatch",
          { given, wanted },
          { related: [{ at: owner.selector, message: relatedPlaces.selector() }] },
        );
    }
  },
});
