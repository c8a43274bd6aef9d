import { manualMessages } from "../messages/manual";
import { UserError } from "../source/user-error";

const MIB = 2 ** 20;

/** Far above a real manual. They bound what a wrong folder or a zip bomb can cost. */
export const IMPORT_LIMITS = {
  pageBytes: 16 * MIB,
  /** Both an EPUB as it is on disk, and all pages together once unpacked. */
  manualBytes: 256 * MIB,
  files: 100_000,
} as const;

/** Counts what an import reads, and ends it at a limit. */
export class Allowance {
  #bytes = 0;
  #files = 0;

  constructor(private readonly manual: string) {}

  countFile(): void {
    if (++this.#files > IMPORT_LIMITS.files) {
      const most = IMPORT_LIMITS.files.toLocaleString("en");
      throw new UserError(manualMessages.tooManyFiles({ path: this.manual, limit: most }));
    }
  }

  /** `added` more bytes of a page have been met, which makes it `size` bytes long. */
  countPage(name: string, size: number, added = size): void {
    if (size > IMPORT_LIMITS.pageBytes)
      throw new UserError(manualMessages.pageTooLarge({ path: name, mebibytes: IMPORT_LIMITS.pageBytes / MIB }));
    this.#bytes += added;
    this.checkManual(this.manual, this.#bytes);
  }

  checkManual(name: string, size: number): void {
    if (size > IMPORT_LIMITS.manualBytes)
      throw new UserError(manualMessages.manualTooLarge({ path: name, mebibytes: IMPORT_LIMITS.manualBytes / MIB }));
  }
}
