import type { Signature } from "../language/functions";
import { omissionReasons } from "../messages/manual";
import { isUserError } from "../source/user-error";
import { parseDeclarations } from "../syntax/declarations";
import type { Line } from "./page-text";
import { Unreadable } from "./unreadable";

export interface Prototype extends Signature {
  readonly name: string;
}

const TYPE = "(?:integer|float|bool|string)";
const RESULT = new RegExp(`(?:^|[^\\w])(${TYPE}|void)\\s*$`, "i");
const TYPED_PARAMETER = new RegExp(`\\b${TYPE}\\s+\\w+\\s*[,)[\\]]`, "i");
const CALL_OR_PROTOTYPE = /\b(AIT_\w+)\s*\(((?:[^()"]|"[^"\n]*")*)\)(\s*;)?/gi;
/** The Format of a function with a dozen overloads is a few thousand characters long. */
const LONGEST_FORMAT = 20_000;

function codeOf(lines: readonly Line[], wrapsAreBreaks: boolean): string {
  const joined = lines.map(({ text, wrapped }, index) => {
    const commentInNextCell =
      lines[index - 1]?.text.endsWith("//") === true &&
      !new RegExp(`^(?:[[,)]|${TYPE} \\w+ *(?:,|//|$))`, "i").test(text);
    return (commentInNextCell || (wrapped && !wrapsAreBreaks) ? " " : "\n") + text;
  });
  return joined
    .join("")
    .replace(/"[^"\n]*"|\/\/.*|\/\*.*?(?:\*\/|$)/gm, (found) => (found.startsWith('"') ? found : " "));
}

function parsePrototype(result: string, name: string, parameters: string): Prototype[] {
  try {
    const { functions } = parseDeclarations(`${result} ${name}(${parameters});`, "");
    return functions.flatMap(({ signatures }) => signatures.map((signature) => ({ name, ...signature })));
  } catch (error) {
    if (!isUserError(error)) throw error;
    throw new Unreadable(omissionReasons.notation());
  }
}

/** Whether a word that is no type, such as "long", stands where the result's type would. */
function endsInStrayWord(before: string): boolean {
  return /(?:^|\n) *(?!or\b)[a-z]\w*\s*$/i.test(before) || /[a-z*] *$/i.test(before);
}

function prototypesIn(code: string): Prototype[] {
  const prototypes: Prototype[] = [];
  const bare: Prototype[] = [];
  let prose = "";
  let position = 0;
  for (const { 0: whole, 1: name = "", 2: parameters = "", index } of code.matchAll(CALL_OR_PROTOTYPE)) {
    const before = code.slice(position, index);
    position = index + whole.length;
    prose += `${before}\n`;
    const result = RESULT.exec(before)?.[1];
    const declares = /^[\s[]*[a-z]\w*[\s*&]+\w/i.test(parameters) || TYPED_PARAMETER.test(`${parameters})`);
    if (result !== undefined) prototypes.push(...parsePrototype(result, name, parameters));
    else if (declares && endsInStrayWord(before)) throw new Unreadable(omissionReasons.resultType());
    else if (declares) prototypes.push(...parsePrototype("void", name, parameters));
    else if (/^\s*(?:void\s*)?$/i.test(parameters) && /\n *$/.test(before) && !endsInStrayWord(before))
      bare.push({ name, result: "void", parameters: [] });
  }
  prose += code.slice(position);
  if (TYPED_PARAMETER.test(prose) || /\bAIT_\w+\s*\(/i.test(prose))
    throw new Unreadable(omissionReasons.partialPrototype());
  // "AIT_Name();" is a prototype without a result, unless another says that there is one: then it is a sample call.
  return prototypes.every(({ result }) => result === "void") ? [...prototypes, ...bare] : prototypes;
}

/** Whether a Format shows a parameter with its type. Sample calls and the page on notation do not. */
export function showsTypes(format: readonly Line[]): boolean {
  return TYPED_PARAMETER.test(codeOf(format, true).slice(0, LONGEST_FORMAT));
}

/** The function that a Format is about, whether or not it can be read. */
export function firstNameIn(format: readonly Line[]): string | undefined {
  return /\bAIT_\w+(?=\s*\()/i.exec(codeOf(format, true))?.[0];
}

/** All the prototypes under Format, without the prose and sample calls between them. Throws Unreadable. */
export function readPrototypes(format: readonly Line[]): Prototype[] {
  if (format.reduce((length, { text }) => length + text.length + 1, 0) > LONGEST_FORMAT)
    throw new Unreadable(omissionReasons.endlessFormat());
  try {
    return prototypesIn(codeOf(format, true));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    // A comment may have been wrapped in the HTML source.
    return prototypesIn(codeOf(format, false));
  }
}
