import { win32 } from "node:path";
import { hostReasons } from "../../messages/hosts";
import type { SimulatedProgram } from "../hosts/simulated/programs";
import {
  listed,
  type Contents,
  type Reaction,
  type Reactions,
  type Scenario,
  type WindowDescription,
} from "../hosts/simulated/scenario";
import { SimulatedWindow } from "../hosts/simulated/window";
import { World, type Source } from "../hosts/simulated/world";
import { attempt, ERROR_FILE_NOT_FOUND, Win32Error } from "../hosts/win32-error";
import { SLOWNESS, type Fault, type Place, type Visit } from "./faults";

const ERROR_INSTALL_FAILURE = 1603;
/** For this many milliseconds a script may rely on a focus that it has got. No script can rule out every race. */
const FOCUS_LASTS = 5000;

/** Its caption has no letter, so that no `~Setup` or `~エラー` of a script matches it. It never closes. */
const STRANGER: WindowDescription = {
  caption: "???",
  controls: [
    { type: "button", id: 1, text: "OK" },
    { type: "button", id: 2, text: "Cancel" },
  ],
};

const opensWindow = ({ open, turnTo }: Reaction): boolean => (open ?? turnTo) !== undefined;

/** A simulated PC that notes what the installer does, and has at most one fault. */
export class TrialWorld extends World {
  /** In the order of the first visits. */
  readonly visits: Visit[] = [];
  /** The files and registry keys that reactions have made. */
  readonly installed = new Set<string>();
  /** Called for each key or click that the script sends to a stranger's window, or to whatever is in front. */
  onStrayInput: (() => void) | undefined;
  /** Called for each input and each reaction, of which one call can bring millions. */
  onEvent: (() => void) | undefined;
  /** The programs that the fault has ended or hung, and when. */
  readonly #stopped = new Map<SimulatedProgram, number>();
  /** Pages of a slow installer that have been told to go, and are busy until they do. */
  readonly #leaving = new Set<SimulatedWindow>();
  #slowness = 1;
  #stranger: SimulatedWindow | undefined;
  /** When the script last focused a window of the scenario, unless its own input has since turned the page. */
  #focusedAt = -Infinity;

  constructor(
    scenario: Scenario,
    packageDirectory: string,
    private readonly fault: Fault | undefined,
  ) {
    super(scenario, packageDirectory);
  }

  get showsInstaller(): boolean {
    return this.windows.some(({ program }) => program !== undefined);
  }

  /** A program outside the package, such as an old uninstaller, only fails to start: its absence would mean more. */
  override boot(): void {
    super.boot();
    if (this.fault?.kind !== "missing" || win32.isAbsolute(this.fault.place.name)) return;
    const path = this.pathOf(this.fault.place.name);
    attempt(() => {
      this.files.remove(path);
    });
  }

  override start(program: SimulatedProgram): void {
    const fault = this.#faultAt(this.#visit({ kind: "program", name: program.name }));
    if (fault === "missing") throw new Win32Error(ERROR_FILE_NOT_FOUND, hostReasons.noSuchProgram());
    if (fault === "slow") this.#slowDown();
    if (fault === "exits") this.#exit(program);
    else if (fault !== "hangs") super.start(program);
  }

  override activate(window: SimulatedWindow): void {
    super.activate(window);
    const stranger = this.#stranger;
    this.#focusedAt = window === stranger ? -Infinity : this.clock.now();
    // A dialog brings its owner forward with it, and the owner gets the focus when the dialog closes.
    if (stranger && window !== stranger && !stranger.description.modal) {
      this.windows = [...this.windows.filter((other) => other !== stranger), stranger];
    }
  }

  override reach(window: SimulatedWindow | undefined): SimulatedWindow | undefined {
    this.onEvent?.();
    if (window !== undefined && window !== this.#stranger) {
      return this.#leaving.has(window) ? undefined : super.reach(window);
    }
    if (this.clock.now() - this.#focusedAt > FOCUS_LASTS) this.onStrayInput?.();
    return undefined;
  }

  override answer(reactions: Reactions | undefined, window: SimulatedWindow): void {
    const leaves = (reaction: Reaction): boolean =>
      Boolean(reaction.after && (reaction.close || opensWindow(reaction)));
    super.answer(reactions, window);
    if (this.#slowness > 1 && window.program && listed(reactions).some(leaves)) this.#leaving.add(window);
  }

  protected override schedule(reaction: Reaction, source: Source): () => void {
    const isSlowed = this.#slowness > 1 && source.program !== undefined;
    return super.schedule(isSlowed ? { ...reaction, after: (reaction.after ?? 0) * this.#slowness } : reaction, source);
  }

  protected override apply(reaction: Reaction, source: Source): void {
    const { window, program, inputAt = -Infinity } = source;
    this.onEvent?.();
    if (program === undefined) {
      super.apply(reaction, source);
      return;
    }
    const stoppedAt = this.#stopped.get(program);
    if (stoppedAt !== undefined) {
      // What is installed at the very moment at which a page comes is there before that page hangs.
      if (this.fault?.kind === "hangs" && this.clock.now() - stoppedAt <= 1) this.#installNoted(reaction);
      return;
    }
    const visit = this.#visit(window ? { kind: "page", name: window.name } : { kind: "program", name: program.name });
    const [tookTime, ledOn] = [Boolean(reaction.after), opensWindow(reaction)];
    visit.tookTime ||= tookTime;
    visit.ledOn ||= ledOn;
    if (ledOn && inputAt >= this.#focusedAt) this.#focusedAt = -Infinity;
    if (window && ledOn) this.#leaving.delete(window);
    if ((tookTime || ledOn) && this.#faultAt(visit) === "exits") this.#exit(program);
    else {
      this.#note(reaction);
      super.apply(reaction, source);
    }
  }

  protected override show(window: SimulatedWindow, source: Source): void {
    const { program, name } = window;
    const fault = program && this.#faultAt(this.#visit({ kind: "page", name }));
    if (fault === "slow") this.#slowDown();
    super.show(window, source);
    if (fault === "covered" || fault === "unfocused") this.#showStranger(fault === "covered");
    if (fault !== "hangs" || program === undefined) return;
    this.#stopped.set(program, this.clock.now());
    for (const other of this.windows) other.hung ||= other.program === program;
  }

  #visit({ kind, name }: Place): Visit {
    const known = this.visits.find((visit) => visit.kind === kind && visit.name === name);
    const visit = known ?? { kind, name, tookTime: false, ledOn: false };
    if (known === undefined) this.visits.push(visit);
    return visit;
  }

  #faultAt({ kind, name }: Place): Fault["kind"] | undefined {
    return this.fault?.place.kind === kind && this.fault.place.name === name ? this.fault.kind : undefined;
  }

  #slowDown(): void {
    this.#slowness = this.fault?.slowness ?? SLOWNESS;
  }

  #exit(program: SimulatedProgram): void {
    this.#stopped.set(program, this.clock.now());
    this.end(program, ERROR_INSTALL_FAILURE);
  }

  #showStranger(modal: boolean): void {
    if (this.#stranger !== undefined) return;
    const description = modal ? { ...STRANGER, modal } : { ...STRANGER, class: "OtherProgram" };
    this.#stranger = new SimulatedWindow("", description, this, undefined);
    super.show(this.#stranger, {});
  }

  #note({ files = {}, registry = {} }: Contents): void {
    for (const name of Object.keys(files)) this.installed.add(this.pathOf(name));
    for (const name of Object.keys(registry)) this.installed.add(name);
  }

  #installNoted(contents: Contents): void {
    this.#note(contents);
    this.install(contents);
  }
}
