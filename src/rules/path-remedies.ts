import type { UnescapedPath } from "../analysis/path-literals";
import type { FindingDetails } from "./rule";

export function pathRemedies({ edits, certain }: UnescapedPath): FindingDetails {
  const fix = { description: "Write '\\ for each backslash", edits };
  return certain ? { fix } : { suggestion: fix };
}
