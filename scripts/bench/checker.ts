// Times the built command beside ESLint, oxlint and an empty Node process, and against itself on a tenth of the input.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { RULES } from "../../src/rules";
import { encode } from "../../src/source/encoding";
import { atLeast, atMost, median, printTable, type Goal } from "./goal";
import { generateProgram, type ProgramOptions } from "./program";
import { aitlint, cachedAitlint, emptyNode, eslint, oxlint, peakMegabytes, timeRun, type Tool } from "./tools";

interface Work extends Omit<ProgramOptions, "seed"> {
  readonly files: number;
  readonly lines: number;
}

const SHORT: Work = { files: 1, lines: 300, japanese: false };
const MANY: Work = { files: 1000, lines: 300 };
const LONG: Work = { files: 1, lines: 65_000, japanese: true };

/** Writes the work if it is not there yet, and gives its folder. Where the work does not say, every other script is Japanese. */
function targetOf(folder: string, work: Work, language: Tool["language"]): string {
  const target = path.join(folder, `${language}-${Object.entries(work).flat().join("-")}`);
  if (existsSync(target)) return target;
  mkdirSync(target);
  for (let seed = 1; seed <= work.files; seed++) {
    const { ait, javascript } = generateProgram(work.lines, { japanese: seed % 2 === 0, ...work, seed });
    if (language === "ait") writeFileSync(path.join(target, `${seed}.ais`), encode(ait, "shift_jis"));
    else writeFileSync(path.join(target, `${seed}.mjs`), javascript);
  }
  return target;
}

/** The files are read first: some machines drop idle ones from memory, and the tool that follows ESLint would pay. */
function timeWarm(folder: string, tool: Tool, work: Work): number {
  const target = targetOf(folder, work, tool.language);
  for (const file of readdirSync(target)) readFileSync(path.join(target, file));
  return timeRun(tool, folder, path.basename(target), work.faulty ? 1 : 0);
}

/** The median of each run. They take turns, so that a busy moment costs all alike, and the first round is dropped. */
function medians(folder: string, runs: readonly (readonly [Tool, Work])[], rounds: number): number[] {
  const times = Array.from({ length: rounds + 1 }, () => runs.map((run) => timeWarm(folder, ...run))).slice(1);
  return runs.map((_, index) => median(times.map((round) => round[index] ?? NaN)));
}

function switchAllRulesOn(folder: string): void {
  const off = RULES.filter(({ level }) => level === "off").map(({ name }) => [name, "notice"] as const);
  if (off.length > 0)
    writeFileSync(path.join(folder, "aitlint.json"), JSON.stringify({ rules: Object.fromEntries(off) }));
}

export function measurePeers(folder: string): Goal[] {
  switchAllRulesOn(folder);
  const tools = [aitlint, cachedAitlint, emptyNode(folder), oxlint(), eslint(folder)];
  const rows: string[][] = [];
  const compare = (
    title: string,
    work: Work,
    rounds: number,
  ): { title: string } & Record<"ours" | "cached" | "ox" | "es", number> => {
    const seconds = medians(
      folder,
      tools.map((tool) => [tool, work] as const),
      rounds,
    );
    rows.push([title, ...seconds.map((time) => `${time.toFixed(3)} s`)]);
    const [ours = NaN, cached = NaN, , ox = NaN, es = NaN] = seconds;
    return { title, ours, cached, ox, es };
  };
  const ascii = compare("1 script of 300 lines, ASCII", SHORT, 41);
  const japanese = compare("1 script of 300 lines, Shift_JIS", { ...SHORT, japanese: true }, 41);
  const many = compare("1,000 such scripts", MANY, 3);
  const long = compare("1 script of 65,000 lines", LONG, 9);
  printTable(["Work", ...tools.map(({ name }) => name)], rows);
  return [
    ...[ascii, japanese].map(({ title, ours, ox }) => atMost(title, "times oxlint", ours / ox, 1.2)),
    atLeast(many.title, "times as fast as ESLint", many.es / many.ours, 6),
    atMost("The same again, with `--cache`", "times oxlint", many.cached / many.ox, 1.2),
    atMost(long.title, "times oxlint", long.ours / long.ox, 8),
    atMost(long.title, "MB of memory", peakMegabytes(aitlint, folder, targetOf(folder, LONG, "ait")), 300),
  ];
}

export function measureGrowth(folder: string): Goal[] {
  switchAllRulesOn(folder);
  const tenfold = (title: string, work: Work, measure: "files" | "lines"): Goal => {
    const tenth = { ...work, [measure]: work[measure] / 10 };
    const [small = NaN, large = NaN] = medians(
      folder,
      [
        [aitlint, tenth],
        [aitlint, work],
      ],
      3,
    );
    return atMost(title, "times the time", large / small, 11);
  };
  return [
    tenfold("100 to 1,000 scripts", MANY, "files"),
    tenfold("6,500 to 65,000 lines", LONG, "lines"),
    tenfold("The same, with an error on each page", { ...LONG, faulty: true }, "lines"),
    tenfold("About 90 to 900 flags", { ...LONG, lines: 9000, onlyFlags: true }, "lines"),
  ];
}
