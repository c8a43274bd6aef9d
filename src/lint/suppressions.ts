import { findRule, nearestRuleName } from "../rules";
import { suggestName, type RuleInfo } from "../rules/rule";
import { invalidSuppression, unusedSuppression } from "../rules/suppressions";
import type { SourceText, Span } from "../source/source-text";
import { firstFrom } from "../source/spans";
import { findComments } from "../syntax/comments";
import type { Comment } from "../syntax/tree";
import type { Reported } from "./finding";
import { levelOf, type LintOptions } from "./options";

const DIRECTIVE = /^\s*(aitlint-(?:dis|en)[\w-]*)/i;
const ALL = "*";
const SUGGESTIONS = 100;

/** One rule, or all, named by one comment. */
interface Suppression {
  readonly at: Span;
  readonly rule: RuleInfo | undefined;
  used: boolean;
}

/** From `start` on a rule is suppressed, or with no suppression reported again. */
interface Switch extends Span {
  readonly suppression: Suppression | undefined;
}

type Unrated = Omit<Reported, "severity">;

/** The suppression comments of a script. */
export class Suppressions {
  readonly #source: SourceText;
  readonly #all: Suppression[] = [];
  readonly #invalid: Unrated[] = [];
  /** By line and rule name. */
  readonly #onLines = new Map<string, Suppression>();
  /** By rule name, in order. */
  readonly #switches = new Map<string, Switch[]>();

  constructor(source: SourceText) {
    this.#source = source;
    for (const comment of /aitlint-/i.test(source.text) ? findComments(source.text) : []) {
      const match = DIRECTIVE.exec(comment.text);
      if (match?.[1] !== undefined) this.#add(comment, match[1], match[0].length);
    }
  }

  /** Drops the suppressed findings, and adds those about the comments themselves. */
  apply(reported: Reported[], options: LintOptions, complete: boolean): Reported[] {
    if (this.#all.length === 0 && this.#invalid.length === 0) return reported;
    const rate = (found: Unrated): Reported[] => {
      const severity = levelOf(found.rule, options);
      return severity === "off" ? [] : [{ ...found, severity }];
    };
    // A comment that suppresses every rule does not vouch for comments, or an unused one would hide itself.
    const kept = reported.filter((found) => !this.#suppresses(found, [found.rule.name, ALL]));
    const aboutComments = (found: Unrated[]): Reported[] =>
      found.flatMap(rate).filter((one) => !this.#suppresses(one, [one.rule.name]));
    const invalid = aboutComments(this.#invalid);
    const unused = this.#all
      .filter(
        ({ used, rule }) =>
          complete && !used && rule !== unusedSuppression && (rule === undefined || levelOf(rule, options) !== "off"),
      )
      .map(({ at, rule }) => ({
        rule: unusedSuppression,
        at,
        id: "unused",
        data: { what: rule?.name ?? "every rule" },
      }));
    return [...kept, ...invalid, ...aboutComments(unused)];
  }

  #suppresses({ at }: Reported, keys: readonly string[]): boolean {
    const { line } = this.#source.positionAt(at.start);
    const switches = keys.flatMap((key) => {
      const list = this.#switches.get(key) ?? [];
      return list[firstFrom(list, at.start + 1) - 1] ?? [];
    });
    const latest = switches.sort((a, b) => b.start - a.start)[0]?.suppression;
    const suppression =
      keys.map((key) => this.#onLines.get(`${line} ${key}`)).find(Boolean) ??
      (latest?.rule || keys.includes(ALL) ? latest : undefined);
    if (suppression) suppression.used = true;
    return suppression !== undefined;
  }

  #add(comment: Comment, directive: string, listOffset: number): void {
    const kind = directive.toLowerCase().slice("aitlint-".length);
    if (!["disable", "enable", "disable-line", "disable-next-line"].includes(kind)) {
      this.#invalid.push({
        rule: invalidSuppression,
        at: comment,
        id: "directive",
        data: { name: directive },
      });
      return;
    }
    for (const { at, rule } of this.#namedRules(comment, listOffset)) {
      const suppression = kind === "enable" ? undefined : { at, rule, used: false };
      const key = rule?.name ?? ALL;
      if (suppression) this.#all.push(suppression);
      if (suppression && kind !== "disable") {
        const line =
          kind === "disable-line"
            ? this.#source.positionAt(comment.start).line
            : this.#source.positionAt(comment.end).line + 1;
        if (!this.#onLines.has(`${line} ${key}`)) this.#onLines.set(`${line} ${key}`, suppression);
      } else {
        this.#switch(key, { start: comment.start, end: comment.end, suppression });
      }
    }
  }

  #switch(key: string, change: Switch): void {
    const list = this.#switches.get(key) ?? [];
    list.push(change);
    this.#switches.set(key, list);
  }

  #namedRules(comment: Comment, listOffset: number): { at: Span; rule: RuleInfo | undefined }[] {
    const [list = ""] = comment.text.slice(listOffset).split(/(?:^|\s)--/, 1);
    const names = [...list.matchAll(/[^\s,、]+/g)];
    if (names.length === 0) return [{ at: comment, rule: undefined }];
    return names.flatMap(({ 0: name, index }) => {
      const start = comment.start + "//".length + listOffset + index;
      const at = { start, end: start + name.length };
      const rule = findRule(name);
      if (rule) return { at, rule };
      const meant = this.#invalid.length < SUGGESTIONS ? nearestRuleName(name) : undefined;
      const data = { name };
      this.#invalid.push({
        rule: invalidSuppression,
        at,
        id: "rule",
        data,
        details: suggestName(at, meant),
      });
      return [];
    });
  }
}
