import { win32 } from "node:path";
import type { Host, Programs } from "../host";
import { ERROR_FILE_NOT_FOUND, Win32Error } from "../win32-error";
import { resolveFrom } from "../windows-path";
import { SimulatedDesktop } from "./desktop";
import { SimulatedInput } from "./input";
import type { Scenario } from "./scenario";
import { World } from "./world";

const ENVIRONMENT = { SystemDrive: "C:", SystemRoot: "C:\\Windows", windir: "C:\\Windows", TEMP: "C:\\Temp" };

function simulatedPrograms(world: World): Programs {
  const { programs = {}, environment } = world.scenario;
  const variables = Object.entries({ ...ENVIRONMENT, ...environment });
  return {
    start({ program }) {
      // A bare name is found in any folder, as if on the PATH.
      const known = Object.entries(programs).find(([name]) => {
        const path = resolveFrom(world.packageDirectory, name).toLowerCase();
        return [path, win32.basename(path), win32.basename(path, ".exe")].includes(program.toLowerCase());
      });
      if (known === undefined) throw new Win32Error(ERROR_FILE_NOT_FOUND, "the scenario has no such program");
      world.react(known[1]);
    },
    environment: (name) => variables.findLast(([other]) => other.toLowerCase() === name.toLowerCase())?.[1],
    stopAll() {
      world.clock.cancelAll();
      world.windows = [];
    },
    detachAll: () => undefined,
  };
}

/** `packageDirectory` is a Windows path. The scenario's relative paths start there. */
export function createSimulatedHost(scenario: Scenario, packageDirectory: string): Host {
  const world = new World(scenario, packageDirectory);
  const folders = [packageDirectory, ENVIRONMENT.windir, ENVIRONMENT.TEMP].map((folder) => [folder, null] as const);
  const programs = Object.keys(scenario.programs ?? {}).map((program) => [program, ""] as const);
  world.install({ files: Object.fromEntries<string | null>([...folders, ...programs]) });
  world.install(scenario);
  world.react(scenario.onStart);
  return {
    name: "simulated",
    clock: world.clock,
    desktop: new SimulatedDesktop(world),
    input: new SimulatedInput(world),
    files: world.files,
    registry: world.registry,
    programs: simulatedPrograms(world),
  };
}
