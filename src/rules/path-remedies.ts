import type { UnescapedPath } from "../analysis/path-literals";
import { textMessages } from "../messages/texts";
import type { FindingDetails } from "./rule";

export function pathRemedies({ edits, certain }: UnescapedPath): FindingDetails {
  const fix = { description: textMessages.escapeBackslashes(), edits };
  return certain ? { fix } : { suggestion: fix };
}
