import { contradictions } from "../../analysis/paths/contradictions";
import { oneWayConditions } from "../../analysis/paths/one-way";
import { waitsInVain } from "../../analysis/paths/waits";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const example = (value: number): string =>
  define("integer edition = 1;") +
  main(
    'if (AIT_FileExists("pro.key") == 1)',
    "    edition = 2;",
    "endif;",
    `if (edition == ${value})`,
    '    AIT_LogMessage("Professional");',
    "endif;",
  );

export const constantCondition = defineRule({
  name: "constant-condition",
  level: "notice",
  summary: () => ({
    en: "A condition is always or never true, or no value reaches a case.",
    ja: "常に成立する条件、成立しない条件、一致する値のない case があります。",
  }),
  explanation: () => ({
    en: "It may be a precaution, or the test may have the wrong value. Conditions that a constant such as `DEBUG` decides are not reported. Where windows or programs depend on the condition, `dead-branch` reports it instead.",
    ja: "念のための判定である場合と、値を誤っている場合があります。`DEBUG` などの定数で決まる条件は指摘しません。ウィンドウの操作やプログラムの起動に影響する場合は、`dead-branch` が指摘します。",
  }),
  messages: () => ({
    never: {
      en: ["On no path is this condition true.", "Check the values that it tests, or remove it."],
      ja: ["この条件はどの経路でも成立しません。", "比較している値を確認するか、条件を削除してください。"],
    },
    always: {
      en: ["On every path this condition is true.", "Check the values that it tests, or remove it."],
      ja: ["この条件はどの経路でも成立します。", "比較している値を確認するか、条件を削除してください。"],
    },
    case: {
      en: ["No value ever reaches this case.", "Check its value, or remove it."],
      ja: ["この case に一致する値はありません。", "値を確認するか、case を削除してください。"],
    },
  }),
  examples: () => ({ bad: example(3), good: example(2) }),
  check({ analysis, report }) {
    const harmless = analysis
      .derive(oneWayConditions)
      .filter(
        ({ skipsWork, isMismatch, forgotten, owner, truth }) =>
          !skipsWork && !isMismatch && !forgotten && !(owner.kind === "Loop" && truth),
      );
    // A limit that is never reached is the finding of endless-wait or endless-loop.
    if (harmless.length === 0 || analysis.derive(waitsInVain).some(({ isTrap }) => isTrap)) return;
    const explained = new Set(contradictions(analysis).map(({ at }) => analysis.outline.placeOf(at)?.statement));
    for (const { at, owner, clause, truth } of harmless)
      if (!explained.has(owner)) report(at, clause ? "case" : truth ? "always" : "never");
  },
});
