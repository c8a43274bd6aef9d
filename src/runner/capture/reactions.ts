// Puts down each change that was seen to its likeliest cause: the last trigger before it, or else the passing of time.
import type { Contents, Reaction, Reactions } from "../hosts/simulated/scenario";
import type { Page, Trigger } from "./pages";

/** A trigger, or a page that has been shown since `at`. */
export type Cause = Trigger | { readonly at: number; readonly shown: Page };

export function mergeContents(a: Contents, b: Contents): Contents {
  const registry = { ...a.registry };
  for (const [key, values] of Object.entries(b.registry ?? {})) registry[key] = { ...registry[key], ...values };
  return {
    files: (a.files ?? b.files) && { ...a.files, ...b.files },
    registry: (a.registry ?? b.registry) && registry,
  };
}

export class ReactionTable {
  readonly #byCause = new Map<Cause, Reaction[]>();

  /** What happens at the same moment shares a reaction, unless both open a window. */
  add(cause: Cause, time: number, change: Reaction): void {
    const after = Math.floor(Math.max(0, time - cause.at) / 100) / 10 || undefined;
    const reactions = this.#byCause.get(cause) ?? [];
    const same = reactions.find((other) => other.after === after && !(other.open && change.open));
    const merged = { after, ...same, ...change, ...mergeContents(same ?? {}, change) };
    this.#byCause.set(
      cause,
      same ? reactions.map((other) => (other === same ? merged : other)) : [...reactions, merged],
    );
  }

  get causes(): Cause[] {
    return [...this.#byCause.keys()];
  }

  /** A scenario has one answer for a program, button or key. Of several, that to the last use is kept. */
  of(isCause: (cause: Cause) => boolean): Reactions | undefined {
    const [last] = this.causes.filter(isCause).sort((a, b) => b.at - a.at);
    const reactions = last && this.#byCause.get(last)?.toSorted((a, b) => (a.after ?? 0) - (b.after ?? 0));
    return reactions?.length === 1 ? reactions[0] : reactions;
  }
}
