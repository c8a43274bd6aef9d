import { packageValue } from "../../analysis/package-values";
import { packageField, valueFault } from "../../language/package-fields";
import { replace } from "../../source/edits";
import type { Script } from "../../syntax/tree";
import type { Report, RuleInfo, Ids } from "../rule";
import { PACKAGE_COLUMNS, type Entry } from "./entries";

/** What a product file needs to know of a script. */
export interface NamedScript {
  /** As messages show it. */
  readonly name: string;
  readonly values: Readonly<Record<string, string | undefined>>;
}

export const productFileMismatch: RuleInfo<Ids<"differs">> = {
  name: "product-file-mismatch",
  level: "warning",
  subject: "product-file",
  summary: "PPDEFAIT.DMP and the script that it names disagree on the package ID, version or name.",
  explanation:
    "The packager shows these three from PPDEFAIT.DMP and does not let them be changed, so a line that was not " +
    "updated with its script labels the package wrongly. That they must agree is inferred.\n\n" +
    "The line holds a path on the packaging PC, so the script is taken to be the one in the repository whose path " +
    "ends most like it. If there is none, or it is unclear which is meant, the rule is silent. In the example, " +
    '`ledger.ais` has `Version = "0210";`.',
  messages: {
    differs: [
      'The {{label}} is "{{value}}" here, but {{script}} has {{name}} = "{{expected}}".',
      "Change the one that is out of date.",
    ],
  },
  examples: {
    bad: "000001;LEDGER;0200;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
  },
};

export function namedScript(name: string, script: Script): NamedScript {
  const values = PACKAGE_COLUMNS.map((column) => [column.name, packageValue(script, column.name)?.trim()] as const);
  return { name, values: Object.fromEntries(values) };
}

export function checkAgreement(entry: Entry, script: NamedScript, report: Report<Ids<"differs">>): void {
  for (const { index, label, name } of PACKAGE_COLUMNS) {
    const [field, value, expected] = [packageField(name), entry.fields[index], script.values[name]];
    if (field === undefined || value === undefined || expected === undefined || value.text === expected) continue;
    // A value that is wrong in itself has a finding already.
    if (valueFault(field, value.text) ?? valueFault(field, expected)) continue;
    const suggestion = { description: `Write "${expected}"`, edits: [replace(value, expected)] };
    report(value, "differs", { label, value: value.text, script: script.name, name, expected }, { suggestion });
  }
}
