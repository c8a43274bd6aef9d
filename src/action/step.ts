// What both actions need to talk to the runner.
import { appendFileSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as core from "@actions/core";
import { parseLanguage } from "../lint/choices";
import { stepMessages } from "../messages/action";
import { didYouMean } from "../messages/common";
import { sentences, word, type Language, type Message } from "../messages/message";
import { neutralise } from "../report/workflow-commands";
import { nearest } from "../source/nearest";
import { isUserError, reasonOf, UserError } from "../source/user-error";
import { fileReason } from "../workspace/file-errors";
import { chosenLanguage, type LanguageRequest } from "../workspace/language";

/** A step's summary that is any larger is dropped whole. */
export const MOST_SUMMARY_BYTES = 1024 * 1024;

let language: Language = "en";

export function input(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function inputLines(name: string): string[] {
  return core.getMultilineInput(name).filter((line) => line !== "");
}

/** The first choice is the default. */
export function oneOf<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const given = input(name) ?? choices[0];
  const choice = choices.find((candidate) => candidate === given.toLowerCase());
  if (choice !== undefined) return choice;
  const hint = didYouMean(nearest(given, choices));
  throw new UserError(sentences(stepMessages.badChoice({ name, given }), hint, stepMessages.choices({ choices })));
}

export function isOn(name: string): boolean {
  return oneOf(name, ["false", "true"]) === "true";
}

/** Runs `read`, and puts the name of the input before its complaint. */
export function inInput<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw isUserError(error) ? new UserError(stepMessages.inInput({ name, reason: error.reason })) : error;
  }
}

/** Takes the input `language`, else AITLINT_LANG, else the settings. Call it first, so that mistakes are told in it. */
export function chooseLanguage(request: LanguageRequest): void {
  const given = input("language");
  language = given === undefined ? (chosenLanguage(request) ?? "en") : inInput("language", () => parseLanguage(given));
}

export function stepLanguage(): Language {
  return language;
}

export function say(message: Message): string {
  return word(message, language);
}

/** A new one, outside the checkout. */
export function temporaryFolder(): string {
  return mkdtempSync(path.join(process.env.RUNNER_TEMP || tmpdir(), "aitlint-"));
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
    log(say(stepMessages.summaryUnwritten({ reason: fileReason(error) })));
  }
}

/** Runs an action. Whatever it throws fails the step with a message; a stack goes to the debug log only. */
export function runStep(action: () => Promise<void> | void): void {
  Promise.resolve()
    .then(action)
    .catch((error: unknown) => {
      core.setFailed(say(reasonOf(error)));
      if (error instanceof Error && !isUserError(error) && error.stack) core.debug(error.stack);
    });
}
