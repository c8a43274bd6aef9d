import type { Rectangle } from "../host";
import { SimulatedControl } from "./control";
import type { SimulatedProgram } from "./programs";
import type { Reactions, WindowDescription } from "./scenario";
import { strokeId, strokeNamed, type Stroke } from "./stroke";

const IDOK = 1;
const IDCANCEL = 2;

export interface Surroundings {
  readonly screen: Rectangle;
  newHandle(): number;
  controlNamed(name: string): SimulatedControl | undefined;
  answer(reactions: Reactions | undefined, window: SimulatedWindow): void;
}

/** Answers keys and clicks as a Windows dialog does. */
export class SimulatedWindow {
  readonly handle: number;
  readonly controls: readonly SimulatedControl[];
  focused: SimulatedControl | undefined;
  hung: boolean;
  /** The bounds of the controls count from its corner. */
  bounds: Rectangle;
  readonly #keyReactions = new Map<string, Reactions>();

  constructor(
    /** In the scenario. */
    readonly name: string,
    readonly description: WindowDescription,
    private readonly surroundings: Surroundings,
    readonly program: SimulatedProgram | undefined,
    previousPage?: SimulatedWindow,
  ) {
    this.handle = previousPage?.handle ?? surroundings.newHandle();
    this.hung = description.hung ?? false;
    this.bounds = previousPage?.bounds ?? surroundings.screen;
    this.controls = (description.controls ?? []).map(
      (control) => new SimulatedControl(surroundings.newHandle(), control),
    );
    for (const [notation, reactions] of Object.entries(description.onKey ?? {})) {
      const stroke = strokeNamed(notation);
      if (stroke !== undefined) this.#keyReactions.set(strokeId(stroke), reactions);
    }
  }

  /** What Enter clicks. */
  get defaultButton(): SimulatedControl | undefined {
    if (this.focused?.type === "button") return this.focused;
    return this.controls.find(({ description }) => description.default) ?? this.#button(IDOK);
  }

  isEnabled({ description: { enabled = true, enabledBy } }: SimulatedControl): boolean {
    return enabled && (enabledBy === undefined || this.surroundings.controlNamed(enabledBy)?.checked === true);
  }

  focus(control: SimulatedControl | undefined): void {
    this.focused = control;
    control?.selectText();
  }

  /** Moves to the next control that can take the focus, or with a `step` of -1 to the one before. */
  tab(from: SimulatedControl | undefined, step: 1 | -1 = 1): void {
    const order = step === 1 ? this.controls : this.controls.toReversed();
    const after = from === undefined ? 0 : order.indexOf(from) + 1;
    this.focus([...order.slice(after), ...order].find((control) => this.#isTabStop(control)));
  }

  click(control: SimulatedControl | undefined): void {
    if (control === undefined || !this.isEnabled(control)) return;
    if (control.type !== "static") this.focused = control;
    if (control.type === "checkbox") control.checked = !control.checked;
    if (control.type === "optionbutton") {
      for (const option of this.#groupOf(control)) option.checked = option === control;
    }
    this.surroundings.answer(control.description.onClick, this);
  }

  receive(stroke: Stroke): void {
    const { key, held } = stroke;
    const { focused } = this;
    const reactions = this.#keyReactions.get(strokeId(stroke));
    const arrow = { "{UP}": -1, "{LEFT}": -1, "{DOWN}": 1, "{RIGHT}": 1 }[key];
    if (reactions !== undefined) this.surroundings.answer(reactions, this);
    else if (key === "{ESC}" || strokeId(stroke) === "ALT+{F4}") this.click(this.#button(IDCANCEL));
    else if (held.includes("ALT")) this.#mnemonic(key);
    else if (key === "{TAB}") this.tab(focused, held.includes("SHIFT") ? -1 : 1);
    else if (key === "{ENTER}") this.click(this.defaultButton);
    else if (focused?.isButton === false) focused.receive(stroke);
    else if (key === " ") this.click(focused);
    else if (focused?.type === "optionbutton" && arrow !== undefined) this.#nextOption(focused, arrow);
    else if (!held.includes("CTRL")) this.#mnemonic(key);
  }

  /** Of a group of option buttons, Tab comes only to the one that is checked, if any is. */
  #isTabStop(control: SimulatedControl): boolean {
    if (control.type === "static" || !this.isEnabled(control)) return false;
    return control.type !== "optionbutton" || control.checked || !this.#groupOf(control).some(({ checked }) => checked);
  }

  #button(id: number): SimulatedControl | undefined {
    return this.controls.find(({ type, description }) => type === "button" && description.id === id);
  }

  #mnemonic(key: string): void {
    const control = this.controls.find(({ mnemonic }) => mnemonic === key.toLowerCase());
    if (control?.type === "static") this.tab(control);
    else this.click(control);
  }

  #nextOption(option: SimulatedControl, step: number): void {
    const group = this.#groupOf(option);
    this.click(group.at((group.indexOf(option) + step) % group.length));
  }

  /** Option buttons that follow one another are a group. */
  #groupOf(option: SimulatedControl): SimulatedControl[] {
    const { controls } = this;
    const index = controls.indexOf(option);
    const start = controls.findLastIndex(({ type }, other) => other < index && type !== "optionbutton") + 1;
    const end = controls.findIndex(({ type }, other) => other > index && type !== "optionbutton");
    return controls.slice(start, end === -1 ? undefined : end);
  }
}
