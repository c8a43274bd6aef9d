import type { BuildOptions } from "esbuild";

/** What a step of the build made. */
export interface Built {
  /** Text by path from dist/. */
  readonly files: ReadonlyMap<string, string>;
  /** The source files that went in, for the licence notices. */
  readonly inputs: readonly string[];
}

export const COMMON_OPTIONS = {
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  // The output must not depend on where a linked node_modules really is.
  preserveSymlinks: true,
  legalComments: "none",
  logLevel: "warning",
} as const satisfies BuildOptions;

export const NODE_OPTIONS = {
  ...COMMON_OPTIONS,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
} as const satisfies BuildOptions;

export const BROWSER_OPTIONS = {
  ...COMMON_OPTIONS,
  platform: "browser",
  format: "iife",
  target: ["chrome110", "firefox115"],
  charset: "utf8",
} as const satisfies BuildOptions;
