import type { Role } from "../language/functions";
import type { Edit } from "../source/edits";
import type { SourceText } from "../source/source-text";
import { escapesOf } from "../syntax/escapes";
import type { Expression, Literal } from "../syntax/tree";
import { joinedParts } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { argumentsAs } from "./arguments";
import { escapeBackslashes } from "./backslashes";

/** A string that holds a path whose backslashes are not written as AIT wants. */
export interface UnescapedPath {
  /** The first `\t`, `\n` or `\r` in it that cannot have been meant as a control character. */
  readonly control: string | undefined;
  /** What makes every backslash a real one. */
  readonly edits: readonly Edit[];
  /** Whether that is the only reading. */
  readonly certain: boolean;
}

const PATH_NAMES = new Set(["installername", "installdrive", "installdirectory", "installpoint"]);
const PATH_START = /^"(?:'")?(?:[A-Za-z]:|%\w+%|\.\.?|HK[A-Z_]+|SOFTWARE|SYSTEM|\\(?=\\))'?\\/i;
const DRIVE_INSIDE = /[\s=][A-Za-z]:\\[\w ]+\\/;
const FILE_NAME_AT_END = /\\[^\\:\s]+\.[A-Za-z][A-Za-z\d]{1,3}"$/;
const CONTROL_AFTER_SENTENCE = /(?:\w[.!?]|[。！？])\\[nrt]/;

/** Only the end is searched, so that a long string costs no more than a short one. */
function endsInFileName(written: string): boolean {
  return FILE_NAME_AT_END.test(written.slice(-300));
}

function lastOperand(expression: Expression): Expression {
  return expression.kind === "Binary" && expression.operator === "+" ? expression.right : expression;
}

/** The strings that can be nothing but a path, and those that are joined to one. Use through `analysis.derive`. */
function pathPlaces(analysis: Analysis): { certain: Set<Expression>; likely: Set<Expression> } {
  const { script, outline } = analysis;
  const paths = [
    ...script.fields.filter(({ name }) => PATH_NAMES.has(name.key)).map(({ value }) => value),
    ...outline.expressions.Assignment.filter(({ target }) => PATH_NAMES.has(target.key)).map(({ value }) => value),
    ...argumentsAs(analysis, "path", "commandLine", "registryPath").map(({ argument }) => argument),
  ];
  const certain = new Set(paths.flatMap(joinedParts));

  const likely = new Set<Expression>();
  for (const { left, right } of outline.expressions.Binary) {
    const before = lastOperand(left);
    if (before.kind === "Name" && PATH_NAMES.has(before.key)) likely.add(right);
  }
  return { certain, likely };
}

/** The strings that are shown to people, and those that are typed or written. Use through `analysis.derive`. */
function textPlaces(analysis: Analysis): { shown: Set<Expression>; output: Set<Expression> } {
  const givenAs = (...roles: Role[]): Set<Expression> =>
    new Set(argumentsAs(analysis, ...roles).flatMap(({ argument }) => joinedParts(argument)));
  return { shown: givenAs("notice"), output: givenAs("keys", "storedText") };
}

/** Whether the tabs and line breaks of a string that begins like a path are more likely to lay out a text. */
function laysOutText(analysis: Analysis, literal: Literal, written: string, hasStray: boolean): boolean {
  if (CONTROL_AFTER_SENTENCE.test(written)) return true;
  const { shown, output } = analysis.derive(textPlaces);
  if (shown.has(literal) && /\s/.test(written)) return true;
  if (hasStray || endsInFileName(written)) return false;
  const escapesRightly = written.includes("'\\");
  if (shown.has(literal)) return escapesRightly || !PATH_START.test(written);
  return output.has(literal) && (escapesRightly || written.includes("="));
}

function examine(analysis: Analysis, literal: Literal, written: string): UnescapedPath | undefined {
  const escapes = escapesOf(written).filter(({ text }) => text.startsWith("\\"));
  if (escapes.length === 0) return undefined;
  const places = analysis.derive(pathPlaces);
  const controls = escapes.filter(({ kind }) => kind === "control");
  const hasStray = controls.length < escapes.length;
  if (places.certain.has(literal)) return { control: controls[0]?.text, ...escapeBackslashes(literal, written) };
  if (controls.length > 0 && laysOutText(analysis, literal, written, hasStray)) return undefined;

  const hasFileName = endsInFileName(written) && !/\s/.test(written);
  const last = escapes.at(-1);
  // As in "System\nerror 5", or a sentence on the line after a path.
  const endsInProse =
    last?.kind === "control" && last.start === written.lastIndexOf("\\") && /\s/.test(written.slice(last.end));
  const unescapedDrive = /^"(?:'")?[A-Za-z]:\\/.test(written);
  const isWholePath =
    PATH_START.test(written) && !written.includes(":", 5) && (hasStray || unescapedDrive || !endsInProse);
  const isJoined = places.likely.has(literal) && written.startsWith('"\\') && (hasStray || !/\s/.test(written));
  const isPath = isWholePath || isJoined || (hasFileName && (hasStray || written.startsWith('"\\')));
  if (!isPath && !DRIVE_INSIDE.test(written)) return undefined;

  // "\nDone" and a final "\n" are line breaks; "\new" is a folder.
  const accidental = controls.filter(({ end }) => /[a-z\d_.]/.test(written.charAt(end)));
  if (accidental.length === 0 && !hasStray) return undefined;
  const { edits, certain } = escapeBackslashes(literal, written);
  // Shown or typed, "D:\tadmin" may be a drive, a Tab and a name.
  const { shown, output } = analysis.derive(textPlaces);
  const mayBeFields = escapes.length === 1 && (shown.has(literal) || output.has(literal));
  const plainlyPath = hasStray || (unescapedDrive && !mayBeFields) || (hasFileName && (isWholePath || isJoined));
  const onlyReading = certain && isPath && accidental.length === controls.length && plainlyPath && !endsInProse;
  return { control: accidental[0]?.text, edits, certain: onlyReading };
}

export function unescapedPath(analysis: Analysis, source: SourceText, literal: Literal): UnescapedPath | undefined {
  const mayHoldBackslash = typeof literal.value === "string" && /[\\\t\r\n]/.test(literal.value);
  return mayHoldBackslash ? examine(analysis, literal, source.slice(literal)) : undefined;
}
