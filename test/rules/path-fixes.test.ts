import assert from "node:assert/strict";
import { test } from "node:test";
import { fixBytes } from "../../src/lint/fix";
import { script, simulate } from "../runner/scripts";
import { fragmentOptions, inMain } from "../support/findings";
import { random, seeds, type Random } from "../support/random";

const raw = String.raw;

/** The string after `--fix`, where it stands in the place of STRING. */
function fixedIn(statement: string, literal: string) {
  const [before, after] = inMain(statement).split("STRING");
  const fixed = Buffer.from(fixBytes(Buffer.from(before + literal + after), fragmentOptions()).bytes).toString();
  return fixed.slice(before.length, -after.length);
}

test("--fix keeps both backslashes of a network path inside a command line", () => {
  for (const [written, fixed] of [
    [raw`"msiexec /i \\srv\pkg\app.msi /qn"`, raw`"msiexec /i '\'\srv'\pkg'\app.msi /qn"`],
    [raw`"xcopy C:\Apps \\srv\tools"`, raw`"xcopy C:'\Apps '\'\srv'\tools"`],
    [raw`"setup.exe -f1\\srv\a.iss /D:\\srv\new"`, raw`"setup.exe -f1'\'\srv'\a.iss /D:'\'\srv'\new"`],
    [raw`"msiexec /i \\\\srv\\pkg\\app.msi"`, raw`"msiexec /i '\'\srv'\pkg'\app.msi"`],
  ])
    assert.equal(fixedIn("AIT_Exec(STRING, SW_HIDE);", written), fixed);
});

function meantText({ pick, below }: Random) {
  const names = ["pkg", "temp", "new", "Apps", "Program Files", "run", "表", "x-64", "v1.2", "a (x86)"];
  const path = () =>
    [pick(["C:", "d:", "\\\\srv", "\\\\nas", "\\\\10.0.0.1", "%TEMP%", ".."])]
      .concat(Array.from({ length: below(3) + 1 }, () => pick(names)))
      .join("\\");
  const leads = [" ", " /i ", " DIR=", " /log:", " -f1", " /s", ' "', ";", " 元：", "{TAB}", " >"];
  return pick([path, () => "setup.exe"])() + Array.from({ length: below(3) }, () => pick(leads) + path()).join("");
}

test("a fix to a string keeps what its author meant, judged by the value that the interpreter gives it", async () => {
  const places = ["AIT_Exec(STRING, SW_HIDE);", "s = STRING;", "AIT_DirCreate(STRING);", "AIT_PlayKey(STRING);"];
  const changed = seeds(400).flatMap((seed) => {
    const choices = random(seed);
    const meant = meantText(choices);
    const spell = choices.pick([() => "\\", () => "\\\\", () => choices.pick(["\\", "'\\"])]);
    const written = `"${meant.replaceAll('"', `'"`).replaceAll("\\", spell)}"`;
    const fixed = fixedIn(choices.pick(places), written);
    return fixed === written ? [] : { meant, written, fixed };
  });
  assert.ok(changed.length > 100, `only ${changed.length} were fixed`);
  const { log } = await simulate(script(changed.map(({ fixed }) => `AIT_LogMessage(${fixed});`).join("\n")));
  assert.deepEqual(
    changed.map((fix, index) => ({ ...fix, value: log[index] })).filter(({ meant, value }) => meant !== value),
    [],
  );
});
