const WINDOWS_1252 = /^[\0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;
const SINGLE_BYTE_IN_CP932 = /[\0-\x7f¥‾｡-ﾟ]/;

/**
 * The bytes that text takes in the Windows code page, whatever the file's own encoding. Text that Windows-1252
 * can hold is counted in that; any other in CP932, where a full-width character is two bytes.
 */
export function codePageLength(text: string): number {
  if (WINDOWS_1252.test(text)) return text.length;
  let length = 0;
  for (const character of text) length += SINGLE_BYTE_IN_CP932.test(character) ? 1 : 2;
  return length;
}
