import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, matchesIn, partAt, type ArrivingText, type Suspicion } from "../../analysis/arriving-texts";
import { fileNameOf, programOf } from "../../analysis/command-lines";
import { mayBeSwitchedOff } from "../../analysis/guards";
import { packageValue } from "../../analysis/package-values";
import { flowOf } from "../../analysis/paths/flow";
import type { Span } from "../../source/source-text";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

const USERS_FOLDER =
  /[A-Za-z]:\\(?:Users|Documents and Settings)\\(?!(?:Public|Default(?: User)?|All Users)(?:$|[\\"]))[^\\"%*\ufffc]{1,64}(?=\\)/gi;
const TEST_FOLDER = /(?<!\w)[A-Za-z]:\\(?:[^\\\s"]{1,64}\\){0,3}(?:dev|debug|test|build|検証|開発|テスト)用?(?=\\)/gi;
const WORK_FOLDER = /(?<!\w)[A-Za-z]:\\(?:work|src|作業)用?(?=\\)/gi;
const ABSOLUTE_PATH = /(?<!\w)[A-Za-z]:\\[^":]{0,260}?\.\w{3}(?=$|[ "])/g;
const ON_EVERY_PC = /^.:\\(Program ?(Files|Data)|Progra~|Win(dows|NT)\\)/i;

/** Whether the packaged installer is started or copied, or may be. */
function usesPackagedInstaller(analysis: Analysis): boolean {
  const isCopied = ({ call }: ArrivingText): boolean =>
    analysis.resolved(call)?.form?.parameters.filter(({ role }) => role === "path").length === 2;
  return (
    !analysis.derive(flowOf).complete ||
    analysis.variables.get("installername")?.writes.length !== 0 ||
    arrivingTexts(analysis, ["commandLine", "path"]).some(
      (arriving) =>
        arriving.parts.some(({ name }) => name === "InstallerName") &&
        (arriving.role === "commandLine" || isCopied(arriving)),
    )
  );
}

function isOnOtherDrive({ script }: Analysis, path: string): boolean {
  const drive = path.charAt(0).toLowerCase();
  return drive !== "c" && drive !== packageValue(script, "InstallDrive")?.charAt(0).toLowerCase();
}

/** The paths in a command line that name the installer, or a program on a drive that most PCs lack. */
function installerCopies(analysis: Analysis, command: ArrivingText): Span[] {
  const installer = fileNameOf(packageValue(analysis.script, "InstallerName") ?? "");
  return matchesIn(command.text, ABSOLUTE_PATH).filter(({ start, groups: [path] }) => {
    const isStray = start === programOf(command).start && isOnOtherDrive(analysis, path);
    return installer !== "" && !ON_EVERY_PC.test(path) && (fileNameOf(path) === installer || isStray);
  });
}

/** In lower case. Whether the folders above them are created too is not known. */
function createdFolders(analysis: Analysis): Set<string> {
  const created = arrivingTexts(analysis, ["path"]).filter(({ api }) => api.traits.createsFolder);
  return new Set(created.map(({ text }) => text.toLowerCase().replace(/\\$/, "")));
}

/** An installer may be told to use D:\Work for its data, so that counts only where a file must be there. */
function ownFolders(analysis: Analysis, { text, role }: ArrivingText): Span[] {
  const mustExist = role === "path" || role === "commandLine";
  const folders = [...matchesIn(text, TEST_FOLDER), ...(mustExist ? matchesIn(text, WORK_FOLDER) : [])];
  const isOwn = (path: string): boolean =>
    isOnOtherDrive(analysis, path) && !analysis.derive(createdFolders).has(path.toLowerCase());
  return [...matchesIn(text, USERS_FOLDER), ...folders.filter(({ groups: [path] }) => isOwn(path))];
}

const writesDrive: Suspicion = (text, parts) =>
  text.includes(":") && (parts?.some((part) => part.kind === "literal" && part.text.includes(":")) ?? true);

export const authorsPath = defineRule({
  name: "authors-path",
  level: "warning",
  summary: () => ({
    en: "A path is likely to exist only on the PC where the script was written.",
    ja: "作成者の PC にしかないと考えられるパスを使っています。",
  }),
  explanation: () => ({
    en: "Such a script passes every test on its author's PC, and fails on all others. The rule reports a path in one user's profile, or in a folder such as `D:\\Work` that the script does not create. In a script that never starts or copies `InstallerName`, it also reports a fixed path to that file, or to a program on another drive. A network path is taken to be meant.",
    ja: "このようなスクリプトは、作成者の PC でのテストに合格し、ほかの PC で失敗します。このルールは、特定のユーザーのプロファイルや `D:\\Work` などの作業フォルダーを指摘します。スクリプトが作成するフォルダーは対象外です。`InstallerName` を使わないスクリプトでは、同名のファイルや別ドライブのプログラムの絶対パスも対象です。ネットワークパスは、意図したものとみなします。",
  }),
  messages: () => ({
    profile: {
      en: [
        '"{{folder}}" is one person\'s folder, which other PCs do not have.',
        "Put the file in the package, or build the path with AIT_GetEnv.",
      ],
      ja: [
        "「{{folder}}」は個人用のフォルダーで、ほかの PC にはありません。",
        "ファイルをパッケージに含めるか、AIT_GetEnv でパスを組み立ててください。",
      ],
    },
    installer: {
      en: [
        'The script starts "{{path}}", and never the installer that JP1 delivers.',
        "Use the variable InstallerName.",
      ],
      ja: [
        "JP1 が配布するインストーラーではなく、「{{path}}」を起動しています。",
        "変数 InstallerName を使ってください。",
      ],
    },
  }),
  examples: () => ({
    bad: packageInfo() + main(`AIT_Exec("D:'\\Work'\\setup.exe", SW_SHOWNORMAL);`),
    good: packageInfo() + main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["commandLine", "path", "keys", "storedText"], writesDrive)) {
      const { text, role } = arriving;
      const isWritten = ({ start }: Span): boolean => partAt(arriving, start)?.kind === "literal";
      const copies =
        role === "commandLine" && !analysis.derive(usesPackagedInstaller) ? installerCopies(analysis, arriving) : [];
      const [copy] = copies.filter(isWritten);
      const slip = copy ?? ownFolders(analysis, arriving).find(isWritten);
      if (slip === undefined || mayBeSwitchedOff(analysis, arriving.call)) continue;
      const { at, details } = placeOf({ analysis, source }, arriving, slip);
      const path = text.slice(slip.start, slip.end);
      if (copy) reportOnce(at, "installer", { path }, details);
      else reportOnce(at, "profile", { folder: path }, details);
    }
  },
});
