import { hostReasons } from "../../../messages/hosts";
import type { Message } from "../../../messages/message";
import type { Clock, Command, Programs, StartedProgram } from "../host";
import { Win32Error } from "../win32-error";
import { checked, readPointer, wide, type Api } from "./api";

const STARTUPINFO_SIZE = 104;
const STARTF_USESHOWWINDOW = 0x1;
const CREATE_SUSPENDED = 0x4;
/** Keeps a program's output out of ours, and our Ctrl-C away from it. */
const CREATE_NEW_CONSOLE = 0x10;
const CREATE_DEFAULT_ERROR_MODE = 0x04000000;
const EXTENDED_LIMIT_INFORMATION = { class: 9, size: 144 };
const JOB_OBJECT_LIMIT_BREAKAWAY_OK = 0x800;
const JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE = 0x2000;

const REASONS: Readonly<Record<number, Message>> = {
  193: hostReasons.notAProgram(),
  740: hostReasons.needsAdministrator(),
};

/** The variables that 64-bit Windows changes for a 32-bit program, and where each then gets its value. */
const WOW64_VARIABLES = new Map([
  ["programfiles", "ProgramFiles(x86)"],
  ["commonprogramfiles", "CommonProgramFiles(x86)"],
  ["processor_architew6432", "PROCESSOR_ARCHITECTURE"],
]);

const FILETIME_UNITS_PER_MILLISECOND = 10_000;

interface Child extends Omit<StartedProgram, "exit"> {
  readonly process: number;
}

/** The programs share a job object, which knows their descendants too, so that no process is ever ended by name. */
export class Win32Programs implements Programs {
  readonly #job: number;

  readonly #children: Child[] = [];

  constructor(
    private readonly api: Api,
    private readonly clock: Clock,
  ) {
    this.#job = checked(api, api.CreateJobObjectW(0, 0));
    this.#limit(JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE);
  }

  start(command: Command): void {
    const { program, parameters, directory, show } = command;
    const { api } = this;
    const startup = Buffer.alloc(STARTUPINFO_SIZE);
    startup.writeUInt32LE(STARTUPINFO_SIZE, 0);
    startup.writeUInt32LE(STARTF_USESHOWWINDOW, 60);
    startup.writeUInt16LE(show, 64);
    const started = Buffer.alloc(24);
    const commandLine = wide(`"${program}" ${parameters}`.trimEnd());
    const flags = CREATE_SUSPENDED | CREATE_NEW_CONSOLE | CREATE_DEFAULT_ERROR_MODE;
    if (api.CreateProcessW(0, commandLine, 0, 0, 0, flags, 0, directory, startup, started) === 0) {
      const code = api.GetLastError();
      throw new Win32Error(code, REASONS[code]);
    }
    const [child, thread] = [readPointer(started, 0), readPointer(started, 8)];
    try {
      checked(api, api.AssignProcessToJobObject(this.#job, child));
      api.ResumeThread(thread);
      this.#children.push({ command, startedAt: this.clock.now(), process: child });
    } catch (error) {
      api.TerminateProcess(child, 1);
      api.CloseHandle(child);
      throw error;
    } finally {
      api.CloseHandle(thread);
    }
  }

  started(): StartedProgram[] {
    return this.#children.map((child) => ({
      command: child.command,
      startedAt: child.startedAt,
      exit: this.#exitOf(child),
    }));
  }

  environment(name: string): string | undefined {
    if (name.toLowerCase() === "processor_architecture") return "x86";
    const value = process.env[WOW64_VARIABLES.get(name.toLowerCase()) ?? name];
    return typeof value === "string" ? value : undefined;
  }

  stopAll(): void {
    this.api.TerminateJobObject(this.#job, 1);
  }

  detachAll(): void {
    this.#limit(0);
  }

  #exitOf({ process, startedAt }: Child): StartedProgram["exit"] {
    const { api } = this;
    if (api.WaitForSingleObject(process, 0) !== 0) return undefined;
    const [code, created, ended, unused] = [Buffer.alloc(4), Buffer.alloc(8), Buffer.alloc(8), Buffer.alloc(8)];
    api.GetExitCodeProcess(process, code);
    api.GetProcessTimes(process, created, ended, unused, unused);
    const lifetime = Number(ended.readBigInt64LE() - created.readBigInt64LE()) / FILETIME_UNITS_PER_MILLISECOND;
    return { code: code.readUInt32LE(), at: startedAt + Math.max(lifetime, 0) };
  }

  /** A program that asks to leave the job would fail to start if it were not allowed to. */
  #limit(flags: number): void {
    const limits = Buffer.alloc(EXTENDED_LIMIT_INFORMATION.size);
    limits.writeUInt32LE(flags | JOB_OBJECT_LIMIT_BREAKAWAY_OK, 16);
    checked(
      this.api,
      this.api.SetInformationJobObject(this.#job, EXTENDED_LIMIT_INFORMATION.class, limits, limits.length),
    );
  }
}
