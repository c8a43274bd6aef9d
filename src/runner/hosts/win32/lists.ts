// The four kinds of control that hold items, each with its own messages.
import type { Control } from "../host";
import { fromWide } from "./api";
import type { Messages } from "./messages";
import { REMOTE_SIZE, withRemoteMemory, type RemoteMemory } from "./remote-memory";

export interface List {
  items(): string[];
  selectedText(): string;
  select(index: number): void;
}

const MOST_ITEMS = 10_000;
const WM_COMMAND = 0x0111;
const GA_PARENT = 1;

const LISTBOX = { count: 0x18b, length: 0x18a, text: 0x189, selected: 0x188, select: 0x186, notifications: [1] };
/** CBN_SELENDOK comes before CBN_SELCHANGE. */
const COMBO = { count: 0x146, length: 0x149, text: 0x148, selected: 0x147, select: 0x14e, notifications: [9, 1] };
const LB_SETSEL = 0x185;

const LVM_GETITEMCOUNT = 0x1004;
const LVM_GETNEXTITEM = 0x100c;
const LVM_SETITEMSTATE = 0x102b;
const LVM_GETITEMTEXTW = 0x1073;
const LVNI_SELECTED = 0x2;
const LVIS_FOCUSED_AND_SELECTED = 0x3;

const TVM_GETNEXTITEM = 0x110a;
const TVM_SELECTITEM = 0x110b;
const TVM_GETITEMW = 0x113e;
const TVGN = { root: 0, next: 1, child: 4, caret: 9 };
const TVIF_TEXT = 0x1;

/** Where an item's text goes in remote memory, after the structure that asks for it. */
const TEXT_OFFSET = 256;

const indexes = (count: number): number[] => Array.from({ length: Math.min(count, MOST_ITEMS) }, (_, index) => index);

function box(messages: Messages, handle: number, codes: typeof LISTBOX): List {
  const { api } = messages;
  const text = (index: number): string => {
    const length = index < 0 ? -1 : messages.send(handle, codes.length, index) | 0;
    if (length < 0) return "";
    // The message takes no size, so there is room for an item that has just been replaced by a longer one.
    const buffer = Buffer.alloc(length * 2 + 0x10000);
    const copied = messages.send(handle, codes.text, index, buffer) | 0;
    return buffer.toString("utf16le", 0, copied * 2);
  };
  return {
    items: () => indexes(messages.send(handle, codes.count) | 0).map(text),
    selectedText: () => text(messages.send(handle, codes.selected) | 0),
    select(index) {
      const allowsSeveral = (messages.send(handle, codes.select, index) | 0) < 0 && codes === LISTBOX;
      if (allowsSeveral) {
        messages.send(handle, LB_SETSEL, 0, -1);
        messages.send(handle, LB_SETSEL, 1, index);
      }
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

/** In both LVITEM and TVITEM the size of the text buffer follows the pointer to it. */
function readItemText(memory: RemoteMemory, item: Buffer, pointerOffset: number, ask: () => void): string {
  writePointer(memory, item, pointerOffset, memory.address + TEXT_OFFSET);
  item.writeInt32LE((REMOTE_SIZE - TEXT_OFFSET) / 2, pointerOffset + memory.pointerSize);
  memory.write(item);
  ask();
  return fromWide(memory.read().subarray(TEXT_OFFSET));
}

function listView(messages: Messages, handle: number): List {
  const texts = (wanted: number[]): string[] =>
    withRemoteMemory(messages.api, handle, (memory) =>
      wanted.map((index) =>
        readItemText(memory, Buffer.alloc(REMOTE_SIZE), 16 + memory.pointerSize, () => {
          messages.send(handle, LVM_GETITEMTEXTW, index, memory.address);
        }),
      ),
    );
  const setState = (index: number, state: number): void => {
    const item = Buffer.alloc(TEXT_OFFSET);
    item.writeUInt32LE(state, 12);
    item.writeUInt32LE(LVIS_FOCUSED_AND_SELECTED, 16);
    withRemoteMemory(messages.api, handle, (memory) => {
      memory.write(item);
      messages.send(handle, LVM_SETITEMSTATE, index, memory.address);
    });
  };
  return {
    items: () => texts(indexes(messages.send(handle, LVM_GETITEMCOUNT) | 0)),
    selectedText() {
      const index = messages.send(handle, LVM_GETNEXTITEM, -1, LVNI_SELECTED) | 0;
      return index < 0 ? "" : texts([index]).join("");
    },
    select(index) {
      setState(-1, 0);
      setState(index, LVIS_FOCUSED_AND_SELECTED);
    },
  };
}

function treeView(messages: Messages, handle: number): List {
  const related = (relation: number, node = 0): number => messages.send(handle, TVM_GETNEXTITEM, relation, node);
  const nodes = (): number[] => {
    const found: number[] = [];
    const pending = [related(TVGN.root)];
    for (let node; found.length < MOST_ITEMS && (node = pending.pop()) !== undefined;) {
      if (node === 0) continue;
      found.push(node);
      pending.push(related(TVGN.next, node), related(TVGN.child, node));
    }
    return found;
  };
  const texts = (wanted: number[]): string[] =>
    withRemoteMemory(messages.api, handle, (memory) =>
      wanted.map((node) => {
        const item = Buffer.alloc(REMOTE_SIZE);
        item.writeUInt32LE(TVIF_TEXT);
        writePointer(memory, item, memory.pointerSize, node);
        return readItemText(memory, item, 2 * memory.pointerSize + 8, () => {
          messages.send(handle, TVM_GETITEMW, 0, memory.address);
        });
      }),
    );
  return {
    items: () => texts(nodes()),
    selectedText() {
      const node = related(TVGN.caret);
      return node === 0 ? "" : texts([node]).join("");
    },
    select: (index) => void messages.send(handle, TVM_SELECTITEM, TVGN.caret, nodes()[index]),
  };
}

export function listOf(messages: Messages, { handle, type }: Pick<Control, "handle" | "type">): List {
  if (type === "list") return listView(messages, handle);
  if (type === "tree") return treeView(messages, handle);
  return box(messages, handle, type === "combo" ? COMBO : LISTBOX);
}
