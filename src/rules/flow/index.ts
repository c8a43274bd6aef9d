import type { Rule } from "../rule";
import { busyLoop } from "./busy-loop";
import { assignmentInCondition, bitwisePrecedence } from "./conditions";
import { endlessLoop } from "./endless-loop";
import { neverAssigned } from "./never-assigned";
import { missingReturnCode, errorReportsSuccess, wrongQuitMessage } from "./return-codes";
import { unreachableCode } from "./unreachable-code";

export const FLOW_RULES: readonly Rule[] = [
  busyLoop,
  assignmentInCondition,
  bitwisePrecedence,
  endlessLoop,
  neverAssigned,
  missingReturnCode,
  errorReportsSuccess,
  wrongQuitMessage,
  unreachableCode,
];
