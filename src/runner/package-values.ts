import { win32 } from "node:path";
import { PACKAGE_FIELDS, packageField, valueFault } from "../language/package-fields";
import { nearest } from "../source/nearest";
import { UserError } from "../source/user-error";
import type { Script } from "../syntax/tree";

/** By the key of the variable. */
export type PackageValues = ReadonlyMap<string, string>;

/** Reads `FIELD=VALUE` settings. No message quotes a value, which may be a serial number. */
export function parseChosenValues(settings: readonly string[]): PackageValues {
  const names = PACKAGE_FIELDS.map(({ name }) => name);
  return new Map(
    settings.map((setting) => {
      const [, name, value = ""] = /^\s*(\w+)\s*=(.*)$/s.exec(setting) ?? [];
      if (name === undefined) throw new UserError("A value is set as FIELD=VALUE, as in InstallDrive=D:.");
      const field = packageField(name);
      if (field === undefined) {
        const near = name.toLowerCase() === "installpoint" ? "InstallDrive and InstallDirectory" : nearest(name, names);
        const advice = near === undefined ? `The fields are ${names.join(", ")}.` : `Did you mean ${near}?`;
        throw new UserError(`Cannot set ${name}, which is not a field of PACKAGE_INFO. ${advice}`);
      }
      const fault = valueFault(field, value);
      if (fault?.kind === "too-long") {
        throw new UserError(
          `The value set for ${field.name} is ${fault.bytes} bytes long, and the limit is ${fault.maxBytes}.`,
        );
      }
      if (fault !== undefined && (fault.kind !== "empty" || field.required)) {
        const advice =
          fault.kind === "control-character" ? "one line, with no tab" : field.advice?.replace("'\\", "\\");
        throw new UserError(`The value set for ${field.name} is not valid. It must be ${advice ?? "text"}.`);
      }
      return [field.name.toLowerCase(), value];
    }),
  );
}

function fieldValues({ fields }: Script): PackageValues {
  return new Map(fields.map(({ name, value }) => [name.key, String(value.value)]));
}

/** The predefined variables as a run starts. */
export function packageValues(script: Script, chosen: PackageValues, packageDirectory: string): PackageValues {
  const values = new Map([...fieldValues(script), ...chosen]);
  const valueOf = (key: string): string => values.get(key) ?? "";
  values.set("installername", win32.join(packageDirectory, valueOf("installername")));
  values.set("installpoint", valueOf("installdrive") + valueOf("installdirectory"));
  return values;
}
