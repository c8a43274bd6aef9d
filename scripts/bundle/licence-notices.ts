import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

interface Manifest {
  name: string;
  version: string;
  license?: string;
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(path.join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0 && license === undefined) throw new Error(`${name} is bundled but states no licence.`);
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** The licence texts of every package that one of the bundled files belongs to. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const folders = bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return `${["aitlint includes these packages.", ...notices].join(`\n\n${"-".repeat(78)}\n\n`)}\n`;
}
