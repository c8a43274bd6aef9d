import assert from "node:assert/strict";
import { test } from "node:test";
import { generateProgram } from "../../scripts/bench/program";
import { analyse } from "../../src/analysis/analysis";
import { BUDGET } from "../../src/analysis/paths/explore";
import { Flow } from "../../src/analysis/paths/flow";
import { linksOf } from "../../src/analysis/paths/operations";
import { includes } from "../../src/analysis/paths/ranges";
import { coverageOf } from "../../src/runner/interpreter/coverage";
import { packageInfo, postResult } from "../../src/rules/examples";
import { SourceText } from "../../src/source/source-text";
import { parse } from "../../src/syntax/parse";
import { compiled, runOn } from "../runner/scripts";
import { random, seeds, type Random } from "../support/random";

const CAPTIONS = ["A", "B", "C"];
const DEFINE =
  'integer i, j = 2, k = -1, h, file; float f = 0.5; bool p, q = true; string s, t = "ab"; const bool OFF = false;';

/** For the node of each condition, the truths that the analysis finds possible. */
function verdictsIn({ operations }: Flow) {
  const verdicts = new Map();
  for (const operation of operations.filter(({ node }) => node.kind === "branch")) {
    const truths = verdicts.get(operation.node) ?? new Set();
    for (const { taken, verdict } of linksOf(operation)) if (taken) truths.add(verdict);
    verdicts.set(operation.node, truths);
  }
  return verdicts;
}

/** A script of flags, counters and looks, with one statement on each line. Each log line shows one variable. */
function scriptFrom({ below, chance, pick }: Random): string {
  let labels = 0;
  const integer = () => pick(["i", "j", "k"]);
  const small = () => pick([0, 0, 1, 1, 2, 3, 5, 9, -1]);
  const comparison = () => pick(["<", "<=", ">", ">=", "==", "!="]);
  const look = (name: string) => `AIT_${name}Window("${pick(CAPTIONS)}", "", 0.0)`;
  const number = () =>
    pick([
      () => String(small()),
      () => integer(),
      () => `${integer()} ${pick(["+", "-", "*", "/", "%", "&", "|"])} ${pick([integer(), 1, 2, 7])}`,
      () => `-${integer()}`,
      () => "AIT_StrLength(s)",
      () => `AIT_FindSubStr(t, "b")`,
      () => look("Exist"),
      () => "AIT_GetLastError()",
    ])();
  const text = () =>
    pick(['"ab"', '"AB"', '""', "s", "t", "Version", 's + "a"', "AIT_StrUpper(t)", "AIT_StrLeft(t + Product, 1)"]);
  const condition = (depth = 2): string =>
    pick([
      () => `${integer()} ${comparison()} ${small()}`,
      () => `${integer()} ${comparison()} ${small()}`,
      () => `${integer()} ${comparison()} ${integer()}`,
      () => `(${number()}) ${comparison()} ${small()}`,
      () => `f ${comparison()} ${pick(["1.0", "2.5", "i"])}`,
      () => `${pick(["s", "t", "AIT_StrUpper(Product)"])} ${pick(["==", "!=", "<"])} ${text()}`,
      () => pick(["p", "q", "!p", "OFF", "h", "AIT_IsEmpty(s)", "AIT_FileEOF(file) == 0"]),
      () => `${look("Focus")} ${pick(["!= 0", "== 0"])}`,
      () => `(h = ${look("Focus")}) > 0`,
      () => `(k = k + 1) < ${small()}`,
      () => (depth ? `(${condition(depth - 1)} ${pick(["&&", "||"])} !(${condition(depth - 1)}))` : "q"),
      () => (depth ? `(${condition(depth - 1)} ${pick(["&&", "||"])} ${condition(depth - 1)})` : "p"),
    ])();
  const show = () => `AIT_LogMessage(${pick(["s", "t"])} + "");`;
  const showNumber = () => `AIT_PostMessage(HWND_BROADCAST, 1024, ${integer()}, 0);`;

  function block(length: number, depth: number, inLoop: boolean): string[] {
    const body = (loop = inLoop) => block(1 + below(3), depth + 1, loop);
    const counter = integer();
    const step = () => `${counter} = ${counter} ${pick(["+ 1", "+ 1", "- 1", "+ 2"])}`;
    const simple = [
      () => `${integer()} = ${number()};`,
      () => `${integer()} = ${small()};`,
      () => `${step()};`,
      () => `${pick(["p", "q"])} = ${pick(["true", "false", `!(${condition()})`])};`,
      () => `${pick(["s", "t"])} = ${text()};`,
      () => `f = ${pick(["f + 0.5", "f * 2.0", "i", "0.0"])};`,
      () => pick([`AIT_FileOpen("C:'\\a", GENERIC_READ, OPEN_EXISTING, file);`, "AIT_FileGetLine(file, s);"]),
      show,
      showNumber,
      showNumber,
    ].map((make) => () => [make()]);
    const leave = () => pick(inLoop ? ["break;", "continue;"] : ["goto Last;", "AIT_Exit();"]);
    const compound = [
      () => [`if (${condition()})`, ...body(), "endif;"],
      () => [`if (${condition()})`, ...body(), "else", ...body(), "endif;"],
      () => [`if (${condition()})`, leave(), "endif;"],
      () => [`while (${condition()})`, ...body(true), `${step()};`, "loop;"],
      () => [`for (${counter} = ${small()}; ${counter} ${comparison()} ${small()}; ${step()})`, ...body(true), "next;"],
      () => [
        `switch (${number()})`,
        "case 0:",
        ...body(),
        "case 1:",
        ...body(),
        "break;",
        "default:",
        ...body(),
        "endswitch;",
      ],
      () => ((label) => [`${label}:`, ...body(), `if (${condition()})`, `goto ${label};`, "endif;"])(`Back${++labels}`),
    ];
    return Array.from({ length }, () => pick(depth < 3 && chance(0.45) ? compound : simple)()).flat();
  }

  const main = [...block(8, 0, false), "Last:", showNumber()].join("\n");
  return `${packageInfo()}DEFINE { ${DEFINE} }\nMAIN {\n${main}\n}\nERROR {\n${block(2, 3, false).join("\n")}\n${showNumber()}\n}\n`;
}

/** Each look sees another choice of windows. */
function flickering({ chance }: Random) {
  return ({ desktop }) => {
    const windows = CAPTIONS.map((caption, index) => ({
      handle: 0x10000 + index,
      caption,
      className: "c",
      enabled: true,
    }));
    desktop.windows = () => windows.filter(() => chance(0.4));
    desktop.activate = () => undefined;
  };
}

const BUDGETS = [
  BUDGET,
  { ...BUDGET, generousSteps: 40, stepsForEachOperation: 500 },
  { generousSteps: 0, manyStates: 1, fewStates: 0, stepsForEachOperation: 500 },
];

function covers(value, shown: string): boolean {
  if (value.kind === "numbers") return includes(value.ranges, Number(shown));
  return value.kind !== "text" || value.known === undefined || shown === `"${value.known}"`;
}

test("what a simulated run does, the analysis never calls impossible, whatever its budget", async () => {
  const checked = { ways: 0, values: 0, impossible: 0 };
  for (const seed of seeds(120)) {
    const choices = random(seed);
    const text = scriptFrom(choices);
    const [script, source, analysis] = [compiled(text), new SourceText(text), analyse(parse(text))];
    const lineOf = ({ start }) => source.positionAt(start).line;
    const flows = BUDGETS.map((budget) => new Flow(analysis, budget)).filter(({ complete }) => complete);
    const calls = new Map(analysis.calls.map(({ call }) => [`${lineOf(call)} ${call.callee.text}`, call]));
    checked.impossible += analysis.outline.places.filter(
      ({ statement }) => flows[0]?.canRun(statement) === false,
    ).length;

    for (let attempt = 0; attempt < 3; attempt++) {
      const scenario = { files: { "C:\\a": "ab\r\nAB\r\n" } };
      const run = await runOn(script, scenario, { mostInstructions: 3000 }, flickering(choices));
      const { lines, branches } = coverageOf(script.program, run.visits);
      const ran = new Set(lines.filter(({ count }) => count > 0).map(({ line }) => line));
      const ways = new Map(branches.map(({ line, ways }) => [line, ways]));
      for (const flow of flows) {
        const where = (line: number) => `seed ${seed}, budget ${flows.indexOf(flow)}, line ${line}:\n${text}`;
        for (const { statement } of analysis.outline.places)
          if (ran.has(lineOf(statement))) assert.ok(flow.canRun(statement), where(lineOf(statement)));
        // A test that ends in ERROR, or with the run, counts as false.
        const isCutShort = run.outcome === "timed-out" || ran.has(source.lineStarts.length - 2);
        for (const [{ expression }, verdicts] of isCutShort ? [] : verdictsIn(flow)) {
          for (const { kind, count } of ways.get(lineOf(expression)) ?? []) {
            if (count === 0) continue;
            assert.ok(verdicts.has(kind === "true"), where(lineOf(expression)));
            checked.ways++;
          }
        }
        for (const { line, call: shown } of run.trace) {
          const [, name, value] =
            /^(AIT_LogMessage)\(("\w*")\)$/.exec(shown) ?? /^(AIT_PostMessage)\(.*, (-?\d+), 0\)$/.exec(shown) ?? [];
          if (name === undefined) continue;
          const argument = calls.get(`${line} ${name}`).arguments[name === "AIT_LogMessage" ? 0 : 2];
          assert.ok(
            flow.valuesOf(argument).some((possible) => covers(possible, value)),
            `${shown} at ${where(line)}`,
          );
          checked.values++;
        }
      }
    }
  }
  assert.ok(
    Object.values(checked).every((count) => count > 200),
    JSON.stringify(checked),
  );
});

const flowFor = (text: string, budget = BUDGET) => new Flow(analyse(parse(text)), budget);

test("past its budget, the analysis claims nothing", () => {
  const text = `DEFINE { integer n; } MAIN { if (false) n = 1; endif; while (n < 9) n = n + 1; loop; ${postResult(0)} }`;
  const [within, past] = [flowFor(text), flowFor(text, { ...BUDGET, generousSteps: 0, stepsForEachOperation: 0 })];
  const skipped = (flow: Flow) =>
    flow.analysis.outline.places.filter(({ statement }) => !flow.canRun(statement)).length;
  assert.deepEqual([within.complete, skipped(within), within.ends.length], [true, 1, 1]);
  assert.deepEqual([past.complete, skipped(past), past.ends.length], [false, 0, 0]);
});

test("ten times the flags take at most ten times the work", () => {
  const [few, many] = [900, 9000].map((lines) => {
    const flow = flowFor(generateProgram(lines, { onlyFlags: true }).ait);
    assert.ok(flow.complete);
    return flow.states.reduce((sum, { runs }) => sum + runs, 0);
  });
  assert.ok(many <= few * 10.5, `${few} and ${many} runs of a state`);
});
