import type { Analysis } from "../../analysis/analysis";
import { isCertainName } from "../../language/functions";
import { RESERVED_WORDS } from "../../language/keywords";
import { VENDOR_LIMITS } from "../../language/limits";
import type { Identifier } from "../../syntax/tree";
import { define, main } from "../examples";
import { defineRule } from "../rule";

function variableAndLabelNames({ script, outline }: Analysis): Identifier[] {
  return [
    ...script.variables.map(({ name }) => name),
    ...outline.statements.Label.map(({ statement }) => statement.name),
  ];
}

export const functionNameAsIdentifier = defineRule({
  name: "function-name-as-identifier",
  level: "error",
  vendor: true,
  code: "AITCE-0003",
  summary: "The name of a function is used as a variable or a label.",
  explanation: "The names of the API functions are reserved. A longer name that begins with one is fine.",
  messages: {
    declared: ['"{{name}}" is the name of a function.', "Choose another name."],
    used: ['"{{name}}" is a function, not a variable.', "To call it, write parentheses after it: {{name}}(…)."],
  },
  examples: { bad: define("float AIT_Sleep = 0.5;"), good: define("float sleepSeconds = 0.5;") },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const api = analysis.catalogue.functions.get(name.key);
      if (api && isCertainName(api)) report(name, "declared", { name: name.text });
    }
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "function") report(name, "used", { name: name.text });
    }
  },
});

export const reservedName = defineRule({
  name: "reserved-name",
  level: "error",
  summary: "A keyword or a macro is used as the name of a variable or a label.",
  explanation:
    "Letter case is ignored, so `error`, `next`, `loop`, `version` and `product` are all keywords. Of the macros, " +
    "only those that were read in the manual count as reserved.",
  messages: { reserved: ['"{{name}}" is {{what}} of AIT, in any letter case.', "Choose another name."] },
  examples: { bad: define('string version = "2.1";'), good: define('string foundVersion = "2.1";') },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      if (RESERVED_WORDS.has(name.key)) report(name, "reserved", { name: name.text, what: "a keyword" });
    }
    for (const { name } of analysis.script.variables) {
      if (analysis.catalogue.macros.get(name.key)?.evidence === "documented")
        report(name, "reserved", { name: name.text, what: "a macro" });
    }
  },
});

export const identifierTooLong = defineRule({
  name: "identifier-too-long",
  level: "error",
  vendor: true,
  code: "AITCE-0006",
  summary: `A name is longer than ${VENDOR_LIMITS.identifierLength} characters.`,
  explanation: "The limit holds for variables and labels. It is reported where the name is declared.",
  messages: { long: ["This name has {{length}} characters, and the limit is {{limit}}.", "Shorten it."] },
  examples: {
    bad: define("integer secondsToWaitForTheLicencePageBeforeGivingUpOnTheWholeInstallation;"),
    good: define("integer licencePageWait;"),
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.identifierLength;
    for (const name of variableAndLabelNames(analysis)) {
      if (name.text.length > limit) report(name, "long", { length: name.text.length, limit });
    }
  },
});

export const redeclaredIdentifier = defineRule({
  name: "redeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is declared twice.",
  explanation:
    "Letter case is ignored, so `Tries` and `tries` are one name. A label cannot share a variable's name either.",
  messages: { twice: ['"{{name}}" was already declared on line {{line}}.', "Rename one of them, or remove one."] },
  examples: { bad: define("integer tries;", "string Tries;"), good: define("integer tries;", "string triesText;") },
  check({ analysis, source, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const first = analysis.variables.get(name.key)?.declaration?.name;
      if (first && first !== name)
        report(name, "twice", { name: name.text, line: source.positionAt(first.start).line });
    }
  },
});

export const constAssignment = defineRule({
  name: "const-assignment",
  level: "error",
  vendor: true,
  summary: "A constant is given a new value.",
  explanation: "A name declared with `const`, like a macro, keeps its value for the whole script.",
  supersedes: ["assignment-type", "lossy-conversion", "assignment-in-condition"],
  messages: {
    constant: [
      '"{{name}}" is a constant, and cannot be changed.',
      'Remove "const" from its declaration, or use another variable.',
    ],
    macro: ['"{{name}}" is a macro, and cannot be changed.', "Declare a variable of your own in DEFINE."],
  },
  examples: {
    bad: define("const integer LIMIT = 60;") + main("LIMIT = 120;"),
    good: define("integer limit = 60;") + main("limit = 120;"),
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      const referent = analysis.referentOf(assignment.target);
      const data = { name: assignment.target.text };
      if (referent.kind === "macro") report(assignment, "macro", data);
      else if (referent.kind === "variable" && referent.declaration?.constant) report(assignment, "constant", data);
    }
  },
});
