import type { Analysis } from "../../analysis/analysis";
import { speller } from "../../analysis/spelling";
import { PACKAGE_FIELDS, packageField } from "../../language/package-fields";
import { packageInfo } from "../examples";
import { defineRule, suggestName } from "../rule";

/** Use through `analysis.derive`. */
function spellerForAbsentFields({ script: { fields } }: Analysis): (name: string) => string | undefined {
  const present = new Set(fields.map(({ name }) => name.key));
  return speller(PACKAGE_FIELDS.map(({ name }) => name).filter((name) => !present.has(name.toLowerCase())));
}

export const missingPackageField = defineRule({
  name: "missing-package-field",
  level: "error",
  vendor: true,
  summary: "A required field of PACKAGE_INFO is missing.",
  explanation: "PackageID, Product, Version, InstallerName, InstallDrive and InstallDirectory are required.",
  messages: { missing: ["PACKAGE_INFO lacks the required field {{name}}.", 'Add a line {{name}} = "…";'] },
  examples: { bad: packageInfo({ Version: undefined }), good: packageInfo() },
  check({ analysis, report }) {
    const { script } = analysis;
    const section = analysis.section("PACKAGE_INFO");
    if (section === undefined || (script.truncated && section === script.sections.at(-1))) return;
    const near = (name: string): string | undefined => analysis.derive(spellerForAbsentFields)(name);
    const given = new Set(script.fields.map(({ name }) => packageField(name.key)?.name ?? near(name.text)));
    for (const { name, required } of PACKAGE_FIELDS) {
      if (required && !given.has(name) && !script.obscuredDeclarations.has(name.toLowerCase()))
        report(section, "missing", { name });
    }
  },
});

export const unknownPackageField = defineRule({
  name: "unknown-package-field",
  level: "error",
  summary: "PACKAGE_INFO holds a field that does not exist.",
  explanation: `The fields are ${PACKAGE_FIELDS.map(({ name }) => name).join(", ")}. The manual accepts no others.`,
  messages: { unknown: ['PACKAGE_INFO has no field "{{name}}".', "Correct the name, or remove the line."] },
  examples: { bad: packageInfo({ SerialNumer: "4711-0815" }), good: packageInfo({ SerialNumber: "4711-0815" }) },
  check({ analysis, report }) {
    for (const { name } of analysis.script.fields) {
      if (packageField(name.key)) continue;
      const meant = analysis.derive(spellerForAbsentFields)(name.text);
      report(name, "unknown", { name: name.text }, suggestName(name, meant));
    }
  },
});

export const duplicatePackageField = defineRule({
  name: "duplicate-package-field",
  level: "error",
  summary: "A field of PACKAGE_INFO is given twice.",
  explanation: "A package has one value for each field. That the vendor's tool refuses a second one is inferred.",
  messages: { repeated: ["{{name}} was already given on line {{line}}.", "Remove one of the two."] },
  examples: { bad: packageInfo({}, 'Version = "0220";'), good: packageInfo({ Version: "0220" }) },
  check({ analysis, source, report }) {
    const firsts = new Map<string, number>();
    for (const { name } of analysis.script.fields) {
      const first = firsts.get(name.key);
      if (first === undefined) firsts.set(name.key, name.start);
      else if (packageField(name.key))
        report(name, "repeated", { name: name.text, line: source.positionAt(first).line });
    }
  },
});
