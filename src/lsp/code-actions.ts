import { CodeActionKind, type CodeAction, type CodeActionParams, type WorkspaceEdit } from "vscode-languageserver";
import type { Finding } from "../lint/finding";
import { editorMessages } from "../messages/editor";
import type { Message } from "../messages/message";
import { insert, type Edit } from "../source/edits";
import { lexemeAround } from "./cursor";
import { diagnosticOf } from "./diagnostics";
import type { OpenScript } from "./open-script";
import { rangeOfRegion, textEditOf, touches } from "./ranges";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.aitlint`;
export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** A selection of a whole file may hold thousands of findings, and nobody reads such a menu. */
const MOST_FINDINGS = 100;

function workspaceEdit({ uri, source }: OpenScript, edits: readonly Edit[]): WorkspaceEdit {
  return { changes: { [uri]: edits.map((edit) => textEditOf(source, edit)) } };
}

function lineBreakOf({ source }: OpenScript): string {
  return /\r\n?|\n/.exec(source.text)?.[0] ?? "\r\n";
}

/** Adds to the comment above the line, or writes one. No comment can go above a line that begins inside a string. */
function lineSuppression(script: OpenScript, { line, rule }: Finding): Edit | undefined {
  const { source } = script;
  const { end, start: lineStart } = source.lineSpan(line);
  const start = Math.max(lineStart, script.start);
  if (lexemeAround(script, start) !== undefined) return undefined;
  const above = line > 1 ? /^\s*\/[/*]\s*aitlint-disable-next-line[ \t]+(?=\w)/i.exec(source.lineText(line - 1)) : null;
  if (above) return insert(source.lineSpan(line - 1).start + above[0].length, `${rule}, `);
  const indent = /^[ \t]*/.exec(source.slice({ start, end }))?.[0] ?? "";
  return insert(start, `${indent}// aitlint-disable-next-line ${rule}${lineBreakOf(script)}`);
}

function quickFixes(script: OpenScript, findings: readonly Finding[]): CodeAction[] {
  const action = (finding: Finding, title: Message, edits: readonly Edit[]): CodeAction => ({
    title: script.word(title),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(script, finding)],
    edit: workspaceEdit(script, edits),
  });
  const remedies = findings.flatMap((finding) => {
    const remedy = finding.fix ?? finding.suggestion;
    return remedy ? { ...action(finding, remedy.description, remedy.edits), isPreferred: remedy === finding.fix } : [];
  });
  const firstOfEachRule = findings.filter(
    ({ rule }, index) => findings.findIndex((other) => other.rule === rule) === index,
  );
  const suppressions = firstOfEachRule.flatMap((finding) => {
    const { rule } = finding;
    const onLine = lineSuppression(script, finding);
    const inFile = insert(script.start, `// aitlint-disable ${rule}${lineBreakOf(script)}`);
    return [
      ...(onLine ? [action(finding, editorMessages.suppressLine({ rule }), [onLine])] : []),
      action(finding, editorMessages.suppressFile({ rule }), [inFile]),
    ];
  });
  return [...remedies, ...suppressions];
}

export function codeActions(script: OpenScript, { range, context: { only } }: CodeActionParams): CodeAction[] {
  if (script.firstMisread !== undefined) return [];
  const isWanted = (kind: string): boolean => only?.some((asked) => `${kind}.`.startsWith(`${asked}.`)) ?? true;
  const here = script.findings.filter((finding) => touches(rangeOfRegion(finding), range)).slice(0, MOST_FINDINGS);
  const actions = isWanted(CodeActionKind.QuickFix) ? quickFixes(script, here) : [];

  // Editors ask at every move of the cursor, so all the fixes are worked out only beside a finding, or on demand.
  if (isWanted(FIX_ALL) && (only !== undefined || here.length > 0) && script.allFixes.length > 0)
    actions.push({
      title: script.word(editorMessages.fixAll()),
      kind: FIX_ALL,
      edit: workspaceEdit(script, script.allFixes),
    });
  return actions;
}
