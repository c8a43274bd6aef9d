import { statSync } from "node:fs";
import path from "node:path";
import * as core from "@actions/core";
import { parseRuleLevel } from "../lint/settings";
import type { Level } from "../rules/rule";
import { nearest } from "../source/nearest";
import { isUserError, UserError } from "../source/user-error";

// The first of each is the default, here and in action.yml.
const FAIL_ON = ["error", "warning", "never"] as const;
const SCOPES = ["all", "changed-files", "changed-lines"] as const;
const SWITCH = ["false", "true"] as const;

const RULES_WITH_INPUTS = ["unreferenced-variable", "unsafe-bool"];

export type Scope = (typeof SCOPES)[number];

export interface Inputs {
  readonly paths: readonly string[];
  /** The working directory, absolute. */
  readonly cwd: string;
  readonly config: string | undefined;
  readonly levels: Readonly<Record<string, Level>>;
  readonly failOn: (typeof FAIL_ON)[number];
  readonly sarifFile: string | undefined;
  readonly uploadSarif: boolean;
  readonly category: string | undefined;
  readonly scope: Scope;
  readonly checkRun: boolean;
  readonly suggestions: boolean;
  readonly token: string | undefined;
}

function optional(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

function lines(name: string): string[] {
  return core.getMultilineInput(name).filter((line) => line !== "");
}

function oneOf<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const given = optional(name) ?? choices[0];
  const choice = choices.find((candidate) => candidate === given.toLowerCase());
  if (choice !== undefined) return choice;
  const meant = nearest(given, choices);
  const guess = meant === undefined ? "" : ` Did you mean "${meant}"?`;
  throw new UserError(`The input ${name} cannot be "${given}".${guess} Its values are ${choices.join(", ")}.`);
}

function ruleLevel(input: string, text: string): [string, Level] {
  try {
    return parseRuleLevel(text);
  } catch (error) {
    throw isUserError(error) ? new UserError(`In the input ${input}: ${error.message}`) : error;
  }
}

/** A rule's own input wins over a line of `rules`. */
function levels(): Record<string, Level> {
  const listed = lines("rules").filter((line) => !line.startsWith("#"));
  const own = RULES_WITH_INPUTS.filter((name) => optional(name) !== undefined);
  return Object.fromEntries([
    ...listed.map((line) => ruleLevel("rules", line)),
    ...own.map((name) => ruleLevel(name, `${name}=${core.getInput(name)}`)),
  ]);
}

function isFolder(folder: string): boolean {
  try {
    return statSync(folder).isDirectory();
  } catch {
    return false;
  }
}

function workingDirectory(): string {
  const given = optional("working-directory") ?? ".";
  const folder = path.resolve(process.env.GITHUB_WORKSPACE ?? "", given);
  if (isFolder(folder)) return folder;
  throw new UserError(`The working-directory "${given}" is not a folder. Has actions/checkout run before this step?`);
}

export function readInputs(): Inputs {
  const paths = lines("paths");
  return {
    paths: paths.length > 0 ? paths : ["."],
    cwd: workingDirectory(),
    config: optional("config"),
    levels: levels(),
    failOn: oneOf("fail-on", FAIL_ON),
    sarifFile: optional("sarif-file"),
    uploadSarif: oneOf("upload-sarif", SWITCH) === "true",
    category: optional("category"),
    scope: oneOf("scope", SCOPES),
    checkRun: oneOf("check-run", SWITCH) === "true",
    suggestions: oneOf("suggestions", SWITCH) === "true",
    token: optional("token"),
  };
}
