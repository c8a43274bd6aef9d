// What `aitlint test` found, as --format json writes it. Every text is masked, and nothing in it depends on real time.
import type { RunReport, UnmetReport } from "../report/report";
import type { CoverageReport } from "./suite-coverage";
import type { ProblemKind } from "./problems";

export interface ProblemReport {
  readonly kind: ProblemKind;
  readonly severity: "error" | "notice";
  readonly line: number;
  readonly message: string;
  /** The ids of the faults that lead to it. */
  readonly faults: readonly string[];
  /** Those faults in words. */
  readonly when: readonly string[];
  /** Under the first of them, like `replay`. */
  readonly unmet: readonly UnmetReport[];
  readonly replay: string;
}

export interface FaultsReport {
  readonly count: number;
  readonly failed: number;
  /** How many times slower a PC may be. Null if that was not measured. */
  readonly slowest: number | null;
  readonly problems: readonly ProblemReport[];
}

export interface TestReport {
  readonly scenario: string;
  readonly script: string | null;
  /** "error" is a test that could not be run. */
  readonly outcome: "passed" | "failed" | "error" | "skipped";
  readonly message: string;
  /** The line of the script that a failure without a fault points at. */
  readonly line: number | null;
  readonly lintErrors: readonly { readonly line: number; readonly rule: string; readonly message: string }[];
  /** The run that failed without a fault, or that was replayed. */
  readonly run: RunReport | null;
  /** The files and registry keys that the programs made in that run. */
  readonly installed: readonly string[];
  readonly faults: FaultsReport | null;
}

export interface SuiteReport {
  readonly version: 1;
  readonly outcome: "passed" | "failed" | "error";
  readonly runs: number;
  readonly tests: readonly TestReport[];
  readonly coverage: readonly CoverageReport[];
}
