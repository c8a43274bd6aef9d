import { accessSync, constants, mkdirSync, mkdtempSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CHECKER_LIMITS } from "../language/limits";
import { readRegularFile, reasonFor } from "../workspace/file-system";
import { isUsersFile } from "../workspace/user-files";
import { UserError } from "../source/user-error";
import type { Executed } from "./execute";
import type { RunReport } from "./report/report";

function orUserError<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw new UserError(`Cannot ${action}: ${reasonFor(error)}.`);
  }
}

export function readInput(file: string, role: string): Uint8Array {
  return orUserError(`read the ${role} ${file}`, () => {
    const bytes = readRegularFile(file);
    if (bytes === undefined) throw new Error(`it is over ${CHECKER_LIMITS.fileBytes} bytes`);
    return bytes;
  });
}

function prepareOutput(file: string, taken: readonly (string | undefined)[]): void {
  orUserError(`write ${file}`, () => {
    if (taken.some((other) => other !== undefined && path.relative(other, file) === "")) {
      throw new Error("the run has another use for that file");
    }
    if (file === "-") throw new Error("stdout has the result in words, so name a file");
    if (isUsersFile(file)) throw new Error("that is the name of a script, a product file or the settings");
    const entry = statSync(file, { throwIfNoEntry: false });
    if (entry?.isDirectory()) throw new Error("it is a folder");
    if (entry === undefined) mkdirSync(path.dirname(path.resolve(file)), { recursive: true });
    accessSync(entry === undefined ? path.dirname(file) : file, constants.W_OK);
  });
}

/** The report and the screenshot. Their places are checked first, so that a long run is not lost to a typing mistake. */
export class RunOutputs {
  readonly #report: string | undefined;
  readonly #screenshot: string | undefined;

  constructor(
    { report, screenshot }: { report?: string; screenshot?: string },
    inputs: readonly (string | undefined)[],
  ) {
    this.#report = report;
    this.#screenshot = screenshot ?? (report === undefined ? undefined : `${report.replace(/\.json$/i, "")}.png`);
    if (report !== undefined) prepareOutput(report, inputs);
    if (screenshot !== undefined) prepareOutput(screenshot, [...inputs, report]);
  }

  write(script: string, { report, png }: Executed): RunReport {
    const { trace, omitted, ...start } = report;
    const screenshot = png === undefined ? null : this.#writeScreenshot(png);
    const complete = { ...start, script, screenshot, trace, omitted };
    const file = this.#report;
    if (file !== undefined) {
      orUserError(`write ${file}`, () => {
        writeFileSync(file, `${JSON.stringify(complete, undefined, 2)}\n`);
      });
    }
    return complete;
  }

  #writeScreenshot(png: Uint8Array): string {
    return orUserError("write the screenshot", () => {
      const file = this.#screenshot ?? path.join(mkdtempSync(path.join(tmpdir(), "aitlint-")), "screenshot.png");
      writeFileSync(file, png);
      return file;
    });
  }
}
