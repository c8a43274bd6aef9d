// The strings that reach a function, each as one text that rules can search and that remembers where its parts are from.
import type { Role } from "../language/functions";
import type { Span } from "../source/source-text";
import type { Expression, Literal } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { callIndex, type RoleArgument } from "./arguments";
import { flowOf } from "./paths/flow";
import type { Piece } from "./paths/possible";

/** Stands for a part of which nothing is known. */
export const UNKNOWN_PART = "\ufffc";

/** Its span counts in the arriving text. */
export interface Part extends Span {
  /** A "package" value is as PACKAGE_INFO has it. A "system" folder is as on a typical PC. */
  readonly kind: "literal" | "package" | "system" | "unknown";
  readonly text: string;
  /** Of the package's variable, or of the environment variable or function that gives a system folder. */
  readonly name?: string | undefined;
  /** The string in the script, or the value in PACKAGE_INFO. */
  readonly literal?: Literal | undefined;
  /** Set for an unknown part that a search for files has given. It has no folder. */
  readonly isFileName?: true;
}

export interface ArrivingText extends RoleArgument {
  readonly text: string;
  /** None is empty. */
  readonly parts: readonly Part[];
}

const SYSTEM_FOLDERS: readonly (readonly [variables: RegExp, typical: string])[] = [
  [/^(Common)?Program(Files(\(x86\))?|W6432)$/i, "C:\\Program Files"],
  [/^(TE?MP|windir|SystemRoot|ProgramData|AllUsersProfile|Public|UserProfile|(Local)?AppData)$/i, "C:\\Windows"],
  [/^(System|Home)Drive$/i, "C:"],
];

const MOST_SOURCES = 50;

function partFor(analysis: Analysis, piece: Piece, start: number): Part {
  const part = (kind: Part["kind"], text: string, name?: string, literal?: Literal): Part => ({
    kind,
    text,
    name,
    literal,
    start,
    end: start + text.length,
  });
  if (piece.kind === "literal") return part("literal", piece.text, undefined, piece.at);
  if (piece.kind === "package") return part("package", piece.text ?? UNKNOWN_PART, piece.name, piece.at);
  const { call, api, form } = (piece.at && analysis.resolved(piece.at)) ?? {};
  if (api?.traits.givesFolder) return part("system", "C:\\Folder", api.name);
  if (api?.traits.givesFileName) return { ...part("unknown", UNKNOWN_PART), isFileName: true };
  const variable = form?.parameters[0]?.role === "environmentName" ? call?.arguments[0] : undefined;
  const name = variable && analysis.constantOf(variable);
  const text = typeof name === "string" && SYSTEM_FOLDERS.find(([variables]) => variables.test(name))?.[1];
  return text ? part("system", text, name) : part("unknown", UNKNOWN_PART);
}

/** The package values that a text is computed from, as in `AIT_StrLeft(SerialNumber, 5)`. */
export function packagedSourcesOf(analysis: Analysis, argument: Expression): Extract<Piece, { kind: "package" }>[] {
  const sources = [];
  const waiting = new Set([argument]);
  for (const expression of waiting) {
    for (const piece of analysis
      .derive(flowOf)
      .textsOf(expression)
      .flatMap(({ pieces }) => pieces)) {
      if (piece.kind === "package" && expression !== argument) sources.push(piece);
      const origin = piece.kind === "unknown" && piece.at ? analysis.resolved(piece.at) : undefined;
      if (origin?.api?.traits.pure && waiting.size < MOST_SOURCES)
        for (const input of origin.call.arguments) waiting.add(input);
    }
  }
  return sources;
}

function addTexts(analysis: Analysis, { call, api, role, argument }: RoleArgument, texts: ArrivingText[]): void {
  for (const { pieces } of analysis.derive(flowOf).textsOf(argument)) {
    const parts: Part[] = [];
    let text = "";
    for (const piece of pieces) {
      const part = partFor(analysis, piece, text.length);
      if (part.text !== "") parts.push(part);
      text += part.text;
    }
    texts.push({ call, api, role, argument, text, parts });
  }
}

/** The text of `"Setup"`, or of a constant that is set to it. */
function writtenText(analysis: Analysis, argument: Expression): string | undefined {
  let written: Expression | undefined = argument;
  if (argument.kind === "Name") {
    const variable = analysis.variableOf(argument);
    if (variable?.declaration?.constant && variable.type === "string" && variable.writes.length === 0)
      written = variable.declaration.initialiser;
  }
  return written?.kind === "Literal" && typeof written.value === "string" ? written.value : undefined;
}

/** Most arguments are one written string, which can be judged without following any path. */
interface Sorted {
  readonly written: readonly string[];
  /** What arrives in the other arguments. */
  readonly computed: readonly ArrivingText[];
}

/** The arguments of one role, and what has been worked out about them so far. */
interface Arrivals {
  readonly given: readonly RoleArgument[];
  sorted: Sorted | undefined;
  all: readonly ArrivingText[] | undefined;
}

function arrivalsByRole(analysis: Analysis): Map<Role, Arrivals> {
  const byRole = new Map<Role, Arrivals>();
  analysis
    .derive(callIndex)
    .byRole.forEach((given, role) => byRole.set(role, { given, sorted: undefined, all: undefined }));
  return byRole;
}

function sortOut(analysis: Analysis, given: readonly RoleArgument[]): Sorted {
  const written: string[] = [];
  const computed: ArrivingText[] = [];
  for (const one of given) {
    const text = writtenText(analysis, one.argument);
    if (text === undefined) addTexts(analysis, one, computed);
    else written.push(text);
  }
  // A script plays the same few keys again and again.
  return { written: given[0]?.role === "keys" ? [...new Set(written)] : written, computed };
}

function anySuspect(written: readonly string[], isSuspect: Suspicion): boolean {
  for (const text of written) if (isSuspect(text)) return true;
  return false;
}

function allOf(analysis: Analysis, arrivals: Arrivals): readonly ArrivingText[] {
  if (arrivals.all) return arrivals.all;
  const all: ArrivingText[] = [];
  for (const one of arrivals.given) addTexts(analysis, one, all);
  return (arrivals.all = all);
}

/**
 * A rule's quick first test, which sound texts nearly always fail. It must pass every text that the rule would report.
 * `parts` is absent where the text is known to be one written string.
 */
export type Suspicion = (text: string, parts?: readonly Part[]) => boolean;

/** Each suspect string that can arrive in an argument with one of these roles. Code that cannot run has none. */
export function arrivingTexts(
  analysis: Analysis,
  roles: readonly Role[],
  isSuspect: Suspicion = () => true,
): ArrivingText[] {
  const byRole = analysis.derive(arrivalsByRole);
  const texts: ArrivingText[] = [];
  for (const role of roles) {
    const arrivals = byRole.get(role);
    if (arrivals === undefined) continue;
    const { written, computed } = (arrivals.sorted ??= sortOut(analysis, arrivals.given));
    const candidates = anySuspect(written, isSuspect) ? allOf(analysis, arrivals) : computed;
    for (const arriving of candidates) if (isSuspect(arriving.text, arriving.parts)) texts.push(arriving);
  }
  return texts;
}

export function partAt({ parts }: ArrivingText, offset: number): Part | undefined {
  return parts.find(({ end }) => offset < end);
}

/** Where the pattern matches. It must have the flag `g`. */
export function matchesIn(text: string, pattern: RegExp): (Span & { readonly groups: RegExpExecArray })[] {
  const found = [];
  // Not matchAll, which copies the pattern for each call. The last, failing search rewinds it.
  for (let groups = pattern.exec(text); groups !== null; groups = pattern.exec(text))
    found.push({ start: groups.index, end: pattern.lastIndex, groups });
  return found;
}
