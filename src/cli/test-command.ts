import { chooseInAnyCase, inValueOf, parseEncoding } from "../lint/choices";
import { cliMessages } from "../messages/cli";
import { helpMessages } from "../messages/help";
import type { Language } from "../messages/message";
import { runHelp } from "../messages/run";
import { testHelp } from "../messages/testing";
import { annotationPieces } from "../runner/testing/formats/annotations";
import { jsonPieces } from "../runner/testing/formats/json";
import { junitPieces } from "../runner/testing/formats/junit";
import { errorText, suiteLines } from "../runner/testing/formats/text";
import { runTests } from "../runner/testing/run-tests";
import type { SuiteReport } from "../runner/testing/suite-report";
import { defineCommand } from "./command";
import { plain, print, STDERR, STDOUT } from "./output";

const FORMATS = ["text", "json", "junit", "github"] as const;
const EXIT_CODES = { passed: 0, failed: 1, error: 2 };

const PIECES: Record<(typeof FORMATS)[number], (report: SuiteReport, language: Language) => Iterable<string>> = {
  text: (report, language) => suiteLines(report, language).map((line) => plain(`${line}\n`)),
  json: jsonPieces,
  junit: junitPieces,
  github: annotationPieces,
};

export const testCommand = defineCommand({
  about: testHelp.about(),
  usage: [["aitlint test [paths...] [options]"]],
  notes: testHelp.paths(),
  flags: {
    faults: { help: testHelp.faults() },
    fault: { value: "ID", help: testHelp.fault() },
    format: { value: "FORMAT", help: testHelp.format() },
    coverage: { value: "FILE", help: testHelp.coverage(), report: true },
    assume: { value: "FUNCTION=VALUE", help: runHelp.assume() },
    config: { value: "FILE", help: helpMessages.config() },
    encoding: { value: "NAME", help: runHelp.encoding() },
  },
  exitCodes: [testHelp.passed(), testHelp.failed(), testHelp.notDone()],
  async run({ values, positionals }, { people, machines }) {
    const format = inValueOf("--format", () =>
      chooseInAnyCase(values.format?.at(-1) ?? "text", FORMATS, cliMessages.noFormat),
    );
    const language = format === "text" ? people : machines;
    const report = await runTests({
      paths: positionals.length > 0 ? positionals : ["."],
      faults: values.faults !== undefined,
      fault: values.fault?.at(-1),
      coverage: values.coverage?.at(-1),
      assume: values.assume,
      config: values.config?.at(-1),
      encoding: values.encoding?.map(parseEncoding).at(-1),
      languages: { report: language, progress: people },
      onProgress: (line) => void print(STDERR, [plain(`${line}\n`)]),
    });
    await print(STDOUT, PIECES[format](report, language));
    const errors = report.tests
      .filter(({ outcome }) => outcome === "error")
      .flatMap((test) => errorText(test).split("\n"));
    await print(
      STDERR,
      errors.map((line) => plain(`aitlint: ${line}\n`)),
    );
    return EXIT_CODES[report.outcome];
  },
});
