import { messageOf } from "../lint/finding";
import type { ReportedFile } from "./reported-file";

/** Escapes that leave the value as it is, where a workflow's runner or a terminal would obey the text. */
export function inertJson(json: string): string {
  return json.replace(
    /#(?=#\[)|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** One document, with a line for each finding. */
export function* jsonPieces(files: readonly ReportedFile[]): Generator<string> {
  yield `{"version":1,"files":${files.length},"findings":[`;
  let count = 0;
  for (const { name: path, findings } of files) {
    for (const finding of findings) {
      const { line, column, endLine, endColumn, severity, rule, code } = finding;
      const message = messageOf(finding, "en");
      const entry = JSON.stringify({ path, line, column, endLine, endColumn, severity, rule, code, message });
      yield `${count++ > 0 ? "," : ""}\n${inertJson(entry)}`;
    }
  }
  yield `${count > 0 ? "\n" : ""}]}\n`;
}
