import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { indexedLoops } from "../../scripts/indexed-loops";
import { scratch } from "../support/scratch";

const LOOPS = `
export const seen: unknown[] = [];
const growing = [1, 2];
for (const number of growing) if (number < 3) growing.push(number + 2); else seen.push(number);
outer: for (const [name, ...parts] of [["a", "b"], ["c", "d"]] as const) for (const part of parts) {
  if (name === "a") continue outer;
  seen.push(name + part);
}
const later: (() => number)[] = [];
let evaluations = 0;
for (const number of (evaluations++, [5, 6, 7])) { if (number === 7) break; later.push(() => number); }
for (const read of later.filter(() => { for (const one of [true]) return one; })) seen.push(read(), evaluations);

for (const member of new Set([8])) seen.push(member);
for (const character of "𠮷") seen.push(character);
for (const either of [9].length > 1 ? [9] : new Set([10])) seen.push(either);
let last: number | undefined;
for ({ last } of [{ last: 11 }]) seen.push(last);
`;

test("loops over arrays get an index and do the same, and other loops are left alone", async (t) => {
  const entry = path.join(scratch(t, { "loops.ts": LOOPS }), "loops.ts");
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    globalName: "built",
    write: false,
    plugins: [indexedLoops(entry)],
  });
  const code = outputFiles[0].text;
  assert.deepEqual(new Function(`${code}; return built.seen;`)(), [3, 4, "cd", 5, 1, 6, 1, 8, "𠮷", 10, 11]);
  assert.deepEqual(code.match(/(?<=const )\w+(?= of )|} of /g), ["member", "character", "either", "} of "]);
});
