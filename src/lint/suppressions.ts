import { findRule, nearestRuleName } from "../rules";
import { suggestName, type RuleInfo } from "../rules/rule";
import { invalidSuppression, unusedSuppression } from "../rules/suppressions";
import type { SourceText, Span } from "../source/source-text";
import { firstFrom } from "../source/spans";
import { findDirectives, type Directive } from "./directives";
import type { Reported } from "./finding";
import { levelOf, type LintOptions } from "./options";

const ALL = "*";
/** Past this many unknown rule names, no nearest name is searched for. */
const SUGGESTIONS = 100;

/** Rules that took findings over from another. Comments that name the older rule still suppress them. */
const FORMER_RULES: Readonly<Record<string, string>> = { "unverified-macro": "undeclared-identifier" };

/** One rule, or all, named by one comment. */
interface Suppression {
  readonly at: Span;
  readonly rule: RuleInfo | undefined;
  used: boolean;
}

/** From `start` on, a rule is suppressed by these comments. After an `aitlint-enable` there are none. */
interface Stretch extends Span {
  readonly suppressions: Suppression[];
}

type Unrated = Omit<Reported, "severity">;

/** The suppression comments of a script. */
export class Suppressions {
  readonly #source: SourceText;
  readonly #all: Suppression[] = [];
  readonly #invalid: Unrated[] = [];
  /** By line and rule name. */
  readonly #onLines = new Map<string, Suppression[]>();
  /** By rule name, in order. */
  readonly #stretches = new Map<string, Stretch[]>();

  constructor(source: SourceText) {
    this.#source = source;
    for (const directive of findDirectives(source.text)) this.#add(directive);
  }

  /** Drops the suppressed findings, and adds those about the comments. `complete` says that no finding can be missing. */
  apply(reported: Reported[], options: LintOptions, complete: boolean): Reported[] {
    if (this.#all.length === 0 && this.#invalid.length === 0) return reported;
    const kept = reported.filter(
      ({ at, rule: { name } }) => !this.#suppresses(at, [name, FORMER_RULES[name] ?? name, ALL]),
    );
    // A comment that suppresses every rule does not cover findings about comments, or an unused one would hide itself.
    const aboutComments = (findings: Unrated[]): Reported[] =>
      findings.flatMap((found) => {
        const severity = levelOf(found.rule, options);
        return severity === "off" || this.#suppresses(found.at, [found.rule.name]) ? [] : { ...found, severity };
      });
    const invalid = aboutComments(this.#invalid);
    const unused = (complete ? this.#all : []).flatMap(({ at, rule, used }): Unrated[] => {
      if (used || rule === unusedSuppression || (rule && levelOf(rule, options) === "off")) return [];
      return [{ rule: unusedSuppression, at, ...(rule ? { id: "one", data: { name: rule.name } } : { id: "all" }) }];
    });
    return [...kept, ...invalid, ...aboutComments(unused)];
  }

  /** Every comment that applies counts as used, also where two overlap. */
  #suppresses(at: Span, keys: readonly string[]): boolean {
    const { line } = this.#source.positionAt(at.start);
    const stretchOf = (key: string): Stretch | undefined => {
      const stretches = this.#stretches.get(key) ?? [];
      return stretches[firstFrom(stretches, at.start + 1) - 1];
    };
    // "aitlint-enable" ends every stretch before it, and "aitlint-enable RULE" makes an exception to an earlier one for all.
    const forAll = stretchOf(ALL);
    const named = keys.flatMap((key) => (key === ALL ? [] : (stretchOf(key) ?? [])));
    const excepted = named.some(({ start, suppressions }) => suppressions.length === 0 && start > (forAll?.start ?? 0));
    const groups = [
      ...keys.map((key) => this.#onLines.get(`${line} ${key}`)),
      ...named.map(({ suppressions }) => suppressions),
      keys.includes(ALL) && !excepted ? forAll?.suppressions : undefined,
    ].filter((group): group is Suppression[] => group !== undefined && group.length > 0);
    for (const group of groups) {
      if (group.at(-1)?.used === false) for (const suppression of group) suppression.used = true;
    }
    return groups.length > 0;
  }

  #add(directive: Directive): void {
    const { comment, kind, keyword, nested } = directive;
    if (kind === "misspelled" || kind === "misplaced") {
      this.#invalid.push({ rule: invalidSuppression, at: comment, id: kind, data: { name: keyword.text } });
      return;
    }
    for (const { at, rule } of this.#namedRules(directive)) {
      const key = rule?.name ?? ALL;
      if (kind === "enable") {
        for (const ended of rule ? [key] : [...this.#stretches.keys()]) this.#beginStretch(ended, comment, []);
        continue;
      }
      const suppression = { at, rule, used: false };
      // Code that is commented out keeps its own comment: "// n = f; // aitlint-disable-line".
      if (!(nested && this.#standsAlone(comment))) this.#all.push(suppression);
      if (kind === "disable") {
        const running = this.#stretches.get(key)?.at(-1)?.suppressions ?? [];
        if (running.length > 0 && rule) running.push(suppression);
        else this.#beginStretch(key, comment, [suppression]);
      } else {
        const line = kind === "disable-line" ? this.#lineOf(comment.start) : this.#lineOf(comment.end) + 1;
        const others = this.#onLines.get(`${line} ${key}`);
        if (others) others.push(suppression);
        else this.#onLines.set(`${line} ${key}`, [suppression]);
      }
    }
  }

  #lineOf(offset: number): number {
    return this.#source.positionAt(offset).line;
  }

  #standsAlone({ start }: Span): boolean {
    return this.#source.slice({ start: this.#source.lineSpan(this.#lineOf(start)).start, end: start }).trim() === "";
  }

  #beginStretch(key: string, { start, end }: Span, suppressions: Suppression[]): void {
    const stretches = this.#stretches.get(key) ?? [];
    stretches.push({ start, end, suppressions });
    this.#stretches.set(key, stretches);
  }

  #namedRules({ comment, names }: Directive): Pick<Suppression, "at" | "rule">[] {
    if (names.length === 0) return [{ at: comment, rule: undefined }];
    return names.flatMap((at) => {
      const rule = findRule(at.text);
      if (rule) return { at, rule };
      const details = suggestName(at, this.#invalid.length < SUGGESTIONS ? nearestRuleName(at.text) : undefined);
      this.#invalid.push({ rule: invalidSuppression, at, id: "rule", data: { name: at.text }, details });
      return [];
    });
  }
}
