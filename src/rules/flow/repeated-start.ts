import { restartingWaits } from "../../analysis/paths/waits";
import type { Call } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { stepsOf } from "./steps";

const START = "AIT_Exec(InstallerName, SW_SHOWNORMAL);";
const example = (before: string[], inside: string[]): string =>
  define("integer idle;") +
  main(
    ...before,
    "for (idle = 0; idle < 60; idle = idle + 1)",
    ...inside,
    '    if (AIT_FocusWindow("Ledger Setup", "#32770", 1.0) != 0)',
    "        break;",
    "    endif;",
    "next;",
  );

export const repeatedStart = defineRule({
  name: "repeated-start",
  level: "warning",
  summary: () => ({
    en: "The installer is started again on every pass of a wait.",
    ja: "待機ループを回るたびにインストーラーを起動します。",
  }),
  explanation: () => ({
    en: "Until its first window appears, one copy after another is started. A retry is not reported: up to five tries that are 5 seconds apart, any that are 30 seconds apart or have a wait of their own between them, and a new try after a start that failed.",
    ja: "最初のウィンドウが現れるまで、インストーラーが次々に起動します。5 秒以上の間隔で 5 回までの再試行は指摘しません。30 秒以上の間隔や待機ループを挟む再試行、起動に失敗した後の再試行も対象外です。",
  }),
  messages: () => ({
    again: {
      en: [
        "While no window appears, this starts the installer again on every pass.",
        "Start it before the loop, or set a flag once it has started.",
      ],
      ja: [
        "ウィンドウが現れない間、ループを回るたびにインストーラーを起動します。",
        "ループの前で起動するか、起動済みのフラグを設定してください。",
      ],
    },
  }),
  examples: () => ({ bad: example([], [`    ${START}`]), good: example([START], []) }),
  check({ analysis, report }) {
    const reported = new Set<Call>();
    for (const [{ situations, repeat }, start] of analysis.derive(restartingWaits)) {
      if (!start.call || reported.has(start.call)) continue;
      reported.add(start.call);
      const miss = situations.find(({ outcome }) => outcome === "missed");
      report(start.call, "again", {}, { steps: stepsOf([start, miss, repeat]) });
    }
  },
});
