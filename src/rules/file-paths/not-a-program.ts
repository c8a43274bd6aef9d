import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, partAt, type ArrivingText, type Part } from "../../analysis/arriving-texts";
import { fileNameOf, programOf } from "../../analysis/command-lines";
import { looksFor } from "../../analysis/sought-texts";
import type { Span } from "../../source/source-text";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

/** What opens each kind of file. */
const OPENERS = new Map([
  [".msi", "msiexec /i"],
  [".msp", "msiexec /p"],
  [".msu", "wusa"],
  [".reg", "regedit /s"],
  [".vbs", "cscript"],
  [".ps1", "powershell -File"],
]);

const OPENER = /msiexec|wusa|regedit|[cw]script|powershell/i;
/** In `C:\Windows\regedit fix.reg`, what reads as a file's name with a space is a program and its argument. */
const STARTS_WITH_OPENER = new RegExp(`\\\\(${OPENER.source}) `, "i");

/** Without /c, the shell ignores its arguments and waits for a person. */
function opensIdleShell({ text }: ArrivingText, program: Span): boolean {
  const rest = text.slice(program.end + 1);
  return (
    /^cmd(\.exe)?$/.test(fileNameOf(text.slice(program.start, program.end))) &&
    /^ *"?[^\s"\ufffc]/.test(rest) &&
    !/\/[ckr]/i.test(rest)
  );
}

const startsAnOpener = (analysis: Analysis): boolean =>
  arrivingTexts(analysis, ["commandLine"], (text) => OPENER.test(text)).length > 0;

/** As in `if (AIT_StrRight(InstallerName, 4) == ".msi")`, which starts msiexec, with the direct start in its `else`. */
function choosesByKind(analysis: Analysis, file: Part | undefined, extension: string): boolean {
  const kinds = [extension, extension.slice(1), ".exe", "exe"];
  return file !== undefined && kinds.some((kind) => looksFor(analysis, kind, file)) && analysis.derive(startsAnOpener);
}

const example = (command: string): string =>
  packageInfo({ InstallerName: "ledger.msi" }) + main(`AIT_Exec(${command}, SW_SHOWNORMAL);`);

export const notAProgram = defineRule({
  name: "not-a-program",
  level: "warning",
  summary: () => ({
    en: "An .msi or another file that is not a program is started directly.",
    ja: "プログラムではない .msi などのファイルを直接起動しています。",
  }),
  explanation: () => ({
    en: "The manual says that `AIT_Exec` starts a program, and the vendor's templates for Windows Installer build a command line for `msiexec`. That a document cannot be started directly is inferred from this. The rule knows `.msi`, `.msp`, `.msu`, `.reg`, `.vbs` and `.ps1`. A script that chooses the command by the extension is left alone. The rule also reports a command that is given to `cmd` without `/c`.",
    ja: "マニュアルによると、`AIT_Exec` が起動するのはプログラムです。ベンダーの Windows Installer 用テンプレートも、`msiexec` のコマンドラインを組み立てています。プログラム以外のファイルを直接起動できないという点は、ここからの推定です。対象は `.msi` と `.msp` のほか、`.msu`、`.reg`、`.vbs`、`.ps1` です。拡張子に応じてコマンドを選ぶスクリプトは指摘しません。`/c` を付けずに `cmd` へ渡すコマンドも指摘します。",
  }),
  messages: () => ({
    document: {
      en: [
        "A {{extension}} file is not a program, so {{name}} will not start it.",
        'Start "{{opener}}" with the file\'s path after it, in quotes.',
      ],
      ja: [
        "{{extension}} ファイルはプログラムではないため、{{name}} で起動できません。",
        "「{{opener}}」の後ろに、引用符で囲んだパスを続けて起動してください。",
      ],
    },
    shell: {
      en: ['Without "/c", cmd does not run the command that follows it.', 'Put "/c" before the command.'],
      ja: ["「/c」がないため、cmd は後ろに続くコマンドを実行しません。", "コマンドの前に「/c」を付けてください。"],
    },
  }),
  examples: () => ({ bad: example("InstallerName"), good: example(`"msiexec /i '"" + InstallerName + "'""`) }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["commandLine"])) {
      const program = programOf(arriving);
      if (opensIdleShell(arriving, program)) {
        const { at, details } = placeOf({ analysis, source }, arriving, program);
        reportOnce(at, "shell", {}, details);
      }
      const { end } = program;
      const start = Math.max(0, end - ".msi".length);
      const extension = arriving.text.slice(start, end).toLowerCase();
      const opener = OPENERS.get(extension);
      if (opener === undefined || STARTS_WITH_OPENER.test(arriving.text)) continue;
      if (choosesByKind(analysis, partAt(arriving, start), extension)) continue;
      const { at, details } = placeOf({ analysis, source }, arriving, { start, end });
      reportOnce(at, "document", { extension, opener, name: arriving.api.name }, details);
    }
  },
});
