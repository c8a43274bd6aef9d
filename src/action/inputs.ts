import path from "node:path";
import { parseRuleLevel } from "../lint/choices";
import { actionMessages } from "../messages/action";
import type { Level } from "../rules/rule";
import { UserError } from "../source/user-error";
import type { SettingsRequest } from "../workspace/settings";
import { isFolder } from "../workspace/walk";
import { chooseLanguage, inInput, input, inputLines, isOn, oneOf } from "./step";

// The first of each is the default, here and in action.yml.
const FAIL_ON = ["error", "warning", "never"] as const;
const SCOPES = ["all", "changed-files", "changed-lines"] as const;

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
    uploadSarif: isOn("upload-sarif"),
    category: input("category"),
    scope: oneOf("scope", SCOPES),
    checkRun: isOn("check-run"),
    suggestions: isOn("suggestions"),
    token: input("token"),
  };
}
