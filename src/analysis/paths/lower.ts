// Turns the flow graphs into operations. `if (a && AIT_FocusWindow(…) != 0)` becomes a test and a call, each with two ways on.
import type { ComparisonOperator, Type } from "../../language/types";
import type { Assignment, Call, Expression, Section, Switch } from "../../syntax/tree";
import { subexpressions, withoutParentheses } from "../../syntax/walk";
import type { FlowGraph, FlowNode } from "../control-flow";
import { isOutput, type Behaviour } from "./behaviour";
import { MIRRORED, type Evaluator } from "./evaluate";
import { Memories } from "./memories";
import {
  isExpression,
  noOperations,
  type Action,
  type Calling,
  type FactSlots,
  type Link,
  type Lowered,
  type Storing,
} from "./operations";
import type { Operation } from "./operations";
import { ONE, ZERO, type Possible } from "./possible";
import {
  ACTS,
  ACTS_INSIDE,
  DIVIDES,
  isComparison,
  isTest,
  NO_SLOT,
  operandsOf,
  UNRELIABLE,
  VARIES,
  WRITES,
  type Survey,
} from "./survey";

const NONE: readonly number[] = [];
/** The most operations from one join to the next. Searches read each stretch once for every way out of it. */
const LONGEST_STRETCH = 64;
/** More than the longest script has lines. */
const MOST_STATEMENTS = 70_000;
const NO_MEMORY = { memory: NO_SLOT, negated: false };
const PASS: Action = { kind: "pass", at: undefined, owner: undefined };

/** Every link gets its target before the analysis starts. */
const newLink = (): Link => ({ to: undefined as never, taken: false, dying: undefined, verdict: undefined });

function leadTo(operation: Operation, links: readonly Link[]): void {
  for (let index = 0; index < links.length; index++) (links[index] as Link).to = operation;
}

/** The ways out of a condition. */
interface Ways {
  readonly yes: Link[];
  readonly no: Link[];
}

interface Destination {
  readonly slot: number;
  readonly type: Type;
  readonly at: Assignment | undefined;
}

class Lowering {
  readonly operations: Operation[] = [];
  readonly byKind = noOperations();
  readonly handles = new Map<Call, number>();
  readonly facts: FactSlots;
  readonly memories: Memories;
  slotCount: number;
  /** Set by `n + (n = 2)`, whose first `n` would have to be kept aside. */
  dependsOnOrder = false;

  readonly #survey: Survey;
  /** The links that lead to whatever operation comes next. */
  #open: Link[] = [];
  readonly #temporaries: number[] = [];
  #temporariesInUse = 0;
  #mayDivideByZero = false;
  #node!: FlowNode;
  #section!: Section;
  /** By node: the links that wait for its first operation, and the index of that. */
  #arriving: (Link[] | undefined)[] = [];
  #firsts: number[] = [];
  readonly #alone: (readonly number[] | undefined)[];

  constructor(private readonly evaluator: Evaluator) {
    this.#survey = evaluator.survey;
    this.slotCount = this.#survey.variables.length;
    this.#alone = new Array<readonly number[] | undefined>(this.slotCount + 1);
    this.facts = { focus: this.slotCount++, installer: this.slotCount++, posted: this.slotCount++ };
    this.memories = new Memories(this.#survey, () => this.slotCount++);
  }

  /** Gives the first operation. */
  addSection({ section, nodes, entry }: FlowGraph): Operation {
    this.#section = section;
    const start = newLink();
    this.#arriving = new Array<Link[] | undefined>(nodes.length);
    this.#arriving[entry.index] = [start];
    this.#firsts = new Array<number>(nodes.length);
    // The nodes were made from the last to the first.
    for (let index = nodes.length - 1; index >= 0; index--) this.#addNode(nodes[index] as FlowNode);
    return start.to;
  }

  #addNode(node: FlowNode): void {
    const { index, kind, expression, origin } = node;
    const count = (this.#firsts[index] = this.operations.length);
    this.#node = node;
    this.#temporariesInUse = 0;
    this.#mayDivideByZero = expression !== undefined && this.#survey.has(expression, DIVIDES);
    this.#open = this.#arriving[index] ?? [];
    this.#arriving[index] = undefined;
    if (kind === "exit") {
      const end = this.#emit({ kind: "end", at: undefined, owner: undefined });
      end.next.to = end;
    } else if (kind === "branch" && expression) {
      const ways = this.#condition(expression);
      for (const link of ways.yes) link.verdict = true;
      for (const link of ways.no) link.verdict = false;
      this.#jump(ways.yes, node.next);
      this.#jump(ways.no, node.otherwise);
    } else if (kind === "switch" && origin.kind === "Switch") {
      this.#switch(origin, node);
    } else {
      if (expression) this.#statement(withoutParentheses(expression));
      if (this.operations.length === count) this.#emit(PASS);
      this.#jump(this.#open, node.next);
    }
  }

  #jump(links: Link[], to: FlowNode | undefined): void {
    if (to === undefined) return;
    const { origin, index } = this.#node;
    if (to.index < index) {
      const others = this.#arriving[to.index];
      if (others) for (const link of links) others.push(link);
      else this.#arriving[to.index] = links;
      return;
    }
    this.#open = links;
    if (origin.kind === "Loop" || origin.kind === "Goto") this.#emit({ kind: "repeat", at: undefined, owner: origin });
    const first = this.operations[this.#firsts[to.index] ?? -1];
    if (first) leadTo(first, this.#open);
  }

  /** An array that has been pushed to keeps room for 16 more, which adds up to many megabytes in a long script. */
  #tight(slots: readonly number[]): readonly number[] {
    if (slots.length > 1) return slots.slice();
    return slots.length === 0 ? NONE : this.#only(slots[0] ?? NO_SLOT);
  }

  #only(slot: number): readonly number[] {
    return slot === NO_SLOT ? NONE : (this.#alone[slot] ??= [slot]);
  }

  #emit<Does extends Action>(action: Does, reads = NONE, overwrites = NONE, otherwise?: Link): Operation<Does> {
    const operation: Operation<Does> = {
      index: this.operations.length,
      action,
      node: this.#node,
      section: this.#section,
      reads: this.#tight(reads),
      overwrites,
      mayDivideByZero: this.#mayDivideByZero,
      next: newLink(),
      otherwise,
      isJoin: false,
      region: undefined,
    };
    this.operations.push(operation);
    (this.byKind[action.kind] as Operation[]).push(operation);
    leadTo(operation, this.#open);
    this.#open = [operation.next];
    return operation;
  }

  #statement(expression: Expression): void {
    if (expression.kind === "Call" && this.#behaviourOf(expression)) this.#call(expression);
    else this.#prepare(expression);
  }

  #switch(owner: Switch, node: FlowNode): void {
    const { selector } = owner;
    this.#prepare(selector);
    for (const { value, node: matched } of node.cases) {
      const { yes, no } = this.#compare(value, selector, "==", value);
      this.#jump(yes, matched);
      this.#open = no;
    }
    this.#emit({ kind: "unmatched", at: selector, owner }, this.#slotsIn(selector));
    this.#jump(this.#open, node.next);
  }

  /** Undefined for a pure call, which is worked out like an operator. */
  #behaviourOf(call: Call): Behaviour | undefined {
    const behaviour = this.#survey.behaviourOf(call);
    return behaviour?.nature === "pure" ? undefined : behaviour;
  }

  /** Adds the operations for all that acts inside an expression, after which it can be worked out from the store. */
  #prepare(expression: Expression): void {
    if (!this.#survey.has(expression, ACTS)) return;
    if (expression.kind === "Assignment") {
      const slot = this.#survey.slotOf(expression.target);
      this.#assign({ slot, type: this.evaluator.typeOf(expression.target), at: expression }, expression.value);
      this.#survey.leaveIn(slot, expression);
    } else if (isTest(expression) || (expression.kind === "Call" && this.#behaviourOf(expression))) {
      const slot = (this.#temporaries[this.#temporariesInUse++] ??= this.slotCount++);
      this.#assign({ slot, type: this.evaluator.typeOf(expression), at: undefined }, expression);
      this.#survey.leaveIn(slot, expression);
    } else {
      this.#prepareAll(operandsOf(expression));
    }
  }

  #prepareAll(operands: readonly Expression[]): void {
    for (const operand of operands) {
      if (!this.#survey.has(operand, ACTS) || this.dependsOnOrder) continue;
      if (this.#survey.has(operand, WRITES)) {
        const earlier = new Set(operands.slice(0, operands.indexOf(operand)).flatMap((one) => this.#slotsIn(one)));
        this.dependsOnOrder = subexpressions(operand).some((part) => earlier.has(this.#survey.slotOf(part)));
      }
      this.#prepare(operand);
    }
  }

  #assign(destination: Destination, expression: Expression): void {
    const value = withoutParentheses(expression);
    const { at, type } = destination;
    if (isTest(value) && this.#survey.has(value, ACTS)) {
      const { yes, no } = this.#condition(value);
      this.#open = yes;
      const afterYes = this.#store(destination, ONE).next;
      this.#open = no;
      this.#open = [afterYes, this.#store(destination, ZERO).next];
    } else if (value.kind === "Call" && this.#behaviourOf(value) && (!at || type === this.evaluator.typeOf(value))) {
      this.#call(value, destination);
    } else {
      this.#prepare(value);
      this.#store(destination, value);
    }
  }

  #store({ slot, type, at }: Destination, value: Expression | Possible): Operation {
    const action: Storing = { kind: "store", slot, type, value, at, limits: undefined, skips: NONE };
    const operation = this.#emit(action, isExpression(value) ? this.#slotsIn(value) : NONE, this.#only(slot));
    if (at) this.byKind.assignment.push(operation);
    return operation;
  }

  #call(call: Call, destination?: Destination, test?: Calling["test"]): Operation {
    const behaviour = this.#behaviourOf(call);
    if (behaviour === undefined) throw new Error("A pure call is no operation.");
    const { traits, nature, parameters } = behaviour;
    const reads: number[] = [];
    if (this.#survey.has(call, ACTS_INSIDE | VARIES)) {
      this.#prepareAll(call.arguments);
      let index = 0;
      for (const argument of call.arguments)
        if (!isOutput(behaviour, index++) || !parameters) this.#slotsIn(argument, reads);
    }
    let own = NO_SLOT;
    if (behaviour.opens) this.handles.set(call, (own = this.slotCount++));
    else if (nature === "read" && !behaviour.hasOutput) own = this.memories.forCall(call, reads);
    if (own !== NO_SLOT) reads.push(own);

    const slot = destination?.slot ?? NO_SLOT;
    const { focus } = this.facts;
    let overwrites = this.#only(slot);
    if (traits.activatesWindow || traits.startsProgram)
      overwrites = slot === NO_SLOT ? this.#only(focus) : [slot, focus];
    const isResultUsed = destination !== undefined || test !== undefined;
    const action: Calling = {
      kind: "call",
      at: call,
      behaviour,
      slot,
      assignment: destination?.at,
      test,
      isResultUsed,
      own,
    };
    if (behaviour.needsActiveWindow) reads.push(focus);
    const operation = this.#emit(action, reads, overwrites, test && newLink());
    if (destination?.at) this.byKind.assignment.push(operation);
    if (nature === "start") this.byKind.start.push(operation);
    if (traits.postsMessage) this.byKind.post.push(operation);
    if (traits.endsScript) this.byKind.exit.push(operation);
    return operation;
  }

  #condition(expression: Expression): Ways {
    const inner = withoutParentheses(expression);
    if (inner.kind === "Unary" && inner.operator === "!") {
      const { yes, no } = this.#condition(inner.operand);
      return { yes: no, no: yes };
    }
    if (inner.kind === "Binary" && (inner.operator === "&&" || inner.operator === "||")) {
      const first = this.#condition(inner.left);
      this.#open = inner.operator === "&&" ? first.yes : first.no;
      const { yes, no } = this.#condition(inner.right);
      return inner.operator === "&&" ? { yes, no: [...first.no, ...no] } : { yes: [...first.yes, ...yes], no };
    }
    if (!isComparison(inner)) return this.#testCall(inner, inner, "!=") ?? this.#test(inner, inner, "!=");
    const { left, operator, right } = inner;
    return (
      this.#testCall(inner, left, operator, right) ??
      this.#testCall(inner, right, MIRRORED[operator], left) ??
      this.#test(inner, left, operator, right)
    );
  }

  /** Most tests are of a call's result, which then needs no slot. */
  #testCall(at: Expression, side: Expression, operator: ComparisonOperator, other?: Expression): Ways | undefined {
    const call = withoutParentheses(side);
    if (call.kind !== "Call" || !this.#behaviourOf(call) || (other && !this.#survey.isFixed(other))) return undefined;
    return waysOf(this.#call(call, undefined, { at, operator, against: other ? this.evaluator.valueOf(other) : ZERO }));
  }

  #test(at: Expression, left: Expression, operator: ComparisonOperator, right?: Expression): Ways {
    if (at === left || this.#survey.has(at, ACTS_INSIDE)) this.#prepareAll(right ? [left, right] : [left]);
    return this.#compare(at, left, operator, right);
  }

  #compare(at: Expression, first: Expression, operator: ComparisonOperator, second?: Expression): Ways {
    const survey = this.#survey;
    const left = withoutParentheses(first);
    const right = second && withoutParentheses(second);
    const reads = this.#slotsIn(left);
    if (right) this.#slotsIn(right, reads);
    const flags = survey.flagsOf(left) | (right ? survey.flagsOf(right) : 0);
    const showsInValues = this.#isPlain(left, right) || (right !== undefined && this.#isPlain(right, left));
    const isUnreliable = (flags & UNRELIABLE) !== 0;
    const isAskedOnce = (flags & ACTS) !== 0;
    const isRemembered = !showsInValues && !isUnreliable && !isAskedOnce;
    const { memory, negated } = isRemembered ? this.memories.forComparison(left, operator, right, reads) : NO_MEMORY;
    if (memory !== NO_SLOT) reads.push(memory);
    const isWatched = reads.some((slot) => survey.holdsResults(slot));
    const doubtful = isUnreliable || (isRemembered && memory === NO_SLOT);
    const action: Action = {
      kind: "test",
      at,
      left,
      operator,
      right,
      memory,
      negated,
      doubtful,
      counts: false,
      isWatched,
    };
    return waysOf(this.#emit(action, reads, NONE, newLink()));
  }

  /** A number, or a variable that holds one, beside a fixed number. */
  #isPlain(side: Expression, other: Expression | undefined): boolean {
    const { evaluator } = this;
    if (other && evaluator.fixedValueOf(other).kind !== "numbers") return false;
    if (this.#survey.slotOf(side) === NO_SLOT) return evaluator.fixedValueOf(side).kind === "numbers";
    return evaluator.typeOf(side) !== "string";
  }

  #slotsIn(expression: Expression, slots: number[] = []): number[] {
    const slot = this.#survey.slotOf(expression);
    if (slot !== NO_SLOT) slots.push(slot);
    else if (this.#survey.has(expression, ACTS | VARIES))
      for (const operand of operandsOf(expression)) this.#slotsIn(operand, slots);
    return slots;
  }
}

function waysOf({ next, otherwise }: Operation): Ways {
  return { yes: [next], no: otherwise ? [otherwise] : [] };
}

/** Paths meet where links do, and after a call whose outcomes all go the same way. */
function markJoins(operations: readonly Operation[], entries: readonly Operation[]): void {
  // For each operation that has a link to it, how far it is from the last join.
  const distances = new Array<number>(operations.length).fill(0);
  const count = ({ to }: Link, distance: number): void => {
    if (distances[to.index] || distance >= LONGEST_STRETCH) to.isJoin = true;
    distances[to.index] = distance;
  };
  for (const entry of entries) entry.isJoin = true;
  operations.forEach(({ index, action, next, otherwise, isJoin }) => {
    if (action.kind === "end") return;
    const distance = isJoin ? 1 : (distances[index] ?? 0) + 1;
    count(next, distance);
    if (otherwise) count(otherwise, distance);
    else if (action.kind === "call" && mayFork(action)) next.to.isJoin = true;
  });
}

/** A call whose result is dropped has one outcome, unless something else depends on how it went. */
export function mayFork({ behaviour: { nature, traits, hasOutput }, isResultUsed }: Calling): boolean {
  if (nature === "other") return false;
  return isResultUsed || nature === "start" || (nature === "look" && (hasOutput || traits.findsWindow === true));
}

/** Undefined for a script that is too large or too intricate. */
export function lower(evaluator: Evaluator, graphs: readonly FlowGraph[]): Lowered | undefined {
  const { isBeyondUs, analysis } = evaluator.survey;
  if (isBeyondUs || analysis.outline.places.length > MOST_STATEMENTS) return undefined;
  const lowering = new Lowering(evaluator);
  const entries = [];
  for (const graph of graphs) entries.push(lowering.addSection(graph));
  const { operations, byKind, slotCount, facts, handles, memories, dependsOnOrder } = lowering;
  if (dependsOnOrder) return undefined;
  markJoins(operations, entries);
  return { operations, byKind, entries, slotCount, facts, handles, memories: memories.byVariable };
}
