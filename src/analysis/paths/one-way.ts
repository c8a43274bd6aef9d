// The conditions and cases that only ever go one way, apart from those that a switch such as DEBUG decides.
import { isOrdering } from "../../language/types";
import type { Case, Expression, If, Loop, Switch } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { FlowNode } from "../control-flow";
import type { VariableSymbol } from "../symbols";
import { flowOf, type Flow } from "./flow";
import { isOffByOne } from "./limits";
import { linksOf, type Link, type Operation } from "./operations";
import { knownOf } from "./possible";
import { NO_SLOT } from "./survey";

export interface OneWay {
  readonly at: Expression;
  readonly owner: If | Loop | Switch;
  /** Set for a case that no value reaches. */
  readonly clause: Case | undefined;
  readonly truth: boolean;
  /** Whether what never runs would look for something, operate a window, start a program, go on waiting or handle a time-out. */
  readonly skipsWork: boolean;
  /** Whether letter case or length rules it out. */
  readonly isMismatch: boolean;
  /** The calls that decide it, if nothing else does, as in `ready && AIT_FocusWindow(…) == 1`. */
  readonly calls: readonly Expression[] | undefined;
  /** The comparisons that decide it, each with its one outcome. */
  readonly parts: readonly { readonly at: Expression; readonly truth: boolean }[];
  /** The slots that decide it. */
  readonly slots: readonly number[];
  /** The slots that what never runs would have written. */
  readonly unwritten: readonly number[];
  /** Set if the cause is a flag that nothing sets. */
  readonly forgotten: VariableSymbol | undefined;
}

const isOneWay = ({ next, otherwise }: Operation): boolean => otherwise !== undefined && next.taken !== otherwise.taken;

function sidesOf({ action }: Operation): Expression[] {
  if (action.kind !== "test") return [];
  return action.right ? [action.left, action.right] : [action.left];
}

function isFixedTest({ evaluator: { survey } }: Flow, operation: Operation): boolean {
  return operation.action.kind === "test" && sidesOf(operation).every((side) => survey.isFixed(side));
}

function variablesOf({ analysis }: Flow, operation: Operation): VariableSymbol[] {
  return analysis.variablesIn(sidesOf(operation));
}

/** A variable that nothing sets is a switch, unless one loop waits both for it to be set and for it not to be. */
function forgottenFlags(flow: Flow, oneWay: readonly Operation[]): Set<VariableSymbol> {
  const verdicts = new Map<VariableSymbol, Set<boolean>>();
  for (const operation of oneWay) {
    const { action, region, node, next } = operation;
    if (action.kind !== "test" || !region || !isFixedTest(flow, operation)) continue;
    const [variable, ...others] = variablesOf(flow, operation).filter(({ declaration }) => !declaration?.constant);
    if (!variable || others.length > 0 || knownOf(flow.evaluator.startingValueOf(variable)) !== 0) continue;
    const taken = linksOf(operation).find((link) => link.taken) ?? next;
    const entersBody = taken.verdict !== false;
    if (node.origin.kind === "If")
      verdicts.set(variable, (verdicts.get(variable) ?? new Set<boolean>()).add(entersBody));
  }
  return new Set([...verdicts].flatMap(([variable, ways]) => (ways.size > 1 ? variable : [])));
}

/** The operations that never run, from these links on. Each is handed out once, which keeps all calls together linear. */
function unreachedFrom(flow: Flow, links: readonly Link[], handedOut: Set<Operation>): Operation[] {
  const found: Operation[] = [];
  const waiting = [...links];
  for (let link = waiting.pop(); link; link = waiting.pop()) {
    if (flow.reaches(link.to) || handedOut.has(link.to)) continue;
    handedOut.add(link.to);
    found.push(link.to);
    waiting.push(...linksOf(link.to));
  }
  return found;
}

export interface Switches {
  readonly oneWay: readonly Operation[];
  readonly forgotten: ReadonlySet<VariableSymbol>;
  /** What a switch such as DEBUG keeps from running. */
  readonly switchedOff: ReadonlySet<Operation>;
  /** The slots of variables that such code writes, or that are set once to a constant. */
  readonly settings: ReadonlySet<number>;
}

/** Use through `analysis.derive`. */
export function switchesOf(analysis: Analysis): Switches {
  const flow = analysis.derive(flowOf);
  const oneWay = flow.operations.filter(isOneWay);
  if (oneWay.length === 0) return { oneWay, forgotten: new Set(), switchedOff: new Set(), settings: new Set() };
  const forgotten = forgottenFlags(flow, oneWay);
  const { survey } = flow.evaluator;
  const switchedOff = new Set<Operation>();
  const settings = new Set<number>();
  survey.variables.forEach(({ writes }, slot) => {
    const value = writes.length === 1 ? writes[0]?.value : undefined;
    if (
      value &&
      knownOf(flow.evaluator.fixedValueOf(value)) !== undefined &&
      analysis.outline.placeOf(value)?.depth === 0
    )
      settings.add(slot);
  });
  const switches = { oneWay, forgotten, switchedOff, settings };
  // In the order written, so that `if (SILENT) quiet = true;` makes a switch of `quiet`.
  for (const operation of oneWay) {
    if (!isSetting(flow, operation, switches)) continue;
    for (const { overwrites } of unreachedFrom(flow, linksOf(operation), switchedOff))
      for (const slot of overwrites) settings.add(slot);
    const { origin } = operation.node;
    for (const statement of origin.kind === "If" ? [...origin.body, ...(origin.elseBody ?? [])] : [])
      if (statement.kind === "ExpressionStatement" && statement.expression.kind === "Assignment")
        settings.add(survey.slotOf(statement.expression.target));
  }
  return switches;
}

function isSetting(flow: Flow, operation: Operation, { forgotten, settings }: Switches): boolean {
  const { action, reads } = operation;
  if (flow.course?.mismatches.has(operation)) return false;
  if (reads.some((slot) => settings.has(slot)) && action.kind === "test") return true;
  const variables = variablesOf(flow, operation);
  if (isFixedTest(flow, operation)) return !variables.some((variable) => forgotten.has(variable));
  // `tries < RETRIES`, where a count of 0 or 1 turns the repeats off.
  const isSmallCount = (side: Expression): boolean =>
    side.kind === "Name" &&
    flow.evaluator.survey.slotOf(side) === NO_SLOT &&
    [0, 1].includes(Number(flow.knownValueOf(side)));
  return action.kind === "test" && isOrdering(action.operator) && sidesOf(operation).some(isSmallCount);
}

function endsChain({ analysis }: Flow, condition: Expression, { elseBody }: If): boolean {
  const place = analysis.outline.placeOf(condition);
  const outer = place?.parent?.statement;
  return outer?.kind === "If" && outer.elseBody === place?.body && elseBody?.[0]?.kind !== "If";
}

function waitsOrRepeats({ action }: Operation): boolean {
  return action.kind === "repeat" || (action.kind === "call" && action.behaviour.traits.waits === "duration");
}

const clamps = ({ overwrites }: Operation, { reads }: Operation): boolean =>
  overwrites.some((slot) => reads.includes(slot));

function doesWork({ action }: Operation): boolean {
  if (action.kind !== "call") return false;
  const { nature, traits } = action.behaviour;
  return nature === "look" || nature === "start" || traits.operates === true;
}

/** Use through `analysis.derive`. */
export function oneWayConditions(analysis: Analysis): OneWay[] {
  const flow = analysis.derive(flowOf);
  const switches = analysis.derive(switchesOf);
  const byNode = new Map<FlowNode, Operation[]>();
  for (const operation of switches.oneWay)
    byNode.set(operation.node, [...(byNode.get(operation.node) ?? []).slice(-300), operation]);

  const found: OneWay[] = [];
  const handedOut = new Set(switches.switchedOff);
  for (const [node, deciding] of byNode) {
    const { origin: owner, expression } = node;
    if (!expression || (owner.kind !== "If" && owner.kind !== "Loop" && owner.kind !== "Switch")) continue;
    const add = (at: Expression, truth: boolean, links: readonly Link[], tests: Operation[], clause?: Case): void => {
      const skipped = unreachedFrom(flow, links, handedOut);
      const cutsWaitShort =
        skipped.some(waitsOrRepeats) && tests.some(({ action }) => action.kind === "test" && action.counts);
      // The last `else` of a chain is a precaution, as `default` is.
      const isLastElse = truth && owner.kind === "If" && owner.elseBody !== undefined && endsChain(flow, at, owner);
      const missesTimeOut = tests.some((test) => isOffByOne(flow, test) && !skipped.some((one) => clamps(one, test)));
      const skipsWork = cutsWaitShort || missesTimeOut || (!isLastElse && skipped.some(doesWork));
      const isMismatch = tests.some((test) => flow.course?.mismatches.has(test));
      const forgotten = tests.flatMap((test) => variablesOf(flow, test)).find((one) => switches.forgotten.has(one));
      const calls = tests.flatMap(({ action }) => (action.kind === "call" ? action.at : []));
      found.push({
        at,
        owner,
        clause,
        truth,
        skipsWork,
        isMismatch,
        calls: calls.length === tests.length ? calls : undefined,
        forgotten,
        parts: tests.flatMap(({ action, next }) =>
          action.kind === "test" ? { at: action.at, truth: next.taken } : [],
        ),
        slots: tests.flatMap(({ reads }) => reads),
        unwritten: skipped.flatMap(({ overwrites }) => overwrites),
      });
    };
    if (owner.kind === "Switch") {
      if (deciding.some((test) => isSetting(flow, test, switches))) continue;
      const clauses = new Map(owner.cases.map((clause) => [clause.value, clause]));
      for (const test of caseTests(flow, deciding))
        if (test.action.kind === "test" && !test.next.taken)
          add(test.action.at, false, [test.next], [test], clauses.get(test.action.at));
    } else if (node.kind === "branch" && !deciding.some((test) => isSetting(flow, test, switches))) {
      const links = operationsBeside(flow, deciding).flatMap(linksOf);
      const [yes, no] = [true, false].map((truth) => links.some(({ taken, verdict }) => taken && verdict === truth));
      if (yes !== no)
        add(
          expression,
          yes === true,
          links.filter(({ verdict }) => verdict === no),
          deciding,
        );
    }
  }
  return found;
}

/** The tests of a switch follow one another, and those after a case that always matches are never reached. */
function caseTests(flow: Flow, [first]: readonly Operation[]): Operation[] {
  const tests: Operation[] = [];
  for (let test = first; test && test.node === first?.node; test = flow.operations[test.index + 1]) tests.push(test);
  return tests;
}

/** All operations of the node that these are from. */
function operationsBeside({ operations }: Flow, [one]: readonly Operation[]): Operation[] {
  if (one === undefined) return [];
  let [first, end] = [one.index, one.index];
  while (operations[first - 1]?.node === one.node) first--;
  while (operations[end]?.node === one.node) end++;
  return operations.slice(first, end);
}
