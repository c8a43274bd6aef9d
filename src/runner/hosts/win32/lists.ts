// The kinds of control that hold items, each with its own messages.
import type { Control, Item } from "../host";
import type { Accessibility } from "./accessibility";
import { fromWide } from "./api";
import type { Messages } from "./messages";
import { REMOTE_SIZE, withRemoteMemory, type RemoteMemory } from "./remote-memory";

interface ItemContent {
  readonly text: string;
  readonly state?: number;
  /** Set where it is known that there is a box, even if its state is not. */
  readonly checkable?: boolean;
}

/** An item is known by its index, or in a tree by its handle. */
interface List {
  all(): number[];
  selected(): number[];
  /** The selected item, or of several the one that Space acts on. */
  current(): number | undefined;
  read(items: readonly number[]): ItemContent[];
  select(item: number, adding: boolean): void;
}

const MOST_ITEMS = 10_000;
const WM_COMMAND = 0x0111;
const GA_PARENT = 1;
const GWL_STYLE = -16;

const LISTBOX = {
  count: 0x18b,
  length: 0x18a,
  text: 0x189,
  selected: 0x188,
  select: 0x186,
  hasStrings: 0x40,
  notifications: [1],
};
/** CBN_SELENDOK comes before CBN_SELCHANGE. */
const COMBO = {
  count: 0x146,
  length: 0x149,
  text: 0x148,
  selected: 0x147,
  select: 0x14e,
  hasStrings: 0x200,
  notifications: [9, 1],
};
/** The same two styles in both kinds. */
const OWNER_DRAWN = 0x30;
const LBS_MULTIPLE_OR_EXTENDED = 0x808;
const LB_SETSEL = 0x185;
const LB_GETSEL = 0x187;

const LVM = { count: 0x1004, next: 0x100c, setState: 0x102b, state: 0x102c, extendedStyle: 0x1037, text: 0x1073 };
const LVS_EX_CHECKBOXES = 0x4;
const LVIS_SELECTED = 0x2;
const LVIS_FOCUSED_AND_SELECTED = 0x3;

const TVM = { next: 0x110a, select: 0x110b, state: 0x1127, item: 0x113e };
const TVGN = { root: 0, next: 1, child: 4, caret: 9 };
const TVS_CHECKBOXES = 0x100;
/** The control ID of NSIS's components, whose check boxes are pictures of its own. */
const NSIS_TREE = 1032;

const TCM = { count: 0x1304, selected: 0x130b, setFocus: 0x1330, item: 0x133c };

/** TVIF_TEXT and TCIF_TEXT. */
const TEXT_MASK = 0x1;
const STATE_IMAGE_MASK = 0xf000;
/** `BST_` values by the number of an item's state picture. NSIS adds the last two, for items that cannot be changed. */
const PICTURED_STATES = [undefined, 0, 1, 2];
const NSIS_STATES = [...PICTURED_STATES, 0, 1];

/** Where an item's text goes in remote memory, after the structure that asks for it. */
const TEXT_OFFSET = 256;

const indexes = (count: number): number[] =>
  Array.from({ length: Math.min(count | 0, MOST_ITEMS) }, (_, index) => index);
const anIndex = (answer: number): number | undefined => ((answer | 0) < 0 ? undefined : answer | 0);
const listed = (item: number | undefined): number[] => (item === undefined ? [] : [item]);

function box(messages: Messages, accessibility: Accessibility, handle: number, codes: typeof LISTBOX): List {
  const { api } = messages;
  const style = api.GetWindowLongW(handle, GWL_STYLE);
  const ownerDrawn = (style & OWNER_DRAWN) !== 0;
  // Such a list answers with its owner's private data where the text should be.
  const keepsNoText = ownerDrawn && (style & codes.hasStrings) === 0;
  const allowsSeveral = codes === LISTBOX && (style & LBS_MULTIPLE_OR_EXTENDED) !== 0;
  const text = (index: number): string => {
    const length = messages.send(handle, codes.length, index) | 0;
    if (length < 0) return "";
    // The message takes no size, so there is room for an item that has just been replaced by a longer one.
    const buffer = Buffer.alloc(length * 2 + 0x10000);
    const copied = messages.send(handle, codes.text, index, buffer) | 0;
    return buffer.toString("utf16le", 0, copied * 2);
  };
  const isSelected = (index: number): boolean => (messages.send(handle, LB_GETSEL, index) | 0) > 0;
  const all = (): number[] => indexes(messages.send(handle, codes.count));
  const current = (): number | undefined => anIndex(messages.send(handle, codes.selected));
  return {
    all,
    current,
    selected: () => (allowsSeveral ? all().filter(isSelected) : listed(current())),
    read(items) {
      // Inno Setup and WinForms paint check boxes into a list box, and tell only a screen reader about them.
      const parts =
        ownerDrawn && codes === LISTBOX
          ? accessibility.describe(
              handle,
              items.map((index) => index + 1),
            )
          : [];
      return items.map((index, at) => ({
        text: keepsNoText ? (parts[at]?.name ?? "") : text(index),
        state: parts[at]?.state,
        checkable: parts[at]?.type === "checkbox" || parts[at]?.type === "optionbutton",
      }));
    },
    select(index, adding) {
      if (allowsSeveral && !adding) messages.send(handle, LB_SETSEL, 0, -1);
      if (allowsSeveral) messages.send(handle, LB_SETSEL, 1, index);
      else messages.send(handle, codes.select, index);
      // These controls tell their dialog only of the user's own choices.
      for (const code of codes.notifications) {
        const wParam = (code << 16) | (api.GetDlgCtrlID(handle) & 0xffff);
        messages.post(api.GetAncestor(handle, GA_PARENT), WM_COMMAND, wParam, handle);
      }
    },
  };
}

function writePointer(memory: RemoteMemory, item: Buffer, offset: number, value: number): void {
  if (memory.pointerSize === 8) item.writeBigInt64LE(BigInt(value), offset);
  else item.writeUInt32LE(value >>> 0, offset);
}

/** In LVITEM, TVITEM and TCITEM the size of the text buffer follows the pointer to it. */
function readItemText(memory: RemoteMemory, item: Buffer, pointerOffset: number, ask: () => void): string {
  writePointer(memory, item, pointerOffset, memory.address + TEXT_OFFSET);
  item.writeInt32LE((REMOTE_SIZE - TEXT_OFFSET) / 2, pointerOffset + memory.pointerSize);
  memory.write(item);
  ask();
  return fromWide(memory.read().subarray(TEXT_OFFSET));
}

function listView(messages: Messages, handle: number): List {
  const setState = (index: number, state: number): void => {
    const item = Buffer.alloc(TEXT_OFFSET);
    item.writeUInt32LE(state, 12);
    item.writeUInt32LE(LVIS_FOCUSED_AND_SELECTED, 16);
    withRemoteMemory(messages.api, handle, (memory) => {
      memory.write(item);
      messages.send(handle, LVM.setState, index, memory.address);
    });
  };
  const all = (): number[] => indexes(messages.send(handle, LVM.count));
  return {
    all,
    current: () => anIndex(messages.send(handle, LVM.next, -1, LVIS_SELECTED)),
    selected: () => all().filter((index) => messages.send(handle, LVM.state, index, LVIS_SELECTED) !== 0),
    read(items) {
      const states = messages.send(handle, LVM.extendedStyle) & LVS_EX_CHECKBOXES ? PICTURED_STATES : [];
      return withRemoteMemory(messages.api, handle, (memory) =>
        items.map((index) => ({
          text: readItemText(memory, Buffer.alloc(REMOTE_SIZE), 16 + memory.pointerSize, () => {
            messages.send(handle, LVM.text, index, memory.address);
          }),
          state: states[messages.send(handle, LVM.state, index, STATE_IMAGE_MASK) >> 12],
        })),
      );
    },
    select(index, adding) {
      if (!adding) setState(-1, 0);
      setState(index, LVIS_FOCUSED_AND_SELECTED);
    },
  };
}

function treeView(messages: Messages, handle: number): List {
  const { api } = messages;
  const related = (relation: number, node = 0): number => messages.send(handle, TVM.next, relation, node);
  const current = (): number | undefined => related(TVGN.caret) || undefined;
  const hasCheckBoxes = (api.GetWindowLongW(handle, GWL_STYLE) & TVS_CHECKBOXES) !== 0;
  // In any other tree, a state picture may mean anything.
  const states = hasCheckBoxes ? PICTURED_STATES : api.GetDlgCtrlID(handle) === NSIS_TREE ? NSIS_STATES : [];
  return {
    all() {
      const found: number[] = [];
      const pending = [related(TVGN.root)];
      for (let node; found.length < MOST_ITEMS && (node = pending.pop()) !== undefined;) {
        if (node === 0) continue;
        found.push(node);
        pending.push(related(TVGN.next, node), related(TVGN.child, node));
      }
      return found;
    },
    current,
    selected: () => listed(current()),
    read: (nodes) =>
      withRemoteMemory(api, handle, (memory) =>
        nodes.map((node) => {
          const item = Buffer.alloc(REMOTE_SIZE);
          item.writeUInt32LE(TEXT_MASK);
          writePointer(memory, item, memory.pointerSize, node);
          const text = readItemText(memory, item, 2 * memory.pointerSize + 8, () => {
            messages.send(handle, TVM.item, 0, memory.address);
          });
          return {
            text,
            state: states[(messages.send(handle, TVM.state, node, STATE_IMAGE_MASK) & STATE_IMAGE_MASK) >> 12],
          };
        }),
      ),
    select: (node) => void messages.send(handle, TVM.select, TVGN.caret, node),
  };
}

function tabs(messages: Messages, handle: number): List {
  const current = (): number | undefined => anIndex(messages.send(handle, TCM.selected));
  return {
    all: () => indexes(messages.send(handle, TCM.count)),
    current,
    selected: () => listed(current()),
    read: (items) =>
      withRemoteMemory(messages.api, handle, (memory) =>
        items.map((index) => {
          const item = Buffer.alloc(REMOTE_SIZE);
          item.writeUInt32LE(TEXT_MASK);
          const text = readItemText(memory, item, 8 + memory.pointerSize, () => {
            messages.send(handle, TCM.item, index, memory.address);
          });
          return { text };
        }),
      ),
    // Unlike TCM_SETCURSEL, this tells the dialog, which then shows the page.
    select: (index) => void messages.send(handle, TCM.setFocus, index),
  };
}

type ListControl = Pick<Control, "handle" | "type">;

export class Lists {
  constructor(
    private readonly messages: Messages,
    private readonly accessibility: Accessibility,
  ) {}

  items(control: ListControl): Item[] {
    const list = this.#listOf(control);
    const [all, selected] = [list.all(), new Set<number | undefined>(list.selected())];
    return list.read(all).map(({ text, state, checkable = state !== undefined }, index) => ({
      text,
      selected: selected.has(all[index]),
      checkable,
      state,
    }));
  }

  currentItem(control: ListControl): ItemContent | undefined {
    const list = this.#listOf(control);
    const current = list.current();
    return current === undefined ? undefined : list.read([current])[0];
  }

  select(control: ListControl, index: number, adding: boolean): void {
    const list = this.#listOf(control);
    const item = list.all()[index];
    if (item !== undefined) list.select(item, adding);
  }

  #listOf({ handle, type }: ListControl): List {
    if (type === "list") return listView(this.messages, handle);
    if (type === "tree") return treeView(this.messages, handle);
    if (type === "tab") return tabs(this.messages, handle);
    return box(this.messages, this.accessibility, handle, type === "combo" ? COMBO : LISTBOX);
  }
}
