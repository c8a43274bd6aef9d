// These two have no check of their own: src/lint reports them while it applies the comments.
import { main } from "./examples";
import type { RuleInfo, Ids } from "./rule";

const suppressed = (name: string, value = "0x1"): string =>
  main(
    `// aitlint-disable-next-line ${name} -- works on our engine`,
    `AIT_PostMessage(HWND_BROADCAST, ${value}, 0, 0);`,
  );

export const invalidSuppression: RuleInfo<Ids<"rule" | "directive">> = {
  name: "invalid-suppression",
  level: "warning",
  summary: "A suppression comment is misspelt, or names a rule that does not exist.",
  explanation: "Such a comment suppresses nothing. A reason goes after ` -- `, so that it is not taken for a rule.",
  messages: {
    rule: [
      'There is no rule "{{name}}", so it suppresses nothing.',
      '"aitlint rules" lists the names; a reason goes after " -- ".',
    ],
    directive: [
      '"{{name}}" is not a suppression comment.',
      "Write aitlint-disable-next-line, aitlint-disable-line, aitlint-disable or aitlint-enable.",
    ],
  },
  examples: { bad: suppressed("undocumented", "1"), good: suppressed("undocumented-construct") },
};

export const unusedSuppression: RuleInfo<Ids<"unused">> = {
  name: "unused-suppression",
  level: "warning",
  summary: "A suppression comment suppresses nothing.",
  explanation:
    "It is left over, and would hide a real finding later. A comment that names a rule which is switched off is not reported.",
  messages: { unused: ["This comment turns off {{what}}, but there is nothing to suppress.", "Remove it."] },
  examples: { bad: suppressed("undocumented-construct", "1"), good: suppressed("undocumented-construct") },
};
