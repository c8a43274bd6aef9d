import type { UnescapedPath } from "../analysis/path-literals";
import { pathMessages } from "../messages/paths";
import type { FindingDetails } from "./rule";

export function pathRemedies({ edits, certain }: UnescapedPath): FindingDetails {
  const fix = { description: pathMessages.escapeBackslashes(), edits };
  return certain ? { fix } : { suggestion: fix };
}
