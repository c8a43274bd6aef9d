/** A file that the user gave the page. */
export interface Dropped {
  /** With "/". It begins with the name of the dropped folder, if the file came in one. */
  readonly path: string;
  readonly file: Blob;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isScriptName(path: string): boolean {
  return /\.ais$/i.test(path);
}

/** Such as .git, and the "._setup.ais" that macOS leaves beside a script. */
export function isLeftover(path: string): boolean {
  return /\/(\.|~\$|(node_modules|__MACOSX|\$RECYCLE\.BIN)(\/|$))/i.test(path);
}
