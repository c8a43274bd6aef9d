import type { CheckedFile } from "../lint/finding";
import type { Message } from "../messages/message";
import { reportMessages } from "../messages/report";
import { concisePieces } from "../report/concise";
import { inertJson, jsonPieces } from "../report/json";
import { inRepository, relativeTo } from "../report/reported-file";
import { statisticsText } from "../report/statistics";
import { textPieces } from "../report/text";
import { formatGithub } from "../report/workflow-commands";
import { writeOutput } from "../workspace/write-file";
import type { Format } from "./check-options";
import type { Languages } from "./command";
import { plain, print, tell, wantsColour, type Stream } from "./output";

export interface Results {
  readonly files: readonly CheckedFile[];
  readonly failures: readonly Message[];
  readonly cwd: string;
  readonly languages: Languages;
}

type Report = Format | "statistics";

function* plainPieces(pieces: Iterable<string>): Generator<string> {
  for (const piece of pieces) yield plain(piece);
}

async function piecesOf(report: Report, results: Results, colour: boolean): Promise<Iterable<string>> {
  const { files, failures, cwd } = results;
  const { people, machines } = results.languages;
  switch (report) {
    case "text":
      return plainPieces(textPieces(relativeTo(cwd, files), { colour, language: people }));
    case "concise":
      return plainPieces(concisePieces(relativeTo(cwd, files), people));
    case "statistics":
      return files.length === 0 ? [] : [statisticsText(relativeTo(cwd, files), { colour, language: people })];
    case "json":
      return jsonPieces(relativeTo(cwd, files), machines);
    case "github":
      return [formatGithub(inRepository(cwd, files), machines)];
    case "gitlab":
      return (await import("../report/gitlab")).gitlabPieces(inRepository(cwd, files), machines);
    case "junit":
      return (await import("../report/junit")).junitPieces(relativeTo(cwd, files), { language: machines, failures });
    case "sarif": {
      const { sarifReport } = await import("../report/sarif");
      const { text, omitted } = sarifReport(inRepository(cwd, files), { language: machines, failures });
      if (omitted > 0) await tell(reportMessages.sarifOmits({ count: omitted }), people);
      return [inertJson(text)];
    }
  }
}

/** `to` is a stream, or the name of a file. */
export async function writeReport(report: Report, results: Results, to: Stream | string): Promise<void> {
  if (typeof to === "string") writeOutput(to, await piecesOf(report, results, false));
  else await print(to, await piecesOf(report, results, wantsColour(to)));
}
