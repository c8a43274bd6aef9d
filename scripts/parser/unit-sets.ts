// Which characters a part of the grammar can begin with, so that the parser need not try it anywhere else.
import type peggy from "peggy";

export type Node = peggy.ast.Rule["expression"];
export type Rules = (name: string) => Node;
export type Range = readonly [low: number, high: number];

/** A bit for each ASCII character, and one for all the others. */
type UnitSet = bigint;

const OTHERS = 128;
const ALL: UnitSet = (2n << BigInt(OTHERS)) - 1n;
/** The two cases of an ASCII letter differ in this one bit. */
export const CASE_BIT = 32;

export function rangesOfClass({ parts, ignoreCase, unicode }: peggy.ast.CharacterClass): Range[] {
  if (ignoreCase || unicode) throw new Error("A character class must list its UTF-16 units.");
  return (parts as (string | string[])[]).map((part) => {
    const [low = 0, high = low] = [part].flat().map((unit) => unit.charCodeAt(0));
    return [low, high];
  });
}

function setOf(ranges: readonly Range[]): UnitSet {
  const bit = (unit: number): UnitSet => 1n << BigInt(Math.min(unit, OTHERS));
  return ranges.reduce((set, [low, high]) => set | (2n * bit(high) - bit(low)), 0n);
}

/** The units at which the node, and then what begins with one of `then`, may match or run an action. */
function starts(node: Node, then: UnitSet, rules: Rules): UnitSet {
  switch (node.type) {
    case "literal": {
      const spellings = node.ignoreCase ? [node.value.toLowerCase(), node.value.toUpperCase()] : [node.value];
      return node.value === "" ? then : setOf(spellings.map((text) => [text.charCodeAt(0), text.charCodeAt(0)]));
    }
    case "class":
      return node.inverted ? ALL : setOf(rangesOfClass(node));
    case "rule_ref":
      return starts(rules(node.name), then, rules);
    case "sequence":
      return node.elements.reduceRight((next, element) => starts(element, next, rules), then);
    case "choice":
      return node.alternatives.reduce((set, alternative) => set | starts(alternative, then, rules), 0n);
    case "named":
    case "group":
    case "labeled":
    case "text":
      return starts(node.expression, then, rules);
    case "action":
    case "one_or_more":
    case "simple_and":
      return starts(node.expression, ALL, rules);
    case "optional":
    case "zero_or_more":
    case "repeated":
    case "simple_not":
      return starts(node.expression, ALL, rules) | then;
    case "semantic_and":
    case "semantic_not":
      return then;
    default:
      return ALL;
  }
}

/** At any other unit the node fails, and has run no action. */
export function firstUnits(node: Node, rules: Rules): Range[] {
  const set = starts(node, ALL, rules);
  const has = (unit: number): boolean => ((set >> BigInt(unit)) & 1n) === 1n;
  const ranges: Range[] = [];
  for (let unit = 0; unit <= OTHERS; unit++) {
    if (!has(unit)) continue;
    const low = unit;
    while (has(unit + 1)) unit++;
    ranges.push([low, unit === OTHERS ? 0xffff : unit]);
  }
  return ranges;
}

/** JavaScript for "`unit` is in this range", one for each range. Letters that are there in both cases share one. */
export function testsOf(ranges: readonly Range[]): string[] {
  const hasOtherCase = ([low, high]: Range): boolean =>
    /^[a-z]{2}$/i.test(String.fromCharCode(low, high)) &&
    high - low < 26 &&
    ranges.some((other) => other[0] === (low ^ CASE_BIT) && other[1] === (high ^ CASE_BIT));
  return ranges.flatMap((range) => {
    const [low, high] = range;
    if (hasOtherCase(range) && (low & CASE_BIT) === 0) return [];
    const unit = hasOtherCase(range) ? `(unit | ${CASE_BIT})` : "unit";
    if (low === 0) return `unit <= ${high}`;
    return low === high ? `${unit} === ${low}` : `${unit} >= ${low} && ${unit} <= ${high}`;
  });
}
