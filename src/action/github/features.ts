// The inputs that need GitHub's API. No method throws: a fault becomes a note, and the findings take another way.
import { githubMessages as messages, scopeMessages } from "../../messages/action";
import { sentences, type Message } from "../../messages/message";
import { errorsFirst, locatedFindings, type Located, type ReportedFile } from "../../report/reported-file";
import { formatSummary, headline } from "../../report/summary";
import type { Severity } from "../../rules/rule";
import type { Inputs } from "../inputs";
import type { Note } from "../notes";
import { Changes } from "../scope/changes";
import { readEarlierSettings } from "../scope/earlier-settings";
import { withinScope } from "../scope/within-scope";
import { say, stepLanguage } from "../step";
import { downloadBlob, listPullRequest, listQueueEntry, type Listing } from "./changed-files";
import { MOST_CHECK_SUMMARY_BYTES, publishCheckRun } from "./check-run";
import { readCheckout, type Checkout } from "./checkout";
import { connect, type Client } from "./client";
import { awaitProcessing, isRefGone, uploadSarif } from "./code-scanning";
import { eventQueueEntry, isTargetEvent, limitedToken } from "./event";
import { describeFault, lacksPermission } from "./requests";
import { postReview } from "./review";
import { findSuggestions } from "./suggestions";

const WRITE_PERMISSIONS = {
  "check-run": "checks: write",
  suggestions: "pull-requests: write",
  "upload-sarif": "security-events: write",
} as const;

type WritingFeature = keyof typeof WRITE_PERMISSIONS;

export class GithubFeatures {
  readonly #checkout: Checkout;
  readonly #queued = eventQueueEntry();
  /** What a fork's or Dependabot's token could not do. The author cannot help that, so it is said once and fails nothing. */
  readonly #skipped = new Map<WritingFeature, unknown>();
  #client: Client | undefined;
  #changes: Changes | undefined;

  constructor(
    private readonly inputs: Inputs,
    private readonly root: string,
    private readonly notes: Note[],
  ) {
    this.#checkout = readCheckout(root);
    if (!this.#checkout.missesPullRequest) return;
    // The job's own result shows on the pull request, where a pass would vouch for code that nobody checked.
    if (isTargetEvent()) this.#note(sentences(scopeMessages.notChecked(), scopeMessages.usePullRequest()), "error");
    else this.#note(scopeMessages.notChecked(), "warning");
  }

  /** The files and findings within `scope`. Whatever goes wrong, more is reported, never less. */
  async select(files: readonly ReportedFile[]): Promise<readonly ReportedFile[]> {
    const { scope, settings } = this.inputs;
    const changes = (this.#changes = await this.#readChanges());
    await changes?.matchFindings(files);
    if (scope === "all" || changes === undefined) return files;
    if (!changes.complete) this.#note(scopeMessages.incomplete());
    const selected = withinScope(files, scope, changes, await readEarlierSettings(settings, files, changes));
    const count = locatedFindings(files).length - locatedFindings(selected).length;
    if (count > 0) this.#note(scopeMessages.leavesOut({ scope, count }));
    return selected;
  }

  /** Returns the findings that are not on a check run, for the step's own annotations. */
  async checkRun(files: readonly ReportedFile[], failed: boolean): Promise<Located[]> {
    const { pull, commit, shownOn = commit, missesPullRequest } = this.#checkout;
    const findings = errorsFirst(pull && this.#changes ? this.#changes.placedOnHead(files) : files);
    const { checkRun, category } = this.inputs;
    if (!checkRun || missesPullRequest) return findings;
    const name = category === undefined ? "aitlint" : `aitlint (${category})`;
    const notes = this.notes.map(({ message }) => message);
    const summary = formatSummary(files, { language: stepLanguage(), notes, mostBytes: MOST_CHECK_SUMMARY_BYTES });
    let published = 0;
    try {
      const run = { name, commit: shownOn, failed, findings, output: { title: say(headline(files)), summary } };
      await publishCheckRun(this.#connect(), run, (count) => (published = count));
      this.#note(messages.checkRunPublished({ name, count: published }));
    } catch (error) {
      this.#writeFailed("check-run", error, "warning", messages.checkRunFailed);
    }
    return findings.slice(published);
  }

  async suggest(files: readonly ReportedFile[]): Promise<void> {
    const { pull } = this.#checkout;
    if (!this.inputs.suggestions || pull === undefined || this.#changes === undefined) return;
    const { offered, notUtf8 } = findSuggestions(files, this.#changes);
    for (const name of notUtf8) this.#note(messages.notUtf8({ name }));
    if (offered.length === 0) return;
    try {
      this.#note(await postReview(this.#connect(), pull, offered));
    } catch (error) {
      this.#writeFailed("suggestions", error, "warning", messages.reviewFailed);
    }
  }

  async upload(sarif: string, complete: boolean): Promise<void> {
    const { commit, ref, missesPullRequest } = this.#checkout;
    if (!this.inputs.uploadSarif || missesPullRequest) return;
    if (this.#queued) this.#note(messages.uploadInQueue());
    else if (!complete) this.#note(messages.uploadIncomplete());
    else if (ref === undefined) this.#note(messages.uploadWithoutRef({ commit }), "warning");
    else {
      try {
        await this.#follow(await uploadSarif(this.#connect(), sarif, { commit, ref, root: this.root }));
      } catch (error) {
        if (isRefGone(error)) this.#note(messages.uploadRefGone({ ref, reason: this.#reason(error) }), "warning");
        else this.#writeFailed("upload-sarif", error, "error", messages.uploadFailed);
      }
    }
  }

  noteSkipped(): void {
    if (this.#skipped.size === 0) return;
    const skipped = [...this.#skipped.keys()].map((feature) => `${feature} (${WRITE_PERMISSIONS[feature]})`);
    const reason = this.#reason([...this.#skipped.values()][0]);
    const fork = limitedToken() === "fork";
    this.#note(fork ? messages.forkToken({ skipped }) : messages.dependabotToken({ skipped, reason }), "notice");
  }

  async #follow(uploadId: string): Promise<void> {
    try {
      const { status, errors } = await awaitProcessing(this.#connect(), uploadId);
      const reason = errors?.length ? this.#reason(errors.join("; ")) : messages.noReason();
      if (status === "complete") this.#note(messages.uploadProcessed());
      else if (status === "failed") this.#note(messages.uploadRejected({ reason }), "error");
      else this.#note(messages.uploadPending(), "warning");
    } catch (error) {
      this.#note(messages.uploadUnknown({ reason: this.#reason(error) }), "warning");
    }
  }

  async #readChanges(): Promise<Changes | undefined> {
    const { scope, suggestions, checkRun } = this.inputs;
    const [{ pull, missesPullRequest }, queued] = [this.#checkout, this.#queued];
    const effects = [
      ...(scope === "all" ? [] : [scopeMessages.allReported()]),
      ...(suggestions && !queued ? [scopeMessages.nothingSuggested()] : []),
    ];
    // A check run alone only uses the changes to refine its line numbers.
    const optional = effects.length === 0;
    if (missesPullRequest || (optional && !(checkRun && pull))) return undefined;
    try {
      let listing: Listing;
      if (pull) listing = await listPullRequest(this.#connect(), pull);
      else if (queued) listing = await listQueueEntry(this.#connect(), queued);
      else {
        this.#note(sentences(scopeMessages.noPullRequest(), ...effects));
        return undefined;
      }
      return new Changes(listing, this.root, (id) => downloadBlob(this.#connect(), id));
    } catch (error) {
      if (optional) return undefined;
      const permission = queued?.group && !pull ? "contents: read" : "pull-requests: read";
      const advice = lacksPermission(error) ? messages.needsPermission({ permission }) : undefined;
      this.#note(sentences(scopeMessages.unlisted({ reason: this.#reason(error) }), ...effects, advice), "warning");
      return undefined;
    }
  }

  #writeFailed(
    feature: WritingFeature,
    error: unknown,
    severity: Severity,
    outcome: (data: { reason: Message | string }) => Message,
  ): void {
    const denied = lacksPermission(error);
    if (denied && limitedToken()) {
      this.#skipped.set(feature, error);
      return;
    }
    const advice = [messages.needsPermission({ permission: WRITE_PERMISSIONS[feature] })];
    if (feature === "upload-sarif") advice.push(messages.needsCodeScanning());
    const message = sentences(outcome({ reason: this.#reason(error) }), ...(denied ? advice : []));
    // A fork's token could not have written anyway.
    this.#note(message, limitedToken() === "fork" ? "warning" : severity);
  }

  /** One client for all, which spaces out their writes. */
  #connect(): Client {
    return (this.#client ??= connect(this.inputs.token));
  }

  #reason(error: unknown): Message | string {
    return describeFault(error, this.inputs.token);
  }

  #note(message: Message, severity?: Severity): void {
    this.notes.push({ message, severity });
  }
}
