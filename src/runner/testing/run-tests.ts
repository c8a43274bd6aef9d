// `aitlint test` as the command and the action make it.
import { cliMessages } from "../../messages/cli";
import { word, type Language } from "../../messages/message";
import { testMessages, testSetup } from "../../messages/testing";
import { printable } from "../../source/printable";
import { isUserError, UserError } from "../../source/user-error";
import { realPath } from "../../workspace/file-system";
import { writeOutput } from "../../workspace/write-file";
import { chosenIn } from "../predefined-values";
import { prepareOutputs } from "../run-files";
import { replayCommand } from "./replay";
import { SuiteCoverage } from "./suite-coverage";
import type { SuiteReport, TestReport } from "./suite-report";
import { isTestName, TestFiles, type FileRequest } from "./test-files";
import { notStartedVerdict, testScenario, type Verdict } from "./test-scenario";

/** In milliseconds: until the first line of progress, and between two. */
const QUIET_TIME = 2000;

export interface TestRequest extends FileRequest {
  readonly faults?: boolean;
  /** The id of the one fault to replay. */
  readonly fault?: string;
  /** Where to write lcov. */
  readonly coverage?: string;
  readonly languages: { readonly report: Language; readonly progress: Language };
  readonly onProgress: (line: string) => void;
}

const NO_DETAILS = { line: null, lintErrors: [], run: null, installed: [], faults: null } as const;

class Suite {
  readonly coverage = new SuiteCoverage();
  runs = 0;
  #lastProgress = performance.now();

  constructor(
    private readonly files: TestFiles,
    private readonly request: TestRequest,
  ) {}

  /** A test that cannot be run does not keep the others from running. */
  async test(name: string): Promise<TestReport> {
    let verdict: Verdict;
    try {
      verdict = await this.#verdictOn(name);
    } catch (error) {
      if (!isUserError(error)) throw error;
      verdict = { outcome: "error", message: word(error.reason, this.request.languages.report, printable) };
    }
    const { outcome, message, script = null, ...details } = verdict;
    return { scenario: name, script, outcome, message, ...NO_DETAILS, ...details };
  }

  async #verdictOn(name: string): Promise<Verdict> {
    const { request } = this;
    const language = request.languages.report;
    const loaded = this.files.load(name);
    if (loaded === undefined) return { outcome: "skipped", message: word(testMessages.skipped(), language) };
    const { scenario, script } = loaded;
    const chosen = chosenIn(scenario.set);
    if (script.program === undefined) return { script: script.name, ...notStartedVerdict(script, chosen, language) };
    const onRun = (): void => {
      this.#countRun(name);
    };
    const verdict = await testScenario(
      { scenario, script, chosen, onRun },
      {
        language,
        faults: request.faults,
        fault: request.fault,
        replayCommand: (id) => replayCommand(name, id, request),
        onTrial: ({ run }) => {
          this.coverage.add(script, run);
        },
      },
    );
    return { script: script.name, ...verdict };
  }

  #countRun(scenario: string): void {
    this.runs++;
    if (performance.now() - this.#lastProgress < QUIET_TIME) return;
    this.#lastProgress = performance.now();
    const { names } = this.files;
    const progress = testMessages.progress({
      scenario,
      number: names.indexOf(scenario) + 1,
      total: names.length,
      runs: this.runs,
    });
    this.request.onProgress(word(progress, this.request.languages.progress, printable));
  }
}

function prepareCoverage(file: string, inputs: readonly (string | undefined)[]): void {
  if (isTestName(file) || isTestName(realPath(file))) throw new UserError(cliMessages.wouldOverwrite({ path: file }));
  prepareOutputs([file], inputs);
}

/** Throws `UserError` if there is nothing to test. */
export async function runTests(request: TestRequest): Promise<SuiteReport> {
  const files = new TestFiles(request);
  if (request.fault !== undefined && files.names.length > 1) throw new UserError(testSetup.oneScenario());
  if (request.coverage !== undefined) prepareCoverage(request.coverage, [...files.names, request.config]);
  const suite = new Suite(files, request);
  const tests: TestReport[] = [];
  for (const name of files.names) tests.push(await suite.test(name));
  if (tests.every(({ outcome }) => outcome === "skipped"))
    throw new UserError(testSetup.noTests({ paths: request.paths }));
  if (request.coverage !== undefined) writeOutput(request.coverage, suite.coverage.lcov());
  const worst = (["error", "failed"] as const).find((bad) => tests.some(({ outcome }) => outcome === bad));
  const coverage = request.fault === undefined ? suite.coverage.reports() : [];
  return { version: 1, outcome: worst ?? "passed", runs: suite.runs, tests, coverage };
}
