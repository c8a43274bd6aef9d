// From the bytes of a script to what `execute` runs. This is the costly part, and is done once for any number of runs.
import { BUILT_IN_CATALOGUE } from "../language/catalogue";
import type { Finding } from "../lint/finding";
import type { LintOptions } from "../lint/options";
import { refusals as say, verdicts } from "../messages/run";
import type { Encoding } from "../source/encoding";
import type { SourceText } from "../source/source-text";
import { UserError } from "../source/user-error";
import type { Host } from "./hosts/host";
import { parseAssumptions, type Assumption } from "./interpreter/assumptions";
import { compile } from "./interpreter/compile";
import type { Program, Refusal } from "./interpreter/program";
import { checkBeforeRun } from "./lint-gate";
import type { PredefinedValues } from "./predefined-values";
import { Secrets } from "./report/secrets";
import type { Run } from "./run";

const MOST_REFUSALS_SHOWN = 100;

interface CheckedScript {
  /** As the user gave it. */
  readonly name: string;
  readonly source: SourceText;
  /** The lint errors that keep it from starting. They are not masked. */
  readonly errors: readonly Finding[];
  /** Of PACKAGE_INFO, as written. */
  readonly fields: PredefinedValues;
  readonly serialNumbers: readonly string[];
}

export interface RunnableScript extends CheckedScript {
  readonly program: Program;
  readonly codePage: Encoding | undefined;
  readonly assumptions: readonly Assumption[];
}

/** It has no program if it has errors. */
export type LoadedScript = RunnableScript | (CheckedScript & { readonly program?: undefined });

function refusalOf(script: string, refusals: readonly Refusal[]): UserError {
  const distinct = new Map(
    refusals.map(({ line, reason }) => [JSON.stringify([line, reason.id, reason.data]), say.atLine({ line, reason })]),
  );
  const lines = [...distinct.values()].slice(0, MOST_REFUSALS_SHOWN);
  if (distinct.size > lines.length) lines.push(say.more({ count: distinct.size - lines.length }));
  const name = refusals.find(({ assumable }) => assumable)?.assumable;
  const list = lines.reduce((before, line) => say.thenIndented({ before, line }), say.heading({ script }));
  return new UserError(name === undefined ? list : say.thenAssume({ before: list, name }));
}

/** Each of `assume` is `FUNCTION=VALUE`. Throws `UserError` for a script that asks what the runner cannot do. */
export function loadScript(
  name: string,
  bytes: Uint8Array,
  options: LintOptions = {},
  assume: readonly string[] = [],
): LoadedScript {
  const assumptions = parseAssumptions(assume, options.catalogue ?? BUILT_IN_CATALOGUE);
  const { source, analysis, errors, codePage } = checkBeforeRun(bytes, options);
  const fields = new Map(analysis?.script.fields.map((field) => [field.name.key, String(field.value.value)]));
  // The text is searched too, since a field with a syntax error is not in the tree.
  const written = Array.from(source.text.matchAll(/\bSerialNumber[ \t=]+"([^"\r\n]*)/gi), ([, value = ""]) => value);
  const checked = { name, source, errors, fields, serialNumbers: [fields.get("serialnumber") ?? "", ...written] };
  if (analysis === undefined || errors.length > 0) return checked;

  const { program, refusals } = compile(analysis, source, assumptions);
  if (refusals.length > 0) throw refusalOf(name, refusals);
  return { ...checked, program, codePage, assumptions: [...assumptions.values()] };
}

export function secretsOf({ serialNumbers }: LoadedScript, chosen: PredefinedValues): Secrets {
  const secrets = new Secrets();
  for (const serialNumber of [chosen.get("serialnumber") ?? "", ...serialNumbers]) secrets.add(serialNumber);
  return secrets;
}

/** What stands for the run of a script that has lint errors. */
export function notStarted(script: LoadedScript, host: Host["name"], chosen: PredefinedValues): Run {
  const line = script.errors[0]?.line ?? 1;
  return {
    outcome: "failed",
    returnCode: undefined,
    failure: {
      reason: "lint-errors",
      message: verdicts.lintErrors({ count: script.errors.length }),
      line,
      lastLine: line,
    },
    host,
    duration: 0,
    log: [],
    trace: [],
    omitted: { log: 0, trace: 0 },
    programs: [],
    unconfirmedFunctions: [],
    assumptions: [],
    visits: new Uint32Array(),
    secrets: secretsOf(script, chosen),
    scene: undefined,
  };
}
