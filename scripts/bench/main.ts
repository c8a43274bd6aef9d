// Prints the tables of docs/performance.md, and exits 1 if a goal is missed.
// Usage: npm run bench [-- SUITE...]
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { measureGrowth, measurePeers } from "./checker";
import { printTable, type Goal, type Suite } from "./goal";
import { measureLanguageServer } from "./language-server";
import { measureScriptTests } from "./script-tests";

const SUITES: Readonly<Record<string, Suite>> = {
  peers: measurePeers,
  growth: measureGrowth,
  editor: measureLanguageServer,
  tests: measureScriptTests,
};

async function measure(name: string): Promise<Goal[]> {
  const suite = SUITES[name];
  if (suite === undefined) throw new Error(`The suites are: ${Object.keys(SUITES).join(", ")}.`);
  console.error(`Measuring "${name}"...`);
  const folder = mkdtempSync(path.join(os.tmpdir(), "aitlint-bench-"));
  try {
    return await suite(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function run(names: readonly string[]): Promise<void> {
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? "unknown processor"}\n`,
  );
  const goals: Goal[] = [];
  for (const name of names.length > 0 ? names : Object.keys(SUITES)) goals.push(...(await measure(name)));
  printTable(
    ["Work", "Goal", "Measured"],
    goals.map(({ work, goal, measured, met }) => [
      work,
      goal,
      `${Number(measured.toPrecision(3))}${met ? "" : " (missed)"}`,
    ]),
  );
  process.exitCode = goals.every(({ met }) => met) ? 0 : 1;
}

void run(process.argv.slice(2));
