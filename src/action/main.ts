import { checkScripts } from "./check-scripts";
import { runStep } from "./step";

runStep(checkScripts);
