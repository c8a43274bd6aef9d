import { contradictions, repeatedConditions, selfComparisons } from "../../analysis/paths/contradictions";
import { oneWayConditions } from "../../analysis/paths/one-way";
import { unhandledStates } from "../../analysis/paths/states";
import { stepMessages } from "../../messages/flow";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const example = (next: number): string =>
  define("integer page = 1;") +
  main(
    'if (AIT_FocusWindow("Ledger Setup", "#32770", 60.0) != 0)',
    '    AIT_PlayKey("{ENTER}");',
    `    page = ${next};`,
    "endif;",
    'if (page == 2 && AIT_FocusWindow("Licence", "#32770", 60.0) != 0)',
    '    AIT_PlayKey("%(a)");',
    "endif;",
  );

export const deadBranch = defineRule({
  name: "dead-branch",
  level: "warning",
  summary: () => ({
    en: "A condition or a case can only go one way, so that part of the script never runs.",
    ja: "条件や case の結果が常に同じため、スクリプトの一部が実行されません。",
  }),
  explanation: () => ({
    en: "It is reported if what never runs would look for a window, send keys or start a program, if the condition was meant to detect the time-out of a wait, or if the condition cannot change whatever its variables hold. Code that a constant such as `DEBUG` turns off is not reported. `constant-condition` reports the harmless cases.",
    ja: "実行されない部分にウィンドウの検索、キー入力、プログラムの起動がある場合に指摘します。待機のタイムアウトを判定できない条件や、変数の値に関係なく結果が決まる条件も指摘します。`DEBUG` などの定数で無効にした処理は指摘しません。影響の小さいものは `constant-condition` が指摘します。",
  }),
  supersedes: ["constant-condition"],
  messages: () => ({
    never: {
      en: [
        "On no path is this condition true, so what depends on it never runs.",
        "Check the values that it tests, and the places that should set them.",
      ],
      ja: [
        "この条件はどの経路でも成立しないため、その先の処理が実行されません。",
        "比較している値と、その値を設定する箇所を確認してください。",
      ],
    },
    always: {
      en: [
        "On every path this condition is true, so what should follow when it is false never runs.",
        "Check the values that it tests, and the places that should set them.",
      ],
      ja: [
        "この条件はどの経路でも成立するため、成立しない場合の処理が実行されません。",
        "比較している値と、その値を設定する箇所を確認してください。",
      ],
    },
    once: {
      en: ["On no path is this condition true, so the loop never repeats.", "Check its comparisons and its limit."],
      ja: ["この条件はどの経路でも成立しないため、ループを繰り返しません。", "比較の向きと上限を確認してください。"],
    },
    case: {
      en: ["No value ever reaches this case, so it never runs.", "Check its value, and the places that should set it."],
      ja: [
        "この case に一致する値がないため、実行されません。",
        "case の値と、その値を設定する箇所を確認してください。",
      ],
    },
    flag: {
      en: [
        'Nothing ever sets "{{name}}", so what waits for it here never runs.',
        'Set "{{name}}" where its step is done, or declare it with "const" if it is a switch.',
      ],
      ja: [
        "「{{name}}」を設定する箇所がないため、この先の処理が実行されません。",
        "該当する処理の後で「{{name}}」を設定してください。切り替え用の値であれば「const」で宣言してください。",
      ],
    },
    mismatch: {
      en: [
        "These texts can never be equal: one has been cut shorter, or turned to the other letter case.",
        "Write the text with the length and the letter case that the other side has.",
      ],
      ja: [
        "長さ、または大文字と小文字が異なるため、この文字列は一致しません。",
        "比較する相手に合わせて、長さや大文字と小文字の違いを修正してください。",
      ],
    },
    or: {
      en: [
        'Whatever "{{name}}" holds, one of these comparisons is true.',
        'Write "&&" in place of "||", or check the values.',
      ],
      ja: [
        "「{{name}}」がどの値でも、いずれかの比較が成立します。",
        "「||」を「&&」に変えるか、比較する値を確認してください。",
      ],
    },
    and: {
      en: [
        'No value of "{{name}}" makes all of these comparisons true.',
        'Write "||" in place of "&&", or check the values.',
      ],
      ja: [
        "「{{name}}」がどの値でも、これらの比較は同時に成立しません。",
        "「&&」を「||」に変えるか、比較する値を確認してください。",
      ],
    },
    self: {
      en: ["A variable is compared with itself, so the outcome never changes.", "Check which other value was meant."],
      ja: ["同じ変数どうしを比較しているため、結果は常に同じです。", "比較する相手を確認してください。"],
    },
    repeated: {
      en: [
        "The same condition has just been tested, and its branch leaves, so this one is almost never true.",
        "Check whether another window or value was meant.",
      ],
      ja: [
        "直前に同じ条件を判定して分岐しているため、この条件はほぼ成立しません。",
        "別のウィンドウや値の誤りでないか確認してください。",
      ],
    },
  }),
  examples: () => ({ bad: example(3), good: example(2) }),
  check({ analysis, report }) {
    const evident = contradictions(analysis);
    for (const { at, name } of evident) report(at, at.operator === "||" ? "or" : "and", { name });
    for (const at of selfComparisons(analysis)) report(at, "self");
    for (const [first, second] of repeatedConditions(analysis))
      report(second, "repeated", {}, { related: [{ at: first, message: stepMessages.testedFirst() }] });

    const dead = analysis.derive(oneWayConditions).filter(({ skipsWork, isMismatch }) => skipsWork || isMismatch);
    if (dead.length === 0) return;
    const explained = new Set<unknown>(analysis.derive(unhandledStates).map(({ owner }) => owner));
    for (const { at } of evident) explained.add(analysis.outline.placeOf(at)?.statement);
    for (const { at, owner, clause, truth, isMismatch, calls, forgotten, parts, slots, unwritten } of dead) {
      // One flag that is stuck kills every page that waits for it, and then those that wait for these.
      const causes = forgotten ? [forgotten, ...slots] : slots;
      const isConsequence = !isMismatch && causes.some((cause) => explained.has(cause));
      for (const cause of [...causes, ...unwritten]) explained.add(cause);
      if (isConsequence || explained.has(owner)) continue;
      if (isMismatch) report(at, "mismatch");
      else if (forgotten) report(at, "flag", { name: forgotten.name });
      else if (clause) report(at, "case");
      else {
        const related = parts
          .filter((part) => part.at !== withoutParentheses(at))
          .map((part) => ({ at: part.at, message: part.truth ? stepMessages.alwaysTrue() : stepMessages.neverTrue() }));
        const runsOnce = owner.kind === "Loop" && owner.keyword === "do";
        report(at, truth ? "always" : runsOnce ? "once" : "never", {}, { related, causes: calls });
      }
    }
  },
});
