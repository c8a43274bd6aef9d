import { CHECKER_LIMITS } from "../../language/limits";
import { defineRule, reportProblems, type RuleMessage } from "../rule";

const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");

/** The reasons that arise before or after parsing. */
export const REFUSALS = {
  "too-large": [
    `The file is larger than ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB, and was not checked.`,
    "No script is that large: if this is some other file, exclude it.",
  ],
  binary: ["The file holds binary data, not text, and was not checked.", "Save it as plain text, or exclude it."],
  "wrong-encoding": [
    "The file is not valid {{encoding}} here, and was not checked.",
    "Correct the encoding setting, or remove it to have the encoding detected.",
  ],
  "too-many-findings": [
    "The file has more than {{limit}} findings, and was not fully checked from here on.",
    "Mend these and check again.",
  ],
} satisfies Record<string, RuleMessage>;

const messages = {
  "rest-is-comment": [
    "The file was not checked from this line on, because a comment is still open.",
    "Close the comment and check again.",
  ],
  "expression-too-deep": [
    "More than {{limit}} parentheses are open here, so this statement was not checked.",
    "Split it into several statements.",
  ],
  "blocks-too-deep": [
    "More than {{limit}} blocks are open here, so the rest of {{section}} was not checked.",
    "Close the blocks above, or nest them less deeply.",
  ],
  ...REFUSALS,
} satisfies Record<string, RuleMessage>;

export const analysisAborted = defineRule({
  name: "analysis-aborted",
  level: "error",
  vendor: true,
  summary: "Part of the file could not be checked.",
  explanation:
    "The checker carries on after a syntax error, so this appears only when text really went unchecked: after an " +
    "unclosed comment, in a binary file, in a file that does not fit the `encoding` setting, or past one of the " +
    "checker's own limits.\n\n" +
    `- File size: ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB\n` +
    `- Parentheses open at once: ${count(CHECKER_LIMITS.expressionDepth)}\n` +
    `- Blocks open at once: ${count(CHECKER_LIMITS.blockDepth)}\n` +
    `- Findings in one file: ${count(CHECKER_LIMITS.findings)}`,
  messages,
  check(context) {
    reportProblems(context, messages);
  },
});
