import { errorCode, reasonFor } from "../lint/file-system";
import { printable } from "../report/text-printable";
import { neutralise } from "../report/workflow-commands";
import { UserError } from "../source/user-error";

export type Piece = string | Uint8Array;

const BATCH_LENGTH = 64 * 1024;

export function inWorkflow(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

/** Plain text, made safe if a workflow's runner is reading it. */
export function plain(text: string): string {
  return inWorkflow() ? neutralise(text) : text;
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

export function* batched(pieces: Iterable<Piece>): Generator<Piece> {
  let batch = "";
  for (const piece of pieces) {
    const isText = typeof piece === "string";
    if (isText) batch += piece;
    if (batch.length >= (isText ? BATCH_LENGTH : 1)) {
      yield batch;
      batch = "";
    }
    if (!isText) yield piece;
  }
  if (batch !== "") yield batch;
}

function leaveToCallback(): void {
  // Each write's callback is told of its error. Without a listener the stream would also throw it.
}

/** Waits for a slow reader, and stops quietly when the reader has gone, as `head` does. */
export async function print(stream: NodeJS.WriteStream, pieces: Iterable<Piece>): Promise<void> {
  stream.off("error", leaveToCallback).on("error", leaveToCallback);
  for (const batch of batched(pieces)) {
    const error = await new Promise((resolve) => stream.write(batch, resolve));
    if (!error) continue;
    const readerHasGone = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(errorCode(error) ?? "");
    if (readerHasGone || stream === process.stderr) return;
    throw new UserError(`Cannot write the output: ${reasonFor(error)}.`);
  }
}

/** Prints a line on stderr. */
export function tell(message: string): Promise<void> {
  return print(process.stderr, [plain(`aitlint: ${printable(message)}\n`)]);
}
