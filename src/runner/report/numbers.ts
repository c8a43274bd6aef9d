/** For the JSON report. */
export const toSeconds = (milliseconds: number): number => Math.round(milliseconds) / 1000;

export const shownSeconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(1);

/** A crash has a code such as 0xC0000005, which nobody would know in decimal. */
export function shownExitCode(code: number): string {
  return code > 0xffff ? `0x${code.toString(16).toUpperCase()}` : String(code);
}
