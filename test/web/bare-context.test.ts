// The core runs wherever JavaScript does: this context has no Node, and not even a TextDecoder.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import iconv from "iconv-lite";
import { BROWSER_OPTIONS } from "../../scripts/bundle/options";
import { ROOT } from "../support/cli";

const PROGRAM = `
  import { messageOf } from "./src/lint/finding";
  import { fixBytes } from "./src/lint/fix";
  import { parseSettings } from "./src/lint/settings";

  const settings = { name: "aitlint.json", text: '{ "declarations": ["api"], "rules": { "missing-section": "off" } }' };
  const options = parseSettings(settings, (name) => ({ name, text: "AIT_Say(string text);" })).optionsFor("a.ais");
  const { bytes, findings } = fixBytes(Uint8Array.from(input), options);
  output = JSON.stringify({ bytes: [...bytes], messages: findings.map((finding) => messageOf(finding, "ja")) });
`;
const { outputFiles } = buildSync({ ...BROWSER_OPTIONS, stdin: { contents: PROGRAM, resolveDir: ROOT } });

for (const encoding of ["shift_jis", "utf-8", "utf-16le"]) {
  test(`the core checks and fixes a script in ${encoding}, with settings and declarations`, () => {
    const script = (seconds: string) =>
      iconv.encode(`MAIN {\r\nAIT_Sleep(${seconds});\r\nAIT_Say("表示します");\r\nAIT_Slep(1.0);\r\n}`, encoding);
    const context = { input: [...script("1")], output: "" };
    runInNewContext(outputFiles[0].text, context);
    const { bytes, messages } = JSON.parse(context.output);
    assert.deepEqual(bytes, [...script("1.0")]);
    assert.match(messages.join(), /「AIT_Sleep」の誤りではありませんか/);
  });
}
