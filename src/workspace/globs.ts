import { withSlashes } from "../lint/patterns";

const WILDCARD = /[*?[{]/;

export function isGlob(text: string): boolean {
  return WILDCARD.test(text);
}

/** Parts a glob into the folder where the search starts and the pattern below it. */
export function splitGlob(glob: string, isFolder: (prefix: string) => boolean): { base: string; pattern: string } {
  const parts = withSlashes(glob).replace(/\/+$/, "").split("/");
  let base = "";
  // A folder that exists is taken by its name, even if that looks like a pattern, as "[old]" does.
  while (parts.length > 1 && isFolder(`${base}${parts[0] ?? ""}/`)) base += `${parts.shift() ?? ""}/`;
  return { base, pattern: parts.join("/") };
}
