import { packageField, valueFault, type PackageField, type ValueFault } from "../language/package-fields";
import type { CodePage } from "../source/encoding";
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
  const key = name.toLowerCase();
  const field = script.fields.find((candidate) => candidate.name.key === key);
  return field && String(field.value.value);
}

export function faultyPackageValues({ script: { fields } }: Analysis, codePage?: CodePage): FaultyValue[] {
  const faulty: FaultyValue[] = [];
  for (const { name, value } of fields) {
    const field = packageField(name.key);
    if (field === undefined) continue;
    // The manual presents "'Folder" as a correct directory, so the apostrophe may stand for the backslash.
    const text = field.name === "InstallDirectory" ? String(value.value).replace(/^'/, "\\") : String(value.value);
    const fault = valueFault(field, text, codePage);
    const refusedByDialog = field.name === "Product" && text.includes(";");
    if (fault !== undefined) faulty.push({ field, value, fault, documented: fault.kind !== "empty" || field.required });
    else if (refusedByDialog)
      faulty.push({ field, value, fault: { kind: "character", character: ";" }, documented: false });
  }
  return faulty;
}
