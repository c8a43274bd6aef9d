import { SECTION_NAMES, type Section, type SectionName } from "../../syntax/tree";
import { define, main, onError, packageInfo, postResult } from "../examples";
import { defineRule } from "../rule";

const rank = ({ name }: Section): number => SECTION_NAMES.indexOf(name);

const [info, variables, body, handler] = [packageInfo(), define(), main(postResult(0)), onError(postResult(-1))];

export const missingSection = defineRule({
  name: "missing-section",
  level: "error",
  summary: "One of the four sections is missing.",
  explanation:
    "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, even where one is empty. The rest of the file is still checked.",
  messages: {
    missing: ["The script has no {{name}} section.", 'Add "{{name}} { }" {{where}}.'],
    none: [
      "The file holds no script: it has no sections.",
      "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, each with a body in braces.",
    ],
  },
  examples: { bad: info + body + handler, good: info + variables + body + handler },
  check({ analysis: { script }, report }) {
    const last = script.sections.at(-1);
    if (last === undefined) {
      if (!script.truncated) report({ start: 0, end: 0 }, "none");
      return;
    }
    SECTION_NAMES.forEach((name, due) => {
      if (
        script.sections.some((section) => section.name === name) ||
        script.obscuredDeclarations.has(name.toLowerCase())
      )
        return;
      const following = script.sections.find((section) => rank(section) > due);
      if (following) report(following, "missing", { name, where: `before ${following.name}` });
      else if (!script.truncated)
        report(last.close, "missing", { name, where: `after ${SECTION_NAMES[due - 1] ?? ""}` });
    });
  },
});

export const sectionOrder = defineRule({
  name: "section-order",
  level: "error",
  summary: "The sections are out of order.",
  explanation: "The manual fixes the order: PACKAGE_INFO, DEFINE, MAIN, ERROR.",
  messages: {
    order: ["{{name}} must come before {{other}}.", "Put the sections in the order PACKAGE_INFO, DEFINE, MAIN, ERROR."],
  },
  examples: { bad: body + variables, good: variables + body },
  check({ analysis, report }) {
    const firsts = SECTION_NAMES.map((name) => analysis.section(name)).filter((section) => section !== undefined);
    for (const section of firsts) {
      const other = firsts.find((candidate) => rank(candidate) > rank(section) && candidate.start < section.start);
      if (other === undefined) continue;
      report(section, "order", { name: section.name, other: other.name });
      return;
    }
  },
});

export const duplicateSection = defineRule({
  name: "duplicate-section",
  level: "error",
  summary: "A section appears twice.",
  explanation: "A script has exactly one of each section.",
  messages: { repeated: ["This is a second {{name}} section.", "Merge the two into one."] },
  examples: {
    bad: define("integer tries;") + define("integer limit;"),
    good: define("integer tries;", "integer limit;"),
  },
  check({ analysis, report }) {
    const seen = new Set<SectionName>();
    for (const section of analysis.script.sections) {
      if (seen.has(section.name)) report(section, "repeated", { name: section.name });
      seen.add(section.name);
    }
  },
});
