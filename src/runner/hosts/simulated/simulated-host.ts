import type { Host } from "../host";
import { SimulatedDesktop } from "./desktop";
import { SimulatedInput } from "./input";
import { SimulatedPrograms } from "./programs";
import type { Scenario } from "./scenario";
import { World } from "./world";

/** `packageDirectory` is a Windows path. The scenario's relative paths start there. */
export function createSimulatedHost(scenario: Scenario, packageDirectory: string): Host {
  return bootHost(new World(scenario, packageDirectory));
}

export function bootHost(world: World): Host {
  world.boot();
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
