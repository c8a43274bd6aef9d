import path from "node:path";
import { groupBy } from "../source/groups";

interface Match {
  readonly written: string;
  readonly script: string;
  readonly score: number;
}

/** From the file's name upwards. */
export function partsOf(anyPath: string): string[] {
  return anyPath
    .normalize()
    .toLowerCase()
    .split(/[\\/]+/)
    .reverse();
}

export function sharedEnding(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((part, position) => part !== b[position]);
  return index < 0 ? a.length : index;
}

function best(matches: readonly Match[]): Match[] {
  const top = matches.reduce((score, match) => Math.max(score, match.score), 0);
  return matches.filter(({ score }) => score === top);
}

/**
 * Pairs the paths in a product file, which are those of another PC, with scripts here. A pair needs each to be the
 * other's one best match: the longest common ending, and of equals the script in the product file's own folder.
 */
export function matchScripts(paths: Iterable<string>, scripts: Iterable<string>, folder: string): Map<string, string> {
  const namesakes = groupBy(
    Array.from(scripts, (script) => ({ script, parts: partsOf(script), beside: path.dirname(script) === folder })),
    ({ parts }) => parts[0] ?? "",
  );
  const chosen = [...paths].flatMap((written) => {
    const wanted = partsOf(written);
    const matches = best(
      (namesakes.get(wanted[0] ?? "") ?? []).map(({ script, parts, beside }) => ({
        written,
        script,
        score: sharedEnding(wanted, parts) + (beside ? 0.5 : 0),
      })),
    );
    return matches.length === 1 ? matches : [];
  });
  return new Map(
    [...groupBy(chosen, ({ script }) => script).values()]
      .map(best)
      .filter((claims) => new Set(claims.map(({ written }) => partsOf(written).join("/"))).size === 1)
      .flatMap((claims) => claims.map(({ written, script }) => [written, script] as const)),
  );
}
