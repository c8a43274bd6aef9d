// The inputs that need GitHub's API. No method throws: a fault becomes a note, and the findings take another way.
import { errorsFirst, locatedFindings, type Located, type ReportedFile } from "../../report/reported-file";
import { formatSummary, headline } from "../../report/summary";
import { counted } from "../../report/counted";
import { word } from "../../messages/message";
import type { Severity } from "../../rules/rule";
import type { Inputs } from "../inputs";
import type { Note } from "../notes";
import { placedOnHead, readChanges, withinScope, type Changes } from "./changes";
import { MOST_CHECK_SUMMARY_BYTES, publishCheckRun } from "./check-run";
import { connect, eventPullRequest, isReadOnlyRun, type Client } from "./client";
import { awaitProcessing, uploadSarif } from "./code-scanning";
import { isDenied, reasonFor } from "./requests";
import { postReview } from "./review";
import { findSuggestions } from "./suggestions";

const WRITE_PERMISSIONS = {
  "check-run": "checks: write",
  suggestions: "pull-requests: write",
  "upload-sarif": "security-events: write",
} as const;

type WritingFeature = keyof typeof WRITE_PERMISSIONS;

export class GithubFeatures {
  readonly #pull = eventPullRequest();
  /** What a fork's token could not do. Nobody can change that, so it is said once and fails nothing. */
  readonly #readOnly: WritingFeature[] = [];
  #changes: Changes | undefined;

  constructor(
    private readonly inputs: Inputs,
    private readonly root: string,
    private readonly notes: Note[],
  ) {}

  /** The files and findings within `scope`. Whatever goes wrong, more is reported, never less. */
  async select(files: readonly ReportedFile[]): Promise<readonly ReportedFile[]> {
    const { scope } = this.inputs;
    const changes = (this.#changes = await this.#readChanges(files));
    if (scope === "all" || changes === undefined) return files;
    if (!changes.complete) {
      this.#note(
        "GitHub lists only some of this pull request's files (3,000 at most), so all others count as changed.",
      );
    }
    const selected = withinScope(files, scope, changes);
    const hidden = locatedFindings(files).length - locatedFindings(selected).length;
    if (hidden > 0) this.#note(`The scope ${scope} leaves out ${counted(hidden, "finding")}.`);
    return selected;
  }

  /** Returns the findings that are not on a check run, for the step's own annotations. */
  async checkRun(files: readonly ReportedFile[], failed: boolean): Promise<Located[]> {
    const findings = errorsFirst(placedOnHead(files, this.#changes));
    const { checkRun, category } = this.inputs;
    if (!checkRun) return findings;
    const name = category === undefined ? "aitlint" : `aitlint (${category})`;
    const summary = formatSummary(files, {
      language: "en",
      notes: this.notes.map(({ text }) => text),
      mostBytes: MOST_CHECK_SUMMARY_BYTES,
    });
    let published = 0;
    try {
      const run = { name, failed, findings, output: { title: word(headline(files), "en"), summary } };
      await publishCheckRun(this.#connect(), run, (count) => (published = count));
      this.#note(`The check run "${name}" has ${counted(published, "annotation")}.`);
    } catch (error) {
      this.#writeFailed(
        "check-run",
        error,
        "warning",
        "The check run failed, so findings fall back to workflow annotations",
      );
    }
    return findings.slice(published);
  }

  async suggest(files: readonly ReportedFile[]): Promise<void> {
    if (!this.inputs.suggestions || this.#pull === undefined || this.#changes === undefined) return;
    const { offered, notUtf8 } = findSuggestions(files, this.#changes);
    for (const name of notUtf8) {
      this.#note(`Nothing is suggested for ${name}: it is not UTF-8, and GitHub could garble it. Run aitlint --fix.`);
    }
    if (offered.length === 0) return;
    try {
      this.#note(await postReview(this.#connect(), this.#pull, offered));
    } catch (error) {
      this.#writeFailed(
        "suggestions",
        error,
        "warning",
        "No review was posted, so the remedies are in the annotations only",
      );
    }
  }

  async upload(sarif: string, complete: boolean): Promise<void> {
    if (!this.inputs.uploadSarif) return;
    if (!complete) {
      this.#note("The SARIF report is not uploaded, because it would close the alerts of what could not be checked.");
      return;
    }
    let id: string;
    try {
      id = await uploadSarif(this.#connect(), sarif, this.root);
    } catch (error) {
      this.#writeFailed("upload-sarif", error, "error", "The SARIF report was not uploaded");
      return;
    }
    try {
      const processing = await awaitProcessing(this.#connect(), id);
      if (processing.status === "complete") this.#note("Code scanning has processed the SARIF report.");
      else if (processing.status === "failed") {
        this.#note(`Code scanning rejected the SARIF report: ${this.#reason(processing.reason)}.`, "error");
      } else this.#note("The SARIF report is uploaded, but code scanning has not processed it yet.", "warning");
    } catch (error) {
      this.#note(`The SARIF report is uploaded, but its state is unknown (${this.#reason(error)}).`, "warning");
    }
  }

  noteSkipped(): void {
    if (this.#readOnly.length === 0) return;
    const skipped = this.#readOnly.map((feature) => `${feature} (${WRITE_PERMISSIONS[feature]})`).join(", ");
    const cause = "The token is read-only, as it is for forks and Dependabot";
    this.#note(`${cause}, so findings fall back to workflow annotations. Skipped: ${skipped}.`, "notice");
  }

  async #readChanges(files: readonly ReportedFile[]): Promise<Changes | undefined> {
    const { scope, suggestions, checkRun } = this.inputs;
    const effects = [
      ...(scope === "all" ? [] : ["all findings are reported"]),
      ...(suggestions ? ["nothing is suggested"] : []),
    ];
    const effect = effects.join(" and ");
    if (!effect && !checkRun) return undefined;
    if (this.#pull === undefined) {
      if (effect) this.#note(`This event is not a pull request, so ${effect}.`);
      return undefined;
    }
    try {
      return await readChanges(this.#connect(), this.#pull, this.root, files);
    } catch (error) {
      // A check run alone only uses the changes to refine its line numbers.
      if (!effect) return undefined;
      const advice = isDenied(error) ? ' The job needs the permission "pull-requests: read".' : "";
      this.#note(
        `The pull request's files could not be listed (${this.#reason(error)}), so ${effect}.${advice}`,
        "warning",
      );
      return undefined;
    }
  }

  #writeFailed(feature: WritingFeature, error: unknown, severity: Severity, outcome: string): void {
    if (isDenied(error) && isReadOnlyRun()) {
      this.#readOnly.push(feature);
      return;
    }
    const enabled = feature === "upload-sarif" ? ", and code scanning must be enabled for the repository" : "";
    const advice = isDenied(error) ? ` The job needs the permission "${WRITE_PERMISSIONS[feature]}"${enabled}.` : "";
    this.#note(`${outcome} (${this.#reason(error)}).${advice}`, severity);
  }

  #connect(): Client {
    return connect(this.inputs.token);
  }

  #reason(error: unknown): string {
    return reasonFor(error, this.inputs.token);
  }

  #note(text: string, severity?: Severity): void {
    this.notes.push({ text, severity });
  }
}
