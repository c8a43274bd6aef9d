const MOST_TEXTS = 2000;
const LONGEST_TEXT = 200;

/** Works out the result once for a short text that comes again, also in another script. */
export function remembered<T extends object | boolean>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    if (text.length > LONGEST_TEXT) return compute(text);
    if (known.size === MOST_TEXTS) known.clear();
    // A copy, since a slice of a script would keep all of that script in memory.
    const copy = text.split("").join("");
    known.set(copy, (result = compute(copy)));
    return result;
  };
}
