// Node 20's test runner takes no globs, so the files are listed here.
// Usage: tsx scripts/test.ts [--system] [part of a path...]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";

const words = process.argv.slice(2);
const system = words.includes("--system");
const filters = words.filter((word) => word !== "--system");

const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((file) => `test/${file.replaceAll(path.sep, "/")}`)
  .filter((file) => file.endsWith(".test.ts") && file.startsWith("test/system/") === system)
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();

if (files.length === 0) {
  console.error("No test file matches.");
  process.exit(1);
}

/** Loading the source takes a process longer than most test files take to run, so the files of a folder share one. */
function entriesIn(folder: string): string[] {
  const entries = new Map<string, string>();
  for (const file of files) {
    const entry = path.join(folder, `${path.dirname(file).replaceAll("/", "-")}.cjs`);
    entries.set(entry, `${entries.get(entry) ?? ""}require(${JSON.stringify(path.resolve(file))});\n`);
  }
  for (const [entry, code] of entries) writeFileSync(entry, code);
  return [...entries.keys()];
}

mkdirSync(".cache", { recursive: true });
const folder = mkdtempSync(".cache/tests-");
// Node leaves one core idle by default, which on two cores is half of them. Real installers need the machine alone.
const concurrency = system ? 1 : availableParallelism() + 1;
const options = ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${concurrency}`];
const { status } = spawnSync(process.execPath, [...options, ...(system ? files : entriesIn(folder))], {
  stdio: "inherit",
});
rmSync(folder, { recursive: true });
process.exit(status ?? 1);
