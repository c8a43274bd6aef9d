// What both actions need to talk to the runner.
import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { neutralise } from "../report/workflow-commands";
import { isUserError } from "../source/user-error";

/** A step's summary that is any larger is dropped whole. */
export const MOST_SUMMARY_BYTES = 1024 * 1024;

export function input(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function inputLines(name: string): string[] {
  return core.getMultilineInput(name).filter((line) => line !== "");
}

/** A new one, outside the checkout. */
export function temporaryFolder(): string {
  return mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), "aitlint-"));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Writes to the log. Nothing in the text can act as a workflow command. */
export function log(text: string): void {
  core.info(neutralise(text));
}

/** Adds Markdown, which the caller keeps within `MOST_SUMMARY_BYTES`, to the job summary where there is one. */
export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  try {
    appendFileSync(file, markdown);
  } catch (error) {
    log(`The job summary could not be written: ${messageOf(error)}`);
  }
}

/** Runs an action. Whatever it throws fails the step with a message; a stack goes to the debug log only. */
export function runStep(action: () => Promise<void> | void): void {
  Promise.resolve()
    .then(action)
    .catch((error: unknown) => {
      if (isUserError(error)) {
        core.setFailed(error.message);
        return;
      }
      core.setFailed(`aitlint stopped on a fault of its own: ${messageOf(error)}`);
      if (error instanceof Error && error.stack) core.debug(error.stack);
    });
}
