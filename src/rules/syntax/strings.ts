import { unescapedPath } from "../../analysis/path-literals";
import { insert } from "../../source/edits";
import { escapesOf } from "../../syntax/escapes";
import { main } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule, defineSyntaxRule } from "../rule";

export const multilineString = defineSyntaxRule({
  name: "multiline-string",
  level: "error",
  vendor: true,
  code: "AITCE-0007",
  summary: "A string is not closed before the end of its line.",
  explanation: "A string ends on the line where it begins, unless that line ends with `_`.",
  messages: {
    "multiline-string": [
      "This string runs over the end of the line.",
      'Join the lines, or continue the string with "_" as the very last character of the line.',
    ],
    "unclosed-string": ["This string is not closed before the end of the line.", 'Add the missing ".'],
    "escaped-closing-quote": [
      `This string is not closed, because '" stands for a quote inside the text.`,
      `For an apostrophe at the end of a string, write ''".`,
    ],
  },
  examples: {
    bad: main('AIT_LogMessage("The licence page\nwas accepted");'),
    good: main('AIT_LogMessage("The licence page _\nwas accepted");'),
  },
});

export const invalidEscape = defineSyntaxRule({
  name: "invalid-escape",
  level: "error",
  vendor: true,
  code: "AITCE-0008",
  summary: "A string holds an escape that AIT does not have.",
  explanation:
    "AIT escapes with an apostrophe: `'\"` is a quote, `'\\` a backslash and `''` an apostrophe. The backslash " +
    'serves only in `\\n`, `\\r` and `\\t`, so `\\"` ends the string.',
  messages: {
    "backslash-quote": [
      'A backslash does not escape a quote, so this string ends at its first \\".',
      `Write '" for a quote inside a string.`,
    ],
    "apostrophe-at-line-end": [
      "An apostrophe cannot escape the end of a line.",
      'End the line with "_" to continue the string.',
    ],
  },
  examples: {
    bad: main('AIT_LogMessage("Pressed \\"Next\\" twice");'),
    good: main(`AIT_LogMessage("Pressed '"Next'" twice");`),
  },
});

export const strayEscape = defineRule({
  name: "stray-escape",
  level: "warning",
  summary: "A backslash or apostrophe in a string escapes nothing.",
  explanation:
    "A backslash is written `'\\` and an apostrophe `''`. The manual does not say what a single one does: it may be " +
    "kept, dropped or refused. A string gets one finding, at its first. The runner keeps the character.",
  fixable: true,
  messages: {
    backslash: ["This backslash escapes nothing, and may be dropped or refused.", "Write '\\ for each backslash."],
    yen: [
      "This yen sign is not the backslash, although Japanese fonts draw the two alike, so the apostrophe escapes nothing.",
      "Type the backslash (U+005C) in its place.",
    ],
    apostrophe: [
      "This apostrophe escapes nothing, and may be dropped or refused.",
      "Write '' for an apostrophe, or '\\ for a backslash.",
    ],
  },
  examples: { bad: main('AIT_FileExists("C:\\Apps\\Ledger");'), good: main(`AIT_FileExists("C:'\\Apps'\\Ledger");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || !/[\\']/.test(literal.value)) continue;
      const strays = escapesOf(source.slice(literal)).filter(({ kind }) => kind === "stray");
      const [first] = strays;
      if (first === undefined) continue;
      const at = { start: literal.start + first.start, end: literal.start + first.end };
      if (first.text === "'" && /[¥￥]/.test(source.text.charAt(at.end))) {
        report({ start: at.start, end: at.end + 1 }, "yen");
        continue;
      }
      const path = first.text === "\\" ? unescapedPath(analysis, source, literal) : undefined;
      const edits = strays.map(({ start }) => insert(literal.start + start, "'"));
      const remedies = path
        ? pathRemedies(path)
        : { suggestion: { description: "Escape it with an apostrophe", edits } };
      report(at, first.text === "\\" ? "backslash" : "apostrophe", {}, remedies);
    }
  },
});
