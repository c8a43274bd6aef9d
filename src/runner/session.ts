import { callReasons } from "../messages/calls";
import type { Message } from "../messages/message";
import type { Encoding } from "../source/encoding";
import { Handles } from "./functions/handles";
import { HeldInput } from "./functions/held-input";
import type { Fallible } from "./functions/misses";
import type { TextFile } from "./functions/text-file";
import type { Awaitable, Host, RegistryKey } from "./hosts/host";
import { ERROR_INVALID_NAME, ERROR_PATH_NOT_FOUND, Win32Error } from "./hosts/win32-error";
import { resolveFrom } from "./hosts/windows-path";
import { withDriveLetter } from "./predefined-values";
import type { Journal } from "./report/journal";
import type { Timer } from "./timer";

const POLL_INTERVAL = 100;
const LONGEST_PATH = 32_767;

/** The state of a run that the built-in functions share. */
export class Session {
  readonly input: HeldInput;
  readonly files = new Handles<TextFile>("AIT_FileOpen", "AIT_FileClose");
  /** The names that each search for files has yet to give. */
  readonly searches = new Handles<Iterator<string, undefined>>("AIT_FindFirstFile", "AIT_FindCloseFile");
  readonly keys = new Handles<RegistryKey>("AIT_RegOpenKey", "AIT_RegCloseKey");
  readonly quitMessages = new Set<number>();
  /** The caption that each line last looked for a window with. */
  readonly sought = new Map<number, string>();
  /** What AIT_SetCheck has made of the controls that tell nobody their state, by handle. */
  readonly unreadableStates = new Map<number, number>();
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
      throw new Win32Error(ERROR_INVALID_NAME, callReasons.badPath());
    }
    const lettered = withDriveLetter(name, this.host.files);
    if (lettered === undefined)
      throw new Win32Error(ERROR_PATH_NOT_FOUND, callReasons.noSuchDisk({ number: name.charAt(0) }));
    const path = resolveFrom(this.directory, lettered);
    // Opening a pipe or a port could wait forever.
    if (path.startsWith("\\\\.\\")) throw new Win32Error(ERROR_INVALID_NAME, callReasons.device());
    return path;
  }

  /**
   * Looks at least once, and again until `look` stops failing or the seconds are up. Then it gives the last failure.
   * `look` may throw its failure, but had better give it: scripts miss by the thousand, and a throw is slow.
   */
  async waitFor<T>(
    wanted: Message,
    seconds: number | undefined,
    look: () => Awaitable<Fallible<T>>,
  ): Promise<Fallible<T>> {
    const { host, timer, journal, line } = this;
    const wait = journal.diagnoses ? journal.waits.begin(line, wanted) : undefined;
    const end = timer.elapsed + (seconds ?? this.defaultTimeOut) * 1000;
    for (;;) {
      let found: Fallible<T>;
      try {
        found = await look();
      } catch (error) {
        if (!(error instanceof Win32Error)) throw error;
        found = error;
      }
      if (!(found instanceof Win32Error)) {
        if (wait) journal.waits.met(wait);
        return found;
      }
      if (wait) journal.waits.missed(wait, found);
      if (!(end - timer.elapsed > 0.001)) return found;
      // A virtual clock knows when something next happens, which spares the looks before that.
      const polls = Math.max(1, Math.ceil(host.clock.quietFor() / POLL_INTERVAL));
      await timer.sleep(Math.min(polls * POLL_INTERVAL, end - timer.elapsed));
    }
  }
}
