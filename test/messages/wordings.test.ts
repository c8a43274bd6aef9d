import assert from "node:assert/strict";
import { test } from "node:test";
import { decode, encode } from "../../src/source/encoding";
import { allWordings } from "./all-wordings";

const wordings = [...allWordings()];
const idsWhere = (isWrong) => wordings.filter(([, wording]) => isWrong(wording)).map(([id, { ja }]) => `${id}: ${ja}`);

const slotsOf = (text: string) => [...new Set([...text.matchAll(/\{\{(\w+)/g)].map(([, name]) => name))].sort();
/** Without what is never translated: slots, code, quotes of scripts and commands, options, and names in capitals. */
const proseOf = (text: string) =>
  text.replace(/```[^]*?```|\{\{.*?\}\}|`[^`]*`|"[^"]*"|「[^」]*」|aitlint( [-\w]+)*|--[-\w]+|\S*[A-Z]{2}\S*/g, "§");

test("the messages of every area and every rule are found", () => {
  const ids = wordings.map(([id]) => id);
  for (const id of [
    "common.commonMessages.didYouMean.wording",
    "unsafe-bool.summary",
    "missing-token.messages.expected-value.1",
  ])
    assert.ok(ids.includes(id), id);
});

test("every message has the same slots in both languages", () => {
  assert.deepEqual(
    idsWhere(({ en, ja }) => typeof ja !== "string" || slotsOf(en).join() !== slotsOf(ja).join()),
    [],
  );
});

test("every message with English words has Japanese ones", () => {
  const japanese = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u;
  assert.deepEqual(
    idsWhere(({ en, ja }) => /[a-z]{2} [a-z]{2}/.test(proseOf(en)) && !japanese.test(ja)),
    [],
  );
});

test("no Japanese message holds an English sentence", () => {
  assert.deepEqual(
    idsWhere(({ ja }) => /\b[a-z]+ [a-z]+ [a-z]+\b/.test(proseOf(ja))),
    [],
  );
});

test("every Japanese message can be shown in a console with code page 932", () => {
  assert.deepEqual(
    idsWhere(({ ja }) => decode(encode(ja, "shift_jis"), "shift_jis").text !== ja),
    [],
  );
});

test("the English is plain", () => {
  assert.deepEqual(
    idsWhere(({ en }) => /\b(mend(s|ed|ing)?|misspelt|spelt|learnt|whilst)\b/i.test(en)),
    [],
  );
});
