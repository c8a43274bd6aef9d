import type { Span } from "../source/source-text";
import type { Expression, Goto, If, Jump, Label, Loop, Script, Section, Statement, Switch } from "../syntax/tree";
import { allInside, bodiesOf } from "../syntax/walk";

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
  /** The conditions of `if` and of loops. */
  readonly conditions: readonly Expression[];
  /** The statement that an expression is part of. */
  placeOf(expression: Expression): Place | undefined;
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

function byKind(all: readonly Expression[]): ExpressionsByKind {
  const lists: ExpressionsByKind = { Literal: [], Unary: [], Binary: [], Assignment: [] };
  for (const expression of all) {
    switch (expression.kind) {
      case "Literal":
        lists.Literal.push(expression);
        break;
      case "Unary":
        lists.Unary.push(expression);
        break;
      case "Binary":
        lists.Binary.push(expression);
        break;
      case "Assignment":
        lists.Assignment.push(expression);
        break;
      default:
    }
  }
  return lists;
}

export function outline(script: Script): Outline {
  const places: Place[] = [];
  const statements: PlacesByKind = {
    ExpressionStatement: [],
    Label: [],
    Goto: [],
    Jump: [],
    If: [],
    Loop: [],
    Switch: [],
  };
  const conditions: Expression[] = [];
  const roots: Expression[] = [];
  // Null for an expression outside the statements.
  const owners = new Array<Place | null | undefined>(script.expressionCount);
  const addExpression = (root: Expression, owner: Place | null): void => {
    roots.push(root);
    owners[root.id] = owner;
  };

  const addBody = (body: readonly Statement[], section: Section, parent: Place["parent"]): void => {
    const block = parent?.statement;
    const depth = parent === undefined ? 0 : parent.depth + 1;
    const loop = block?.kind === "Loop" ? block : parent?.loop;
    const breakable = block?.kind === "If" ? parent?.breakable : block;
    for (const statement of body) {
      const place: Place = { statement, section, body, parent, depth, loop, breakable };
      const { kind } = statement;
      places.push(place);
      (statements[kind] as Place[]).push(place);
      if (kind === "ExpressionStatement") {
        addExpression(statement.expression, place);
        continue;
      }
      for (const root of expressionsOf(statement)) addExpression(root, place);
      if ((kind === "If" || kind === "Loop") && statement.condition) conditions.push(statement.condition);
      for (const inner of bodiesOf(statement)) addBody(inner, section, place as Place["parent"]);
    }
  };

  for (const { value } of script.fields) addExpression(value, null);
  for (const { initialiser } of script.variables) if (initialiser) addExpression(initialiser, null);
  for (const section of script.sections) addBody(section.body, section, undefined);
  // The parts of an expression are numbered just before it, and share its place.
  for (let id = owners.length - 2; id >= 0; id--) if (owners[id] === undefined) owners[id] = owners[id + 1];

  const allExpressions = allInside(roots);
  const placeOf = ({ id }: Expression): Place | undefined => owners[id] ?? undefined;
  return { places, statements, allExpressions, expressions: byKind(allExpressions), conditions, placeOf };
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
