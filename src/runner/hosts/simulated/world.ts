import { win32 } from "node:path";
import type { InputMethod, Rectangle } from "../host";
import { attempt } from "../win32-error";
import { resolveFrom } from "../windows-path";
import { VirtualClock } from "./clock";
import type { SimulatedControl } from "./control";
import { SimulatedFiles } from "./files";
import { ENVIRONMENT, type SimulatedProgram } from "./programs";
import { registryKeyNamed, SimulatedRegistry } from "./registry";
import { listed, PLACEHOLDER, type Contents, type Reaction, type Reactions, type Scenario } from "./scenario";
import { SimulatedWindow, type Surroundings } from "./window";

const DEFAULT_DATE = "2025-01-01T09:00:00";
const DEFAULT_SCREEN = [1024, 768] as const;
const FIRST_HANDLE = 0x10010;

/** What a reaction belongs to. */
export interface Source {
  readonly window?: SimulatedWindow;
  readonly program?: SimulatedProgram;
  /** The time of the key or click that led to it. */
  readonly inputAt?: number;
}

/** The simulated PC: what a scenario describes, and how it changes. Tests of scripts extend it with faults. */
export class World implements Surroundings {
  readonly clock: VirtualClock;
  readonly files = new SimulatedFiles();
  readonly registry = new SimulatedRegistry();
  readonly screen: Rectangle;
  inputMethod: InputMethod = { open: false, conversion: 0, sentence: 0 };
  /** From the front. The first is active. */
  windows: SimulatedWindow[] = [];
  readonly #namedControls = new Map<string, SimulatedControl>();
  /** Calls off what a window would do if it stayed open. */
  readonly #onClose = new Map<SimulatedWindow, (() => void)[]>();
  #nextHandle = FIRST_HANDLE;

  constructor(
    readonly scenario: Scenario,
    readonly packageDirectory: string,
  ) {
    this.clock = new VirtualClock(new Date(scenario.date ?? DEFAULT_DATE));
    const [right, bottom] = scenario.screen ?? DEFAULT_SCREEN;
    this.screen = { left: 0, top: 0, right, bottom };
  }

  newHandle(): number {
    return (this.#nextHandle += 2);
  }

  controlNamed(name: string): SimulatedControl | undefined {
    return this.#namedControls.get(name);
  }

  /** A modal window disables those behind it. */
  isEnabled(window: SimulatedWindow): boolean {
    return !this.windows.slice(0, this.windows.indexOf(window)).some(({ description }) => description.modal);
  }

  /** Sets up what the PC has before the script starts. */
  boot(): void {
    const { scenario, packageDirectory } = this;
    const folders = [packageDirectory, ENVIRONMENT.windir, ENVIRONMENT.TEMP].map((folder) => [folder, null] as const);
    const programs = Object.keys(scenario.programs ?? {}).map((program) => [program, ""] as const);
    this.install({ files: Object.fromEntries<string | null>([...folders, ...programs]) });
    this.install(scenario);
    this.react(scenario.onStart, {});
  }

  start(program: SimulatedProgram): void {
    this.react(this.scenario.programs?.[program.name], { program });
  }

  activate(window: SimulatedWindow): void {
    if (this.isEnabled(window)) this.windows = [window, ...this.windows.filter((other) => other !== window)];
  }

  /** Every key, click and edit of the script passes through here. Gives the window, unless the input is lost. */
  reach(window: SimulatedWindow | undefined): SimulatedWindow | undefined {
    return window?.hung ? undefined : window;
  }

  answer(reactions: Reactions | undefined, window: SimulatedWindow): void {
    this.react(reactions, { window, program: window.program, inputAt: this.clock.now() });
  }

  protected react(reactions: Reactions | undefined, source: Source): void {
    for (const reaction of listed(reactions)) {
      if (reaction.after) this.schedule(reaction, source);
      else this.apply(reaction, source);
    }
  }

  /** The absolute path of a file that the scenario names. */
  protected pathOf(name: string): string {
    return resolveFrom(this.packageDirectory, this.#fill(name));
  }

  /** As on a real PC, a file that cannot be made is simply not there. */
  install({ files = {}, registry = {} }: Contents): void {
    for (const [name, content] of Object.entries(files)) {
      const path = this.pathOf(name);
      attempt(() => {
        this.files.makeDirectory(content === null ? path : win32.dirname(path));
        if (content !== null) this.files.write(path, new TextEncoder().encode(this.#fill(content)));
      });
    }
    for (const [name, values] of Object.entries(registry)) {
      const key = registryKeyNamed(this.#fill(name));
      if (key === undefined) continue;
      this.registry.createKey(key);
      for (const [valueName, value] of Object.entries(values)) {
        this.registry.setValue(key, valueName, typeof value === "string" ? this.#fill(value) : value | 0);
      }
    }
  }

  close(window: SimulatedWindow): void {
    this.windows = this.windows.filter((other) => other !== window);
    for (const cancel of this.#onClose.get(window) ?? []) cancel();
    this.#onClose.delete(window);
  }

  /** Its windows go with it. Those that it opens later stand for a program that it started. */
  end(program: SimulatedProgram, code: number): void {
    program.exit ??= { code: code >>> 0, at: this.clock.now() };
    for (const window of this.windows) if (window.program === program) this.close(window);
  }

  /** Takes a moment at least, so that windows which open each other cannot stop the clock. */
  protected schedule(reaction: Reaction, source: Source): () => void {
    return this.clock.after(Math.max(1, (reaction.after ?? 0) * 1000), () => {
      this.apply(reaction, source);
    });
  }

  protected apply(reaction: Reaction, source: Source): void {
    const { window, program } = source;
    this.install(reaction);
    if ((reaction.close || reaction.turnTo !== undefined) && window !== undefined) this.close(window);
    if (reaction.turnTo !== undefined) this.#open(reaction.turnTo, source, window);
    if (reaction.open !== undefined) this.#open(reaction.open, source);
    if (reaction.exit !== undefined && program !== undefined) this.end(program, reaction.exit);
  }

  #open(name: string, source: Source, previousPage?: SimulatedWindow): void {
    const description = this.scenario.windows?.[name];
    if (description === undefined || this.windows.some((open) => open.description === description)) return;
    this.show(new SimulatedWindow(name, description, this, source.program, previousPage), source);
  }

  protected show(window: SimulatedWindow, source: Source): void {
    for (const control of window.controls) {
      if (control.description.name !== undefined) this.#namedControls.set(control.description.name, control);
    }
    window.focus(window.controls.find((control) => control.description.focused));
    if (window.focused === undefined) window.tab(undefined);
    this.windows.unshift(window);
    const cancellers = listed(window.description.onOpen).map((reaction) =>
      this.schedule(reaction, { ...source, window }),
    );
    this.#onClose.set(window, cancellers);
  }

  #fill(text: string): string {
    return text.replace(PLACEHOLDER, (_, name: string) => this.controlNamed(name)?.text ?? "");
  }
}
