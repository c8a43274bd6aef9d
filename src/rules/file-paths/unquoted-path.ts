import { arrivingTexts, matchesIn, partAt, UNKNOWN_PART, type ArrivingText } from "../../analysis/arriving-texts";
import { programOf } from "../../analysis/command-lines";
import { looksFor } from "../../analysis/sought-texts";
import type { Span } from "../../source/source-text";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

/** From the root of a path to a backslash after a space. After a file's extension, a space starts the next argument. */
const PATH_WITH_SPACE =
  /(?:(?<!\w)[A-Za-z]:|\\\\[\w.-]+|\ufffc)\\[^\s"]{0,260}(?<!\.\w{3}|\\)(?: +[^\s"\\/:=%.\ufffc-][^\s"\\:=]{0,60}){1,6}\\/g;
/** NSIS takes the rest of the line after /D= and _?=, and refuses quotes there. `echo`, `cd` and `set` take the rest too. */
const TAKES_THE_REST = /\s(\/D|_\?)=$|\becho\s|[\s"&]((cd|chdir|pushd) +(\/d +)?|set +\w+=)$/i;

function countQuotes(text: string): number {
  return text.split('"').length - 1;
}

/** Quotes may nest, as in `cmd /c ""C:\My App\a.exe" /s"`, so one directly before the path counts too. */
function isQuoted(text: string, offset: number): boolean {
  const before = text.slice(0, offset);
  return countQuotes(before) % 2 === 1 || /["']$/.test(before) || TAKES_THE_REST.test(before);
}

/** The first path or package value that a space splits in two. */
function splitValue(arriving: ArrivingText): Span | undefined {
  const { text, parts } = arriving;
  // With no arguments, all of the text is the name of the file.
  if (programOf(arriving).end === text.length) return undefined;
  const values = parts.filter(
    ({ kind, text: value, start }) =>
      kind !== "literal" &&
      value.includes(" ") &&
      (value.includes("\\") || value.includes(".") || text[start - 1] === "="),
  );
  const written = values.map((part) =>
    part.name === "InstallDirectory" ? { ...part, start: Math.max(0, part.start - "C:".length) } : part,
  );
  return [...written, ...matchesIn(text, PATH_WITH_SPACE)].find(({ start }) => !isQuoted(text, start));
}

/** An opening quote that takes the following switches into its argument. */
function unclosedQuote({ text }: ArrivingText): Span | undefined {
  const start = text.lastIndexOf('"');
  const swallows =
    countQuotes(text) % 2 === 1 && !text.includes(UNKNOWN_PART) && / ([/-]\w|\w+=)/.test(text.slice(start));
  return swallows ? { start, end: start + 1 } : undefined;
}

const example = (argument: string): string =>
  packageInfo({ InstallDirectory: "'\\Program Files'\\Ledger" }) +
  main(`AIT_Exec(InstallerName + ${argument}, SW_HIDE);`);

export const unquotedPath = defineRule({
  name: "unquoted-path",
  level: "warning",
  summary: () => ({
    en: "A path with spaces stands in a command line without quotes.",
    ja: "空白を含むパスを、引用符なしでコマンドラインに書いています。",
  }),
  explanation: () => ({
    en: "A space ends an argument, so the program gets `C:\\Program` and a stray `Files\\Ledger`. For the program's own path, Windows first tries `C:\\Program.exe`. Package values count as PACKAGE_INFO has them. A path with no arguments is not reported, nor one after `/D=`, which NSIS wants without quotes. A script that looks for a space in the path is taken to add the quotes itself.",
    ja: "引数は空白で区切られるため、プログラムには `C:\\Program` と `Files\\Ledger` が別々に渡ります。プログラム自体のパスの場合、Windows はまず `C:\\Program.exe` を探します。パッケージの値は、PACKAGE_INFO の内容で判定します。引数のないパスは指摘しません。NSIS の `/D=` に続くパスも、引用符を付けない決まりのため対象外です。パスの空白の有無を調べるスクリプトは、自分で引用符を付けるものとみなします。",
  }),
  messages: () => ({
    unquoted: {
      en: ["This path has a space, so the command line splits it in two.", "Put '\" before and after it."],
      ja: ["このパスは空白を含むため、コマンドラインの中で分割されます。", "パスの前後に「'\"」を付けてください。"],
    },
    value: {
      en: [
        "The value of {{name}} has a space, so the command line splits it in two.",
        "Put '\" before and after the path or value.",
      ],
      ja: [
        "{{name}} の値は空白を含むため、コマンドラインの中で分割されます。",
        "パスや値の前後に「'\"」を付けてください。",
      ],
    },
    unclosed: {
      en: [
        "This quote is never closed, so the rest of the command line becomes one argument.",
        "Put '\" at both ends of the path.",
      ],
      ja: [
        "この引用符が閉じていないため、コマンドラインの残りが 1 つの引数になります。",
        "パスの両端に「'\"」を付けてください。",
      ],
    },
  }),
  examples: () => ({ bad: example('" /DIR=" + InstallPoint'), good: example(`" /DIR='"" + InstallPoint + "'""`) }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["commandLine"], (text) => text.includes(" "))) {
      const split = splitValue(arriving);
      const slip = split ?? unclosedQuote(arriving);
      if (slip === undefined) continue;
      const { at, details } = placeOf({ analysis, source }, arriving, slip);
      const part = partAt(arriving, arriving.text.indexOf(" ", slip.start));
      if (split && part && looksFor(analysis, " ", part)) continue;
      if (split === undefined) reportOnce(at, "unclosed", {}, details);
      else if (part?.name === undefined) reportOnce(at, "unquoted", {}, details);
      else reportOnce(at, "value", { name: part.name }, details);
    }
  },
});
