// Finds the scenarios that are tests, and loads each script once.
import path from "node:path";
import { isCheckable } from "../../lint/file-names";
import { withSlashes } from "../../lint/patterns";
import { testSetup } from "../../messages/testing";
import type { Encoding } from "../../source/encoding";
import { UserError } from "../../source/user-error";
import { discover } from "../../workspace/discovery";
import { shownPath, spelledAsOnDisk } from "../../workspace/file-system";
import { SettingsResolver } from "../../workspace/settings";
import { scenarioIn } from "../hosts/simulated/parse-scenario";
import type { Scenario } from "../hosts/simulated/scenario";
import { loadScript, type LoadedScript } from "../load-script";
import { readInput, readScenarioFile } from "../run-files";

export interface FileRequest {
  /** Scenarios, folders and globs. */
  readonly paths: readonly string[];
  readonly config?: string;
  readonly encoding?: Encoding;
  /** Each is `FUNCTION=VALUE`. */
  readonly assume?: readonly string[];
}

export const isTestName = (file: string): boolean => file.toLowerCase().endsWith(".scenario.json");

/** Names are relative to the current folder, with "/". */
export class TestFiles {
  readonly names: readonly string[];
  readonly #cwd = process.cwd();
  readonly #settings: SettingsResolver;
  readonly #scripts = new Map<string, LoadedScript>();

  constructor(private readonly request: FileRequest) {
    const { paths, config, encoding } = request;
    this.#settings = new SettingsResolver({ cwd: this.#cwd, config, encoding });
    const { files, failures } = discover(paths, this.#cwd, this.#settings, isTestName);
    if (failures[0] !== undefined) throw new UserError(failures[0]);
    this.names = files.map((file) => shownPath(this.#cwd, file));
  }

  /** Gives nothing for a scenario that a search found and that is only for --simulate. Throws `UserError`. */
  load(name: string): { scenario: Scenario; script: LoadedScript } | undefined {
    if (isCheckable(name)) throw new UserError(testSetup.isScript({ path: name }));
    const root = readScenarioFile(name);
    const scenario = scenarioIn(root);
    if (scenario.script === undefined) {
      const isNamed = this.request.paths.some((given) => path.relative(given, name) === "");
      return (scenario.expect ?? scenario.set ?? isNamed) ? root.refuse(testSetup.noScript()) : undefined;
    }
    const file = spelledAsOnDisk(path.resolve(path.dirname(name), withSlashes(scenario.script)));
    const shown = shownPath(this.#cwd, file);
    let script = this.#scripts.get(shown);
    if (script === undefined) {
      const bytes = root.get("script").at("value", () => readInput(shown, "script"));
      script = loadScript(shown, bytes, this.#settings.optionsFor(file), this.request.assume);
      this.#scripts.set(shown, script);
    }
    return { scenario, script };
  }
}
