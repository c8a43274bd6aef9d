import { defineMessages } from "./message";

/** What both actions may say. */
export const stepMessages = defineMessages("step", () => ({
  badChoice: {
    en: 'The input {{name}} cannot be "{{given}}".',
    ja: "入力 {{name}} に「{{given}}」は指定できません。",
  },
  choices: { en: "Its values are {{choices}}.", ja: "指定できる値は {{choices}} です。" },
  inInput: { en: "In the input {{name}}: {{reason}}", ja: "入力 {{name}} に誤りがあります。{{reason}}" },
  summaryUnwritten: {
    en: "The job summary could not be written: {{reason}}",
    ja: "ジョブサマリーを書き込めませんでした。{{reason}}",
  },
}));

export const actionMessages = defineMessages("action", () => ({
  notAFolder: {
    en: 'The working-directory "{{given}}" is not a folder. Has actions/checkout run before this step?',
    ja: "working-directory の「{{given}}」はフォルダーではありません。このステップの前に actions/checkout を実行してください。",
  },
  excluded: {
    en: 'The "exclude" setting leaves out {{count}} of the given paths.',
    ja: "指定されたパスのうち {{count}} 件は、設定「exclude」により対象外です。",
  },
  sarifUnwritten: {
    en: "The SARIF file could not be written: {{reason}}",
    ja: "SARIF ファイルを書き込めませんでした。{{reason}}",
  },
  warningsFail: {
    en: 'There are warnings, and fail-on is "warning".',
    ja: "警告があります。fail-on の値が「warning」のため、ステップは失敗します。",
  },
  moreInLog: {
    en: "(The log has {{count}} more {{count|message|messages}} of this kind.)",
    ja: "同じ種類のメッセージが、ログにあと {{count}} 件あります。",
  },
  pastTheCap: {
    en: "GitHub shows {{most}} annotations of each severity for a step, which leaves {{count}} more {{count|finding|findings}} without one. The log lists every finding.",
    ja: "GitHub が表示するアノテーションは、1 ステップで重大度ごとに {{most}} 件までです。残りの {{count}} 件には付きません。すべての指摘はログにあります。",
  },
  useCheckRun: {
    en: 'Set "check-run: true" for more annotations.',
    ja: "アノテーションを増やすには「check-run: true」を指定してください。",
  },
  atMergeLine: {
    en: "(At line {{line}} of the merge with the base branch.)",
    ja: "ベースブランチとのマージ結果では {{line}} 行目です。",
  },
}));

export const scopeMessages = defineMessages("scope", () => ({
  leavesOut: {
    en: "The scope {{scope}} leaves out {{count}} {{count|finding|findings}}.",
    ja: "scope の値が {{scope}} のため、指摘 {{count}} 件は対象外です。",
  },
  incomplete: {
    en: "GitHub lists only some of the changed files (3,000 of a pull request at most), so all others count as changed.",
    ja: "GitHub が返した変更ファイルの一覧は一部だけです（プルリクエストでは最大 3,000 件）。一覧にないファイルは、すべて変更ありとみなします。",
  },
  noPullRequest: { en: "This event is not a pull request.", ja: "このイベントはプルリクエストではありません。" },
  unlisted: {
    en: "The changed files could not be listed ({{reason}}).",
    ja: "変更ファイルの一覧を取得できませんでした（{{reason}}）。",
  },
  allReported: { en: "All findings are reported.", ja: "すべての指摘を報告します。" },
  nothingSuggested: { en: "Nothing is suggested.", ja: "修正の提案は行いません。" },
  notChecked: {
    en: "The checkout is not this pull request's code, so this run says nothing about the pull request.",
    ja: "チェックアウトされたコードは、このプルリクエストのものではありません。プルリクエストの内容はチェックしていません。",
  },
  usePullRequest: {
    en: 'Run aitlint on the event "pull_request": "pull_request_target" checks out the base repository.',
    ja: "aitlint は「pull_request」イベントで実行してください。「pull_request_target」はベースリポジトリをチェックアウトします。",
  },
}));

export const githubMessages = defineMessages("github", () => ({
  noToken: { en: "the token input is empty", ja: "入力 token が空です" },
  notAList: { en: "the answer is not a list", ja: "応答が一覧ではありません" },
  noUploadId: { en: "the answer names no upload", ja: "応答にアップロードの ID がありません" },
  noReason: { en: "no reason given", ja: "理由は不明" },
  needsPermission: {
    en: 'The job needs the permission "{{permission}}".',
    ja: "ジョブに権限「{{permission}}」を付与してください。",
  },
  needsCodeScanning: {
    en: "Code scanning must also be enabled for the repository.",
    ja: "リポジトリでコードスキャンを有効にする必要もあります。",
  },
  forkToken: {
    en: "The token is read-only, as it is for forks, so findings fall back to workflow annotations. Skipped: {{skipped}}.",
    ja: "フォークからの実行では、トークンが読み取り専用です。指摘はワークフローのアノテーションで示します。省略した機能は {{skipped}} です。",
  },
  dependabotToken: {
    en: "GitHub refused Dependabot's token ({{reason}}), which can only read unless the workflow's \"permissions\" grant more. Skipped: {{skipped}}.",
    ja: "Dependabot のトークンが拒否されました（{{reason}}）。ワークフローの「permissions」で付与しない限り、読み取り専用です。省略した機能は {{skipped}} です。",
  },

  checkRunPublished: {
    en: 'The check run "{{name}}" has {{count}} {{count|annotation|annotations}}.',
    ja: "GitHub のチェック「{{name}}」に {{count}} 件のアノテーションを付けました。",
  },
  checkRunFailed: {
    en: "The check run failed, so findings fall back to workflow annotations ({{reason}}).",
    ja: "GitHub のチェックへの書き込みに失敗しました（{{reason}}）。指摘はワークフローのアノテーションで示します。",
  },

  notUtf8: {
    en: "Nothing is suggested for {{name}}: it is not UTF-8, and GitHub could garble it. Run aitlint --fix.",
    ja: "{{name}} は UTF-8 ではないため、修正を提案しません。GitHub で適用すると文字化けのおそれがあります。aitlint --fix を実行してください。",
  },
  guess: { en: "This change is a guess: check it first.", ja: "この変更は推測です。確認してから適用してください。" },
  review: {
    en: "aitlint suggests {{count}} {{count|change|changes}}.",
    ja: "aitlint から {{count}} 件の修正を提案します。",
  },
  reviewLeavesOut: {
    en: "This review leaves out {{count}} more; `aitlint --fix` applies all that are certain.",
    ja: "このレビューでは、残りの {{count}} 件を省きました。確実な修正は `aitlint --fix` ですべて適用できます。",
  },
  reviewPosted: {
    en: "Posted a review with {{count}} {{count|suggestion|suggestions}}.",
    ja: "{{count}} 件の提案をレビューとして投稿しました。",
  },
  reviewExists: {
    en: "The suggestions are on the pull request already.",
    ja: "提案はプルリクエストに投稿済みです。",
  },
  newerCommits: {
    en: "Nothing is suggested, because the pull request has newer commits.",
    ja: "プルリクエストに新しいコミットがあるため、修正は提案しません。",
  },
  reviewFailed: {
    en: "No review was posted, so the remedies are in the annotations only ({{reason}}).",
    ja: "レビューを投稿できませんでした（{{reason}}）。対処方法はアノテーションを参照してください。",
  },

  uploadIncomplete: {
    en: "The SARIF report is not uploaded, because it would close the alerts of what could not be checked.",
    ja: "SARIF レポートはアップロードしません。チェックできなかったファイルのアラートが閉じてしまうためです。",
  },
  uploadInQueue: {
    en: "The SARIF report is not uploaded, because GitHub deletes the branches of a merge queue.",
    ja: "SARIF レポートはアップロードしません。マージキューのブランチは GitHub が削除するためです。",
  },
  uploadWithoutRef: {
    en: "The SARIF report is not uploaded, because the checked commit {{commit}} is not the event's, and its branch is unknown. Give it to github/codeql-action/upload-sarif with a ref and a sha.",
    ja: "SARIF レポートはアップロードしません。チェックしたコミット {{commit}} はイベントのコミットと異なり、ブランチも不明です。ref と sha を指定し、github/codeql-action/upload-sarif でアップロードしてください。",
  },
  uploadRefGone: {
    en: "The SARIF report was not uploaded, because {{ref}} no longer exists ({{reason}}).",
    ja: "{{ref}} が削除されたため、SARIF レポートをアップロードできませんでした（{{reason}}）。",
  },
  uploadFailed: {
    en: "The SARIF report was not uploaded ({{reason}}).",
    ja: "SARIF レポートをアップロードできませんでした（{{reason}}）。",
  },
  uploadProcessed: {
    en: "Code scanning has processed the SARIF report.",
    ja: "コードスキャンが SARIF レポートを処理しました。",
  },
  uploadRejected: {
    en: "Code scanning rejected the SARIF report: {{reason}}.",
    ja: "コードスキャンが SARIF レポートを拒否しました（{{reason}}）。",
  },
  uploadPending: {
    en: "The SARIF report is uploaded, but code scanning has not processed it yet.",
    ja: "SARIF レポートをアップロードしました。コードスキャンの処理は、まだ終わっていません。",
  },
  uploadUnknown: {
    en: "The SARIF report is uploaded, but its state is unknown ({{reason}}).",
    ja: "SARIF レポートをアップロードしました。処理の状況は不明です（{{reason}}）。",
  },
}));
