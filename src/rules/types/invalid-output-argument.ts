import { callIndex } from "../../analysis/arguments";
import { typeName } from "../../messages/types";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { cannotBeWritten } from "./forms";

export const invalidOutputArgument = defineRule({
  name: "invalid-output-argument",
  level: "error",
  summary: () => ({ en: "An output parameter is not given a variable.", ja: "出力用の引数に変数を渡していません。" }),
  explanation: () => ({
    en: "The function stores a result in this argument, so it cannot be a literal or an expression. That a constant is refused too is inferred.",
    ja: "関数はこの引数に結果を格納するため、リテラルや式を渡せません。定数も渡せないという点は推定です。",
  }),
  supersedes: ["argument-type"],
  messages: () => ({
    output: {
      en: [
        "{{name}} stores a result in argument {{position}}, so it must be a variable.",
        "Declare {{type}} variable in DEFINE, and give its name here.",
      ],
      ja: [
        "{{name}} は第 {{position}} 引数に結果を格納するため、変数が必要です。",
        "DEFINE で {{type}}の変数を宣言し、その名前をここに指定してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, 0);'),
    good: define("integer logFile;") + main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, logFile);'),
  }),
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(callIndex).notable) {
      if (parameter.output && cannotBeWritten(analysis, argument))
        report(argument, "output", { name: api.name, position, type: typeName(parameter.type) });
    }
  },
});
