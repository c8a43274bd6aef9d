import { inexactAssignments } from "../../analysis/conversions";
import { withArticle } from "../../language/types";
import { define } from "../examples";
import { defineRule } from "../rule";

export const assignmentType = defineRule({
  name: "assignment-type",
  level: "error",
  vendor: true,
  summary: "A string is assigned to a number or a bool.",
  explanation: "AIT never turns a string into another type, even one that holds only digits.",
  messages: {
    string: [
      '"{{name}}" is {{to}}, and cannot take a string.',
      'Assign {{to}}, without quotes, or declare "{{name}}" as a string.',
    ],
  },
  examples: { bad: define('integer limit = "60";'), good: define("integer limit = 60;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion } of analysis.derive(inexactAssignments)) {
      if (conversion === "invalid") report(at, "string", { name, to: withArticle(to) });
    }
  },
});

export const lossyConversion = defineRule({
  name: "lossy-conversion",
  level: "warning",
  vendor: true,
  summary: "An assignment loses part of its value.",
  explanation: "A float loses its fraction in an integer, and a bool keeps only whether a number is zero.",
  messages: {
    integer: [
      '"{{name}}" is an integer, so the fraction of this float is lost.',
      'Declare "{{name}}" as a float, or assign an integer.',
    ],
    bool: [
      '"{{name}}" is a bool, so every number but 0 becomes true.',
      'Assign true, false or a comparison such as "… > 0".',
    ],
  },
  examples: { bad: define("integer pause = 0.5;"), good: define("float pause = 0.5;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion } of analysis.derive(inexactAssignments)) {
      if (conversion === "lossy") report(at, to === "bool" ? "bool" : "integer", { name });
    }
  },
});
