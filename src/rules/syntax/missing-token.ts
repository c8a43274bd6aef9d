import { define } from "../examples";
import { defineRule, reportProblems, type RuleMessage } from "../rule";

const messages = {
  expected: ["Expected {{wanted}} here, but found {{found}}.", "Write {{wanted}}, or remove what does not belong."],
  "missing-semicolon": ['A ";" is missing before {{found}}.', 'End the statement with ";".'],
  "unclosed-block": ['This "{{block}}" is never closed.', 'Add "{{wanted}}" after its last statement.'],
  "unclosed-else-if": [
    '"else if" opens a second "if", and one of them is never closed.',
    'Write one "endif;" for every "if", also for each "else if".',
  ],
  "unclosed-section": ["The {{name}} section is never closed.", 'Add "}" after its last line.'],
  "wrong-closer": ['The open "{{block}}" ends with "{{wanted}}", not with "{{found}}".', 'Write "{{wanted}}" here.'],
  "missing-section-name": ['This "{" opens a section that has no name.', "Write {{name}} before it."],
  "missing-type": ["This declaration has no type.", "Begin it with integer, float, bool or string."],
  "not-a-statement": [
    '"{{text}}" followed by {{found}} is not a statement.',
    '{{hint}}A statement is an assignment, a call, a label with ":", or begins with a keyword such as "if".',
  ],
  "field-form": [
    "This is not a field of PACKAGE_INFO.",
    'Write the name, "=" and a text in double quotes, as in Version = "0100";',
  ],
  "empty-last-case": ['The last "case" or "default" of a switch needs a statement.', 'Add "break;" after it.'],
} satisfies Record<string, RuleMessage>;

export const missingToken = defineRule({
  name: "missing-token",
  level: "error",
  vendor: true,
  code: "AITCE-0001",
  summary: "Something that the syntax requires is missing.",
  explanation:
    "Every statement ends with `;`, and every block with its own word: `if` with `endif;`, `while` with `loop;`, " +
    "`for` with `next;`, `switch` with `endswitch;`, `do` with `while (…);`. A missing `;` is reported at the end of " +
    "its statement. A missing closer is reported at the block that was left open, which is found by indentation. " +
    "That `while` ends with `loop;`, and that each `else if` needs an `endif;` of its own, is inferred.",
  fixable: true,
  messages,
  examples: {
    bad: define("integer tries = 0", "integer limit = 60;"),
    good: define("integer tries = 0;", "integer limit = 60;"),
  },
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
