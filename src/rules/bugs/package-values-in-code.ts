import type { Analysis } from "../../analysis/analysis";
import { fixedTextOf } from "../../analysis/fixed-values";
import { packageValue } from "../../analysis/package-values";
import { isEquality } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { joinedParts } from "../../syntax/walk";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";

export const debugInstallerPath = defineRule({
  name: "debug-installer-path",
  level: "warning",
  summary: "InstallerName is overridden with an absolute path.",
  explanation:
    "The manual suggests this while debugging. On the PCs the installer arrives in a work folder of JP1's choosing, " +
    "so a script that goes out with the override starts nothing.",
  messages: {
    absolute: [
      "InstallerName is set to a path that may exist only on your own PC.",
      "Remove this line before packaging.",
    ],
  },
  examples: {
    bad: main(`InstallerName = "D:'\\Work'\\setup.exe";`, "AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      if (assignment.target.key !== "installername") continue;
      const parts = joinedParts(assignment.value);
      // A command line that is built round the packaged name is no override.
      if (parts.some((part) => part.kind === "Name" && part.key === "installername")) continue;
      const start = fixedTextOf(analysis, parts[0]) ?? "";
      if (/^([A-Za-z]:|\\\\)/.test(start)) report(assignment, "absolute");
    }
  },
});

/** Folders that hold other software too, so that naming one says nothing about this package. */
const SHARED_FOLDER = /^(\\(program files( \(x86\))?|programdata|windows(\\system32)?|users|temp))?$/;
const SHORTEST_TELLING_SERIAL = 4;

function installPath({ script }: Analysis): { drive: string; directory: string } | undefined {
  const drive = packageValue(script, "InstallDrive")?.toLowerCase();
  const directory = packageValue(script, "InstallDirectory")?.toLowerCase().replace(/^'/, "\\").replace(/\\$/, "");
  return drive === undefined || directory === undefined || SHARED_FOLDER.test(directory)
    ? undefined
    : { drive, directory };
}

/** Whether `part` is in the text, and is not just the beginning or end of a longer name. */
function holds(text: string, part: string, following: RegExp): boolean {
  const index = text.indexOf(part);
  return (
    index >= 0 &&
    !/\w/.test(text.charAt(index - 1)) &&
    following.test(text.slice(index + part.length, index + part.length + 2))
  );
}

/** Strings that are compared with a predefined variable, or are its new value, are about the default on purpose. */
function deliberateRepeats(analysis: Analysis): Set<Expression> {
  const isPredefined = (expression: Expression): boolean =>
    analysis.variableOf(expression) !== undefined && analysis.variableOf(expression)?.declaration === undefined;
  const { Binary, Assignment } = analysis.outline.expressions;
  return new Set([
    ...Binary.flatMap(({ operator, left, right }) =>
      isEquality(operator) && [left, right].some(isPredefined) ? [left, right] : [],
    ),
    ...Assignment.flatMap(({ target, value }) => (isPredefined(target) ? value : [])),
    ...analysis.script.fields.map(({ value }) => value),
  ]);
}

export const hardcodedPackageValue = defineRule({
  name: "hardcoded-package-value",
  level: "warning",
  summary: "The script repeats the install path or the serial number.",
  explanation:
    "Packaging and remote installation can change these values, but they cannot change your strings. Read " +
    "`InstallPoint`, `InstallDirectory` and `SerialNumber` instead.",
  messages: {
    repeated: [
      "This string repeats {{what}} of PACKAGE_INFO, and will not follow a change made at packaging.",
      "Use the variable {{variable}}.",
    ],
  },
  examples: {
    bad: packageInfo() + main(`AIT_PlayKey("C:'\\Apps'\\Ledger");`),
    good: packageInfo() + main("AIT_PlayKey(InstallPoint);"),
  },
  check({ analysis, report }) {
    const path = installPath(analysis);
    const serial = packageValue(analysis.script, "SerialNumber")?.toLowerCase() ?? "";
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || (serial === "" && !literal.value.includes("\\"))) continue;
      const text = literal.value.toLowerCase();
      let data: { what: string; variable: string } | undefined;
      if (path && holds(text, path.drive + path.directory, /^($|[\\"{]| [/-])/))
        data = { what: "the install path", variable: "InstallPoint" };
      else if (path && text === path.directory && path.directory.lastIndexOf("\\") > 0)
        data = { what: "the install directory", variable: "InstallDirectory" };
      else if (
        serial.length >= SHORTEST_TELLING_SERIAL &&
        /\d/.test(serial) &&
        (text === serial || (serial.length >= 8 && holds(text, serial, /^(?![\w-])/)))
      )
        data = { what: "the serial number", variable: "SerialNumber" };
      if (data && !analysis.derive(deliberateRepeats).has(literal)) report(literal, "repeated", data);
    }
  },
});
