import { define } from "../examples";
import { defineSyntaxRule } from "../rule";

export const unexpectedToken = defineSyntaxRule({
  name: "unexpected-token",
  level: "error",
  vendor: true,
  code: "AITCE-0002",
  summary: "A word or symbol stands where it does not belong.",
  explanation:
    "AIT looks like C and Visual Basic but has fewer forms. It has no `elseif`, `then`, `end if`, `return` or `+=`, " +
    "and no braces round the body of a statement. Each of these habits gets a message that says what to write.",
  fixable: true,
  messages: {
    stray: ["{{found}} does not belong here.", "Remove it."],
    "extra-semicolon": ['This ";" ends nothing.', "Remove it."],
    "without-opener": [
      '"{{found}}" has no "{{block}}" to belong to.',
      'Remove it, or add the "{{block}}" that is missing above.',
    ],
    "second-else": [
      'This "if" already has an "else".',
      'Remove one "else", or close the inner "if" with "endif;" first.',
    ],
    "before-first-case": [
      'A switch cannot hold a statement before its first "case".',
      'Add a "case", or move the statement above the switch.',
    ],
    "outside-section": [
      "This text is outside every section, and was not checked.",
      'Move it between the braces of a section, or begin it with "//" if it is a comment.',
    ],
    "unknown-section": ['"{{found}}" is not the name of a section.', "Write {{name}}."],
    "misplaced-declaration": ["Variables cannot be declared in {{section}}.", "Move the declaration to DEFINE."],
    "statement-in-define": ["DEFINE holds only declarations.", "Move the statements to MAIN."],
    "unknown-type": ['"{{found}}" is not a type in AIT.', "Write {{wanted}}."],
    "invalid-target": ['Only a variable can stand before "=".', 'To compare two values, write "==".'],
    "operator-after-condition": [
      'The condition ended at the ")" before "{{found}}".',
      "Put one pair of parentheses round the whole condition.",
    ],
    "malformed-number": [
      '"{{found}}" is not a number, and a name cannot begin with a digit.',
      "Write a number as 30 or 0.5, and a text in double quotes.",
    ],
    braces: [
      'AIT puts no braces round the body of "{{block}}".',
      'Remove "{" and "}", and end the body with "{{closer}};".',
    ],
    "else-if": ['AIT has no "{{found}}".', 'Write "else if", and give that "if" an "endif;" of its own.'],
    then: ['AIT has no "{{found}}".', "Remove it: the body follows the condition directly."],
    return: [
      'AIT has no "{{found}}".',
      'Use "goto" with a label at the end of the section, or "break" to leave a loop.',
    ],
    "foreign-closer": ['"{{found}}" does not close a block in AIT.', "Write {{wanted}}."],
    "foreign-operator": ['AIT has no operator "{{found}}".', 'Write "{{operator}}".'],
    "compound-assignment": ['AIT has no operator "{{operator}}=".', 'Write "{{name}} = {{name}} {{operator}} …".'],
    "loop-while": [
      '"{{found}}" cannot follow the word that closes a block.',
      'To test at the end of a loop, write "do … while (…);".',
    ],
    "word-after-closer": ['"{{found}}" cannot follow the word that closes a block.', 'Remove it, and end with ";".'],
    "do-while": ['AIT has no "do while … loop".', 'Remove "do": the loop is written "while (…) … loop;".'],
    until: ['AIT has no "{{found}}".', 'Reverse the condition, and write "while (…) … loop;" or "do … while (…);".'],
    "late-const": ['"{{found}}" cannot follow the type.', 'Write it first, as in "const integer LIMIT = 60;".'],
    "unquoted-key": ["{{found}} is not in a string.", 'Put the keys in double quotes: "{{found}}".'],
    "case-else": ['AIT has no "case else".', 'Write "default:".'],
    "case-list": ['A "case" takes only one value.', 'Write a "case" for each value, as in "case 1: case 2:".'],
    "doubled-quote": ["Two quotes in a row do not stand for a quote in AIT.", `Write '" for a quote inside a string.`],
    "single-quotes": ["AIT has no strings in single quotes.", "Put the text in double quotes."],
  },
  examples: { bad: define("integer tries = 0;;"), good: define("integer tries = 0;") },
});
