import type { LintRun } from "../workspace/lint-files";
import { inertJson, jsonPieces } from "../report/json";
import { inRepository, relativeTo } from "../report/reported-file";
import { textPieces } from "../report/text";
import { formatGithub } from "../report/workflow-commands";
import type { Format } from "./check-options";
import { plain, print, tell, wantsColour, type Stream } from "./output";
import { writeOutput } from "../workspace/write-file";
import type { Languages } from "./command";

export interface Results extends Pick<LintRun, "files" | "failures"> {
  readonly cwd: string;
  readonly languages: Languages;
}

function* plainPieces(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield plain(piece);
}

async function piecesOf(format: Format, { files, failures, cwd }: Results, colour: boolean): Promise<Iterable<string>> {
  switch (format) {
    case "text":
      return plainPieces(textPieces(relativeTo(cwd, files), { colour }));
    case "json":
      return jsonPieces(relativeTo(cwd, files));
    case "github":
      return [formatGithub(inRepository(cwd, files))];
    case "sarif": {
      const { sarifReport, omissionNote } = await import("../report/sarif");
      const { text, omitted } = sarifReport(inRepository(cwd, files), { failures });
      if (omitted > 0) await tell(omissionNote(omitted));
      return [inertJson(text)];
    }
  }
}

/** `to` is a stream, or the name of a file. */
export async function writeReport(format: Format, results: Results, to: Stream | string): Promise<void> {
  if (typeof to === "string") writeOutput(to, await piecesOf(format, results, false));
  else await print(to, await piecesOf(format, results, wantsColour(to)));
}
