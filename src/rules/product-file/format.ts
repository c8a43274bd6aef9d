import { packageField, valueFault } from "../../language/package-fields";
import { codePageLength } from "../../source/code-page-length";
import type { RuleMessage, Report, RuleInfo, Ids } from "../rule";
import {
  FULL_PATH,
  LEAST_FIELDS,
  looksLikeComment,
  PACKAGE_COLUMNS,
  SCRIPT_COLUMN,
  scriptOf,
  type Entry,
} from "./entries";

const LINE_BYTES = 499;
const PATH_BYTES = 256;
const LAYOUT =
  'Write the information map, package ID, version, package name, script and identifying files, each followed by ";".';

const documented = {
  "line-too-long": [
    `This line is {{bytes}} bytes long, and the limit is ${LINE_BYTES}.`,
    "Shorten the script's path, or name fewer identifying files. A full-width character counts two bytes.",
  ],
  "too-few-fields": [`This line has {{count}} of the ${LEAST_FIELDS} fields that a product needs.`, LAYOUT],
  "misplaced-script": ["The script's path is field {{place}} of this line, and must be field 5.", LAYOUT],
  "partial-path": [
    'The script "{{path}}" is not given by its full path.',
    "Begin with the drive, as in C:\\AIT\\ledger.ais.",
  ],
  "no-identifying-file": [
    "This line names no identifying file, so no software can match it.",
    "After the script, name a file by which the software is recognised.",
  ],
  unclosed: ['The last field of this line is not followed by ";".', 'Add a half-width ";".'],
} satisfies Record<string, RuleMessage>;

const inferred = {
  comment: [
    "The manual describes no comments in this file, so this line may be read as a product.",
    "Remove the line.",
  ],
  "path-too-long": [
    `The script's path is {{bytes}} bytes long, and the vendor's dialog allows ${PATH_BYTES}.`,
    "Move the script to a shorter path.",
  ],
  value: ['"{{value}}" is not a {{label}} that {{name}} in PACKAGE_INFO could match.', "Use {{advice}}."],
} satisfies Record<string, RuleMessage>;

type Id = keyof typeof documented | keyof typeof inferred;

/** The findings that rest on inference are never more than warnings. */
export function isInferred(id: string): boolean {
  return id in inferred;
}

export const invalidProductFile: RuleInfo<Ids<Id>> = {
  name: "invalid-product-file",
  level: "error",
  subject: "product-file",
  summary: "A line of PPDEFAIT.DMP does not have the required form.",
  explanation:
    "PPDEFAIT.DMP, the program product ID file, ties software to its script. Documented: it has one line of at most " +
    `${LINE_BYTES} bytes for each product, with the information map, package ID, version, package name, the script's ` +
    "full path with its drive, and one or more identifying files. Every field is followed by `;`, the last included.\n\n" +
    "These are inferred, and so never more than warnings: that the ID, version and name have the limits of " +
    `PACKAGE_INFO, that the path has the ${PATH_BYTES}-byte limit of the vendor's dialog, and that there are no ` +
    "comments. The information map is not checked, because its meaning is unknown.",
  messages: { ...documented, ...inferred },
  examples: {
    bad: "000001;LEDGER;0210;Ledger;ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
  },
};

function checkLayout({ line, fields, closed }: Entry, report: Report<Ids<Id>>): void {
  const script = fields[SCRIPT_COLUMN];
  const pathIndex = fields.findIndex(({ text }) => FULL_PATH.test(text) && /\.ais$/i.test(text));
  const fullPath = script !== undefined && FULL_PATH.test(script.text);
  if (fullPath && fields.slice(SCRIPT_COLUMN + 1).every(({ text }) => text === "")) report(line, "no-identifying-file");
  else if (!fullPath && pathIndex >= 0) report(fields[pathIndex] ?? line, "misplaced-script", { place: pathIndex + 1 });
  else if (script === undefined || fields.length < LEAST_FIELDS)
    report(line, "too-few-fields", { count: fields.length });
  else {
    if (!fullPath) report(script, "partial-path", { path: script.text });
    if (!closed) report({ start: line.end, end: line.end }, "unclosed");
  }
}

function checkValues(entry: Entry, report: Report<Ids<Id>>): void {
  const script = scriptOf(entry);
  if (script === undefined) return;
  for (const { index, label, name } of PACKAGE_COLUMNS) {
    const [field, value] = [packageField(name), entry.fields[index]];
    if (field === undefined || value === undefined || valueFault(field, value.text) === undefined) continue;
    const advice = `1 to ${field.maxBytes ?? 0} bytes: ${field.advice ?? ""}`;
    report(value, "value", { value: value.text, label, name, advice });
  }
  const bytes = codePageLength(script.text);
  if (bytes > PATH_BYTES) report(script, "path-too-long", { bytes });
}

export function checkFormat(entry: Entry, report: Report<Ids<Id>>): void {
  const bytes = codePageLength(entry.line.text);
  if (looksLikeComment(entry)) report(entry.line, "comment");
  else if (bytes > LINE_BYTES) report(entry.line, "line-too-long", { bytes });
  else {
    checkLayout(entry, report);
    checkValues(entry, report);
  }
}
