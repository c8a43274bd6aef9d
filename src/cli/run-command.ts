import { parseEncoding } from "../lint/choices";
import { relativeTo } from "../report/reported-file";
import { formatText } from "../report/text";
import { reportLines } from "../runner/report/text";
import { runScript, type RunResult } from "../runner/run-script";
import { isUserError, UserError } from "../source/user-error";
import { parseFlags } from "./flags";
import { plain, print, tell, STDERR, STDOUT } from "./output";

const HELP = `Runs an AIT script unattended. This executes its installer and sends real keys.

Usage:
  aitlint run SCRIPT [options]

Options:
  --package-dir DIR    The folder that holds the installer. The default is the
                       script's folder.
  --set FIELD=VALUE    Choose a value of PACKAGE_INFO, as at packaging.
                       Give it once for each field.
  --timeout SECONDS    End the run after this long. The default is 300.
  --report FILE        Write a JSON report.
  --screenshot FILE    Where the PNG of a failure goes. The default is beside
                       the report, or else in a temporary folder.
  --simulate SCENARIO  Run against a JSON description of a PC, on any system,
                       and touch nothing real.
  --config FILE        Use these settings, not the nearest aitlint.json.
  --encoding NAME      The script's encoding. The default is to detect it.
  -h, --help           Print this text.

Exit codes:
  0  The script posted the return code 0, and never entered ERROR.
  1  It failed, timed out, was interrupted, or has lint errors.
  2  Nothing was run. The message names the cause.
`;

const FLAGS = {
  "package-dir": { type: "string" },
  set: { type: "string" },
  timeout: { type: "string" },
  report: { type: "string" },
  screenshot: { type: "string" },
  simulate: { type: "string" },
  config: { type: "string" },
  encoding: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

function formatResult({ report, file, secrets }: RunResult): string {
  const findings = file.findings.length === 0 ? "" : formatText(relativeTo(process.cwd(), [file]), { colour: false });
  return `${secrets.mask(findings)}${reportLines(report).join("\n")}\n`;
}

async function run(args: readonly string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS, "aitlint run");
  if (values.help) {
    await print(STDOUT, [HELP]);
    return 0;
  }
  const [script, ...others] = positionals;
  if (script === undefined || others.length > 0)
    throw new UserError('Name one script to run. See "aitlint run --help".');
  const result = await runScript({
    script,
    packageDirectory: values["package-dir"]?.at(-1),
    set: values.set ?? [],
    timeout: values.timeout?.at(-1),
    report: values.report?.at(-1),
    screenshot: values.screenshot?.at(-1),
    scenario: values.simulate?.at(-1),
    config: values.config?.at(-1),
    encoding: values.encoding?.map(parseEncoding).at(-1),
    onProgress: (line) => void print(STDERR, [plain(`${line}\n`)]),
  });
  await print(STDOUT, [plain(formatResult(result))]);
  return result.report.outcome === "succeeded" ? 0 : 1;
}

/** `args` follow the word "run". Gives the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  try {
    return await run(args);
  } catch (error) {
    if (!isUserError(error)) throw error;
    // A refusal is a list, with a call on each line.
    for (const line of error.message.split("\n")) await tell(line);
    return 2;
  }
}
