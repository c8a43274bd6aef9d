import { unhandledStates } from "../../analysis/paths/states";
import { stepMessages } from "../../messages/flow";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const example = (next: number): string =>
  define("integer idle, page = 10;") +
  main(
    "for (idle = 0; idle < 60; idle = idle + 1)",
    "    switch (page)",
    "    case 10:",
    '        if (AIT_FocusWindow("Ledger Setup", "#32770", 1.0) != 0)',
    `            page = ${next};`,
    "        endif;",
    "        break;",
    "    case 20:",
    '        if (AIT_FocusWindow("Licence", "#32770", 1.0) != 0)',
    '            AIT_PlayKey("%(a)");',
    "        endif;",
    "    endswitch;",
    "next;",
  );

export const unhandledState = defineRule({
  name: "unhandled-state",
  level: "warning",
  summary: () => ({
    en: "A loop's switch has no case for a state that it sets.",
    ja: "ループ内の switch に、設定した状態に対応する case がありません。",
  }),
  explanation: () => ({
    en: "Once in that state, the script does nothing more until it times out. A switch with a `default` is not reported, nor is a state that some other condition tests for.",
    ja: "その状態になると、スクリプトはタイムアウトまで何も処理しません。`default` がある switch と、ほかの条件で判定している状態は指摘しません。",
  }),
  messages: () => ({
    state: {
      en: [
        'Once "{{name}}" is {{value}}, no case of the switch runs any more.',
        "Correct the value, or add a case for it.",
      ],
      ja: [
        "「{{name}}」が {{value}} になると、switch のどの case も実行されなくなります。",
        "値を修正するか、対応する case を追加してください。",
      ],
    },
  }),
  examples: () => ({ bad: example(21), good: example(20) }),
  check({ analysis, report }) {
    for (const { at, name, value, owner } of analysis.derive(unhandledStates)) {
      const steps = [{ at: owner, message: stepMessages.noCase() }];
      report(at, "state", { name, value: typeof value === "string" ? `"${value}"` : value }, { steps });
    }
  },
});
