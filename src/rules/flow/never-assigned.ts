import { undeclaredNames } from "../../analysis/undeclared-names";
import { define, main } from "../examples";
import { defineRule } from "../rule";

export const neverAssigned = defineRule({
  name: "never-assigned",
  level: "warning",
  summary: () => ({
    en: "A variable is read but never given a value.",
    ja: "値を一度も設定していない変数を参照しています。",
  }),
  explanation: () => ({
    en: "It has no initial value and nothing assigns to it, so it stays 0, false or empty (inferred). Giving it to an unconfirmed function counts as an assignment, since that argument may be an output.",
    ja: "初期値と代入がないため、値は 0、false、空文字列のままです（推定）。未確認の関数に渡す変数は、出力引数の可能性があるため代入済みとして扱います。",
  }),
  messages: () => ({
    never: {
      en: ['"{{name}}" is read, but never given a value.', "Give it an initial value, or assign to it."],
      ja: [
        "「{{name}}」を参照していますが、値を一度も設定していません。",
        "初期値を指定するか、値を代入してください。",
      ],
    },
  }),
  examples: () => ({
    bad: define("float pause;") + main("AIT_Sleep(pause);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);"),
  }),
  check({ analysis, report }) {
    const { script, variables } = analysis;
    if (script.truncated) return;
    const unwritten = [...variables.values()].filter(
      ({ declaration, uses, writes }) =>
        declaration && !declaration.initialiser && uses.length > 0 && writes.length === 0,
    );
    if (unwritten.length === 0) return;
    const misspelled = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    const initialised = new Set(script.variables.filter(({ initialiser }) => initialiser).map(({ name }) => name.key));
    for (const { declaration } of unwritten) {
      if (
        !declaration ||
        [initialised, script.obscuredNames, misspelled].some((keys) => keys.has(declaration.name.key))
      )
        continue;
      report(declaration.name, "never", { name: declaration.name.text });
    }
  },
});
