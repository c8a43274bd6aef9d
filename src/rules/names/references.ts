import { undeclaredNames } from "../../analysis/spelling";
import { define, main } from "../examples";
import { defineRule, suggestName } from "../rule";

export const undeclaredIdentifier = defineRule({
  name: "undeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is used but never declared.",
  explanation:
    "Every variable is declared in DEFINE, but for the fields of PACKAGE_INFO and `InstallPoint`. A name is reported " +
    "once, at its first use. If it is a macro that aitlint lacks, add `const integer NAME;` to a declarations file.",
  messages: {
    undeclared: ['"{{name}}" is not declared{{uses}}.', "Declare it in DEFINE, or correct the name."],
    "maybe-macro": [
      '"{{name}}" is not declared{{uses}}.',
      'Declare it in DEFINE. If your manual lists it as a macro, add "const integer {{name}};" to a declarations file.',
    ],
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries = trys + 1;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;"),
  },
  check({ analysis, report }) {
    for (const { first, count, meant, macroFor } of analysis.derive(undeclaredNames)) {
      const data = { name: first.text, uses: count > 1 ? ` (it is used ${count} times)` : "" };
      const mayBeMacro = meant === undefined && /^[A-Z][A-Z\d_]{3,}$/.test(first.text);
      if (!macroFor) report(first, mayBeMacro ? "maybe-macro" : "undeclared", data, suggestName(first, meant));
    }
  },
});

export const unverifiedMacro = defineRule({
  name: "unverified-macro",
  level: "warning",
  summary: "An argument looks like a macro, but is not one that aitlint knows.",
  explanation:
    "aitlint's list of macros is incomplete. An undeclared upper-case name that is given to a function whose macros " +
    "are not all known may well be right, so it is no error. `aitlint api import` completes the list from your manual.",
  messages: {
    unverified: [
      '"{{name}}" is not declared, and is not a macro that aitlint knows for {{callee}}.',
      'If your manual lists it, add "const integer {{name}};" to a declarations file.',
    ],
  },
  examples: {
    bad: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONSMILE);'),
    good: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONEXCLAMATION);'),
  },
  check({ analysis, report }) {
    for (const { first, meant, macroFor } of analysis.derive(undeclaredNames)) {
      if (!macroFor) continue;
      report(first, "unverified", { name: first.text, callee: macroFor.callee.text }, suggestName(first, meant));
    }
  },
});

export const unreferencedVariable = defineRule({
  name: "unreferenced-variable",
  level: "warning",
  vendor: true,
  summary: "A variable or constant is declared but never used.",
  explanation: "It is left over, or another name was typed in its place. One assignment counts as a use.",
  messages: { unused: ['"{{name}}" is never used.', "Remove its declaration, or use it."] },
  examples: {
    bad: define("float pause = 0.5;") + main("AIT_Sleep(0.5);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);"),
  },
  check({ analysis, report }) {
    const { script, variables, labels } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    for (const [key, { declaration, uses }] of variables) {
      if (!declaration || uses.length > 0 || script.obscuredNames.has(key) || misspelt.has(key) || labels.has(key))
        continue;
      report(declaration.name, "unused", { name: declaration.name.text });
    }
  },
});
