import { define, main } from "../examples";
import { defineSyntaxRule } from "../rule";

export const unknownCharacter = defineSyntaxRule({
  name: "unknown-character",
  level: "error",
  vendor: true,
  summary: "A character that is not part of AIT stands outside a string or comment.",
  explanation:
    "Outside strings and comments a script is plain ASCII. The usual cause is an input method that was left on: " +
    "a full-width space is invisible, and `；` or `”` look almost right. The line is checked as if the half-width " +
    "character had been typed.",
  fixable: true,
  messages: {
    "unknown-character": ['The character "{{character}}" ({{code}}) cannot stand here.', "{{advice}}"],
    lookalike: ["{{found}} ({{code}}) is not allowed outside strings and comments.", "Write {{wanted}}."],
    "foreign-comment": [
      '"{{character}}" ({{code}}) begins neither a statement nor a comment.',
      'A comment begins with "//".',
    ],
  },
  examples: { bad: main("AIT_Sleep(1.0)；"), good: main("AIT_Sleep(1.0);") },
});

export const invalidSign = defineSyntaxRule({
  name: "invalid-sign",
  level: "error",
  vendor: true,
  summary: "++ or -- is used, and AIT has neither.",
  explanation: "Write the addition out. The manual rejects `++`; that it rejects `--` too is inferred.",
  fixable: true,
  messages: {
    increment: ['AIT has no "{{found}}".', 'Write "{{spelledOut}}" as a statement of its own.'],
    "plus-plus": ['AIT has no "{{found}}".', "Write a single sign."],
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries++;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;"),
  },
});

export const unterminatedComment = defineSyntaxRule({
  name: "unterminated-comment",
  level: "error",
  vendor: true,
  summary: "A comment that begins with /* is never closed.",
  explanation: "Everything from `/*` to the end of the file is lost in the comment.",
  messages: { "unclosed-comment": ["This comment is never closed.", 'End it with "*/".'] },
  examples: {
    bad: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1\n`,
    good: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1 */\n`,
  },
});
