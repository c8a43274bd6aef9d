// Simpler answers, for a client that says that it cannot show the usual ones. One that says nothing gets the usual ones.
import {
  MarkupKind,
  type ClientCapabilities,
  type DocumentSymbol,
  type Hover,
  type MarkupContent,
  type SymbolInformation,
} from "vscode-languageserver";

export type MarkdownHover = Hover & { readonly contents: MarkupContent };

function withoutMarkup(markdown: string): string {
  return markdown.replace(/^(?:`{3,}\w*$\n?|#+ )/gm, "").trimEnd();
}

export function hoverFor({ textDocument }: ClientCapabilities, hover: MarkdownHover | undefined): Hover | undefined {
  if (hover === undefined || (textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? true)) return hover;
  return { ...hover, contents: { kind: MarkupKind.PlainText, value: withoutMarkup(hover.contents.value) } };
}

export function outlineFor(
  { textDocument }: ClientCapabilities,
  uri: string,
  sections: DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  if (textDocument?.documentSymbol === undefined || textDocument.documentSymbol.hierarchicalDocumentSymbolSupport)
    return sections;
  const flat = ({ name, kind, range, children = [] }: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name, kind, location: { uri, range }, containerName },
    ...children.flatMap((child) => flat(child, name)),
  ];
  return sections.flatMap((section) => flat(section));
}
