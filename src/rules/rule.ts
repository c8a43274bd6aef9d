import type { Analysis } from "../analysis/analysis";
import type { Product } from "../language/products";
import { commonMessages } from "../messages/common";
import type { DataOf, Language, Message, MessageData, SlotsOf, Wording } from "../messages/message";
import { replace, type Fix } from "../source/edits";
import type { SourceText, Span } from "../source/source-text";
import type { ProblemKind } from "../syntax/problems";

export type Severity = "notice" | "warning" | "error";
export type Level = Severity | "off";

type ProblemAndRemedy = readonly [problem: string, remedy: string];

/** What is wrong and what follows from it, then what to do. Both may have the slots of a `Wording`. */
export type RuleMessage = Readonly<Record<Language, ProblemAndRemedy>>;

export type RuleMessages = Readonly<Record<string, RuleMessage>>;

/** The settings that change what rules find. */
export interface RuleSettings {
  readonly product?: Product;
  readonly engineVersion?: string;
}

/** The one source for a rule's doc page, `aitlint explain`, its SARIF entry, its ESLint rule and its hover. */
export interface RuleInfo<Messages extends RuleMessages = RuleMessages> {
  readonly name: string;
  readonly level: Level;
  /** Set where the rule is about PPDEFAIT.DMP and not about a script. Its examples are then lines of that file. */
  readonly subject?: "product-file";
  /** Whether it is one of the diagnostics in the vendor's manual. */
  readonly vendor?: boolean;
  /** The vendor's code, where one has been seen. */
  readonly code?: string;
  /** One sentence of plain text. */
  readonly summary: Wording;
  /** Markdown: why it matters, and what is documented or only inferred. */
  readonly explanation: Wording;
  /** Whether `--fix` fixes some of its findings. */
  readonly fixable?: boolean;
  readonly messages: Messages;
  /** Parts of scripts, which tests run: `bad` draws this rule alone, `good` nothing. Absent where they would be huge. */
  readonly examples?: { readonly bad: string; readonly good: string; readonly settings?: RuleSettings };
}

/** Another place that a finding is about. */
export interface Remark {
  readonly at: Span;
  readonly message: Message;
  /** Set where the place is not in the file of the finding. The path is absolute. */
  readonly file?: { readonly path: string; readonly source: SourceText };
}

export interface FindingDetails {
  /** The one right answer, which `--fix` applies. */
  readonly fix?: Fix;
  /** A guess, which is offered and never applied. */
  readonly suggestion?: Fix;
  /** What the author may have meant. The remedy then begins by asking so. */
  readonly meant?: string;
  /** The few deciding steps of a path that leads here, in the order in which they happen. */
  readonly steps?: readonly Remark[];
  /** Places that are no path, such as the first of two declarations. */
  readonly related?: readonly Remark[];
  /** The parts of its place that bring it about. A rule that supersedes this one need only cover these. */
  readonly causes?: readonly Span[];
}

type TextsOf<Entry extends RuleMessage> = Entry[Language][number];

/** A message with slots demands their data. */
type DataAndDetails<Entry extends RuleMessage> = [SlotsOf<TextsOf<Entry>>] extends [never]
  ? [data?: MessageData, details?: FindingDetails]
  : [data: DataOf<TextsOf<Entry>> & MessageData, details?: FindingDetails];

export type Report<Messages extends RuleMessages = RuleMessages> = <Id extends keyof Messages & string>(
  at: Span,
  id: Id,
  ...rest: DataAndDetails<Messages[Id]>
) => void;

export interface RuleContext<Messages extends RuleMessages = RuleMessages> {
  readonly source: SourceText;
  readonly analysis: Analysis;
  readonly settings: RuleSettings;
  readonly report: Report<Messages>;
}

export interface Rule<Messages extends RuleMessages = RuleMessages> extends RuleInfo<Messages> {
  /** Rules whose findings inside one of its own are about the same mistake, and are dropped. */
  readonly supersedes?: readonly string[];
  readonly check: (context: RuleContext<Messages>) => void;
}

type Text = "summary" | "explanation" | "messages" | "examples";

/** A rule as it is written. Its texts are functions, because a run that finds nothing needs none of them. */
type Definition<Info extends RuleInfo> = Omit<Info, Text> & {
  readonly [Key in keyof Pick<Info, Text>]: () => Info[Key];
};

class DescribedRule implements RuleInfo {
  readonly name: string;
  readonly level: Level;
  readonly subject: RuleInfo["subject"];
  readonly vendor: boolean | undefined;
  readonly code: string | undefined;
  readonly fixable: boolean | undefined;
  readonly #definition: Definition<RuleInfo>;
  #messages: RuleMessages | undefined;

  constructor(definition: Definition<RuleInfo>) {
    this.name = definition.name;
    this.level = definition.level;
    this.subject = definition.subject;
    this.vendor = definition.vendor;
    this.code = definition.code;
    this.fixable = definition.fixable;
    this.#definition = definition;
  }

  get summary(): Wording {
    return this.#definition.summary();
  }

  get explanation(): Wording {
    return this.#definition.explanation();
  }

  get messages(): RuleMessages {
    return (this.#messages ??= this.#definition.messages());
  }

  get examples(): RuleInfo["examples"] {
    return this.#definition.examples?.();
  }
}

/** For a rule that has no `check`, because its findings do not come from a script's analysis. */
export function describeRule(definition: Definition<RuleInfo>): RuleInfo {
  return new DescribedRule(definition);
}

/** Ties the ids and the data that `check` reports to `messages`. */
export function defineRule<const Messages extends RuleMessages>(
  definition: Definition<Rule<NoInfer<Messages>>> & { readonly messages: () => Messages },
): Rule {
  const { supersedes, check } = definition as Definition<RuleInfo> as Definition<Rule>;
  return Object.assign(describeRule(definition), { supersedes, check });
}

/** A rule that only gives words to the parser's problems: those whose kinds are the keys of its `messages`. */
export function defineSyntaxRule<Id extends ProblemKind>(
  definition: Definition<RuleInfo> & { readonly messages: () => Readonly<Record<Id, RuleMessage>> },
): Rule {
  const rule = describeRule(definition);
  const check = (context: RuleContext): void => {
    if (context.analysis.script.problems.length > 0) reportProblems(context, rule.messages);
  };
  return Object.assign(rule, { supersedes: undefined, check });
}

export function reportProblems<Messages extends RuleMessages>(
  { analysis, report }: RuleContext<Messages>,
  messages: Partial<Messages>,
): void {
  for (const problem of analysis.script.problems) {
    if (problem.kind in messages) (report as Report)(problem, problem.kind, problem.data, problem);
  }
}

/** The details for a name that may be a misspelling of `meant`: the question, and the edit to offer. */
export function suggestName(at: Span, meant: string | undefined): FindingDetails {
  if (meant === undefined) return {};
  return { meant, suggestion: { description: commonMessages.write({ text: meant }), edits: [replace(at, meant)] } };
}
