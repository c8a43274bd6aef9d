import { undeclaredNames } from "../../analysis/spelling";
import { define, main } from "../examples";
import { defineRule } from "../rule";

export const neverAssigned = defineRule({
  name: "never-assigned",
  level: "warning",
  summary: "A variable is read but never given a value.",
  explanation:
    "It has no initial value and nothing assigns to it, so it stays 0, false or empty (inferred). Giving it to an " +
    "unconfirmed function counts as an assignment, since that argument may be an output.",
  messages: { never: ['"{{name}}" is read, but never given a value.', "Give it an initial value, or assign to it."] },
  examples: {
    bad: define("float pause;") + main("AIT_Sleep(pause);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);"),
  },
  check({ analysis, report }) {
    const { script, variables } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    const initialised = new Set(script.variables.filter(({ initialiser }) => initialiser).map(({ name }) => name.key));
    for (const [key, { declaration, uses, writes }] of variables) {
      if (
        !declaration ||
        uses.length === 0 ||
        writes.length > 0 ||
        initialised.has(key) ||
        script.obscuredNames.has(key) ||
        misspelt.has(key)
      )
        continue;
      report(declaration.name, "never", { name: declaration.name.text });
    }
  },
});
