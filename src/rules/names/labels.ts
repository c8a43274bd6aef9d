import { labelFor } from "../../analysis/outline";
import { labelsMeant } from "../../analysis/spelling";
import { RESERVED_WORDS } from "../../language/keywords";
import type { Label } from "../../syntax/tree";
import { main, onError } from "../examples";
import { defineRule, suggestName } from "../rule";

const skipIfInstalled = (label: string): string[] => [
  'if (AIT_FileExists("ledger.ini") == 1)',
  `    goto ${label};`,
  "endif;",
];
const install = "AIT_Exec(InstallerName, SW_SHOWNORMAL);";
const sound = main(...skipIfInstalled("Finished"), install, "Finished:");

export const undefinedLabel = defineRule({
  name: "undefined-label",
  level: "error",
  vendor: true,
  summary: "A goto names a label that does not exist.",
  explanation:
    "A label is a name and a colon. It may be the last thing in its section. A missing one is reported once.",
  messages: {
    undefined: [
      'There is no label "{{name}}".',
      'Write "{{name}}:" where the script should go on, or correct the name.',
    ],
    section: [
      '"goto" cannot enter the ERROR section, which runs only after a run-time error.',
      "Go to a label in MAIN that reports the failure.",
    ],
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install), good: sound },
  check({ analysis, report }) {
    const { script, outline, labels } = analysis;
    const reported = new Set<string>();
    for (const { label } of script.truncated ? [] : outline.statements.Goto.map(({ statement }) => statement)) {
      if (labels.has(label.key) || script.obscuredNames.has(label.key) || reported.has(label.key)) continue;
      reported.add(label.key);
      const meant = analysis.derive(labelsMeant).get(label.key);
      if (label.key === "error") report(label, "section");
      else report(label, "undefined", { name: label.text }, suggestName(label, meant));
    }
  },
});

export const labelInOtherSection = defineRule({
  name: "label-in-other-section",
  level: "error",
  vendor: true,
  summary: "A goto names a label in another section.",
  explanation: "`goto` stays inside MAIN or inside ERROR. ERROR is entered only by a run-time error.",
  messages: {
    elsewhere: [
      'The label "{{name}}" is in {{other}}, and "goto" cannot leave {{section}}.',
      "Put the label and its statements in {{section}}.",
    ],
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install) + onError("Finished:"), good: sound },
  check({ analysis: { script, outline, labels }, report }) {
    for (const place of outline.statements.Goto) {
      const { label } = place.statement;
      const other = labels.get(label.key)?.[0]?.section.name;
      if (other === undefined || labelFor(labels, place) || script.obscuredNames.has(label.key)) continue;
      report(label, "elsewhere", { name: label.text, other, section: place.section.name });
    }
  },
});

export const duplicateLabel = defineRule({
  name: "duplicate-label",
  level: "error",
  summary: "A section has two labels of one name.",
  explanation: "A `goto` could mean either. That the vendor's tool refuses this is inferred.",
  messages: { repeated: ['The label "{{name}}" is already on line {{line}}.', "Rename one of them."] },
  examples: { bad: main(...skipIfInstalled("Finished"), "Finished:", install, "Finished:"), good: sound },
  check({ analysis: { outline, labels }, source, report }) {
    for (const { statement, section } of outline.statements.Label) {
      const first = labels.get(statement.name.key)?.find((label) => label.section === section)?.statement ?? statement;
      if (first !== statement)
        report(statement.name, "repeated", { name: statement.name.text, line: source.positionAt(first.start).line });
    }
  },
});

export const labelInExpression = defineRule({
  name: "label-in-expression",
  level: "error",
  vendor: true,
  summary: "A label is used as a value.",
  explanation: "A label marks a place, and only `goto` can name it.",
  messages: {
    label: ['"{{name}}" is a label, and has no value.', 'Use a variable, or write "goto {{name}};" to go there.'],
  },
  examples: { bad: main("if (Finished)", `    ${install}`, "endif;", "Finished:"), good: sound },
  check({ analysis, report }) {
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "label") report(name, "label", { name: name.text });
    }
  },
});

export const unreferencedLabel = defineRule({
  name: "unreferenced-label",
  level: "warning",
  vendor: true,
  summary: "No goto leads to a label.",
  explanation: "The label is left over, or the `goto` that should use it is missing.",
  messages: { unused: ['No "goto" leads to the label "{{name}}".', 'Remove the label, or add the "goto".'] },
  examples: { bad: main(install, "Finished:"), good: sound },
  check({ analysis, report }) {
    const { script, outline, labels, otherNames } = analysis;
    if (script.truncated || labels.size === 0) return;
    const reached = new Set<Label | undefined>();
    // A label that is named in some wrong way has its finding already.
    const misused = new Set([
      ...otherNames.map(({ key }) => key),
      ...Array.from(analysis.derive(labelsMeant).values(), (name) => name?.toLowerCase()),
    ]);
    for (const place of outline.statements.Goto) {
      const target = labelFor(labels, place);
      if (target) reached.add(target.statement);
      else misused.add(place.statement.label.key);
    }
    for (const { statement } of [...labels.values()].flat()) {
      const { key, text } = statement.name;
      if (!reached.has(statement) && !misused.has(key) && !RESERVED_WORDS.has(key) && !script.obscuredNames.has(key))
        report(statement.name, "unused", { name: text });
    }
  },
});
