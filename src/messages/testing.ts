// Tests of scripts: expectations, faults and coverage.
import { defineMessages } from "./message";

export const testHelp = defineMessages("test-help", () => ({
  about: {
    en: "Runs scripts against the simulated PCs that their scenarios describe. It works on any system and touches nothing real.",
    ja: "シナリオに記述した PC をシミュレートして、スクリプトをテストします。どの OS でも動作し、実際の環境は変更しません。",
  },
  paths: {
    en: "A path is a scenario, a glob, or a folder to search for *.scenario.json. The default is the current folder.",
    ja: "パスにはシナリオ、ワイルドカード、フォルダーを指定できます。フォルダーでは *.scenario.json を検索します。既定は現在のフォルダーです。",
  },
  faults: {
    en: "Run each passing scenario again on PCs where the installer is missing, exits, hangs, is slow, is covered or loses the focus.",
    ja: "合格したシナリオを、障害のある PC で再実行します。障害はインストーラーの欠落・終了・応答停止・遅延、不明なダイアログ、フォーカスの喪失です。",
  },
  fault: {
    en: "Replay the run with this one fault, and show its diagnosis.",
    ja: "この障害を 1 つだけ再現し、その診断を表示します。",
  },
  format: {
    en: "text (the default), json, junit or github.",
    ja: "text（既定）、json、junit、github のいずれかです。",
  },
  coverage: { en: "Write the coverage as lcov.", ja: "カバレッジを lcov 形式で出力します。" },
  expect: {
    en: 'Pass only if the "expect" of this scenario holds afterwards. Its "set" applies too.',
    ja: "このシナリオの「expect」を実行後に満たす場合だけ成功とします。「set」も適用します。",
  },
  passed: { en: "Every test passed.", ja: "すべてのテストに合格しました。" },
  failed: { en: "A test failed.", ja: "不合格のテストがあります。" },
  notDone: {
    en: "A test could not be run, or there is none. The message names the cause.",
    ja: "実行できないテストがあるか、テストが見つかりません。原因はメッセージに表示されます。",
  },
}));

export const testSetup = defineMessages("test-setup", () => ({
  noTests: {
    en: 'There is no test in {{paths:or}}. A test is a file named *.scenario.json that has a "script".',
    ja: "{{paths}} にテストがありません。テストとは、「script」を記述した *.scenario.json という名前のファイルです。",
  },
  noScript: {
    en: 'A test needs the key "script": the .ais file to run, relative to the scenario.',
    ja: "テストにはキー「script」が必要です。実行する .ais ファイルを、シナリオからの相対パスで指定してください。",
  },
  isScript: {
    en: "{{path}} is a script. Name its scenario, or a folder that holds *.scenario.json files.",
    ja: "{{path}} はスクリプトです。シナリオか、*.scenario.json のあるフォルダーを指定してください。",
  },
  oneScenario: {
    en: "--fault replays one run, so name one scenario.",
    ja: "--fault は 1 回の実行を再現します。シナリオを 1 つだけ指定してください。",
  },
  noFault: { en: 'This scenario has no fault "{{value}}".', ja: "このシナリオに「{{value}}」という障害はありません。" },
  notWithTests: {
    en: 'The input "{{name}}" is for one run, and cannot be used with "tests".',
    ja: "入力「{{name}}」は 1 回の実行用のため、「tests」と同時には使用できません。",
  },
  needsTests: { en: 'The input "faults" needs "tests".', ja: "入力「faults」には「tests」が必要です。" },
}));

export const expectationMessages = defineMessages("expectation", () => ({
  allHold: { en: "Every expectation holds. {{message}}", ja: "期待値をすべて満たしています。{{message}}" },
  someFail: {
    en: "{{count}} {{count|expectation does|expectations do}} not hold. {{message}}",
    ja: "{{count}} 件の期待値を満たしていません。{{message}}",
  },
  heading: { en: "Expectations that do not hold", ja: "満たしていない期待値" },
  unmet: {
    en: "{{subject}}: expected {{expected}}, actual {{actual}}",
    ja: "{{subject}}: 期待値 {{expected}}、実際 {{actual}}",
  },

  returnCode: { en: "return code", ja: "リターンコード" },
  file: { en: "file {{path}}", ja: "ファイル {{path}}" },
  key: { en: "key {{key}}", ja: "キー {{key}}" },
  value: { en: 'value "{{name}}" of {{key}}', ja: "{{key}} の値「{{name}}」" },
  log: { en: "log", ja: "ログ" },

  number: { en: "{{number}}", ja: "{{number}}" },
  text: { en: '"{{text}}"', ja: "「{{text}}」" },
  holding: { en: 'a text with "{{text}}"', ja: "「{{text}}」を含む" },
  present: { en: "present", ja: "あり" },
  absent: { en: "absent", ja: "なし" },
  folder: { en: "a folder", ja: "フォルダー" },
  otherType: { en: "neither a string nor a DWORD", ja: "文字列と DWORD 以外の型" },
  unreadable: { en: "unreadable (error {{code}})", ja: "読み取り不可（エラー {{code}}）" },
  anyFailure: { en: "any but 0", ja: "0 以外" },
  noCode: { en: "none", ja: "通知なし" },
  noEnd: { en: "a script that did not end", ja: "スクリプトが終了せず" },
  zeroFromError: { en: "0 after a run-time error", ja: "実行時エラーの後の 0" },
  emptyLog: { en: "an empty log", ja: "ログの出力なし" },
  otherLog: { en: "{{count}} other {{count|text|texts}}", ja: "該当しないログ {{count}} 件" },
}));

export const faultMessages = defineMessages("fault", () => ({
  name: { en: '"{{name}}"', ja: "「{{name}}」" },
  missing: { en: "{{names:or}} is missing.", ja: "{{names}}が存在しない場合。" },
  exitsAtStart: { en: "{{names:or}} exits as it starts.", ja: "{{names}}が起動の直後に終了した場合。" },
  hangsAtStart: { en: "{{names:or}} hangs as it starts.", ja: "{{names}}が起動の直後に応答しなくなった場合。" },
  slowFromStart: {
    en: "{{names:or}} is {{times}} times slower.",
    ja: "{{names}}の処理に {{times}} 倍の時間がかかる場合。",
  },
  exits: { en: "The installer exits at {{names:or}}.", ja: "{{names}}でインストーラーが終了した場合。" },
  hangs: { en: "The installer hangs at {{names:or}}.", ja: "{{names}}でインストーラーが応答しなくなった場合。" },
  slow: {
    en: "The installer is {{times}} times slower from {{names:or}} on.",
    ja: "{{names}}以降の処理に {{times}} 倍の時間がかかる場合。",
  },
  covered: { en: "An unknown dialog covers {{names:or}}.", ja: "{{names}}の手前に不明なダイアログが表示された場合。" },
  unfocused: {
    en: "Another window takes the focus as {{names:or}} opens.",
    ja: "{{names}}の表示と同時に、別のウィンドウがフォーカスを奪った場合。",
  },
}));

export const problemMessages = defineMessages("fault-problem", () => ({
  "false-success": {
    en: "The script posts 0 although the installation has failed. Post 0 only after it has seen the last page or what was installed.",
    ja: "インストールに失敗しても、リターンコード 0 を通知します。最後の画面やインストール結果を確認してから 0 を通知してください。",
  },
  "stray-input": {
    en: "The script sends keys or clicks to a window that is not the installer's. Focus each page with AIT_FocusWindow, and test the result.",
    ja: "インストーラー以外のウィンドウに、キー入力やクリックを送ります。画面ごとに AIT_FocusWindow を呼び出し、その結果を確認してください。",
  },
  "no-return-code": {
    en: "The script ends without a return code. Post one on every way out.",
    ja: "リターンコードを通知せずに終了します。どの経路で終了する場合も通知してください。",
  },
  endless: {
    en: "The script never ends, although the installer shows no window. Give this wait a limit, and post a failure after it.",
    ja: "インストーラーのウィンドウがなくても、スクリプトは終了しません。待機に上限を設け、超えたら失敗を通知してください。",
  },
  "keeps-waiting": {
    en: "The script goes on waiting while the installer's window is still there. Only JP1's time limit ends that, so set one for this package.",
    ja: "インストーラーのウィンドウが残っている間、待機を続けます。JP1 の監視だけがこれを打ち切るため、パッケージに監視時間を設定してください。",
  },
}));

export const testMessages = defineMessages("test", () => ({
  passed: { en: "Passed.", ja: "合格しました。" },
  passedFaults: {
    en: "Passed, also under {{count}} {{count|fault|faults}}.",
    ja: "{{count}} 通りの障害を含めて合格しました。",
  },
  noFaults: {
    en: "No fault applies, since the script starts no program.",
    ja: "プログラムを起動しないため、適用できる障害はありません。",
  },
  failedFaults: {
    en: "Failed under {{failed}} of {{count}} {{count|fault|faults}}. Without a fault it passes.",
    ja: "{{count}} 通りのうち {{failed}} 通りの障害で不合格でした。障害がなければ合格します。",
  },
  replayPassed: { en: "Passed under the fault {{id}}.", ja: "障害 {{id}} を再現し、合格しました。" },
  replayFailed: { en: "Failed under the fault {{id}}.", ja: "障害 {{id}} を再現し、不合格でした。" },
  skipped: { en: 'Skipped, since it has no "script".', ja: "「script」がないため、スキップしました。" },
  slowest: {
    en: "It passes on a PC that is up to {{times}} times slower.",
    ja: "処理時間が {{times}} 倍までの PC で合格します。",
  },
  noSlower: { en: "It does not pass on a PC that is any slower.", ja: "少しでも遅い PC では合格しません。" },
  anySlower: {
    en: "It passes even on a PC that is {{times}} times slower.",
    ja: "処理時間が {{times}} 倍の PC でも合格します。",
  },
  expectsNoResult: {
    en: 'The scenario expects no file or registry value, so a false success can go unseen. Add one to "expect".',
    ja: "ファイルやレジストリの期待値がないため、誤った成功を見逃す場合があります。「expect」に追加してください。",
  },

  error: {
    en: "{{script}}:{{line}}: error: {{message}} [{{kind}}]",
    ja: "{{script}}:{{line}}: エラー: {{message}} [{{kind}}]",
  },
  notice: {
    en: "{{script}}:{{line}}: notice: {{message}} [{{kind}}]",
    ja: "{{script}}:{{line}}: 情報: {{message}} [{{kind}}]",
  },
  ending: { en: "How it ended", ja: "終了の状況" },
  when: { en: "When", ja: "発生条件" },
  replay: { en: "To replay", ja: "再現するコマンド" },
  installed: { en: "What the programs made", ja: "プログラムが作成したもの" },
  nothing: { en: "nothing", ja: "なし" },
  progress: {
    en: "Testing {{scenario}} ({{number}} of {{total}}); {{runs}} {{runs|run|runs}} so far.",
    ja: "{{scenario}} をテスト中です（{{number}}/{{total}}）。これまでに {{runs}} 回実行しました。",
  },
  tally: {
    en: "{{passed}} of {{tests}} {{tests|test|tests}} passed, in {{runs}} {{runs|run|runs}}.",
    ja: "{{tests}} 件のテストのうち {{passed}} 件が合格しました（実行 {{runs}} 回）。",
  },
  notRun: { en: "{{count}} could not be run.", ja: "{{count}} 件は実行できませんでした。" },
  scenario: { en: "Scenario", ja: "シナリオ" },
  coverage: { en: "Coverage", ja: "カバレッジ" },
  result: { en: "Result", ja: "結果" },
}));

export const coverageMessages = defineMessages("coverage", () => ({
  all: {
    en: "{{script}}: {{ran}} of {{lines}} {{lines|line|lines}} ran, and no branch was left out.",
    ja: "{{script}}: {{lines}} 行のうち {{ran}} 行を実行しました。未到達の分岐はありません。",
  },
  some: {
    en: "{{script}}: {{ran}} of {{lines}} {{lines|line|lines}} ran, and {{taken}} of {{branches}} branches. No scenario reached these",
    ja: "{{script}}: {{lines}} 行のうち {{ran}} 行を実行し、{{branches}} 個の分岐のうち {{taken}} 個を通りました。どのシナリオも到達していない分岐",
  },
  true: { en: "line {{line}}, never true: {{source}}", ja: "{{line}} 行目、条件が真の場合: {{source}}" },
  false: { en: "line {{line}}, never false: {{source}}", ja: "{{line}} 行目、条件が偽の場合: {{source}}" },
  case: { en: "line {{line}}, never chosen: {{source}}", ja: "{{line}} 行目、この case の場合: {{source}}" },
  default: {
    en: "line {{line}}, never a value with no case: {{source}}",
    ja: "{{line}} 行目、どの case にも該当しない場合: {{source}}",
  },
  untested: { en: "line {{line}}, never reached: {{source}}", ja: "{{line}} 行目、条件式に未到達: {{source}}" },
}));
