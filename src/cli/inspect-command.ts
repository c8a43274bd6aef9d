import { inValueOf } from "../lint/choices";
import { inspectMessages as messages } from "../messages/inspect";
import { sentences, type Message } from "../messages/message";
import type { Desktop } from "../runner/hosts/host";
import { createWin32Host } from "../runner/hosts/win32/win32-host";
import { listWindows } from "../runner/inspect/listing";
import { formatListing } from "../runner/inspect/listing-text";
import { Secrets } from "../runner/report/secrets";
import { choose } from "../source/choose";
import { UserError } from "../source/user-error";
import { defineCommand } from "./command";
import { print, tell, STDOUT } from "./output";

const FORMATS = ["text", "json"] as const;

function nothingFound(desktop: Desktop, caption: string | undefined): Message {
  if (caption === undefined) return messages.noWindows();
  const captions = desktop.windows().flatMap((window) => (window.caption === "" ? [] : `"${window.caption}"`));
  return sentences(
    messages.noMatch({ caption }),
    captions.length > 0 ? messages.openWindows({ captions }) : messages.noWindows(),
  );
}

export const inspectCommand = defineCommand({
  about: messages.about(),
  usage: [["aitlint inspect [CAPTION] [options]"]],
  notes: messages.caption(),
  flags: { format: { value: "FORMAT", help: messages.format() } },
  exitCodes: [messages.exitListed(), messages.exitNone(), messages.exitFailed()],
  async run({ values, positionals }, { people }) {
    const format = inValueOf("--format", () => choose(values.format?.at(-1) ?? "text", FORMATS, messages.noFormat));
    if (positionals.length > 1) throw new UserError(messages.oneCaption());
    if (process.platform !== "win32") throw new UserError(messages.needsWindows());
    // A script's "~" means the same here, so it may be left in.
    const caption = positionals[0]?.replace(/^~/, "");
    const { desktop } = createWin32Host(process.env.AITLINT_KOFFI);
    const obstacle = desktop.obstacle();
    if (obstacle !== undefined) await tell(obstacle, people);

    const request = { secrets: new Secrets(), caption: caption === undefined ? undefined : `~${caption}`, whole: true };
    const { windows } = listWindows(desktop, request);
    const lines =
      format === "json" ? [JSON.stringify({ version: 1, windows }, null, 2)] : formatListing(windows, people);
    await print(
      STDOUT,
      lines.map((line) => `${line}\n`),
    );
    if (windows.length > 0) return 0;
    await tell(nothingFound(desktop, caption), people);
    return caption === undefined ? 0 : 1;
  },
});
