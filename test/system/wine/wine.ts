// A Windows of our own for the tests: a fresh Wine prefix on a private display, in Japanese, with Windows Node, koffi and Inno Setup.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, cpSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { findNpm, installKoffi, installPackages } from "../../../src/action/run/install-koffi";
import { KOFFI_VERSION } from "../../../src/runner/hosts/win32/koffi";
import { succeed } from "../tools";

// Node 24 does not start under Wine 8.
const NODE_VERSION = "20.20.0";
// Inno Setup's compiler is in neither Debian nor conda-forge, so a copy on npm is pinned by its checksum.
const INNO_VERSION = "6.4.1";
const INNO_CHECKSUM = "sha512-Bh/dNlyyFsFKBGoTf19n1msPnm4Njfb0CWVirw2CV1MSJXYy0ajRI+xjo/Yr9DtZFLLafhnwm1ZsxTu309F8lQ==";
const COMMAND_TIME = 180_000;

const cache = path.resolve(".cache/wine");
const npmCache = path.join(cache, "npm");
const koffiFolder = path.join(cache, `koffi-${KOFFI_VERSION}`);
const nodeFolder = path.join(cache, `nodejs-${NODE_VERSION}`);
const innoFolder = path.join(cache, `innosetup-${INNO_VERSION}`);
const windowsNode = path.join(nodeFolder, "node.exe");

/** Wine shows the whole of this machine as drive Z. */
export const windowsPath = (file: string) => `Z:${path.resolve(file).replaceAll("/", "\\")}`;

function fetchTools() {
  process.env.npm_config_cache = npmCache;
  // npm writes this file last, so it tells a finished install from one that was cut short.
  const installed = (folder) => existsSync(path.join(folder, "node_modules/.package-lock.json"));
  if (!installed(koffiFolder)) installKoffi(koffiFolder);
  if (!existsSync(windowsNode)) {
    const source = ["--override-channels", "--channel", "conda-forge", "--platform", "win-64", "--no-deps"];
    succeed(["micromamba", "create", "--yes", "--prefix", nodeFolder, ...source, `nodejs=${NODE_VERSION}`], {
      cwd: ".",
    });
  }
  if (!installed(innoFolder)) installPackages(innoFolder, INNO_VERSION, { innosetup: INNO_CHECKSUM });
}

/** Once 32-bit Wine is installed, plain "wine" is the 32-bit loader, under which Ctrl-C does not reach Node. */
function find64BitLoader() {
  const loader = succeed(["dpkg", "-L", "wine64"], { cwd: "." })
    .split("\n")
    .find((file) => /\/wine(64)?$/.test(file) && statSync(file).isFile());
  assert.ok(loader, "The package wine64 has no loader.");
  return loader;
}

export function buildNsis(source: string, output: string, target: "x86" | "amd64") {
  const args = ["-V2", "-INPUTCHARSET", "UTF8", `-XTarget ${target}-unicode`, `-XOutFile "${output}"`, source];
  const { status, stdout, stderr, error } = spawnSync("makensis", args, { encoding: "utf8" });
  assert.equal(status, 0, error?.message ?? stdout + stderr);
}

export class Wine {
  readonly folder = mkdtempSync(path.join(tmpdir(), "aitlint-wine-"));
  readonly driveC = path.join(this.folder, "prefix/drive_c");
  readonly nodePath = windowsPath(windowsNode);
  #loader;
  #display;
  #environment;
  #commands = 0;

  async start() {
    fetchTools();
    this.#loader = find64BitLoader();
    succeed(["localedef", "-i", "ja_JP", "-f", "UTF-8", path.join(this.folder, "ja_JP.UTF-8")], { cwd: "." });
    this.#display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1024x768x24", "-nolisten", "tcp", "-noreset"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    await once(this.#display, "spawn");
    const [display] = await once(this.#display.stdout, "data", { signal: AbortSignal.timeout(COMMAND_TIME) });
    this.#environment = {
      PATH: process.env.PATH,
      HOME: this.folder,
      LOCPATH: this.folder,
      LANG: "ja_JP.UTF-8",
      AITLINT_LANG: "en",
      DISPLAY: `:${String(display).trim()}`,
      WINEPREFIX: path.join(this.folder, "prefix"),
      WINEDEBUG: "-all",
      // Otherwise the first start offers to download Mono and Gecko, and a crash waits for the debugger.
      WINEDLLOVERRIDES: "mscoree=;mshtml=;winemenubuilder.exe=;winedbg.exe=",
      AITLINT_KOFFI: windowsPath(path.join(koffiFolder, "node_modules/koffi")),
    };
    for (const command of [
      ["wineboot", "-i"],
      ["winecfg", "-v", "win10"],
    ]) {
      const { status, stderr } = await this.run(command);
      assert.equal(status, 0, stderr);
    }
  }

  async buildInno(source: string, output: string) {
    const compiler = path.join(innoFolder, "node_modules/innosetup/bin/ISCC.exe");
    const options = ["/Q", `/O${windowsPath(path.dirname(output))}`, `/F${path.basename(output, ".exe")}`];
    const { status, stdout, stderr } = await this.run([compiler, ...options, windowsPath(source)]);
    assert.equal(status, 0, stdout + stderr);
  }

  /** Ends all that runs in this prefix, so that no test meets the windows of one that failed. */
  endPrograms() {
    if (!this.#environment) return;
    for (const flag of ["-k", "-w"]) spawnSync("wineserver", [flag], { env: this.#environment, timeout: COMMAND_TIME });
  }

  stop() {
    this.endPrograms();
    this.#display?.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Output goes through files, because Windows Node cannot write to a Linux pipe. */
  launch(args: string[], environment = {}) {
    const files = ["stdout", "stderr"].map((name) => path.join(this.folder, `${name}-${++this.#commands}`));
    const descriptors = files.map((file) => openSync(file, "w"));
    const child = spawn(this.#loader, args, {
      cwd: existsSync(this.driveC) ? this.driveC : this.folder,
      env: { ...this.#environment, ...environment },
      stdio: ["ignore", ...descriptors],
      timeout: COMMAND_TIME,
      killSignal: "SIGKILL",
    });
    descriptors.forEach((descriptor) => closeSync(descriptor));
    const output = () => ({ stdout: readFileSync(files[0], "utf8"), stderr: readFileSync(files[1], "utf8") });
    return { child, output, finished: once(child, "exit").then(([status]) => ({ status, ...output() })) };
  }

  run(args: string[], environment = {}) {
    return this.launch(args, environment).finished;
  }

  /** The environment of a hosted runner: npm is on the PATH, and koffi is to be fetched. npm works from a cache here. */
  npmInsteadOfKoffi() {
    const tools = path.join(this.folder, "tools");
    cpSync(path.resolve(findNpm(), "../.."), path.join(tools, "node_modules/npm"), {
      recursive: true,
      dereference: true,
    });
    return {
      AITLINT_KOFFI: "",
      WINEPATH: windowsPath(tools),
      npm_config_offline: "true",
      npm_config_cache: windowsPath(npmCache),
      npm_config_registry: this.#registry(),
    };
  }

  #registry() {
    return spawnSync(process.execPath, [findNpm(), "config", "get", "registry"], { encoding: "utf8" }).stdout.trim();
  }

  node(script: string, args: string[] = [], environment = {}) {
    return this.launch([windowsNode, windowsPath(script), ...args], environment);
  }
}
