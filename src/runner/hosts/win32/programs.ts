import type { Command, Programs } from "../host";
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

const REASONS: Readonly<Record<number, string>> = {
  193: "the file is not a program; start an .msi file with msiexec",
  740: "the program needs administrator rights; run aitlint as administrator",
};

/** The programs share a job object, which knows their descendants too, so that no process is ever ended by name. */
export class Win32Programs implements Programs {
  readonly #job: number;

  constructor(private readonly api: Api) {
    this.#job = checked(api, api.CreateJobObjectW(0, 0));
    this.#limit(JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE);
  }

  start({ program, parameters, directory, show }: Command): void {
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
    } catch (error) {
      api.TerminateProcess(child, 1);
      throw error;
    } finally {
      api.CloseHandle(thread);
      api.CloseHandle(child);
    }
  }

  environment(name: string): string | undefined {
    const value = process.env[name];
    return typeof value === "string" ? value : undefined;
  }

  stopAll(): void {
    this.api.TerminateJobObject(this.#job, 1);
  }

  detachAll(): void {
    this.#limit(0);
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
