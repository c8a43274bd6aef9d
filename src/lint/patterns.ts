import picomatch from "picomatch/posix";

export type PathTest = (relativePath: string) => boolean;

export function withSlashes(pattern: string): string {
  return pattern.replaceAll("\\", "/");
}

/** Matches what a glob names and everything below that, in any letter case, and whether "バ" is one character or two. */
export function globTest(globs: readonly string[]): PathTest {
  if (globs.length === 0) return () => false;
  // Picomatch gives these a meaning, but in "Program Files (x86)" they are only characters.
  const literal = globs.map((glob) => glob.normalize().replace(/[()|"]/g, "\\$&"));
  const matches = picomatch(literal, { dot: true, nocase: true, nonegate: true, posix: true, windows: false });
  return (relativePath) => {
    const composed = relativePath.normalize();
    for (let end = composed.length; end > 0; end = composed.lastIndexOf("/", end - 1)) {
      if (matches(composed.slice(0, end))) return true;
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
