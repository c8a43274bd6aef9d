import path from "node:path";
import { BUILT_IN_CATALOGUE, type Catalogue } from "../language/catalogue";
import { parseRule } from "../lint/choices";
import { cliMessages } from "../messages/cli";
import { didYouMean } from "../messages/common";
import { helpMessages as help } from "../messages/help";
import { sentences, type Language } from "../messages/message";
import { functionPageMessages } from "../messages/reference";
import { functionPage } from "../report/function-page";
import { keysPage } from "../report/keys-page";
import { rulePage } from "../report/rule-page";
import { findRule, nearestRuleName } from "../rules";
import { nearest } from "../source/nearest";
import { UserError } from "../source/user-error";
import { SettingsResolver } from "../workspace/settings";
import { defineCommand } from "./command";
import { hanging } from "./layout";
import { print, STDOUT } from "./output";

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", "#8288": "" };

function unescaped(markdown: string): string {
  return markdown.replace(
    /`[^`]*`|\\([!-/:-@[-`{-~])|&(amp|lt|gt|#8288);/g,
    (code, escaped?: string, entity?: string) => escaped ?? ENTITIES[entity ?? ""] ?? code,
  );
}

/** Enough of Markdown for our own pages. */
function forTerminal(markdown: string): string {
  let inCode = false;
  const lines = markdown.split("\n").flatMap((line) => {
    if (line.startsWith("```")) {
      inCode = !inCode;
      return [];
    }
    if (inCode) return `    ${line}`.trimEnd();
    const text = unescaped(line.replace(/^#+ /, ""));
    return text.startsWith("- ") ? hanging("- ", text.slice(2)) : hanging("", text);
  });
  return lines.join("\n");
}

/** With the declarations that a script in the working folder would have. */
function catalogueHere(config: string | undefined): Catalogue {
  const options = new SettingsResolver({ cwd: process.cwd(), config }).optionsFor(path.resolve("script.ais"));
  return options.catalogue ?? BUILT_IN_CATALOGUE;
}

function pageOf(name: string, config: string | undefined, language: Language): string {
  if (name.toLowerCase() === "keys") return keysPage(language);
  const rule = findRule(name);
  if (rule) return rulePage(rule, language);

  const catalogue = catalogueHere(config);
  const prefixed = name.replace(/^(AIT_)?/i, "AIT_");
  const api = catalogue.functions.get(name.toLowerCase()) ?? catalogue.functions.get(prefixed.toLowerCase());
  if (api) return `# ${api.name}\n\n${functionPage(api, catalogue, language)}`;

  const names = Array.from(catalogue.functions.values(), (known) => known.name);
  const meant = nearest(prefixed, names, Math.min(3, Math.floor((prefixed.length - "AIT_".length) / 3)));
  const isFunction = /^AIT_/i.test(name) || (meant !== undefined && nearestRuleName(name) === undefined);
  if (!isFunction) return rulePage(parseRule(name), language);
  throw new UserError(sentences(functionPageMessages.noFunction({ value: name }), didYouMean(meant)));
}

export const explainCommand = defineCommand({
  usage: [
    ["aitlint explain RULE", help.explainRule()],
    ["aitlint explain FUNCTION", help.explainFunction()],
    ["aitlint explain keys", help.explainKeys()],
  ],
  flags: { config: { value: "FILE", help: help.config() } },
  async run({ values, positionals: [name, ...others] }, { people }) {
    if (name === undefined || others.length > 0) throw new UserError(cliMessages.explainNeedsOne());
    await print(STDOUT, [forTerminal(pageOf(name, values.config?.at(-1), people))]);
    return 0;
  },
});
