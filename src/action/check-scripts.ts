import * as core from "@actions/core";
import { actionMessages as messages } from "../messages/action";
import type { Message } from "../messages/message";
import { reportMessages } from "../messages/report";
import { checkoutRoot, inRepository, tally, type ReportedFile, type Tally } from "../report/reported-file";
import { sarifReport } from "../report/sarif";
import { formatSummary } from "../report/summary";
import { textPieces } from "../report/text";
import { fileReason } from "../workspace/file-errors";
import { lintFiles } from "../workspace/lint-files";
import { annotate, pastTheCap } from "./annotations";
import { GithubFeatures } from "./github/features";
import { readInputs, type Inputs } from "./inputs";
import type { Note } from "./notes";
import { writeSarifFile } from "./sarif-file";
import { log, MOST_SUMMARY_BYTES, say, stepLanguage, writeSummary } from "./step";

/** The report covers every script, whatever `scope` is: code scanning closes the alerts that an upload leaves out. */
function saveSarif(
  files: readonly ReportedFile[],
  failures: readonly Message[],
  inputs: Inputs,
  notes: Note[],
): string {
  const { text, omitted } = sarifReport(files, { language: stepLanguage(), category: inputs.category, failures });
  if (omitted > 0) notes.push({ message: reportMessages.sarifOmits({ count: omitted }) });
  try {
    core.setOutput("sarif-file", writeSarifFile(text, inputs));
  } catch (error) {
    const severity = inputs.sarifFile === undefined ? undefined : "error";
    notes.push({ severity, message: messages.sarifUnwritten({ reason: fileReason(error) }) });
  }
  return text;
}

function findingsFail({ errors, warnings }: Tally, failOn: Inputs["failOn"]): boolean {
  return { error: errors, warning: errors + warnings, never: 0 }[failOn] > 0;
}

function hasError(notes: readonly Note[]): boolean {
  return notes.some(({ severity }) => severity === "error");
}

export async function checkScripts(): Promise<void> {
  const inputs = readInputs();
  const { settings, paths, failOn } = inputs;
  const [cwd, language] = [settings.cwd, stepLanguage()];
  const { files: checked, failed: failures, excluded, baseline } = lintFiles({ ...settings, paths });
  const all = inRepository(cwd, checked);
  const notes: Note[] = failures.map((message) => ({ severity: "error", message }));
  if (excluded > 0) notes.push({ message: messages.excluded({ count: excluded }) });
  notes.push(...baseline.notes.map((message) => ({ message })));
  const sarif = saveSarif(all, failures, inputs, notes);

  const github = new GithubFeatures(inputs, checkoutRoot(cwd, checked[0]?.path), notes);
  const files = await github.select(all);
  const counts = tally(files);
  for (const piece of textPieces(files, { colour: false, language })) log(piece.replace(/\n$/, ""));
  core.setOutput("errors", counts.errors);
  core.setOutput("warnings", counts.warnings);

  const failing = findingsFail(counts, failOn);
  if (failing && counts.errors === 0) notes.push({ severity: "error", message: messages.warningsFail() });
  const unpublished = await github.checkRun(files, failing || hasError(notes));
  await github.suggest(files);
  await github.upload(sarif, failures.length === 0);
  github.noteSkipped();

  const unannotated = annotate(unpublished, notes);
  const said = notes.map(({ message }) => message);
  if (unannotated > 0) {
    const message = pastTheCap(unannotated, inputs.checkRun);
    log(say(message));
    said.push(message);
  }
  writeSummary(formatSummary(files, { language, notes: said, mostBytes: MOST_SUMMARY_BYTES }));
  // Not setFailed, whose message would take the place of one of the ten errors.
  if (failing || hasError(notes)) process.exitCode = core.ExitCode.Failure;
}
