import assert from "node:assert/strict";
import { test } from "node:test";
import { coverageOf } from "../../src/runner/interpreter/coverage";
import { compiled, expectSteps, MAIN_LINE, post, runOn, script, simulate } from "./scripts";

const say = (text) => `s = s + ${text};`;

test("integers wrap, floats have 32 bits, and assignments convert", () =>
  expectSteps(simulate, [
    "i = 2147483647; j = -7; f = 16777216.0;",
    ["i + 1", -2147483648],
    ["i * i", 1],
    ["-2147483648 / (j + 6)", -2147483648],
    [`j / 2 + " " + j % 2`, "-3 -1"],
    ["f + 1 == f", true],
    ["j / 2.0", -3.5],
    ["i = f = -2.75", -2],
    ["b = j", true],
    ["(i = b) + 1", 2],
    ["6 & 3 | 8", 10],
    [`"a" < "b" && "a" != "A"`, true],
    ['AIT_FindSubStr("abc", "c") / 4', 0],
    ['AIT_FindSubStr("abc", "c") / 4.0', 0.5],
  ]));

test("&& and || skip their right side", () =>
  expectSteps(simulate, [
    ["i != 0 && 1 / i > 0", false],
    ["i == 0 || (j = 1) == 1", true],
    ["(i != 0 && (j = 2) > 0) || (i == 0 && (h = 3) > 0)", true],
    [`"" + j + h`, "03"],
  ]));

for (const [name, main, expected] of [
  [
    "for, with continue and break",
    `for (i = 0; ; i = i + 1) if (i == 1) continue; endif; if (i == 4) break; endif; ${say("i")} next;`,
    "023",
  ],
  ["while", `while (i < 3) i = i + 1; ${say("i")} loop;`, "123"],
  ["do, whose continue goes to the test", `do ${say("i")} i = i + 1; continue; while (i < 0);`, "0"],
  [
    "fall-through and default",
    `for (i = 0; i < 4; i = i + 1) switch (i - 1) case -1: ${say('"a"')} case 0: ${say('"b"')} break; case 1: continue; default: ${say('"d"')} endswitch; ${say('"."')} next;`,
    "ab.b.d.",
  ],
  [
    "a string selector, evaluated once",
    `switch (s = s + "x") case "y": break; case "x": ${say('"!"')} endswitch;`,
    "x!",
  ],
  [
    "goto into a loop and out of it",
    `i = 5; goto inside; for (i = 0; i < 9; i = i + 1) ${say('"a"')} inside: ${say("i")} if (i == 6) goto after; endif; next; after:`,
    "5a6",
  ],
  ["goto into a branch", `goto inside; if (b) inside: ${say('"a"')} else ${say('"b"')} endif;`, "a"],
]) {
  test(name, () => expectSteps(simulate, [main, ["s", expected]]));
}

test("initialisers convert, and a script may declare an unconfirmed macro's name", async () => {
  const text = script(`AIT_LogMessage("" + n + " " + x + " " + LBUTTON);`, {
    define: "integer n = -2.5, LBUTTON = 7; const float x = 1;",
  });
  assert.deepEqual((await simulate(text)).log, ["-2 1 7"]);
});

test("deep and long expressions do not overflow the stack", async () => {
  const main = `j = 1; i = ${"(j + ".repeat(9000)}j${")".repeat(9000)}; h = j${" + j".repeat(49_000)}; AIT_LogMessage("" + i + " " + h);`;
  assert.deepEqual((await simulate(script(main))).log, ["9001 49001"]);
});

test("the predefined variables follow --set and the package folder", async () => {
  const text = script(
    `AIT_DMPSTRC(); AIT_LogMessage(InstallerName + "|" + InstallPoint + "|" + JUser + "|" + EUser + "|" + Version);`,
  );
  const { log } = await simulate(text, {}, { set: ["installdrive=D:", "JUser=日立=太郎"] });
  assert.deepEqual(log, ["C:\\Package\\gallery.exe|D:\\App|日立=太郎||01"]);
});

for (const [name, main, error, outcome, returnCode, reason] of [
  ["posting 0", post(0), post(-1), "succeeded", 0, undefined],
  ["posting 0 as DMP_REC_QUIT", post(0).replace("ITM_REC_QUIT", "dmp_rec_quit"), "", "succeeded", 0, undefined],
  ["posting another message", post(0).replace("ITM_REC_QUIT", "OTHER"), "", "failed", null, "no-return-code"],
  ["posting a failure, then 0", post(7) + post(0), "", "failed", 7, "return-code"],
  ["AIT_Exit", `${post(0)} AIT_Exit(); ${post(7)}`, post(-1), "succeeded", 0, undefined],
  ["a division by zero", `${post(0)} i = 1 / j; ${post(7)}`, post(-1), "failed", -1, "run-time-error"],
  ["posting 0 from ERROR", "i = 1 % j;", post(0), "failed", 0, "run-time-error"],
  ["an error inside ERROR", "f = 1.0 / f;", `i = 1 / j; ${post(0)}`, "failed", null, "run-time-error"],
  ["a string that grows forever", `s = "x"; while (i == 0) s = s + s; loop;`, post(-1), "failed", -1, "run-time-error"],
  ["an endless loop that calls nothing", `${post(0)} while (i == 0) j = j + 1; loop;`, "", "timed-out", 0, "timed-out"],
  ["endless keys", `AIT_PlayKey("{REPEAT 2000000000}a{END_REPEAT}");`, "", "timed-out", null, "timed-out"],
]) {
  test(`the outcome of ${name}`, async () => {
    const report = await simulate(script(main, { error }), {}, { timeout: "0.5" });
    assert.deepEqual([report.outcome, report.returnCode, report.failure?.reason], [outcome, returnCode, reason]);
    if (reason !== undefined && reason !== "no-return-code") assert.equal(report.failure.line, MAIN_LINE);
  });
}

test("refuses all that it cannot run, in one list, before anything runs", async () => {
  const refused = [
    ["if (b) AIT_TaskbarClk(1); endif;", "AIT_TaskbarClk is not implemented"],
    [
      `AIT_ExistWindow("a", "b", 1);`,
      "AIT_ExistWindow(string, string, integer) is not implemented. The runner has integer AIT_ExistWindow(string caption, string className [, float timeOut])",
    ],
    [`AIT_Sleep(AIT_FindSubStr("a", "b"));`, "AIT_Sleep(integer) is not implemented"],
    ["AIT_StrLeft(s);", "AIT_StrLeft(string) is not implemented"],
    [`AIT_GetWindowText(h, "a");`, "is an output and must be a variable"],
    ["AIT_CtrlClick(1, GRID_CTRL, LBUTTON);", "The value of GRID_CTRL is not known"],
    ["i = AIT_GetDate();", "would be given a string"],
    ["b = AIT_GetDate() > 1;", "The operator > would get string and integer"],
    ["b = !AIT_GetDate();", "The operator ! would get a string"],
    ["if (AIT_Exit()) i = 1; endif;", "has none"],
  ];
  const progress = [];
  const text = script([`AIT_LogMessage("ran");`, ...refused.map(([line]) => line)].join("\n"));
  await assert.rejects(simulate(text, {}, { onProgress: (line) => progress.push(line) }), ({ name, message }) => {
    const lines = message.split("\n").slice(1, -1);
    assert.match(message, /\n.*--assume FUNCTION=VALUE, as in --assume AIT_TaskbarClk=1.*$/);
    assert.deepEqual([name, lines.length], ["UserError", refused.length]);
    refused.forEach(([, reason], index) => {
      assert.ok(lines[index].includes(`line ${MAIN_LINE + index + 1}:`) && lines[index].includes(reason), lines[index]);
    });
    return true;
  });
  assert.deepEqual(progress, []);
});

test("a program can be run again and again, also at once, and each run starts afresh", async () => {
  const loaded = compiled(script(`i = i + 1; AIT_Sleep(1.0); AIT_LogMessage(JUser + i); JUser = "changed";`));
  const runs = await Promise.all([runOn(loaded, {}, { chosen: new Map([["juser", "a"]]) }), runOn(loaded)]);
  assert.deepEqual(
    [...runs, await runOn(loaded)].map(({ log }) => log),
    [["a1"], ["1"], ["1"]],
  );
});

test("coverage counts each line, and each way out of a branch", async () => {
  const loaded = compiled(
    script(`for (i = 0; i < 3; i = i + 1)
      switch (i)
        case 0: j = 1; break;
        case 7: j = 2;
      endswitch;
      if (i == 9 && b)
        j = 3; endif; next;
      while (true) break; loop;`),
  );
  const { lines, branches } = coverageOf(loaded.program, (await runOn(loaded)).visits);
  assert.deepEqual(
    lines.map(({ count }) => count),
    [4, 3, 1, 0, 3, 0, 1],
  );
  assert.deepEqual(
    branches.map(
      ({ statement, ways }) =>
        `${statement} ${ways.map(({ kind, line, count }) => `${kind}@${line - MAIN_LINE}=${count}`)}`,
    ),
    ["loop true@0=3,false@0=1", "switch case@2=1,case@3=0,default@1=2", "if true@5=0,false@5=3"],
  );
});

test("an assumed call is traced and named, does nothing, and gives the result", async () => {
  const main = `b = AIT_MinWnd(j = 4, WND_A | WND_B); s = "kept"; AIT_GetWindowText(0, s); AIT_Exit();
    AIT_LogMessage("" + b + j + s + AIT_CheckResolution(1, 1) + AIT_GetEnv("x") + (AIT_VerifyLine() + 1) + AIT_MessageBox("", ""));`;
  const assume = [
    "AIT_MinWnd=true",
    "getwindowtext=1",
    "Exit=",
    "CheckResolution=-1",
    "GetEnv=007",
    "VerifyLine=0.5",
    "MessageBox=IDNO",
  ];
  const { log, trace, assumed, unconfirmedFunctions } = await simulate(script(main), {}, { assume });
  assert.deepEqual([log, unconfirmedFunctions], [["true4kept-10071.57"], []]);
  assert.deepEqual(
    [trace[0].call, trace[0].assumed, trace.at(-1).assumed],
    ["AIT_MinWnd(4, WND_A | WND_B)", true, undefined],
  );
  assert.deepEqual(assumed.slice(1, 3), [
    { function: "AIT_GetWindowText", result: true },
    { function: "AIT_Exit", result: null },
  ]);
});

for (const [assumption, message] of [
  ["AIT_MinWnd", /as FUNCTION=VALUE/],
  ["AIT_MinWind=1", /not a known function\. Did you mean "AIT_MinWnd"/],
  ["AIT_CheckResolution=yes", /"yes" for AIT_CheckResolution, whose result is of type integer/],
  ["AIT_MinWnd=text", /"i" is of type integer and would be given a string/],
  ["AIT_TaskbarClk=1", /AIT_MinWnd is not implemented/],
]) {
  test(`--assume ${assumption} is refused`, () =>
    assert.rejects(simulate(script("i = AIT_MinWnd();"), {}, { assume: [assumption] }), {
      name: "UserError",
      message,
    }));
}

test("a drive from 1: to 9: is that hard disk", async () => {
  const text = script(
    `AIT_LogMessage(InstallDrive + " " + InstallPoint + " " + AIT_FileExists("2:'\\a") + AIT_FileExists("3:'\\a"));`,
  );
  const on = (drive) => simulate(text, { files: { "E:\\a": "" } }, { set: [`InstallDrive=${drive}`] });
  assert.deepEqual([(await on("1:")).log, (await on("2:")).log], [["C: C:\\App 1-1"], ["E: E:\\App 1-1"]]);
  await assert.rejects(on("3:"), /no hard disk of that number\. Its hard disks are C: and E:/);
});
