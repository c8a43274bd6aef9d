import path from "node:path";
import { PRODUCTS } from "../language/products";
import { chooseInAnyCase, inValueOf, parseEncoding, parseProduct, parseRuleLevel } from "../lint/choices";
import { cliMessages as messages } from "../messages/cli";
import { helpMessages as help } from "../messages/help";
import { ENCODINGS } from "../source/encoding";
import { UserError } from "../source/user-error";
import { realPath } from "../workspace/file-system";
import type { SettingsRequest } from "../workspace/settings";
import { isUsersFile } from "../workspace/user-files";
import { isDiscarded } from "../workspace/write-file";
import type { Flag, Flags } from "./command";

const FORMATS = ["text", "concise", "json", "sarif", "github", "gitlab", "junit"] as const;
export type Format = (typeof FORMATS)[number];

export const CHECK_FLAGS = {
  format: { value: "FORMAT", help: help.format({ formats: FORMATS.join(", ") }) },
  output: { value: "FILE", help: help.output(), report: true },
  "sarif-file": { value: "FILE", help: help.sarifFile(), report: true },
  statistics: { help: help.statistics() },
  quiet: { help: help.quiet() },
  "max-warnings": { value: "N", help: help.maxWarnings() },
  fix: { help: help.fix() },
  diff: { help: help.diff() },
  baseline: { value: "FILE", help: help.baseline() },
  "update-baseline": { help: help.updateBaseline() },
  cache: { help: help.cache() },
  config: { value: "FILE", help: help.config() },
  rule: { value: "NAME=LEVEL", help: help.rule() },
  product: { value: "NAME", help: help.product({ products: PRODUCTS }) },
  encoding: { value: "NAME", help: help.encoding({ encodings: ENCODINGS.join(", ") }) },
  "stdin-filename": { value: "NAME", help: help.stdinFilename() },
  version: { help: help.version() },
} satisfies Record<string, Flag>;

type FlagName = keyof typeof CHECK_FLAGS;

export interface CheckOptions {
  readonly settings: SettingsRequest;
  readonly paths: readonly string[];
  /** Present if a script comes on stdin. */
  readonly stdinName: string | undefined;
  readonly format: Format;
  readonly output: string | undefined;
  readonly sarifFile: string | undefined;
  readonly maxWarnings: number;
  readonly statistics: boolean;
  readonly updateBaseline: boolean;
  readonly cache: boolean;
  readonly quiet: boolean;
  readonly fix: "write" | "preview" | undefined;
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new UserError(messages.notCount({ text }));
  return Number(text);
}

/** With the report's name forgotten, `--output *.ais` would destroy the first script. */
function parseOutputFile(file: string): string {
  if (isUsersFile(file) || isUsersFile(realPath(file))) throw new UserError(messages.wouldOverwrite({ path: file }));
  return file;
}

function refuseSharedFiles(files: Partial<Record<FlagName, string>>): void {
  const named = Object.entries<string | undefined>(files).flatMap(([flag, file]) =>
    file === undefined || isDiscarded(file) ? [] : { flag: `--${flag}`, file: realPath(file) },
  );
  for (const second of named) {
    const first = named.find(({ file }) => path.relative(file, second.file) === "") ?? second;
    if (first !== second) throw new UserError(messages.sameFile({ first: first.flag, second: second.flag }));
  }
}

export function checkOptions({ values, positionals }: Flags<FlagName>, cwd: string): CheckOptions {
  const all = <T>(name: FlagName, parse: (text: string) => T): T[] =>
    inValueOf(`--${name}`, () => (values[name] ?? []).map(parse));
  const last = <T>(name: FlagName, parse: (text: string) => T): T | undefined => all(name, parse).at(-1);

  const paths = positionals.filter((given) => given !== "-");
  if (paths.includes("")) throw new UserError(messages.emptyPath());
  const stdinName = values["stdin-filename"]?.at(-1);
  const readsStdin = positionals.includes("-") || (stdinName !== undefined && paths.length === 0);
  if (stdinName !== undefined && !readsStdin) throw new UserError(messages.stdinNameWithoutStdin());
  const fix = values.diff ? "preview" : values.fix && "write";
  if (fix === "write" && readsStdin && paths.length > 0) throw new UserError(messages.filterWithPaths());

  const updateBaseline = values["update-baseline"] !== undefined;
  if (updateBaseline && (readsStdin || fix === "preview")) {
    throw new UserError(messages.conflict({ first: "--update-baseline", second: readsStdin ? '"-"' : "--diff" }));
  }

  const [config, baseline] = [values.config?.at(-1), values.baseline?.at(-1)];
  const [output, sarifFile] = [last("output", parseOutputFile), last("sarif-file", parseOutputFile)];
  if (sarifFile === "-") throw new UserError(messages.sarifToStdout());
  refuseSharedFiles({ output, "sarif-file": sarifFile, config, baseline });
  return {
    settings: {
      cwd,
      config,
      baseline,
      levels: Object.fromEntries(all("rule", parseRuleLevel)),
      encoding: last("encoding", parseEncoding),
      product: last("product", parseProduct),
    },
    paths,
    stdinName: readsStdin ? (stdinName ?? "<stdin>") : undefined,
    format: last("format", (text) => chooseInAnyCase(text, FORMATS, messages.noFormat)) ?? "text",
    output: output === "-" ? undefined : output,
    sarifFile,
    maxWarnings: last("max-warnings", parseCount) ?? Infinity,
    statistics: values.statistics !== undefined,
    updateBaseline,
    cache: values.cache !== undefined,
    quiet: values.quiet !== undefined,
    fix,
  };
}
