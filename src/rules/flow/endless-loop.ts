import { flowOf } from "../../analysis/paths/flow";
import { waitsInVain, waitsWithout } from "../../analysis/paths/waits";
import type { Goto, Loop } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const waitForWindow = (...rest: string[]): string =>
  define("integer idle = 0;") +
  main(
    "while (idle < 60)",
    '    if (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) > 0)',
    '        AIT_PlayKey("{ENTER}");',
    "        idle = 0;",
    "    endif;",
    "    AIT_Sleep(1.0);",
    ...rest,
    "loop;",
  );

export const endlessLoop = defineRule({
  name: "endless-loop",
  level: "warning",
  summary: () => ({ en: "Nothing can end a loop.", ja: "ループを終了する方法がありません。" }),
  explanation: () => ({
    en: "The script hangs until JP1's time-out ends it, whatever appears on the PC. A loop is reported when it can be entered with values for which its condition never becomes false, and no `break`, `goto` or `AIT_Exit` out of it is reached. A counter is taken never to wrap around.",
    ja: "PC に何が表示されても、JP1 のタイムアウトまでスクリプトは終了しません。条件が偽にならない値でループに入り、`break`、`goto`、`AIT_Exit` のどれにも到達しない場合に指摘します。カウンターのオーバーフローは考慮しません。",
  }),
  supersedes: ["endless-wait"],
  messages: () => ({
    stuck: {
      en: [
        'This loop never ends once it repeats: nothing in it changes "{{name}}" so that the condition becomes false.',
        'Advance "{{name}}" in the loop, or leave with "break".',
      ],
      ja: [
        "条件が偽になるように「{{name}}」を変更する処理がないため、このループは終了しません。",
        "ループ内で「{{name}}」を更新するか、「break」で抜けてください。",
      ],
    },
    "always-true": {
      en: [
        'This loop never ends: its condition is always true, and no "break" or "goto" out of it can be reached.',
        'Count the passes, and leave with "break" after a limit.',
      ],
      ja: [
        "条件が常に真で、「break」や「goto」にも到達しないため、このループは終了しません。",
        "回数を数え、上限に達したら「break」で抜けてください。",
      ],
    },
    goto: {
      en: ['This "goto" makes a loop that has no way out.', "Count the passes, and go on after a limit."],
      ja: ["この「goto」は出口のないループを作ります。", "回数を数え、上限に達したら先へ進んでください。"],
    },
  }),
  examples: () => ({ bad: waitForWindow(), good: waitForWindow("    idle = idle + 1;") }),
  check({ analysis, report }) {
    // What never ends on any PC also never ends where nothing appears.
    if (!analysis.derive(waitsInVain).some(({ isTrap }) => isTrap)) return;
    const traps = waitsWithout(analysis.derive(flowOf), 0, "only traps");
    for (const loop of new Set<Loop | Goto>(traps.map(({ loop }) => loop))) {
      const variable = analysis
        .variablesIn(loop.kind === "Loop" && loop.condition ? [loop.condition] : [])
        .find(({ declaration }) => !declaration?.constant);
      if (variable) report(loop, "stuck", { name: variable.name });
      else report(loop, loop.kind === "Goto" ? "goto" : "always-true");
    }
  },
});
