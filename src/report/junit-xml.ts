// JUnit's XML has no standard. This keeps to junit-10.xsd of Jenkins's xUnit plugin, which GitLab can read too.
import { printable } from "../source/printable";

export interface JunitProblem {
  /** A "failure" is a check that does not hold, and an "error" one that could not be made. */
  readonly kind: "failure" | "error" | "skipped";
  readonly type?: string;
  /** One line. */
  readonly message: string;
  readonly details?: string;
}

export interface JunitCase {
  readonly name: string;
  readonly file?: string;
  readonly line?: number;
  readonly seconds?: number;
  /** Absent if the case passed. */
  readonly problem?: JunitProblem;
  readonly output?: string;
}

export interface JunitSuite {
  readonly name: string;
  readonly cases: readonly JunitCase[];
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML cannot hold most control characters, even as references. A workflow's runner would obey "::" and "##[". */
function escapeLine(line: string): string {
  return printable(line)
    .replace(/[\ufffe\uffff]/g, "\ufffd")
    .replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
    .replace(/#(?=#\[)|:(?=:)/g, (character) => `&#${character.charCodeAt(0)};`);
}

function escapeText(text: string): string {
  return text.split(/\r?\n/).map(escapeLine).join("\n");
}

function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeLine(String(value))}"`,
  );
  return `<${name}${pairs.join("")}>`;
}

function count(cases: readonly JunitCase[], kind: JunitProblem["kind"]): number {
  return cases.filter(({ problem }) => problem?.kind === kind).length;
}

function totals(cases: readonly JunitCase[]): Attributes {
  return { tests: cases.length, failures: count(cases, "failure"), errors: count(cases, "error") };
}

function caseElement(classname: string, { name, file, line, seconds, problem, output }: JunitCase): string {
  const parts = [openTag("testcase", { classname, name, file, line, time: seconds?.toFixed(3) })];
  if (problem) {
    const { kind, type, message, details = "" } = problem;
    parts.push(`${openTag(kind, { type, message })}${escapeText(details)}</${kind}>`);
  }
  if (output) parts.push(`<system-out>${escapeText(output)}</system-out>`);
  return `    ${parts.join("")}</testcase>\n`;
}

/** One document, whatever the texts hold. Of cases with one name GitLab shows only the first, so they are numbered. */
export function* junitDocument(name: string, suites: readonly JunitSuite[]): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `${openTag("testsuites", { name, ...totals(suites.flatMap(({ cases }) => cases)) })}\n`;
  for (const { name: suite, cases } of suites) {
    yield `  ${openTag("testsuite", { name: suite, ...totals(cases), skipped: count(cases, "skipped") })}\n`;
    const occurrences = new Map<string, number>();
    for (const entry of cases) {
      const occurrence = (occurrences.get(entry.name) ?? 0) + 1;
      occurrences.set(entry.name, occurrence);
      yield caseElement(suite, occurrence === 1 ? entry : { ...entry, name: `${entry.name} (${occurrence})` });
    }
    yield "  </testsuite>\n";
  }
  yield "</testsuites>\n";
}
