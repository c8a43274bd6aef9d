import { word, type Language, type Message } from "../../messages/message";
import { pageMessages as messages } from "../../messages/page";
import { severityCounts } from "../../messages/report";
import type { Severity } from "../../rules/rule";
import { printable } from "../../source/printable";
import type { Script } from "../script";
import { button, element } from "./element";

const SEVERITIES: readonly Severity[] = ["error", "warning", "notice"];

/** The worst that is known of a script, as a class of the style sheet and in words. */
export function standingOf({ outcome, verdict }: Script): { kind: string; message: Message } {
  if (outcome === undefined) return { kind: "idle", message: messages.checking() };
  if (outcome === "excluded") return { kind: "idle", message: messages.excluded() };
  if (verdict === undefined) return { kind: "error", message: messages.unchecked() };
  const found = SEVERITIES.filter((severity) => verdict.counts[severity] > 0);
  const counts = found.map((severity) => severityCounts[severity]({ count: verdict.counts[severity] }));
  return { kind: found[0] ?? "clean", message: found.length > 0 ? messages.counts({ counts }) : messages.clean() };
}

export class FileList {
  #rows = new Map<Script, HTMLButtonElement>();
  readonly #withFindings = new Set<Script>();

  constructor(
    private readonly list: HTMLElement,
    private readonly tally: HTMLElement,
    private readonly onChoose: (script: Script) => void,
  ) {}

  setScripts(scripts: readonly Script[]): void {
    const rowOf = (script: Script): HTMLButtonElement =>
      button("file", () => {
        this.onChoose(script);
      });
    this.#rows = new Map(scripts.map((script) => [script, rowOf(script)]));
    this.#withFindings.clear();
    this.list.replaceChildren();
    for (const row of this.#rows.values()) this.list.append(element("li", {}, row));
  }

  /** The button itself stays, and so keeps the focus. */
  update(script: Script, current: boolean, language: Language): void {
    const row = this.#rows.get(script);
    if (row === undefined) return;
    const { kind, message } = standingOf(script);
    if (script.verdict?.findings.length) this.#withFindings.add(script);
    else this.#withFindings.delete(script);
    const [count, total] = [this.#withFindings.size, this.#rows.size];
    this.tally.textContent = total > 1 ? word(messages.filesWithFindings({ count, total }), language) : "";
    row.ariaCurrent = current ? "true" : null;
    row.replaceChildren(
      element("span", { className: "name" }, printable(script.path)),
      element("span", { className: `standing ${kind}` }, word(message, language)),
      script.unsaved ? element("span", { className: "standing idle" }, word(messages.unsaved(), language)) : "",
    );
  }
}
