import type { Analysis } from "../../analysis/analysis";
import { callIndex, type HandleUse } from "../../analysis/arguments";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { recentHistory } from "../../analysis/recent-history";
import { handleKinds } from "../../messages/handles";
import type { Call } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule, type Remark } from "../rule";
import { handleStep, nameOf, opensEmpty, opensWith } from "./open-calls";

type Fault = "kind" | "none" | "failed" | "closed" | "read-only" | "write-only" | "empty";

/** A root such as HKEY_USERS is a registry key that needs no opening, and a window may be any number. */
function isNoHandle(analysis: Analysis, { argument, wanted }: HandleUse, situation: Situation): boolean {
  const value = situation.valueOf(argument);
  const origin = value.kind === "numbers" && value.source ? analysis.resolved(value.source.call) : undefined;
  if (origin) return origin.api?.traits.tristate === true || origin.form?.result === "bool";
  const known = knownOf(value);
  return wanted !== "window" && typeof known === "number" && known >= 0;
}

function faultIn(analysis: Analysis, use: HandleUse, situation: Situation): Fault | undefined {
  const handle = situation.handleOf(use.argument);
  if (handle === undefined) return isNoHandle(analysis, use, situation) ? "none" : undefined;
  if (handle.kind !== use.wanted) return "kind";
  if (handle.state === "failed" || handle.state === "closed") return handle.state;
  if (handle.kind !== "file") return undefined;
  const { readsHandle, writesHandle } = use.api.traits;
  if (!readsHandle && !writesHandle) return undefined;
  const isReadOnly = opensWith(analysis, handle.call, "GENERIC_WRITE") === false;
  if (writesHandle) return isReadOnly ? "read-only" : undefined;
  if (isReadOnly && opensEmpty(analysis, handle.call)) return "empty";
  return opensWith(analysis, handle.call, "GENERIC_READ") === false ? "write-only" : undefined;
}

/**
 * Some paths to a call may have no handle in a sound script: it closes a handle in case it is open, or writes to a log
 * without asking whether that opened. Such a call is wrong only if no path has one.
 */
function isWrongAlone(analysis: Analysis, use: HandleUse, situation: Situation): boolean {
  const fault = faultIn(analysis, use, situation);
  if (fault === undefined || fault === "none" || situation.section.name === "ERROR") return false;
  if (fault !== "failed" && fault !== "closed") return true;
  if (use.api.traits.closesHandle || use.wanted === "window") return false;
  const open = situation.handleOf(use.argument)?.call;
  return fault === "closed" || (open !== undefined && analysis.derive(flowOf).isResultUsed(open));
}

function closeOf(situation: Situation, open: Call): Call | undefined {
  for (const earlier of recentHistory(situation)) {
    const { call, behaviour } = earlier;
    if (behaviour?.traits.closesHandle && call?.arguments.some((handle) => earlier.handleOf(handle)?.call === open))
      return call;
  }
  return undefined;
}

function stepsTo(analysis: Analysis, situation: Situation, open: Call | undefined, fault: Fault): Remark[] {
  if (open === undefined) return [];
  const close = fault === "closed" ? closeOf(situation, open) : undefined;
  return [
    handleStep(analysis, open, fault === "failed" ? "failed" : "opened"),
    ...(close ? [handleStep(analysis, close, "closed")] : []),
  ];
}

const example = (access: string): string =>
  define("integer file;") +
  main(
    `if (AIT_FileOpen("setup.rsp", ${access}, OPEN_ALWAYS, file))`,
    '    AIT_FilePutLine(file, "Silent=1");',
    "    AIT_FileClose(file);",
    "endif;",
  );

export const invalidHandle = defineRule({
  name: "invalid-handle",
  level: "warning",
  summary: () => ({
    en: "A handle is used when it is not open, or is of the wrong kind or mode.",
    ja: "開いていないハンドルや、種類やモードの違うハンドルを使っています。",
  }),
  explanation: () => ({
    en: "Such a call only returns a failure, so the script goes on without having read or written anything. Closing a handle in case it is open is not reported, nor is using one whose opening was never tested. Apart from `AIT_FileOpen`, the forms of these functions are model-recalled.",
    ja: "このような呼び出しは失敗を返すだけのため、スクリプトは読み書きできないまま先へ進みます。念のためにハンドルを閉じる処理は指摘しません。開いた結果を判定せずに使う処理も対象外です。`AIT_FileOpen` 以外の関数の形式は、言語モデルの記憶によるものです。",
  }),
  messages: () => ({
    kind: {
      en: [
        '{{name}} takes the handle of {{wanted}}, but "{{handle}}" is that of {{given}}.',
        "Give it the right handle, or call the function for this kind.",
      ],
      ja: [
        "{{name}} には{{wanted}}のハンドルが必要ですが、「{{handle}}」は{{given}}のハンドルです。",
        "正しいハンドルを渡すか、その種類に対応する関数を使ってください。",
      ],
    },
    none: {
      en: [
        '"{{handle}}" does not hold the handle of {{wanted}} here, so {{name}} fails.',
        "Get the handle first, and give the variable that received it.",
      ],
      ja: [
        "この時点の「{{handle}}」は{{wanted}}のハンドルではないため、{{name}} が失敗します。",
        "先にハンドルを取得し、それを受け取った変数を渡してください。",
      ],
    },
    failed: {
      en: [
        'If {{opener}} fails, {{name}} is still called, and "{{handle}}" is then not a handle.',
        "Use the handle only where {{opener}} succeeded.",
      ],
      ja: [
        "{{opener}} が失敗した場合も、無効なハンドル「{{handle}}」で {{name}} を呼び出します。",
        "{{opener}} が成功した場合だけハンドルを使ってください。",
      ],
    },
    closed: {
      en: [
        '"{{handle}}" has been closed on the way here, so {{name}} fails.',
        "Close the handle once, after its last use.",
      ],
      ja: [
        "「{{handle}}」はここまでに閉じられているため、{{name}} が失敗します。",
        "ハンドルは、使い終わった後に 1 回だけ閉じてください。",
      ],
    },
    "read-only": {
      en: [
        '"{{handle}}" was opened only for reading, so {{name}} writes nothing.',
        "Open the file with GENERIC_WRITE.",
      ],
      ja: [
        "「{{handle}}」は読み取り専用で開いているため、{{name}} は何も書き込めません。",
        "GENERIC_WRITE を指定してファイルを開いてください。",
      ],
    },
    empty: {
      en: ['"{{handle}}" was opened as an empty file, so {{name}} reads nothing.', "Open the file with OPEN_EXISTING."],
      ja: [
        "「{{handle}}」は空のファイルとして開いているため、{{name}} は何も読み込めません。",
        "OPEN_EXISTING を指定してファイルを開いてください。",
      ],
    },
    "write-only": {
      en: ['"{{handle}}" was opened only for writing, so {{name}} reads nothing.', "Open the file with GENERIC_READ."],
      ja: [
        "「{{handle}}」は書き込み専用で開いているため、{{name}} は何も読み込めません。",
        "GENERIC_READ を指定してファイルを開いてください。",
      ],
    },
  }),
  examples: () => ({ bad: example("GENERIC_READ"), good: example("GENERIC_WRITE") }),
  check({ analysis, source, report }) {
    const flow = analysis.derive(flowOf);
    const mistakes = new Set<string>();
    for (const use of analysis.derive(callIndex).handleUses) {
      const { call, api, argument, wanted } = use;
      // A variable that is never written is never-assigned's finding.
      if (analysis.variableOf(argument)?.writes.length === 0) continue;
      if (!flow.situationsAt(call).some((situation) => faultIn(analysis, use, situation))) continue;
      const isHarmless = (situation: Situation): boolean =>
        api.traits.closesHandle === true && faultIn(analysis, use, situation) === "failed";
      const isNeverRight = flow.always(call, (situation) => faultIn(analysis, use, situation) !== undefined);
      const wrong = isNeverRight
        ? flow.situationsAt(call).find((situation) => !isHarmless(situation))
        : flow.witness(call, (situation) => isWrongAlone(analysis, use, situation));
      const fault = wrong && faultIn(analysis, use, wrong);
      if (wrong === undefined || fault === undefined) continue;
      const handle = wrong.handleOf(argument);
      const mistake = `${fault} ${handle?.call.id ?? source.slice(argument).toLowerCase()}`;
      if (mistakes.has(mistake)) continue;
      mistakes.add(mistake);
      const names = {
        name: api.name,
        handle: source.slice(argument),
        opener: handle ? nameOf(analysis, handle.call) : "",
      };
      const kinds = { wanted: handleKinds[wanted](), given: handleKinds[handle?.kind ?? wanted]() };
      report(argument, fault, { ...names, ...kinds }, { steps: stepsTo(analysis, wrong, handle?.call, fault) });
    }
  },
});
