// These rules have no check of their own: src/lint reports them while it applies the comments.
import type { RuleInfo } from "../rule";
import { invalidSuppression } from "./invalid-suppression";
import { unusedSuppression } from "./unused-suppression";

export { invalidSuppression, unusedSuppression };

export const SUPPRESSION_RULES: readonly RuleInfo[] = [invalidSuppression, unusedSuppression];
