import path from "node:path";
import { parseRuleLevel } from "../lint/choices";
import { isFolder } from "../workspace/walk";
import type { Level } from "../rules/rule";
import { nearest } from "../source/nearest";
import { isUserError, UserError } from "../source/user-error";
import { input, inputLines } from "./step";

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

function oneOf<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const given = input(name) ?? choices[0];
  const choice = choices.find((candidate) => candidate === given.toLowerCase());
  if (choice !== undefined) return choice;
  const meant = nearest(given, choices);
  const guess = meant === undefined ? "" : ` Did you mean "${meant}"?`;
  throw new UserError(`The input ${name} cannot be "${given}".${guess} Its values are ${choices.join(", ")}.`);
}

function ruleLevel(inputName: string, text: string): [string, Level] {
  try {
    return parseRuleLevel(text);
  } catch (error) {
    throw isUserError(error) ? new UserError(`In the input ${inputName}: ${error.message}`) : error;
  }
}

/** A rule's own input wins over a line of `rules`. */
function levels(): Record<string, Level> {
  const listed = inputLines("rules").filter((line) => !line.startsWith("#"));
  const own = RULES_WITH_INPUTS.filter((name) => input(name) !== undefined);
  return Object.fromEntries([
    ...listed.map((line) => ruleLevel("rules", line)),
    ...own.map((name) => ruleLevel(name, `${name}=${input(name) ?? ""}`)),
  ]);
}

function workingDirectory(): string {
  const given = input("working-directory") ?? ".";
  const folder = path.resolve(process.env.GITHUB_WORKSPACE ?? "", given);
  if (isFolder(folder)) return folder;
  throw new UserError(`The working-directory "${given}" is not a folder. Has actions/checkout run before this step?`);
}

export function readInputs(): Inputs {
  const paths = inputLines("paths");
  return {
    paths: paths.length > 0 ? paths : ["."],
    cwd: workingDirectory(),
    config: input("config"),
    levels: levels(),
    failOn: oneOf("fail-on", FAIL_ON),
    sarifFile: input("sarif-file"),
    uploadSarif: oneOf("upload-sarif", SWITCH) === "true",
    category: input("category"),
    scope: oneOf("scope", SCOPES),
    checkRun: oneOf("check-run", SWITCH) === "true",
    suggestions: oneOf("suggestions", SWITCH) === "true",
    token: input("token"),
  };
}
