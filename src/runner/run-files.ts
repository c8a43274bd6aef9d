import { accessSync, constants, mkdirSync, mkdtempSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { fileReasons } from "../messages/files";
import { setupMessages } from "../messages/run";
import { decode } from "../source/encoding";
import { JsonField } from "../source/json-field";
import { UserError } from "../source/user-error";
import { fileReason, isFileError, writing } from "../workspace/file-errors";
import { readRegularFile } from "../workspace/file-system";
import { isUsersFile } from "../workspace/user-files";
import { isDiscarded, writeOutput } from "../workspace/write-file";
import { scenarioIn } from "./hosts/simulated/parse-scenario";
import type { Scenario } from "./hosts/simulated/scenario";
import { encodePng } from "./report/png";
import type { Scene } from "./run";

export function readInput(file: string, role: "script" | "scenario"): Uint8Array {
  try {
    const bytes = readRegularFile(file);
    if (bytes === undefined)
      throw new UserError(fileReasons.tooLarge({ mebibytes: CHECKER_LIMITS.fileBytes / 2 ** 20 }));
    return bytes;
  } catch (error) {
    const failure = role === "script" ? setupMessages.cannotReadScript : setupMessages.cannotReadScenario;
    throw isFileError(error) ? new UserError(failure({ path: file, reason: fileReason(error) })) : error;
  }
}

export function readScenarioFile(file: string): JsonField {
  return JsonField.parse(decode(readInput(file, "scenario")).text, file);
}

export function readScenario(file: string | undefined): Scenario | undefined {
  return file === undefined ? undefined : scenarioIn(readScenarioFile(file));
}

function prepareOutput(file: string, taken: readonly string[]): void {
  writing(file, () => {
    if (taken.some((other) => path.relative(other, file) === "")) throw new UserError(setupMessages.fileInUse());
    if (file === "-") throw new UserError(setupMessages.notStdout());
    if (isUsersFile(file)) throw new UserError(fileReasons.usersFile());
    const entry = statSync(file, { throwIfNoEntry: false });
    if (entry?.isDirectory()) throw new UserError(fileReasons.folder());
    if (entry === undefined) mkdirSync(path.dirname(path.resolve(file)), { recursive: true });
    accessSync(entry === undefined ? path.dirname(file) : file, constants.W_OK);
  });
}

/** Checks the places of the outputs first, so that a long run is not lost to a typing mistake. */
export function prepareOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly (string | undefined)[],
): void {
  const taken = inputs.filter((file) => file !== undefined);
  for (const file of outputs) {
    if (file === undefined || isDiscarded(file)) continue;
    prepareOutput(file, taken);
    taken.push(file);
  }
}

export interface OutputFiles {
  readonly report?: string;
  readonly screenshot?: string;
}

/** Gives its path, or null if the scene has no picture. */
export function saveScreenshot(scene: Scene | undefined, { report, screenshot }: OutputFiles): string | null {
  if (scene?.picture === undefined) return null;
  const besideReport =
    report === undefined || isDiscarded(report) ? undefined : `${report.replace(/\.json$/i, "")}.png`;
  const temporary = (): string => path.join(mkdtempSync(path.join(tmpdir(), "aitlint-")), "screenshot.png");
  const file = screenshot ?? besideReport ?? writing(tmpdir(), temporary);
  writeOutput(file, [encodePng(scene.picture, scene.secretAreas)]);
  return file;
}
