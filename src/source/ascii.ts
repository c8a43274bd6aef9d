/** The first byte from an offset on that is not ASCII, or else the end. Most of a script is ASCII. */
export function endOfAscii(bytes: Uint8Array, offset: number): number {
  let end = offset;
  while (end < bytes.length && (bytes[end] ?? 0) < 0x80) end++;
  return end;
}
