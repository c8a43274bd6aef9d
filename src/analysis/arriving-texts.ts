// The strings that reach a function, each as one text that rules can search and that remembers where its parts are from.
import type { Role } from "../language/functions";
import type { Span } from "../source/source-text";
import type { Expression, Literal } from "../syntax/tree";
import type { Analysis } from "./analysis";
import { argumentsAs, type RoleArgument } from "./arguments";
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

function describe(analysis: Analysis, piece: Piece): Omit<Part, keyof Span> {
  if (piece.kind === "literal") return { kind: "literal", text: piece.text, literal: piece.at };
  if (piece.kind === "package")
    return { kind: "package", text: piece.text ?? UNKNOWN_PART, name: piece.name, literal: piece.at };
  const { call, api, form } = (piece.at && analysis.resolved(piece.at)) ?? {};
  if (api?.traits.givesFolder) return { kind: "system", text: "C:\\Folder", name: api.name };
  const variable = form?.parameters[0]?.role === "environmentName" ? call?.arguments[0] : undefined;
  const name = String((variable && analysis.constantOf(variable)) ?? "");
  const text = SYSTEM_FOLDERS.find(([variables]) => variables.test(name))?.[1];
  return text === undefined ? { kind: "unknown", text: UNKNOWN_PART } : { kind: "system", text, name };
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

function textsFor(analysis: Analysis, wanted: Role): ArrivingText[] {
  const texts: ArrivingText[] = [];
  for (const { call, api, role, argument } of argumentsAs(analysis, wanted)) {
    for (const { pieces } of analysis.derive(flowOf).textsOf(argument)) {
      const parts: Part[] = [];
      let whole = "";
      for (const piece of pieces) {
        const { kind, text, name, literal } = describe(analysis, piece);
        if (text !== "")
          parts.push({ kind, text, name, literal, start: whole.length, end: whole.length + text.length });
        whole += text;
      }
      texts.push({ call, api, role, argument, text: whole, parts });
    }
  }
  return texts;
}

const textsByRole = (): Map<Role, ArrivingText[]> => new Map();

/** Each string that can arrive in an argument with one of these roles. Code that cannot run has none. */
export function arrivingTexts(analysis: Analysis, ...roles: readonly Role[]): ArrivingText[] {
  const known = analysis.derive(textsByRole);
  let texts: ArrivingText[] = [];
  for (const role of roles) {
    const own = known.get(role) ?? textsFor(analysis, role);
    known.set(role, own);
    texts = texts.concat(own);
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
