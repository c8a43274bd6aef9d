import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setupMessages } from "../../messages/run";
import { pathBelow } from "../../workspace/file-system";
import { KOFFI_VERSION } from "../../runner/hosts/win32/koffi";
import { UserError } from "../../source/user-error";

/** The checksums of version KOFFI_VERSION. */
const PACKAGES = {
  koffi: "sha512-31Vr+LM+w1dEsNcOJtJWvYyUTjVc/SWOxNDZJxfhsBC6qZ5YVn98n5x1oBbDq5skxCbWD4SByJpNmq63fvg9Aw==",
  "@koromix/koffi-win32-x64":
    "sha512-/SpehfYrO9DtkoB0ZOgGyco4GH4zwhEyFqgCm0x8lbzXnrKiwnHXWmPpfuXhFYohFvoSO5jlLQz/hc1fJ5G0AQ==",
};
/** From the folder of the node program: on Windows, on Unix, and in Debian's packages. */
const NPM_LAYOUTS = ["node_modules", "../lib/node_modules", "../share/nodejs"];
const INSTALL_TIME = 180_000;

/** npm's own script, so that no shell is needed and nothing in the workspace can be picked up. */
export function findNpm(): string {
  const folders = [path.dirname(process.execPath), ...(process.env.PATH ?? "").split(path.delimiter)];
  const workspace = process.env.GITHUB_WORKSPACE;
  const npm = folders
    .filter((folder) => path.isAbsolute(folder))
    .flatMap((folder) => NPM_LAYOUTS.map((modules) => path.join(folder, modules, "npm/bin/npm-cli.js")))
    .find((file) => existsSync(file) && (!workspace || pathBelow(workspace, file) === undefined));
  if (npm === undefined) throw new UserError(setupMessages.noNpm());
  return npm;
}

/** Installs exactly these files in `folder`, and runs none of their scripts. */
export function installPackages(folder: string, version: string, checksums: Readonly<Record<string, string>>): void {
  const entries = Object.entries(checksums);
  const manifest = { private: true, dependencies: Object.fromEntries(entries.map(([name]) => [name, version])) };
  const locked = Object.fromEntries(
    entries.map(([name, integrity]) => [`node_modules/${name}`, { version, integrity }]),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest));
  writeFileSync(
    path.join(folder, "package-lock.json"),
    JSON.stringify({ lockfileVersion: 3, packages: { "": manifest, ...locked } }),
  );
  const args = [
    findNpm(),
    "ci",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
    "--no-update-notifier",
    "--prefer-offline",
  ];
  const { status, stderr, error } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    timeout: INSTALL_TIME,
  });
  if (status !== 0)
    throw new UserError(
      setupMessages.npmFailed({ packages: Object.keys(checksums), output: error?.message ?? stderr.trim() }),
    );
}

/** Gives the folder of the koffi package. */
export function installKoffi(folder: string): string {
  installPackages(folder, KOFFI_VERSION, PACKAGES);
  return path.join(folder, "node_modules", "koffi");
}
