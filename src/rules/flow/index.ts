import type { Rule } from "../rule";
import { assignmentInCondition } from "./assignment-in-condition";
import { bitwisePrecedence } from "./bitwise-precedence";
import { busyLoop } from "./busy-loop";
import { constantCondition } from "./constant-condition";
import { constantResult } from "./constant-result";
import { deadBranch } from "./dead-branch";
import { endlessLoop } from "./endless-loop";
import { endlessWait } from "./endless-wait";
import { errorReportsSuccess } from "./error-reports-success";
import { falseSuccess } from "./false-success";
import { hiddenFailureCode } from "./hidden-failure-code";
import { millisecondsForSeconds } from "./milliseconds-for-seconds";
import { misplacedReturnCode } from "./misplaced-return-code";
import { missingReturnCode } from "./missing-return-code";
import { neverAssigned } from "./never-assigned";
import { overwrittenValue } from "./overwritten-value";
import { repeatedStart } from "./repeated-start";
import { staleCounter } from "./stale-counter";
import { unchangedInLoop } from "./unchanged-in-loop";
import { unhandledState } from "./unhandled-state";
import { unreachableCode } from "./unreachable-code";
import { unusedValue } from "./unused-value";
import { wrongQuitMessage } from "./wrong-quit-message";

export const FLOW_RULES: readonly Rule[] = [
  endlessLoop,
  endlessWait,
  repeatedStart,
  busyLoop,
  millisecondsForSeconds,
  staleCounter,
  unchangedInLoop,
  missingReturnCode,
  falseSuccess,
  constantResult,
  errorReportsSuccess,
  misplacedReturnCode,
  hiddenFailureCode,
  wrongQuitMessage,
  deadBranch,
  constantCondition,
  unhandledState,
  overwrittenValue,
  unusedValue,
  neverAssigned,
  unreachableCode,
  assignmentInCondition,
  bitwisePrecedence,
];
