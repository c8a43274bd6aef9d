import { CHECKER_LIMITS } from "../language/limits";
import { linesOf, scriptOf } from "../rules/product-file/lines";
import { checkFormat, invalidProductFile, isInferred } from "../rules/product-file/invalid-product-file";
import { checkAgreement, productFileMismatch, type NamedScript } from "../rules/product-file/product-file-mismatch";
import type { Report, RuleInfo } from "../rules/rule";
import { analysisAborted } from "../rules/syntax/analysis-aborted";
import { codePageOf } from "../source/code-page-length";
import { decode, isCodePage, looksBinary, type Decoded } from "../source/encoding";
import { SourceText } from "../source/source-text";
import { compareFindings, createFinding, type Finding } from "./finding";
import { levelOf, type LintOptions } from "./options";

/** Given the script paths of all lines, gives the scripts of those that are known. */
export type ScriptFinder = (paths: ReadonlySet<string>) => ReadonlyMap<string, NamedScript>;

/** The vendor's tool writes this file, whatever the scripts are saved in. The setting only chooses the code page. */
function decodeProductFile(bytes: Uint8Array, { encoding }: LintOptions): Decoded {
  const detected = decode(bytes);
  return isCodePage(detected.encoding) && isCodePage(encoding) ? decode(bytes, encoding) : detected;
}

/** Checks a PPDEFAIT.DMP as it is on disk. */
export function lintProductFile(
  bytes: Uint8Array,
  options: LintOptions,
  findScripts: ScriptFinder,
): { source: SourceText; findings: Finding[] } {
  const { text, encoding } = decodeProductFile(bytes, options);
  const binary = looksBinary(text);
  const source = new SourceText(binary ? "" : text, encoding);
  const codePage = codePageOf(source);
  const findings: Finding[] = [];
  const reporter =
    (rule: RuleInfo): Report =>
    (at, id, data, details) => {
      const level = levelOf(rule, options);
      if (level === "off") return;
      const severity = level === "error" && isInferred(id) ? "warning" : level;
      findings.push(createFinding(source, { rule, severity, at, id, data, details }));
    };
  if (binary) reporter(analysisAborted)({ start: 0, end: 0 }, "binary");

  const paths = new Set<string>();
  for (const line of linesOf(source)) {
    const script = scriptOf(line);
    if (script) paths.add(script.text);
  }
  const wanted = paths.size > 0 && levelOf(productFileMismatch, options) !== "off";
  const scripts = wanted ? findScripts(paths) : undefined;

  for (const line of linesOf(source)) {
    if (findings.length >= CHECKER_LIMITS.findings) {
      reporter(analysisAborted)(line.whole, "too-many-findings", { limit: CHECKER_LIMITS.findings });
      break;
    }
    checkFormat(line, codePage, reporter(invalidProductFile));
    const script = scripts?.get(scriptOf(line)?.text ?? "");
    if (script) checkAgreement(line, script, reporter(productFileMismatch));
  }
  return { source, findings: findings.sort(compareFindings) };
}
