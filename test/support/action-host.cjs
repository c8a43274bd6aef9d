// Runs a bundled action afresh for each job that it is sent, which costs a fraction of a new process.
// Pauses are recorded and end at once, so that the product needs no switch for tests.
/* global process, performance, AbortSignal -- Node's own */
const { readFileSync } = process.getBuiltinModule("node:fs");

const timeout = AbortSignal.timeout.bind(AbortSignal);

/** @actions/github reads the event once, when it is loaded. The other chunks of the bundle can stay. */
const readsEvent = (file) => readFileSync(file).includes("GITHUB_EVENT_PATH");

process.on("message", ({ bundle, cwd, env }) => {
  const result = { stdout: "", stderr: "", pauses: [] };
  process.chdir(cwd);
  process.env = env;
  for (const stream of ["stdout", "stderr"]) process[stream].write = (text) => Boolean((result[stream] += text));
  process.getBuiltinModule("node:timers/promises").setTimeout = async (ms) => void result.pauses.push(ms);
  performance.now = () => result.pauses.reduce((sum, ms) => sum + ms, 0);
  AbortSignal.timeout = (ms) => timeout(Number(env.TEST_REQUEST_TIMEOUT ?? ms));

  // The job is over when a process of its own would have ended.
  process.channel.unref();
  process.once("beforeExit", () => {
    process.channel.ref();
    process.send({ ...result, status: process.exitCode ?? 0 });
    process.exitCode = 0;
  });
  for (const file of Object.keys(require.cache)) if (file === bundle || readsEvent(file)) delete require.cache[file];
  module.require(bundle);
});
