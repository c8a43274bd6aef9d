import { SECTION_NAMES, type Script } from "../../syntax/tree";

/** Each of the four once, in their order. */
export function hasUsualSections({ sections }: Script): boolean {
  return sections.length === SECTION_NAMES.length && sections.every(({ name }, rank) => name === SECTION_NAMES[rank]);
}
