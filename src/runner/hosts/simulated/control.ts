import { LIST_TYPES, type ControlType, type Item, type Rectangle } from "../host";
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
  tab: "SysTabControl32",
  scrollbar: "ScrollBar",
  ipaddress: "SysIPAddress32",
  calendar: "SysMonthCal32",
};

/** The default limit of a Windows edit box. */
const LONGEST_EDIT = 30_000;

/** The letter after `&`, in lower case. */
export function mnemonicOf(caption: string): string | undefined {
  return /&(.)/.exec(caption.replaceAll("&&", ""))?.[1]?.toLowerCase();
}

/** Keeps its text and state after its window has closed, for the placeholders of later reactions. */
export class SimulatedControl {
  readonly type: ControlType;
  readonly className: string;
  readonly bounds: Rectangle;
  readonly items: readonly string[];
  text: string;
  checked: boolean;
  /** In a list that allows several, the items that are selected besides `text`. */
  #alsoSelected: string[] = [];
  /** Nothing, if the items have no check boxes. */
  readonly #checkedItems: Set<string> | undefined;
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
    this.#checkedItems = description.checkedItems && new Set(description.checkedItems);
  }

  get state(): number | undefined {
    if (this.isButton) return Number(this.checked);
    return this.items.includes(this.text) ? this.#itemState(this.text) : undefined;
  }

  describeItems(): Item[] {
    const selected = [this.text, ...this.#alsoSelected];
    const checkable = this.#checkedItems !== undefined;
    return this.items.map((text) => ({
      text,
      selected: selected.includes(text),
      checkable,
      state: this.#itemState(text),
    }));
  }

  select(item: string | undefined, adding = false): void {
    if (item === undefined) return;
    this.#alsoSelected = adding && this.description.multiple ? [...this.#alsoSelected, this.text] : [];
    this.text = item;
  }

  get isButton(): boolean {
    return this.className === "Button";
  }

  get mnemonic(): string | undefined {
    return this.isButton || this.type === "static" ? mnemonicOf(this.text) : undefined;
  }

  /** An `end` of -1 is the end of the text. */
  selectText(start = 0, end = -1): void {
    const { length } = this.text;
    [this.#anchor, this.#caret] = [Math.min(start, length), end < 0 ? length : Math.min(end, length)];
  }

  /** A key that the dialog has no use for. */
  receive(stroke: Stroke): void {
    if (this.type === "edit") this.#edit(stroke);
    else if (stroke.key === " " && this.#checkedItems !== undefined) {
      if (!this.#checkedItems.delete(this.text)) this.#checkedItems.add(this.text);
    } else if (LIST_TYPES.includes(this.type)) this.#choose(stroke.key);
  }

  #itemState(item: string): number | undefined {
    return this.#checkedItems && Number(this.#checkedItems.has(item));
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
    this.select(items[moves[key] ?? -1] ?? byLetter);
  }

  #edit({ key, held }: Stroke): void {
    const caret = this.#caret;
    const moves: Record<string, number> = { "{LEFT}": caret - 1, "{RIGHT}": caret + 1, "{HOME}": 0, "{END}": Infinity };
    const move = moves[key];
    if (move !== undefined) {
      this.#caret = Math.max(0, Math.min(move, this.text.length));
      if (!held.includes("SHIFT")) this.#anchor = this.#caret;
    } else if (held.includes("CTRL")) {
      if (key === "a") this.selectText();
    } else if (key === "{BACKSPACE}" || key === "{DELETE}") {
      if (this.#anchor === caret) this.#anchor = Math.max(0, caret + (key === "{DELETE}" ? 1 : -1));
      this.replaceSelection("");
    } else if (!/^\{.+\}$/.test(key) && this.text.length < LONGEST_EDIT) {
      this.replaceSelection(key);
    }
  }

  replaceSelection(text: string): void {
    const [start, end] = [Math.min(this.#anchor, this.#caret), Math.max(this.#anchor, this.#caret)];
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.#anchor = this.#caret = start + text.length;
  }
}
