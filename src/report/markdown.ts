// Users' text inside GitHub's Markdown: job summaries, check runs and review comments.

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** One line of text that reads as written, also in a table's cell. */
export function escapeMarkdown(text: string): string {
  return (
    text
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")
      .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character)
      .replace(/[\\`*_[\]|~$#]/g, "\\$&")
      // Mentions, references, emoji and bare links are found after escapes are gone, but not across a word joiner.
      .replace(/[@#](?=\w)|:(?=\/\/|[a-z][\w+-]*:)|\bwww(?=\.)/gi, "$&&#8288;")
  );
}

/** A code block whose fence is longer than any run of backticks inside it. */
export function fenced(code: string, language = ""): string {
  let longest = 2;
  for (const [run] of code.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}${code === "" || code.endsWith("\n") ? "" : "\n"}${fence}`;
}

/** The cells must be Markdown already. */
export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |\n`;
}

export function tableHead(titles: readonly string[]): string {
  return tableRow(titles) + tableRow(titles.map(() => "---"));
}
