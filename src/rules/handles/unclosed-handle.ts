import type { Analysis } from "../../analysis/analysis";
import { argumentsAs, callIndex, type HandleUse } from "../../analysis/arguments";
import { arrivingTexts, UNKNOWN_PART, type ArrivingText } from "../../analysis/arriving-texts";
import { fileNameOf } from "../../analysis/command-lines";
import { flowOf, type Situation } from "../../analysis/paths/flow";
import { recentHistory } from "../../analysis/recent-history";
import type { Call } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";
import { handleStep, nameOf } from "./open-calls";

/** A use of a file, a search or a key, with a call that may have opened it. Undefined is one that we cannot follow. */
interface OpenedUse {
  readonly use: HandleUse;
  readonly open: Call | undefined;
}

function openedUses(analysis: Analysis): OpenedUse[] {
  const found: OpenedUse[] = [];
  for (const use of analysis.derive(callIndex).handleUses) {
    if (use.wanted === "window" || use.wanted === "menu") continue;
    for (const value of analysis.derive(flowOf).valuesOf(use.argument)) {
      if (value.kind === "numbers" && value.source?.handle) found.push({ use, open: value.source.call });
      else if (value.kind !== "numbers" || value.known === undefined) found.push({ use, open: undefined });
    }
  }
  return found;
}

/** For each call that opens something, the last call that writes through its handle. */
function lastWrites(uses: readonly OpenedUse[]): Map<Call, Call> {
  const writes = new Map<Call, Call>();
  for (const { use, open } of uses) if (open && use.api.traits.writesHandle) writes.set(open, use.call);
  return writes;
}

/** An installer may read a file that its command line does not name, but not a log, nor one that is still being written. */
function needsFile(reader: ArrivingText, path: string, lastWrite: Call): boolean {
  const name = fileNameOf(path);
  if (name.includes(UNKNOWN_PART)) return false;
  if (reader.role === "path") return reader.text === path && !reader.api.traits.tristate;
  return reader.text.toLowerCase().includes(name) || (lastWrite.start < reader.call.start && !name.includes("log"));
}

/** The files that a path has lately written to and not closed, each as the call that opened it. */
function unfinishedFiles(situation: Situation): Call[] {
  const isWritten = new Map<Call, boolean>();
  for (const earlier of recentHistory(situation)) {
    const { closesHandle, writesHandle } = earlier.behaviour?.traits ?? {};
    const argument = (closesHandle ?? writesHandle) && earlier.call?.arguments[0];
    const handle = argument && earlier.handleOf(argument);
    if (handle?.kind === "file" && !isWritten.has(handle.call))
      isWritten.set(handle.call, !closesHandle && handle.state === "open");
  }
  return [...isWritten].flatMap(([open, written]) => (written ? open : []));
}

interface BusyFile {
  readonly reader: Call;
  readonly path: string;
  readonly write: Call;
}

/** By the call that opens the file: the first call that needs it while it is open. */
function busyFiles(analysis: Analysis, writes: ReadonlyMap<Call, Call>): Map<Call, BusyFile> {
  const busy = new Map<Call, BusyFile>();
  if (!argumentsAs(analysis, "commandLine", "path").some(({ call }) => writes.has(call))) return busy;
  const texts = arrivingTexts(analysis, ["commandLine", "path"]);
  const paths = new Map(texts.filter(({ call }) => writes.has(call)).map(({ call, text }) => [call, text]));
  for (const reader of texts) {
    for (const situation of analysis.derive(flowOf).situationsAt(reader.call)) {
      for (const open of situation.isExact ? unfinishedFiles(situation) : []) {
        const [path, write] = [paths.get(open), writes.get(open)];
        if (path !== undefined && write && open !== reader.call && !busy.has(open) && needsFile(reader, path, write))
          busy.set(open, { reader: reader.call, path, write });
      }
    }
  }
  return busy;
}

/** The calls in MAIN that open something which no path there closes. ERROR closes only after an internal error. */
function neverClosed(analysis: Analysis, uses: readonly OpenedUse[]): Call[] {
  const isInMain = (call: Call): boolean => analysis.outline.placeOf(call)?.section.name === "MAIN";
  const used = new Set<Call | undefined>();
  const closed = new Set<Call | undefined>();
  for (const { use, open } of uses) (use.api.traits.closesHandle && isInMain(use.call) ? closed : used).add(open);
  if (closed.has(undefined)) return [];
  return [...used].filter((open): open is Call => open !== undefined && !closed.has(open) && isInMain(open));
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
  summary: () => ({
    en: "A handle is left open where that matters.",
    ja: "閉じる必要のあるハンドルが、開いたままです。",
  }),
  explanation: () => ({
    en: "While a file is open for writing, an installer or another call may be refused it, or may read only a part. The manual does not say what becomes of a written handle that is never closed, and a loop that opens without closing uses up handles. A handle that is only read, or that is left open on a way out after a failure, is not reported.",
    ja: "書き込み用に開いているファイルは、インストーラーやほかの関数から開けなかったり、途中までしか読めなかったりします。書き込んだハンドルを閉じない場合の動作は、マニュアルに記載がありません。閉じずに開き直すループは、ハンドルを消費し続けます。読み取り専用のハンドルと、失敗時の経路で閉じていないハンドルは指摘しません。",
  }),
  messages: () => ({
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
        "この {{name}} のハンドルを書き込み後に閉じていないため、内容を保存できない場合があります。",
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
  }),
  examples: () => ({ bad: example(START, CLOSE), good: example(CLOSE, START) }),
  check({ analysis, report }) {
    const uses = openedUses(analysis);
    if (uses.length === 0) return;
    const writes = lastWrites(uses);
    const busy = busyFiles(analysis, writes);
    for (const [open, { reader, path, write }] of busy) {
      const steps = [handleStep(analysis, open, "opened"), handleStep(analysis, write, "written")];
      report(reader, "busy", { file: path.slice(path.lastIndexOf("\\") + 1) }, { steps });
    }
    for (const open of neverClosed(analysis, uses).filter((call) => !busy.has(call))) {
      const [name, write] = [nameOf(analysis, open), writes.get(open)];
      const isRepeat = (situation: Situation): boolean =>
        recentHistory(situation).some(
          ({ call, outcome }) => call === open && (outcome === "found" || outcome === "succeeded"),
        );
      if (write) report(open, "never", { name }, { related: [handleStep(analysis, write, "written")] });
      else if (analysis.derive(flowOf).witness(open, isRepeat)) report(open, "again", { name });
    }
  },
});
