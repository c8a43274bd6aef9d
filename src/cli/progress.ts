import { cliMessages } from "../messages/cli";
import { word, type Language } from "../messages/message";

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** One line that counts the files, once a run has lasted long enough for someone to wonder. */
export class Progress {
  #nextDraw = Date.now() + QUIET_MILLISECONDS;
  #drawn = false;

  constructor(
    private readonly draw: (text: string) => void,
    private readonly language: Language,
  ) {}

  update(done: number, total: number): void {
    if (Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_MILLISECONDS;
    this.#drawn = true;
    this.draw(CLEAR_LINE + word(cliMessages.progress({ number: done + 1, total }), this.language));
  }

  clear(): void {
    if (this.#drawn) this.draw(CLEAR_LINE);
  }
}
