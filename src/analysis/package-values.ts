import { packageField, valueFault, type PackageField, type ValueFault } from "../language/package-fields";
import type { CodePage } from "../source/encoding";
import type { Identifier, Literal, Script } from "../syntax/tree";

export interface FaultyValue {
  readonly field: PackageField;
  readonly fault: ValueFault;
  /** False where only the vendor's dialog is known to refuse it. */
  readonly documented: boolean;
}

/** The text of a field, with its escapes resolved. */
export function packageValue(script: Script, name: string): string | undefined {
  const key = name.toLowerCase();
  const field = script.fields.find((candidate) => candidate.name.key === key);
  return field && String(field.value.value);
}

export function faultyValue(name: Identifier, value: Literal, codePage?: CodePage): FaultyValue | undefined {
  const field = packageField(name.key);
  if (field === undefined) return undefined;
  const written = String(value.value);
  // The manual presents "'Folder" as a correct directory, so the apostrophe may stand for the backslash.
  const text = field.name === "InstallDirectory" && written.startsWith("'") ? `\\${written.slice(1)}` : written;
  const fault = valueFault(field, text, codePage);
  if (fault !== undefined) return { field, fault, documented: fault.kind !== "empty" || field.required };
  const refusedByDialog = field.name === "Product" && text.includes(";");
  return refusedByDialog ? { field, fault: { kind: "character", character: ";" }, documented: false } : undefined;
}
