import type { Analysis } from "../../analysis/analysis";
import { argumentsAs } from "../../analysis/arguments";
import { arrivingTexts, matchesIn, partAt, type ArrivingText, type Suspicion } from "../../analysis/arriving-texts";
import { programOf } from "../../analysis/command-lines";
import type { VariableSymbol } from "../../analysis/symbols";
import type { Role } from "../../language/functions";
import { PREDEFINED_VARIABLES } from "../../language/package-fields";
import type { Span } from "../../source/source-text";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

/** Not the name of a switch, a property or a folder, as in `/InstallPoint`, `SERIALNUMBER=1` or `reg add … /v JUser`. */
const WORD = /(?<=^|[ "=:%{}($])(?<!\/v "?)[A-Za-z]\w{1,63}(?=$|[ "\\%{})])(?! ?=)/g;
const ENVIRONMENT = /%([A-Za-z][\w()]{1,63})%/g;
/** "Product" and "Version" are common words, and count only as all that is typed or stored. */
const TELLING_NAME = /^(Install|Serial|[JE]|Icon)/;

/** Outside a path, a word such as "SerialNumber" may be a heading or an option. There it must stand where a value does. */
function meansPredefined({ text, role }: ArrivingText, { start, end }: Span, name: string): boolean {
  if (!TELLING_NAME.test(name)) return text === name && (role === "keys" || role === "storedText");
  if (role === "path" || role === "keys" || (role === "commandLine" && name.startsWith("Install"))) return true;
  return (
    end - start === text.length ||
    text[end] === "\\" ||
    /(=["']?|%|\$\{?)$/.test(text.slice(Math.max(0, start - 2), start))
  );
}

function startedVariables(analysis: Analysis): Set<VariableSymbol> {
  return new Set(analysis.variablesIn(argumentsAs(analysis, "commandLine").map(({ argument }) => argument)));
}

/** A plain word such as "admin" may be the very text that is meant, unless nothing reads the variable of that name. */
function meansDeclared(
  analysis: Analysis,
  { text, role }: Pick<ArrivingText, "text" | "role">,
  word: string,
  variable: VariableSymbol,
): boolean {
  const { name, type, uses, writes } = variable;
  if (type !== "string" || name !== word || text.includes(`{${word}}`)) return false;
  const isWhole = word === text;
  // `AIT_Exec("explorer", …)` may name a program, unless all that the variable holds is read from the PC.
  const isFetchedCommand =
    role === "commandLine" &&
    writes.length > 0 &&
    writes.every(({ value }) => !value) &&
    !analysis.derive(startedVariables).has(variable);
  const isTelling =
    /^[a-z]+[A-Z_]/.test(word) || (isWhole && (role === "path" || isFetchedCommand || /[a-z][A-Z]|_/.test(word)));
  const values = [analysis.initialValueOf(variable), ...writes.map(({ value }) => value && analysis.constantOf(value))];
  const isUnread = uses.length === writes.length && (writes.length > 0 || values[0] !== undefined);
  return (isTelling || isUnread) && !values.some((value) => String(value).includes(word));
}

/** As in `"JUser" + "{TAB}"`, but not in `"/" + "SerialNumber" + ":"`. */
function joinedNames(analysis: Analysis, { text, parts }: ArrivingText): Span[] {
  return (parts.length > 1 ? parts : []).filter(({ text: word, start, end }) => {
    const variable = analysis.variables.get(word.toLowerCase());
    if (!variable || /[/\\-]/.test(text.charAt(start - 1)) || /[=:]/.test(text.charAt(end))) return false;
    return variable.declaration
      ? meansDeclared(analysis, { text: word, role: "storedText" }, word, variable)
      : TELLING_NAME.test(word);
  });
}

function variableNames(analysis: Analysis, arriving: ArrivingText): Span[] {
  return matchesIn(arriving.text, WORD).filter((match) => {
    const [word] = match.groups;
    const variable = analysis.variables.get(word.toLowerCase());
    if (variable === undefined) return false;
    return variable.declaration
      ? meansDeclared(analysis, arriving, word, variable)
      : meansPredefined(arriving, match, variable.name);
  });
}

/** A program may expand its own arguments, so in a command line only the program's path counts. */
function environmentNames(arriving: ArrivingText): ReturnType<typeof matchesIn> {
  const { text, role } = arriving;
  if (role !== "path" && role !== "commandLine") return [];
  return matchesIn(text, ENVIRONMENT).filter(({ end }) => role === "path" || end <= programOf(arriving).end);
}

const ROLES: readonly Role[] = [
  "commandLine",
  "path",
  "keys",
  "storedText",
  "registryPath",
  "windowCaption",
  "windowClass",
];
/** An environment variable, or a predefined one, in a text in lower case. The flag `i` is slower to compile. */
const MENTION = new RegExp(`%[a-z][\\w()]+%|${PREDEFINED_VARIABLES.join("|").toLowerCase()}`);
/** With more string variables than this, it is quicker to look up each word of a text. */
const MOST_NAMES_SEARCHED = 30;

function mayNameVariable({ variables }: Analysis): Suspicion {
  const names: string[] = [];
  for (const { name, type, declaration } of variables.values()) if (declaration && type === "string") names.push(name);
  if (names.length > MOST_NAMES_SEARCHED) return () => true;
  return (text) => {
    for (const name of names) if (text.includes(name)) return true;
    return MENTION.test(text.toLowerCase());
  };
}

export const unexpandedVariable = defineRule({
  name: "unexpanded-variable",
  level: "warning",
  summary: () => ({
    en: "A variable's name stands inside quotes, where its value was meant.",
    ja: "変数の値を使う箇所で、変数名を引用符の中に書いています。",
  }),
  explanation: () => ({
    en: 'A string is taken as it is written, so `"InstallerName"` names a file of that name. Nothing in the manual says that `%TEMP%` in a path is expanded either, and `aitlint run` does not expand it. Text for the log and for message boxes is not checked.',
    ja: '文字列は書いたとおりに扱われるため、`"InstallerName"` はその名前のファイルを指します。パスの中の `%TEMP%` が展開されるという記載もマニュアルになく、`aitlint run` も展開しません。ログとメッセージボックスの文字列はチェックしません。',
  }),
  supersedes: ["text-played-as-keys"],
  messages: () => ({
    quoted: {
      en: [
        '{{function}} gets the word "{{name}}" here, and not the value of that variable.',
        'Write {{name}} outside the quotes, and join it to any text with "+".',
      ],
      ja: [
        "{{function}} に渡るのは変数の値ではなく、「{{name}}」という文字列です。",
        "{{name}} を引用符の外に書き、前後の文字列と「+」で連結してください。",
      ],
    },
    environment: {
      en: [
        "{{function}} is not known to expand %{{name}}%, so the path will not be found.",
        'Join AIT_GetEnv("{{name}}") to the rest of the path.',
      ],
      ja: [
        "{{function}} が %{{name}}% を展開するという記載はなく、パスを見つけられません。",
        'AIT_GetEnv("{{name}}") に残りのパスを連結してください。',
      ],
    },
    percent: {
      en: ['No environment variable has "%" in its name, so {{function}} finds nothing.', 'Write "{{name}}".'],
      ja: [
        "環境変数の名前は「%」を含まないため、{{function}} は値を取得できません。",
        "「{{name}}」と書いてください。",
      ],
    },
  }),
  examples: () => ({
    bad: main('AIT_Exec("InstallerName", SW_SHOWNORMAL);'),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
  }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["environmentName"], (text) => /^%[^%]+%$/.test(text))) {
      const name = arriving.text.slice(1, -1);
      const { at, details } = placeOf({ analysis, source }, arriving, {
        start: 0,
        end: arriving.text.length,
        replacement: name,
      });
      reportOnce(at, "percent", { name, function: arriving.api.name }, details);
    }
    for (const arriving of arrivingTexts(analysis, ROLES, mayNameVariable(analysis))) {
      const isWritten = ({ start }: Span): boolean => partAt(arriving, start)?.kind === "literal";
      const quoted =
        variableNames(analysis, arriving).find(isWritten) ?? joinedNames(analysis, arriving).find(isWritten);
      const environment = quoted ? undefined : environmentNames(arriving).find(isWritten);
      const slip = quoted ?? environment;
      if (slip === undefined) continue;
      const { at, details } = placeOf({ analysis, source }, arriving, slip);
      const name = environment?.groups[1] ?? arriving.text.slice(slip.start, slip.end);
      reportOnce(at, quoted ? "quoted" : "environment", { name, function: arriving.api.name }, details);
    }
  },
});
