// What Wine cannot show, against answers laid out as Microsoft documents them. The rest is in test/system/wine.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { word } from "../../src/messages/message";
import { controlType, isPassword } from "../../src/runner/hosts/win32/control-type";
import { Win32Desktop } from "../../src/runner/hosts/win32/desktop";
import { Win32Input } from "../../src/runner/hosts/win32/input";
import { koffiSetUp } from "../../src/runner/hosts/win32/koffi";
import { Messages } from "../../src/runner/hosts/win32/messages";
import { scratch, writeFiles } from "../support/scratch";

/** Any other function gives 1. */
function hostWith(functions) {
  const api = new Proxy(functions, { get: (target, name) => target[name] ?? (() => 1) });
  const messages = new Messages(api);
  const input = new Win32Input(api, messages);
  return { input, desktop: new Win32Desktop(api, messages, input, undefined) };
}

test("controls of other toolkits have types, and a password is known", () => {
  const classes = [
    "TNewCheckBox",
    "TNewButton",
    "WindowsForms10.EDIT.app.0",
    "TNewCheckListBox",
    "SysTabControl32",
    "msctls_progress32",
  ];
  assert.deepEqual(
    classes.map((name) => controlType(name, 0)),
    ["checkbox", "button", "edit", "listbox", "tab", "other"],
  );
  assert.deepEqual([isPassword(0), isPassword(0x20)], [false, true]);
});

test("a desktop that is absent, disconnected or locked is named", () => {
  const obstacle = ({ visible = 1, connection = 0, unlocked = 1, input = "Default" }) =>
    hostWith({
      GetUserObjectInformationW: (_, index, buffer) =>
        index === 1 ? buffer.writeUInt32LE(visible, 8) : buffer.write(input, "utf16le"),
      ReadProcessMemory: (_, __, info) => info.writeInt32LE(connection, 12) && info.writeInt32LE(unlocked, 16),
      OpenInputDesktop: () => Number(input !== ""),
    }).desktop.obstacle()?.id;
  assert.deepEqual(
    [{}, { visible: 0 }, { connection: 4 }, { unlocked: 0 }, { input: "" }, { input: "Winlogon" }].map(obstacle),
    [undefined, ...["absent", "disconnected", "locked", "locked", "locked"].map((kind) => `windows.${kind}Desktop`)],
  );
});

test("a cloaked window is not listed, and an elevated one is marked and gets no keys", () => {
  const [ours, elevated, cloaked] = [10, 20, 30];
  let [foreground, sent] = [ours, 0];
  // A window, its process and its token share a number here.
  const { desktop, input } = hostWith({
    EnumWindows: (visit) => [ours, elevated, cloaked].forEach(visit),
    DwmGetWindowAttribute: (window, _, reasons) => reasons.writeUInt32LE(Number(window === cloaked)) && 0,
    GetWindowThreadProcessId: (window, id) => id && id.writeUInt32LE(window),
    OpenProcess: (_, __, id) => id,
    OpenProcessToken: (process, _, token) => token.writeBigInt64LE(BigInt(process)),
    GetTokenInformation: (token, _, label) => label.writeUInt32LE(token === elevated ? 0x3000 : 0x2000, 24),
    GetForegroundWindow: () => foreground,
    SendInput: () => ++sent,
    SendMessageTimeoutW: () => 0,
  });
  assert.deepEqual(
    desktop.windows().map(({ handle, elevated }) => [handle, elevated]),
    [
      [ours, false],
      [elevated, true],
    ],
  );
  input.setKey("ENTER", true);
  foreground = elevated;
  for (const operation of [() => input.setKey("TAB", true), () => input.type("a"), () => desktop.controls(elevated)]) {
    assert.throws(operation, { code: 5, message: /run aitlint as administrator/ });
  }
  input.setKey("ENTER", false);
  assert.equal(sent, 2);
  assert.throws(() => desktop.controls(ours), { code: 1460 });
});

test("the step that installs koffi suits the way in which aitlint was installed", (t) => {
  const top = scratch(t);
  writeFiles(top, {
    "project/package.json": "{}",
    "_npx/1/package.json": JSON.stringify({ dependencies: { aitlint: "github:owner/aitlint" } }),
    "_npx/2/package.json": JSON.stringify({ _npx: { packages: ["koffi@1.0.0", "github:owner/aitlint#v1"] } }),
  });
  const nested = "project/node_modules/.pnpm/aitlint/node_modules/aitlint";
  for (const [root, command, koffiOwner] of [
    ["project/clone", `npm install --prefix "project/clone/.cache/koffi" koffi@3.3.4`, "project/clone/.cache/koffi"],
    ["npm/node_modules/aitlint", "npm install --global koffi@3.3.4", "npm"],
    ["project/node_modules/aitlint", `npm install --prefix "project" --save-dev --save-exact koffi@3.3.4`, "project"],
    [
      "_npx/1/node_modules/aitlint",
      `npx --package koffi@3.3.4 --package "aitlint@github:owner/aitlint" aitlint`,
      "_npx/1",
    ],
    ["_npx/2/node_modules/aitlint", `npx --package koffi@3.3.4 --package "github:owner/aitlint#v1" aitlint`, "_npx/2"],
    [nested, `npm install --prefix "${nested}/.cache/koffi" koffi@3.3.4`, `${nested}/.cache/koffi`],
  ]) {
    const { step, folders } = koffiSetUp(path.join(top, root));
    assert.equal(
      word(step, "en")
        .replace(top + path.sep, "")
        .replaceAll("\\", "/")
        .replace(/^.*?command: /, ""),
      command,
    );
    assert.equal(folders[0], path.join(top, koffiOwner, "node_modules/koffi"));
  }
});
