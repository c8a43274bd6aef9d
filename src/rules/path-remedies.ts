import type { UnescapedPath } from "../analysis/path-literals";
import type { Remedies } from "./rule";

export function pathRemedies({ edits, certain }: UnescapedPath): Remedies {
  const fix = { description: "Write '\\ for each backslash", edits };
  return certain ? { fix } : { suggestion: fix };
}
