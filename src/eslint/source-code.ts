import type { DirectiveType, FileProblem, RulesConfig, SourceLocation, SourceRange } from "@eslint/core";
import { ConfigCommentParser, Directive, TextSourceCodeBase, VisitNodeStep } from "@eslint/plugin-kit";
import { CHECKER_LIMITS } from "../language/limits";
import type { Finding } from "../lint/finding";
import { eslintMessages } from "../messages/eslint";
import { word, type Language } from "../messages/message";
import { RULES } from "../rules";
import type { Level, RuleInfo } from "../rules/rule";
import { SourceText, type Span } from "../source/source-text";
import { findComments } from "../syntax/comments";
import type { ScriptFile } from "./script-file";

interface Node {
  readonly type: string;
  readonly loc: SourceLocation;
  readonly range: SourceRange;
}

/** A comment that is meant for ESLint. */
interface ConfigComment extends Node {
  readonly label: string;
  readonly value: string;
  readonly justification: string;
}

/** All that ESLint sees of a script. Our own tree stays private, so that it can change. */
export interface ScriptNode extends Node {
  readonly type: "Script";
  readonly comments: ConfigComment[];
}

const commentParser = new ConfigCommentParser();
const LABEL = /^eslint(?:-enable|-disable(?:-line|-next-line)?)?$/;

export const isDisableDirective = ({ label }: ConfigComment): boolean => label !== "eslint";

export function scriptNode(text: string): ScriptNode {
  const source = new SourceText(text);
  const placeOf = ({ start, end }: Span): Omit<Node, "type"> => ({
    loc: { start: source.positionAt(start), end: source.positionAt(end) },
    range: [start, end],
  });
  const mayHaveComments = text.length <= CHECKER_LIMITS.fileBytes && text.includes("eslint");
  const comments = (mayHaveComments ? findComments(text) : []).flatMap((comment) => {
    const directive = commentParser.parseDirective(comment.text);
    if (directive === undefined || !LABEL.test(directive.label)) return [];
    const { label, value, justification } = directive;
    // A sentence may begin with the word too.
    if (label === "eslint" && !value.includes(":")) return [];
    return { type: "Comment", ...placeOf(comment), label, value, justification };
  });
  return { type: "Script", ...placeOf({ start: 0, end: text.length }), comments };
}

export class AitSourceCode extends TextSourceCodeBase<{
  LangOptions: Record<string, never>;
  RootNode: ScriptNode;
  SyntaxElementWithLoc: Node;
  ConfigNode: ConfigComment;
}> {
  readonly #script: ScriptFile;
  #levels: Record<string, Level> = {};
  #findings: Finding[] | undefined;

  /** `language` is that of AITLINT_LANG or aitlint.json. */
  constructor(
    script: ScriptFile,
    ast: ScriptNode,
    readonly language: Language,
  ) {
    super({ text: script.text, ast, lineEndingPattern: /\r\n|[\r\n]/u });
    this.#script = script;
  }

  get fixable(): boolean {
    return this.#script.fixable;
  }

  /** ESLint calls this at the start of each run, before it creates the rules. */
  finalize(): void {
    this.#levels = Object.fromEntries(RULES.map(({ name }) => [name, "off"]));
    this.#findings = undefined;
  }

  /** ESLint creates every rule that is on before it visits a node, so the first visit knows them all. */
  switchOn({ name, level }: RuleInfo): void {
    this.#levels[name] = level === "off" ? "warning" : level;
  }

  /** One rule speaks for the whole plugin. */
  isFirstOn({ name }: RuleInfo): boolean {
    return Object.keys(this.#levels).find((rule) => this.#levels[rule] !== "off") === name;
  }

  findingsOf({ name }: RuleInfo): Finding[] {
    this.#findings ??= this.#script.lint(this.#levels);
    return this.#findings.filter(({ rule }) => rule === name);
  }

  override getParent(): undefined {
    return undefined;
  }

  override traverse(): VisitNodeStep[] {
    return ([1, 2] as const).map((phase) => new VisitNodeStep({ target: this.ast, phase, args: [this.ast] }));
  }

  getInlineConfigNodes(): ConfigComment[] {
    return this.ast.comments;
  }

  getDisableDirectives(): { directives: Directive[]; problems: FileProblem[] } {
    const directives: Directive[] = [];
    const problems: FileProblem[] = [];
    for (const node of this.ast.comments.filter(isDisableDirective)) {
      const { label, value, justification, loc } = node;
      const type = label.slice("eslint-".length) as DirectiveType;
      if (type === "disable-line" && loc.start.line !== loc.end.line)
        problems.push({ ruleId: null, message: word(eslintMessages.directiveOnLines({ label }), this.language), loc });
      else directives.push(new Directive({ type, node, value, justification }));
    }
    return { directives, problems };
  }

  applyInlineConfig(): { configs: { config: { rules: RulesConfig }; loc: SourceLocation }[]; problems: FileProblem[] } {
    const configs = [];
    const problems: FileProblem[] = [];
    for (const { value, loc } of this.ast.comments.filter((comment) => !isDisableDirective(comment))) {
      const parsed = commentParser.parseJSONLikeConfig(value);
      if (parsed.ok) configs.push({ config: { rules: parsed.config }, loc });
      else problems.push({ ruleId: null, message: parsed.error.message, loc });
    }
    return { configs, problems };
  }
}
