import { win32 } from "node:path";
import { hostReasons } from "../../../messages/hosts";
import type { Command, Programs, StartedProgram } from "../host";
import { ERROR_FILE_NOT_FOUND, Win32Error } from "../win32-error";
import { resolveFrom } from "../windows-path";
import type { World } from "./world";

/** What a 32-bit program gets on 64-bit Windows. */
export const ENVIRONMENT = {
  SystemDrive: "C:",
  SystemRoot: "C:\\Windows",
  windir: "C:\\Windows",
  TEMP: "C:\\Temp",
  ProgramFiles: "C:\\Program Files (x86)",
  "ProgramFiles(x86)": "C:\\Program Files (x86)",
  ProgramW6432: "C:\\Program Files",
  CommonProgramFiles: "C:\\Program Files (x86)\\Common Files",
  PROCESSOR_ARCHITECTURE: "x86",
  PROCESSOR_ARCHITEW6432: "AMD64",
};

export interface SimulatedProgram extends StartedProgram {
  /** In the scenario. */
  readonly name: string;
  exit: StartedProgram["exit"];
}

export class SimulatedPrograms implements Programs {
  readonly #started: SimulatedProgram[] = [];

  constructor(private readonly world: World) {}

  start(command: Command): void {
    const { world } = this;
    // A bare name is found in any folder, as if on the PATH.
    const name = Object.keys(world.scenario.programs ?? {}).find((known) => {
      const path = resolveFrom(world.packageDirectory, known).toLowerCase();
      return [path, win32.basename(path), win32.basename(path, ".exe")].includes(command.program.toLowerCase());
    });
    if (name === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND, hostReasons.noSuchProgram());
    const program = { name, command, startedAt: world.clock.now(), exit: undefined };
    world.start(program);
    this.#started.push(program);
  }

  started(): StartedProgram[] {
    return this.#started.map(({ command, startedAt, exit }) => ({ command, startedAt, exit }));
  }

  environment(name: string): string | undefined {
    const variables = Object.entries({ ...ENVIRONMENT, ...this.world.scenario.environment });
    return variables.findLast(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
  }

  stopAll(): void {
    this.world.clock.cancelAll();
    this.world.windows = [];
  }

  detachAll(): void {
    // Nothing simulated outlives the run.
  }
}
