import { defineMessages } from "./message";

export const scenarioMessages = defineMessages("scenario", () => ({
  noControlType: {
    en: 'There is no control type "{{value}}".',
    ja: "「{{value}}」というコントロールの種類はありません。",
  },
  noControl: {
    en: 'There is no control named "{{value}}".',
    ja: "「{{value}}」という名前のコントロールはありません。",
  },
  noWindow: { en: 'There is no window named "{{value}}".', ja: "「{{value}}」という名前のウィンドウはありません。" },
  noItem: { en: 'The list has no item "{{value}}".', ja: "リストに「{{value}}」という項目はありません。" },
  notOneStroke: {
    en: '"{{notation}}" is not one keystroke, such as "{F1}" or "%(n)".',
    ja: "「{{notation}}」は 1 回のキー操作ではありません。「{F1}」や「%(n)」のように書いてください。",
  },
  noRegistryRoot: {
    en: '"{{name}}" does not start with a root such as HKEY_LOCAL_MACHINE.',
    ja: "「{{name}}」の先頭に HKEY_LOCAL_MACHINE などのルートキーがありません。",
  },
  repeatedName: {
    en: '{{field}} must be unique, and another control is named "{{name}}".',
    ja: "{{field}}は重複できません。「{{name}}」という名前のコントロールがほかにもあります。",
  },
  noWindowHere: {
    en: '{{field}} has no window to close here. Put it in the "onOpen" of the window.',
    ja: "ここには{{field}}の対象となるウィンドウがありません。ウィンドウの「onOpen」に書いてください。",
  },
  notOneFile: {
    en: '"{{name}}" is not the path of one file or folder. Write it out, with no wildcard or placeholder.',
    ja: "「{{name}}」はファイルやフォルダーのパスではありません。ワイルドカードやプレースホルダーを使わずに書いてください。",
  },
  notACode: {
    en: '{{field}} must be a number with no quotes, or "failure" for any but 0.',
    ja: "{{field}}には、引用符のない数値か、0 以外を表す「failure」を指定してください。",
  },
  notADate: { en: "{{field}} is not a date of the calendar.", ja: "{{field}}は実在しない日付です。" },
}));
