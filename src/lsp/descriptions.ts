// What hover, signature help and completion say about a name.
import type { VariableSymbol } from "../analysis/symbols";
import type { ApiFunction } from "../language/functions";
import type { Macro } from "../language/macros";
import { evidenceMessages } from "../messages/editor";
import type { OpenScript } from "./open-script";

/** What it does and how we know, as plain text. */
export function describeFunction(script: OpenScript, { summary, evidence }: ApiFunction): string {
  return [summary?.[script.language] ?? [], script.word(evidenceMessages[evidence]())].flat().join("\n\n");
}

export function declarationOfMacro({ name, value }: Macro): string {
  return `const integer ${name}${value === undefined ? "" : ` = ${value}`}`;
}

/** For a predefined variable, with its value in PACKAGE_INFO. */
export function declarationOfVariable(
  { source, analysis }: OpenScript,
  { name, type, declaration }: VariableSymbol,
): string {
  const value =
    declaration?.initialiser ?? analysis.script.fields.find((field) => field.name.key === name.toLowerCase())?.value;
  const words = [
    declaration?.constant ? "const" : [],
    type === "unknown" ? [] : type,
    name,
    value ? ["=", source.slice(value)] : [],
  ];
  return words.flat().join(" ");
}
