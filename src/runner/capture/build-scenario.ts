import { win32 } from "node:path";
import type { StartedProgram } from "../hosts/host";
import { ENVIRONMENT } from "../hosts/simulated/programs";
import type { Contents, Reactions, Scenario, WindowDescription } from "../hosts/simulated/scenario";
import { describePage, type PageContext } from "./describe-page";
import { keptPages } from "./kept-pages";
import type { History, Page, Trigger } from "./pages";
import { mergeContents, ReactionTable, type Cause } from "./reactions";
import type { Recorder } from "./recorder";
import type { Thing } from "./sightings";

export interface BuildContext extends PageContext {
  readonly packageDirectory: string;
  readonly started: readonly StartedProgram[];
}

export interface Built {
  readonly scenario: Scenario;
  /** What appeared during the run. */
  readonly installed: Contents;
}

const unlessEmpty = <T>(entries: readonly (readonly [string, T])[]): Record<string, T> | undefined =>
  entries.length > 0 ? Object.fromEntries(entries) : undefined;

/** In a scenario, `${` would start a placeholder. */
const literally = (text: string): string => text.replaceAll("${", "$ {");

class Builder {
  readonly #table = new ReactionTable();
  readonly #names = new Map<Page, string>();
  readonly #modal = new Set<Page>();
  readonly #openAtStart: string[] = [];
  #atStart: Contents = {};
  #installed: Contents = {};

  constructor(
    private readonly recorder: Recorder,
    private readonly context: BuildContext,
  ) {}

  build(): Built {
    const { recorder, context } = this;
    for (const history of recorder.pages.histories) this.#addWindow(history);
    this.#addSightings();
    for (const program of context.started) this.#addExit(program);
    const usual = new Map(Object.entries(ENVIRONMENT).map(([name, value]) => [name.toLowerCase(), value]));
    const variables = [...recorder.environment].filter(([name, value]) => usual.get(name.toLowerCase()) !== value);
    const reactionTo = (program: string): Reactions =>
      this.#table.of((cause) => "program" in cause && cause.program === program) ?? {};
    const scenario = {
      environment: unlessEmpty(variables.map(([name, value]) => [name, context.privacy.value(name, value)])),
      ...this.#atStart,
      onStart: this.#openAtStart.length > 0 ? this.#openAtStart.map((open) => ({ open })) : undefined,
      programs: unlessEmpty(
        context.started.map(({ command: { program } }) => [this.#path(program), reactionTo(program)]),
      ),
      windows: unlessEmpty([...this.#names].map(([page, name]) => [name, this.#describe(page, name)])),
    };
    return { scenario, installed: this.#installed };
  }

  /** Relative inside the package folder, so that the scenario works wherever the package is. */
  #path(path: string): string {
    const relative = win32.isAbsolute(path) ? win32.relative(this.context.packageDirectory, path) : path;
    const outside = relative === "" || relative.startsWith("..") || win32.isAbsolute(relative);
    return literally(this.context.privacy.text(outside ? path : relative));
  }

  #lastTrigger(time: number, isCause: (trigger: Trigger) => boolean = () => true): Trigger | undefined {
    return this.recorder.triggers.findLast((trigger) => trigger.at <= time && isCause(trigger));
  }

  #addWindow(history: History): void {
    const pages = keptPages(history, this.context.mentions);
    for (const page of pages) this.#names.set(page, `page${this.#names.size + 1}`);
    if (history.modal) for (const page of pages) this.#modal.add(page);
    const [first] = pages;
    if (first === undefined) return;
    const open = this.#names.get(first) ?? "";
    const opener = history.openAtStart ? undefined : this.#lastTrigger(history.pages[0]?.seenAt ?? 0);
    if (opener === undefined) this.#openAtStart.push(open);
    else this.#table.add(opener, first.since, { open });

    let shownAt = first.since;
    pages.forEach((page, index) => {
      const next = pages[index + 1];
      const end = next ? next.since : history.pages.at(-1)?.until;
      if (end === undefined) return;
      const trigger = page.triggered ? this.#lastTrigger(Infinity, (candidate) => candidate.page === page) : undefined;
      // After a click the page goes when it went, although what came next is left out. It could be clicked again otherwise.
      const time = trigger ? (page.until ?? end) : end;
      this.#table.add(
        trigger ?? { at: shownAt, shown: page },
        time,
        next ? { turnTo: this.#names.get(next) } : { close: true },
      );
      shownAt = time;
    });
  }

  #contentsOf(thing: Thing): Contents {
    const { privacy } = this.context;
    if ("file" in thing)
      return { files: { [this.#path(thing.file)]: thing.text && literally(privacy.fileText(thing.text)) } };
    const values = Object.entries(thing.values).map(
      ([name, value]) => [name, privacy.value(name, typeof value === "string" ? literally(value) : value)] as const,
    );
    return { registry: { [literally(privacy.text(thing.key))]: Object.fromEntries(values) } };
  }

  #addSightings(): void {
    const { packageDirectory, started } = this.context;
    const given = [packageDirectory, ...started.map(({ command }) => command.program)];
    for (const { thing, at, missedAt } of this.recorder.sightings.all) {
      if ("file" in thing && given.includes(thing.file)) continue;
      const contents = this.#contentsOf(thing);
      const isPackaged = "file" in thing && missedAt === undefined && !win32.isAbsolute(this.#path(thing.file));
      const cause = isPackaged ? undefined : this.#lastTrigger(at);
      if (cause === undefined) this.#atStart = mergeContents(this.#atStart, contents);
      else {
        this.#table.add(cause, missedAt ?? cause.at, contents);
        this.#installed = mergeContents(this.#installed, contents);
      }
    }
  }

  /** Only a failure is worth a line. An exit closes the program's windows, so that of a launcher is left out. */
  #addExit({ startedAt, exit }: StartedProgram): void {
    if (exit === undefined || exit.code === 0) return;
    const outlived = [...this.#names.keys()].some(({ since, until = Infinity }) => since < exit.at && until > exit.at);
    const start = this.#lastTrigger(startedAt, ({ page }) => page === undefined);
    const isLatest = start === this.#lastTrigger(exit.at, ({ page }) => page === undefined);
    const cause = isLatest ? this.#lastTrigger(exit.at) : start;
    if (!outlived && cause !== undefined) this.#table.add(cause, exit.at, { exit: exit.code });
  }

  #describe(page: Page, name: string): WindowDescription {
    const table = this.#table;
    const { window, controls } = describePage(page, name, this.context);
    const isOn = (cause: Cause): boolean => "page" in cause && cause.page === page;
    const keys = table.causes.flatMap((cause) => (isOn(cause) && "key" in cause ? cause.key : []));
    return {
      ...window,
      modal: this.#modal.has(page) || undefined,
      controls: [...controls].map(([handle, control]) => ({
        ...control,
        onClick: table.of((cause) => isOn(cause) && "button" in cause && cause.button.handle === handle),
      })),
      onKey: unlessEmpty(
        keys.map((key) => [key, table.of((cause) => isOn(cause) && "key" in cause && cause.key === key) ?? {}]),
      ),
      onOpen: table.of((cause) => "shown" in cause && cause.shown === page),
    };
  }
}

export function buildScenario(recorder: Recorder, context: BuildContext): Built {
  return new Builder(recorder, context).build();
}
