import * as core from "@actions/core";
import { lintFiles } from "../workspace/lint-files";
import { checkoutRoot, inRepository, tally, type ReportedFile, type Tally } from "../report/reported-file";
import { omissionNote, sarifReport } from "../report/sarif";
import { formatSummary } from "../report/summary";
import { textPieces } from "../report/text";
import { annotate, pastTheCap } from "./annotations";
import { GithubFeatures } from "./github/features";
import { readInputs, type Inputs } from "./inputs";
import type { Note } from "./notes";
import { writeSarifFile } from "./sarif-file";
import { log, messageOf, MOST_SUMMARY_BYTES, writeSummary } from "./step";

/** The report covers every script, whatever `scope` is: code scanning closes the alerts that an upload leaves out. */
function saveSarif(files: readonly ReportedFile[], failures: readonly string[], inputs: Inputs, notes: Note[]): string {
  const { text, omitted } = sarifReport(files, { category: inputs.category, failures });
  if (omitted > 0) notes.push({ text: omissionNote(omitted) });
  try {
    core.setOutput("sarif-file", writeSarifFile(text, inputs));
  } catch (error) {
    const severity = inputs.sarifFile === undefined ? undefined : "error";
    notes.push({ severity, text: `The SARIF file could not be written: ${messageOf(error)}` });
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
  const { cwd, paths, config, levels, failOn } = inputs;
  const { files: checked, failures, excluded } = lintFiles({ cwd, paths, config, levels });
  const all = inRepository(cwd, checked);
  const notes: Note[] = failures.map((text) => ({ severity: "error", text }));
  if (excluded > 0) notes.push({ text: `The "exclude" setting leaves out ${excluded} of the given paths.` });
  const sarif = saveSarif(all, failures, inputs, notes);

  const github = new GithubFeatures(inputs, checkoutRoot(cwd, checked[0]?.path), notes);
  const files = await github.select(all);
  const counts = tally(files);
  for (const piece of textPieces(files, { colour: false })) log(piece.replace(/\n$/, ""));
  core.setOutput("errors", counts.errors);
  core.setOutput("warnings", counts.warnings);

  const failing = findingsFail(counts, failOn);
  if (failing && counts.errors === 0) {
    notes.push({ severity: "error", text: 'There are warnings, and fail-on is "warning".' });
  }
  const unpublished = await github.checkRun(files, failing || hasError(notes));
  await github.suggest(files);
  await github.upload(sarif, failures.length === 0);
  github.noteSkipped();

  const unannotated = annotate(unpublished, notes);
  const texts = notes.map(({ text }) => text);
  if (unannotated > 0) {
    const text = pastTheCap(unannotated, inputs.checkRun);
    log(text);
    texts.push(text);
  }
  writeSummary(formatSummary(files, { language: "en", notes: texts, mostBytes: MOST_SUMMARY_BYTES }));
  // Not setFailed, whose message would take the place of one of the ten errors.
  if (failing || hasError(notes)) process.exitCode = core.ExitCode.Failure;
}
