import type { Analysis } from "../analysis/analysis";
import type { Product } from "../language/products";
import { replace, type Fix } from "../source/edits";
import type { SourceText, Span } from "../source/source-text";
import type { ProblemKind } from "../syntax/problems";

export type Severity = "notice" | "warning" | "error";
export type Level = Severity | "off";

/** What is wrong and what follows from it, then what to do. `{{name}}` stands for an entry of the report's data. */
export type Message = readonly [problem: string, remedy: string];

export type MessageData = Readonly<Record<string, string | number>>;

/** The settings that change what rules find. */
export interface RuleSettings {
  readonly product?: Product;
  readonly engineVersion?: string;
}

/** The one source for a rule's doc page, `aitlint explain`, its SARIF entry and its ESLint rule. */
export interface RuleInfo<Id extends string = string> {
  readonly name: string;
  readonly level: Level;
  /** Set where the rule is about PPDEFAIT.DMP and not about a script. Its examples are then lines of that file. */
  readonly subject?: "product-file";
  /** Whether it is one of the diagnostics in the vendor's manual. */
  readonly vendor?: boolean;
  /** The vendor's code, where one has been seen. */
  readonly code?: string;
  /** One sentence of plain text. */
  readonly summary: string;
  /** Markdown: why it matters, and what is documented or only inferred. */
  readonly explanation: string;
  /** Whether `--fix` mends some of its findings. */
  readonly fixable?: boolean;
  readonly messages: Readonly<Record<Id, Message>>;
  /** Parts of scripts, which tests run: `bad` draws this rule alone, `good` nothing. Absent where they would be huge. */
  readonly examples?: { readonly bad: string; readonly good: string; readonly settings?: RuleSettings };
}

export interface Remedies {
  /** The one right answer, which `--fix` applies. */
  readonly fix?: Fix;
  /** A guess, which is offered and never applied. */
  readonly suggestion?: Fix;
}

export type Report<Id extends string> = (at: Span, message: Id, data?: MessageData, remedies?: Remedies) => void;

export interface RuleContext<Id extends string> {
  readonly source: SourceText;
  readonly analysis: Analysis;
  readonly settings: RuleSettings;
  readonly report: Report<Id>;
}

export interface Rule<Id extends string = string> extends RuleInfo<Id> {
  /** Rules whose findings inside one of its own are about the same mistake, and are dropped. */
  readonly supersedes?: readonly string[];
  check(context: RuleContext<Id>): void;
}

/** Ties the ids that `check` reports to the keys of `messages`. */
export function defineRule<Id extends string>(rule: Rule<Id>): Rule {
  return rule;
}

/** A rule that only gives words to the parser's problems: those whose kinds are the keys of its `messages`. */
export function defineSyntaxRule<Id extends ProblemKind>(rule: RuleInfo<Id>): Rule {
  return defineRule({
    ...rule,
    check: (context) => {
      reportProblems(context, rule.messages);
    },
  });
}

export function reportProblems<Id extends string>(
  { analysis, report }: RuleContext<Id>,
  messages: Readonly<Partial<Record<Id, Message>>>,
): void {
  for (const problem of analysis.script.problems) {
    const { kind, data, fix, suggestion } = problem;
    if (kind in messages) report(problem, kind as Id, data, { fix, suggestion });
  }
}

/** The remedies for a name that may be a misspelling of `meant`. */
export function suggestName(at: Span, meant: string | undefined): Remedies {
  return meant === undefined ? {} : { suggestion: { description: `Write "${meant}"`, edits: [replace(at, meant)] } };
}

/** The start of a remedy, with a space after it, or nothing. */
export function didYouMean(meant: string | undefined): string {
  return meant === undefined ? "" : `Did you mean "${meant}"? `;
}
