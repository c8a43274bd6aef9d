const PLAIN = /^[ -~]*$/;

/** Replaces what a terminal would obey or hide, such as escapes, line breaks and direction marks. Offsets are kept. */
export function printable(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (found) =>
    found === "\t" ? found : "\ufffd".repeat(found.length),
  );
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
