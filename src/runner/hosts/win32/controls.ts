// Reads what a window shows, and changes nothing.
import { LIST_TYPES, type Control, type Rectangle } from "../host";
import { attempt, Win32Error } from "../win32-error";
import type { Accessibility } from "./accessibility";
import { classOf, readPointer, type Api } from "./api";
import { controlType, isDefaultButton, isOwnerDrawn, isPassword, isPicture } from "./control-type";
import type { Lists } from "./lists";
import type { Messages } from "./messages";

const GWL_STYLE = -16;
const WS_TABSTOP = 0x10000;
const BM_GETCHECK = 0xf0;
const GUITHREADINFO_SIZE = 72;

export function visibleWindows(api: Api, enumerate: (visit: (handle: number) => number) => void): number[] {
  const handles: number[] = [];
  enumerate((handle) => handles.push(handle));
  return handles.filter((handle) => api.IsWindowVisible(handle) !== 0);
}

export function boundsOf(api: Api, handle: number): Rectangle {
  const edges = new Int32Array(4);
  api.GetWindowRect(handle, new Uint8Array(edges.buffer));
  const [left = 0, top = 0, right = 0, bottom = 0] = edges;
  return { left, top, right, bottom };
}

export class Controls {
  readonly #api: Api;
  /** Owner-drawn buttons that have been seen to answer BM_GETCHECK. */
  readonly #answersState = new Set<number>();

  constructor(
    private readonly messages: Messages,
    private readonly lists: Lists,
    private readonly accessibility: Accessibility,
  ) {
    this.#api = messages.api;
  }

  of(window: number): Control[] {
    const api = this.#api;
    this.messages.ping(window);
    return visibleWindows(api, (visit) => api.EnumChildWindows(window, visit, 0)).flatMap((handle) => {
      const control = attempt(() => this.#describe(handle));
      if (!(control instanceof Win32Error)) return control;
      // A wizard may turn its page while we look.
      if (api.IsWindow(handle) === 0) return [];
      throw control;
    });
  }

  /** A combo box hands the focus to the edit box inside it, and so does an IP address. */
  hasFocus({ handle, type }: Pick<Control, "handle" | "type">): boolean {
    const api = this.#api;
    const info = Buffer.alloc(GUITHREADINFO_SIZE);
    info.writeUInt32LE(GUITHREADINFO_SIZE);
    api.GetGUIThreadInfo(api.GetWindowThreadProcessId(handle, 0), info);
    const focused = readPointer(info, 16);
    return handle === focused || ((type === "combo" || type === "ipaddress") && api.IsChild(handle, focused) !== 0);
  }

  #describe(handle: number): Control {
    const api = this.#api;
    const className = classOf(api, handle);
    const style = api.GetWindowLongW(handle, GWL_STYLE);
    const type = controlType(className, style);
    const control: Control = {
      handle,
      id: api.GetDlgCtrlID(handle),
      type,
      ambiguous: false,
      className,
      text: "",
      password: type === "edit" && isPassword(style),
      enabled: api.IsWindowEnabled(handle) !== 0,
      focused: this.hasFocus({ handle, type }),
      skippedByTab: (style & WS_TABSTOP) === 0,
      isDefault: type === "button" && isDefaultButton(style),
      state: type === "button" ? 0 : undefined,
      bounds: boundsOf(api, handle),
    };
    if (control.password || isPicture(className, style)) return control;
    if (type !== "combo" && LIST_TYPES.some((other) => other === type)) {
      const item = this.lists.currentItem(control);
      return { ...control, text: item?.text ?? "", state: item?.state };
    }
    const text = this.messages.text(handle);
    const checkable = type === "checkbox" || type === "optionbutton";
    if ((checkable || type === "button") && isOwnerDrawn(style))
      return { ...control, text, ...this.#ownerDrawn(control) };
    return { ...control, text, state: checkable ? this.messages.send(handle, BM_GETCHECK) : control.state };
  }

  #ownerDrawn({ handle, type }: Control): Partial<Control> {
    const [part] = this.accessibility.describe(handle, [0]);
    if (part?.state !== undefined) return { type: part.type, state: part.state };
    // If its program says nothing, Windows calls even a checked box a push button, and answers BM_GETCHECK with 0.
    // So 0 is believed only of a control that has given another answer before.
    const state = this.messages.send(handle, BM_GETCHECK);
    if (state !== 0) this.#answersState.add(handle);
    return {
      ambiguous: type === "button",
      isDefault: part?.isDefault ?? false,
      state: this.#answersState.has(handle) ? state : undefined,
    };
  }
}
