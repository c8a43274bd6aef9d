import { flowOf, type Flow, type Situation } from "../../analysis/paths/flow";
import { PAUSED, SEEN } from "../../analysis/paths/path";
import { passesOf, waitsWithout, type Wait } from "../../analysis/paths/waits";
import { startingIn } from "../../source/spans";
import type { Call } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { stepsOf, subjectOf } from "./steps";

/** Fewer passes than this are no polling. */
const FEWEST_PASSES = 5;

/** Whether a call gets other arguments on each pass, apart from a handle that the loop opens each time. */
function varies(
  { evaluator: { survey } }: Flow,
  { call, behaviour, operation }: Situation,
  changing: ReadonlySet<number>,
): boolean {
  if (!call || !behaviour || (behaviour.nature === "other" && !behaviour.traits.pure)) return false;
  const handles = call.arguments
    .filter((_, index) => behaviour.parameters?.[index]?.handle)
    .map((handle) => survey.slotOf(handle));
  const isVariable = (slot: number): boolean => slot < survey.variables.length && !handles.includes(slot);
  return behaviour.nature === "read" || operation.reads.some((slot) => changing.has(slot) && isVariable(slot));
}

/** The first look of a wait. A loop whose calls get other arguments on each pass works through a list instead. */
function pollIn(flow: Flow, wait: Wait): Situation | undefined {
  const { situations } = wait;
  const changing = new Set(situations.flatMap(({ operation }) => operation.overwrites));
  if (passesOf(flow, wait) < FEWEST_PASSES || situations.some((one) => varies(flow, one, changing))) return undefined;
  const look = situations.find(({ behaviour, outcome }) => behaviour?.nature === "look" && outcome !== undefined);
  // `while (AIT_FileExists(name) == 1) AIT_FileDelete(name);` does not wait for anyone.
  const acts = situations.some(({ behaviour }) => behaviour?.nature === "action");
  return acts && !look?.behaviour?.traits.findsWindow ? undefined : look;
}

const example = (...body: string[]): string =>
  define("integer idle = 0;") +
  main(
    'while (idle < 60 && AIT_FocusWindow("Ledger Setup", "#32770", 0.0) == 0)',
    ...body,
    "    idle = idle + 1;",
    "loop;",
  );

export const busyLoop = defineRule({
  name: "busy-loop",
  level: "warning",
  summary: () => ({
    en: "A loop looks for a window or a file without ever waiting.",
    ja: "ループが待機せずにウィンドウやファイルを探し続けます。",
  }),
  explanation: () => ({
    en: "With a time-out of 0.0 and no `AIT_Sleep` on the way around, the loop takes a whole processor from the installer, and an idle counter runs out in an instant. A search with no time-out argument is not reported. That the third argument is a time-out, and that there is a default for it, is model-recalled.",
    ja: "タイムアウトが 0.0 で `AIT_Sleep` も通らないループは、CPU を占有します。待機回数のカウンターも一瞬で上限に達します。タイムアウトの引数を省略した検索は指摘しません。第 3 引数がタイムアウトであることと既定値の存在は、言語モデルの記憶に基づく情報です。",
  }),
  messages: () => ({
    busy: {
      en: [
        '"{{name}}" is searched for in a loop that can repeat without waiting.',
        "Add AIT_Sleep to every pass of the loop, or give the search a time-out.",
      ],
      ja: [
        "待機せずに繰り返すループの中で「{{name}}」を探しています。",
        "ループを回るたびに AIT_Sleep を呼び出すか、検索のタイムアウトを指定してください。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example("    AIT_Sleep(0.5);") }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const unpaused = waitsWithout(flow, PAUSED);
    if (unpaused.length === 0) return;
    const pauses = analysis.calls.filter(({ api }) => api?.traits.waits === "duration").map(({ call }) => call);
    // What a loop does once it has found something is its own affair, unless it has no pause at all.
    const neverPauses = ({ situations }: Wait): boolean => {
      const repeats = situations.filter(({ operation }) => operation.action.kind === "repeat");
      const inLoop = repeats.flatMap(({ operation }) =>
        flow.operations.slice(operation.next.to.index, operation.index),
      );
      return inLoop.every(({ node: { expression } }) => !expression || startingIn(pauses, expression).length === 0);
    };
    const reported = new Set<Call | Wait["loop"]>();
    for (const wait of [...waitsWithout(flow, PAUSED | SEEN), ...unpaused.filter(neverPauses)]) {
      const look = reported.has(wait.loop) ? undefined : pollIn(flow, wait);
      if (!look?.call || reported.has(look.call)) continue;
      reported.add(wait.loop).add(look.call);
      report(look.call, "busy", { name: subjectOf(look) }, { steps: stepsOf([look, wait.repeat]) });
    }
  },
});
