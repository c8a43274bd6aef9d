/** Ends a run at once, without passing through ERROR. */
export class Stop extends Error {
  constructor(readonly reason: "exit" | "timed-out" | "interrupted") {
    super(reason);
  }
}
