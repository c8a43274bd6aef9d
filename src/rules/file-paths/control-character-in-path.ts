import { unescapedPath } from "../../analysis/path-literals";
import { unusualStrings } from "../../analysis/unusual-strings";
import { main } from "../examples";
import { pathRemedies } from "../path-remedies";
import { defineRule } from "../rule";

export const controlCharacterInPath = defineRule({
  name: "control-character-in-path",
  level: "warning",
  summary: () => ({
    en: "A \\t, \\n or \\r in a path turns into a control character.",
    ja: "パスの中の \\t、\\n、\\r が制御文字になります。",
  }),
  explanation: () => ({
    en: '`"C:\\temp\\new"` holds a tab and a line feed, and no backslash at all. That is a valid string, and the file is never found. A string counts as a path if it looks like one, is joined to `InstallPoint`, or is given to a function as a path. A tab or line break is taken to be meant after a sentence, and in a message with spaces.',
    ja: '`"C:\\temp\\new"` に含まれるのはタブと改行で、バックスラッシュは残りません。文字列としては正しいため、ファイルが見つからないまま実行されます。パスとみなすのは、パスの形をした文字列、`InstallPoint` に連結する文字列、関数にパスとして渡す文字列です。文の直後や、空白を含むメッセージの中にあるタブと改行は、意図したものとみなします。',
  }),
  fixable: true,
  supersedes: ["stray-escape"],
  messages: () => ({
    tab: {
      en: ['In this path "{{escape}}" is a tab, not a backslash and a letter.', "Write '\\ for each backslash."],
      ja: [
        "このパスの「{{escape}}」は、区切り文字と英字ではなくタブになります。",
        "バックスラッシュはすべて「'\\」と書いてください。",
      ],
    },
    "line-break": {
      en: ['In this path "{{escape}}" is a line break, not a backslash and a letter.', "Write '\\ for each backslash."],
      ja: [
        "このパスの「{{escape}}」は、区切り文字と英字ではなく改行になります。",
        "バックスラッシュはすべて「'\\」と書いてください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_FileExists("C:\\temp\\new.ini");'),
    good: main(`AIT_FileExists("C:'\\temp'\\new.ini");`),
  }),
  check({ analysis, source, report }) {
    for (const literal of analysis.derive(unusualStrings).escaped) {
      if (!/[\t\r\n]/.test(literal.value)) continue;
      const path = unescapedPath(analysis, source, literal);
      if (path?.control === undefined) continue;
      report(literal, path.control === "\\t" ? "tab" : "line-break", { escape: path.control }, pathRemedies(path));
    }
  },
});
