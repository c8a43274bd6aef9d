import { defineMessages } from "./message";

export const captureMessages = defineMessages("capture", () => ({
  help: {
    en: 'Record the run as a scenario, for "aitlint test" on any system.',
    ja: "実行中に現れた画面をシナリオとして保存します。「aitlint test」でどの OS でも再生できます。",
  },
  written: { en: "Captured the run as {{file}}.", ja: "実行内容を {{file}} に記録しました。" },
  naming: {
    en: 'For "aitlint test" to find it in a folder, end its name with ".scenario.json".',
    ja: "「aitlint test」でフォルダーから検出するには、名前の末尾を「.scenario.json」にしてください。",
  },
  origin: { en: "Captured from a run of {{seconds}} s.", ja: "{{seconds}} 秒間の実行から記録しました。" },
  notCaptured: {
    en: "Not captured: windows that did not appear, what other buttons do, menus, checks of typed text, and files and registry values that the script did not read. Long texts are cut. Serial numbers and passwords are left out.",
    ja: "現れなかったウィンドウ、押さなかったボタンの動作、メニュー、入力内容のチェックは記録していません。スクリプトが読まなかったファイルとレジストリの値も対象外です。長いテキストは省略し、シリアル番号とパスワードは除いています。",
  },
  assumed: {
    en: "The run only assumed the results of {{names:and}}.",
    ja: "この実行では {{names:and}} の結果を仮定しました。",
  },
  noReturnCode: {
    en: "The script posted no return code, so this test fails until the script is fixed.",
    ja: "リターンコードが通知されなかったため、スクリプトを修正するまでこのテストは失敗します。",
  },
  replayFails: {
    en: 'Against this scenario the script ends differently from the real run, at line {{line}}. Run "aitlint test" to see what the scenario lacks.',
    ja: "このシナリオでは、{{line}} 行目で実際の実行と異なる結果になります。「aitlint test」で不足している内容を確認してください。",
  },
  replaySucceeds: {
    en: "Against this scenario the script succeeds, unlike in the real run. Add what made it fail.",
    ja: "このシナリオでは、実際の実行と異なりスクリプトが成功します。失敗の原因をシナリオに追加してください。",
  },
  expectsNothing: {
    en: 'No file or registry key was seen to appear, so only the return code is tested. Add one to a reaction and to "expect".',
    ja: "ファイルやレジストリキーの作成を確認できなかったため、リターンコードだけをテストします。作成されるものを「onClick」などの動作と「expect」に追加してください。",
  },
}));
