import { SymbolKind, type DocumentSymbol } from "vscode-languageserver";
import type { Span } from "../source/source-text";
import { byStart, contains } from "../source/spans";
import type { OpenScript } from "./open-script";
import { rangeOf } from "./ranges";

interface OutlineEntry extends Span {
  readonly name: Span;
  readonly kind: SymbolKind;
  readonly detail?: string;
}

/** A script is mostly one loop over the installer's windows, so the calls that look for them serve as its headings. */
function windowEntries({ analysis }: OpenScript): OutlineEntry[] {
  return analysis.calls.flatMap(({ call, api }) => {
    const [name] = call.arguments;
    return api?.traits.findsWindow && name
      ? { start: call.start, end: call.end, name, kind: SymbolKind.Event, detail: api.name }
      : [];
  });
}

function entriesOf(script: OpenScript): OutlineEntry[] {
  const { script: tree, outline } = script.analysis;
  return [
    ...tree.fields.map(({ start, end, name, value }) => {
      return { start, end, name, kind: SymbolKind.Field, detail: script.source.slice(value) };
    }),
    ...tree.variables.map(({ start, end, name, type, constant }) => {
      const kind = constant ? SymbolKind.Constant : SymbolKind.Variable;
      return { start, end, name, kind, detail: type === "unknown" ? undefined : type };
    }),
    ...outline.statements.Label.map(({ statement: { start, end, name } }) => ({
      start,
      end,
      name,
      kind: SymbolKind.Key,
    })),
    ...windowEntries(script),
  ].sort(byStart);
}

/** The sections, with their fields, variables, labels and windows. */
export function outlineOf(script: OpenScript): DocumentSymbol[] {
  const { source } = script;
  const entries = entriesOf(script);
  return script.analysis.script.sections.map((section) => {
    const whole = { start: section.start, end: section.close.end };
    const children = entries
      .filter((entry) => contains(whole, entry))
      .map((entry) => ({
        name: source.slice(entry.name).replace(/\s+/g, " "),
        kind: entry.kind,
        detail: entry.detail,
        range: rangeOf(source, entry),
        selectionRange: rangeOf(source, entry.name),
      }));
    const [range, selectionRange] = [rangeOf(source, whole), rangeOf(source, section)];
    return { name: section.name, kind: SymbolKind.Module, range, selectionRange, children };
  });
}
