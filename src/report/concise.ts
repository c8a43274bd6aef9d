import { messageOf } from "../lint/finding";
import { word, type Language } from "../messages/message";
import { levelNames } from "../messages/report";
import { printable } from "../source/printable";
import { locatedFindings, type ReportedFile } from "./reported-file";
import { ruleLabel } from "./workflow-commands";

/**
 * A line for each finding, and nothing else. `a.ais(12,5):` is the form of a tag jump in Japanese editors: Sakura
 * reads a column only after a comma. In a workflow, `neutralise` each piece before printing it.
 */
export function* concisePieces(files: readonly ReportedFile[], language: Language): Generator<string> {
  for (const { file, finding } of locatedFindings(files)) {
    const place = `${printable(file.name)}(${finding.line},${finding.column})`;
    const severity = word(levelNames[finding.severity](), language);
    yield `${place}: ${severity}: ${messageOf(finding, language)} [${ruleLabel(finding)}]\n`;
  }
}
