import path from "node:path";
import { identityOf, type KnownFile, type KnownFiles, type KnownFinding } from "./baseline-file";
import { groupBy } from "../source/groups";
import { partsOf, sharedEnding } from "./match-scripts";

export interface Comparison {
  /** For each present finding, in order, whether the baseline has it. */
  readonly isKnown: readonly boolean[];
  readonly stale: readonly KnownFinding[];
}

/** Each recorded finding stands for one present one, so a copy of an old line is reported. */
export function compare(present: readonly KnownFinding[], recorded: readonly KnownFinding[]): Comparison {
  const unused = groupBy(recorded, identityOf);
  const isKnown = present.map((finding) => unused.get(identityOf(finding))?.pop() !== undefined);
  return { isKnown, stale: [...unused.values()].flat() };
}

interface Candidate {
  readonly file: string;
  readonly package: string;
  readonly parts: readonly string[];
  readonly identities: ReadonlySet<string>;
}

function candidateOf([file, known]: readonly [string, KnownFile]): Candidate {
  return { file, package: known.package, parts: partsOf(file), identities: new Set(known.findings.map(identityOf)) };
}

/** A file is the same one if it has kept its PackageID and either its name or all its findings. Higher is likelier. */
function likeness(now: Candidate, then: Candidate): number | undefined {
  let shared = 0;
  for (const identity of now.identities) if (then.identities.has(identity)) shared++;
  const differing = now.identities.size + then.identities.size - 2 * shared;
  const ending = sharedEnding(now.parts, then.parts);
  if (ending === 0 && (now.package === "" || differing > 0)) return undefined;
  return shared - differing + ending / (ending + 1);
}

/** Pairs files that the baseline lacks with those of its files that are gone. Gives the old path for each new one. */
export function pairMoved(arrived: KnownFiles, gone: KnownFiles): Map<string, string> {
  const byPackage = groupBy([...gone].map(candidateOf), (candidate) => candidate.package);
  const pairs = [...arrived].map(candidateOf).flatMap((now) =>
    (byPackage.get(now.package) ?? []).flatMap((then) => {
      const score = likeness(now, then);
      return score === undefined ? [] : { now: now.file, then: then.file, score };
    }),
  );
  const [moved, taken] = [new Map<string, string>(), new Set<string>()];
  for (const { now, then } of pairs.sort((a, b) => b.score - a.score)) {
    if (moved.has(now) || taken.has(then)) continue;
    moved.set(now, then);
    taken.add(then);
  }
  return moved;
}

/** Equal for a file before and after its folder is renamed. */
export function movedIdentity(file: string, packageId: string): string {
  return `${packageId}\n${path.basename(file).normalize().toLowerCase()}`;
}
