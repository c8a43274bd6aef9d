// Stands between the script and the host, and notes what the one does and what the other then shows.
import { win32 } from "node:path";
import type { Key } from "../../language/key-notation";
import { BUTTON_TYPES, type Control, type Desktop, type Host, type Input, type Programs } from "../hosts/host";
import { mnemonicOf } from "../hosts/simulated/control";
import { strokeNamed } from "../hosts/simulated/stroke";
import { Win32Error } from "../hosts/win32-error";
import { overriding } from "./overriding";
import { Pages, type Page, type Trigger } from "./pages";
import { holdsSecret } from "./privacy";
import { Sightings } from "./sightings";

const WM_CLOSE = 0x10;
const MODIFIERS: Readonly<Partial<Record<Key, string>>> = { ALT: "%", CTRL: "^", SHIFT: "+" };
/** The keys that do more than edit or move the focus. */
const COMMAND_KEY = /^\{(?:ENTER|ESC|F\d+)\}$/;

const FULL_PATH = /^[A-Za-z]:\\[^\r\n]+$/;

export class Recorder {
  /** To run the script on. */
  readonly host: Host;
  readonly pages: Pages;
  readonly sightings: Sightings;
  readonly triggers: Trigger[] = [];
  /** By handle, what was typed into each box for a secret. */
  readonly typedSecrets = new Map<number, string>();
  readonly environment = new Map<string, string>();
  /** By handle, what was typed into the other boxes since the last trigger. */
  readonly #typed = new Map<number, string>();
  readonly #filledIn = new Set<Page>();
  readonly #held = new Set<Key>();
  #pointer = { x: 0, y: 0 };
  /** Whether the desktop may have changed since the last look. */
  #stale = true;

  /**
   * Where the installer may install: InstallPoint, and by handle the path in each edit box. The script may never look
   * there, and then nothing else would show that anything was installed.
   */
  readonly #destinations = new Map<number, string>();
  readonly #absent = new Set<string>();

  constructor(
    private readonly real: Host,
    installPoint: string,
  ) {
    const { clock } = real;
    this.#destinations.set(0, installPoint);
    this.pages = new Pages(real.desktop, () => clock.now());
    this.sightings = new Sightings(() => clock.now());
    this.host = {
      ...real,
      clock: overriding(clock, {
        quietFor: () => 0,
        sleep: async (duration) => {
          await clock.sleep(duration);
          await this.lookAround();
        },
      }),
      desktop: this.#watchDesktop(real.desktop),
      input: this.#watchInput(real.input),
      programs: this.#watchPrograms(real.programs),
      files: this.sightings.watchFiles(real.files),
      registry: this.sightings.watchRegistry(real.registry),
    };
  }

  async lookAround(): Promise<void> {
    this.pages.look();
    this.#stale = true;
    for (const { handle, type, text } of this.pages.current(this.real.desktop.activeWindow())?.latest ?? []) {
      if (type === "edit" && FULL_PATH.test(text)) this.#destinations.set(handle, win32.resolve(text));
    }
    for (const folder of this.#destinations.values()) await this.#lookFor(folder);
  }

  /** A folder that was there all along is no sign of anything. */
  async #lookFor(folder: string): Promise<void> {
    try {
      if (!this.#absent.has(folder) && (await this.real.files.attributes(folder)) !== undefined) return;
      this.#absent.add(folder);
      await this.host.files.attributes(folder);
    } catch (error) {
      if (!(error instanceof Win32Error)) throw error;
    }
  }

  #watchDesktop(desktop: Desktop): Desktop {
    const thenLook = async (action: Promise<void> | void): Promise<void> => {
      await action;
      await this.lookAround();
    };
    return overriding(desktop, {
      activate: (window) => {
        this.pages.use(window);
        return thenLook(desktop.activate(window));
      },
      click: (control, button) => {
        if (button === "left") this.#click(this.#activePage(), control);
        return thenLook(desktop.click(control, button));
      },
      focus: (control) => {
        this.#touch();
        return thenLook(desktop.focus(control));
      },
      select: (...args) => {
        this.#touch();
        return thenLook(desktop.select(...args));
      },
      postMessage: (window, message, ...parameters) => {
        if (message === WM_CLOSE) this.pages.look();
        const page = message === WM_CLOSE ? this.pages.current(window) : undefined;
        if (page !== undefined) this.#trigger(page, { key: "%({F4})" });
        desktop.postMessage(window, message, ...parameters);
      },
    });
  }

  #watchInput(input: Input): Input {
    return overriding(input, {
      setKey: (key, down) => {
        if (!down) this.#held.delete(key);
        else if (key in MODIFIERS) this.#held.add(key);
        else this.#stroke(key === "SPACE" ? " " : `{${key}}`);
        input.setKey(key, down);
      },
      type: (character) => {
        this.#stroke(character);
        input.type(character);
      },
      moveMouse: (x, y) => {
        this.#pointer = { x, y };
        input.moveMouse(x, y);
      },
      setButton: (button, down) => {
        const { x, y } = this.#pointer;
        const page = button === "left" && down ? this.#activePage() : undefined;
        const control = page?.latest.findLast(
          ({ bounds: b }) => x >= b.left && x < b.right && y >= b.top && y < b.bottom,
        );
        if (control !== undefined) this.#click(page, control);
        input.setButton(button, down);
      },
      settle: async () => {
        await input.settle();
        await this.lookAround();
      },
    });
  }

  #watchPrograms(programs: Programs): Programs {
    return overriding(programs, {
      start: (command) => {
        this.pages.look();
        const at = this.real.clock.now();
        programs.start(command);
        this.triggers.push({ at, program: command.program });
      },
      environment: (name) => {
        const value = programs.environment(name);
        if (value !== undefined) this.environment.set(name, value);
        return value;
      },
    });
  }

  #activePage(): Page | undefined {
    if (this.#stale) this.pages.look();
    this.#stale = false;
    return this.pages.current(this.real.desktop.activeWindow());
  }

  #touch(page = this.#activePage()): void {
    if (page !== undefined) this.pages.touch(page, false);
  }

  #trigger(page: Page, how: { button: Control } | { key: string }, mayTurnPage = true): void {
    // A path and Enter may come in one go, and the folder is then made before the next look.
    for (const [handle, text] of this.#typed) {
      if (!FULL_PATH.test(text)) continue;
      this.#destinations.set(handle, win32.resolve(text));
      this.#absent.add(win32.resolve(text));
    }
    this.#typed.clear();
    this.pages.touch(page, mayTurnPage);
    this.triggers.push({ at: this.real.clock.now(), page, ...how });
  }

  /** A check box turns no page, but may open a window that asks whether the user is sure. */
  #click(page: Page | undefined, control: Control): void {
    if (page === undefined) return;
    // What was typed or checked a moment ago may have enabled the button since the last look.
    const mayBeEnabled = control.enabled || this.#filledIn.has(page);
    if (!mayBeEnabled || !BUTTON_TYPES.some((type) => type === control.type)) {
      this.#touch(page);
      return;
    }
    if (!control.enabled) page.enabledBy.set(control.handle, undefined);
    if (control.type !== "button") this.#filledIn.add(page);
    this.#trigger(page, { button: control }, control.type === "button");
  }

  /** A key that clicks a button is noted as that click, so that the scenario also takes a script that clicks it. */
  #stroke(key: string): void {
    const page = this.#activePage();
    if (page === undefined) return;
    const controls = page.latest;
    const focused = controls.find((control) => control.focused);
    const onButton = BUTTON_TYPES.some((type) => type === focused?.type);
    const [alt, ctrl] = [this.#held.has("ALT"), this.#held.has("CTRL")];
    const buttons = controls.filter(({ type }) => type === "button");
    const mnemonic = controls.find(({ type, text }) => type !== "edit" && mnemonicOf(text) === key.toLowerCase());
    let clicked = alt || (onButton && !ctrl) ? mnemonic : undefined;
    if (key === " " && onButton) clicked = focused;
    if (key === "{ENTER}")
      clicked = buttons.find((button) => button.focused) ?? buttons.find(({ isDefault }) => isDefault);

    const modifiers = [...this.#held].map((held) => MODIFIERS[held]).join("");
    const notation = modifiers === "" ? key : `${modifiers}(${key})`;
    const isCommand = alt || COMMAND_KEY.test(key) || (ctrl && focused?.type !== "edit");
    if (clicked !== undefined) this.#click(page, clicked);
    else if (isCommand && strokeNamed(notation) !== undefined) this.#trigger(page, { key: notation });
    else this.#touch(page);
    if (focused?.type === "edit" && !alt && !ctrl && !/^\{.+\}$/.test(key)) {
      this.#filledIn.add(page);
      const typed = holdsSecret(focused, controls) ? this.typedSecrets : this.#typed;
      typed.set(focused.handle, (typed.get(focused.handle) ?? "") + key);
    }
  }
}
