import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { devDependencies, scripts, version } from "../../package.json";
import { encode } from "../../src/source/encoding";
import { entryHtml, LAMPS_OFF } from "../manual/pages";
import { ROOT } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { scratch, writeFiles } from "../support/scratch";
import { SOUND, WITH_ERROR } from "../support/scripts";
import { attempt, copyWorkingTree, installedTools, releasedRepository, sharedFolder, succeed } from "./tools";

const repository = releasedRepository();
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];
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
  "good.scenario.json": '{ "script": "good.ais", "windows": {} }',
  "empty.json": '{ "windows": {} }',
  "page.htm": entryHtml(LAMPS_OFF),
  "eslint.config.mjs": fencedBlocks("docs/eslint.md").find(({ language }) => language === "js")!.code,
  "node.d.ts": 'declare module "node:fs" { export function readFileSync(file: string): Uint8Array; }',
  "library.mts": USES_LIBRARY,
  "library.cts": USES_LIBRARY,
  "plugin.mts": USES_PLUGIN,
};

const NPMS = [
  { release: "11.19.1", eslint: "9.15.0" },
  { release: "12.2.3", eslint: devDependencies.eslint },
].map(({ release, eslint }) => {
  const tools = installedTools(`npm-${release}`, [`npm@${release}`]);
  return { release, eslint, npm: [process.execPath, path.join(tools, "node_modules/npm/bin/npm-cli.js")] };
});

const PAGE = fencedBlocks("docs/install.md");
const NPMRC = PAGE.find(({ language }) => language === "ini")!.code;
const TARBALL = `aitlint-${version}.tgz`;
const GIT_URL = `git+${pathToFileURL(repository).href}`;
/** The arguments of each npm command on the page. */
const ROUTES = PAGE.filter(({ language }) => language === "sh").map(({ code }) => code.trim().split(" ").slice(1));
const fromHere = (args: string[]) => args.map((arg) => arg.replace("github:OWNER/aitlint", GIT_URL));

async function serverAnswers(aitlint: string, cwd: string) {
  const server = spawn(aitlint, ["lsp"], { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const params = { processId: null, rootUri: null, capabilities: {} };
  const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let answer = "";
  server.stdout.on("data", (chunk) => (answer += chunk).includes("capabilities") && server.stdin.end());
  await once(server, "close");
  return answer;
}

/** Each of them loads some file of the package that the others do not. */
async function assertCommandsRun(aitlint: string, cwd: string) {
  const formats = ["text", "concise", "json", "sarif", "github", "junit", "gitlab"];
  const runs: [args: string[], status: number, says: RegExp][] = [
    [["--version"], 0, new RegExp(`^${version}\n$`)],
    [["good.ais"], 0, /no problems/],
    ...formats.map((format): (typeof runs)[0] => [["--format", format, "bad.ais"], 1, /undeclared-identifier/]),
    [["rules"], 0, /unsafe-bool/],
    [["explain", "keys", "--lang", "ja"], 0, /キー/],
    [["api", "import", "page.htm"], 0, /void AIT_LampsOff\(\);/],
    [["run", "good.ais", "--simulate", "empty.json"], 0, /Succeeded/],
    [["inspect"], 2, /Windows|koffi/],
    [["test", "good.scenario.json", "--format", "junit"], 0, /<testcase/],
  ];
  assert.match(await serverAnswers(aitlint, cwd), /hoverProvider/);
  for (const [args, status, says] of runs) {
    const result = attempt([aitlint, ...args], { cwd });
    assert.ok(result.status === status && says.test(result.output), `${args.join(" ")}: ${result.output}`);
  }
  const listed = succeed([aitlint, "--help"], { cwd }).matchAll(/^ *(?:Usage: )? *aitlint ([a-z]+)/gm);
  const tried = ["lsp", ...runs.map(([[command]]) => command)];
  assert.deepEqual(
    [...listed].map(([, command]) => command).filter((command) => !tried.includes(command)),
    [],
  );
}

test("the page has four routes, and npm 12 refuses git without the setting that it gives", (t) => {
  assert.equal(ROUTES.length, 4);
  const cwd = scratch(t, { "package.json": "{}" });
  assert.match(attempt([...NPMS[1].npm, "install", ...QUIET, `${GIT_URL}#v0.1.0`], { cwd }).output, /EALLOWGIT/);
});

for (const { release, npm, eslint } of NPMS) {
  const packed = sharedFolder();
  succeed([...npm, "pack", "--pack-destination", packed], { cwd: repository });

  for (const route of ROUTES) {
    test(`npm ${release} ${route.join(" ")}`, async (t) => {
      const cwd = scratch(t, { ...PROJECT, [TARBALL]: readFileSync(path.join(packed, TARBALL)) });
      const fromGit = route.some((arg) => arg.startsWith("github:"));
      if (route.includes("--global")) {
        succeed([...npm, ...fromHere(route), ...QUIET, "--prefix", path.join(cwd, "global")], { cwd });
        assert.match(
          attempt([path.join(cwd, "global/bin/aitlint"), "bad.ais"], { cwd }).stdout,
          /undeclared-identifier/,
        );
        return;
      }
      const bin = (program: string) => path.join(cwd, "node_modules/.bin", program);
      if (fromGit) writeFiles(cwd, { ".npmrc": NPMRC });
      succeed([...npm, ...fromHere(route), ...QUIET], { cwd });
      rmSync(path.join(cwd, "node_modules"), { recursive: true });
      succeed([...npm, "ci", ...QUIET], { cwd });

      await t.test("after npm ci it is there with no other package, and no source or test", () => {
        assert.deepEqual(
          readdirSync(path.join(cwd, "node_modules")).filter((entry) => !entry.startsWith(".")),
          ["aitlint"],
        );
        const held = (folder: string) => readdirSync(path.join(cwd, "node_modules/aitlint", folder));
        assert.deepEqual(
          held(".")
            .filter((entry) => !entry.startsWith("README"))
            .sort(),
          ["LICENSE", "dist", "package.json", "schemas"],
        );
        assert.deepEqual(held("dist").sort(), readdirSync(path.join(ROOT, "dist")).sort());
      });

      // Both npms unpack the same files, so each of them tries one route in depth.
      if (fromGit !== release.startsWith("12.")) return;

      await t.test("every command runs", () => assertCommandsRun(bin("aitlint"), cwd));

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
        succeed([...npm, "install", ...QUIET, `eslint@${eslint}`], { cwd });
        succeed([...TSC, "--noEmit", "--skipLibCheck", "plugin.mts"], { cwd });
        const { status, stdout } = attempt([bin("eslint"), "--format", "json", "good.ais", "bad.ais"], { cwd });
        const found = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
        assert.deepEqual({ status, found }, { status: 1, found: ["ait/undeclared-identifier"] });
      });
    });
  }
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
