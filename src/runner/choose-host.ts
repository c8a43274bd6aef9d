import { statSync } from "node:fs";
import path from "node:path";
import { setupMessages } from "../messages/run";
import { decode } from "../source/encoding";
import { UserError } from "../source/user-error";
import type { Host } from "./hosts/host";
import { parseScenario } from "./hosts/simulated/parse-scenario";
import { createSimulatedHost } from "./hosts/simulated/simulated-host";
import { createWin32Host } from "./hosts/win32/win32-host";
import { readInput } from "./run-files";

export interface HostRequest {
  readonly script: string;
  readonly packageDirectory?: string;
  readonly scenario?: string;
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
export function chooseHost(request: HostRequest): HostChoice {
  const folder = request.packageDirectory ?? path.dirname(request.script);
  const packageDirectory = asWindowsPath(folder);
  if (request.scenario !== undefined) {
    const scenario = parseScenario(decode(readInput(request.scenario, "scenario")).text, request.scenario);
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
