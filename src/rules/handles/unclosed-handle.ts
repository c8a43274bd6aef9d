import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, UNKNOWN_PART, type ArrivingText } from "../../analysis/arriving-texts";
import { fileNameOf } from "../../analysis/command-lines";
import { flowOf } from "../../analysis/paths/flow";
import { handleSteps } from "../../messages/handles";
import type { Call } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule, type Remark } from "../rule";
import { handleUses, nameOf, type HandleUse } from "./handle-uses";

/** The calls that opened what this use is given. Undefined stands for a handle that we cannot follow. */
function opensOf(analysis: Analysis, { call, argument }: HandleUse): (Call | undefined)[] {
  return analysis
    .derive(flowOf)
    .situationsAt(call)
    .filter((situation) => situation.handleOf(argument) !== undefined || situation.valueOf(argument).kind !== "numbers")
    .map((situation) => situation.handleOf(argument)?.call);
}

/** For each call that opens something, the last call that writes through its handle. */
function lastWrites(analysis: Analysis): Map<Call, Call> {
  const writes = new Map<Call, Call>();
  for (const use of analysis.derive(handleUses).filter(({ api }) => api.traits.writesHandle))
    for (const open of opensOf(analysis, use)) if (open) writes.set(open, use.call);
  return writes;
}

/** An installer may read a file that its command line does not name, but not a log, nor one that is still being written. */
function needsFile(reader: ArrivingText, path: string, lastWrite: Call): boolean {
  const name = fileNameOf(path);
  if (name.includes(UNKNOWN_PART)) return false;
  if (reader.role === "path") return reader.text === path && !reader.api.traits.tristate;
  return reader.text.toLowerCase().includes(name) || (lastWrite.start < reader.call.start && !name.includes("log"));
}

const example = (...ending: string[]): string =>
  define("integer file;") +
  main(
    'if (AIT_FileOpen("setup.rsp", GENERIC_WRITE, CREATE_ALWAYS, file))',
    '    AIT_FilePutLine(file, "Silent=1");',
    ...ending.map((line) => `    ${line}`),
    "endif;",
  );
const [START, CLOSE] = ['AIT_Exec(InstallerName + " /r setup.rsp", SW_HIDE);', "AIT_FileClose(file);"];

export const unclosedHandle = defineRule({
  name: "unclosed-handle",
  level: "warning",
  summary: { en: "A handle is left open where that matters.", ja: "閉じる必要のあるハンドルが、開いたままです。" },
  explanation: {
    en: "While a file is open for writing, an installer or another call may be refused it, or may read only a part. The manual does not say what becomes of a written handle that is never closed, and a loop that opens without closing uses up handles. A handle that is only read, or that is left open on a way out after a failure, is not reported.",
    ja: "書き込み用に開いているファイルは、インストーラーやほかの関数から開けなかったり、途中までしか読めなかったりします。書き込んだハンドルを閉じない場合の動作は、マニュアルに記載がありません。閉じずに開き直すループは、ハンドルを消費し続けます。読み取り専用のハンドルと、失敗時の経路で閉じていないハンドルは指摘しません。",
  },
  messages: {
    busy: {
      en: [
        '"{{file}}" is still open for writing here, so it may be locked or incomplete when it is read.',
        "Close it before this call.",
      ],
      ja: [
        "この時点で「{{file}}」は書き込み用に開いたままのため、正しく読み込めない場合があります。",
        "この呼び出しの前にファイルを閉じてください。",
      ],
    },
    never: {
      en: [
        "What {{name}} opens here is written to and never closed, so the writing may not be completed.",
        "Close the handle after the last write.",
      ],
      ja: [
        "ここで {{name}} が開いたハンドルを書き込み後に閉じていないため、書き込みが完了しない場合があります。",
        "最後の書き込みの後でハンドルを閉じてください。",
      ],
    },
    again: {
      en: [
        "{{name}} can run again while the handle from the last time is still open, so each pass loses one.",
        "Close the handle before the next pass.",
      ],
      ja: [
        "前回のハンドルを閉じないまま {{name}} を再実行するため、繰り返すたびにハンドルが残ります。",
        "次の繰り返しの前にハンドルを閉じてください。",
      ],
    },
  },
  examples: { bad: example(START, CLOSE), good: example(CLOSE, START) },
  check({ analysis, report }) {
    const uses = analysis.derive(handleUses).filter(({ wanted }) => wanted !== "window" && wanted !== "menu");
    if (uses.length === 0) return;
    const flow = analysis.derive(flowOf);
    const writes = lastWrites(analysis);
    const step = (at: Call, what: keyof typeof handleSteps): Remark => ({
      at,
      message: handleSteps[what]({ name: nameOf(analysis, at) }),
    });
    const reported = new Set<Call>();

    const texts = arrivingTexts(analysis, "commandLine", "path");
    for (const { call: open, text: path } of texts) {
      const write = writes.get(open);
      const isBusy = (reader: ArrivingText): boolean =>
        write !== undefined &&
        reader.call !== open &&
        needsFile(reader, path, write) &&
        flow.witness(reader.call, ({ openHandles }) => openHandles.includes(open)) !== undefined;
      const reader = write && !reported.has(open) ? texts.find(isBusy) : undefined;
      if (write === undefined || reader === undefined) continue;
      reported.add(open);
      report(
        reader.call,
        "busy",
        { file: path.slice(path.lastIndexOf("\\") + 1) },
        { steps: [step(open, "opened"), step(write, "written")] },
      );
    }

    const closes = uses.filter(
      ({ api, call }) => api.traits.closesHandle && analysis.outline.placeOf(call)?.section.name === "MAIN",
    );
    const closed = new Set(closes.flatMap((use) => opensOf(analysis, use)));
    if (closed.has(undefined)) return;
    for (const open of new Set(uses.flatMap((use) => opensOf(analysis, use)))) {
      if (
        open === undefined ||
        closed.has(open) ||
        reported.has(open) ||
        analysis.outline.placeOf(open)?.section.name !== "MAIN"
      )
        continue;
      const [name, write] = [nameOf(analysis, open), writes.get(open)];
      if (write) report(open, "never", { name }, { related: [step(write, "written")] });
      else if (flow.witness(open, ({ openHandles }) => openHandles.includes(open))) report(open, "again", { name });
    }
  },
});
