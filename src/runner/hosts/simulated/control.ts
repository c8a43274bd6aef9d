import { LIST_TYPES, type ControlType, type Rectangle } from "../host";
import type { ControlDescription } from "./scenario";
import type { Stroke } from "./stroke";

const CLASS_NAMES: Readonly<Record<ControlType, string>> = {
  button: "Button",
  checkbox: "Button",
  optionbutton: "Button",
  edit: "Edit",
  static: "Static",
  combo: "ComboBox",
  listbox: "ListBox",
  spin: "msctls_updown32",
  tree: "SysTreeView32",
  list: "SysListView32",
  dtpicker: "SysDateTimePick32",
};

/** The default limit of a Windows edit box. */
const LONGEST_EDIT = 30_000;

/** Keeps its text and state after its window has closed, for the placeholders of later reactions. */
export class SimulatedControl {
  readonly type: ControlType;
  readonly className: string;
  readonly bounds: Rectangle;
  readonly items: readonly string[];
  text: string;
  checked: boolean;
  /** The selection of an edit box runs between these two. */
  #anchor = 0;
  #caret = 0;

  constructor(
    readonly handle: number,
    readonly description: ControlDescription,
  ) {
    const { type, text = "", checked = false, items = [], bounds = [0, 0, 0, 0] } = description;
    const [left, top, right, bottom] = bounds;
    this.type = type;
    this.className = CLASS_NAMES[type];
    this.bounds = { left, top, right, bottom };
    this.items = items;
    this.text = text;
    this.checked = checked;
  }

  get isButton(): boolean {
    return this.className === "Button";
  }

  /** The letter after `&`, in lower case. */
  get mnemonic(): string | undefined {
    if (!this.isButton && this.type !== "static") return undefined;
    return /&(.)/.exec(this.text.replaceAll("&&", ""))?.[1]?.toLowerCase();
  }

  selectAll(): void {
    [this.#anchor, this.#caret] = [0, this.text.length];
  }

  /** A key that the dialog has no use for. */
  receive(stroke: Stroke): void {
    if (this.type === "edit") this.#edit(stroke);
    else if (LIST_TYPES.includes(this.type)) this.#choose(stroke.key);
  }

  #choose(key: string): void {
    const { items } = this;
    const index = items.indexOf(this.text);
    const moves: Record<string, number> = {
      "{UP}": index - 1,
      "{DOWN}": index + 1,
      "{HOME}": 0,
      "{END}": items.length - 1,
    };
    const following = [...items.slice(index + 1), ...items];
    const byLetter = following.find((item) => item.toLowerCase().startsWith(key.toLowerCase()));
    this.text = items[moves[key] ?? -1] ?? byLetter ?? this.text;
  }

  #edit({ key, held }: Stroke): void {
    const caret = this.#caret;
    const moves: Record<string, number> = { "{LEFT}": caret - 1, "{RIGHT}": caret + 1, "{HOME}": 0, "{END}": Infinity };
    const move = moves[key];
    if (move !== undefined) {
      this.#caret = Math.max(0, Math.min(move, this.text.length));
      if (!held.includes("SHIFT")) this.#anchor = this.#caret;
    } else if (held.includes("CTRL")) {
      if (key === "a") this.selectAll();
    } else if (key === "{BACKSPACE}" || key === "{DELETE}") {
      if (this.#anchor === caret) this.#anchor = Math.max(0, caret + (key === "{DELETE}" ? 1 : -1));
      this.#replaceSelection("");
    } else if (!/^\{.+\}$/.test(key) && this.text.length < LONGEST_EDIT) {
      this.#replaceSelection(key);
    }
  }

  #replaceSelection(text: string): void {
    const [start, end] = [Math.min(this.#anchor, this.#caret), Math.max(this.#anchor, this.#caret)];
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.#anchor = this.#caret = start + text.length;
  }
}
