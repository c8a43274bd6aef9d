import type { BinaryOperator } from "../language/types";
import { groupBy } from "../source/groups";
import type { Span } from "../source/source-text";
import type {
  Binary,
  Expression,
  Goto,
  If,
  Jump,
  Label,
  Loop,
  Script,
  Section,
  Statement,
  Switch,
} from "../syntax/tree";
import { bodiesOf, pushOperands } from "../syntax/walk";

/** Where a statement stands. */
export interface Place<S extends Statement = Statement> {
  readonly statement: S;
  readonly section: Section;
  /** The list that holds it. */
  readonly body: readonly Statement[];
  readonly parent: Place<If | Loop | Switch> | undefined;
  /** How many blocks are around it. */
  readonly depth: number;
  /** The innermost loop around it. */
  readonly loop: Loop | undefined;
  /** The innermost loop or switch around it, which a `break` leaves. */
  readonly breakable: Loop | Switch | undefined;
}

type ListedKind = "Literal" | "Unary" | "Binary" | "Assignment";
type ExpressionsByKind = { readonly [Kind in ListedKind]: Extract<Expression, { kind: Kind }>[] };
type PlacesByKind = { readonly [Kind in Statement["kind"]]: Place<Extract<Statement, { kind: Kind }>>[] };

/** Every node of a script in flat lists, so that no rule has to walk the tree. */
export interface Outline {
  /** In the order written. */
  readonly places: readonly Place[];
  readonly statements: PlacesByKind;
  /** Each after its operands. The values of PACKAGE_INFO come first, then initialisers, then statements. */
  readonly allExpressions: readonly Expression[];
  /** Calls and names are listed by the analysis, with what they stand for. */
  readonly expressions: ExpressionsByKind;
  readonly binaries: ReadonlyMap<BinaryOperator, readonly Binary[]>;
  /** The conditions of `if` and of loops. */
  readonly conditions: readonly Expression[];
  /** The statement that an expression is part of. */
  readonly placeOf: (expression: Expression) => Place | undefined;
}

/** The expressions of a statement itself, without those of its bodies. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.kind) {
    case "ExpressionStatement":
      return [statement.expression];
    case "If":
      return [statement.condition];
    case "Loop":
      return [statement.init, statement.condition, statement.step].filter((part) => part !== undefined);
    case "Switch":
      return [statement.selector, ...statement.cases.flatMap(({ value }) => value ?? [])];
    default:
      return [];
  }
}

/** From the start of a statement to the end of the last thing in it. */
export function extentOf(statement: Statement): Span {
  let end = Math.max(statement.end, expressionsOf(statement).at(-1)?.end ?? 0);
  const last = bodiesOf(statement)
    .findLast((body) => body.length > 0)
    ?.at(-1);
  if (last) end = Math.max(end, extentOf(last).end);
  return { start: statement.start, end };
}

/** The loop or switch that a `break` or `continue` acts on. */
export function targetOf({ statement, loop, breakable }: Place<Jump>): Loop | Switch | undefined {
  return statement.keyword === "break" ? breakable : loop;
}

/** Lists the roots and all inside them, and gives each part the owner of its root. It works from the last to the first. */
function listExpressions(
  waiting: Expression[],
  owners: (Place | undefined)[],
): Pick<Outline, "allExpressions" | "expressions"> {
  const lists: ExpressionsByKind = { Literal: [], Unary: [], Binary: [], Assignment: [] };
  const all = new Array<Expression>(owners.length);
  let first = all.length;
  let owner: Place | undefined;
  let rootsLeft = waiting.length;
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    if (waiting.length < rootsLeft) {
      rootsLeft--;
      owner = owners[next.id];
    }
    owners[next.id] = owner;
    all[--first] = next;
    if (next.kind === "Name") continue;
    if (next.kind === "Literal") lists.Literal.push(next);
    else if (next.kind === "Binary") lists.Binary.push(next);
    else if (next.kind === "Assignment") lists.Assignment.push(next);
    else if (next.kind === "Unary") lists.Unary.push(next);
    pushOperands(next, waiting);
  }
  for (const list of [lists.Literal, lists.Binary, lists.Assignment, lists.Unary]) list.reverse();
  return { allExpressions: first === 0 ? all : all.slice(first), expressions: lists };
}

class Outliner implements Outline {
  readonly places: Place[] = [];
  readonly statements: PlacesByKind = {
    ExpressionStatement: [],
    Label: [],
    Goto: [],
    Jump: [],
    If: [],
    Loop: [],
    Switch: [],
  };
  readonly conditions: Expression[] = [];
  readonly allExpressions: readonly Expression[];
  readonly expressions: ExpressionsByKind;
  readonly binaries: Outline["binaries"];
  readonly #roots: Expression[] = [];
  readonly #owners: (Place | undefined)[];

  constructor(script: Script) {
    this.#owners = new Array<Place | undefined>(script.expressionCount);
    for (const { value } of script.fields) this.#roots.push(value);
    for (const { initialiser } of script.variables) if (initialiser) this.#roots.push(initialiser);
    for (const section of script.sections) this.#addBody(section.body, section, undefined);
    ({ allExpressions: this.allExpressions, expressions: this.expressions } = listExpressions(
      this.#roots,
      this.#owners,
    ));
    this.binaries = groupBy(this.expressions.Binary, ({ operator }) => operator);
  }

  readonly placeOf = ({ id }: Expression): Place | undefined => this.#owners[id];

  #addRoot(root: Expression, owner: Place): void {
    this.#roots.push(root);
    this.#owners[root.id] = owner;
  }

  #addBody(body: readonly Statement[], section: Section, parent: Place["parent"]): void {
    const block = parent?.statement;
    const depth = parent === undefined ? 0 : parent.depth + 1;
    const loop = block?.kind === "Loop" ? block : parent?.loop;
    const breakable = block?.kind === "If" ? parent?.breakable : block;
    for (const statement of body) {
      const place: Place = { statement, section, body, parent, depth, loop, breakable };
      this.places.push(place);
      const { kind } = statement;
      // Nearly every statement is one of these two, which are spared the lists that the others make.
      if (kind === "ExpressionStatement") {
        this.statements.ExpressionStatement.push(place as Place<typeof statement>);
        this.#addRoot(statement.expression, place);
      } else if (kind === "If") {
        this.statements.If.push(place as Place<If>);
        this.#addRoot(statement.condition, place);
        this.conditions.push(statement.condition);
        this.#addBody(statement.body, section, place as Place<If>);
        if (statement.elseBody) this.#addBody(statement.elseBody, section, place as Place<If>);
      } else {
        (this.statements[kind] as Place[]).push(place);
        for (const root of expressionsOf(statement)) this.#addRoot(root, place);
        if (kind === "Loop" && statement.condition) this.conditions.push(statement.condition);
        for (const inner of bodiesOf(statement)) this.#addBody(inner, section, place as Place["parent"]);
      }
    }
  }
}

export function outline(script: Script): Outline {
  return new Outliner(script);
}

/** Those of the first operator come first. */
export function binariesWith({ binaries }: Outline, first: BinaryOperator, second: BinaryOperator): Binary[] {
  return (binaries.get(first) ?? []).concat(binaries.get(second) ?? []);
}

/** The labels of a script by key, in the order written. */
export type Labels = ReadonlyMap<string, readonly Place<Label>[]>;

export function labelsOf({ statements }: Outline): Labels {
  const labels = new Map<string, Place<Label>[]>();
  for (const place of statements.Label) {
    const namesakes = labels.get(place.statement.name.key) ?? [];
    // One for each section is enough, and keeps look-ups quick when a name is repeated endlessly.
    if (!namesakes.some(({ section }) => section.name === place.section.name)) namesakes.push(place);
    labels.set(place.statement.name.key, namesakes);
  }
  return labels;
}

/** The label that a `goto` reaches, which must be in its own section. */
export function labelFor(labels: Labels, { statement, section }: Place<Goto>): Place<Label> | undefined {
  return labels.get(statement.label.key)?.find((label) => label.section.name === section.name);
}
