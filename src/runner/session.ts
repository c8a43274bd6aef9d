import type { Encoding } from "../source/encoding";
import { Handles } from "./functions/handles";
import { HeldInput } from "./functions/held-input";
import type { TextFile } from "./functions/text-file";
import type { Host, RegistryKey } from "./hosts/host";
import { ERROR_INVALID_NAME, Win32Error } from "./hosts/win32-error";
import { resolveFrom } from "./hosts/windows-path";
import type { Journal } from "./report/journal";
import type { Timer } from "./timer";

const POLL_INTERVAL = 100;
const LONGEST_PATH = 32_767;

/** The state of a run that the built-in functions share. */
export class Session {
  readonly input: HeldInput;
  readonly files = new Handles<TextFile>("file");
  readonly keys = new Handles<RegistryKey>("registry key");
  readonly quitMessages = new Set<number>();
  /** The line being run. */
  line = 0;
  lastError = 0;
  /** In seconds. The vendor's own default is not known. */
  defaultTimeOut = 5;
  posted: { readonly code: number; readonly line: number } | undefined;

  constructor(
    readonly host: Host,
    readonly timer: Timer,
    readonly journal: Journal,
    /** The current directory. */
    public directory: string,
    /** The script's code page, if it is saved in one. Text files are taken to be in it too. */
    readonly codePage: Encoding | undefined,
  ) {
    this.input = new HeldInput(host.input);
  }

  path(name: string): string {
    // eslint-disable-next-line no-control-regex -- Windows allows no control character in a name
    if (name === "" || name.length > LONGEST_PATH || /[\x00-\x1f"*<>?|]/.test(name)) {
      throw new Win32Error(ERROR_INVALID_NAME, "the name is empty, or holds a wildcard or another forbidden character");
    }
    const path = resolveFrom(this.directory, name);
    // Opening a pipe or a port could wait for ever.
    if (path.startsWith("\\\\.\\")) throw new Win32Error(ERROR_INVALID_NAME, "the name is that of a device");
    return path;
  }

  /** Looks at least once, and again until `look` stops failing or the seconds are up. Then it fails as `look` did. */
  async waitFor<T>(wanted: string, seconds: number | undefined, look: () => T | Promise<T>): Promise<T> {
    const { timer, journal, line } = this;
    const end = timer.elapsed + (seconds ?? this.defaultTimeOut) * 1000;
    for (;;) {
      try {
        const found = await look();
        journal.waits.met(line, wanted);
        return found;
      } catch (error) {
        if (!(error instanceof Win32Error)) throw error;
        journal.waits.missed(line, wanted, error);
        if (!(end - timer.elapsed > 0.001)) throw error;
      }
      await timer.sleep(Math.min(POLL_INTERVAL, end - timer.elapsed));
    }
  }
}
