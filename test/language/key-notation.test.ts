import assert from "node:assert/strict";
import { test } from "node:test";
import { heldKeyChanges, KEY_NAMES, keySteps, parseKeys } from "../../src/language/key-notation";

function show(step) {
  if (step.kind === "character") return step.character;
  if (step.kind === "press") return `<${step.keys.join("+")}>`;
  if (step.kind === "modifiers") return `[${step.held.join("+")}]`;
  return `<${step.key} ${step.held ?? step.on}>`;
}

function played(text) {
  const { actions, problems } = parseKeys(text);
  assert.deepEqual(problems, []);
  return [...keySteps(actions)].map(show).join("");
}

const problemsOf = (text) =>
  parseKeys(text).problems.map(({ kind, start, end, replacement }) => [kind, text.slice(start, end), replacement]);

for (const [text, expected] of [
  ["ab{enter}", "ab<ENTER>"],
  ["%(n)x", "[ALT]n[]x"],
  ["%nx", "[ALT]n[]x"],
  ["^+{END}", "[CTRL+SHIFT]<END>[]"],
  ["^(a+(b)c)", "[CTRL]a[CTRL+SHIFT]b[CTRL]c[]"],
  ["+(a(b)c)", "[SHIFT]a(b)c[]"],
  ["{CTRL+ALT}{SHIFT_LOCK}{KANJI_OFF}", "<CTRL+ALT><SHIFT true><KANJI false>"],
  ["{REPEAT 2}a{REPEAT 3}b{END_REPEAT}{END_REPEAT}c", "abbbabbbc"],
  ["+{REPEAT 2}{TAB}{END_REPEAT}a", "[SHIFT]<TAB><TAB>[]a"],
  ["{REPEAT 2}+{END_REPEAT}", "++"],
  ["a{REPEAT 0}b{END_REPEAT}", "a"],
]) {
  test(`plays ${text}`, () => assert.equal(played(text), expected));
}

for (const text of [
  "{A1B2C3D4-0000-4000-8000-0123456789AB}",
  "{ABCDEF0123456789ABCDEF0123456789}",
  "C:\\Program Files (x86)\\~tmp",
  "C++",
  "50% more (100%)",
  "} {} {0} {two words} { {x",
  "日立 太郎𠮷{名前}",
]) {
  test(`types ${text} as it stands`, () => assert.equal(played(text), text));
}

for (const [text, ...problem] of [
  ["a{ESCAPE}", "unknown-key", "{ESCAPE}", "{ESC}"],
  ["{PgDn}", "unknown-key", "{PgDn}", "{PGDOWN}"],
  ["{Page Up}", "unknown-key", "{Page Up}", "{PGUP}"],
  ["{ENTRE}", "unknown-key", "{ENTRE}", "{ENTER}"],
  ["{Ctrl down}", "unknown-key", "{Ctrl down}", "{CTRL_LOCK}"],
  ["{ALT+F4}", "unknown-key", "{ALT+F4}", "%({F4})"],
  ["{CTRL+C}", "unknown-key", "{CTRL+C}", "^(c)"],
  ["{SHIFT+CTRL}", "unknown-key", "{SHIFT+CTRL}", "{CTRL+SHIFT}"],
  ["{F13}", "unknown-key", "{F13}", undefined],
  ["{TAB 3}", "key-count", "{TAB 3}", "{REPEAT 3}{TAB}{END_REPEAT}"],
  ["{BS 2}", "key-count", "{BS 2}", "{REPEAT 2}{BACKSPACE}{END_REPEAT}"],
  ["a{+}b", "braced-character", "{+}", undefined],
  ["{(}", "braced-character", "{(}", "("],
  ["{TAB{ENTER}", "unclosed-brace", "{TAB", "{TAB}"],
  ["{ENTER)", "unclosed-brace", "{ENTER)", "{ENTER}"],
  ["%({F4)", "unclosed-brace", "{F4", "{F4}"],
  ["x%(n", "unclosed-group", "%(", undefined],
  ["{REPEAT 2}%(n{END_REPEAT}", "unclosed-group", "%(", undefined],
  ["{REPEAT 2}{TAB}", "unclosed-repeat", "{REPEAT 2}", undefined],
  ["{TAB}{END_REPEAT}", "unopened-repeat", "{END_REPEAT}", undefined],
  ["{REPEAT}a{END_REPEAT}", "bad-repeat-count", "{REPEAT}", undefined],
  ["{REPEAT -1}a{END_REPEAT}", "bad-repeat-count", "{REPEAT -1}", undefined],
  ["{REPEAT 2147483648}a{END_REPEAT}", "bad-repeat-count", "{REPEAT 2147483648}", undefined],
  ["{REPEAT3}a{END_REPEAT}", "bad-repeat-count", "{REPEAT3}", "{REPEAT 3}"],
  ["{REPEAT 2}a{ENDREPEAT}", "unknown-key", "{ENDREPEAT}", "{END_REPEAT}"],
  ["{REPAET 2}a{END_REPEAT}", "unknown-key", "{REPAET 2}", "{REPEAT 2}"],
]) {
  test(`finds one problem in ${text}, and none after its replacement`, () => {
    assert.deepEqual(problemsOf(text), [problem]);
    if (problem[2] !== undefined) assert.deepEqual(problemsOf(text.replace(problem[1], problem[2])), []);
  });
}

test("knows the manual's 73 key names, in any letter case", () => {
  assert.equal(KEY_NAMES.length, 73);
  for (const name of KEY_NAMES) assert.equal(parseKeys(`{${name.toLowerCase()}}`).actions.length, 1, name);
});

test("copes with deep and vast repeats", () => {
  const nested = (body) => "{REPEAT 2000000000}".repeat(50_000) + body + "{END_REPEAT}".repeat(50_000);
  assert.equal(played(nested("")), "");
  assert.deepEqual(keySteps(parseKeys(nested("a")).actions).next().value, { kind: "character", character: "a" });
});

test("lists the changes to held keys", () => {
  assert.deepEqual(heldKeyChanges("{alt_lock}%(a){LWIN_LOCK}{REPEAT 9}{ALT_UNLOCK}{END_REPEAT}"), [
    { key: "ALT", held: true },
    { key: "LWIN", held: true },
    { key: "ALT", held: false },
  ]);
});
