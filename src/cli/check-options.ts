import path from "node:path";
import { parseChoice, parseEncoding, parseRuleLevel } from "../lint/choices";
import type { SettingsRequest } from "../workspace/settings";
import { isUsersFile } from "../workspace/user-files";
import { isUserError, UserError } from "../source/user-error";
import type { Flags } from "./flags";

export const CHECK_FLAGS = {
  format: { type: "string" },
  output: { type: "string" },
  "sarif-file": { type: "string" },
  rule: { type: "string" },
  config: { type: "string" },
  encoding: { type: "string" },
  "max-warnings": { type: "string" },
  quiet: { type: "boolean" },
  fix: { type: "boolean" },
  diff: { type: "boolean" },
  "stdin-filename": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

type FlagName = keyof typeof CHECK_FLAGS;

const FORMATS = ["text", "json", "sarif", "github"] as const;
export type Format = (typeof FORMATS)[number];

export interface CheckOptions {
  readonly settings: SettingsRequest;
  readonly paths: readonly string[];
  /** Present if a script comes on stdin. */
  readonly stdinName: string | undefined;
  readonly format: Format;
  readonly output: string | undefined;
  readonly sarifFile: string | undefined;
  readonly maxWarnings: number;
  readonly quiet: boolean;
  readonly fix: "write" | "preview" | undefined;
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new UserError(`${JSON.stringify(text)} is not a whole number of 0 or more.`);
  return Number(text);
}

/** With the report's name forgotten, `--output *.ais` would destroy the first script. */
function parseReportFile(file: string): string {
  if (isUsersFile(file)) {
    throw new UserError(`The report would overwrite ${file}. Give it a name of its own.`);
  }
  return file;
}

export function checkOptions({ values, positionals }: Flags<FlagName>, cwd: string): CheckOptions {
  function all<T>(name: FlagName, parse: (text: string) => T): T[] {
    try {
      return (values[name] ?? []).map(parse);
    } catch (error) {
      throw isUserError(error) ? new UserError(`--${name}: ${error.message}`) : error;
    }
  }
  const last = <T>(name: FlagName, parse: (text: string) => T): T | undefined => all(name, parse).at(-1);

  const paths = positionals.filter((given) => given !== "-");
  if (paths.includes("")) throw new UserError('A path is empty. Write "." for the current folder.');
  const stdinName = values["stdin-filename"]?.at(-1);
  const readsStdin = positionals.includes("-") || (stdinName !== undefined && paths.length === 0);
  if (stdinName !== undefined && !readsStdin) throw new UserError('--stdin-filename needs "-" among the paths.');
  const fix = values.diff ? "preview" : values.fix && "write";
  if (fix === "write" && readsStdin && paths.length > 0) {
    throw new UserError('--fix prints the script that it reads from "-", so it takes no other path with it.');
  }

  const [output, sarifFile] = [last("output", parseReportFile), last("sarif-file", parseReportFile)];
  if (sarifFile === "-") throw new UserError("--sarif-file needs a file. For stdout, use --format sarif.");
  if (output !== undefined && sarifFile !== undefined && path.relative(output, sarifFile) === "") {
    throw new UserError("--output and --sarif-file name the same file.");
  }
  return {
    settings: {
      cwd,
      config: values.config?.at(-1),
      levels: Object.fromEntries(all("rule", parseRuleLevel)),
      encoding: last("encoding", parseEncoding),
    },
    paths,
    stdinName: readsStdin ? (stdinName ?? "<stdin>") : undefined,
    format: last("format", (text) => parseChoice("format", text, FORMATS)) ?? "text",
    output: output === "-" ? undefined : output,
    sarifFile,
    maxWarnings: last("max-warnings", parseCount) ?? Infinity,
    quiet: values.quiet !== undefined,
    fix,
  };
}
