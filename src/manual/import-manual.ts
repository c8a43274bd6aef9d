import { formatDeclaration } from "../language/functions";
import { compareText } from "../lint/finding";
import { manualMessages, omissionReasons } from "../messages/manual";
import { word, type Language, type Message } from "../messages/message";
import { entriesOf, type FunctionEntry } from "./entries";
import { passagesOf } from "./headings";
import { errorCodes, listedMacros } from "./macro-tables";
import type { Page } from "./page";
import { linesOfPage } from "./page-text";
import { firstNameIn, showsTypes, type Prototype } from "./prototypes";
import { macrosOfEntry, readEntry } from "./read-entry";
import { Unreadable } from "./unreadable";

export interface Omission {
  readonly name: string;
  readonly page: string;
  readonly reason: Message;
}

/** Each list is in alphabetical order. */
export interface ImportedApi {
  readonly pages: number;
  readonly functions: readonly { readonly name: string; readonly declarations: readonly string[] }[];
  readonly macros: readonly { readonly name: string; readonly value: number | undefined }[];
  readonly omissions: readonly Omission[];
}

const byName = (a: { name: string }, b: { name: string }): number =>
  compareText(a.name.toLowerCase(), b.name.toLowerCase());

/** Overloads that differ only in the names of their parameters are one, as when a folder holds two editions. */
function shapeOf({ result, parameters }: Prototype): string {
  return formatDeclaration("", { result, parameters: parameters.map((parameter) => ({ ...parameter, name: "" })) });
}

/** Gathers the entries of all pages. Functions are keyed by their names in lower case. */
class Collector {
  readonly #overloads = new Map<string, { name: string; shapes: Map<string, Prototype> }>();
  readonly #macros = new Map<string, Set<number>>();
  /** A real prototype could not be read, so any other overloads of the function would be too few. */
  readonly #halfRead = new Map<string, Omission>();
  /** There was a title and nothing to read. That counts only if no other entry has the function. */
  readonly #titled = new Map<string, Omission>();

  addMacro(name: string, value?: number): void {
    const values = this.#macros.get(name) ?? new Set();
    this.#macros.set(name, value === undefined ? values : values.add(value));
  }

  addEntry(entry: FunctionEntry, page: string): void {
    const { title, format } = entry;
    const typed = showsTypes(format);
    const name = firstNameIn(format);
    let prototypes: Prototype[] = [];
    let reason = omissionReasons.noPrototype();
    try {
      prototypes = readEntry(entry);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      reason = error.reason;
      const own = typed ? [name, title].filter((one) => one !== undefined) : [];
      for (const one of own) this.#halfRead.set(one.toLowerCase(), { name: one, page, reason });
    }
    // The last line of a list of functions can look like the title of whatever follows.
    const isOwnTitle = typed || name === undefined || name.toLowerCase() === title?.toLowerCase();
    if (title !== undefined && isOwnTitle) this.#titled.set(title.toLowerCase(), { name: title, page, reason });

    // A bare "AIT_Name();" with no title above it is a sample call.
    const declared = prototypes.filter(
      (one) => one.result !== "void" || one.parameters.length > 0 || one.name.toLowerCase() === title?.toLowerCase(),
    );
    if (declared.length === 0 && !typed) return;
    for (const prototype of declared) this.#addOverload(prototype);
    for (const macro of macrosOfEntry(entry, declared)) this.addMacro(macro);
    for (const [macro, value] of errorCodes(entry.results)) this.addMacro(macro, value);
  }

  #addOverload(prototype: Prototype): void {
    const key = prototype.name.toLowerCase();
    const known = this.#overloads.get(key) ?? { name: prototype.name, shapes: new Map<string, Prototype>() };
    const shape = shapeOf(prototype);
    if (!known.shapes.has(shape)) known.shapes.set(shape, prototype);
    this.#overloads.set(key, known);
  }

  result(pages: number): ImportedApi {
    const functions = [...this.#overloads]
      .filter(([key]) => !this.#halfRead.has(key))
      .map(([, { name, shapes }]) => ({
        name,
        declarations: Array.from(shapes.values(), (overload) => formatDeclaration(name, overload)),
      }));
    // Pages that disagree on a number leave it unknown.
    const macros = Array.from(this.#macros, ([name, values]) => ({
      name,
      value: values.size === 1 ? [...values][0] : undefined,
    }));
    const unread = [...this.#titled].filter(([key]) => !this.#overloads.has(key));
    const omissions = [...new Map([...unread, ...this.#halfRead]).values()];
    return { pages, functions: functions.sort(byName), macros: macros.sort(byName), omissions: omissions.sort(byName) };
  }
}

/** Reads the API reference from the text of a manual's pages. */
export function importManual(pages: Iterable<Page>): ImportedApi {
  const collector = new Collector();
  let count = 0;
  for (const { name, bytes } of pages) {
    count++;
    const passages = passagesOf(linesOfPage(bytes));
    for (const entry of entriesOf(passages)) collector.addEntry(entry, name);
    const macroLists = passages.filter(({ kind }) => kind === "macros");
    for (const macro of macroLists.flatMap(({ lines }) => listedMacros(lines))) collector.addMacro(macro);
  }
  return collector.result(count);
}

/** The text of a declarations file. It is the same for the same manual wherever that lies, and in English plain ASCII. */
export function formatImport({ functions, macros, omissions }: ImportedApi, language: Language): string {
  const comment = (message: Message): string => `// ${word(message, language)}`;
  const paragraphs = [
    [comment(manualMessages.writtenBy())],
    functions.flatMap(({ declarations }) => declarations),
    macros.map(({ name, value }) => `const integer ${name}${value === undefined ? "" : ` = ${value}`};`),
    omissions.map(({ name, reason }) => comment(manualMessages.leftOut({ name, reason }))),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
