/** One row of the table of goals. */
export interface Goal {
  readonly work: string;
  readonly goal: string;
  readonly measured: number;
  readonly met: boolean;
}

/** Measures some goals. `folder` is empty, and is removed afterwards. */
export type Suite = (folder: string) => Goal[] | Promise<Goal[]>;

export function atMost(work: string, what: string, measured: number, limit: number): Goal {
  return { work, goal: `${what}, at most ${limit}`, measured, met: measured <= limit };
}

export function atLeast(work: string, what: string, measured: number, limit: number): Goal {
  return { work, goal: `${what}, at least ${limit}`, measured, met: measured >= limit };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  console.log(`${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}
