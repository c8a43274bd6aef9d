import { unescapedPath } from "../../analysis/path-literals";
import { main } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule } from "../rule";

export const controlCharacterInPath = defineRule({
  name: "control-character-in-path",
  level: "warning",
  summary: "A \\t, \\n or \\r in a path turns into a control character.",
  explanation:
    '`"C:\\temp\\new"` holds a tab and a line feed, and no backslash at all. That is a valid string, and the ' +
    "file is never found. A string counts as a path if it looks like one, is joined to `InstallPoint`, or is given " +
    "to a file function. A tab or line break is taken to be meant after a sentence, and in a message with spaces.",
  fixable: true,
  supersedes: ["stray-escape"],
  messages: {
    control: [
      'In this path "{{escape}}" is {{meaning}}, not a backslash and a letter.',
      "Write '\\ for each backslash.",
    ],
  },
  examples: { bad: main('AIT_FileExists("C:\\temp\\new.ini");'), good: main(`AIT_FileExists("C:'\\temp'\\new.ini");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      const path = unescapedPath(analysis, source, literal);
      if (path?.control === undefined) continue;
      report(
        literal,
        "control",
        { escape: path.control, meaning: path.control === "\\t" ? "a tab" : "a line break" },
        pathRemedies(path),
      );
    }
  },
});
