// Inno Setup says which items of its list have a check box, but asks Windows for part of their state.
// Where that fails, as under Wine, the state is read from the record that the list keeps for each item.
import type { AccessiblePart } from "./accessibility";
import { classOf } from "./api";
import type { Messages } from "./messages";
import { withRemoteMemory } from "./remote-memory";

const LB_GETITEMDATA = 0x199;
/** Offsets in TItemState of a 32-bit Setup. */
const RECORD = { type: 8, state: 16, size: 17 };
const TYPES = ["group", "checkbox", "optionbutton"];
const BST_INDETERMINATE = 2;

/** Nothing, unless the record agrees with what the list has said of the item. */
export function innoItemState(
  messages: Messages,
  list: number,
  index: number,
  { type }: AccessiblePart,
): number | undefined {
  if (type === undefined || classOf(messages.api, list) !== "TNewCheckListBox") return undefined;
  return withRemoteMemory(messages.api, list, (memory) => {
    if (memory.pointerSize !== 4) return undefined;
    const record = memory.read(messages.send(list, LB_GETITEMDATA, index) >>> 0, RECORD.size);
    const state = record.readUInt8(RECORD.state);
    return TYPES[record.readUInt8(RECORD.type)] === type && state <= BST_INDETERMINATE ? state : undefined;
  });
}
