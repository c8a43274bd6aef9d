import { isUsersFile } from "../workspace/user-files";
import { formatImport, importManual, type ImportedApi } from "../manual/import-manual";
import { isManualName, readManual } from "../manual/read-manual";
import { counted } from "../report/counted";
import { UserError } from "../source/user-error";
import { parseFlags } from "./flags";
import { print, tell, STDOUT } from "./output";
import { save } from "./save";

const USAGE = "aitlint api import MANUAL [--output FILE]";
const HELP = `Usage: ${USAGE}

Reads the API reference of your JP1 manual and writes its functions and macros as a declarations file.
List that file under "declarations" in aitlint.json, and calls of those functions are checked in full.

  MANUAL          a folder of the manual's HTML pages, one page, or its EPUB; English or Japanese
  --output FILE   write to FILE, not to standard output
  -h, --help      show this text
`;

const FLAGS = { output: { type: "string" }, help: { type: "boolean", short: "h" } } as const;

function summary({ pages, functions, macros, omissions }: ImportedApi): string {
  const overloads = functions.flatMap(({ declarations }) => declarations).length;
  const found = `${counted(functions.length, "function")} (${counted(overloads, "prototype")}) and ${counted(macros.length, "macro")}`;
  const missed =
    omissions.length === 0 ? "" : ` Left out ${counted(omissions.length, "function")}, which you can declare by hand.`;
  return `Found ${found} in ${counted(pages, "page")}.${missed}`;
}

async function importCommand(manual: string, output: string | undefined): Promise<void> {
  if (output !== undefined && (isManualName(output) || isUsersFile(output))) {
    const victim = isManualName(output) ? "a manual" : "a file of yours";
    throw new UserError(`--output ${output} could overwrite ${victim}. Name a text file, such as ait-api.txt.`);
  }
  const api = importManual(readManual(manual));
  for (const { name, page, reason } of api.omissions) await tell(`Left out ${name} (${page}), because ${reason}.`);
  if (api.functions.length === 0) {
    throw new UserError(
      `No function could be read in ${manual} (${counted(api.pages, "page")}). ` +
        "It should hold the API reference, where each function has the headings Format and Parameters, or 形式 and 引数.",
    );
  }
  if (output === undefined) await print(STDOUT, [formatImport(api)]);
  else save(output, [formatImport(api)]);
  await tell(summary(api));
  await tell(`To use them, list ${output ?? "the saved output"} under "declarations" in aitlint.json.`);
}

/** `args` are the words after "api". Gives the exit code, or throws a UserError. */
export async function apiCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS, "aitlint api");
  const [verb, manual, surplus] = positionals;
  const output = values.output?.at(-1);
  if (values.help) await print(STDOUT, [HELP]);
  else if (verb !== "import") throw new UserError(`"aitlint api" has one command, "import". Usage: ${USAGE}`);
  else if (manual === undefined || surplus !== undefined) throw new UserError(`Name one manual. Usage: ${USAGE}`);
  else await importCommand(manual, output === "-" ? undefined : output);
  return 0;
}
