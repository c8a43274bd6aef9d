import { undeclaredNames } from "../../analysis/undeclared-names";
import { define, main } from "../examples";
import { defineRule, suggestName } from "../rule";

export const undeclaredIdentifier = defineRule({
  name: "undeclared-identifier",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A name is used but never declared.",
    ja: "宣言していない名前を使っています。",
  }),
  explanation: () => ({
    en:
      "Every variable is declared in DEFINE, except the fields of PACKAGE_INFO and `InstallPoint`. A name is reported " +
      "once, at its first use. If it is a macro that aitlint lacks, add `const integer NAME;` to a declarations file.",
    ja: "変数はすべて DEFINE セクションで宣言します。例外は PACKAGE_INFO の項目と `InstallPoint` です。名前ごとに、最初に使った位置で 1 回だけ指摘します。aitlint が知らないマクロであれば、宣言ファイルに `const integer NAME;` を追加してください。",
  }),
  messages: () => ({
    undeclared: {
      en: ['"{{name}}" is not declared.', "Declare it in DEFINE, or correct the name."],
      ja: ["「{{name}}」は宣言されていません。", "DEFINE セクションで宣言するか、名前を修正してください。"],
    },
    "undeclared-often": {
      en: ['"{{name}}" is not declared (it is used {{count}} times).', "Declare it in DEFINE, or correct the name."],
      ja: [
        "「{{name}}」は宣言されていません（{{count}} か所で使われています）。",
        "DEFINE セクションで宣言するか、名前を修正してください。",
      ],
    },
    capitals: {
      en: [
        '"{{name}}" is not declared.',
        'Declare it in DEFINE. If your manual lists it as a macro, add "const integer {{name}};" to a declarations file.',
      ],
      ja: [
        "「{{name}}」は宣言されていません。",
        "DEFINE セクションで宣言してください。マニュアルに載っているマクロなら、宣言ファイルに「const integer {{name}};」を追加してください。",
      ],
    },
    "capitals-often": {
      en: [
        '"{{name}}" is not declared (it is used {{count}} times).',
        'Declare it in DEFINE. If your manual lists it as a macro, add "const integer {{name}};" to a declarations file.',
      ],
      ja: [
        "「{{name}}」は宣言されていません（{{count}} か所で使われています）。",
        "DEFINE セクションで宣言してください。マニュアルに載っているマクロなら、宣言ファイルに「const integer {{name}};」を追加してください。",
      ],
    },
  }),
  examples: () => ({
    bad: define("integer tries = 0;") + main("tries = trys + 1;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;"),
  }),
  check({ analysis, report }) {
    for (const { first, count, meant, mayBeMacro } of analysis.derive(undeclaredNames)) {
      if (mayBeMacro) continue;
      const id = meant === undefined && /^[A-Z][A-Z\d_]{3,}$/.test(first.text) ? "capitals" : "undeclared";
      report(first, count > 1 ? `${id}-often` : id, { name: first.text, count }, suggestName(first, meant));
    }
  },
});
