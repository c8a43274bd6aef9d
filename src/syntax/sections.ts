import { syntaxFixMessages } from "../messages/syntax";
import { replace } from "../source/edits";
import type { Span } from "../source/source-text";
import { indentOf, type Item } from "./items";
import type { ProblemDetails } from "./problems";
import type { Reader } from "./reader";
import { SECTION_NAMES, type Section, type SectionName } from "./tree";

export interface SectionItems {
  readonly section: Section;
  readonly items: readonly Item[];
}

function sectionNamedBy(item: Item | undefined): SectionName | undefined {
  return item?.kind === "SectionHead" ? SECTION_NAMES.find((name) => name.toLowerCase() === item.name.key) : undefined;
}

function opensBrace(item: Item | undefined): boolean {
  return item?.kind === "SectionHead" || item?.kind === "OpenBrace";
}

/** Where the section that begins at `first` ends: at its closing brace, or else where the next one begins. */
function findEnd(items: readonly Item[], first: number): number {
  let depth = 0;
  let lastClose: number | undefined;
  let index = first;
  for (; index < items.length; index++) {
    const kind = items[index]?.kind;
    if (kind === "SectionHead" && sectionNamedBy(items[index]) !== undefined) break;
    if (kind === "SectionHead" || kind === "OpenBrace") depth++;
    if (kind !== "CloseBrace") continue;
    if (depth > 0) depth--;
    else if (opensBrace(items[index + 1]) || (items[index + 1]?.kind === "Junk" && opensBrace(items[index + 2])))
      return index;
    else lastClose = index;
  }
  return lastClose ?? (index > first && items[index - 1]?.kind === "CloseBrace" ? index - 1 : index);
}

/** A ";" that begins a line of text may be meant as a comment mark, as in an INI file: removing it is then a guess. */
export function removalOf(text: string, semicolon: Span, certain = true): ProblemDetails {
  const removal = { description: syntaxFixMessages.removeSemicolon(), edits: [replace(semicolon, "")] };
  const beginsText =
    indentOf(text, semicolon) !== undefined && /^[ \t]*[^\s/}]/.test(text.slice(semicolon.end, semicolon.end + 80));
  return certain && !beginsText ? { fix: removal } : { suggestion: removal };
}

export function reportExtraSemicolon(read: Reader, semicolon: Span): void {
  read.report("extra-semicolon", semicolon, removalOf(read.text, semicolon));
}

/** Groups the items by section. A section whose name is missing or misspelled is taken for the next one that the script lacks. */
export function splitSections(items: readonly Item[], read: Reader): SectionItems[] {
  const sections: SectionItems[] = [];
  let present: Set<SectionName | undefined> | undefined;
  let outside = false;

  const guessName = (head: Item, previous: Item | undefined): SectionName | undefined => {
    const taken = (present ??= new Set(items.map(sectionNamedBy)));
    const last = sections.at(-1)?.section.name;
    const name = SECTION_NAMES.slice(last ? SECTION_NAMES.indexOf(last) + 1 : 0).find((due) => !taken.has(due));
    if (name === undefined) return undefined;
    taken.add(name);
    if (head.kind === "SectionHead") {
      const suggestion = read.rewrite(head.name, name);
      read.report("unknown-section", head.name, { data: { found: head.name.text, name }, suggestion });
    } else if (previous?.kind !== "Junk") {
      read.report("missing-section-name", head, { data: { name } });
    }
    return name;
  };

  const skip = (item: Item): void => {
    if (item.kind === "Semicolon" && !outside) {
      reportExtraSemicolon(read, item);
      return;
    }
    if (!outside && item.kind !== "Junk") read.report("outside-section", item);
    outside = true;
    read.obscure(item, true);
  };

  for (let index = 0; index < items.length; index++) {
    const head = items[index];
    if (head === undefined) break;
    const name = sectionNamedBy(head) ?? (opensBrace(head) ? guessName(head, items[index - 1]) : undefined);
    if (name === undefined) {
      skip(head);
      continue;
    }
    const last = findEnd(items, index + 1);
    const { start, end } = head.kind === "SectionHead" ? head.name : head;
    const brace = items[last]?.kind === "CloseBrace" ? items[last] : undefined;
    const lastOffset = (items[last - 1] ?? head).end;
    if (brace === undefined && !(read.truncated && last === items.length)) {
      read.report("unclosed-section", { start, end }, { data: { name } });
    }
    const close = brace ?? { start: lastOffset, end: lastOffset };
    const section: Section = { kind: "Section", start, end, name, body: [], close, lostLoop: false };
    sections.push({ section, items: items.slice(index + 1, last) });
    index = brace === undefined ? last - 1 : last;
    outside = false;
  }
  return sections;
}
