/** The vendor's documented limits. */
export const VENDOR_LIMITS = {
  lines: 65_535,
  identifierLength: 64,
  nesting: 255,
  jumpsInLoop: 255,
  cases: 255,
} as const;

/** Our own limits, far above any real script. Past one, `analysis-aborted` says what went unchecked. */
export const CHECKER_LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  expressionDepth: 20_000,
  blockDepth: 500,
  findings: 100_000,
} as const;
