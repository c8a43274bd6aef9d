import { win32 } from "node:path";
import { callReasons } from "../../messages/calls";
import { FILE_ATTRIBUTE_DIRECTORY, type Command } from "../hosts/host";
import { Win32Error } from "../hosts/win32-error";
import type { Session } from "../session";
import { invalidParameter, type Implementations } from "./implementation";

const SW_SHOWNORMAL = 1;
const SW_MAX = 11;
const LONGEST_COMMAND_LINE = 32_767;

type Split = Pick<Command, "program" | "parameters">;

/** As in Windows, an unquoted name may end at any blank. */
function splits(commandLine: string): Split[] {
  const [, quoted, parameters = ""] = /^"([^"]*)"?(.*)$/s.exec(commandLine) ?? [];
  if (quoted !== undefined) return [{ program: quoted, parameters: parameters.trim() }];
  return [...commandLine.matchAll(/ +|$/g)]
    .map(({ index }) => ({ program: commandLine.slice(0, index), parameters: commandLine.slice(index).trim() }))
    .filter(({ program }) => !/["*<>?|]| \//.test(program));
}

/** A name with arguments taken into it, as in `setup.exe DIR=C:\App`, may be one that Windows refuses to look up. */
async function isFile(session: Session, name: string): Promise<boolean> {
  try {
    const attributes = await session.host.files.attributes(session.path(name));
    return attributes !== undefined && !(attributes & FILE_ATTRIBUTE_DIRECTORY);
  } catch (error) {
    if (error instanceof Win32Error) return false;
    throw error;
  }
}

async function locate(session: Session, commandLine: string): Promise<Split> {
  const candidates = splits(commandLine);
  const whole = candidates.at(-1)?.parameters === "" ? candidates.slice(-1) : [];
  // The whole text comes first, so that "C:\Program Files\a.exe" never starts C:\Program.exe.
  for (const { program, parameters } of [...whole, ...candidates]) {
    for (const name of [program, `${program}.exe`]) {
      if (await isFile(session, name)) return { program: session.path(name), parameters };
    }
    await session.timer.checkpoint();
  }
  const [first = { program: commandLine, parameters: "" }] = candidates;
  const path = session.path(first.program);
  return win32.basename(first.program) === first.program ? first : { ...first, program: path };
}

async function start(session: Session, commandLine: string, show: number): Promise<void> {
  if (show < 0 || show > SW_MAX) throw invalidParameter(callReasons.notShowState());
  if (commandLine.trim() === "" || commandLine.length > LONGEST_COMMAND_LINE) {
    throw invalidParameter(callReasons.badCommand());
  }
  const located = await locate(session, commandLine.trim());
  session.host.programs.start({ ...located, directory: session.directory, show });
}

export const PROGRAMS = {
  Exec: start,
  ExecCommand: (session, commandLine) => start(session, commandLine, SW_SHOWNORMAL),
} satisfies Implementations;
