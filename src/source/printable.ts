const PLAIN = /^[ -~]*$/;
// As a literal, its Unicode tables would be loaded on every start.
const UNPRINTABLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]`;

/** Replaces what a terminal would obey or hide, such as escapes, line breaks and direction marks. Offsets are kept. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(new RegExp(UNPRINTABLE, "gu"), (found) =>
    found === "\t" ? found : "\ufffd".repeat(found.length),
  );
}

/** Like `printable`, but a line break is shown as the escape that a script would write for it. */
export function oneLine(text: string): string {
  return printable(text.replaceAll("\r", "\\r").replaceAll("\n", "\\n"));
}
