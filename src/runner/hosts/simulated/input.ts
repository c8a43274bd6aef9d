import type { Key, Toggle } from "../../../language/key-notation";
import type { Input, MouseButton } from "../host";
import type { SimulatedWindow } from "./window";
import type { World } from "./world";

const MODIFIERS: readonly Key[] = ["ALT", "CTRL", "SHIFT", "LWIN", "RWIN"];
const SETTLE_TIME = 50;

export class SimulatedInput implements Input {
  readonly #held = new Set<Key>();
  readonly #toggled = new Set<Toggle>();
  #pointer = { x: 0, y: 0 };

  constructor(private readonly world: World) {}

  setKey(key: Key, down: boolean): void {
    if (!down) this.#held.delete(key);
    else if (MODIFIERS.includes(key)) this.#held.add(key);
    else if (key === "CAPSLOCK" || key === "NUMLOCK" || key === "SCROLLLOCK") this.setToggle(key, !this.isToggled(key));
    else this.#send(key === "SPACE" ? " " : (/^NUMPAD(\d)$/.exec(key)?.[1] ?? `{${key}}`));
  }

  type(character: string): void {
    this.#send(this.#held.has("SHIFT") && /[a-z]/.test(character) ? character.toUpperCase() : character);
  }

  isToggled(toggle: Toggle): boolean {
    return toggle === "KANJI" ? this.world.inputMethod.open : this.#toggled.has(toggle);
  }

  setToggle(toggle: Toggle, on: boolean): void {
    if (toggle === "KANJI") this.world.inputMethod = { ...this.world.inputMethod, open: on };
    else if (on) this.#toggled.add(toggle);
    else this.#toggled.delete(toggle);
  }

  moveMouse(x: number, y: number): void {
    this.#pointer = { x, y };
  }

  setButton(button: MouseButton, down: boolean): void {
    if (button !== "left" || down) return;
    const window = this.#receiver();
    if (window === undefined) return;
    const [x, y] = [this.#pointer.x - window.bounds.left, this.#pointer.y - window.bounds.top];
    window.click(window.controls.find(({ bounds: b }) => x >= b.left && x < b.right && y >= b.top && y < b.bottom));
  }

  settle(): void {
    this.world.clock.spend(SETTLE_TIME);
  }

  #receiver(): SimulatedWindow | undefined {
    return this.world.reach(this.world.windows[0]);
  }

  #send(key: string): void {
    this.#receiver()?.receive({ key, held: [...this.#held] });
  }
}
