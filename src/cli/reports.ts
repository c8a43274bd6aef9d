import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isFileError, reasonFor } from "../lint/file-system";
import type { LintRun } from "../lint/lint-files";
import { inertJson, jsonPieces } from "../report/json";
import { inRepository, relativeTo } from "../report/reported-file";
import { textPieces } from "../report/text";
import { formatGithub } from "../report/workflow-commands";
import { UserError } from "../source/user-error";
import type { Format } from "./check-options";
import { batched, plain, print, tell, wantsColour, type Stream } from "./output";

export interface Results extends Pick<LintRun, "files" | "failures"> {
  readonly cwd: string;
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

function save(file: string, pieces: Iterable<string>): void {
  try {
    mkdirSync(path.dirname(path.resolve(file)), { recursive: true });
    const descriptor = openSync(file, "w");
    try {
      for (const batch of batched(pieces)) writeFileSync(descriptor, batch);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw isFileError(error) ? new UserError(`Cannot write ${file}: ${reasonFor(error)}.`) : error;
  }
}

/** `to` is a stream, or the name of a file. */
export async function writeReport(format: Format, results: Results, to: Stream | string): Promise<void> {
  if (typeof to === "string") save(to, await piecesOf(format, results, false));
  else await print(to, await piecesOf(format, results, wantsColour(to)));
}
