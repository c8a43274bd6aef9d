import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { isCheckable } from "../lint/file-names";
import { cliMessages as messages } from "../messages/cli";
import { didYouMean } from "../messages/common";
import { sentences, type Message } from "../messages/message";
import { nearestChoice } from "../source/choose";
import type { Flag, Flags } from "./command";

export interface Parsed extends Flags<string> {
  /** The first. The rest is still read, since --lang may follow it. */
  readonly mistake: Message | undefined;
}

/** pre-commit passes a staged "-old.ais" with no "--" before it. */
function isDashedFile(argument: string, names: readonly string[]): boolean {
  if (!argument.startsWith("-") || names.some((name) => argument.startsWith(`--${name}=`))) return false;
  return isCheckable(argument) && existsSync(argument);
}

/** Windows reads `"my folder\"` as `my folder"`, and takes any later arguments for a part of it. */
function withoutSwallowedQuote(argument: string): string {
  return /^[^"]+"$/.test(argument) && !existsSync(argument) ? argument.slice(0, -1) : argument;
}

function quoteMistake(positionals: readonly string[]): Message | undefined {
  const swallowed = positionals.find((given) => /^[^"]+" /.test(given) && !existsSync(given));
  if (swallowed !== undefined) return messages.swallowedQuote({ argument: swallowed });
  const opened = positionals.find((given) => given.startsWith("'") && !existsSync(given));
  const closed = positionals.some((given) => given.endsWith("'"));
  return opened !== undefined && closed ? messages.singleQuotes({ argument: opened }) : undefined;
}

function withPositionals(values: Parsed["values"], positionals: readonly string[], mistake?: Message): Parsed {
  return { values, positionals: positionals.map(withoutSwallowedQuote), mistake: mistake ?? quoteMistake(positionals) };
}

/** Node's parser, with messages of our own. `command` is such as "aitlint run". */
export function readFlags(given: readonly string[], flags: Readonly<Record<string, Flag>>, command: string): Parsed {
  const names = Object.keys(flags);
  const args = given.map((argument) => (isDashedFile(argument, names) ? `./${argument}` : argument));
  // Loading Node's parser takes a millisecond, and most runs have no flag.
  if (!args.some((argument) => argument.startsWith("-"))) return withPositionals({}, args);
  const types = Object.entries(flags).map(([name, { value, short }]) => {
    return [name, { type: value === undefined ? "boolean" : "string", ...(short && { short }) }] as const;
  });
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  const values: Record<string, string[]> = {};
  let mistake: Message | undefined;
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName: option, value, inlineValue } = token;
    const flag = names.includes(name) ? flags[name] : undefined;
    if (flag === undefined) {
      const typed = args[token.index]?.replace(/=.*/s, "") ?? option;
      const meant = nearestChoice(typed.replace(/^-+/, ""), names);
      const hint = didYouMean(meant && `--${meant}`);
      mistake ??= sentences(messages.noOption({ option: typed }), hint, messages.seeHelp({ command }));
    } else if (flag.value === undefined) {
      if (value === undefined) (values[name] ??= []).push("");
      else mistake ??= messages.takesNoValue({ option });
    } else if (!value || (!inlineValue && /^-\D/.test(value))) {
      // In "--output --lang ja", what was taken for the value is an option.
      const rest = readFlags(args.slice(token.index + 1), flags, command);
      return { ...rest, values: { ...values, ...rest.values }, mistake: mistake ?? messages.needsValue({ option }) };
    } else (values[name] ??= []).push(/^(FILE|DIR)$/.test(flag.value) ? withoutSwallowedQuote(value) : value);
  }
  return withPositionals(values, positionals, mistake);
}
