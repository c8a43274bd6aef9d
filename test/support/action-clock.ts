import { readFileSync } from "node:fs";
import path from "node:path";
import type { TestContext } from "node:test";
import { runAction, type ActionOptions } from "./action";
import { scratch } from "./scratch";

// Loaded before the bundle: pauses are recorded and end at once, so that the product needs no switch for tests.
const CLOCK = `
const { appendFileSync } = require("node:fs");
require("node:timers/promises").setTimeout = async (ms) => appendFileSync(__dirname + "/pauses", ms + "\\n");
const limit = Number(process.env.TEST_REQUEST_TIMEOUT);
const timeout = AbortSignal.timeout.bind(AbortSignal);
if (limit) AbortSignal.timeout = () => timeout(limit);
`;

/** Runs the action without its waiting. `pauses` are the milliseconds that it asked for. */
export async function runWithoutWaiting(t: TestContext, options: ActionOptions) {
  const folder = scratch(t, { "clock.cjs": CLOCK, pauses: "" });
  const NODE_OPTIONS = `--require ${JSON.stringify(path.join(folder, "clock.cjs"))}`;
  const result = await runAction({ ...options, env: { ...options.env, NODE_OPTIONS } });
  const pauses = readFileSync(path.join(folder, "pauses"), "utf8").split("\n").filter(Boolean).map(Number);
  return { ...result, pauses };
}
