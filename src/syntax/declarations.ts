import type { Declarations } from "../language/catalogue";
import type { Parameter, Signature } from "../language/functions";
import type { Macro } from "../language/macros";
import type { ValueType } from "../language/types";
import { declarationFileMessages } from "../messages/syntax";
import { SourceText } from "../source/source-text";
import { UserError } from "../source/user-error";
import { parse as runGrammar } from "./generated/parser";
import { findLookalikes } from "./lookalikes";
import { Reader } from "./reader";

/**
 * Reads prototypes in the vendor's notation, and macros as `const integer NAME [= VALUE];`.
 * Throws a UserError that begins `fileName:line:column:` at the first mistake.
 */
export function parseDeclarations(text: string, fileName: string): Declarations {
  const read = new Reader(/[^\0-\x7f]/.test(text) ? findLookalikes(text).corrected : text);
  const overloads = new Map<string, { name: string; signatures: Signature[] }>();
  const macros = new Map<string, Macro>();

  const placeOf = (offset: number): string => {
    const { line, column } = new SourceText(text).positionAt(offset);
    return `${fileName}:${line}:${column}`;
  };

  const declare = {
    macro(name: string, digits: string | null): void {
      const known = macros.get(name.toLowerCase())?.value;
      const value = digits === null ? known : ((digits.startsWith("-") ? -1 : 1) * Number(digits.replace("-", ""))) | 0;
      macros.set(name.toLowerCase(), { name, value, family: undefined, evidence: "declared" });
    },
    parameter(name: string, type: string, output: boolean, allowed: string[] | null): Parameter {
      for (const macro of allowed ?? []) declare.macro(macro, null);
      return {
        name,
        type: type.toLowerCase() as ValueType,
        ...(output && { output }),
        ...(allowed && { macros: allowed }),
      };
    },
    parameters(required: Parameter[], optional: Parameter[]): Parameter[] {
      return [...required, ...optional.map((parameter) => ({ ...parameter, optional: true }))];
    },
    prototype(name: string, result: string | null, parameters: Parameter[]): void {
      const entry = overloads.get(name.toLowerCase()) ?? { name, signatures: [] };
      entry.signatures.push({ result: (result?.toLowerCase() ?? "void") as Signature["result"], parameters });
      overloads.set(name.toLowerCase(), entry);
    },
    refuse(id: keyof typeof declarationFileMessages): never {
      throw new UserError(declarationFileMessages[id]({ place: placeOf(read.next.start), found: read.describeNext() }));
    },
  };

  runGrammar(read.text, { startRule: "Declarations", read, declare });
  const [unclosedComment] = read.problems;
  if (unclosedComment !== undefined)
    throw new UserError(declarationFileMessages.unclosedComment({ place: placeOf(unclosedComment.start) }));
  return {
    functions: Array.from(overloads.values(), (entry) => ({ ...entry, evidence: "declared" })),
    macros: [...macros.values()],
  };
}
