import { main } from "../examples";
import { defineSyntaxRule } from "../rule";

const EN = 'The character "{{character}}" ({{code}}) cannot stand here.';
const JA = "文字「{{character}}」（{{code}}）はここでは使用できません。";

export const unknownCharacter = defineSyntaxRule({
  name: "unknown-character",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "A character that is not part of AIT stands outside a string or comment.",
    ja: "文字列とコメントの外に、AIT で使用できない文字があります。",
  }),
  explanation: () => ({
    en: "Outside strings and comments a script is plain ASCII. The usual cause is an input method that was left on: a full-width space is invisible, and `；` or `”` look almost right. The line is checked as if the half-width character had been typed.",
    ja: "文字列とコメントの外では、ASCII 文字だけを使用できます。多くの場合、IME をオンにしたまま入力したことが原因です。全角スペースは目に見えず、`；` や `”` も半角の文字とよく似ています。その行は、半角の文字を入力したものとしてチェックします。",
  }),
  fixable: true,
  messages: () => ({
    "unknown-character": {
      en: [
        EN,
        "Remove it, or put it in a string or comment. A name is a letter A-Z followed by letters, digits and _.",
      ],
      ja: [
        JA,
        "削除するか、文字列またはコメントの中に移してください。名前は半角の英字で始め、英数字と「_」だけで付けてください。",
      ],
    },
    "line-continuation": {
      en: [EN, 'Remove it: a statement may go on in the next line without "_". Only a string needs it.'],
      ja: [JA, "削除してください。文は「_」なしで次の行に続けられます。「_」が必要なのは文字列の途中だけです。"],
    },
    "question-mark": {
      en: [EN, 'AIT has no "? :". Use "if" and "else".'],
      ja: [JA, "AIT に条件演算子はありません。「if」と「else」を使用してください。"],
    },
    "bit-operator": {
      en: [EN, "AIT has no such operator: work the value out with + - * / % & |."],
      ja: [JA, "この演算子は AIT にありません。+ - * / % & | で計算してください。"],
    },
    "square-bracket": {
      en: [EN, "AIT has no arrays. Declare one variable for each value."],
      ja: [JA, "AIT に配列はありません。値ごとに変数を宣言してください。"],
    },
    "foreign-quote": {
      en: [EN, 'Put a text in plain double quotes: "…".'],
      ja: [JA, '文字列は半角の「"」で囲んでください。'],
    },
    "japanese-full-stop": {
      en: [EN, 'Write the half-width ".", or put it in a string or comment.'],
      ja: [JA, "半角の「.」にするか、文字列またはコメントの中に移してください。"],
    },
    "comparison-sign": { en: [EN, 'Write "{{operator}}".'], ja: [JA, "「{{operator}}」と書いてください。"] },
    "full-width-character": {
      en: [
        'The full-width "{{found}}" ({{code}}) is not allowed outside strings and comments.',
        'Write the half-width "{{wanted}}".',
      ],
      ja: [
        "全角の「{{found}}」（{{code}}）は、文字列とコメントの外では使用できません。",
        "半角の「{{wanted}}」に直してください。",
      ],
    },
    "full-width-space": {
      en: ["A full-width space ({{code}}) is not allowed outside strings and comments.", "Write an ordinary space."],
      ja: ["全角スペース（{{code}}）は、文字列とコメントの外では使用できません。", "半角スペースに直してください。"],
    },
    "special-space": {
      en: ["A special space ({{code}}) is not allowed outside strings and comments.", "Write an ordinary space."],
      ja: ["特殊な空白文字（{{code}}）は、文字列とコメントの外では使用できません。", "半角スペースに直してください。"],
    },
    "curly-quote": {
      en: [
        "The quote {{found}} ({{code}}) is not allowed outside strings and comments.",
        'Write the plain double quote ".',
      ],
      ja: [
        "引用符「{{found}}」（{{code}}）は、文字列とコメントの外では使用できません。",
        '半角の「"」に直してください。',
      ],
    },
    "foreign-comment": {
      en: ['"{{character}}" ({{code}}) begins neither a statement nor a comment.', 'A comment begins with "//".'],
      ja: ["「{{character}}」（{{code}}）で始まる文やコメントはありません。", "コメントは「//」で始めてください。"],
    },
  }),
  examples: () => ({ bad: main("AIT_Sleep(1.0)；"), good: main("AIT_Sleep(1.0);") }),
});
