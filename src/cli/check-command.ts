import { CHECKER_LIMITS } from "../language/limits";
import { reasonFor } from "../workspace/file-system";
import type { CheckedFile } from "../lint/finding";
import { lintFiles, type LintRequest, type LintRun } from "../workspace/lint-files";
import { tally } from "../report/reported-file";
import { counted } from "../report/counted";
import { isUserError, UserError } from "../source/user-error";
import type { CheckOptions } from "./check-options";
import { isTerminal, print, tell, STDERR, STDOUT, type Stream } from "./output";
import { patchPieces } from "./patch";
import { Progress } from "./progress";
import { writeReport } from "./reports";

/** Stops once past the size limit, so that an endless stream is refused too. */
async function readStdin(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > CHECKER_LIMITS.fileBytes) break;
    }
  } catch (error) {
    throw new UserError(`Cannot read stdin: ${reasonFor(error)}.`);
  }
  return Buffer.concat(chunks);
}

function lintWithProgress(request: LintRequest): LintRun {
  const progress = new Progress((text) => isTerminal(STDERR) && process.stderr.write(text));
  try {
    return lintFiles({ ...request, onProgress: progress.update.bind(progress) });
  } finally {
    progress.clear();
  }
}

/** After --fix, what still has a fix could not be mended, and the report must not offer it again. */
function toReport(file: CheckedFile, { quiet, fix }: CheckOptions): CheckedFile {
  const findings = quiet ? file.findings.filter(({ severity }) => severity === "error") : file.findings;
  return { ...file, findings: fix === "write" ? findings.map((found) => ({ ...found, fix: undefined })) : findings };
}

/** Gives the messages of those that could not be written. One that fails does not cost the other. */
async function writeReports(run: LintRun, options: CheckOptions, stream: Stream): Promise<string[]> {
  const { format, output, sarifFile, quiet, settings } = options;
  const results = {
    files: run.files.map((file) => toReport(file, options)),
    failures: run.failures,
    cwd: settings.cwd,
  };
  const silent = quiet && format === "text" && tally(run.files).errors === 0;
  const unwritten: string[] = [];
  const keep = (error: unknown): void => {
    if (!isUserError(error)) throw error;
    unwritten.push(error.message);
  };
  await writeReport(format, silent ? { ...results, files: [] } : results, output ?? stream).catch(keep);
  if (sarifFile !== undefined) await writeReport("sarif", results, sarifFile).catch(keep);
  return unwritten;
}

function notesOn({ files, excluded, fixed }: LintRun, { fix }: CheckOptions): string[] {
  if (files.length === 0 && excluded > 0) return ['Nothing was checked: the "exclude" setting covers what was named.'];
  const mended = fixed.reduce((sum, { count }) => sum + count, 0);
  if (fix !== "write" || mended === 0) return [];
  return [`Fixed ${counted(mended, "problem")} in ${counted(fixed.length, "file")}.`];
}

/** Checks scripts, and gives the exit code. */
export async function checkCommand(options: CheckOptions): Promise<number> {
  const { settings, paths, stdinName, fix, maxWarnings } = options;
  const stdin = stdinName === undefined ? undefined : { name: stdinName, bytes: await readStdin() };
  const isFilter = stdin !== undefined && fix === "write";
  if (isFilter && stdin.bytes.length > CHECKER_LIMITS.fileBytes) {
    throw new UserError(`Cannot fix stdin: it is larger than ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB.`);
  }
  const run = lintWithProgress({ ...settings, paths, stdin, fix });

  if (isFilter) await print(STDOUT, [run.fixed[0]?.after.bytes ?? stdin.bytes]);
  if (fix === "preview") await print(STDOUT, patchPieces(run.fixed, settings.cwd));
  const stream = isFilter || fix === "preview" ? STDERR : STDOUT;
  const failures = [...run.failures, ...(await writeReports(run, options, stream))];

  const { errors, warnings } = tally(run.files);
  const tooMany = warnings > maxWarnings;
  const notes = options.quiet ? [] : notesOn(run, options);
  if (tooMany) notes.push(`Found ${counted(warnings, "warning")}, and --max-warnings allows ${maxWarnings}.`);
  for (const message of [...notes, ...failures]) await tell(message);

  if (failures.length > 0) return 2;
  return errors > 0 || tooMany || (fix === "preview" && run.fixed.length > 0) ? 1 : 0;
}
