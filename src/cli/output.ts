import { fstatSync, writeSync } from "node:fs";
import { cliMessages } from "../messages/cli";
import { word, type Language, type Message } from "../messages/message";
import { errorCode, fileReason } from "../workspace/file-errors";
import { batched, type Piece } from "../workspace/write-file";
import { printable } from "../source/printable";
import { neutralise } from "../report/workflow-commands";
import { UserError } from "../source/user-error";

/** Named by descriptor, because the first use of `process.stdout` loads much of Node. */
export const STDOUT = 1;
export const STDERR = 2;
export type Stream = typeof STDOUT | typeof STDERR;

export function inWorkflow(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

/** Plain text, made safe if a workflow's runner is reading it. */
export function plain(text: string): string {
  return inWorkflow() ? neutralise(text) : text;
}

function nodeStream(stream: Stream): NodeJS.WriteStream {
  return stream === STDOUT ? process.stdout : process.stderr;
}

function isFileOrPipe(stream: Stream): boolean {
  try {
    return !fstatSync(stream).isCharacterDevice();
  } catch {
    return false;
  }
}

export function isTerminal(stream: Stream): boolean {
  return !isFileOrPipe(stream) && nodeStream(stream).isTTY && process.env.TERM !== "dumb";
}

export function wantsColour(stream: Stream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

function leaveToCallback(): void {
  // Each write's callback is told of its error. Without a listener the stream would also throw it.
}

/** Those that Node has begun to write to. It may hold text back, so all later text must follow the same way. */
const leftToNode = new Set<Stream>();

/** Gives the error, if any. A Windows console needs Node's stream, and so does a pipe that is full and does not block. */
async function write(stream: Stream, piece: Piece): Promise<unknown> {
  let rest = typeof piece === "string" ? Buffer.from(piece) : piece;
  if (!leftToNode.has(stream) && isFileOrPipe(stream)) {
    try {
      while (rest.length > 0) rest = rest.subarray(writeSync(stream, rest));
      return undefined;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return error;
    }
  }
  if (!leftToNode.has(stream)) nodeStream(stream).on("error", leaveToCallback);
  leftToNode.add(stream);
  return new Promise((resolve) => nodeStream(stream).write(rest, resolve));
}

/** Waits for a slow reader, and stops quietly when the reader has gone, as `head` does. */
export async function print(stream: Stream, pieces: Iterable<Piece>): Promise<void> {
  for (const batch of batched(pieces)) {
    const error = await write(stream, batch);
    if (!error) continue;
    const readerHasGone = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(errorCode(error) ?? "");
    if (readerHasGone || stream === STDERR) return;
    throw new UserError(cliMessages.cannotPrint({ reason: fileReason(error) }));
  }
}

/** Prints a message on stderr, with our name before each of its lines. */
export function tell(message: Message, language: Language): Promise<void> {
  const lines = word(message, language, printable).split("\n");
  return print(
    STDERR,
    lines.map((line) => plain(`aitlint: ${line}\n`)),
  );
}
