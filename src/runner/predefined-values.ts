import { win32 } from "node:path";
import { adviceFor, PACKAGE_FIELDS, packageField, valueFault, type PackageField } from "../language/package-fields";
import { sentences, type Message } from "../messages/message";
import { setupMessages } from "../messages/run";
import { unknownChoice } from "../source/choose";
import { UserError } from "../source/user-error";
import type { Files } from "./hosts/host";

/** The fields of PACKAGE_INFO and InstallPoint, by their names in lower case. */
export type PredefinedValues = ReadonlyMap<string, string>;

/** No message quotes the value, which may be a serial number. */
function complaintAbout(field: PackageField, value: string): Message | undefined {
  const fault = valueFault(field, value);
  const { name } = field;
  switch (fault?.kind) {
    case undefined:
      return undefined;
    case "empty":
      return field.required ? setupMessages.valueEmpty({ field: name }) : undefined;
    case "too-long":
      return setupMessages.valueTooLong({ field: name, bytes: fault.bytes, maxBytes: fault.maxBytes });
    case "control-character":
      return setupMessages.valueNotOneLine({ field: name });
    case "character":
    case "shape":
      return sentences(setupMessages.valueInvalid({ field: name }), adviceFor(field, "\\"));
  }
}

/** Checks a value that is chosen at packaging, and gives it as an entry of `PredefinedValues`. */
export function chosenValue(name: string, value: string): [key: string, value: string] {
  if (name.toLowerCase() === "installpoint") throw new UserError(setupMessages.setsInstallPoint());
  const field = packageField(name);
  if (field === undefined)
    throw unknownChoice(
      name,
      PACKAGE_FIELDS.map((known) => known.name),
      setupMessages.notAField,
    );
  const complaint = complaintAbout(field, value);
  if (complaint !== undefined) throw new UserError(complaint);
  return [field.name.toLowerCase(), value];
}

/** Of a scenario's "set". */
export function chosenIn(set: Readonly<Record<string, string>> = {}): PredefinedValues {
  return new Map(Object.entries(set).map(([name, value]) => chosenValue(name, value)));
}

/** Reads `FIELD=VALUE` settings. */
export function parseChosenValues(settings: readonly string[]): PredefinedValues {
  return new Map(
    settings.map((setting) => {
      const [, name, value = ""] = /^\s*(\w+)\s*=(.*)$/s.exec(setting) ?? [];
      if (name === undefined) throw new UserError(setupMessages.badSetting());
      return chosenValue(name, value);
    }),
  );
}

/** A drive such as `1:` is that hard disk by number (documented). Gives nothing if the PC has no such disk. */
export function withDriveLetter(path: string, files: Files): string | undefined {
  if (!/^\d:/.test(path)) return path;
  return files.hardDisks()[Number(path[0]) - 1]?.concat(path.slice(2));
}

/** As a run starts. `fields` are those of the script, with the chosen ones in their place. */
export function predefinedValues(fields: PredefinedValues, packageDirectory: string, files: Files): PredefinedValues {
  const valueOf = (key: string): string => fields.get(key) ?? "";
  const drive = withDriveLetter(valueOf("installdrive"), files);
  if (drive === undefined)
    throw new UserError(setupMessages.noSuchDisk({ drive: valueOf("installdrive"), disks: files.hardDisks() }));
  return new Map(fields)
    .set("installername", win32.join(packageDirectory, valueOf("installername")))
    .set("installdrive", drive)
    .set("installpoint", drive + valueOf("installdirectory"));
}
