import { Tokenizer } from "htmlparser2";
import { decode } from "../source/encoding";

export interface Line {
  /** Half-width and trimmed. A wider gap is two spaces. */
  readonly text: string;
  /** Whether only a line break in the HTML source comes before it. A browser shows that only if a style says so. */
  readonly wrapped: boolean;
}

const INLINE = new Set(
  "a abbr b big cite code em font i img ins kbd mark nobr q s samp small span strong sub sup tt u var wbr".split(" "),
);
const UNSEEN = new Set(["script", "style", "rt"]);
const DECLARED_ENCODING = /<(?:meta|\?xml)\b[^<>]*?\b(?:charset|encoding)\s*=\s*["']?([\w-]+)/i;
const HEAD_BYTES = 4096;

/** Unicode is known by its bytes, even in a page that was converted and still declares its old encoding. */
function decodePage(bytes: Uint8Array): string {
  const { text, encoding, bomLength } = decode(bytes);
  const isUnicode = bomLength > 0 || (encoding.startsWith("utf") && text.length < bytes.length);
  const declared = DECLARED_ENCODING.exec(text.slice(0, HEAD_BYTES))?.[1];
  if (isUnicode || declared === undefined || /^utf-?16/i.test(declared)) return text;
  try {
    return new TextDecoder(declared).decode(bytes);
  } catch {
    return text;
  }
}

function tidy(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replaceAll("、", ",")
    .replace(/\s+/g, (gap) => (gap.length > 1 || gap === "\t" ? "  " : " "))
    .trim();
}

/** What a reader sees of a page: a line for each line of a paragraph, heading, list item or table cell. */
export function linesOfPage(bytes: Uint8Array): Line[] {
  const html = decodePage(bytes);
  const lines: Line[] = [];
  let block = "";
  let preformatted = false;
  let unseen = false;

  const endBlock = (): void => {
    const texts = block.split(/[\r\n]/).map(tidy);
    texts.filter(Boolean).forEach((text, index) => lines.push({ text, wrapped: index > 0 && !preformatted }));
    block = "";
  };
  const add = (text: string): void => {
    if (!unseen) block += text;
  };
  const onTag = (start: number, end: number, opens: boolean): void => {
    const name = html.slice(start, end).toLowerCase();
    if (UNSEEN.has(name)) unseen = opens;
    else if (!INLINE.has(name)) endBlock();
    if (name === "pre") preformatted = opens;
  };
  const ignore = (): void => undefined;

  // The tokenizer keeps no stack of open elements, so unclosed and deeply nested tags cost nothing.
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      ontext: (start, end) => {
        add(html.slice(start, end));
      },
      ontextentity: (codePoint) => {
        add(String.fromCodePoint(codePoint));
      },
      oncdata: (start, end, closerLength) => {
        add(html.slice(start, end - closerLength));
      },
      onopentagname: (start, end) => {
        onTag(start, end, true);
      },
      onclosetag: (start, end) => {
        onTag(start, end, false);
      },
      onselfclosingtag: () => {
        unseen = false;
      },
      onend: endBlock,
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return lines;
}
