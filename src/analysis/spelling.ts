import { nearest } from "../source/nearest";
import type { Analysis } from "./analysis";
import { labelFor } from "./outline";

/** Keeps thousands of unknown names among thousands of known ones from taking quadratic time. */
const COMPARISONS = 300_000;

/** Suggests from one list of names, and stops suggesting once it has done its share of work. */
export function speller(candidates: readonly string[]): (name: string, maxEdits?: number) => string | undefined {
  const answers = new Map<string, string | undefined>();
  let budget = COMPARISONS;
  return (name, maxEdits) => {
    const question = `${name} ${maxEdits ?? ""}`;
    if (!answers.has(question) && budget > 0) {
      budget -= candidates.length;
      answers.set(question, name.length > 200 ? undefined : nearest(name, candidates, maxEdits));
    }
    return answers.get(question);
  };
}

/** For the key of each label that a `goto` names in vain, the label that it may mean. Use through `analysis.derive`. */
export function labelsMeant({ outline, labels }: Analysis): ReadonlyMap<string, string | undefined> {
  const lost = outline.statements.Goto.filter((place) => !labelFor(labels, place));
  const near = speller(lost.length === 0 ? [] : outline.statements.Label.map(({ statement }) => statement.name.text));
  return new Map(lost.map(({ statement: { label } }) => [label.key, near(label.text)]));
}
