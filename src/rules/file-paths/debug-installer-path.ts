import { mayBeSwitchedOff } from "../../analysis/guards";
import { flowOf } from "../../analysis/paths/flow";
import type { Text } from "../../analysis/paths/possible";
import { joinedParts } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule } from "../rule";

/** A command line that is built around the packaged name is no override. */
function isAbsolute({ pieces }: Text): boolean {
  const [first] = pieces;
  const keepsName = pieces.some((piece) => piece.kind === "package" && piece.name === "InstallerName");
  return first?.kind === "literal" && /^([A-Za-z]:|\\\\)/.test(first.text) && !keepsName;
}

export const debugInstallerPath = defineRule({
  name: "debug-installer-path",
  level: "warning",
  summary: () => ({
    en: "InstallerName is overridden with an absolute path.",
    ja: "InstallerName を絶対パスで上書きしています。",
  }),
  explanation: () => ({
    en: "The manual suggests this while debugging. On the PCs the installer arrives in a work folder of JP1's choosing, so a script that goes out with the override starts nothing. An override behind a switch that is off is not reported.",
    ja: "マニュアルでは、デバッグ中の方法として紹介されています。配布先の PC では、JP1 の作業フォルダーにインストーラーが置かれます。上書きを残したまま配布すると、何も起動しません。デバッグ用のフラグがオフで実行されない上書きは、指摘しません。",
  }),
  supersedes: ["authors-path"],
  messages: () => ({
    absolute: {
      en: ["InstallerName is set to a path that may exist only on your own PC.", "Remove this line before packaging."],
      ja: [
        "InstallerName に、作成者の PC にしかない可能性のあるパスを設定しています。",
        "パッケージングの前に、この行を削除してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main(`InstallerName = "D:'\\Work'\\setup.exe";`, "AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  }),
  check({ analysis, report }) {
    if (analysis.variables.get("installername")?.writes.length === 0) return;
    for (const assignment of analysis.outline.expressions.Assignment) {
      const { target, value } = assignment;
      if (target.key !== "installername" || mayBeSwitchedOff(analysis, assignment)) continue;
      if (joinedParts(value).some((part) => part.kind === "Name" && part.key === target.key)) continue;
      if (analysis.derive(flowOf).textsOf(value).some(isAbsolute)) report(assignment, "absolute");
    }
  },
});
