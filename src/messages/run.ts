// Setting up a run, its progress, and its diagnosis.
import { defineMessages } from "./message";

export const runHelp = defineMessages("run-help", () => ({
  about: {
    en: "Runs an AIT script unattended. This executes its installer and sends real keys.",
    ja: "AIT スクリプトを無人で実行します。インストーラーを実際に起動し、キー入力を送ります。",
  },
  packageDir: {
    en: "The folder that holds the installer. The default is the script's folder.",
    ja: "インストーラーのあるフォルダーです。既定はスクリプトと同じフォルダーです。",
  },
  set: {
    en: "Choose a value of PACKAGE_INFO, as at packaging. Give it once for each field.",
    ja: "パッケージング時と同様に PACKAGE_INFO の値を指定します。複数回指定できます。",
  },
  assume: {
    en: "Skip every call of a function, and give the script this result. Give it once for each function.",
    ja: "関数の呼び出しをすべて省略し、この値を戻り値とします。複数回指定できます。",
  },
  timeout: {
    en: "End the run after this long. The default is {{seconds}}.",
    ja: "この秒数が過ぎたら実行を打ち切ります。既定は {{seconds}} 秒です。",
  },
  report: { en: "Write a JSON report.", ja: "JSON 形式のレポートを出力します。" },
  screenshot: {
    en: "Where the PNG of a failure goes. The default is beside the report, or else in a temporary folder.",
    ja: "失敗時の画面（PNG）の保存先です。既定はレポートと同じ場所か、一時フォルダーです。",
  },
  simulate: {
    en: "Run against a JSON description of a PC, on any system, and touch nothing real.",
    ja: "PC を記述した JSON のシナリオ上で実行します。どの OS でも動作し、実際の環境は変更しません。",
  },
  encoding: {
    en: "The script's encoding. The default is to detect it.",
    ja: "スクリプトの文字コードです。既定では自動で判別します。",
  },
  succeeded: {
    en: "The script posted the return code 0, and never entered ERROR. With --expect, every expectation holds.",
    ja: "スクリプトが ERROR セクションに入らず、リターンコード 0 を通知しました。--expect の指定時は、期待値をすべて満たしました。",
  },
  failed: {
    en: "It failed, timed out, was interrupted, or has lint errors.",
    ja: "失敗、タイムアウト、中断のいずれかです。チェックでエラーが見つかった場合も含みます。",
  },
  notRun: {
    en: "Nothing was run. The message names the cause.",
    ja: "何も実行していません。原因はメッセージに表示されます。",
  },
}));

export const setupMessages = defineMessages("run-setup", () => ({
  nameOneScript: {
    en: 'Name one script to run. See "aitlint run --help".',
    ja: "実行するスクリプトを 1 つ指定してください。詳細は「aitlint run --help」で確認できます。",
  },
  scriptInputMissing: {
    en: 'The input "script" is required: the .ais file to run. To test scripts instead, give "tests".',
    ja: "入力「script」は必須です。実行する .ais ファイルを指定してください。テストする場合は、代わりに「tests」を指定してください。",
  },
  badTimeOut: {
    en: 'The time-out must be a number of seconds above 0, not "{{text}}".',
    ja: "タイムアウトには「{{text}}」ではなく、0 より大きい秒数を指定してください。",
  },
  onlyOnWindows: {
    en: "A script can really be run only on Windows. On this system, simulate it with a scenario (--simulate).",
    ja: "スクリプトを実際に実行できるのは Windows だけです。この OS ではシナリオ（--simulate）を使用してください。",
  },
  noPackageFolder: {
    en: "The package folder {{folder}} does not exist.",
    ja: "パッケージのフォルダー {{folder}} が存在しません。",
  },
  cannotReadScript: {
    en: "Cannot read the script {{path}}: {{reason}}",
    ja: "スクリプト {{path}} を読み込めません。{{reason}}",
  },
  cannotReadScenario: {
    en: "Cannot read the scenario {{path}}: {{reason}}",
    ja: "シナリオ {{path}} を読み込めません。{{reason}}",
  },
  fileInUse: { en: "the run has another use for that file.", ja: "このファイルは、同じ実行で別の用途に使用します。" },
  notStdout: {
    en: "stdout has the result in words, so name a file.",
    ja: "標準出力には結果を表示するため、ファイル名を指定してください。",
  },
  noNpm: {
    en: "Cannot find npm, which is needed to fetch koffi. Put actions/setup-node before this step, or set AITLINT_KOFFI.",
    ja: "koffi の取得に必要な npm が見つかりません。このステップの前に actions/setup-node を置くか、AITLINT_KOFFI を設定してください。",
  },
  npmFailed: {
    en: "npm could not install {{packages:and}}: {{output}}",
    ja: "npm で {{packages:and}} をインストールできませんでした: {{output}}",
  },

  badSetting: {
    en: "A value is set as FIELD=VALUE, as in InstallDrive=D:.",
    ja: "値は「InstallDrive=D:」のように FIELD=VALUE の形式で指定してください。",
  },
  notAField: {
    en: "Cannot set {{value}}, which is not a field of PACKAGE_INFO.",
    ja: "{{value}} は PACKAGE_INFO の項目ではないため、設定できません。",
  },
  setsInstallPoint: {
    en: "Cannot set InstallPoint. Set InstallDrive and InstallDirectory, of which it is made.",
    ja: "InstallPoint は設定できません。代わりに InstallDrive と InstallDirectory を設定してください。",
  },
  valueTooLong: {
    en: "The value set for {{field}} is {{bytes}} bytes long, and the limit is {{maxBytes}}.",
    ja: "{{field}} に指定した値は {{bytes}} バイトです。上限は {{maxBytes}} バイトです。",
  },
  valueEmpty: { en: "The value set for {{field}} must not be empty.", ja: "{{field}} には空の値を指定できません。" },
  valueNotOneLine: {
    en: "The value set for {{field}} must be one line, with no tab.",
    ja: "{{field}} の値には改行やタブを使用できません。",
  },
  valueInvalid: { en: "The value set for {{field}} is not valid.", ja: "{{field}} に指定した値が正しくありません。" },
  noSuchDisk: {
    en: 'InstallDrive is "{{drive}}", but this PC has no hard disk of that number. Its hard disks are {{disks:and}}.',
    ja: "InstallDrive は「{{drive}}」ですが、この PC にその番号のハードディスクはありません。使用できるのは {{disks:and}} です。",
  },

  badAssumption: {
    en: "A result is assumed as FUNCTION=VALUE, as in AIT_MinWnd=true.",
    ja: "仮定する戻り値は「AIT_MinWnd=true」のように FUNCTION=VALUE の形式で指定してください。",
  },
  assumesUnknown: {
    en: "Cannot assume a result for {{name}}, which is not a known function.",
    ja: "{{name}} という関数はないため、戻り値を仮定できません。",
  },
  assumesWrongType: {
    en: 'Cannot assume "{{value}}" for {{name}}, whose result is of type {{type}}.',
    ja: "{{name}} の戻り値は {{type}} 型のため、「{{value}}」とは仮定できません。",
  },
}));

export const refusals = defineMessages("run-refusal", () => ({
  heading: {
    en: "{{script}} was not started, because the runner cannot do all that it asks:",
    ja: "実行できない処理があるため、{{script}} を開始しませんでした。",
  },
  atLine: { en: "line {{line}}: {{reason}}", ja: "{{line}} 行目: {{reason}}" },
  more: { en: "and {{count}} more", ja: "ほか {{count}} 件" },
  thenIndented: { en: "{{before}}\n  {{line}}", ja: "{{before}}\n  {{line}}" },
  thenAssume: {
    en: '{{before}}\nTo skip every call of a function and give the script a result of your choice, use --assume FUNCTION=VALUE, as in --assume {{name}}=1. The action\'s input is "assume".',
    ja: "{{before}}\n「--assume {{name}}=1」のように --assume FUNCTION=VALUE を指定すると、呼び出しを省略して戻り値を仮定できます。アクションでは入力「assume」を使用します。",
  },
  notImplemented: { en: "{{name}} is not implemented.", ja: "{{name}} は実装されていません。" },
  otherForm: {
    en: "{{call}} is not implemented. The runner has {{forms:or}}.",
    ja: "{{call}} の形式は実装されていません。実行できる形式は {{forms:or}} です。",
  },
  notVariable: {
    en: "Argument {{position}} of {{name}} is an output and must be a variable.",
    ja: "{{name}} の第 {{position}} 引数は出力用のため、変数を指定してください。",
  },
  unknownValue: { en: "The value of {{name}} is not known.", ja: "{{name}} の値が不明です。" },
  noResult: {
    en: "The result of a call is used, but the runner's form of it has none.",
    ja: "戻り値のない関数の呼び出しを、値として使用しています。",
  },
  operands: {
    en: "The operator {{operator}} would get {{left}} and {{right}}, which it does not take.",
    ja: "演算子 {{operator}} は {{left}} 型と {{right}} 型の組み合わせに使用できません。",
  },
  signOnString: {
    en: "The operator {{operator}} would get a string.",
    ja: "演算子 {{operator}} は文字列に使用できません。",
  },
  stringAssigned: {
    en: '"{{name}}" is of type {{type}} and would be given a string.',
    ja: "{{type}} 型の「{{name}}」に文字列を代入しています。",
  },
  unsound: {
    en: "The script has a mistake, and the rule that reports it is switched off.",
    ja: "スクリプトに誤りがあります。無効にしているルールを有効にして確認してください。",
  },
}));

export const progressMessages = defineMessages("run-progress", () => ({
  call: { en: "{{time}} s  line {{line}}: {{call}}", ja: "{{time}} 秒  {{line}} 行目: {{call}}" },
  failed: { en: "{{call}} (error {{code}}: {{reason}})", ja: "{{call}}（エラー {{code}}: {{reason}}）" },
  assumed: { en: "{{call}} (assumed)", ja: "{{call}}（仮定）" },
  repeated: { en: "{{call}}, {{count}} times", ja: "{{call}}（{{count}} 回）" },
  enoughCalls: {
    en: "Further calls are not shown here. The report has the last ones.",
    ja: "これ以降の呼び出しは表示しません。最後の呼び出しはレポートで確認できます。",
  },
  running: { en: "{{time}} s  still running, on line {{line}}", ja: "{{time}} 秒  {{line}} 行目を実行中です。" },
  waiting: {
    en: "{{time}} s  still running, on line {{line}}; not found so far, {{wait}}",
    ja: "{{time}} 秒  {{line}} 行目を実行中です。未解決の待機: {{wait}}",
  },
}));

export const verdicts = defineMessages("run-verdict", () => ({
  succeeded: { en: "Succeeded. {{message}}", ja: "成功しました。{{message}}" },
  succeededSimulated: { en: "Succeeded (simulated). {{message}}", ja: "成功しました（シミュレーション）。{{message}}" },
  failed: { en: "Failed. {{message}}", ja: "失敗しました。{{message}}" },
  failedSimulated: { en: "Failed (simulated). {{message}}", ja: "失敗しました（シミュレーション）。{{message}}" },
  timedOut: { en: "Timed out. {{message}}", ja: "タイムアウトしました。{{message}}" },
  timedOutSimulated: {
    en: "Timed out (simulated). {{message}}",
    ja: "タイムアウトしました（シミュレーション）。{{message}}",
  },

  postedZero: {
    en: "The script posted the return code 0 after {{seconds}} s.",
    ja: "スクリプトは {{seconds}} 秒後にリターンコード 0 を通知しました。",
  },
  posted: {
    en: "The script posted the return code {{code}}.",
    ja: "スクリプトはリターンコード {{code}} を通知しました。",
  },
  postedNothing: {
    en: "The script ended without a return code: it never posted {{names:or}}.",
    ja: "スクリプトはリターンコードを通知せずに終了しました。{{names:or}} がポストされていません。",
  },
  stillRunning: {
    en: "The script was still running after {{seconds}} s.",
    ja: "{{seconds}} 秒が過ぎてもスクリプトは終了しませんでした。",
  },
  interrupted: { en: "The run was interrupted.", ja: "実行が中断されました。" },
  lintErrors: {
    en: "The script was not started, because it has {{count}} lint {{count|error|errors}}.",
    ja: "チェックで {{count}} 件のエラーが見つかったため、スクリプトを開始しませんでした。",
  },
  errorThenCode: {
    en: "The script went to ERROR after {{cause}}, and posted the return code {{code}}.",
    ja: "{{cause}}のため ERROR セクションに移り、リターンコード {{code}} を通知しました。",
  },
  errorThenNothing: {
    en: "The script went to ERROR after {{cause}}, and posted no return code.",
    ja: "{{cause}}のため ERROR セクションに移り、リターンコードを通知せずに終了しました。",
  },
  inError: {
    en: "It was in ERROR, after {{cause}} on line {{line}}.",
    ja: "{{line}} 行目で起きた {{cause}}のため、ERROR セクションを実行中でした。",
  },
  divisionByZero: { en: "a division by zero", ja: "0 による除算" },
  longString: { en: "a string of over {{count}} characters", ja: "{{count}} 文字を超える文字列" },

  causeFailed: {
    en: "That follows from {{name}} on line {{line}}, which failed: {{reason}}.",
    ja: "原因は {{line}} 行目の {{name}} の失敗です。{{reason}}",
  },
  causeResult: {
    en: "That follows from the result of {{name}} on line {{line}}.",
    ja: "原因は {{line}} 行目の {{name}} の戻り値です。",
  },
  causeWaiting: {
    en: "It was waiting in {{name}} on line {{line}}.",
    ja: "{{line}} 行目の {{name}} で待機していました。",
  },
  programExited: {
    en: "{{program}} had exited with the code {{code}} after {{seconds}} s.",
    ja: "{{program}} は起動の {{seconds}} 秒後に、終了コード {{code}} で終了していました。",
  },
  elevated: {
    en: '"{{caption}}" runs elevated and aitlint does not, so Windows drops the keys and clicks. Run aitlint as administrator.',
    ja: "「{{caption}}」は管理者権限で動作しているため、キー入力やクリックが届きません。aitlint を管理者として実行してください。",
  },
}));

export const diagnosisMessages = defineMessages("run-diagnosis", () => ({
  where: { en: "Where", ja: "場所" },
  waitedFor: { en: "Waited for", ja: "待機していた対象" },
  programs: { en: "Programs started", ja: "起動したプログラム" },
  windows: { en: "Windows at the end", ja: "終了時のウィンドウ" },
  lastCalls: { en: "Last calls", ja: "最後の呼び出し" },
  screenshot: { en: "Screenshot", ja: "スクリーンショット" },
  assumed: { en: "Assumed results, of calls that were not made", ja: "呼び出しを省略して仮定した戻り値" },
  unconfirmed: {
    en: "Unconfirmed functions used, which may behave differently in the vendor's tool",
    ja: "使用した未確認の関数（JP1 では動作が異なる可能性あり）",
  },
  lintErrors: { en: "Lint errors", ja: "チェックで見つかったエラー" },
  log: { en: "Log", ja: "ログ" },

  none: { en: "none", ja: "なし" },
  line: { en: "line {{line}}: {{text}}", ja: "{{line}} 行目: {{text}}" },
  lastLine: { en: "ended on line {{line}}: {{text}}", ja: "終了位置 {{line}} 行目: {{text}}" },
  wait: { en: "line {{line}}: {{wanted}}: {{found}}.", ja: "{{line}} 行目: {{wanted}}{{found}}" },
  nearest: { en: 'The nearest is "{{caption}}".', ja: "最も近いのは「{{caption}}」です。" },
  waitedOn: { en: "Waited on {{wait}}", ja: "待機: {{wait}}" },
  exited: {
    en: "{{time}} s  {{command}}: exited with the code {{code}} after {{seconds}} s",
    ja: "{{time}} 秒  {{command}}: {{seconds}} 秒後に終了コード {{code}} で終了",
  },
  running: { en: "{{time}} s  {{command}}: still running", ja: "{{time}} 秒  {{command}}: 実行中" },
  cut: { en: "… (the rest is in the log or the report)", ja: "…（続きはログまたはレポートにあります）" },
}));
