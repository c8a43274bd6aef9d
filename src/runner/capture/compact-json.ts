const WIDTH = 120;

function oneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = entriesOf(value).map(([key, entry]) => key + oneLine(entry));
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** Each with what stands before it. */
function entriesOf(value: object): [string, unknown][] {
  const entries: [string, unknown][] = Object.entries(value);
  return entries.flatMap(([key, entry]) =>
    entry === undefined ? [] : [[Array.isArray(value) ? "" : `${JSON.stringify(key)}: `, entry]],
  );
}

/** JSON for people to edit: what fits on a line stays on one, and so does each entry of a list, such as a control. */
export function compactJson(value: unknown, indent = ""): string {
  const line = oneLine(value);
  if (typeof value !== "object" || value === null || (indent !== "" && indent.length + line.length <= WIDTH))
    return line;
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = entriesOf(value).map(
    ([key, entry]) => inner + key + (isList ? oneLine(entry) : compactJson(entry, inner)),
  );
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}
