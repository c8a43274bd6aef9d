// Times the built CLI beside ESLint, oxlint and an empty Node process, and prints the tables of docs/performance.md.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { generateProgram } from "./program";
import { aitlint, emptyNode, eslint, oxlint, peakMegabytes, timeRun, type Tool } from "./tools";

interface Work {
  readonly files: number;
  readonly lines: number;
  readonly faulty?: boolean;
}

const folder = mkdtempSync(path.join(os.tmpdir(), "aitlint-bench-"));

function targetOf({ files, lines, faulty }: Work, language: Tool["language"]): string {
  return `${language}-${files}x${lines}${faulty ? "-faulty" : ""}`;
}

function write(work: Work): void {
  const program = generateProgram(work.lines, work.faulty);
  for (const [language, extension] of [
    ["ait", "ais"],
    ["javascript", "mjs"],
  ] as const) {
    const target = path.join(folder, targetOf(work, language));
    mkdirSync(target, { recursive: true });
    for (let index = 0; index < work.files; index++)
      writeFileSync(path.join(target, `${index}.${extension}`), program[language]);
  }
}

/** The files are read first: some machines drop idle ones from memory, and the tool that follows ESLint would pay. */
function timeWarm(tool: Tool, work: Work): number {
  const target = targetOf(work, tool.language);
  for (const file of readdirSync(path.join(folder, target))) readFileSync(path.join(folder, target, file));
  return timeRun(tool, folder, target, work.faulty ? 1 : 0);
}

/** The median for each tool. They take turns, so that a busy moment costs all alike, and the first round is dropped. */
function measure(work: Work, tools: readonly Tool[], rounds: number): number[] {
  write(work);
  const times = Array.from({ length: rounds + 1 }, () => tools.map((tool) => timeWarm(tool, work))).slice(1);
  return tools.map((_, index) => times.map((round) => round[index] ?? NaN).sort((a, b) => a - b)[rounds >> 1] ?? NaN);
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function run(): boolean {
  const tools = [aitlint, emptyNode(folder), oxlint(), eslint(folder)];
  const goals: [work: string, goal: string, ratio: number, met: boolean][] = [];
  const compare = (title: string, work: Work, rounds: number): Record<"ours" | "empty" | "ox" | "es", number> => {
    const medians = measure(work, tools, rounds);
    printRow(title, ...medians.map((seconds) => `${seconds.toFixed(3)} s`));
    const [ours = NaN, empty = NaN, ox = NaN, es = NaN] = medians;
    return { ours, empty, ox, es };
  };
  const atMost = (work: string, what: string, ratio: number, limit: number): void => {
    goals.push([work, `${what}, at most ${limit}`, ratio, ratio <= limit]);
  };

  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? "unknown processor"}\n`,
  );
  printRow("Work", ...tools.map(({ name }) => name));
  printRow("---", ...tools.map(() => "---"));
  const huge = { files: 1, lines: 65_000 };
  const one = compare("1 script of 300 lines", { files: 1, lines: 300 }, 21);
  const many = compare("1,000 such scripts", { files: 1000, lines: 300 }, 5);
  const long = compare("1 script of 65,000 lines", huge, 5);
  const alone = (work: Work): number => measure(work, [aitlint], 5)[0] ?? NaN;

  atMost("1 script of 300 lines", "times an empty Node", one.ours / one.empty, 1.5);
  goals.push([
    "1,000 such scripts",
    "times as fast as ESLint, at least 8",
    many.es / many.ours,
    many.es / many.ours >= 8,
  ]);
  atMost("1 script of 65,000 lines", "times oxlint", long.ours / long.ox, 8);
  atMost("1 script of 65,000 lines", "MB of memory", peakMegabytes(aitlint, folder, targetOf(huge, "ait")), 300);
  atMost("6,500 to 65,000 lines", "times the time", long.ours / alone({ files: 1, lines: 6500 }), 11);
  atMost("100 to 1,000 files", "times the time", many.ours / alone({ files: 100, lines: 300 }), 11);
  atMost(
    "540 to 5,400 findings",
    "times the time",
    alone({ ...huge, faulty: true }) / alone({ files: 1, lines: 6500, faulty: true }),
    11,
  );

  console.log();
  printRow("Work", "Goal", "Measured");
  printRow("---", "---", "---");
  for (const [work, goal, ratio, met] of goals)
    printRow(work, goal, `${ratio.toPrecision(3)}${met ? "" : " (missed)"}`);
  return goals.every(([, , , met]) => met);
}

try {
  process.exitCode = run() ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
