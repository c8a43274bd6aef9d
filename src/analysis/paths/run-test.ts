// A test that may go either way splits the path, and each half learns what its outcome implies.
import type { ComparisonOperator } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { POSTED } from "./answers";
import { decide, MIRRORED, NEGATED, rangesIn, type Evaluator } from "./evaluate";
import type { Comparing, Link } from "./operations";
import type { Path } from "./path";
import { knownOf, numbers, ONE, text, ZERO, ZERO_OR_ONE, type Possible } from "./possible";
import { satisfying } from "./ranges";
import { messageIn } from "./results";
import { NO_SLOT } from "./survey";

/** What is left of a value if `value operator other` holds. Undefined if nothing is. */
export function narrowed(
  value: Possible,
  operator: ComparisonOperator,
  other: Possible,
  isInteger: boolean,
): Possible | undefined {
  if (value.kind === "text" || other.kind === "text") {
    const known = operator === "==" && other.kind === "text" ? other.known : undefined;
    return value.kind === "text" && known !== undefined ? text(value.pieces, known) : value;
  }
  if (value === ZERO_OR_ONE && isInteger && (other === ZERO || other === ONE)) {
    if (operator === "==") return other;
    if (operator === "!=") return other === ZERO ? ONE : ZERO;
  }
  const ranges = satisfying(rangesIn(value), operator, rangesIn(other), isInteger);
  return ranges.length === 0 ? undefined : numbers(ranges, value.kind === "numbers" ? value.source : undefined);
}

/** A script that finds its message unregistered can post nothing, and is not to blame for that. */
export function excuseIfUnregistered(path: Path, value: Possible, link: Link): void {
  const message = messageIn(value);
  if ((message !== "quit" && message !== "unknown") || knownOf(value) !== 0) return;
  const { posted } = path.course.lowered.facts;
  if (path.store.get(posted) === POSTED.nothing) path.set(posted, POSTED.excused, link);
}

/** ERROR starts with all that MAIN may leave in each variable, and cannot tell which of those go together. */
function readsInherited({ at, store, course }: Path): boolean {
  return (
    at.section.name === "ERROR" && at.reads.some((slot) => course.everHeld.has(slot) && !messageIn(store.get(slot)))
  );
}

export function runTest(path: Path, test: Comparing, goOn: (path: Path) => void): void {
  const { evaluator } = path.course;
  const { next, otherwise = next } = path.at;
  const left = evaluator.valueOf(test.left, path.store);
  const right = test.right ? evaluator.valueOf(test.right, path.store) : ZERO;
  if (test.isWatched) path.keep();
  const remembered = test.memory === NO_SLOT ? undefined : knownOf(path.store.get(test.memory));
  const verdict = remembered === undefined ? decide(test.operator, left, right) : (remembered === 1) !== test.negated;
  if (verdict !== undefined) {
    if (left.kind === "text" && remembered === undefined && (left.known === undefined || knownOf(right) === undefined))
      path.course.mismatches.add(path.at);
    goOn(path.follow(verdict ? next : otherwise));
    return;
  }

  if (test.doubtful || readsInherited(path)) path.doubt();
  const holding = assuming(true, path, test, left, right);
  if (holding) goOn(holding);
  const failing = assuming(false, path, test, left, right);
  if (failing) goOn(failing);
}

/** The path after the test has gone one way, if it can. For `false`, that is the given path itself. */
function assuming(truth: boolean, path: Path, test: Comparing, left: Possible, right: Possible): Path | undefined {
  const { evaluator } = path.course;
  const operator = truth ? test.operator : NEGATED[test.operator];
  const newLeft = narrowedSide(evaluator, test.left, left, operator, right);
  const newRight = narrowedSide(evaluator, test.right, right, MIRRORED[operator], left);
  if (!newLeft || !newRight) return undefined;
  const { next, otherwise = next } = path.at;
  const link = truth ? next : otherwise;
  const half = truth ? path.fork() : path;
  half.note(truth ? "true" : "false");
  if (newLeft !== left) half.set(evaluator.survey.slotOf(test.left), newLeft, link);
  if (newRight !== right && test.right) half.set(evaluator.survey.slotOf(test.right), newRight, link);
  excuseIfUnregistered(half, newLeft, link);
  excuseIfUnregistered(half, newRight, link);
  if (test.memory !== NO_SLOT && decide(operator, newLeft, newRight) === undefined)
    half.set(test.memory, truth === test.negated ? ZERO : ONE, link);
  return half.follow(link);
}

function narrowedSide(
  evaluator: Evaluator,
  side: Expression | undefined,
  value: Possible,
  operator: ComparisonOperator,
  other: Possible,
): Possible | undefined {
  if (side === undefined || evaluator.survey.slotOf(side) === NO_SLOT) return value;
  const type = evaluator.typeOf(side);
  return type === "unknown" ? value : narrowed(value, operator, other, type !== "float");
}
