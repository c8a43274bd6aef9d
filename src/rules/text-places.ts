// Finds the place in the script for a slip that a rule has found in an arriving text.
import type { Analysis } from "../analysis/analysis";
import { partAt, type ArrivingText } from "../analysis/arriving-texts";
import { commonMessages } from "../messages/common";
import { textMessages } from "../messages/texts";
import { replace } from "../source/edits";
import type { SourceText, Span } from "../source/source-text";
import { contains } from "../source/spans";
import { escapesOf } from "../syntax/escapes";
import type { Expression, Literal } from "../syntax/tree";
import { subexpressions } from "../syntax/walk";
import type { FindingDetails, Remark, Report, RuleMessages } from "./rule";

export interface Slip extends Span {
  /** What to write in its place, as it would stand in a string. */
  readonly replacement?: string | undefined;
}

/** Where a part of a string's value is written. An escape takes more room than what it stands for. */
function writtenSpan(source: SourceText, literal: Literal, { start, end }: Span): Span {
  const escapes = escapesOf(source.slice(literal));
  const written = (offset: number, isStart: boolean): number => {
    let index = offset + 1;
    for (const escape of escapes) {
      const isContinuation = escape.kind === "continuation";
      if (escape.start < index + Number(isStart && isContinuation))
        index += escape.text.length - Number(!isContinuation);
    }
    return literal.start + index;
  };
  return { start: written(start, true), end: written(end, false) };
}

export interface TextPlace {
  readonly at: Span;
  readonly details: FindingDetails;
}

/** With more assignments than this, we do not look for the one that is meant. */
const MOST_WRITES = 20;

/** Where an argument's variable gets a package value, as in `line = "/D=" + InstallPoint;`, if only one place can be meant. */
function joiningOf(analysis: Analysis, argument: Expression, name: string): Remark[] {
  const isMention = (part: Expression): boolean => analysis.variableOf(part)?.name === name;
  const variables = analysis.variablesIn([argument]);
  if (variables.some((variable) => variable.name === name)) return [];
  const writes = variables.map((variable) => variable.writes);
  if (writes.some(({ length }) => length > MOST_WRITES)) return [];
  const mentions = new Set(
    writes.flat().flatMap(({ value }) => (value ? subexpressions(value).filter(isMention) : [])),
  );
  return mentions.size === 1 ? Array.from(mentions, (at) => ({ at, message: textMessages.joined({ name }) })) : [];
}

/**
 * A slip in a string is shown in that string, with a step to the call if that is elsewhere. A package value is right as
 * it is, so a slip there is shown at the call, with a step from PACKAGE_INFO.
 */
export function placeOf(
  { analysis, source }: { analysis: Analysis; source: SourceText },
  arriving: ArrivingText,
  slip: Slip,
): TextPlace {
  const { argument, api } = arriving;
  const part = partAt(arriving, slip.start);
  const literal = part?.literal;
  if (part === undefined || literal === undefined) return { at: argument, details: {} };
  if (part.kind !== "literal") {
    const { name = "" } = part;
    const steps = [{ at: literal, message: textMessages.packaged({ name }) }, ...joiningOf(analysis, argument, name)];
    return { at: argument, details: { steps } };
  }

  const steps = contains(argument, literal)
    ? []
    : [{ at: argument, message: textMessages.arrives({ name: api.name }) }];
  if (slip.end > part.end || part.text !== literal.value) return { at: literal, details: { steps } };
  const at = writtenSpan(source, literal, { start: slip.start - part.start, end: slip.end - part.start });
  const { replacement: text } = slip;
  const suggestion =
    text === undefined ? undefined : { description: commonMessages.write({ text }), edits: [replace(at, text)] };
  return { at, details: { steps, suggestion } };
}

/** One string may reach many calls, and is still one mistake. */
export function oncePerPlace<Messages extends RuleMessages>(report: Report<Messages>): Report<Messages> {
  const seen = new Set<number>();
  return (at, id, ...rest) => {
    if (!seen.has(at.start)) report(at, id, ...rest);
    seen.add(at.start);
  };
}
