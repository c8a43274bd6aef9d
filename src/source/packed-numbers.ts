// Code page tables as ASCII text, at about a quarter of the size of "\uXXXX" escapes.
//
// A list is written as the steps from each number to the next. A token is a number in base 45 whose last digit comes
// from the second half of DIGITS. Token 2n is a step (n counts 0, -1, 1, -2, …), and 2n + 1 repeats the last step n times.

export const BASE = 45;
export const DIGITS = "!#%&()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_ abcdefghijklmnopqrstuvwxyz{|}~";

export function unpack(packed: string): number[] {
  const numbers: number[] = [];
  let token = 0;
  let step = 0;
  let value = 0;
  for (let index = 0; index < packed.length; index++) {
    const digit = DIGITS.indexOf(packed[index] ?? "");
    token = token * BASE + (digit % BASE);
    if (digit < BASE) continue;
    const repeats = (token & 1) === 1;
    if (!repeats) step = token & 2 ? ~(token >> 2) : token >> 2;
    for (let count = repeats ? token >> 1 : 1; count > 0; count--) numbers.push((value += step));
    token = 0;
  }
  return numbers;
}
