import type { Message } from "../messages/message";
import { fieldAdvice } from "../messages/package-fields";
import { codePageLength } from "../source/code-page-length";
import type { CodePage } from "../source/encoding";

export interface PackageField {
  readonly name: string;
  readonly required: boolean;
  /** In bytes of the Windows code page. For optional fields but IconGroupName, the limit of the vendor's dialog. */
  readonly maxBytes?: number;
  /** Matches a character that the value may not hold. */
  readonly forbidden?: RegExp;
  /** Matches a well-formed value. */
  readonly shape?: RegExp;
}

export const PACKAGE_FIELDS: readonly PackageField[] = [
  { name: "PackageID", required: true, maxBytes: 44, forbidden: /[^A-Z0-9_-]/u },
  { name: "Product", required: true, maxBytes: 50, forbidden: /\\/ },
  { name: "Version", required: true, maxBytes: 6, forbidden: /[^A-Z0-9/]/u },
  { name: "InstallerName", required: true, maxBytes: 256, forbidden: /[*":|<>?]/ },
  { name: "InstallDrive", required: true, shape: /^[A-Za-z0-9]:$/ },
  { name: "InstallDirectory", required: true, maxBytes: 128, shape: /^\\/ },
  { name: "IconGroupName", required: false, maxBytes: 40 },
  { name: "SerialNumber", required: false, maxBytes: 64 },
  { name: "JUser", required: false, maxBytes: 40 },
  { name: "EUser", required: false, maxBytes: 40 },
  { name: "JCompany", required: false, maxBytes: 80 },
  { name: "ECompany", required: false, maxBytes: 80 },
  { name: "ScriptFileVersion", required: false },
];

/** String variables that need no declaration: every field, and InstallDrive joined with InstallDirectory. */
export const PREDEFINED_VARIABLES: readonly string[] = [...PACKAGE_FIELDS.map(({ name }) => name), "InstallPoint"];

const fieldsByKey = new Map(PACKAGE_FIELDS.map((field) => [field.name.toLowerCase(), field]));

export function packageField(name: string): PackageField | undefined {
  return fieldsByKey.get(name.toLowerCase());
}

/** What to write in a field that has a `shape` or `forbidden` characters. Outside a script, a backslash needs no escape. */
export function adviceFor({ name }: PackageField, backslash = "'\\"): Message | undefined {
  return name in fieldAdvice ? fieldAdvice[name as keyof typeof fieldAdvice]({ backslash }) : undefined;
}

export type ValueFault =
  | { readonly kind: "empty" | "control-character" | "shape" }
  | { readonly kind: "character"; readonly character: string }
  | { readonly kind: "too-long"; readonly bytes: number; readonly maxBytes: number };

/** The first constraint of the field that the value, with its escapes resolved, breaks. */
export function valueFault(field: PackageField, value: string, codePage?: CodePage): ValueFault | undefined {
  if (/[\n\r\t]/.test(value)) return { kind: "control-character" };
  if (value === "") return field.required || field.maxBytes !== undefined ? { kind: "empty" } : undefined;
  const character = field.forbidden?.exec(value)?.[0];
  if (character !== undefined) return { kind: "character", character };
  if (field.shape?.test(value) === false) return { kind: "shape" };
  const [bytes, maxBytes] = [codePageLength(value, codePage), field.maxBytes ?? Infinity];
  return bytes > maxBytes ? { kind: "too-long", bytes, maxBytes } : undefined;
}
