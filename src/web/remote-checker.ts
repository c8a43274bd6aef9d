import type { Message } from "../messages/message";
import { pageMessages } from "../messages/page";
import { UserError } from "../source/user-error";
import type { Checker } from "./checker/checker";

export interface Question {
  readonly id: number;
  readonly method: keyof Checker;
  readonly parameters: readonly unknown[];
}

export interface Answer {
  readonly id: number;
  readonly result?: unknown;
  readonly reason?: Message;
}

/** Calls a method of the `Checker` in the worker. */
export type Ask = <Method extends keyof Checker>(
  method: Method,
  ...parameters: Parameters<Checker[Method]>
) => Promise<ReturnType<Checker[Method]>>;

/** A page that is opened from disk may start a worker only from a blob. */
export function startChecker(code: string): Ask {
  const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
  const waiting = new Map<number, (answer: Answer) => void>();
  let lastId = 0;
  let hasStopped = false;
  // The worker answers even when a check throws, so this means that it could not start or was ended.
  worker.onerror = () => {
    hasStopped = true;
    for (const [id, resolve] of waiting) resolve({ id, reason: pageMessages.checkerStopped() });
  };
  worker.onmessage = ({ data }: MessageEvent<Answer>) => {
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };
  return async (method, ...parameters) => {
    if (hasStopped) throw new UserError(pageMessages.checkerStopped());
    const question: Question = { id: ++lastId, method, parameters };
    worker.postMessage(question);
    const { result, reason } = await new Promise<Answer>((resolve) => waiting.set(question.id, resolve));
    if (reason) throw new UserError(reason);
    return result as ReturnType<Checker[typeof method]>;
  };
}
