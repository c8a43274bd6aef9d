import type { Analysis } from "../../analysis/analysis";
import { packageValue } from "../../analysis/package-values";
import { isString, unusualStrings } from "../../analysis/unusual-strings";
import { isEquality } from "../../language/types";
import type { Expression } from "../../syntax/tree";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";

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
  summary: () => ({
    en: "The script repeats the install path or the serial number.",
    ja: "インストール先やシリアル番号をスクリプトに直接書いています。",
  }),
  explanation: () => ({
    en: "Packaging and remote installation can change these values, but they cannot change your strings. Read `InstallPoint`, `InstallDirectory` and `SerialNumber` instead.",
    ja: "これらの値はパッケージングやリモートインストールのときに変更できますが、スクリプト内の文字列は変わりません。代わりに `InstallPoint`、`InstallDirectory`、`SerialNumber` を参照してください。",
  }),
  messages: () => ({
    path: {
      en: [
        "This string repeats the install path of PACKAGE_INFO, and will not follow a change made at packaging.",
        "Use the variable InstallPoint.",
      ],
      ja: [
        "この文字列は PACKAGE_INFO のインストール先と同じ内容で、パッケージング時の変更が反映されません。",
        "変数 InstallPoint を使ってください。",
      ],
    },
    directory: {
      en: [
        "This string repeats the install directory of PACKAGE_INFO, and will not follow a change made at packaging.",
        "Use the variable InstallDirectory.",
      ],
      ja: [
        "この文字列は PACKAGE_INFO のインストール先ディレクトリと同じ内容で、パッケージング時の変更が反映されません。",
        "変数 InstallDirectory を使ってください。",
      ],
    },
    serial: {
      en: [
        "This string repeats the serial number of PACKAGE_INFO, and will not follow a change made at packaging.",
        "Use the variable SerialNumber.",
      ],
      ja: [
        "この文字列は PACKAGE_INFO のシリアル番号と同じ内容で、パッケージング時の変更が反映されません。",
        "変数 SerialNumber を使ってください。",
      ],
    },
  }),
  examples: () => ({
    bad: packageInfo() + main(`AIT_PlayKey("C:'\\Apps'\\Ledger");`),
    good: packageInfo() + main("AIT_PlayKey(InstallPoint);"),
  }),
  check({ analysis, report }) {
    const path = installPath(analysis);
    const serial = packageValue(analysis.script, "SerialNumber")?.toLowerCase() ?? "";
    const hasSerial = serial.length >= SHORTEST_TELLING_SERIAL && /\d/.test(serial);
    const strings = hasSerial
      ? analysis.outline.expressions.Literal.filter(isString)
      : analysis.derive(unusualStrings).escaped;
    const shortest = Math.min(path?.directory.length ?? Infinity, hasSerial ? serial.length : Infinity);
    for (const literal of strings) {
      if (literal.value.length < shortest) continue;
      const text = literal.value.toLowerCase();
      let repeated: "path" | "directory" | "serial" | undefined;
      if (path && holds(text, path.drive + path.directory, /^($|[\\"{]| [/-])/)) repeated = "path";
      else if (path && text === path.directory && path.directory.lastIndexOf("\\") > 0) repeated = "directory";
      else if (hasSerial && (text === serial || (serial.length >= 8 && holds(text, serial, /^(?!-?\w)/))))
        repeated = "serial";
      if (repeated && !analysis.derive(deliberateRepeats).has(literal)) report(literal, repeated);
    }
  },
});
