import { pathToFileURL } from "node:url";
import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import { messageOf, type Finding } from "../lint/finding";
import { editorMessages } from "../messages/editor";
import { word } from "../messages/message";
import type { OpenScript } from "./open-script";
import { rangeOf, rangeOfRegion } from "./ranges";

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

export function diagnosticOf(script: OpenScript, finding: Finding): Diagnostic {
  const relatedInformation = [...finding.steps, ...finding.related].map((place) => ({
    location: {
      uri: place.path === undefined ? script.uri : pathToFileURL(place.path).href,
      range: rangeOfRegion(place),
    },
    message: script.word(place.message),
  }));
  return {
    range: rangeOfRegion(finding),
    severity: SEVERITIES[finding.severity],
    source: "aitlint",
    code: finding.rule,
    message: messageOf(finding, script.language),
    ...(relatedInformation.length > 0 && { relatedInformation }),
  };
}

export function settingsMistake({ settings: { mistake }, language }: OpenScript): string | undefined {
  return mistake && word(editorMessages.badSettings({ reason: mistake }), language);
}

export function diagnosticsOf(script: OpenScript): Diagnostic[] {
  const { source, saved } = script;
  const error = (start: number, end: number, message: string): Diagnostic => {
    return { range: rangeOf(source, { start, end }), severity: DiagnosticSeverity.Error, source: "aitlint", message };
  };
  // Findings in garbled text would be false.
  const garbled = script.firstMisread;
  if (garbled !== undefined && saved?.encoding !== undefined)
    return [error(garbled, garbled + 1, script.word(editorMessages.misread({ encoding: saved.encoding })))];

  const mistake = settingsMistake(script);
  const findings = script.findings.map((finding) => diagnosticOf(script, finding));
  return mistake === undefined ? findings : [error(0, 0, mistake), ...findings];
}
