import { word, type Language, type Message } from "../../messages/message";
import { pageMessages as messages } from "../../messages/page";
import { printable } from "../../source/printable";
import type { Script } from "../script";
import { element, part } from "./element";
import { standingOf } from "./file-list";
import { FindingList, type FindingActions } from "./finding-list";

const LABELS = {
  tagline: messages.tagline(),
  privacy: messages.privacy(),
  "language-label": messages.language(),
  "files-heading": messages.files(),
  "open-files": messages.openFiles(),
  "open-folder": messages.openFolder(),
  "new-script": messages.newScript(),
  "drop-hint": messages.dropHint(),
  "drop-veil": messages.dropHere(),
  "findings-heading": messages.findings(),
  save: messages.save(),
};

const LINE_END_NAMES: Readonly<Record<string, string>> = { "\r\n": "CRLF", "\n": "LF", "\r": "CR" };

export interface Notes {
  readonly applied: readonly string[];
  readonly problems: readonly Message[];
  readonly news: Message | undefined;
}

/** A live region is read out again whenever it is written to. */
function setText(id: string, text: string): void {
  if (part(id).textContent !== text) part(id).textContent = text;
}

export function showLabels(language: Language): void {
  document.documentElement.lang = language;
  document.title = word(messages.title(), language);
  (part("language") as HTMLSelectElement).value = language;
  for (const [id, label] of Object.entries(LABELS)) setText(id, word(label, language));
}

export function showNotes({ applied, problems, news }: Notes, language: Language): void {
  const say = (message: Message): string => word(message, language, printable);
  setText("applied", applied.length > 0 ? say(messages.applied({ names: applied })) : "");
  setText("news", news ? say(news) : "");
  part("problems").replaceChildren(...problems.map((problem) => element("p", { className: "problem" }, say(problem))));
}

export function showScript(script: Script, language: Language, actions: FindingActions): void {
  const { path, verdict, state } = script;
  const { kind, message } = standingOf(script);
  const fixable = verdict?.fixable ?? 0;
  setText("script-name", printable(path));
  setText("script-format", [verdict?.encoding, LINE_END_NAMES[verdict?.lineEnd ?? ""]].filter(Boolean).join(", "));
  setText("tally", word(message, language));
  setText("fix-all", word(messages.fixAll({ count: fixable }), language));
  part("tally").className = `standing ${kind}`;
  part("fix-all").toggleAttribute("disabled", fixable === 0);
  part("save").toggleAttribute("disabled", state?.readOnly !== false);
  part("findings").replaceChildren(...new FindingList(language, actions).of(script));
}
