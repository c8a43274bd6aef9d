import assert from "node:assert/strict";
import { test } from "node:test";
import { formatGithub, neutralise } from "../../src/report/workflow-commands";
import { commandsIn } from "../support/action";
import { reportedWith } from "./reported";

test("a command has the place as properties, and again in the message for the log", () => {
  assert.equal(
    formatGithub([reportedWith("pc/a.ais", [{ code: "AITCW-0001" }])]),
    "::error title=unsafe-bool (AITCW-0001),file=pc/a.ais,line=1,endLine=1,col=2,endColumn=5::" +
      "pc/a.ais:1:2: Wrong. Mend it. [unsafe-bool]\n",
  );
});

test("errors come first, and a finding of several lines has no columns", () => {
  const files = [
    reportedWith("a.ais", [{ severity: "notice" }, { severity: "warning" }]),
    reportedWith("b.ais", [{ endLine: 2, endColumn: 1 }]),
  ];
  const commands = commandsIn(formatGithub(files));
  assert.deepEqual(
    commands.map(({ name }) => name),
    ["error", "warning", "notice"],
  );
  assert.deepEqual(commands[0].properties, { title: "unsafe-bool", file: "b.ais", line: "1", endLine: "2" });
});

test("any name and message come through as written", () => {
  const name = "a,line=9::b%0A\r\n::error::c.ais";
  const [command, ...others] = commandsIn(formatGithub([reportedWith(name, [{ message: "100%0D" }])]));
  assert.deepEqual([command.properties.file, command.properties.line, others], [name, "1", []]);
  assert.equal(command.message, `${name}:1:2: 100%0D [unsafe-bool]`);
});

test("neutralised text holds no command", () => {
  const hostile = ["::error::a", " \t\u3000\x85::add-mask::b", "x\r::group::c", "x ##[error]d", "###[error]e##[debug]"];
  for (const text of hostile) {
    assert.equal(commandsIn(text).length, 1);
    assert.deepEqual(commandsIn(neutralise(`${text}\n${text}`)), []);
  }
});

test("other text is left as it is", () => {
  const text = "a.ais:1:2: error: a::b\n  : x\n# [y] ## z\n";
  assert.equal(neutralise(text), text);
});
