import type { Host } from "../host";
import { SimulatedDesktop } from "./desktop";
import { SimulatedInput } from "./input";
import { ENVIRONMENT, SimulatedPrograms } from "./programs";
import type { Scenario } from "./scenario";
import { World } from "./world";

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
    programs: new SimulatedPrograms(world),
    windowsVersion: () => ({ major: 10, minor: 0 }),
  };
}
