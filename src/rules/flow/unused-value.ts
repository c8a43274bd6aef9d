import { flowOf } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { VARIES } from "../../analysis/paths/survey";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const example = (logged: string): string =>
  define("string folder;") + main('folder = InstallPoint + "\'\\Data";', `AIT_LogMessage(${logged});`);

export const unusedValue = defineRule({
  name: "unused-value",
  level: "notice",
  summary: () => ({ en: "A value is stored and never read.", ja: "代入した値が参照されません。" }),
  explanation: () => ({
    en: "Every path overwrites the variable, or ends, before reading it. The wrong variable may have been written, or a test of it may be missing. Setting a variable back to the value that it starts with is not reported.",
    ja: "どの経路でも、参照する前に変数を上書きするか、スクリプトが終了します。代入先の誤りや、判定の書き忘れの可能性があります。初期値と同じ値の代入は指摘しません。",
  }),
  messages: () => ({
    overwritten: {
      en: ['Nothing reads the value that "{{name}}" gets here.', "Use the value, or remove the assignment."],
      ja: ["ここで「{{name}}」に代入した値は参照されません。", "値を使用するか、代入を削除してください。"],
    },
    unread: {
      en: ['"{{name}}" is set, but nothing ever reads it.', "Use the value, or remove the variable."],
      ja: ["「{{name}}」には代入するだけで、どこからも参照していません。", "値を使用するか、変数を削除してください。"],
    },
  }),
  examples: () => ({ bad: example("InstallPoint"), good: example("folder") }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const reported = new Set<unknown>();
    let read: Set<number> | undefined;
    for (const { action, next } of flow.byKind.assignment) {
      if (!next.taken || flow.course?.liveness.isLiveBefore(next.to, action.slot)) continue;
      const at = action.kind === "store" ? action.at : action.assignment;
      const variable = at && flow.evaluator.survey.has(at.target, VARIES) ? analysis.variableOf(at.target) : undefined;
      if (!at || !variable?.declaration) continue;
      read ??= new Set(flow.operations.flatMap(({ reads }) => reads));
      const isRead = read.has(action.slot);
      const value = knownOf(flow.evaluator.valueOf(at.value));
      const isReset = value !== undefined && value === knownOf(flow.evaluator.startingValueOf(variable));
      if (reported.has(isRead ? at : variable) || (isRead && isReset)) continue;
      reported.add(isRead ? at : variable);
      report(at, isRead ? "overwritten" : "unread", { name: at.target.text });
    }
  },
});
