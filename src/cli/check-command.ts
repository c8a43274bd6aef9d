import { existsSync } from "node:fs";
import { CHECKER_LIMITS } from "../language/limits";
import type { CheckedFile } from "../lint/finding";
import { cliMessages as messages } from "../messages/cli";
import { fileReasons } from "../messages/files";
import { helpMessages as help } from "../messages/help";
import type { Language, Message } from "../messages/message";
import { tally } from "../report/reported-file";
import { VERSION } from "../report/version";
import { isUserError, UserError } from "../source/user-error";
import { fileReason } from "../workspace/file-errors";
import { realPath } from "../workspace/file-system";
import { FindingsCache } from "../workspace/findings-cache";
import { lintFiles, type LintRequest, type LintRun } from "../workspace/lint-files";
import { isUsersFile } from "../workspace/user-files";
import { CHECK_FLAGS, checkOptions, type CheckOptions } from "./check-options";
import { rateCode } from "./code-worth";
import { defineCommand, type Command, type Languages } from "./command";
import type { KeptCode } from "./compile-cache";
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
    throw new UserError(messages.cannotReadStdin({ reason: fileReason(error) }));
  }
  return Buffer.concat(chunks);
}

function lintWithProgress(request: LintRequest, language: Language): LintRun {
  const progress = new Progress((text) => isTerminal(STDERR) && process.stderr.write(text), language);
  try {
    return lintFiles({ ...request, onProgress: progress.update.bind(progress) });
  } finally {
    progress.clear();
  }
}

/** After --fix, what still has a fix could not be fixed, and the report must not offer it again. */
function toReport(file: CheckedFile, { quiet, fix }: CheckOptions): CheckedFile {
  const findings = quiet ? file.findings.filter(({ severity }) => severity === "error") : file.findings;
  return { ...file, findings: fix === "write" ? findings.map((found) => ({ ...found, fix: undefined })) : findings };
}

/** Gives the messages of those that could not be written. One that fails does not cost the other. */
async function writeReports(
  run: LintRun,
  options: CheckOptions,
  stream: Stream,
  languages: Languages,
): Promise<Message[]> {
  const { format, output, sarifFile, statistics, quiet, settings } = options;
  const results = {
    files: run.files.map((file) => toReport(file, options)),
    failures: run.failed,
    cwd: settings.cwd,
    languages,
  };
  const silent = quiet && format === "text" && tally(run.files).errors === 0;
  const unwritten: Message[] = [];
  const keep = (error: unknown): void => {
    if (!isUserError(error)) throw error;
    unwritten.push(error.reason);
  };
  const countsOnly = statistics && format === "text";
  await writeReport(
    countsOnly ? "statistics" : format,
    silent ? { ...results, files: [] } : results,
    output ?? stream,
  ).catch(keep);
  if (statistics && !countsOnly) await writeReport("statistics", results, STDERR);
  if (sarifFile !== undefined) await writeReport("sarif", results, sarifFile).catch(keep);
  return unwritten;
}

/** That a file was changed is said even with --quiet. */
function notesOn({ files, excluded, fixed, baseline }: LintRun, options: CheckOptions): Message[] {
  const { fix, quiet, updateBaseline } = options;
  if (files.length === 0 && excluded > 0) return quiet ? [] : [messages.allExcluded()];
  const count = fixed.reduce((sum, file) => sum + file.count, 0);
  return [
    ...(fix === "write" && count > 0 ? [messages.fixed({ count, files: fixed.length })] : []),
    ...(quiet && !updateBaseline ? [] : baseline.notes),
  ];
}

/** Only the run can tell which files it reads: a baseline, declarations, or a script named "a.txt". */
function refuseToOverwrite({ files, sources }: LintRun, { output, sarifFile }: CheckOptions): void {
  for (const report of [output, sarifFile]) {
    if (report === undefined || !existsSync(report)) continue;
    const inputs = [...sources, ...files.map((file) => file.path).filter((file) => !isUsersFile(file))];
    if (inputs.map(realPath).includes(realPath(report))) throw new UserError(messages.wouldOverwrite({ path: report }));
  }
}

async function check(options: CheckOptions, languages: Languages, code: KeptCode): Promise<number> {
  const { settings, paths, stdinName, fix, updateBaseline, maxWarnings } = options;
  const stdin = stdinName === undefined ? undefined : { name: stdinName, bytes: await readStdin() };
  const isFilter = stdin !== undefined && fix === "write";
  if (isFilter && stdin.bytes.length > CHECKER_LIMITS.fileBytes) {
    throw new UserError(
      messages.cannotFixStdin({ reason: fileReasons.tooLarge({ mebibytes: CHECKER_LIMITS.fileBytes / 2 ** 20 }) }),
    );
  }
  const cache = options.cache ? new FindingsCache(settings.cwd, `${VERSION} ${code.stamp}`) : undefined;
  const request = { ...settings, paths, stdin, fix, updateBaseline, cache, ...rateCode(code) };
  const run = lintWithProgress(request, languages.people);
  const notes = [...notesOn(run, options), ...(cache?.save() === false ? [messages.cacheUnkept()] : [])];
  refuseToOverwrite(run, options);

  if (isFilter) await print(STDOUT, [run.fixed[0]?.after.bytes ?? stdin.bytes]);
  if (fix === "preview") await print(STDOUT, patchPieces(run.fixed, settings.cwd));
  const stream = isFilter || fix === "preview" ? STDERR : STDOUT;
  const failures = [...run.failed, ...(await writeReports(run, options, stream, languages))];

  const { errors, warnings } = tally(run.files);
  const tooMany = warnings > maxWarnings;
  if (tooMany) notes.push(messages.tooManyWarnings({ count: warnings, limit: maxWarnings }));
  for (const message of [...notes, ...failures]) await tell(message, languages.people);

  if (failures.length > 0) return 2;
  return errors > 0 || tooMany || (fix === "preview" && run.fixed.length > 0) ? 1 : 0;
}

export function checkCommand(code: KeptCode): Command {
  return defineCommand({
    about: help.about(),
    usage: [
      ["aitlint [options] [paths...]", help.check()],
      ["aitlint rules", help.rules()],
      ["aitlint explain RULE", help.explainRule()],
      ["aitlint explain FUNCTION", help.explainFunction()],
      ["aitlint explain keys", help.explainKeys()],
      ["aitlint run SCRIPT", help.run()],
      ["aitlint test [paths...]", help.test()],
      ["aitlint inspect [CAPTION]", help.inspect()],
      ["aitlint api import MANUAL", help.api()],
      ["aitlint lsp", help.lsp()],
    ],
    notes: help.ownHelp(),
    flags: CHECK_FLAGS,
    exitCodes: [help.passed(), help.failed(), help.notDone()],
    async run(flags, languages) {
      if (!flags.values.version) return check(checkOptions(flags, process.cwd()), languages, code);
      await print(STDOUT, [`${VERSION}\n`]);
      return 0;
    },
  });
}
