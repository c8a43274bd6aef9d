import { formatImport, importManual, type ImportedApi } from "../manual/import-manual";
import { isManualName, readManual } from "../manual/read-manual";
import { apiMessages as messages } from "../messages/manual";
import { sentences, type Message } from "../messages/message";
import { UserError } from "../source/user-error";
import { isUsersFile } from "../workspace/user-files";
import { writeOutput } from "../workspace/write-file";
import { defineCommand, type Languages } from "./command";
import { print, tell, STDOUT } from "./output";

const USAGE = "aitlint api import MANUAL [--output FILE]";

function summary({ pages, functions, macros, omissions }: ImportedApi): Message {
  const prototypes = functions.flatMap(({ declarations }) => declarations).length;
  return sentences(
    messages.found({ functions: functions.length, prototypes, macros: macros.length, pages }),
    omissions.length === 0 ? undefined : messages.leftOutCount({ count: omissions.length }),
  );
}

async function importTo(path: string | undefined, manual: string, { people, machines }: Languages): Promise<void> {
  if (path !== undefined && isManualName(path)) throw new UserError(messages.overwritesManual({ path }));
  if (path !== undefined && isUsersFile(path)) throw new UserError(messages.overwritesUsersFile({ path }));
  const api = importManual(readManual(manual));
  for (const { name, page, reason } of api.omissions) await tell(messages.leftOut({ name, page, reason }), people);
  if (api.functions.length === 0) throw new UserError(messages.noFunction({ manual, pages: api.pages }));

  const declarations = [formatImport(api, machines)];
  if (path === undefined) await print(STDOUT, declarations);
  else writeOutput(path, declarations);
  await tell(summary(api), people);
  await tell(path === undefined ? messages.listOutput() : messages.listFile({ path }), people);
}

export const apiCommand = defineCommand({
  about: messages.about(),
  usage: [[USAGE]],
  notes: messages.manual(),
  flags: { output: { value: "FILE", help: messages.output() } },
  async run({ values, positionals: [verb, manual, surplus] }, languages) {
    if (verb !== "import") throw new UserError(messages.oneCommand({ usage: USAGE }));
    if (manual === undefined || surplus !== undefined) throw new UserError(messages.oneManual({ usage: USAGE }));
    const output = values.output?.at(-1);
    await importTo(output === "-" ? undefined : output, manual, languages);
    return 0;
  },
});
