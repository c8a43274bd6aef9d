import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../support/cli";
import { succeed } from "./tools";

/** The path of a program from conda-forge, which micromamba installs in .cache/ on first use. */
export function condaProgram(name: string, version: string): string {
  const folder = path.join(ROOT, ".cache", `${name}-${version}`);
  const stamp = path.join(folder, "installed");
  if (!existsSync(stamp)) {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    succeed(["micromamba", "create", "--yes", "--prefix", folder, ...channel, `${name}=${version}`], { cwd: ROOT });
    writeFileSync(stamp, "");
  }
  return path.join(folder, "bin", name);
}
