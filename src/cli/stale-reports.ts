import { lstatSync, rmSync, statSync, truncateSync } from "node:fs";
import { isUsersFile } from "../workspace/user-files";
import { realPath } from "../workspace/file-system";
import type { Command, Flags } from "./command";

/** Changes when the file is written, and is the same for two names of one file. Undefined for all but plain files. */
function stampOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return stats.isFile() ? [stats.dev, stats.ino, stats.mtimeNs, stats.size].join() : undefined;
  } catch {
    return undefined;
  }
}

/** A scenario is the user's work too, although `--capture` may write one. */
function isNoReport(file: string): boolean {
  return isUsersFile(file) || /\.scenario\.json$/i.test(file);
}

function remove(file: string): void {
  try {
    if (lstatSync(file).isSymbolicLink()) truncateSync(file);
    else rmSync(file);
  } catch {
    // The error that stopped the command is the one to report.
  }
}

/**
 * Notes the reports that an earlier run has left. The function that it gives removes those that were not written since,
 * so that a job which goes on after a failure cannot publish them as this run's.
 */
export function noteOldReports(command: Command, { values, positionals }: Flags<string>): () => void {
  const valuesOf = (report: boolean): string[] =>
    Object.entries(command.flags).flatMap(([name, flag]) => (Boolean(flag.report) === report && values[name]) || []);
  const old = valuesOf(true)
    .filter((file) => file !== "-" && !file.startsWith("/dev/") && ![file, realPath(file)].some(isNoReport))
    .map((file) => ({ file, stamp: stampOf(file) }));
  return () => {
    const inputs = new Set([...positionals, ...valuesOf(false)].map(stampOf));
    for (const { file, stamp } of old) {
      if (stamp !== undefined && !inputs.has(stamp) && stampOf(file) === stamp) remove(file);
    }
  };
}
