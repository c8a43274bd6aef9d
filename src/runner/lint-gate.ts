import type { Analysis } from "../analysis/analysis";
import { compareFindings, createFinding, type Finding } from "../lint/finding";
import { lintBytes } from "../lint/lint";
import type { LintOptions } from "../lint/options";
import { SCRIPT_RULES } from "../rules";
import { analysisAborted } from "../rules/syntax/analysis-aborted";
import type { Encoding } from "../source/encoding";
import type { SourceText } from "../source/source-text";

export interface Checked {
  readonly source: SourceText;
  /** Absent only where there are errors. */
  readonly analysis: Analysis | undefined;
  readonly errors: readonly Finding[];
  readonly codePage: Encoding | undefined;
}

/** What the vendor's tool would refuse, whatever the settings and the suppression comments say. */
function vendorErrors(source: SourceText, analysis: Analysis, settings: LintOptions): Finding[] {
  const found: Finding[] = [];
  for (const rule of SCRIPT_RULES.filter(({ vendor, level }) => vendor && level === "error")) {
    rule.check({
      source,
      analysis,
      settings,
      report(at, id, data) {
        found.push(createFinding(source, { rule, severity: "error", at, id, data }));
      },
    });
  }
  return found.sort(compareFindings);
}

export function checkBeforeRun(bytes: Uint8Array, options: LintOptions): Checked {
  const levels = { ...options.levels, [analysisAborted.name]: "error" } as const;
  const { source, analysis, findings, decoded } = lintBytes(bytes, { ...options, levels });
  const errors = findings.filter(({ severity }) => severity === "error");
  return {
    source,
    analysis,
    errors: errors.length === 0 && analysis !== undefined ? vendorErrors(source, analysis, options) : errors,
    codePage: decoded?.encoding.startsWith("utf") ? undefined : decoded?.encoding,
  };
}
