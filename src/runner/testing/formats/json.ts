import { inertJson } from "../../../report/json";
import type { SuiteReport } from "../suite-report";

export function jsonPieces(report: SuiteReport): string[] {
  return [`${inertJson(JSON.stringify(report, undefined, 2))}\n`];
}
