import { type MessageData } from "../../messages/message";
import { withArticle } from "../../language/types";
import type { Binary } from "../../syntax/tree";
import type { RuleContext } from "../rule";

/** TRANSITION: goes when undocumented-construct has its own. */
export function describeOperands(
  { analysis }: Pick<RuleContext, "analysis">,
  { operator, left, right }: Binary,
): MessageData {
  return { operator, left: withArticle(analysis.typeOf(left)), right: withArticle(analysis.typeOf(right)) };
}
