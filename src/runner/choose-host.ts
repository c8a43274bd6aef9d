import { statSync } from "node:fs";
import path from "node:path";
import { setupMessages } from "../messages/run";
import { UserError } from "../source/user-error";
import type { Host } from "./hosts/host";
import type { Scenario } from "./hosts/simulated/scenario";
import { createSimulatedHost } from "./hosts/simulated/simulated-host";
import { createWin32Host } from "./hosts/win32/win32-host";

export interface HostRequest {
  readonly script: string;
  readonly packageDirectory?: string;
  /** Gives the folder of koffi, where AITLINT_KOFFI names none. Called only for a real run. */
  readonly provideKoffi?: () => string;
}

export interface HostChoice {
  readonly name: Host["name"];
  /** A Windows path. */
  readonly packageDirectory: string;
  create(): Host;
}

export function asWindowsPath(folder: string): string {
  const absolute = /^[A-Za-z]:[\\/]/.test(folder) ? folder : path.resolve(folder);
  return path.win32.resolve("C:\\", absolute);
}

/** Finds the faults of the request now, and leaves the costly part until the script is known to be sound. */
export function chooseHost(request: HostRequest, scenario: Scenario | undefined): HostChoice {
  const folder = request.packageDirectory ?? path.dirname(request.script);
  const packageDirectory = asWindowsPath(folder);
  if (scenario !== undefined) {
    return { name: "simulated", packageDirectory, create: () => createSimulatedHost(scenario, packageDirectory) };
  }
  if (process.platform !== "win32") throw new UserError(setupMessages.onlyOnWindows());
  if (!statSync(packageDirectory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(setupMessages.noPackageFolder({ folder }));
  }
  return {
    name: "win32",
    packageDirectory,
    create: () => createWin32Host(process.env.AITLINT_KOFFI || request.provideKoffi?.()),
  };
}
