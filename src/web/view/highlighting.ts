import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { KEYWORDS, RESERVED_WORDS } from "../../language/keywords";

/** What goes on from the line before. A string does after `"Led_` at the end of a line. */
interface Open {
  inside: "comment" | "string" | undefined;
}

function inString(stream: StringStream, open: Open): string {
  if (stream.match(/^(?:\\[nrt]|'[\\"'])/)) {
    if (stream.eol()) open.inside = undefined;
    return "escape";
  }
  if (stream.match(/^_$/)) return "escape";
  if (stream.next() === '"' || stream.eol()) open.inside = undefined;
  return "string";
}

function wordStyle(name: string): string | null {
  const key = name.toLowerCase();
  if (KEYWORDS.has(key)) return "keyword";
  if (key.startsWith("ait_")) return "macroName";
  return RESERVED_WORDS.has(key) ? "atom" : null;
}

function token(stream: StringStream, open: Open): string | null {
  if (open.inside === "string") return inString(stream, open);
  if (open.inside === "comment" || stream.match("/*")) {
    open.inside = stream.match(/^.*?\*\//) ? undefined : "comment";
    if (open.inside) stream.skipToEnd();
    return "comment";
  }
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(/^\d[\w.]*/)) return "number";
  if (stream.match(/^\w+/)) return wordStyle(stream.current());
  if (stream.next() !== '"') return null;
  if (!stream.eol()) open.inside = "string";
  return "string";
}

export const aitHighlighting: Extension = [
  StreamLanguage.define<Open>({
    startState: () => ({ inside: undefined }),
    token,
    languageData: { commentTokens: { line: "//" } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, class: "ait-keyword" },
      { tag: tags.macroName, class: "ait-function" },
      { tag: [tags.number, tags.atom], class: "ait-value" },
      { tag: tags.string, class: "ait-string" },
      { tag: tags.escape, class: "ait-escape" },
      { tag: tags.comment, class: "ait-comment" },
    ]),
  ),
];
