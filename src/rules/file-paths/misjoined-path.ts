import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, type ArrivingText, type Part, type Suspicion } from "../../analysis/arriving-texts";
import { looksFor } from "../../analysis/sought-texts";
import type { Role } from "../../language/functions";
import { groupBy } from "../../source/groups";
import type { SourceText } from "../../source/source-text";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

type Fault = "drive" | "space" | "separator";

const FOLDER_VARIABLES = ["InstallPoint", "InstallDrive", "InstallDirectory"];
const ROLES: readonly Role[] = ["path", "commandLine", "registryPath", "keys", "storedText"];

// Functions, since even making a pattern with \p is slow, and few scripts get as far as these.
const startsWithName = (text: string): boolean => /^[\p{L}*]/u.test(text);
const isFileOrSubfolder = (text: string): boolean => /^[\p{L}\d*][^\s{}]*(\.\w|\\)/u.test(text);
const endsInFolder = (text: string): boolean => text.endsWith("\\") && /[\p{L}\d:]\\$/u.test(text);

const isJoined: Suspicion = (_, parts) =>
  parts !== undefined && (parts.length > 1 || parts[0]?.name === "InstallDirectory");

/** The ends of the copies that stand beside their originals, as in `AIT_DirCopy(InstallPoint, InstallPoint + "Backup")`. */
function siblingsOf(analysis: Analysis): Set<string> {
  const byCall = groupBy(arrivingTexts(analysis, ["path"]), ({ call }) => call);
  const isBeside = (copy: ArrivingText, { text, argument }: ArrivingText): boolean =>
    argument !== copy.argument && copy.text.startsWith(text) && /^[^\\.*]+$/.test(copy.text.slice(text.length));
  const copies = [...byCall.values()].flatMap((paths) =>
    paths.filter((copy) => paths.some((original) => isBeside(copy, original))),
  );
  return new Set(copies.map(({ text, parts }) => text.slice(parts.at(-2)?.start)));
}

/** A script that looks for a backslash adds it where it is missing, or cuts a path back to its folder. */
function isMeant(analysis: Analysis, left: Part, right: Part, fault: Fault): boolean {
  if (fault === "drive" || (fault === "space" && !isFileOrSubfolder(right.text))) return false;
  const joint = left.text + right.text.replace(/[\\"].*/, "");
  return looksFor(analysis, "\\", left) || analysis.derive(siblingsOf).has(joint);
}

function isFolder({ kind, name = "" }: Part): boolean {
  return kind === "system" || (kind === "package" && FOLDER_VARIABLES.includes(name));
}

/** A path that a variable holds, as after `folder = "C:'\Temp";`. In `"C:'\Temp'\app" + suffix` the author sees the joint. */
function isStoredPath(source: SourceText, { kind, text, literal }: Part): boolean {
  const isStored = literal !== undefined && /^\s*[;,]/.test(source.text.slice(literal.end, literal.end + 20));
  return kind === "literal" && isStored && /\\[^\\"=/]*[\p{L}\d)]$/u.test(text) && !/ [/-]\w*$/.test(text);
}

/** As in `"/qn" + "REBOOT=R"`. InstallShield's `"/v" + "REBOOT=R"` needs no space. */
function runsIntoProperty(text: string, { start, text: right }: Part): boolean {
  if (!/^[A-Z][A-Z_\d]{2,}=/.test(right)) return false;
  const before = text.slice(0, start);
  if (before.endsWith('"')) return /[^\s"=\\]"$/.test(before) && before.split('"').length % 2 === 1;
  return /\s([A-Z_]+=\w+|\/(q[nbr]|quiet|passive|norestart))$/.test(before.slice(-80));
}

/** InstallDirectory has no drive. After `InstallDrive`, another folder or an unknown part, it gets one. */
function lacksDrive({ role }: ArrivingText, left: Part | undefined, { name, text }: Part): boolean {
  if (name !== "InstallDirectory" || !/^\\[^\\]/.test(text) || (role !== "path" && role !== "commandLine"))
    return false;
  return left === undefined || (left.kind === "literal" && /[ "=]$/.test(left.text));
}

function faultAt(source: SourceText, { text, role }: ArrivingText, left: Part, right: Part): Fault | undefined {
  // A backslash, a key or the next argument may follow anything.
  if (right.kind === "literal" && '\\{ "'.includes(right.text.charAt(0))) return undefined;
  const before = text.slice(Math.max(0, left.end - 10), left.end);
  if (/^[A-Za-z]:(\\|$)/.test(right.text))
    return isFolder(left) || /(?<![\w/-])[A-Za-z]:$/.test(before) || endsInFolder(before) ? "drive" : undefined;
  if (right.isFileName)
    return role === "path" && !before.endsWith("\\") && (isFolder(left) || isStoredPath(source, left))
      ? "separator"
      : undefined;
  if (role === "commandLine" && right.kind === "literal" && runsIntoProperty(text, right)) return "space";
  if (right.kind !== "literal")
    return isFolder(left) && right.name === "InstallerName" && !before.endsWith("\\") ? "separator" : undefined;
  if (role === "commandLine" && /\.(exe|msi|msp|bat|cmd)$/i.test(before))
    return /^[/\w-]/.test(right.text) ? "space" : undefined;
  if (before.endsWith("\\")) return undefined;
  const isPath = role === "path" || role === "commandLine" || role === "registryPath";
  const namesFile = isFileOrSubfolder(right.text);
  if (isFolder(left))
    return namesFile || (isPath ? startsWithName(right.text) : /^[A-Za-z][a-z]/.test(right.text))
      ? "separator"
      : undefined;
  const isName = startsWithName(right.text) && (namesFile || role === "registryPath");
  return isPath && isName && isStoredPath(source, left) ? "separator" : undefined;
}

const example = (name: string): string => packageInfo() + main(`AIT_FileDelete(InstallPoint + "${name}");`);

export const misjoinedPath = defineRule({
  name: "misjoined-path",
  level: "warning",
  summary: () => ({
    en: "Two parts of a path or a command line are joined wrongly.",
    ja: "パスやコマンドラインの連結の仕方が誤っています。",
  }),
  explanation: () => ({
    en: '`InstallPoint` and the folders from `AIT_GetEnv` do not end in a backslash, so `InstallPoint + "app.ini"` is a file beside the folder. The rule also reports a switch or a property with no space before it, a drive in the middle of a path, and `InstallDirectory` with no drive. An ending such as `"_old"` or `".bak"` is taken to be meant, and so is the name of a copy beside its original.',
    ja: '`InstallPoint` や `AIT_GetEnv` で得たフォルダーの末尾には、区切り文字がありません。そのため `InstallPoint + "app.ini"` は、フォルダーの外のファイルを指します。前に空白のないオプションやプロパティと、パスの途中のドライブも指摘します。ドライブのない `InstallDirectory` も対象です。`"_old"` や `".bak"` のような接尾辞や、元のフォルダーの隣に作るコピーの名前は、意図したものとみなします。',
  }),
  messages: () => ({
    separator: {
      en: ['No backslash separates these parts, so the path has "{{joint}}".', "Put '\\ between them."],
      ja: ["間に区切り文字がないため、パスが「{{joint}}」になります。", "間に「'\\」を入れてください。"],
    },
    space: {
      en: ['No space separates these parts, so the command line has "{{joint}}".', "Put a space before the argument."],
      ja: ["間に空白がないため、コマンドラインが「{{joint}}」になります。", "引数の前に空白を入れてください。"],
    },
    driveless: {
      en: [
        'InstallDirectory is "{{path}}", which names no drive, so this path depends on the current one.',
        "Write InstallPoint, which also holds InstallDrive.",
      ],
      ja: [
        "InstallDirectory の値「{{path}}」にはドライブがないため、このパスはカレントドライブによって変わります。",
        "InstallDrive を含む InstallPoint を使ってください。",
      ],
    },
    drive: {
      en: [
        'A whole path is joined to another, which gives "{{joint}}".',
        "Keep only one drive. InstallPoint already holds InstallDrive.",
      ],
      ja: [
        "パスの後ろに絶対パスを連結しているため、「{{joint}}」になります。",
        "ドライブは 1 つだけにしてください。InstallPoint は InstallDrive を含んでいます。",
      ],
    },
  }),
  examples: () => ({ bad: example("ledger.ini"), good: example("'\\ledger.ini") }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ROLES, isJoined)) {
      arriving.parts.forEach((right, index) => {
        const left = index > 0 ? arriving.parts[index - 1] : undefined;
        if (lacksDrive(arriving, left, right)) {
          const { at, details } = placeOf({ analysis, source }, arriving, right);
          reportOnce(at, "driveless", { path: right.text }, details);
        }
        const fault = left && faultAt(source, arriving, left, right);
        if (!left || !fault || isMeant(analysis, left, right, fault)) return;
        const { at, details } = placeOf({ analysis, source }, arriving, right);
        const before = fault === "space" ? arriving.text.slice(0, left.end) : left.text;
        const start =
          left.kind === "system" ? `<${left.name ?? ""}>` : (/[^\s"=\ufffc]*"?$/.exec(before.slice(-60))?.[0] ?? "");
        const end = right.isFileName ? "…" : (/^[^\s"={]*/.exec(right.text)?.[0] ?? "");
        reportOnce(at, fault, { joint: start + end }, details);
      });
    }
  },
});
