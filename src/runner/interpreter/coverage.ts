import type { Branch, Program } from "./program";

/** One way out of an `if`, a loop's condition or a `switch`. A `switch` has the way "default" even if it names none. */
export interface WayTaken {
  readonly kind: "true" | "false" | "case" | "default";
  /** Of the case, or else of the condition. */
  readonly line: number;
  readonly count: number;
}

export interface Coverage {
  /** How often each line of MAIN and ERROR that holds a statement was run, in order. */
  readonly lines: readonly { readonly line: number; readonly count: number }[];
  readonly branches: readonly (Pick<Branch, "line" | "statement"> & { readonly ways: readonly WayTaken[] })[];
}

/** `visits` are those of a run, or the sums of those of several runs. */
export function coverageOf({ instructions, steps, branches }: Program, visits: ArrayLike<number>): Coverage {
  const countAt = (index: number): number => visits[index] ?? 0;
  const lineAt = (index: number): number => instructions[index]?.line ?? 0;
  const counts = new Map<number, number>();
  for (const step of steps) counts.set(lineAt(step), Math.max(countAt(step), counts.get(lineAt(step)) ?? 0));

  function waysOf({ line, statement, jumps }: Branch): WayTaken[] {
    const passed = countAt((jumps.at(-1) ?? -1) + 1);
    const taken = (jump: number): number => countAt(jump) - countAt(jump + 1);
    if (statement !== "switch") {
      return [
        { kind: "true", line, count: passed },
        ...jumps.map((jump) => ({ kind: "false", line, count: taken(jump) }) as const),
      ];
    }
    const cases = jumps.map((jump) => ({ kind: "case", line: lineAt(jump), count: taken(jump) }) as const);
    return [...cases, { kind: "default", line, count: passed }];
  }

  return {
    lines: Array.from(counts, ([line, count]) => ({ line, count })).sort((a, b) => a.line - b.line),
    branches: branches.map((branch) => ({ line: branch.line, statement: branch.statement, ways: waysOf(branch) })),
  };
}
