import type { Message } from "../messages/message";

/** Leaves one function out. The import goes on. */
export class Unreadable extends Error {
  constructor(readonly reason: Message) {
    super(reason.id);
  }
}
