import type { Flow } from "./flow";
import type { Operation } from "./operations";

/** The first call of MAIN that can start a program or, if there is none, copy or delete a file. */
export function firstWork(flow: Flow): Operation | undefined {
  const runsInMain = (operation: Operation): boolean => operation.section.name === "MAIN" && flow.reaches(operation);
  return (
    flow.byKind.start.find(runsInMain) ??
    flow.byKind.call.find((call) => flow.analysis.resolved(call.action.at)?.api?.traits.movesFiles && runsInMain(call))
  );
}
