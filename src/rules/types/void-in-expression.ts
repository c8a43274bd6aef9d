import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

export const voidInExpression = defineRule({
  name: "void-in-expression",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A function that gives no result is used as a value.",
    ja: "戻り値のない関数を値として使っています。",
  }),
  explanation: () => ({
    en: "Such a call can only be a statement of its own. That `AIT_Sleep` and `AIT_LogMessage` give no result is model-recalled, not read in the manual; a declarations file overrides it.",
    ja: "戻り値のない関数は、単独の文としてだけ呼び出せます。`AIT_Sleep` と `AIT_LogMessage` に戻り値がないという点は言語モデルの記憶によるもので、マニュアルでは未確認です。宣言ファイルで上書きできます。",
  }),
  messages: () => ({
    void: {
      en: ["{{name}} gives no result, so there is no value to use.", "Call it as a statement of its own."],
      ja: ["{{name}} には戻り値がないため、値として使えません。", "単独の文として呼び出してください。"],
    },
  }),
  examples: () => ({ bad: define("bool slept;") + main("slept = AIT_Sleep(1.0);"), good: main("AIT_Sleep(1.0);") }),
  check({ analysis, report }) {
    for (const { call, api } of analysis.calls) {
      if (analysis.typeOf(call) !== "void") continue;
      const statement = analysis.outline.placeOf(call)?.statement;
      const isStatement =
        statement?.kind === "Loop"
          ? [statement.init, statement.step].some((part) => part && withoutParentheses(part) === call)
          : statement?.kind === "ExpressionStatement" && withoutParentheses(statement.expression) === call;
      if (!isStatement) report(call, "void", { name: api?.name ?? call.callee.text });
    }
  },
});
