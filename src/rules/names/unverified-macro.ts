import type { Analysis } from "../../analysis/analysis";
import { callIndex } from "../../analysis/arguments";
import { caseValues } from "../../analysis/cases";
import { undeclaredNames } from "../../analysis/undeclared-names";
import type { Expression, Name } from "../../syntax/tree";
import { joinedParts } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule, suggestName } from "../rule";

/** The first use of each of AIT's own unconfirmed macros, unless the script also gives it to a function. */
function unconfirmedOutsideCalls(analysis: Analysis): Name[] {
  const { fittingMacros } = analysis.derive(callIndex);
  const names = analysis.macroNames.filter((name) => {
    const referent = analysis.referentOf(name);
    if (referent.kind !== "macro" || fittingMacros.has(referent.macro)) return false;
    return referent.macro.evidence === "unconfirmed" && referent.macro.value === undefined;
  });
  if (names.length === 0) return [];
  const settled = new Set<string>();
  const settle = (expression: Expression): void => {
    for (const part of joinedParts(expression)) if (part.kind === "Name") settled.add(part.key);
  };
  for (const { call } of analysis.calls) call.arguments.forEach(settle);
  // These have findings of other rules.
  for (const { target } of analysis.outline.expressions.Assignment) settle(target);
  for (const { value } of analysis.derive(caseValues)) settle(value);
  return names.filter(({ key }) => !settled.has(key) && settled.add(key));
}

export const unverifiedMacro = defineRule({
  name: "unverified-macro",
  level: "warning",
  summary: () => ({
    en: "A name looks like a macro, but aitlint cannot confirm that it is one.",
    ja: "マクロのように見える名前ですが、aitlint では確認できません。",
  }),
  explanation: () => ({
    en: "aitlint's list of macros is incomplete, so an undeclared name is not an error where it may be a macro. That is so for a name of a Win32 or AIT family, such as `ERROR_…`, `WM_…` or `…_CTRL`, and for an argument of a function whose macros are not all known. A name that the script assigns to, or that is one edit from a declared name, is not a macro. Letter case makes no difference.\n\nSome of AIT's own macros, such as `TAB_CTRL`, are known only as arguments, and unconfirmed. They are reported where they stand anywhere else. `aitlint api import` completes the list from your manual.",
    ja: "aitlint のマクロの一覧は不完全です。そのため、宣言のない名前でも、マクロの可能性があればエラーにしません。該当するのは、`ERROR_…`、`WM_…`、`…_CTRL` など Win32 や AIT の系統に属する名前です。使えるマクロがすべては分かっていない関数の引数も該当します。代入先になっている名前や、宣言済みの名前と 1 文字違いの名前は、マクロとみなしません。大文字と小文字は区別しません。\n\n`TAB_CTRL` など一部の AIT 独自のマクロは、引数としての使い方しか分かっておらず、未確認です。引数以外の位置にあれば指摘します。`aitlint api import` を実行すると、お手元のマニュアルから一覧を補えます。",
  }),
  messages: () => ({
    unknown: {
      en: [
        '"{{name}}" is not declared, and is not a macro that aitlint knows.',
        'If your manual lists it, add "const integer {{name}};" to a declarations file. Otherwise declare it in DEFINE.',
      ],
      ja: [
        "「{{name}}」は宣言されておらず、aitlint が知っているマクロでもありません。",
        "マニュアルに載っていれば、宣言ファイルに「const integer {{name}};」を追加してください。載っていなければ、DEFINE セクションで宣言してください。",
      ],
    },
    unconfirmed: {
      en: [
        '"{{name}}" is not declared, and it is unconfirmed that AIT has such a macro.',
        'If your manual lists it, add "const integer {{name}};" to a declarations file.',
      ],
      ja: [
        "「{{name}}」は宣言されていません。AIT にこのマクロがあるかは未確認です。",
        "マニュアルに載っていれば、宣言ファイルに「const integer {{name}};」を追加してください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONSMILE);'),
    good: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONEXCLAMATION);'),
  }),
  check({ analysis, report }) {
    for (const { first, meant, mayBeMacro } of analysis.derive(undeclaredNames)) {
      if (mayBeMacro) report(first, "unknown", { name: first.text }, suggestName(first, meant));
    }
    for (const name of unconfirmedOutsideCalls(analysis)) report(name, "unconfirmed", { name: name.text });
  },
});
