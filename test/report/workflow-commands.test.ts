import assert from "node:assert/strict";
import { test } from "node:test";
import { formatGithub, neutralise } from "../../src/report/workflow-commands";
import { commandsIn } from "../support/action";
import { reportedWith, saying, WITH_PLACES } from "./reported";

test("a command has the place as properties, and again in the message for the log", () => {
  assert.equal(
    formatGithub([reportedWith("pc/a.ais", [{ code: "AITCW-0001" }])], "en"),
    "::error title=unsafe-bool (AITCW-0001),file=pc/a.ais,line=1,endLine=1,col=2,endColumn=5::" +
      "pc/a.ais:1:2: Wrong. Fix it. [unsafe-bool]\n",
  );
});

test("errors come first, and a finding of several lines has no columns", () => {
  const files = [
    reportedWith("a.ais", [{ severity: "notice" }, { severity: "warning" }]),
    reportedWith("b.ais", [{ endLine: 2, endColumn: 1 }]),
  ];
  const commands = commandsIn(formatGithub(files, "en"));
  assert.deepEqual(
    commands.map(({ name }) => name),
    ["error", "warning", "notice"],
  );
  assert.deepEqual(commands[0].properties, { title: "unsafe-bool", file: "b.ais", line: "1", endLine: "2" });
});

test("any name and message come through as written", () => {
  const name = "a,line=9::b%0A\r\n::error::c.ais";
  const [command, ...others] = commandsIn(formatGithub([reportedWith(name, [{ problem: saying("100%0D") }])], "en"));
  assert.deepEqual([command.properties.file, command.properties.line, others], [name, "1", []]);
  assert.equal(command.message, `${name}:1:2: 100%0D Fix it. [unsafe-bool]`);
});

test("an annotation has a line for each of its other places", () => {
  assert.deepEqual(
    commandsIn(formatGithub([WITH_PLACES], "en"))[0]
      .message.split("\n")
      .slice(1),
    ["Line 3: It starts.", "Line 2: It ends.", "設定/b.ais, line 9: Set here."],
  );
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
