// Compares a PC after a run with what a scenario expects. It uses only `Host`, so it works on Windows too.
import type { Message } from "../../messages/message";
import { expectationMessages as say } from "../../messages/testing";
import type { Encoding } from "../../source/encoding";
import { decodeFile } from "../functions/text-file";
import { FILE_ATTRIBUTE_DIRECTORY, type Awaitable, type Host, type RegistryValue } from "../hosts/host";
import { registryKeyNamed } from "../hosts/simulated/registry";
import type { Expectations } from "../hosts/simulated/scenario";
import { Win32Error } from "../hosts/win32-error";
import { resolveFrom } from "../hosts/windows-path";
import { withDriveLetter } from "../predefined-values";
import type { UnmetReport, Worder } from "../report/report";
import type { Run } from "../run";

/** Nothing in it is masked yet. */
export interface Unmet {
  readonly kind: keyof Expectations;
  readonly subject: Message;
  readonly expected: Message;
  readonly actual: Message;
}

export interface FinishedRun {
  readonly run: Run;
  readonly host: Host;
  readonly packageDirectory: string;
  readonly codePage: Encoding | undefined;
}

/** Says what is there, or gives nothing if that is what was expected. */
type Difference = Message | undefined;

interface Check extends Omit<Unmet, "actual"> {
  look(): Awaitable<Difference>;
}

export function endedByItself({ failure }: Run): boolean {
  return failure?.reason !== "timed-out" && failure?.reason !== "interrupted";
}

function codeDifference(expected: number | "failure", run: Run): Difference {
  const { returnCode: code } = run;
  if (!endedByItself(run)) return say.noEnd();
  if (code === undefined) return say.noCode();
  if (expected === "failure" ? code === 0 : code !== (expected | 0)) return say.number({ number: code });
  return code === 0 && run.outcome !== "succeeded" ? say.zeroFromError() : undefined;
}

const withLineFeeds = (text: string): string => text.replaceAll("\r\n", "\n");

async function fileDifference(name: string, expected: string | boolean, finished: FinishedRun): Promise<Difference> {
  const { files } = finished.host;
  const path = resolveFrom(finished.packageDirectory, withDriveLetter(name, files) ?? name);
  const attributes = await files.attributes(path);
  if (attributes === undefined) return expected === false ? undefined : say.absent();
  if (typeof expected === "boolean") return expected ? undefined : say.present();
  if (attributes & FILE_ATTRIBUTE_DIRECTORY) return say.folder();
  const { text } = decodeFile(await files.read(path), finished.codePage);
  return withLineFeeds(text).includes(withLineFeeds(expected)) ? undefined : say.text({ text });
}

function aboutValue(value: RegistryValue | undefined): Message {
  if (value === undefined) return say.absent();
  if (typeof value === "object") return say.otherType();
  return typeof value === "string" ? say.text({ text: value }) : say.number({ number: value >>> 0 });
}

function registryChecks(
  name: string,
  values: NonNullable<Expectations["registry"]>[string],
  { registry }: Host,
): Check[] {
  const key = registryKeyNamed(name);
  if (key === undefined) return [];
  const entries = Object.entries(values || {});
  if (entries.length === 0) {
    const [expected, other] = values ? [say.present(), say.absent()] : [say.absent(), say.present()];
    const look = (): Difference => (registry.hasKey(key) === Boolean(values) ? undefined : other);
    return [{ kind: "registry", subject: say.key({ key: name }), expected, look }];
  }
  return entries.map(([valueName, given]) => {
    const expected = given === false ? undefined : typeof given === "number" ? given | 0 : given;
    function look(): Difference {
      const actual = key && registry.getValue(key, valueName);
      return actual === expected ? undefined : aboutValue(actual);
    }
    return {
      kind: "registry",
      subject: say.value({ key: name, name: valueName }),
      expected: aboutValue(expected),
      look,
    };
  });
}

/** The log is masked already, so a text with a serial number in it must be masked too. */
function logDifference(text: string, { log, secrets }: Run): Difference {
  const masked = secrets.mask(text);
  if (log.some((entry) => entry.includes(text) || entry.includes(masked))) return undefined;
  return log.length === 0 ? say.emptyLog() : say.otherLog({ count: log.length });
}

function checksOf(
  { returnCode = 0, files = {}, registry = {}, log = [] }: Expectations,
  finished: FinishedRun,
): Check[] {
  const { run, host } = finished;
  return [
    {
      kind: "returnCode",
      subject: say.returnCode(),
      expected: returnCode === "failure" ? say.anyFailure() : say.number({ number: returnCode }),
      look: () => codeDifference(returnCode, run),
    },
    ...Object.entries(files).map(([path, expected]): Check => ({
      kind: "files",
      subject: say.file({ path }),
      expected:
        typeof expected === "string" ? say.holding({ text: expected }) : expected ? say.present() : say.absent(),
      look: () => fileDifference(path, expected, finished),
    })),
    ...Object.entries(registry).flatMap(([name, values]) => registryChecks(name, values, host)),
    ...log.map((text): Check => ({
      kind: "log",
      subject: say.log(),
      expected: say.holding({ text }),
      look: () => logDifference(text, run),
    })),
  ];
}

async function differenceOf(check: Check): Promise<Difference> {
  try {
    return await check.look();
  } catch (error) {
    if (error instanceof Win32Error) return say.unreadable({ code: error.code });
    throw error;
  }
}

export async function unmetExpectations(expect: Expectations | undefined, finished: FinishedRun): Promise<Unmet[]> {
  const unmet: Unmet[] = [];
  for (const check of checksOf(expect ?? {}, finished)) {
    const actual = await differenceOf(check);
    if (actual !== undefined)
      unmet.push({ kind: check.kind, subject: check.subject, expected: check.expected, actual });
  }
  return unmet;
}

export function unmetReport({ kind, subject, expected, actual }: Unmet, worded: Worder): UnmetReport {
  return { kind, subject: worded(subject), expected: worded(expected), actual: worded(actual) };
}
