import { notableArguments } from "../../analysis/arguments";
import { joinedParts } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule } from "../rule";

export const invalidMacroArgument = defineRule({
  name: "invalid-macro-argument",
  level: "warning",
  summary: "A parameter is given a macro of the wrong family.",
  explanation:
    "Every macro is an integer (inferred), so any of them has the right type, and the function reads its number as " +
    "something else. Only parameters whose macros are listed in the manual, or in your declarations, are checked.",
  messages: {
    family: [
      "{{macro}} is a {{family}}, which argument {{position}} of {{name}} does not take.",
      "Use one of {{allowed}}.",
    ],
  },
  examples: {
    bad: main("AIT_Exec(InstallerName, OPEN_EXISTING);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      const allowed = parameter.macros;
      if (allowed === undefined) continue;
      const isAllowed = (family: string): boolean =>
        allowed.some((name) => analysis.catalogue.macros.get(name.toLowerCase())?.family === family);
      for (const name of joinedParts(argument).filter((part) => part.kind === "Name")) {
        const referent = analysis.referentOf(name);
        const family = referent.kind === "macro" ? referent.macro.family : undefined;
        if (family === undefined || isAllowed(family)) continue;
        report(name, "family", { macro: name.text, family, position, name: api.name, allowed: allowed.join(", ") });
      }
    }
  },
});
