import type { Key, Toggle } from "../../../language/key-notation";
import type { Input, MouseButton } from "../host";
import type { SimulatedWindow } from "./window";
import type { World } from "./world";

const MODIFIERS: readonly Key[] = ["ALT", "CTRL", "SHIFT", "LWIN", "RWIN"];
const SETTLE_TIME = 50;

export class SimulatedInput implements Input {
  readonly #held = new Set<Key>();
  #capsLock = false;
  #pointer = { x: 0, y: 0 };

  constructor(private readonly world: World) {}

  setKey(key: Key, down: boolean): void {
    if (!down) this.#held.delete(key);
    else if (MODIFIERS.includes(key)) this.#held.add(key);
    else if (key === "CAPSLOCK") this.#capsLock = !this.#capsLock;
    else this.#send(key === "SPACE" ? " " : (/^NUMPAD(\d)$/.exec(key)?.[1] ?? `{${key}}`));
  }

  type(character: string): void {
    const capital = (/[A-Z]/.test(character) || this.#held.has("SHIFT")) !== this.#capsLock;
    this.#send(character.replace(/[a-z]/i, (letter) => (capital ? letter.toUpperCase() : letter.toLowerCase())));
  }

  setToggle(toggle: Toggle, on: boolean): void {
    if (toggle === "CAPSLOCK") this.#capsLock = on;
  }

  moveMouse(x: number, y: number): void {
    this.#pointer = { x, y };
  }

  setButton(button: MouseButton, down: boolean): void {
    if (button !== "left" || down) return;
    const { x, y } = this.#pointer;
    const window = this.#receiver();
    window?.click(window.controls.find(({ bounds: b }) => x >= b.left && x < b.right && y >= b.top && y < b.bottom));
  }

  settle(): void {
    this.world.clock.spend(SETTLE_TIME);
  }

  #receiver(): SimulatedWindow | undefined {
    const [active] = this.world.windows;
    return active?.description.hung ? undefined : active;
  }

  #send(key: string): void {
    this.#receiver()?.receive({ key, held: [...this.#held] });
  }
}
