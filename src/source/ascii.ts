const HIGH_BITS = 0x80808080;

/** Gives a search for the first byte from an offset on that is not ASCII, or else the end. Most of a script is ASCII. */
export function asciiSkipper(bytes: Uint8Array): (offset: number) => number {
  const { buffer, byteOffset, length } = bytes;
  const view = new DataView(buffer, byteOffset, length);
  return (offset) => {
    let end = offset;
    while (end + 4 <= length && (view.getInt32(end) & HIGH_BITS) === 0) end += 4;
    while (end < length && view.getInt8(end) >= 0) end++;
    return end;
  };
}
