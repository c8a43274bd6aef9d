// Node 20's test runner takes no globs, so the files are listed here.
// Usage: tsx scripts/test.ts [--system] [part of a path...]
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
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
// Node leaves one core idle by default, which on two cores is half of them. Real installers need the machine to themselves.
const concurrency = system ? 1 : availableParallelism();
const options = ["--import", "tsx", "--test", "--test-reporter=spec", `--test-concurrency=${concurrency}`];
process.exit(spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" }).status ?? 1);
