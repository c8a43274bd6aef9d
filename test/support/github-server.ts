// A loopback stand-in for the parts of GitHub's REST API that the Action uses. It refuses what GitHub's documentation
// says is refused, and fails the test that sent such a request.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { gunzipSync } from "node:zlib";
import { structuredPatch } from "diff";
import { TOKEN } from "./action";
import { parseSarif } from "./sarif";

export const HEAD_SHA = "b".repeat(40);
export const MERGE_SHA = "c".repeat(40);
export const BASE_SHA = "e".repeat(40);
export const QUEUE_REF = `refs/heads/gh-readonly-queue/release/1/pr-7-${BASE_SHA}`;
const PULL_NUMBER = 7;
/** As on GitHub Enterprise Server, so that every test shows that GITHUB_API_URL is honoured in full. */
const API_PATH = "/api/v3";

export interface PullFile {
  filename: string;
  /** The content on the base branch; absent for a new file. */
  before?: string | Buffer;
  /** The content at the head commit; absent for a removed file. */
  after?: string | Buffer;
  previous_filename?: string;
  /** As for a diff that is too large. */
  withoutPatch?: boolean;
}

interface Answer {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Fault extends Partial<Answer> {
  /** Matched against "METHOD path". */
  on: RegExp;
  /** How many matching requests go through first. */
  after?: number;
  times?: number;
  /** GitHub acts on the request, and then fails to say so. */
  applied?: boolean;
  /** In place of an answer. */
  connection?: "cut" | "silent";
}

export interface ServerOptions {
  files?: PullFile[];
  permissions?: string[];
  faults?: Fault[];
  /** What each poll of an upload answers. The last repeats. */
  processing?: object[];
  /** The pull request's head by now. */
  head?: string;
}

interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: string;
  title?: string;
  message: string;
}

interface CheckRunRequest {
  name: string;
  head_sha: string;
  status?: string;
  conclusion?: string;
  output?: { title: string; summary: string; annotations?: Annotation[] };
}

export interface ReviewComment {
  path: string;
  body: string;
  line: number;
  side: string;
  start_line?: number;
  start_side?: string;
}

interface Review {
  commit_id: string;
  event: string;
  body: string;
  comments: ReviewComment[];
}

const ALL_PERMISSIONS = ["contents:read", "pull-requests:write", "checks:write", "security-events:write"];
export const READ_ONLY = ALL_PERMISSIONS.map((permission) => permission.replace("write", "read"));

function blobId(content: string | Buffer) {
  const bytes = Buffer.from(content);
  return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}

function hunksOf({ before = "", after = "", withoutPatch }: PullFile) {
  if (withoutPatch || Buffer.from(after).includes(0)) return [];
  return structuredPatch("", "", before.toString(), after.toString(), "", "", { context: 3 }).hunks;
}

function diffEntry(file: PullFile) {
  const { filename, before, after, previous_filename } = file;
  const status = previous_filename
    ? "renamed"
    : before === undefined
      ? "added"
      : after === undefined
        ? "removed"
        : "modified";
  const patch = hunksOf(file)
    .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
    .join("\n");
  const changes = file.withoutPatch ? 9999 : (patch.match(/^[+-]/gm)?.length ?? 0);
  return {
    filename,
    previous_filename,
    status,
    changes,
    sha: blobId(after ?? before ?? ""),
    patch: patch || undefined,
  };
}

function pageOf<Item>(items: Item[], url: URL, describe: (item: Item) => unknown): Answer {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const page = Number(url.searchParams.get("page") ?? 1);
  url.searchParams.set("page", String(page + 1));
  const headers = page * size < items.length ? { link: `<${url}>; rel="next"` } : undefined;
  return { status: 200, body: items.slice((page - 1) * size, page * size).map(describe), headers };
}

function checkAnnotation({ path, start_line, end_line, start_column, end_column, ...rest }: Annotation) {
  assert.ok(path && !path.startsWith("/"), "a path from the repository's root");
  assert.ok(1 <= start_line && start_line <= end_line, "lines count from 1");
  if (start_line !== end_line) assert.deepEqual([start_column, end_column], [undefined, undefined]);
  assert.ok(1 <= (start_column ?? 1) && (start_column ?? 1) <= (end_column ?? Infinity), "columns count from 1");
  assert.match(rest.annotation_level, /^(notice|warning|failure)$/);
  assert.ok(rest.message && Buffer.byteLength(rest.message) <= 65_536 && (rest.title ?? "").length <= 255);
}

function checkRunRequest({ status, conclusion, output }: CheckRunRequest) {
  assert.ok(status !== "completed" || conclusion, "a completed run needs a conclusion");
  if (output === undefined) return;
  assert.ok(output.title && output.summary && Buffer.byteLength(output.summary) <= 65_535, "a title and a summary");
  assert.ok((output.annotations ?? []).length <= 50, "at most 50 annotations a request");
  output.annotations?.forEach(checkAnnotation);
}

export class GithubServer {
  readonly requests: string[] = [];
  readonly refused: string[] = [];
  readonly checkRuns: (CheckRunRequest & { annotations: Annotation[] })[] = [];
  readonly reviews: Review[] = [];
  readonly comments: Partial<ReviewComment>[] = [];
  readonly uploads: ({ commit_sha: string; ref: string } & ReturnType<typeof parseSarif>)[] = [];
  files: PullFile[];
  url = "";
  readonly #matches = new Map<Fault, number>();
  #polls = 0;

  constructor(private readonly options: ServerOptions) {
    this.files = options.files ?? [];
  }

  /** The event and variables of a run on the pull request that this server describes. */
  pullRequest({ fork = false } = {}) {
    const head = { sha: HEAD_SHA, ref: "topic", repo: { full_name: fork ? "visitor/scripts" : "acme/scripts" } };
    const base = { sha: BASE_SHA, repo: { full_name: "acme/scripts" } };
    const payload = { pull_request: { number: PULL_NUMBER, head, base, changed_files: this.files.length } };
    const env = { GITHUB_API_URL: this.url, GITHUB_SHA: MERGE_SHA, GITHUB_REF: `refs/pull/${PULL_NUMBER}/merge` };
    return { event: { name: "pull_request", payload }, env };
  }

  /** The same pull request in a merge queue, which sends both of these events. */
  queued(name: "merge_group" | "push") {
    const merge_group = { base_sha: BASE_SHA, head_sha: MERGE_SHA, head_ref: QUEUE_REF };
    return { event: { name, payload: name === "push" ? {} : { merge_group } }, env: { GITHUB_REF: QUEUE_REF } };
  }

  /** This event's commit and ref are those of the base repository. */
  target({ fork = false, merged = false } = {}) {
    const payload = { pull_request: { ...this.pullRequest({ fork }).event.payload.pull_request, merged } };
    return {
      event: { name: "pull_request_target", payload },
      env: { GITHUB_SHA: BASE_SHA, GITHUB_REF: "refs/heads/main" },
    };
  }

  async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url ?? "", this.url);
    const route = `${request.method} ${url.pathname.replace(`${API_PATH}/repos/acme/scripts/`, "")}`;
    const body = await text(request);
    this.requests.push(route);
    const fault = this.#faultFor(route);
    const real = !fault || fault.applied ? this.#answer(request, route, url, body) : undefined;
    if (fault?.connection === "cut") response.destroy();
    if (fault?.connection) return;
    const answer: Answer = fault || !real ? { status: 500, body: { message: "Server Error" }, ...fault } : real;
    const raw = typeof answer.body === "string";
    response.writeHead(answer.status, { "content-type": raw ? "text/html" : "application/json", ...answer.headers });
    response.end(raw ? answer.body : JSON.stringify(answer.body));
  }

  #faultFor(route: string) {
    return this.options.faults?.find((fault) => {
      if (!fault.on.test(route)) return false;
      const count = (this.#matches.get(fault) ?? 0) + 1;
      this.#matches.set(fault, count);
      const { after = 0, times = Infinity } = fault;
      return after < count && count <= after + times;
    });
  }

  #answer(request: IncomingMessage, route: string, url: URL, body: string): Answer {
    if (request.headers.authorization?.split(" ")[1] !== TOKEN)
      return { status: 401, body: { message: "Bad credentials" } };
    try {
      const json = body === "" ? undefined : JSON.parse(body);
      const id = route.split("/").at(-1) ?? "";
      const pull = `pulls/${PULL_NUMBER}`;
      const routes: [pattern: string, permission: string, answer: () => Answer][] = [
        [
          `GET ${pull}`,
          "pull-requests:read",
          () => ({ status: 200, body: { head: { sha: this.options.head ?? HEAD_SHA } } }),
        ],
        [`GET ${pull}/files`, "pull-requests:read", () => pageOf(this.files.slice(0, 3000), url, diffEntry)],
        [`GET ${pull}/comments`, "pull-requests:read", () => pageOf(this.comments, url, (comment) => comment)],
        [`POST ${pull}/reviews`, "pull-requests:write", () => this.#createReview(json)],
        [
          `GET compare/${BASE_SHA}...${MERGE_SHA}`,
          "contents:read",
          () => ({ status: 200, body: { files: this.files.slice(0, 300).map(diffEntry) } }),
        ],
        ["GET git/blobs/\\w+", "contents:read", () => this.#blob(id)],
        ["POST check-runs", "checks:write", () => this.#createCheckRun(json)],
        ["PATCH check-runs/\\d+", "checks:write", () => this.#updateCheckRun(Number(id), json)],
        ["GET check-runs/\\d+", "checks:read", () => this.#checkRun(Number(id))],
        ["POST code-scanning/sarifs", "security-events:write", () => this.#upload(json)],
        ["GET code-scanning/sarifs/upload-1", "security-events:read", () => this.#poll()],
      ];
      const [, needed, answer] =
        routes.find(([pattern]) => new RegExp(`^${pattern}$`).test(route)) ?? assert.fail("no such route");
      const granted = this.options.permissions ?? ALL_PERMISSIONS;
      if (granted.includes(needed) || granted.includes(needed.replace("read", "write"))) return answer();
      return { status: 403, body: { message: "Resource not accessible by integration" } };
    } catch (error) {
      this.refused.push(`${route}: ${error}`);
      return { status: 422, body: { message: "Validation Failed" } };
    }
  }

  #blob(id: string): Answer {
    const content = this.files.find(({ after }) => after !== undefined && blobId(after) === id)?.after;
    if (content === undefined) return { status: 404, body: { message: "Not Found" } };
    const wrapped = Buffer.from(content).toString("base64").replace(/.{60}/g, "$&\n");
    return { status: 200, body: { encoding: "base64", content: wrapped } };
  }

  #checkRun(id: number, status = 200): Answer {
    return { status, body: { id, output: { annotations_count: this.checkRuns[id - 1].annotations.length } } };
  }

  #createCheckRun(run: CheckRunRequest): Answer {
    assert.ok(run.name);
    assert.match(run.head_sha, /^[0-9a-f]{40}$/);
    checkRunRequest(run);
    return this.#checkRun(this.checkRuns.push({ ...run, annotations: [...(run.output?.annotations ?? [])] }), 201);
  }

  #updateCheckRun(id: number, update: CheckRunRequest): Answer {
    checkRunRequest(update);
    Object.assign(this.checkRuns[id - 1], update).annotations.push(...(update.output?.annotations ?? []));
    return this.#checkRun(id);
  }

  #createReview(review: Review): Answer {
    assert.equal(review.commit_id, HEAD_SHA);
    assert.equal(review.event, "COMMENT", "without an event the review stays pending");
    assert.ok(review.body);
    for (const { path, body, line, side, start_line, start_side } of review.comments) {
      const file = this.files.find(({ filename }) => filename === path) ?? assert.fail(`${path} is not in the diff`);
      const first = start_line ?? line;
      const fits = hunksOf(file).some(({ newStart, newLines }) => newStart <= first && line < newStart + newLines);
      assert.ok(fits, `${path}:${line} is not within one hunk`);
      assert.ok(side === "RIGHT" && body && body.length <= 65_536);
      assert.ok(start_line === undefined || (start_line < line && start_side === "RIGHT"));
    }
    this.comments.push(...review.comments);
    return { status: 200, body: { id: this.reviews.push(review) } };
  }

  #upload({ commit_sha, ref, sarif }: Record<string, string>): Answer {
    assert.match(commit_sha, /^[0-9a-f]{40}$/);
    assert.match(ref, /^refs\/(heads|tags|pull)\/.+$/);
    if (ref === QUEUE_REF) return { status: 404, body: { message: `ref '${ref}' not found in this repository` } };
    if (ref.startsWith("refs/pull/")) assert.equal(commit_sha, ref.endsWith("/merge") ? MERGE_SHA : HEAD_SHA);
    this.uploads.push({ commit_sha, ref, ...parseSarif(gunzipSync(Buffer.from(sarif, "base64")).toString()) });
    return { status: 202, body: { id: "upload-1" } };
  }

  #poll(): Answer {
    const { processing = [{ processing_status: "complete" }] } = this.options;
    return { status: 200, body: processing[this.#polls++] ?? processing.at(-1) };
  }
}

export async function startGithub(t: TestContext, options: ServerOptions = {}): Promise<GithubServer> {
  const github = new GithubServer(options);
  const server = createServer((request, response) => void github.serve(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  github.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${API_PATH}`;
  t.after(() => {
    server.closeAllConnections();
    server.close();
    assert.deepEqual(github.refused, []);
  });
  return github;
}
