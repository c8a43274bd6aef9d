import { messageLines } from "../../report/places";
import type { Located } from "../../report/reported-file";
import { annotationPlace, ruleLabel } from "../../report/workflow-commands";
import { stepLanguage } from "../step";
import type { Client } from "./client";
import { retrying, sendOnce } from "./requests";

const PER_REQUEST = 50;
/** These take a minute to send, and GitHub allows 500 writes an hour. */
const MOST_ANNOTATIONS = 60 * PER_REQUEST;
const LEVELS = { error: "failure", warning: "warning", notice: "notice" } as const;

export const MOST_CHECK_SUMMARY_BYTES = 65_535;

export interface CheckRun {
  readonly name: string;
  readonly commit: string;
  readonly failed: boolean;
  readonly output: { readonly title: string; readonly summary: string };
  readonly findings: readonly Located[];
}

interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly start_column: number | undefined;
  readonly end_column: number | undefined;
  readonly annotation_level: (typeof LEVELS)[keyof typeof LEVELS];
  readonly title: string;
  readonly message: string;
}

function annotation(located: Located): Annotation {
  const { file, startLine, endLine, startColumn, endColumn } = annotationPlace(located);
  return {
    path: file,
    start_line: startLine,
    end_line: endLine,
    start_column: startColumn,
    end_column: endColumn,
    annotation_level: LEVELS[located.finding.severity],
    title: ruleLabel(located.finding),
    message: messageLines(located, stepLanguage()).join("\n"),
  };
}

/** Tells `onProgress` how many of the findings have arrived, so that the caller can show the rest if this throws. */
export async function publishCheckRun(
  { api, repo }: Client,
  { name, commit, failed, output, findings }: CheckRun,
  onProgress: (published: number) => void,
): Promise<void> {
  // The run is born complete and empty: no later fault leaves it pending, and creating it twice repeats no annotation.
  const { data: created } = await retrying(() =>
    api.checks.create({
      ...repo,
      name,
      head_sha: commit,
      status: "completed",
      conclusion: failed ? "failure" : "success",
      output,
    }),
  );
  const run = { ...repo, check_run_id: created.id };
  for (let sent = 0; sent < Math.min(findings.length, MOST_ANNOTATIONS); sent += PER_REQUEST) {
    const annotations = findings.slice(sent, sent + PER_REQUEST).map(annotation);
    await sendOnce(
      () => api.checks.update({ ...run, output: { ...output, annotations } }),
      async () => (await api.checks.get(run)).data.output.annotations_count > sent,
    );
    onProgress(sent + annotations.length);
  }
}
