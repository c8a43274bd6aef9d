import { messageOf, wordQuoting } from "../lint/finding";
import type { Language } from "../messages/message";
import { fileNameOf, otherPlaces } from "./places";
import { locatedFindings, type Located, type ReportedFile } from "./reported-file";

/** Escapes that leave the value as it is, where a workflow's runner or a terminal would obey the text. */
export function inertJson(json: string): string {
  return json.replace(
    /#(?=#\[)|[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A JSON array with a line for each item. */
export function* jsonLines<Item>(items: readonly Item[], toJson: (item: Item) => object): Generator<string> {
  let before = "[";
  for (const item of items) {
    yield `${before}\n${inertJson(JSON.stringify(toJson(item)))}`;
    before = ",";
  }
  yield items.length > 0 ? "\n]" : "[]";
}

function entry({ file, finding }: Located, language: Language): object {
  const { line, column, endLine, endColumn, severity, rule, code } = finding;
  const related = otherPlaces(finding).map((place) => ({
    path: fileNameOf(file, place),
    line: place.line,
    column: place.column,
    message: wordQuoting(place.message, language),
  }));
  return {
    path: file.name,
    line,
    column,
    endLine,
    endColumn,
    severity,
    rule,
    code,
    message: messageOf(finding, language),
    related: related.length > 0 ? related : undefined,
  };
}

/** One document, with a line for each finding. */
export function* jsonPieces(files: readonly ReportedFile[], language: Language): Generator<string> {
  yield `{"version":1,"files":${files.length},"findings":`;
  yield* jsonLines(locatedFindings(files), (located) => entry(located, language));
  yield "}\n";
}
