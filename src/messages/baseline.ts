import { defineMessages } from "./message";

export const baselineMessages = defineMessages("baseline", () => ({
  missing: {
    en: "The baseline {{path}} does not exist. To make it, run the command with --update-baseline added.",
    ja: "ベースライン {{path}} が存在しません。作成するには、コマンドに --update-baseline を追加して実行してください。",
  },
  unnamed: {
    en: '--update-baseline needs a file. Name it with --baseline, or with "baseline" in aitlint.json.',
    ja: "--update-baseline にはファイルの指定が必要です。--baseline または aitlint.json の「baseline」で指定してください。",
  },
  notBaseline: {
    en: "{{path}} is not a baseline that this version of aitlint can read.",
    ja: "{{path}} は、このバージョンの aitlint で読み込めるベースラインではありません。",
  },
  hidden: {
    en: "The baseline {{path}} hides {{count}} known {{count|finding|findings}}.",
    ja: "ベースライン {{path}} にある既知の指摘 {{count}} 件は表示していません。",
  },
  stale: {
    en: 'The baseline {{path}} has {{count}} stale {{count|entry|entries}}, no longer found in {{files}}. Remove {{count|it|them}} with "--update-baseline".',
    ja: "ベースライン {{path}} に、すでに解消した古い項目が {{count}} 件あります（{{files}}）。「--update-baseline」で削除してください。",
  },
  moreFiles: { en: "{{count}} more", ja: "ほか {{count}} ファイル" },
  updated: {
    en: "The baseline {{path}} now holds {{count}} {{count|finding|findings}}: {{added}} added, {{removed}} removed.",
    ja: "ベースライン {{path}} の指摘は {{count}} 件になりました（追加 {{added}} 件、削除 {{removed}} 件）。",
  },
}));
