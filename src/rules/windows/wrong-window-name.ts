import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, type ArrivingText } from "../../analysis/arriving-texts";
import { flowOf } from "../../analysis/paths/flow";
import { editDistance } from "../../source/nearest";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

const DIALOG_CLASS = "#32770";
/** Of Windows Installer and Inno Setup. */
const INSTALLER_CLASSES = ["MsiDialogCloseClass", "MsiDialogNoCloseClass", "TWizardForm"];
/** Menus, the desktop, dialogs, the task switcher and icon titles. */
const SYSTEM_CLASS = /^#327(68|69|70|71|72)$/;
/** As in TWizardForm, MsiDialogCloseClass, InstallShield_Win or Afx:400000:8. */
const CLASS_SHAPE = /^(\w+(Class|Form|Frame|Wnd|Win|Window|Dialog|Dlg)\d*|(TForm|Afx|WindowsForms)[\w:.]*)$/;
const JAPANESE = /[\u3041-\u9fff]/;

/** Some classes have spaces or Japanese, so the caption must look wrong too. */
function areSwapped(caption: string, className: string): boolean {
  if (SYSTEM_CLASS.test(caption)) return true;
  if (className.includes(caption) || caption.startsWith("~") || JAPANESE.test(caption)) return false;
  return (
    className.startsWith("~") || JAPANESE.test(className) || (CLASS_SHAPE.test(caption) && className.includes(" "))
  );
}

function isNearDialogClass(text: string): boolean {
  if (text.length > 10 || SYSTEM_CLASS.test(text)) return false;
  const digits = text.normalize("NFKC").replace(/[\s#♯$]/g, "");
  return /^\w{4,6}$/.test(digits) && /\d{3}/.test(digits) && editDistance(digits, "32770") <= 2;
}

function classMeantBy(text: string): string | undefined {
  if (isNearDialogClass(text)) return DIALOG_CLASS;
  if (/\d$/.test(text)) return undefined;
  return INSTALLER_CLASSES.find((known) => editDistance(text, known) === 1);
}

/** A "~" at the start is right, and then a second one is part of the caption. So are the stars of "** Notice **". */
function endsInWildcard(text: string): boolean {
  const last = text.charAt(text.length - 1);
  return (
    (last === "*" && !text.endsWith("**")) || (last === "~" && text.length > 1 && text.indexOf("~") === text.length - 1)
  );
}

/** The caption is the argument before the class. */
function captionBeside(analysis: Analysis, { call, argument }: ArrivingText): string {
  return String(analysis.derive(flowOf).knownValueOf(call.arguments[call.arguments.indexOf(argument) - 1]) ?? "");
}

const example = (caption: string, className: string): string => main(`AIT_FocusWindow("${caption}", "${className}");`);

export const wrongWindowName = defineRule({
  name: "wrong-window-name",
  level: "warning",
  summary: () => ({
    en: "A caption and a class cannot name any window.",
    ja: "キャプションとクラス名が、どのウィンドウにも一致しません。",
  }),
  explanation: () => ({
    en: "The caption comes first and the class second. The class of a dialog is `#32770`, and one wrong character means that the window is never found. A caption matches in part if it starts with `~` (model-recalled); `*` is not a wildcard. `aitlint inspect` shows the caption and class of each window.",
    ja: "引数はキャプション、クラス名の順です。ダイアログのクラス名は `#32770` で、1 文字でも違うとウィンドウを見つけられません。キャプションは `~` で始めると部分一致になります（言語モデルの記憶による情報）。`*` はワイルドカードではありません。各ウィンドウのキャプションとクラス名は、`aitlint inspect` で確認できます。",
  }),
  messages: () => ({
    swapped: {
      en: [
        '"{{caption}}" is given as the caption and "{{className}}" as the class, so the window will never be found.',
        "Swap the two: the caption comes first.",
      ],
      ja: [
        "キャプションが「{{caption}}」、クラス名が「{{className}}」になっているため、ウィンドウを見つけられません。",
        "キャプションが先になるよう、引数を入れ替えてください。",
      ],
    },
    misspelled: {
      en: ['"{{className}}" is not the class of a dialog, so the window will never be found.', 'Write "{{meant}}".'],
      ja: [
        "「{{className}}」はダイアログのクラス名ではないため、ウィンドウを見つけられません。",
        "半角で「{{meant}}」と書いてください。",
      ],
    },
    wildcard: {
      en: [
        'The "{{sign}}" at the end of this caption is not a wildcard, so the window will never be found.',
        'To match a part of a caption, start it with "~".',
      ],
      ja: [
        "キャプションの末尾の「{{sign}}」はワイルドカードではないため、ウィンドウを見つけられません。",
        "部分一致にするには、先頭に「~」を付けてください。",
      ],
    },
  }),
  examples: () => ({ bad: example("#32770", "Ledger Setup"), good: example("Ledger Setup", "#32770") }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["windowClass"], (text) => text !== DIALOG_CLASS)) {
      const { text: className, call } = arriving;
      const caption = captionBeside(analysis, arriving);
      const meant = classMeantBy(className);
      if (areSwapped(caption, className)) {
        reportOnce(call, "swapped", { caption, className });
      } else if (meant) {
        const { at, details } = placeOf({ analysis, source }, arriving, {
          start: 0,
          end: className.length,
          replacement: meant,
        });
        reportOnce(at, "misspelled", { className, meant }, details);
      }
    }
    for (const arriving of arrivingTexts(analysis, ["windowCaption"], endsInWildcard)) {
      const { text } = arriving;
      const { at, details } = placeOf({ analysis, source }, arriving, { start: text.length - 1, end: text.length });
      reportOnce(at, "wildcard", { sign: text.slice(-1) }, details);
    }
  },
});
