import { faultyPackageValues, packageValue } from "../../analysis/package-values";
import { unescapedPath } from "../../analysis/path-literals";
import { PACKAGE_FIELDS } from "../../language/package-fields";
import { packageInfo } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule } from "../rule";

const constraints = PACKAGE_FIELDS.flatMap(({ name, maxBytes, advice }) => {
  const parts = [maxBytes && `at most ${maxBytes} bytes`, advice && `\`${advice}\``].filter(Boolean);
  return parts.length === 0 ? [] : `- ${name}: ${parts.join("; ")}`;
});

export const invalidPackageValue = defineRule({
  name: "invalid-package-value",
  level: "error",
  vendor: true,
  summary: "The value of a PACKAGE_INFO field is not allowed.",
  explanation:
    "No value may hold a tab or a line break, and no required one may be empty. Lengths are in bytes of the Windows " +
    "code page, so a full-width character counts two, also in a UTF-8 file. The limits of SerialNumber and of the " +
    `user and company are those of the vendor's dialog; that its checker applies them too is inferred.\n\n${constraints.join("\n")}`,
  fixable: true,
  supersedes: ["stray-escape", "control-character-in-path"],
  messages: {
    empty: ["{{name}} cannot be empty.", "Give it a value."],
    "control-character": [
      "{{name}} cannot hold \\t, \\n or \\r, which stand for a tab and line breaks.",
      "Write '\\ for a backslash.",
    ],
    character: ['{{name}} cannot hold "{{character}}".', "Use {{advice}}."],
    shape: ["{{name}} does not have the required form.", "Use {{advice}}."],
    "too-long": [
      "{{name}} is {{bytes}} bytes long, and the limit is {{maxBytes}}.",
      "Shorten it. A full-width character counts two bytes.",
    ],
  },
  examples: { bad: packageInfo({ Version: "2.1" }), good: packageInfo({ Version: "0210" }) },
  check({ analysis, source, report }) {
    for (const { field, value, fault, documented } of analysis.derive(faultyPackageValues)) {
      if (!documented) continue;
      const path = fault.kind === "control-character" ? unescapedPath(analysis, source, value) : undefined;
      report(value, fault.kind, { ...fault, name: field.name, advice: field.advice ?? "" }, path && pathRemedies(path));
    }
  },
});

const DOTTED_NUMBERS = /^\d+(\.\d+)*$/;

function isNewer(version: string, than: string): boolean {
  const [ours, theirs] = [version.split(".").map(Number), than.split(".").map(Number)];
  const index = ours.findIndex((part, position) => part !== (theirs[position] ?? 0));
  return index >= 0 && (ours[index] ?? 0) > (theirs[index] ?? 0);
}

export const scriptVersionTooNew = defineRule({
  name: "script-version-too-new",
  level: "error",
  vendor: true,
  summary: "ScriptFileVersion is newer than the engine that will run the script.",
  explanation:
    "The engine refuses a script that is newer than itself. Set `engineVersion` to the oldest engine on your PCs; " +
    "the rule is silent until you do. The manual does not give the format, so only dotted numbers are compared, part by part.",
  messages: {
    newer: [
      "ScriptFileVersion {{version}} is newer than the engine ({{engine}}), which will refuse the script.",
      "Update the engine and the engineVersion setting, or write the script for the older engine.",
    ],
  },
  examples: {
    bad: packageInfo({ ScriptFileVersion: "2.10" }),
    good: packageInfo({ ScriptFileVersion: "2.9" }),
    settings: { engineVersion: "2.9" },
  },
  check({ analysis: { script }, settings: { engineVersion: engine }, report }) {
    const field = script.fields.find(({ name }) => name.key === "scriptfileversion");
    const version = packageValue(script, "ScriptFileVersion")?.trim() ?? "";
    if (field === undefined || engine === undefined || !DOTTED_NUMBERS.test(version)) return;
    if (isNewer(version, engine)) report(field.value, "newer", { version, engine });
  },
});
