import { define } from "../examples";
import { defineSyntaxRule } from "../rule";

export const unexpectedToken = defineSyntaxRule({
  name: "unexpected-token",
  level: "error",
  vendor: true,
  code: "AITCE-0002",
  summary: () => ({
    en: "A word or symbol stands where it does not belong.",
    ja: "語または記号が、書けない位置にあります。",
  }),
  explanation: () => ({
    en: "AIT looks like C and Visual Basic but has fewer forms. It has no `elseif`, `then`, `end if`, `return` or `+=`, and no braces around the body of a statement. Each of these habits gets a message that says what to write.",
    ja: "AIT は C や Visual Basic に似ていますが、使える構文は限られています。`elseif`、`then`、`end if` はありません。`return` や `+=` もなく、文の本体を波括弧で囲むこともできません。こうした書き方には、それぞれ正しい書き方を示します。",
  }),
  fixable: true,
  messages: () => ({
    stray: {
      en: ["{{found}} does not belong here.", "Remove it."],
      ja: ["{{found}}はここには書けません。", "削除してください。"],
    },
    "extra-semicolon": {
      en: ['This ";" ends nothing.', "Remove it."],
      ja: ["この「;」は余分です。", "削除してください。"],
    },
    "without-opener": {
      en: ['"{{found}}" has no "{{block}}" to belong to.', 'Remove it, or add the "{{block}}" that is missing above.'],
      ja: [
        "「{{found}}」に対応する「{{block}}」がありません。",
        "削除するか、抜けている「{{block}}」を前に追加してください。",
      ],
    },
    "second-else": {
      en: ['This "if" already has an "else".', 'Remove one "else", or close the inner "if" with "endif;" first.'],
      ja: [
        "この「if」には、すでに「else」があります。",
        "どちらかの「else」を削除してください。内側に「if」がある場合は、先に「endif;」で閉じてください。",
      ],
    },
    "before-first-case": {
      en: [
        'A switch cannot hold a statement before its first "case".',
        'Add a "case", or move the statement above the switch.',
      ],
      ja: [
        "switch の最初の「case」より前には、文を書けません。",
        "「case」を追加するか、この文を switch の前に移してください。",
      ],
    },
    "outside-section": {
      en: [
        "This text is outside every section, and was not checked.",
        'Move it between the braces of a section, or begin it with "//" if it is a comment.',
      ],
      ja: [
        "この部分はセクションの外にあるため、チェックしていません。",
        "セクションの波括弧の中に移してください。コメントであれば「//」で始めてください。",
      ],
    },
    "unknown-section": {
      en: ['"{{found}}" is not the name of a section.', "Write {{name}}."],
      ja: ["「{{found}}」というセクションはありません。", "{{name}} と書いてください。"],
    },
    "misplaced-declaration": {
      en: ["Variables cannot be declared in {{section}}.", "Move the declaration to DEFINE."],
      ja: ["{{section}} セクションでは変数を宣言できません。", "宣言を DEFINE セクションに移してください。"],
    },
    "declaration-in-for": {
      en: ['Variables cannot be declared in the head of a "for".', "Move the declaration to DEFINE."],
      ja: ["「for」の括弧の中では変数を宣言できません。", "宣言を DEFINE セクションに移してください。"],
    },
    "statement-in-define": {
      en: ["DEFINE holds only declarations.", "Move the statements to MAIN."],
      ja: ["DEFINE セクションには宣言しか書けません。", "文を MAIN セクションに移してください。"],
    },
    "unknown-type": {
      en: ['"{{found}}" is not a type in AIT.', "Write integer, float, bool or string."],
      ja: ["AIT に「{{found}}」という型はありません。", "integer、float、bool、string のどれかを書いてください。"],
    },
    "foreign-type": {
      en: ['"{{found}}" is not a type in AIT.', 'Write "{{wanted}}".'],
      ja: ["AIT に「{{found}}」という型はありません。", "「{{wanted}}」と書いてください。"],
    },
    "invalid-target": {
      en: ['Only a variable can stand before "=".', 'To compare two values, write "==".'],
      ja: ["「=」の左辺には変数しか書けません。", "値を比較する場合は「==」と書いてください。"],
    },
    "operator-after-condition": {
      en: [
        'The condition ended at the ")" before "{{found}}".',
        "Put one pair of parentheses around the whole condition.",
      ],
      ja: ["条件式が「{{found}}」の前の「)」で終わっています。", "条件式の全体を括弧で囲んでください。"],
    },
    "malformed-number": {
      en: [
        '"{{found}}" is not a number, and a name cannot begin with a digit.',
        "Write a number as 30 or 0.5, and a text in double quotes.",
      ],
      ja: [
        "「{{found}}」は数値として読めません。また、数字で始まる名前は付けられません。",
        '数値は 30 や 0.5 のように書いてください。文字列は「"」で囲んでください。',
      ],
    },
    braces: {
      en: [
        'AIT puts no braces around the body of "{{block}}".',
        'Remove "{" and "}", and end the body with "{{closer}};".',
      ],
      ja: [
        "AIT では、「{{block}}」の本体を波括弧で囲みません。",
        "「{」と「}」を削除し、本体の終わりに「{{closer}};」と書いてください。",
      ],
    },
    "else-if": {
      en: ['AIT has no "{{found}}".', 'Write "else if", and give that "if" an "endif;" of its own.'],
      ja: ["AIT に「{{found}}」はありません。", "「else if」と書き、その「if」にも専用の「endif;」を付けてください。"],
    },
    then: {
      en: ['AIT has no "{{found}}".', "Remove it: the body follows the condition directly."],
      ja: ["AIT に「{{found}}」はありません。", "削除してください。本体は条件式の直後に書きます。"],
    },
    return: {
      en: ['AIT has no "{{found}}".', 'Use "goto" with a label at the end of the section, or "break" to leave a loop.'],
      ja: [
        "AIT に「{{found}}」はありません。",
        "セクションの終わりにラベルを置き、「goto」で移動してください。ループを抜ける場合は「break」を使用してください。",
      ],
    },
    "foreign-closer": {
      en: ['"{{found}}" does not close a block in AIT.', 'Write "{{wanted}}".'],
      ja: ["AIT のブロックは「{{found}}」では閉じられません。", "「{{wanted}}」と書いてください。"],
    },
    "bare-end": {
      en: ['"{{found}}" does not close a block in AIT.', 'Write "endif;", "loop;", "next;" or "endswitch;".'],
      ja: [
        "AIT のブロックは「{{found}}」では閉じられません。",
        "「endif;」「loop;」「next;」「endswitch;」のどれかを書いてください。",
      ],
    },
    "foreign-operator": {
      en: ['AIT has no operator "{{found}}".', 'Write "{{operator}}".'],
      ja: ["AIT に演算子「{{found}}」はありません。", "「{{operator}}」と書いてください。"],
    },
    "compound-assignment": {
      en: ['AIT has no operator "{{operator}}=".', 'Write "{{name}} = {{name}} {{operator}} …".'],
      ja: ["AIT に演算子「{{operator}}=」はありません。", "「{{name}} = {{name}} {{operator}} …」と書いてください。"],
    },
    "loop-while": {
      en: [
        '"{{found}}" cannot follow the word that closes a block.',
        'To test at the end of a loop, write "do … while (…);".',
      ],
      ja: [
        "ブロックを閉じる語の後ろに「{{found}}」は書けません。",
        "ループの最後で判定する場合は「do … while (…);」と書いてください。",
      ],
    },
    "word-after-closer": {
      en: ['"{{found}}" cannot follow the word that closes a block.', 'Remove it, and end with ";".'],
      ja: ["ブロックを閉じる語の後ろに「{{found}}」は書けません。", "削除して、「;」で終えてください。"],
    },
    "do-while": {
      en: ['AIT has no "do while … loop".', 'Remove "do": the loop is written "while (…) … loop;".'],
      ja: ["AIT に「do while … loop」はありません。", "「do」を削除して、「while (…) … loop;」と書いてください。"],
    },
    until: {
      en: ['AIT has no "{{found}}".', 'Reverse the condition, and write "while (…) … loop;" or "do … while (…);".'],
      ja: [
        "AIT に「{{found}}」はありません。",
        "条件を逆にして、「while (…) … loop;」または「do … while (…);」と書いてください。",
      ],
    },
    "late-const": {
      en: ['"{{found}}" cannot follow the type.', 'Write it first, as in "const integer LIMIT = 60;".'],
      ja: ["「{{found}}」は型の後ろには書けません。", "「const integer LIMIT = 60;」のように、先頭に書いてください。"],
    },
    "unquoted-key": {
      en: ["{{found}} is not in a string.", 'Put the keys in double quotes: "{{found}}".'],
      ja: ["{{found}} が文字列になっていません。", 'キーは "{{found}}" のように引用符で囲んでください。'],
    },
    "case-else": {
      en: ['AIT has no "case else".', 'Write "default:".'],
      ja: ["AIT に「case else」はありません。", "「default:」と書いてください。"],
    },
    "case-list": {
      en: ['A "case" takes only one value.', 'Write a "case" for each value, as in "case 1: case 2:".'],
      ja: ["「case」に書ける値は 1 つだけです。", "「case 1: case 2:」のように、値ごとの「case」を並べてください。"],
    },
    "doubled-quote": {
      en: ["Two quotes in a row do not stand for a quote in AIT.", "Write '\" for a quote inside a string."],
      ja: [
        "AIT では、引用符を 2 つ並べても文字列の中の引用符になりません。",
        "文字列の中の引用符は「'\"」と書いてください。",
      ],
    },
    "single-quotes": {
      en: ["AIT has no strings in single quotes.", "Put the text in double quotes."],
      ja: ["AIT では、文字列を「'」で囲めません。", '「"」で囲んでください。'],
    },
  }),
  examples: () => ({ bad: define("integer tries = 0;;"), good: define("integer tries = 0;") }),
});
