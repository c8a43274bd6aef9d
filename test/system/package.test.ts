import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { devDependencies, scripts, version } from "../../package.json";
import { encode } from "../../src/source/encoding";
import { entryHtml, LAMPS_OFF } from "../manual/pages";
import { ROOT } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { scratch } from "../support/scratch";
import { SOUND, WITH_ERROR } from "../support/scripts";
import { attempt, copyWorkingTree, releasedRepository, succeed } from "./tools";

const repository = releasedRepository();
const INSTALL = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"];
const TSC = [process.execPath, path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16"];

const USES_LIBRARY = `
import { readFileSync } from "node:fs";
import { fix, lint, lintFiles, rules, type Finding } from "aitlint";
const findings: Finding[] = lint(readFileSync("bad.ais"), { rules: { "unsafe-bool": "off" } });
const text: string = fix("MAIN { AIT_Sleep(2); }").output;
// @ts-expect-error -- the types are real, and not "any"
export const wrong = () => lint(text, { rules: { "unsafe-bool": "loud" } });
console.log(findings[0].rule, text, lintFiles(["."]).files.length, rules.length > 48);
`;
const USES_PLUGIN = `
import type { ESLint, Linter } from "eslint";
import ait from "aitlint/eslint";
export const plugin: ESLint.Plugin = ait;
export const config: Linter.Config[] = [ait.configs.recommended, { plugins: { ait } }];
// @ts-expect-error -- there is one configuration
ait.configs.all;
`;
const PROJECT = {
  "package.json": '{ "private": true }',
  "good.ais": SOUND,
  "bad.ais": encode(`// 日本語の説明\n${WITH_ERROR}`, "shift_jis"),
  "aitlint.json": '{ "exclude": ["old/**"] }',
  "page.htm": entryHtml(LAMPS_OFF),
  "eslint.config.mjs": fencedBlocks("docs/eslint.md").find(({ language }) => language === "js")!.code,
  "node.d.ts": 'declare module "node:fs" { export function readFileSync(file: string): Uint8Array; }',
  "library.mts": USES_LIBRARY,
  "library.cts": USES_LIBRARY,
  "plugin.mts": USES_PLUGIN,
};

const ROUTES = [
  {
    name: "npm pack, with the newest ESLint",
    eslint: devDependencies.eslint,
    source: (cwd: string) => `./${succeed(["npm", "pack", "--pack-destination", cwd], { cwd: repository }).trim()}`,
  },
  { name: "a git URL, with the oldest ESLint", eslint: "9.15.0", source: () => `git+file://${repository}#v0.1.0` },
];

for (const { name, eslint, source } of ROUTES) {
  test(`installed from ${name}`, async (t) => {
    const cwd = scratch(t, PROJECT);
    const bin = (program: string) => path.join(cwd, "node_modules/.bin", program);
    succeed([...INSTALL, source(cwd)], { cwd });

    await t.test("it brings no other package, and no source or test", () => {
      assert.deepEqual(
        readdirSync(path.join(cwd, "node_modules")).filter((entry) => !entry.startsWith(".")),
        ["aitlint"],
      );
      const held = readdirSync(path.join(cwd, "node_modules/aitlint")).filter((entry) => entry !== "README.md");
      assert.deepEqual(held.sort(), ["LICENSE", "dist", "package.json", "schemas"]);
    });

    await t.test("the command works", () => {
      assert.equal(succeed([bin("aitlint"), "--version"], { cwd }).trim(), version);
      succeed([bin("aitlint"), "good.ais"], { cwd });
      const { status, stdout } = attempt([bin("aitlint"), "--format", "sarif"], { cwd });
      assert.deepEqual([status, JSON.parse(stdout).runs[0].results[0].ruleId], [1, "undeclared-identifier"]);
      assert.match(succeed([bin("aitlint"), "api", "import", "page.htm"], { cwd }), /void AIT_LampsOff\(\);/);
      assert.match(succeed([bin("aitlint"), "run", "--help"], { cwd }), /--simulate/);
    });

    await t.test("the library compiles and runs, by import and by require, without ESLint", () => {
      succeed([...TSC, "node.d.ts", "library.mts", "library.cts"], { cwd });
      for (const file of ["library.mjs", "library.cjs"])
        assert.equal(
          succeed([process.execPath, file], { cwd, env: { FORCE_COLOR: "0" } }),
          "undeclared-identifier MAIN { AIT_Sleep(2.0); } 2 true\n",
        );
      const inner = attempt([process.execPath, "--eval", 'require("aitlint/dist/cli.js")'], { cwd });
      assert.match(inner.output, /ERR_PACKAGE_PATH_NOT_EXPORTED/);
    });

    await t.test("the plugin compiles and runs", () => {
      succeed([...INSTALL, `eslint@${eslint}`], { cwd });
      succeed([...TSC, "--noEmit", "--skipLibCheck", "plugin.mts"], { cwd });
      const { status, stdout } = attempt([bin("eslint"), "--format", "json", "good.ais", "bad.ais"], { cwd });
      const found = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
      assert.deepEqual({ status, found }, { status: 1, found: ["ait/undeclared-identifier"] });
    });
  });
}

test("no script makes npm build a git dependency", () => {
  const triggers = ["build", "prepare", "prepack", "preinstall", "install", "postinstall"];
  assert.deepEqual(
    Object.keys(scripts).filter((name) => triggers.includes(name)),
    [],
  );
});

test("a bundle made in another folder has the same bytes", (t) => {
  const cwd = path.join(scratch(t), "別の 場所");
  copyWorkingTree(cwd);
  rmSync(path.join(cwd, "dist"), { recursive: true });
  symlinkSync(path.join(ROOT, "node_modules"), path.join(cwd, "node_modules"), "junction");
  succeed(["npm", "run", "bundle"], { cwd });
  const filesOf = (root: string) =>
    readdirSync(path.join(root, "dist"), { recursive: true, encoding: "utf8" })
      .filter((name) => path.extname(name))
      .sort();
  assert.deepEqual(filesOf(cwd), filesOf(ROOT));
  for (const name of filesOf(ROOT)) {
    const [here, there] = [ROOT, cwd].map((root) => readFileSync(path.join(root, "dist", name)));
    assert.ok(here.equals(there), `dist/${name} differs. If the source has changed, run "npm run bundle".`);
  }
});
