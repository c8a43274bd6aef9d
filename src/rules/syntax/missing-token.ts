import { define } from "../examples";
import { defineRule, reportProblems } from "../rule";

const messages = {
  "expected-symbol": {
    en: ['Expected "{{symbol}}" here, but found {{found}}.', 'Write "{{symbol}}", or remove what does not belong.'],
    ja: ["{{found}}の前に「{{symbol}}」が必要です。", "「{{symbol}}」を追加するか、不要な部分を削除してください。"],
  },
  "expected-value": {
    en: ["Expected a value here, but found {{found}}.", "Write a value, or remove what does not belong."],
    ja: ["{{found}}の前に値が必要です。", "値を追加するか、不要な部分を削除してください。"],
  },
  "expected-variable": {
    en: [
      "Expected a variable name here, but found {{found}}.",
      "Write a variable name, or remove what does not belong.",
    ],
    ja: ["{{found}}の前に変数名が必要です。", "変数名を追加するか、不要な部分を削除してください。"],
  },
  "expected-label": {
    en: [
      "Expected the name of a label here, but found {{found}}.",
      "Write the name of a label, or remove what does not belong.",
    ],
    ja: ["{{found}}の前にラベル名が必要です。", "ラベル名を追加するか、不要な部分を削除してください。"],
  },
  "expected-argument-end": {
    en: ['Expected "," or ")" here, but found {{found}}.', 'Write "," or ")", or remove what does not belong.'],
    ja: ["{{found}}の前に「,」または「)」が必要です。", "「,」や「)」を追加するか、不要な部分を削除してください。"],
  },
  "missing-semicolon": {
    en: ['A ";" is missing before {{found}}.', 'End the statement with ";".'],
    ja: ["{{found}}の前に「;」がありません。", "文の終わりに「;」を付けてください。"],
  },
  "missing-semicolon-after-do": {
    en: ['A ";" is missing before the end of the "do" loop.', 'End the statement with ";".'],
    ja: ["「do」ループの終わりに「;」がありません。", "文の終わりに「;」を付けてください。"],
  },
  "unclosed-block": {
    en: ['This "{{block}}" is never closed.', 'Add "{{wanted}}" after its last statement.'],
    ja: ["この「{{block}}」は閉じられていません。", "最後の文の後ろに「{{wanted}}」を追加してください。"],
  },
  "unclosed-else-if": {
    en: [
      '"else if" opens a second "if", and one of them is never closed.',
      'Write one "endif;" for every "if", also for each "else if".',
    ],
    ja: [
      "「else if」は新しい「if」を開始します。どちらかの「if」が閉じられていません。",
      "「else if」も含めて、「if」ごとに「endif;」を 1 つ書いてください。",
    ],
  },
  "unclosed-section": {
    en: ["The {{name}} section is never closed.", 'Add "}" after its last line.'],
    ja: ["{{name}} セクションが閉じられていません。", "最後の行の後ろに「}」を追加してください。"],
  },
  "wrong-closer": {
    en: ['The open "{{block}}" ends with "{{wanted}}", not with "{{found}}".', 'Write "{{wanted}}" here.'],
    ja: ["「{{block}}」を閉じるのは「{{found}}」ではなく「{{wanted}}」です。", "「{{wanted}}」に直してください。"],
  },
  "missing-section-name": {
    en: ['This "{" opens a section that has no name.', "Write {{name}} before it."],
    ja: ["この「{」で始まるセクションに名前がありません。", "直前に {{name}} と書いてください。"],
  },
  "missing-type": {
    en: ["This declaration has no type.", "Begin it with integer, float, bool or string."],
    ja: ["この宣言には型がありません。", "先頭に integer、float、bool、string のどれかを書いてください。"],
  },
  "not-a-statement": {
    en: [
      '"{{text}}" followed by {{found}} is not a statement.',
      'A statement is an assignment, a call, a label with ":", or begins with a keyword such as "if".',
    ],
    ja: [
      "「{{text}}」の後ろに{{found}}が続く形は、文として成り立ちません。",
      "代入、関数の呼び出し、「:」付きのラベル、または「if」などのキーワードで始まる文にしてください。",
    ],
  },
  "foreign-statement": {
    en: [
      '"{{text}}" followed by {{found}} is not a statement.',
      '{{advice}} A statement is an assignment, a call, a label with ":", or begins with a keyword such as "if".',
    ],
    ja: [
      "「{{text}}」の後ろに{{found}}が続く形は、文として成り立ちません。",
      "{{advice}}書ける文は、代入、関数の呼び出し、「:」付きのラベルと「if」などのキーワードで始まる文です。",
    ],
  },
  "field-form": {
    en: [
      "This is not a field of PACKAGE_INFO.",
      'Write the name, "=" and a text in double quotes, as in Version = "0100";',
    ],
    ja: [
      "PACKAGE_INFO の項目の形式になっていません。",
      '「Version = "0100";」のように、項目名と「=」に続けて文字列を書いてください。',
    ],
  },
  "empty-last-case": {
    en: ['The last "case" or "default" of a switch needs a statement.', 'Add "break;" after it.'],
    ja: ["switch の最後の「case」または「default」には文が必要です。", "後ろに「break;」を追加してください。"],
  },
} as const;

export const missingToken = defineRule({
  name: "missing-token",
  level: "error",
  vendor: true,
  code: "AITCE-0001",
  summary: () => ({
    en: "Something that the syntax requires is missing.",
    ja: "構文上必要なものが抜けています。",
  }),
  explanation: () => ({
    en: "Every statement ends with `;`, and every block with its own word: `if` with `endif;`, `while` with `loop;`, `for` with `next;`, `switch` with `endswitch;`, `do` with `while (…);`. A missing `;` is reported at the end of its statement. A missing closer is reported at the block that was left open, which is found by indentation. That `while` ends with `loop;`, and that each `else if` needs an `endif;` of its own, is inferred.",
    ja: "文は `;` で終わり、ブロックはそれぞれ専用の語で閉じます。`if` には `endif;`、`while` には `loop;`、`for` には `next;` を使用します。`switch` には `endswitch;`、`do` には `while (…);` を使用します。`;` の抜けは、その文の終わりで指摘します。閉じる語の抜けは、インデントから判断したブロックの先頭で指摘します。`while` を `loop;` で閉じることと、`else if` ごとに `endif;` が必要なことは推定です。",
  }),
  fixable: true,
  messages: () => messages,
  examples: () => ({
    bad: define("integer tries = 0", "integer limit = 60;"),
    good: define("integer tries = 0;", "integer limit = 60;"),
  }),
  check(context) {
    reportProblems(context, messages);
    const { script, outline } = context.analysis;
    if (script.damaged) return;
    for (const { statement } of outline.statements.Switch) {
      const last = statement.cases.at(-1);
      const onlyEmptyStatement = last && /^\s*;/.test(context.source.text.slice(last.end, last.end + 200));
      if (last?.body.length === 0 && !onlyEmptyStatement) context.report(last, "empty-last-case");
    }
  },
});
