import path from "node:path";
import { parseRuleLevel } from "../lint/choices";
import { actionMessages, stepMessages } from "../messages/action";
import { didYouMean } from "../messages/common";
import { sentences } from "../messages/message";
import type { Level } from "../rules/rule";
import { nearest } from "../source/nearest";
import { UserError } from "../source/user-error";
import type { SettingsRequest } from "../workspace/settings";
import { isFolder } from "../workspace/walk";
import { chooseLanguage, inInput, input, inputLines } from "./step";

// The first of each is the default, here and in action.yml.
const FAIL_ON = ["error", "warning", "never"] as const;
const SCOPES = ["all", "changed-files", "changed-lines"] as const;
const SWITCH = ["false", "true"] as const;

const RULES_WITH_INPUTS = ["unreferenced-variable", "unsafe-bool"];

export type Scope = (typeof SCOPES)[number];

export interface Inputs {
  readonly paths: readonly string[];
  /** Its `cwd` is the working directory, absolute. */
  readonly settings: SettingsRequest;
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
  const hint = didYouMean(nearest(given, choices));
  throw new UserError(sentences(stepMessages.badChoice({ name, given }), hint, stepMessages.choices({ choices })));
}

function ruleLevel(inputName: string, text: string): [string, Level] {
  return inInput(inputName, () => parseRuleLevel(text));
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

export function readInputs(): Inputs {
  const given = input("working-directory") ?? ".";
  const cwd = path.resolve(process.env.GITHUB_WORKSPACE ?? "", given);
  const [paths, config] = [inputLines("paths"), input("config")];
  chooseLanguage({ cwd, config, paths });
  if (!isFolder(cwd)) throw new UserError(actionMessages.notAFolder({ given }));
  return {
    paths: paths.length > 0 ? paths : ["."],
    settings: { cwd, config, baseline: input("baseline"), levels: levels() },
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
