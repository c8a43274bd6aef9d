import { nearest } from "../source/nearest";
import { BUG_RULES } from "./bugs";
import { FLOW_RULES } from "./flow";
import { HANDLE_RULES } from "./handles";
import { KEY_RULES } from "./keys";
import { NAME_RULES } from "./names";
import { FILE_PATH_RULES } from "./file-paths";
import { PRODUCT_FILE_RULES } from "./product-file";
import type { Rule, RuleInfo } from "./rule";
import { STRUCTURE_RULES } from "./structure";
import { SUPPRESSION_RULES } from "./suppressions";
import { SYNTAX_RULES } from "./syntax";
import { TYPE_RULES } from "./types";
import { undocumentedConstruct } from "./undocumented-construct";
import { WINDOW_RULES } from "./windows";

/** The rules that check a script. */
export const SCRIPT_RULES: readonly Rule[] = [
  ...SYNTAX_RULES,
  ...STRUCTURE_RULES,
  ...NAME_RULES,
  ...TYPE_RULES,
  undocumentedConstruct,
  ...BUG_RULES,
  ...WINDOW_RULES,
  ...KEY_RULES,
  ...FILE_PATH_RULES,
  ...HANDLE_RULES,
  ...FLOW_RULES,
];

/** Every rule that a finding can name, in alphabetical order. */
export const RULES: readonly RuleInfo[] = [...SCRIPT_RULES, ...SUPPRESSION_RULES, ...PRODUCT_FILE_RULES].sort((a, b) =>
  a.name < b.name ? -1 : 1,
);

let rulesByKey: ReadonlyMap<string, RuleInfo> | undefined;

/** A vendor code serves as a name too. */
export function findRule(nameOrCode: string): RuleInfo | undefined {
  rulesByKey ??= new Map(
    RULES.flatMap((rule) => [rule.name, rule.code ?? rule.name].map((key) => [key.toLowerCase(), rule] as const)),
  );
  return rulesByKey.get(nameOrCode.toLowerCase());
}

export function nearestRuleName(name: string): string | undefined {
  const names = RULES.map((rule) => rule.name);
  const key = name.toLowerCase();
  return (
    nearest(name, names, Math.floor(name.length / 3)) ??
    names.find((candidate) => key.length > 4 && candidate.includes(key))
  );
}
