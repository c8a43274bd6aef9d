import { callIndex } from "../../analysis/arguments";
import { speller } from "../../analysis/spelling";
import { main } from "../examples";
import { defineRule, suggestName } from "../rule";

export const unknownFunction = defineRule({
  name: "unknown-function",
  level: "error",
  vendor: true,
  summary: () => ({ en: "A function does not exist.", ja: "存在しない関数を呼び出しています。" }),
  explanation: () => ({
    en: "A script can call only the built-in functions. aitlint's catalogue lacks a few of them: if your manual has this one, run `aitlint api import` or write its prototype in a file, and list that file under `declarations`.",
    ja: "スクリプトから呼び出せるのは組み込み関数だけです。ただし、aitlint が知らない関数も一部あります。お手元のマニュアルに載っている関数であれば、`aitlint api import` を実行するか、プロトタイプをファイルに書いてください。そのファイルを `declarations` に指定します。",
  }),
  messages: () => ({
    unknown: {
      en: [
        '"{{name}}" is not a known function.',
        'If your manual has it, put its prototype in a file listed under "declarations" in aitlint.json.',
      ],
      ja: [
        "「{{name}}」という関数は見つかりません。",
        "マニュアルに載っている関数であれば、aitlint.json の「declarations」で指定したファイルにプロトタイプを書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: main('AIT_PlayKeys("{ENTER}");'), good: main('AIT_PlayKey("{ENTER}");') }),
  check({ analysis, report }) {
    const unknown = analysis.derive(callIndex).doubtful.filter(({ api }) => api === undefined);
    if (unknown.length === 0) return;
    const near = speller(Array.from(analysis.catalogue.functions.values(), ({ name }) => name));
    for (const { callee } of unknown.map(({ call }) => call)) {
      const meant = near(callee.key.startsWith("ait") ? callee.text : `AIT_${callee.text}`);
      report(callee, "unknown", { name: callee.text }, suggestName(callee, meant));
    }
  },
});
