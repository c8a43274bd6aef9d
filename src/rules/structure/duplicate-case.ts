import { caseValues } from "../../analysis/cases";
import type { Value } from "../../language/types";
import { relatedPlaces } from "../../messages/related-places";
import type { Expression, Switch } from "../../syntax/tree";
import { defineRule } from "../rule";
import { switchWith } from "./examples";

export const duplicateCase = defineRule({
  name: "duplicate-case",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A switch has the same case value twice.",
    ja: "1 つの switch 文に同じ case の値が 2 つあります。",
  }),
  explanation: () => ({
    en: "Only the first could ever match. Strings that differ in letter case are taken to be different.",
    ja: "一致するのは最初の case だけです。大文字と小文字が違う文字列は、別の値として扱います。",
  }),
  messages: () => ({
    repeated: {
      en: ["The case value {{text}} was already used on line {{line}}.", "Change one of them, or merge the two cases."],
      ja: [
        "case の値 {{text}} は {{line}} 行目ですでに使われています。",
        "どちらかの値を変えるか、2 つの case をまとめてください。",
      ],
    },
  }),
  examples: () => ({ bad: switchWith("case 5", "case 5"), good: switchWith("case 5", "case 112") }),
  check({ analysis, source, report }) {
    let current: Switch | undefined;
    const firsts = new Map<Value | undefined, Expression>();
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      if (owner !== current) firsts.clear();
      current = owner;
      const constant = analysis.constantOf(value);
      if (form !== "literal" || constant === undefined) continue;
      const first = firsts.get(constant);
      if (first === undefined) firsts.set(constant, value);
      else {
        const data = { text: source.slice(value), line: source.positionAt(first.start).line };
        report(value, "repeated", data, { related: [{ at: first, message: relatedPlaces.firstCase() }] });
      }
    }
  },
});
