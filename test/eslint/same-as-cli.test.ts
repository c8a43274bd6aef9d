import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { PLUGIN_RULES } from "../../src/eslint/rules";
import { cli, ROOT } from "../support/cli";
import { validScript } from "../support/generated-scripts";
import { random, seeds } from "../support/random";
import { scratch, type Files } from "../support/scratch";
import { script } from "../support/scripts";
import { eslintIn } from "./eslint";

const LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" };

function fixtures(): Files {
  const files: Files = {
    "empty.ais": "",
    "binary.ais": new Uint8Array(256).map((_, index) => index),
    "bom.ais": "\ufeffMAIN { AIT_Sleep(1) }",
    "ends-early.ais": 'MAIN { AIT_LogMessage("😀\u2028{{name}}"); AIT_PlayKey("{{key}}")',
    "ctrl-z.ais": `${script("AIT_Sleep(1)")}\x1a`,
  };
  for (const name of readdirSync(path.join(ROOT, "examples"), { recursive: true, encoding: "utf8" }))
    if (/\.ais$/i.test(name)) files[`examples/${name}`] = readFileSync(path.join(ROOT, "examples", name));
  for (const { name, examples } of PLUGIN_RULES) {
    if (examples?.settings) files[`${name}/aitlint.json`] = JSON.stringify(examples.settings);
    for (const [ends, lineEnd] of Object.entries(examples ? LINE_ENDS : {}))
      for (const kind of ["bad", "good"] as const)
        files[`${name}/${kind}-${ends}.ais`] = examples![kind].replaceAll("\n", lineEnd);
  }
  for (const seed of seeds(30)) {
    const choose = random(seed);
    files[`damaged/${seed}.ais`] = validScript(choose).replace(/;/g, () =>
      choose.chance(0.1) ? choose.pick(["", ";;", "；"]) : ";",
    );
  }
  return files;
}

const SHIPPED_OFF = PLUGIN_RULES.filter(({ level }) => level === "off").map(({ name }) => name);
const FLAGS = SHIPPED_OFF.flatMap((name) => ["--rule", `${name}=warning`]);
const SWITCHED_ON = Object.fromEntries(SHIPPED_OFF.map((name) => [`ait/${name}`, "warn" as const]));

test("findings equal the command's, over all examples and line ends, and --fix gives the command's bytes", async (t) => {
  const files = fixtures();
  const cwd = scratch(t, files);
  const { findings } = JSON.parse(cli(["--format", "json", ...FLAGS], { cwd }).stdout);
  const expected = findings.map(({ path, line, column, endLine, endColumn, severity, rule, message }) =>
    [path, line, column, endLine, endColumn, severity === "error" ? 2 : 1, `ait/${rule}`, message].join(" "),
  );
  const checked = await eslintIn(cwd, SWITCHED_ON).lintFiles(".");
  const found = checked.flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, endLine, endColumn, severity, ruleId, message }) =>
      [
        path.relative(cwd, filePath).replaceAll(path.sep, "/"),
        line,
        column,
        endLine,
        endColumn,
        severity,
        ruleId,
        message,
      ].join(" "),
    ),
  );
  assert.deepEqual(found.sort(), expected.sort());
  const unseen = PLUGIN_RULES.filter(({ name, examples }) => examples && !findings.some(({ rule }) => rule === name));
  assert.deepEqual(unseen, []);

  const fixable = checked.filter(({ messages }) => messages.some(({ fix }) => fix)).map(({ filePath }) => filePath);
  const results = await eslintIn(cwd, SWITCHED_ON, { fix: true }).lintFiles(fixable);
  const fixed = new Map(results.map(({ filePath, output }) => [filePath, output]));
  assert.ok(results.filter(({ output }) => output !== undefined).length > 30);
  cli(["--fix", ...FLAGS], { cwd });
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(cwd, name);
    assert.equal(Buffer.from(fixed.get(file) ?? content).toString("latin1"), readFileSync(file, "latin1"), name);
  }
});
