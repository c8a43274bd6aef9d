import type { HoldableKey, Key, KeyStep, Modifier } from "../../language/key-notation";
import type { Input, MouseButton } from "../hosts/host";
import { attempt } from "../hosts/win32-error";

const CONTROL_CHARACTERS: Readonly<Record<string, Key>> = { "\n": "ENTER", "\r": "ENTER", "\t": "TAB" };

/** Sends keys and buttons, and remembers which are down so that a run never leaves one so. */
export class HeldInput {
  readonly #locked = new Set<HoldableKey>();
  readonly #buttons = new Set<MouseButton>();
  readonly #down = new Set<Key>();
  #modifiers: readonly Modifier[] = [];

  constructor(private readonly input: Input) {}

  play(step: KeyStep): void {
    switch (step.kind) {
      case "character":
        this.#type(step.character);
        return;
      case "press":
        this.#press(step.keys);
        return;
      case "toggle":
        this.input.setToggle(step.key, step.on);
        return;
      case "hold":
        if (step.held) this.#locked.add(step.key);
        else this.#locked.delete(step.key);
        break;
      case "modifiers":
        this.#modifiers = step.held;
    }
    this.#holdOnly([...this.#locked, ...this.#modifiers]);
  }

  setButton(button: MouseButton, down: boolean): void {
    this.input.setButton(button, down);
    if (down) this.#buttons.add(button);
    else this.#buttons.delete(button);
  }

  releaseAll(): void {
    for (const key of this.#down)
      attempt(() => {
        this.input.setKey(key, false);
      });
    for (const button of this.#buttons)
      attempt(() => {
        this.input.setButton(button, false);
      });
  }

  #type(character: string): void {
    const key = CONTROL_CHARACTERS[character];
    // In "%(N)" the capital names the key; it does not ask for Shift.
    const shortcut = this.#down.has("CTRL") || this.#down.has("ALT");
    if (key !== undefined) this.#press([key]);
    else this.input.type(shortcut ? character.toLowerCase() : character);
  }

  #press(keys: readonly Key[]): void {
    const held = [...this.#down];
    this.#holdOnly([...held, ...keys]);
    this.#holdOnly(held);
  }

  #holdOnly(keys: readonly Key[]): void {
    for (const key of [...this.#down].reverse()) {
      if (keys.includes(key)) continue;
      this.input.setKey(key, false);
      this.#down.delete(key);
    }
    for (const key of keys) {
      if (this.#down.has(key)) continue;
      this.#down.add(key);
      this.input.setKey(key, true);
    }
  }
}
