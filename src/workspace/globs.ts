export type PathTest = (relativePath: string) => boolean;

const WILDCARD = /[*?[{]/;

export function isGlob(text: string): boolean {
  return WILDCARD.test(text);
}

export function withSlashes(pattern: string): string {
  return pattern.replaceAll("\\", "/");
}

/** Matches what a glob names and everything below that, in any letter case, as Windows would. */
export function globTest(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  const picomatch = require("picomatch") as typeof import("picomatch");
  // Picomatch gives these a meaning, but in "Program Files (x86)" they are only characters.
  const literal = globs.map((glob) => glob.replace(/[()|"]/g, "\\$&"));
  const matches = picomatch(literal, { dot: true, nocase: true, nonegate: true, posix: true, windows: false });
  return (relativePath) => {
    for (let end = relativePath.length; end > 0; end = relativePath.lastIndexOf("/", end - 1)) {
      if (matches(relativePath.slice(0, end))) return true;
    }
    return false;
  };
}

/** Patterns in settings. As in .gitignore, a bare name matches at any depth. */
export function patternTest(patterns: readonly string[]): PathTest {
  return globTest(
    patterns.map((pattern) => {
      const glob = withSlashes(pattern).replace(/\/+$/, "");
      if (glob === "" || glob === ".") return "**";
      return glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    }),
  );
}

/** Parts a glob into the folder where the search starts and the pattern below it. */
export function splitGlob(glob: string, isFolder: (prefix: string) => boolean): { base: string; pattern: string } {
  const parts = withSlashes(glob).replace(/\/+$/, "").split("/");
  let base = "";
  // A folder that exists is taken by its name, even if that looks like a pattern, as "[old]" does.
  while (parts.length > 1 && isFolder(`${base}${parts[0] ?? ""}/`)) base += `${parts.shift() ?? ""}/`;
  return { base, pattern: parts.join("/") };
}
