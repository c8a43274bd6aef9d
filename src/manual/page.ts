/** One HTML file of a manual, on disk or inside an EPUB. */
export interface Page {
  /** As messages show it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export function isPageName(name: string): boolean {
  return /\.x?html?$/i.test(name);
}
