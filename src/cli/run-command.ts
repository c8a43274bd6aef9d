import { oneLine } from "../source/printable";
import { parseEncoding } from "../lint/choices";
import { captureMessages } from "../messages/capture";
import { helpMessages } from "../messages/help";
import { word, type Language } from "../messages/message";
import { runHelp, setupMessages } from "../messages/run";
import { testHelp } from "../messages/testing";
import { relativeTo } from "../report/reported-file";
import { formatText } from "../report/text";
import { DEFAULT_TIME_OUT } from "../runner/execute";
import { reportLines } from "../runner/report/text";
import { runScript, type RunResult } from "../runner/run-script";
import { UserError } from "../source/user-error";
import { defineCommand } from "./command";
import { plain, print, STDERR, STDOUT } from "./output";

function formatResult({ report, file, secrets, captured }: RunResult, language: Language): string {
  const findings =
    file.findings.length === 0 ? "" : formatText(relativeTo(process.cwd(), [file]), { colour: false, language });
  const lines = [...reportLines(report, language), ...(captured ? ["", word(captured, language, oneLine)] : [])];
  return `${secrets.mask(findings)}${lines.join("\n")}\n`;
}

export const runCommand = defineCommand({
  about: runHelp.about(),
  usage: [["aitlint run SCRIPT [options]"]],
  flags: {
    "package-dir": { value: "DIR", help: runHelp.packageDir() },
    set: { value: "FIELD=VALUE", help: runHelp.set() },
    assume: { value: "FUNCTION=VALUE", help: runHelp.assume() },
    timeout: { value: "SECONDS", help: runHelp.timeout({ seconds: DEFAULT_TIME_OUT }) },
    report: { value: "FILE", help: runHelp.report(), report: true },
    screenshot: { value: "FILE", help: runHelp.screenshot(), report: true },
    simulate: { value: "SCENARIO", help: runHelp.simulate() },
    expect: { value: "SCENARIO", help: testHelp.expect() },
    capture: { value: "SCENARIO", help: captureMessages.help() },
    config: { value: "FILE", help: helpMessages.config() },
    encoding: { value: "NAME", help: runHelp.encoding() },
  },
  exitCodes: [runHelp.succeeded(), runHelp.failed(), runHelp.notRun()],
  async run({ values, positionals }, languages) {
    const [script, ...others] = positionals;
    if (script === undefined || others.length > 0) throw new UserError(setupMessages.nameOneScript());
    const result = await runScript({
      script,
      packageDirectory: values["package-dir"]?.at(-1),
      set: values.set ?? [],
      assume: values.assume,
      timeout: values.timeout?.at(-1),
      report: values.report?.at(-1),
      screenshot: values.screenshot?.at(-1),
      scenario: values.simulate?.at(-1),
      expect: values.expect?.at(-1),
      capture: values.capture?.at(-1),
      config: values.config?.at(-1),
      encoding: values.encoding?.map(parseEncoding).at(-1),
      languages,
      onProgress: (line) => void print(STDERR, [plain(`${line}\n`)]),
    });
    await print(STDOUT, [plain(formatResult(result, languages.people))]);
    return result.passed ? 0 : 1;
  },
});
