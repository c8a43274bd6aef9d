// A window that is no dialog, with controls that no installer at hand has. Its caption shows what was done to them.
const { Buffer } = require("node:buffer");
const process = require("node:process");
const koffi = require(process.env.AITLINT_KOFFI);
const user32 = koffi.load("user32.dll");
const call = (result, name, parameters) => user32.func(name, result, parameters.split(" "));
const message = "intptr_t uint intptr_t intptr_t";
const defaultProcedure = call("intptr_t", "DefWindowProcW", message);
const send = call("intptr_t", "SendMessageW", message);
const setText = call("int", "SetWindowTextW", "intptr_t str16");
const create = call(
  "intptr_t",
  "CreateWindowExW",
  "uint str16 str16 uint int int int int intptr_t intptr_t intptr_t intptr_t",
);
const Procedure = koffi.pointer(koffi.proto("intptr_t", message.split(" ")));
const Class = koffi.struct({ style: "uint", procedure: Procedure, unused: koffi.array("int64_t", 6), name: "str16" });

function register(name, handlers) {
  const procedure = (window, code, ...parameters) =>
    handlers[code]?.() ?? defaultProcedure(window, code, ...parameters);
  user32.func("RegisterClassW", "uint16", [koffi.pointer(Class)])({
    name,
    procedure: koffi.register(procedure, Procedure),
  });
}

const [WM_SETFOCUS, BM_CLICK, LB_ADDSTRING] = [0x7, 0xf5, 0x180];
const [VISIBLE, CHILD, BS_OWNERDRAW, LBS_OWNERDRAWFIXED] = [0x10000000, 0x50010000, 0xb, 0x10];
let clicks = 0;

register("Awkward", {});
// As in WinForms, it paints itself, does not answer BM_GETCHECK, and takes no click from a mouse that is not over it.
register("WindowsForms10.BUTTON.app.0", { [BM_CLICK]: () => setText(main, `Awkward ${++clicks}`) });
register("StuckEdit", { [WM_SETFOCUS]: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0) });

const main = create(0, "Awkward", "Awkward", VISIBLE, 100, 100, 300, 200, 0, 0, 0, 0);
const add = (name, text, style, id) => create(0, name, text, CHILD | style, 10, 40 * (id - 1), 200, 30, main, id, 0, 0);
add("WindowsForms10.BUTTON.app.0", "Agree", BS_OWNERDRAW, 1);
send(add("ListBox", "", LBS_OWNERDRAWFIXED, 2), LB_ADDSTRING, 0, 0x00420041);
add("StuckEdit", "", 0, 3);

const received = Buffer.alloc(48);
const [next, dispatch] = [
  call("int", "GetMessageW", "void* intptr_t uint uint"),
  call("intptr_t", "DispatchMessageW", "void*"),
];
while (next(received, 0, 0, 0) > 0) dispatch(received);
