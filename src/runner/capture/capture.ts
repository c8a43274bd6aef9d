// `aitlint run --capture`: runs a script, and writes what it met as a test for `aitlint test`.
import path from "node:path";
import { packageField } from "../../language/package-fields";
import { captureMessages as messages } from "../../messages/capture";
import { sentences, word, type Language, type Message } from "../../messages/message";
import { writeOutput } from "../../workspace/write-file";
import { execute, type Conditions } from "../execute";
import type { Host } from "../hosts/host";
import type { Contents, Scenario } from "../hosts/simulated/scenario";
import { createSimulatedHost } from "../hosts/simulated/simulated-host";
import type { RunnableScript } from "../load-script";
import { predefinedValues } from "../predefined-values";
import type { Run } from "../run";
import { buildScenario } from "./build-scenario";
import { compactJson } from "./compact-json";
import { Mentions } from "./mentions";
import { holdsSecret, MASK, Privacy } from "./privacy";
import { Recorder } from "./recorder";

export interface Captured {
  readonly run: Run;
  /** Where the scenario is, and anything that the user must do about it. */
  readonly summary: Message;
}

function enteredSecrets({ typedSecrets, pages }: Recorder): string[] {
  const shown = pages.histories.flatMap((history) =>
    history.pages.flatMap(({ controls = [], latest }) => [controls, latest]),
  );
  const inBoxes = shown.flatMap((controls) =>
    controls.filter((control) => holdsSecret(control, controls)).map(({ text }) => text),
  );
  return [...typedSecrets.values(), ...inBoxes];
}

/** What the installer made must be there, with the registry values that are no secret. */
function expectationsOf({ returnCode }: Run, { files, registry }: Contents): object {
  const isPublic = ([, value]: [string, string | number]): boolean => value !== 0 && !String(value).includes(MASK);
  const keys = Object.entries(registry ?? {}).map(
    ([key, values]) => [key, Object.fromEntries(Object.entries(values).filter(isPublic))] as const,
  );
  return {
    returnCode,
    files: files && Object.fromEntries(Object.keys(files).map((file) => [file, true])),
    registry: registry && Object.fromEntries(keys),
  };
}

/** Tries the scenario at once, while the user still has the installer at hand. */
async function replayFault(
  script: RunnableScript,
  scenario: Scenario,
  conditions: Conditions,
  run: Run,
): Promise<Message | undefined> {
  if (run.returnCode === undefined) return messages.noReturnCode();
  const host = createSimulatedHost(scenario, conditions.packageDirectory);
  const replay = await execute(script, host, { ...conditions, observer: undefined });
  if (replay.returnCode === run.returnCode) return undefined;
  return replay.failure ? messages.replayFails({ line: replay.failure.line }) : messages.replaySucceeds();
}

/** In place of `execute`. `language` is that of the note in the file. */
export async function executeAndCapture(
  script: RunnableScript,
  host: Host,
  conditions: Conditions,
  { file, language }: { readonly file: string; readonly language: Language },
): Promise<Captured> {
  const { packageDirectory, chosen = new Map<string, string>() } = conditions;
  const fields = predefinedValues(new Map([...script.fields, ...chosen]), packageDirectory, host.files);
  const recorder = new Recorder(host, fields.get("installpoint") ?? "");
  await recorder.lookAround();
  const run = await execute(script, recorder.host, conditions);
  // After a time-out the programs have been ended, which is none of their doing.
  const wasStopped = run.outcome === "timed-out" || run.failure?.reason === "interrupted";
  if (!wasStopped) await recorder.lookAround();

  const privacy = new Privacy(run.secrets, enteredSecrets(recorder));
  const started = host.programs
    .started()
    .map((program, index) => (run.programs[index]?.exit ? program : { ...program, exit: undefined }));
  const built = buildScenario(recorder, {
    mentions: new Mentions(script.source.text),
    privacy,
    packageDirectory,
    started,
  });
  const { width, height } = host.desktop.screenSize();
  const scenario: Scenario = {
    screen: /AIT_CheckResolution/i.test(script.source.text) ? [width, height] : undefined,
    ...built.scenario,
  };
  const set = [...chosen].filter(([, value]) => privacy.text(value) === value);
  const fault = await replayFault(script, scenario, conditions, run);
  const expectsNothing = run.returnCode === 0 && !built.installed.files && !built.installed.registry;
  const advice = [fault, expectsNothing ? messages.expectsNothing() : undefined];
  const assumed =
    run.assumptions.length > 0 ? messages.assumed({ names: run.assumptions.map(({ name }) => name) }) : undefined;

  const test = {
    description: word(
      sentences(
        messages.origin({ seconds: Math.round(run.duration / 1000) }),
        messages.notCaptured(),
        assumed,
        ...advice,
      ),
      language,
    ),
    script: path.relative(path.dirname(file), script.name).replaceAll(path.sep, "/"),
    set:
      set.length > 0
        ? Object.fromEntries(set.map(([key, value]) => [packageField(key)?.name ?? key, value]))
        : undefined,
    expect: expectationsOf(run, built.installed),
    ...scenario,
  };
  writeOutput(file, [`${compactJson(test)}\n`]);
  const naming = file.endsWith(".scenario.json") ? undefined : messages.naming();
  return {
    run,
    summary: sentences(messages.written({ file }), ...advice, naming),
  };
}
