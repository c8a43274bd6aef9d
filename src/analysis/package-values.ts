import { packageField, valueFault, type PackageField, type ValueFault } from "../language/package-fields";
import type { Literal, Script } from "../syntax/tree";
import type { Analysis } from "./analysis";

export interface FaultyValue {
  readonly field: PackageField;
  readonly value: Literal;
  readonly fault: ValueFault;
  /** False where only the vendor's dialog is known to refuse it. */
  readonly documented: boolean;
}

/** The text of a field, with its escapes resolved. */
export function packageValue(script: Script, name: string): string | undefined {
  const field = script.fields.find((candidate) => candidate.name.key === name.toLowerCase());
  return field && String(field.value.value);
}

/** Use through `analysis.derive`. */
export function faultyPackageValues({ script: { fields } }: Analysis): FaultyValue[] {
  return fields.flatMap(({ name, value }): FaultyValue[] => {
    const field = packageField(name.key);
    if (field === undefined) return [];
    // The manual presents "'Folder" as a correct directory, so the apostrophe may stand for the backslash.
    const text = field.name === "InstallDirectory" ? String(value.value).replace(/^'/, "\\") : String(value.value);
    const fault = valueFault(field, text);
    if (fault === undefined) {
      const refusedByDialog = field.name === "Product" && text.includes(";");
      return refusedByDialog ? [{ field, value, fault: { kind: "character", character: ";" }, documented: false }] : [];
    }
    return [{ field, value, fault, documented: fault.kind !== "empty" || field.required }];
  });
}
