import type { Analysis } from "../../analysis/analysis";
import { PACKAGE_FIELDS, packageField } from "../../language/package-fields";
import { packageInfo } from "../examples";
import { defineRule } from "../rule";
import { spellerForAbsentFields } from "./absent-fields";

/** A misspelled field is unknown-package-field's finding. */
function fieldsMeant(analysis: Analysis): Set<string | undefined> {
  const near = analysis.derive(spellerForAbsentFields);
  return new Set(analysis.script.fields.map(({ name }) => packageField(name.key)?.name ?? near(name.text)));
}

export const missingPackageField = defineRule({
  name: "missing-package-field",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A required field of PACKAGE_INFO is missing.",
    ja: "PACKAGE_INFO の必須項目がありません。",
  }),
  explanation: () => ({
    en: "PackageID, Product, Version, InstallerName, InstallDrive and InstallDirectory are required.",
    ja: "必須の項目は `PackageID, Product, Version, InstallerName, InstallDrive, InstallDirectory` です。",
  }),
  messages: () => ({
    missing: {
      en: ["PACKAGE_INFO lacks the required field {{name}}.", 'Add a line {{name}} = "…";'],
      ja: ["PACKAGE_INFO に必須項目の {{name}} がありません。", '「{{name}} = "…";」という行を追加してください。'],
    },
  }),
  examples: () => ({ bad: packageInfo({ Version: undefined }), good: packageInfo() }),
  check({ analysis, report }) {
    const { script } = analysis;
    const section = analysis.section("PACKAGE_INFO");
    if (section === undefined || (script.truncated && section === script.sections.at(-1))) return;
    for (const { name, required } of PACKAGE_FIELDS) {
      if (!required || script.fields.some((field) => field.name.text === name)) continue;
      if (!analysis.derive(fieldsMeant).has(name) && !script.obscuredDeclarations.has(name.toLowerCase()))
        report(section, "missing", { name });
    }
  },
});
