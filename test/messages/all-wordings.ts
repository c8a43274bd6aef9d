import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { BUILT_IN_FUNCTIONS } from "../../src/language/built-ins";
import type { Wording } from "../../src/messages/message";
import { RULES } from "../../src/rules";
import { ROOT } from "../support/cli";

const FOLDER = path.join(ROOT, "src/messages");

/** Every text with an English form that can be reached from a value, by the way to it. */
function* wordingsIn(value, id: string): Generator<[string, Wording]> {
  if (Object(value) !== value) return;
  if (typeof value.en === "string") yield [id, value];
  else if (Array.isArray(value.en))
    for (const [index, en] of value.en.entries()) yield [`${id}.${index}`, { en, ja: value.ja?.[index] }];
  else for (const [key, inner] of Object.entries(value)) yield* wordingsIn(inner, `${id}.${key}`);
}

/** ESLint keeps `defineMessages` in src/messages, and English sentences out of all other places. */
export function allWordings(): Map<string, Wording> {
  const load = createRequire(__filename);
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  return new Map([
    ...files.flatMap((file) => [...wordingsIn(load(path.join(FOLDER, file)), file.replace(/\.ts$/, ""))]),
    ...BUILT_IN_FUNCTIONS.flatMap((api) => [...wordingsIn(api.summary, api.name)]),
    ...RULES.flatMap(({ name, summary, explanation, messages }) => [
      ...wordingsIn({ summary, explanation, messages }, name),
    ]),
  ]);
}
