// The possible values of expressions. Whatever acts inside one has been run before, and has left its result in a slot.
import { binaryType, INTEGER_MAX, INTEGER_MIN, isEquality, isValueType, type Type } from "../../language/types";
import type { BinaryOperator, ComparisonOperator, Value, ValueType } from "../../language/types";
import { applyBinary, convert, DEFAULT_VALUES } from "../../language/values";
import type { Binary, Call, Expression, Literal, Unary } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { VariableSymbol } from "../symbols";
import { joinedText, knownOf, number, numbers, ONE, text, UNKNOWN, unknownText, ZERO, ZERO_OR_ONE } from "./possible";
import type { Numbers, Possible, Text } from "./possible";
import { ALL_NUMBERS, highest, includes, lowest, membersOf, rangesOf, satisfying, type Ranges } from "./ranges";
import type { Store } from "./store";
import { ACTS, NO_SLOT, TOO_DEEP, VARIES, type Survey } from "./survey";

/** Sets this small are worked out member by member, as for `seen | LAST_PAGE`. */
const FEW = 8;
/** A counter with steps up to this size is taken never to wrap around. */
const SMALL_STEP = 100_000;

export const rangesIn = (value: Possible): Ranges => (value.kind === "numbers" ? value.ranges : ALL_NUMBERS);

export function anyOfType(type: Type, at?: Expression): Possible {
  if (type === "string") return unknownText(at);
  return type === "bool" ? ZERO_OR_ONE : UNKNOWN;
}

function fromValue(value: Value, at?: Expression): Possible {
  if (typeof value !== "string") return number(Number(value));
  return at?.kind === "Literal" ? text([{ kind: "literal", text: value, at }], value) : unknownText(at, value);
}

function spanOf(operator: BinaryOperator, a: Ranges, b: Ranges): Ranges {
  const low = lowest(a);
  const high = highest(a);
  const otherLow = lowest(b);
  const otherHigh = highest(b);
  switch (operator) {
    case "+":
      return [low + otherLow, high + otherHigh];
    case "-":
      return [low - otherHigh, high - otherLow];
    case "*":
      return low >= 0 && otherLow >= 0 ? [low * otherLow, high * otherHigh || 0] : ALL_NUMBERS;
    case "/":
      return low >= 0 && otherLow > 0 ? [low / otherHigh, high / otherLow || (high && Infinity)] : ALL_NUMBERS;
    case "%":
      return otherLow > 0 ? [low >= 0 ? 0 : 1 - otherHigh, otherHigh - 1] : ALL_NUMBERS;
    case "&":
      if (low < 0 && otherLow < 0) return ALL_NUMBERS;
      return [0, Math.min(low < 0 ? Infinity : high, otherLow < 0 ? Infinity : otherHigh)];
    default:
      return ALL_NUMBERS;
  }
}

function arithmetic(operator: BinaryOperator, a: Ranges, b: Ranges, type: ValueType): Possible {
  if (lowest(a) === highest(a) && lowest(b) === highest(b)) {
    const result = Number(applyBinary(operator, lowest(a), lowest(b), type));
    return Number.isFinite(result) ? number(result) : UNKNOWN;
  }
  const lefts = type === "integer" ? membersOf(a, FEW) : undefined;
  const rights = lefts && membersOf(b, FEW);
  const results = rights && lefts.flatMap((x) => rights.map((y) => Number(applyBinary(operator, x, y, type))));
  if (results) return results.every(Number.isFinite) ? numbers(rangesOf(results)) : UNKNOWN;
  const span = spanOf(operator, a, b);
  if (span.some(Number.isNaN)) return UNKNOWN;
  if (type === "float") return numbers([Math.fround(lowest(span)), Math.fround(highest(span))]);
  const isSmall = (ranges: Ranges): boolean => ranges.every((bound) => Math.abs(bound) <= SMALL_STEP);
  const counts = (operator === "+" || operator === "-") && (isSmall(a) || isSmall(b));
  const fits = span.every((bound) => (bound >= INTEGER_MIN && bound <= INTEGER_MAX) || (counts && !isFinite(bound)));
  return fits ? numbers([Math.trunc(lowest(span)), Math.trunc(highest(span))]) : UNKNOWN;
}

/** `AIT_StrUpper(name) == "osk"` and `AIT_StrLeft(name, 2) == "OSK"` cannot hold, whatever the name is. */
function mayEqual({ letterCase, longest = Infinity }: Text, { known }: Text): boolean {
  if (known === undefined) return true;
  return known.length <= longest && !(letterCase && (letterCase === "upper" ? /[a-z]/ : /[A-Z]/).test(known));
}

export const NEGATED = { "<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "==" } as const;
export const MIRRORED = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "!=": "!=" } as const;

function holds<T>(operator: ComparisonOperator, a: T, b: T): boolean {
  if (a === b) return operator === "==" || operator === "<=" || operator === ">=";
  return operator === "!=" || (a < b ? operator === "<" || operator === "<=" : operator === ">" || operator === ">=");
}

/** For sets that do not both have one member. */
function mayHold(a: Ranges, operator: ComparisonOperator, b: Ranges): boolean {
  if (operator === "!=") return true;
  if (operator === "<" || operator === "<=") return holds(operator, lowest(a), highest(b));
  if (operator !== "==") return holds(operator, highest(a), lowest(b));
  return lowest(b) === highest(b) ? includes(a, lowest(b)) : satisfying(a, operator, b, false).length > 0;
}

/** Undefined if the comparison may go either way. */
export function decide(operator: ComparisonOperator, left: Possible, right: Possible): boolean | undefined {
  if (left.kind === "numbers" && right.kind === "numbers") {
    if (left.known !== undefined && right.known !== undefined) return holds(operator, left.known, right.known);
    if (left === ZERO_OR_ONE && (right === ZERO || right === ONE) && isEquality(operator)) return undefined;
    if (!mayHold(left.ranges, operator, right.ranges)) return false;
    return mayHold(left.ranges, NEGATED[operator], right.ranges) ? undefined : true;
  }
  if (left.kind !== "text" || right.kind !== "text") return undefined;
  if (left.known !== undefined && right.known !== undefined) return holds(operator, left.known, right.known);
  if (mayEqual(left, right) && mayEqual(right, left)) return undefined;
  return isEquality(operator) ? operator === "!=" : undefined;
}

function truthOf(value: Possible): Numbers {
  if (value.kind !== "numbers") return ZERO_OR_ONE;
  if (value.known === 0) return ZERO;
  return includes(value.ranges, 0) ? ZERO_OR_ONE : ONE;
}

/** What an assignment makes of a value. */
export function converted(value: Possible, from: Type, to: Type, at?: Expression): Possible {
  if (to === "string") return value.kind === "text" ? value : unknownText(at);
  if (value.kind !== "numbers") return anyOfType(to);
  if (from === to || from === "bool") return value;
  if (to === "bool") return truthOf(value);
  if (value.known !== undefined && isValueType(to)) return number(Number(convert(value.known, to)), value.source);
  return from === "integer" ? numbers(Array.from(value.ranges, Math.fround)) : UNKNOWN;
}

export class Evaluator {
  readonly #analysis: Analysis;
  /** By expression, for those that are the same on every path. */
  readonly #fixed: (Possible | undefined)[];
  readonly #starting = new Map<VariableSymbol, Possible>();
  readonly #numbers = new Map<number, Numbers>();

  constructor(readonly survey: Survey) {
    this.#analysis = survey.analysis;
    this.#fixed = new Array<Possible | undefined>(this.#analysis.script.expressionCount);
    // In order, so that a long chain of constants never recurses.
    for (const variable of this.#analysis.variables.values()) if (variable.declaration) this.startingValueOf(variable);
  }

  /** Without a store, whatever depends on the path is unknown. */
  valueOf(expression: Expression, store?: Store): Possible {
    const fixed = this.#fixed[expression.id];
    if (fixed) return fixed;
    const slot = this.survey.slotOf(expression);
    if (slot !== NO_SLOT) return store?.get(slot) ?? UNKNOWN;
    const flags = this.survey.flagsOf(expression);
    if (flags & TOO_DEEP) return UNKNOWN;
    const value = this.#compute(expression, store);
    return flags & (ACTS | VARIES) ? value : (this.#fixed[expression.id] = value);
  }

  argumentsOf(call: Call, store: Store | undefined): Possible[] {
    const values = [];
    for (const argument of call.arguments) values.push(this.valueOf(argument, store));
    return values;
  }

  fixedValueOf(expression: Expression): Possible {
    return this.survey.isFixed(expression) ? this.valueOf(expression) : UNKNOWN;
  }

  /** As the checker's, but the result of an unconfirmed function has its recalled type. */
  typeOf(expression: Expression): Type {
    const type = this.#analysis.typeOf(expression);
    if (type !== "unknown") return type;
    return expression.kind === "Group"
      ? this.typeOf(expression.inner)
      : (this.#analysis.resolved(expression)?.form?.result ?? type);
  }

  startingValueOf(variable: VariableSymbol): Possible {
    let value = this.#starting.get(variable);
    if (value === undefined) this.#starting.set(variable, (value = this.#initialise(variable)));
    return value;
  }

  #initialise({ name, type, declaration }: VariableSymbol): Possible {
    if (declaration === undefined) return this.#packageValue(name);
    const { initialiser } = declaration;
    if (!isValueType(type)) return UNKNOWN;
    if (initialiser === undefined) return type === "string" ? text([], "") : fromValue(DEFAULT_VALUES[type]);
    if (this.#analysis.constantOf(initialiser) === undefined) return anyOfType(type, initialiser);
    return converted(this.valueOf(initialiser), this.typeOf(initialiser), type, initialiser);
  }

  #packageValue(name: string): Text {
    const literalOf = (key: string): Literal | undefined =>
      this.#analysis.script.fields.find((field) => field.name.key === key)?.value;
    const isPoint = name === "InstallPoint";
    const drive = isPoint ? literalOf("installdrive")?.value : "";
    const at = literalOf(isPoint ? "installdirectory" : name.toLowerCase());
    if (drive === undefined || at === undefined) return text([{ kind: "package", name }]);
    return text([{ kind: "package", name, text: String(drive) + String(at.value), at }]);
  }

  #compute(expression: Expression, store: Store | undefined): Possible {
    const constant = this.#analysis.constantOf(expression);
    const { kind } = expression;
    if (kind === "Name" && !this.survey.isFixed(expression)) return anyOfType(this.typeOf(expression), expression);
    if (constant !== undefined && typeof constant !== "string") return this.#number(Number(constant));
    switch (kind) {
      case "Literal":
        return constant === undefined ? UNKNOWN : fromValue(constant, expression);
      case "Name": {
        const variable = this.#analysis.variableOf(expression);
        return variable ? this.startingValueOf(variable) : UNKNOWN;
      }
      case "Group":
        return this.valueOf(expression.inner, store);
      case "Unary":
        return this.#unary(expression, store);
      case "Binary":
        return this.#binary(expression, store);
      case "Call":
        return this.#call(expression, store);
      default:
        return UNKNOWN;
    }
  }

  #number(value: number): Numbers {
    if (value === 0) return ZERO;
    let made = this.#numbers.get(value);
    if (made === undefined) this.#numbers.set(value, (made = number(value)));
    return made;
  }

  #unary({ operator, operand }: Unary, store: Store | undefined): Possible {
    const value = this.valueOf(operand, store);
    const type = this.typeOf(operand);
    if (operator === "!") return ZERO_OR_ONE;
    if (value.kind !== "numbers" || !isValueType(type)) return UNKNOWN;
    return operator === "+" ? value : arithmetic("-", ZERO.ranges, value.ranges, binaryType("-", type, type));
  }

  #binary(binary: Binary, store: Store | undefined): Possible {
    const { operator } = binary;
    const left = this.valueOf(binary.left, store);
    const right = this.valueOf(binary.right, store);
    if (operator === "+" && left.kind === "text" && right.kind === "text") return joinedText(left, right, binary);
    const leftType = this.typeOf(binary.left);
    const rightType = this.typeOf(binary.right);
    if (left.kind === "text" || right.kind === "text" || leftType === "string" || rightType === "string") {
      if (operator !== "+") return UNKNOWN;
      const first = left.kind === "text" ? left : unknownText(binary.left);
      return joinedText(first, right.kind === "text" ? right : unknownText(binary.right), binary);
    }
    if (!isValueType(leftType) || !isValueType(rightType)) return UNKNOWN;
    const type = binaryType("+", leftType, rightType);
    if (type !== binaryType(operator, leftType, rightType)) return UNKNOWN;
    return arithmetic(operator, rangesIn(left), rangesIn(right), type);
  }

  #call(call: Call, store: Store | undefined): Possible {
    const { api, form } = this.#analysis.resolved(call) ?? {};
    if (!api?.traits.pure || form === undefined) return anyOfType(form?.result ?? "unknown", call);
    const values = this.argumentsOf(call, store);
    const known = values.flatMap((value) => knownOf(value) ?? []);
    // Whether the vendor's engine counts characters or bytes is not known.
    const isPlain = known.length === values.length && known.every((value) => /^[ -~]*$/.test(String(value)));
    // A user's declaration may have given the function another form.
    const result = isPlain && typeof known[0] === "string" ? api.traits.compute?.(...(known as never[])) : undefined;
    if (result !== undefined && (typeof result === "string") === (form.result === "string"))
      return fromValue(result, call);
    const [whole, count] = values;
    if (form.result !== "string" || whole?.kind !== "text") return anyOfType(form.result, call);
    const { givesPart, letterCase } = api.traits;
    if (!givesPart && !letterCase) return unknownText(call);
    const most = count && lowest(rangesIn(count)) >= 0 ? highest(rangesIn(count)) : Infinity;
    const longest = Math.min(whole.longest ?? Infinity, most);
    return text([{ kind: "unknown", at: call }], undefined, letterCase ?? whole.letterCase, longest);
  }
}
