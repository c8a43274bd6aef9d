/** A file that the user gave the page. */
export interface Dropped {
  /** With "/". It begins with the name of the dropped folder, if the file came in one. */
  readonly path: string;
  readonly file: Blob;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
