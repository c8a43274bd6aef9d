import { defineMessages } from "./message";

/** By the name of the severity. */
export const levelNames = defineMessages("level", () => ({
  error: { en: "error", ja: "エラー" },
  warning: { en: "warning", ja: "警告" },
  notice: { en: "notice", ja: "情報" },
}));

/** By the name of the severity. */
export const severityCounts = defineMessages("count", () => ({
  error: { en: "{{count}} {{count|error|errors}}", ja: "エラー {{count}} 件" },
  warning: { en: "{{count}} {{count|warning|warnings}}", ja: "警告 {{count}} 件" },
  notice: { en: "{{count}} {{count|notice|notices}}", ja: "情報 {{count}} 件" },
}));

export const reportMessages = defineMessages("report", () => ({
  checked: {
    en: "Checked {{files}} {{files|file|files}}: {{counts}}.",
    ja: "{{files}} ファイルをチェックしました（{{counts}}）。",
  },
  checkedClean: {
    en: "Checked {{files}} {{files|file|files}}: no problems.",
    ja: "{{files}} ファイルをチェックしました。問題はありません。",
  },
  fixable: {
    en: '"aitlint --fix" can fix {{count}}.',
    ja: "{{count}} 件は「aitlint --fix」で修正できます。",
  },
  atLine: { en: "Line {{line}}: {{remark}}", ja: "{{line}} 行目: {{remark}}" },
  atLineOfFile: { en: "{{name}}, line {{line}}: {{remark}}", ja: "{{name}} の {{line}} 行目: {{remark}}" },
  sarifOmits: {
    en: "The SARIF report leaves out the least severe findings ({{count}}), to stay within code scanning's limits.",
    ja: "コードスキャンの上限を超えるため、重大度の低い指摘 {{count}} 件を SARIF レポートから省きました。",
  },
}));

export const summaryMessages = defineMessages("summary", () => ({
  headline: { en: "{{counts}} in {{files}} {{files|file|files}}", ja: "{{files}} ファイル中、{{counts}}" },
  headlineClean: { en: "No findings in {{files}} {{files|file|files}}", ja: "{{files}} ファイル中、指摘なし" },
  opening: { en: "**{{headline}}.**", ja: "**{{headline}}**" },
  severity: { en: "Severity", ja: "重大度" },
  place: { en: "Place", ja: "場所" },
  finding: { en: "Finding", ja: "指摘" },
  rule: { en: "Rule", ja: "ルール" },
  full: {
    en: "This page is full, and leaves out {{count}} {{count|finding|findings}}. The step's log has everything.",
    ja: "ページの上限に達したため、指摘 {{count}} 件を省きました。すべての指摘はステップのログにあります。",
  },
}));

export const rulePageMessages = defineMessages("rulePage", () => ({
  level: { en: "Default level: {{level}}", ja: "既定のレベル: {{level}}" },
  vendor: { en: "Documented by the vendor", ja: "ベンダーのマニュアルに記載あり" },
  vendorCode: { en: "Documented by the vendor as {{code}}", ja: "ベンダーのマニュアルに記載あり（{{code}}）" },
  fixable: {
    en: "`--fix` fixes the findings that have one right answer",
    ja: "直し方が 1 つに決まる指摘は `--fix` で修正可能",
  },
  example: { en: "Example", ja: "例" },
  settings: { en: "With these settings:", ja: "次の設定を前提とします。" },
  bad: { en: "Reported:", ja: "指摘される例です。" },
  good: { en: "Corrected:", ja: "修正した例です。" },
}));
