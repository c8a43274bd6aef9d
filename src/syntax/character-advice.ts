const ADVICE: readonly (readonly [characters: string, advice: string])[] = [
  ["?", 'AIT has no "? :". Use "if" and "else".'],
  ["^~", "AIT has no such operator: work the value out with + - * / % & |."],
  ["[]", "AIT has no arrays. Declare one variable for each value."],
  ["「」『』‘’", 'Put a text in plain double quotes: "…".'],
  ["。", 'Write the half-width ".", or put it in a string or comment.'],
  ["≠", 'Write "!=".'],
  ["≦≤", 'Write "<=".'],
  ["≧≥", 'Write ">=".'],
];

/** What to write in place of text that begins with a character that belongs to no token. */
export function adviceOnCharacter(found: string): string {
  if (found === "_") return 'Remove it: a statement may go on in the next line without "_". Only a string needs it.';
  return (
    ADVICE.find(([characters]) => characters.includes(found.charAt(0)))?.[1] ??
    "Remove it, or put it in a string or comment. A name is a letter A-Z followed by letters, digits and _."
  );
}
