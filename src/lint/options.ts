import type { Catalogue } from "../language/catalogue";
import type { Level, RuleInfo, RuleSettings } from "../rules/rule";
import type { Encoding } from "../source/encoding";

/** The settings for one file, with flags, overrides and declarations already worked in. */
export interface LintOptions extends RuleSettings {
  /** By rule name. A rule that is absent has its default level. */
  readonly levels?: Readonly<Record<string, Level>>;
  readonly catalogue?: Catalogue;
  readonly encoding?: Encoding;
}

export function levelOf(rule: RuleInfo, options: LintOptions): Level {
  return options.levels?.[rule.name] ?? rule.level;
}
