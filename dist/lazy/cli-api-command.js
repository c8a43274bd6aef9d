"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/cli/api-command.ts
var api_command_exports = {};
__export(api_command_exports, {
  apiCommand: () => apiCommand
});
module.exports = __toCommonJS(api_command_exports);

// src/lint/user-files.ts
var import_node_path4 = __toESM(require("node:path"));

// src/lint/discovery.ts
var import_node_path3 = __toESM(require("node:path"));

// src/lint/file-system.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));

// src/language/limits.ts
var VENDOR_LIMITS = {
  lines: 65535,
  identifierLength: 64,
  nesting: 255,
  jumpsInLoop: 255,
  cases: 255
};
var CHECKER_LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  expressionDepth: 2e4,
  blockDepth: 500,
  findings: 1e5
};

// src/source/user-error.ts
var UserError = class extends Error {
  name = "UserError";
};
function isUserError(error) {
  return error instanceof Error && error.name === "UserError";
}

// src/lint/file-system.ts
var REASONS = {
  EACCES: "permission is denied",
  EBUSY: "another program is using it",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only"
};
function errorCode(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
function reasonFor(error) {
  if (!(error instanceof Error)) return String(error);
  if (errorCode(error) === "ENOENT" && error.message.includes("\uFFFD")) return "its name is not valid UTF-8";
  return REASONS[errorCode(error) ?? ""] ?? error.message;
}
function isFileError(error) {
  return isUserError(error) || error instanceof Error && "syscall" in error;
}
function readRegularFile(file) {
  const descriptor = (0, import_node_fs.openSync)(file, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NONBLOCK);
  try {
    const stats = (0, import_node_fs.fstatSync)(descriptor);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? "it is a folder" : "it is a pipe or a device");
    if (stats.size > CHECKER_LIMITS.fileBytes) return void 0;
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const whole = (0, import_node_fs.readSync)(descriptor, bytes, 0, bytes.length, 0) === stats.size;
    return whole ? bytes.subarray(0, stats.size) : (0, import_node_fs.readFileSync)(descriptor);
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
function pathBelow(folder, file) {
  const relative = import_node_path.default.relative(folder, file).replaceAll(import_node_path.default.sep, "/");
  return relative === ".." || relative.startsWith("../") || import_node_path.default.isAbsolute(relative) ? void 0 : relative;
}
function isRepository(folder) {
  return (0, import_node_fs.existsSync)(import_node_path.default.join(folder, ".git"));
}
function foldersFromRepository(folder) {
  const folders = [folder];
  for (let current = folder; !isRepository(current); folders.unshift(current)) {
    if (import_node_path.default.dirname(current) === current) return void 0;
    current = import_node_path.default.dirname(current);
  }
  return folders;
}

// src/source/printable.ts
var PLAIN = /^[ -~]*$/;
var UNPRINTABLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]`;
function printable(text) {
  if (PLAIN.test(text)) return text;
  return text.replace(
    new RegExp(UNPRINTABLE, "gu"),
    (found) => found === "	" ? found : "\uFFFD".repeat(found.length)
  );
}

// src/lint/finding.ts
function compareText(a, b) {
  return Number(a > b) - Number(a < b);
}

// src/lint/gitignore.ts
var import_node_path2 = __toESM(require("node:path"));

// src/source/guess-code-page.ts
var isLead = (byte) => byte >= 129 && byte <= 159 || byte >= 224 && byte <= 252;
var isTrail = (byte) => byte >= 64 && byte <= 252 && byte !== 127;
var isHalfWidthKana = (byte) => byte >= 161 && byte <= 223;
var isLetter = (byte) => (byte | 32) >= 97 && (byte | 32) <= 122;
var JAPANESE_LEADS = /* @__PURE__ */ new Set([129, 130, 131, 136, 141, 143, 144, 152, 157]);
function guessCodePage(bytes) {
  const at = (index) => bytes[index] ?? 0;
  let japanese = 0;
  let pairEnd = -1;
  let runFollowsLetter = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = at(index);
    if (byte < 128) continue;
    const [before, next] = [at(index - 1), at(index + 1)];
    if (isHalfWidthKana(byte)) {
      japanese += before >= 128 || next >= 128 ? 1 : -1;
    } else if (!isLead(byte) || !isTrail(next)) {
      japanese -= 4;
    } else {
      const afterLetter = isLetter(before) && index !== pairEnd;
      const twoMarksInARow = byte < 160 && (index === pairEnd || next >= 128 && !afterLetter);
      if (index !== pairEnd) runFollowsLetter = afterLetter;
      const wordOfKanji = index === pairEnd && next >= 128 && !runFollowsLetter;
      if (JAPANESE_LEADS.has(byte) || twoMarksInARow || wordOfKanji) japanese += 2;
      else if (byte >= 224 || isLetter(next) && (afterLetter || isLetter(at(index + 2)))) japanese -= 1;
      pairEnd = ++index + 1;
    }
  }
  return japanese >= 0 ? "shift_jis" : "windows-1252";
}

// src/source/encoding.ts
var BYTE_ORDER_MARKS = [
  ["utf-8", [239, 187, 191]],
  ["utf-16le", [255, 254]],
  ["utf-16be", [254, 255]]
];
var SNIFF_LENGTH = 4096;
var STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });
function codePages() {
  return require("./iconv-lite.js");
}
function decodeAs(bytes, encoding) {
  if (encoding === "utf-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return codePages().decode(bytes, encoding, { stripBOM: false });
}
function unmarkedUtf16(bytes) {
  const head = bytes.subarray(0, SNIFF_LENGTH);
  if (!head.includes(0)) return void 0;
  const even = head.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = head.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) < head.length / 16) return void 0;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : void 0;
}
function strictUtf8(bytes) {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return void 0;
  }
}
function decode(bytes, chosen) {
  for (const [encoding2, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) {
      return { text: decodeAs(bytes.subarray(mark.length), encoding2), encoding: encoding2, bomLength: mark.length };
    }
  }
  const known = chosen ?? unmarkedUtf16(bytes);
  const text = known === void 0 ? strictUtf8(bytes) : void 0;
  if (text !== void 0) return { text, encoding: "utf-8", bomLength: 0 };
  const encoding = known ?? guessCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, bomLength: 0 };
}

// src/lint/gitignore.ts
function noPatterns() {
  const ignore = require("./ignore.js");
  return ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });
}
function readLayer(folder) {
  try {
    const bytes = readRegularFile(import_node_path2.default.join(folder, ".gitignore"));
    return bytes === void 0 ? [] : [{ folder, patterns: noPatterns().add(decode(bytes).text) }];
  } catch {
    return [];
  }
}
var Gitignore = class _Gitignore {
  /** The nearest comes first. */
  constructor(layers) {
    this.layers = layers;
  }
  layers;
  static NONE = new _Gitignore([]);
  /** Those from the root of the repository down to the parent of `folder`. */
  static above(folder) {
    const parents = foldersFromRepository(folder)?.slice(0, -1) ?? [];
    return parents.reduce((gitignore, parent) => gitignore.enter(parent, true), _Gitignore.NONE);
  }
  ignores(entry, isFolder2) {
    for (const { folder, patterns } of this.layers) {
      const { ignored, unignored } = patterns.test(`${pathBelow(folder, entry) ?? ""}${isFolder2 ? "/" : ""}`);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
  /** A folder is entered in spite of a pattern when the user names it, or a nearer file takes the pattern back. */
  enter(child, mayHaveOwn) {
    const inherited = this.layers.map(({ folder, patterns }) => {
      const below = `${pathBelow(folder, child) ?? ""}/`;
      if (!patterns.ignores(below)) return { folder, patterns };
      const exception = `!/${below.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { folder, patterns: noPatterns().add(patterns).add(exception) };
    });
    return new _Gitignore([...mayHaveOwn ? readLayer(child) : [], ...inherited]);
  }
};

// src/lint/discovery.ts
function isScript(file) {
  return /\.ais$/i.test(file);
}
function isProductFile(file) {
  return import_node_path3.default.basename(file).toUpperCase() === "PPDEFAIT.DMP";
}

// src/language/macros.ts
function family(name, grades) {
  return Object.entries(grades).flatMap(
    ([evidence, values]) => Object.entries(values).map(([macro, value]) => ({ name: macro, value, family: name, evidence }))
  );
}
function withoutValues(names) {
  return Object.fromEntries(names.split(" ").map((name) => [name, void 0]));
}
var BUILT_IN_MACROS = [
  family("control type", {
    documented: withoutValues(
      "BUTTON_CTRL CHECKBOX_CTRL OPTIONBUTTON_CTRL EDIT_CTRL STATIC_CTRL COMBO_CTRL LISTBOX_CTRL SPIN_CTRL TREE_CTRL LIST_CTRL DTPICKER_CTRL"
    )
  }),
  family("mouse button", { unconfirmed: withoutValues("LBUTTON MBUTTON RBUTTON") }),
  family("window show state", {
    documented: {
      SW_HIDE: 0,
      SW_SHOWNORMAL: 1,
      SW_NORMAL: 1,
      SW_SHOWMINIMIZED: 2,
      SW_SHOWMAXIMIZED: 3,
      SW_MAXIMIZE: 3,
      SW_SHOWNOACTIVATE: 4,
      SW_SHOWMINNOACTIVE: 7
    },
    unconfirmed: { SW_SHOW: 5, SW_MINIMIZE: 6, SW_SHOWNA: 8, SW_RESTORE: 9, SW_SHOWDEFAULT: 10, SW_FORCEMINIMIZE: 11 }
  }),
  family("window handle", { documented: { HWND_BROADCAST: 65535 } }),
  family("message box style", {
    documented: { MB_ICONEXCLAMATION: 48 },
    unconfirmed: {
      MB_OK: 0,
      MB_OKCANCEL: 1,
      MB_ABORTRETRYIGNORE: 2,
      MB_YESNOCANCEL: 3,
      MB_YESNO: 4,
      MB_RETRYCANCEL: 5,
      MB_CANCELTRYCONTINUE: 6,
      MB_ICONHAND: 16,
      MB_ICONSTOP: 16,
      MB_ICONERROR: 16,
      MB_ICONQUESTION: 32,
      MB_ICONWARNING: 48,
      MB_ICONASTERISK: 64,
      MB_ICONINFORMATION: 64,
      MB_DEFBUTTON1: 0,
      MB_DEFBUTTON2: 256,
      MB_DEFBUTTON3: 512,
      MB_APPLMODAL: 0,
      MB_SYSTEMMODAL: 4096,
      MB_TASKMODAL: 8192,
      MB_SETFOREGROUND: 65536,
      MB_TOPMOST: 262144
    }
  }),
  family("message box result", {
    unconfirmed: { IDOK: 1, IDCANCEL: 2, IDABORT: 3, IDRETRY: 4, IDIGNORE: 5, IDYES: 6, IDNO: 7, IDTRYAGAIN: 10, IDCONTINUE: 11 }
  }),
  family("check state", { unconfirmed: { BST_UNCHECKED: 0, BST_CHECKED: 1, BST_INDETERMINATE: 2 } }),
  family("file attribute", {
    documented: {
      FILE_ATTRIBUTE_READONLY: 1,
      FILE_ATTRIBUTE_HIDDEN: 2,
      FILE_ATTRIBUTE_SYSTEM: 4,
      FILE_ATTRIBUTE_DIRECTORY: 16,
      FILE_ATTRIBUTE_ARCHIVE: 32
    },
    unconfirmed: {
      FILE_ATTRIBUTE_NORMAL: 128,
      FILE_ATTRIBUTE_TEMPORARY: 256,
      FILE_ATTRIBUTE_COMPRESSED: 2048,
      FILE_ATTRIBUTE_OFFLINE: 4096,
      FILE_ATTRIBUTE_ENCRYPTED: 16384
    }
  }),
  family("file access mode", { documented: { GENERIC_READ: 2147483648 | 0, GENERIC_WRITE: 1073741824 } }),
  family("file creation mode", {
    documented: { CREATE_NEW: 1, CREATE_ALWAYS: 2, OPEN_EXISTING: 3, OPEN_ALWAYS: 4, TRUNCATE_EXISTING: 5 }
  }),
  family("registry root", {
    inferred: { HKEY_CURRENT_USER: 2147483649 | 0, HKEY_USERS: 2147483651 | 0 },
    unconfirmed: { HKEY_CLASSES_ROOT: 2147483648 | 0, HKEY_LOCAL_MACHINE: 2147483650 | 0, HKEY_CURRENT_CONFIG: 2147483653 | 0 }
  }),
  // The manual gives these numbers, but says only that some of the names are reserved.
  family("Win32 error code", {
    inferred: {
      ERROR_FILE_NOT_FOUND: 2,
      ERROR_PATH_NOT_FOUND: 3,
      ERROR_ACCESS_DENIED: 5,
      ERROR_INVALID_HANDLE: 6,
      ERROR_NOT_ENOUGH_MEMORY: 8,
      ERROR_OUTOFMEMORY: 14,
      ERROR_INVALID_DRIVE: 15,
      ERROR_NOT_READY: 21,
      ERROR_BAD_NETPATH: 53,
      ERROR_INVALID_PARAMETER: 87,
      ERROR_DISK_FULL: 112,
      ERROR_INVALID_NAME: 123,
      ERROR_PATH_BUSY: 148,
      ERROR_BAD_PATHNAME: 161,
      ERROR_NOACCESS: 998,
      ERROR_UNRECOGNIZED_VOLUME: 1005,
      ERROR_INVALID_COMPUTERNAME: 1210,
      ERROR_INVALID_NETNAME: 1214,
      ERROR_NETWORK_UNREACHABLE: 1231
    },
    unconfirmed: {
      ERROR_SUCCESS: 0,
      ERROR_INVALID_FUNCTION: 1,
      ERROR_TOO_MANY_OPEN_FILES: 4,
      ERROR_INVALID_DATA: 13,
      ERROR_NO_MORE_FILES: 18,
      ERROR_WRITE_PROTECT: 19,
      ERROR_SHARING_VIOLATION: 32,
      ERROR_LOCK_VIOLATION: 33,
      ERROR_HANDLE_EOF: 38,
      ERROR_NOT_SUPPORTED: 50,
      ERROR_FILE_EXISTS: 80,
      ERROR_INSUFFICIENT_BUFFER: 122,
      ERROR_DIR_NOT_EMPTY: 145,
      ERROR_ALREADY_EXISTS: 183,
      ERROR_ENVVAR_NOT_FOUND: 203,
      ERROR_MORE_DATA: 234,
      ERROR_NO_MORE_ITEMS: 259,
      ERROR_DIRECTORY: 267,
      ERROR_BADDB: 1009,
      ERROR_BADKEY: 1010,
      ERROR_CANTOPEN: 1011,
      ERROR_CANTREAD: 1012,
      ERROR_CANTWRITE: 1013,
      ERROR_CANCELLED: 1223,
      ERROR_INVALID_WINDOW_HANDLE: 1400,
      ERROR_INVALID_INDEX: 1413,
      ERROR_CONTROL_ID_NOT_FOUND: 1421,
      ERROR_TIMEOUT: 1460,
      ERROR_INSTALL_USEREXIT: 1602,
      ERROR_INSTALL_FAILURE: 1603,
      ERROR_SUCCESS_REBOOT_REQUIRED: 3010
    }
  })
].flat();

// src/language/functions.ts
var string = (name) => ({ name, type: "string" });
var integer = (name) => ({ name, type: "integer" });
var float = (name) => ({ name, type: "float" });
var optional = (parameter) => ({ ...parameter, optional: true });
var returns = (result, ...parameters) => ({ result, parameters });
function macroOf(family2, name) {
  const members = BUILT_IN_MACROS.filter((macro) => macro.family === family2 && macro.evidence === "documented");
  return { ...integer(name), macros: members.map((macro) => macro.name) };
}
var location = [macroOf("control type", "nCtrlType"), ...["nLeft", "nTop", "nRight", "nBottom"].map(integer)];
var DOCUMENTED = {
  Exec: [returns("bool", string("strExeName"), macroOf("window show state", "nShowState"))],
  FileExists: [returns("integer", string("strFileName"), optional(macroOf("file attribute", "nFileAttributes")))],
  FileOpen: [
    returns(
      "bool",
      string("strFileName"),
      macroOf("file access mode", "nAccessMode"),
      macroOf("file creation mode", "nOperation"),
      { ...integer("nFileHandle"), output: true }
    )
  ],
  PlayKey: [returns("bool", string("strKeys"))],
  PostMessage: [returns("bool", ...["nWndHandle", "nMessage", "nWParam", "nLParam"].map(integer))],
  RegisterWindowMessage: [returns("integer", string("strMessageString"))],
  VerifyLocation: [
    returns("integer", string("strCaption"), ...location),
    returns("integer", integer("nCtrlID"), ...location)
  ]
};
var INFERRED = {
  FocusWindow: [returns("integer", string("caption"), string("className"), optional(float("timeOut")))],
  GetLastError: [returns("integer")],
  IsEmpty: [returns("bool", string("text"))],
  LogMessage: [returns("void", string("text"))],
  MessageBox: [
    returns(
      "integer",
      string("strMessage"),
      string("strTitle"),
      optional(integer("nIconType")),
      optional(integer("nMsgBoxType"))
    )
  ],
  Sleep: [returns("void", float("seconds"))],
  StrLength: [returns("integer", string("text"))],
  StrUpper: [returns("string", string("text"))]
};
var UNCONFIRMED = `
  ASCIIToChar ChangeFileAttribute CharToASCII CheckResolution CtrlClick CtrlItemCount CtrlItemIndex CtrlSetFocus
  DefaultButtonCount DirCopy DirCreate DirRemove DMPSTRC ExecCommand ExistWindow Exit FileClose FileCopy FileDelete
  FileEOF FileGetLine FileGetPos FilePutLine FileRename FileSetPos FileSize FindCloseFile FindFirstFile FindNextFile
  FindSubStr GetCtrlText GetCtrlTextLen GetCurrentDirectory GetDate GetDtPickerDate GetDtPickerTime
  GetEditCurrentLineIndex GetEditFirstLineIndex GetEditTextLineLen GetEnv GetIndexText GetIndexTextLen GetKeyState
  GetMenu GetMenuIndex GetMenuText GetOSType GetProfileFirstSection GetProfileNextSection GetProfileString GetSubMenu
  GetSubStr GetTime GetWindowText IMEGetConversionStatus IMEGetOpenStatus IMEGetProperty IMESetConversionStatus
  IMESetOpenStatus IMESimulateHotKey InitLog MenuItemClick MinWnd MouseClick MouseDblClk MouseDown MouseDragDrop
  MouseMoveTo MouseUp RegCloseKey RegCreateKey RegDeleteKey RegDeleteValue RegGetDWORDValue RegGetStringValue
  RegKeyExists RegOpenKey RegSetDWORDValue RegSetStringValue RegValueExists SelectIPAddressField SelectListItem
  SelectMultipleListItem SelectText SetActWnd SetCheck SetComboEditSelText SetCurrentDirectory SetDefaultWaitTimeout
  SetDtPickerDate SetDtPickerTime SetKeyState SetProfileString SetScrollPos SetSpinPos SetWndPos SetWndPosSize
  StatusBox StatusBoxClose StrLeft StrLower StrLTrim StrRight StrRTrim StrTrim TaskbarClk TaskbarHasFocus
  TaskbarItemClk TaskbarItemExists TaskbarItemIndex TaskbarItemSelected TaskbarSetFocus VerifyCharPos VerifyCount
  VerifyDateTime VerifyDefaultButton VerifyEnabled VerifyExistence VerifyFirstVisible VerifyFocus VerifyIndex
  VerifyKeyState VerifyLine VerifyMenuChecked VerifyMenuEnabled VerifyNoOfCtrls VerifyPos VerifySelected VerifyState
  VerifyText`;
function graded(evidence, functions) {
  return functions.map(([name, signatures]) => ({ name: `AIT_${name}`, evidence, signatures }));
}
var BUILT_IN_FUNCTIONS = [
  ...graded("documented", Object.entries(DOCUMENTED)),
  ...graded("inferred", Object.entries(INFERRED)),
  ...graded(
    "unconfirmed",
    UNCONFIRMED.trim().split(/\s+/).map((name) => [name, []])
  )
];
function formatParameter({ name, type, output }) {
  return `${output ? "out " : ""}${type} ${name}`;
}
function formatSignature(name, { result, parameters }, format = formatParameter) {
  const list = parameters.map((parameter, index) => {
    const text = `${index === 0 ? "" : ", "}${format(parameter)}`;
    return parameter.optional ? ` [${text}]` : text;
  });
  return `${result} ${name}(${list.join("").trimStart()})`;
}
function formatDeclaration(name, signature) {
  const withMacros = (parameter) => formatParameter(parameter) + (parameter.macros ? ` {${parameter.macros.join(", ")}}` : "");
  return `${formatSignature(name, signature, withMacros)};`;
}
var SEEN_BY_NAME = ["CtrlSetFocus", "SelectListItem", "VerifyEnabled", "VerifyExistence", "VerifyPos"];
function isCertainName({ name, evidence }) {
  return evidence !== "unconfirmed" || SEEN_BY_NAME.includes(name.replace("AIT_", ""));
}

// src/language/catalogue.ts
function extendCatalogue(base, declarations) {
  const functions = new Map(base.functions);
  const macros = new Map(base.macros);
  for (const api of declarations.functions) functions.set(api.name.toLowerCase(), api);
  for (const macro of declarations.macros) {
    const known = macros.get(macro.name.toLowerCase());
    macros.set(macro.name.toLowerCase(), {
      name: macro.name,
      value: macro.value ?? known?.value,
      family: macro.family ?? known?.family,
      evidence: known?.evidence === "documented" ? "documented" : macro.evidence
    });
  }
  return { functions, macros };
}
var BUILT_IN_CATALOGUE = extendCatalogue(
  { functions: /* @__PURE__ */ new Map(), macros: /* @__PURE__ */ new Map() },
  { functions: BUILT_IN_FUNCTIONS, macros: BUILT_IN_MACROS }
);

// src/language/products.ts
var QUIT_MESSAGES = {
  "software-distribution": "DMP_REC_QUIT",
  itdm2: "ITM_REC_QUIT"
};
var PRODUCTS = Object.keys(QUIT_MESSAGES);
function productListeningFor(message) {
  return PRODUCTS.find((product) => QUIT_MESSAGES[product] === message.toUpperCase());
}

// src/source/source-text.ts
var LF = 10;
var CR = 13;
function findLineStarts(text) {
  const starts = [0];
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit === LF || unit === CR && text.charCodeAt(offset + 1) !== LF) starts.push(offset + 1);
  }
  return starts;
}
var SourceText = class {
  constructor(text) {
    this.text = text;
  }
  text;
  #lineStarts;
  get lineStarts() {
    return this.#lineStarts ??= findLineStarts(this.text);
  }
  positionAt(offset) {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
  /** The line without its line break. */
  lineSpan(line) {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const next = this.lineStarts[line];
    if (next === void 0) return { start, end: this.text.length };
    return { start, end: next - (this.text.endsWith("\r\n", next) ? 2 : 1) };
  }
  lineText(line) {
    return this.slice(this.lineSpan(line));
  }
  slice(span) {
    return this.text.slice(span.start, span.end);
  }
};

// src/syntax/generated/parser.js
function createParser(capacity2) {
  let input, result, start, end;
  const units = new Uint16Array(capacity2);
  const bytes = Buffer.from(units.buffer);
  const bigEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
  function load(source) {
    input = source;
    const length = bytes.write(source, "utf16le");
    if (bigEndian) bytes.subarray(0, length).swap16();
    units[source.length] = 0;
  }
  const offset = () => start;
  const range = () => ({ start, end });
  const text = () => input.slice(start, end);
  let read, build, expression, lookalikes, declare;
  function repeat1(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 13 || unit === 10 || unit === 12 || unit === 11 || unit === 26) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat3(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function repeat4(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 42)) && at < input.length && ++at || (saved2 = at, units[at] === 42 && (at += 1) && !(saved3 = at, units[at] === 47 && (at += 1) && (at = saved3, true)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function matchBlockComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat4(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2)) || (at = saved2, false)) ? at : -1;
  }
  function matchComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 47 && (at += 2) && ((next = repeat3(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (next = matchBlockComment(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat5(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 13 || unit === 10 || unit === 12 || unit === 11 || unit === 26) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat2(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchComment(at)) >= 0 && (at = next, true) && ((next = repeat5(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function match_(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (unit = units[at], unit >= 33 && unit <= 46 || unit >= 48 && unit <= 126) && ++at && (at = saved2, true)) || (saved3 = at, (next = repeat1(at)) >= 0 && (at = next, true) && ((saved4 = at, (saved5 = at, units[at] === 47 && (at += 1) && (at = saved5, true)) && ((next = repeat2(at)) >= 0 && (at = next, true)) || (at = saved4, false)) || true) || (at = saved3, false)) ? at : -1;
  }
  function matchEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return !(saved2 = at, at < input.length && ++at && (at = saved2, true)) || (saved3 = at, !(saved4 = at, (next = matchBlockComment(at)) >= 0 && (at = next, true) && (at = saved4, true)) && (saved5 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && (at = saved5, true)) || (at = saved3, false)) ? at : -1;
  }
  function action6() {
    read.beginItem(offset());
  }
  function matchBeginItem(at) {
    let unit, next, saved2;
    return (saved2 = at, start = saved2, end = at, action6(), true) ? at : -1;
  }
  function repeat7(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat8(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchType(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, ((units[at] | 32) === 105 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 103 && (units[at + 5] | 32) === 101 && (units[at + 6] | 32) === 114 && (at += 7) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 116 && (units[at + 2] | 32) === 114 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 110 && (units[at + 5] | 32) === 103 && (at += 6) || (units[at] | 32) === 102 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 116 && (at += 5) || (units[at] | 32) === 98 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 108 && (at += 4)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat9(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return last;
  }
  function matchWord(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122) && ++at && ((next = repeat9(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat10(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchCallOrAssignment(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (units[at] | 32) === 97 && (units[at + 1] | 32) === 105 && (units[at + 2] | 32) === 116 && units[at + 3] === 95 && (at += 4) && ((next = repeat7(at)) >= 0 && (at = next, true)) && ((next = repeat8(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) || (at = saved2, false)) || (saved3 = at, !(saved4 = at, (saved5 = at, (saved6 = at, (unit = units[at], unit === 105 || unit === 102 || unit === 98 || unit === 115 || unit === 73 || unit === 70 || unit === 66 || unit === 83) && ++at && (at = saved6, true)) && ((next = matchType(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat10(at)) >= 0 && (at = next, true)) && (units[at] === 61 && (at += 1)) || (at = saved3, false)) ? at : -1;
  }
  function action11() {
    return read.identifier(text(), offset());
  }
  function parseName(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action11()), true) || (at = saved2, false)) ? at : -1;
  }
  function action12(name) {
    return read.isKeyword(name.key);
  }
  function repeat13(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action14(name) {
    expression.name(name);
  }
  function repeat16(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 34 || unit === 39 || unit === 95 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchLineBreak(at) {
    let unit, next;
    return units[at] === 13 && units[at + 1] === 10 && (at += 2) || (unit = units[at], unit === 13 || unit === 10) && ++at ? at : -1;
  }
  function repeat15(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; (next = repeat16(at)) >= 0 && (at = next, true) || (saved2 = at, units[at] === 39 && (at += 1) && !(saved3 = at, (unit = units[at], unit === 13 || unit === 10) && ++at && (at = saved3, true)) && ((unit = units[at], unit === 92 || unit === 34 || unit === 39) && ++at || true) || (at = saved2, false)) || (saved4 = at, units[at] === 95 && (at += 1) && ((next = matchLineBreak(at)) >= 0 && (at = next, true) || true) || (at = saved4, false)); count2++, last = at) ;
    return last;
  }
  function matchStringText(at) {
    let unit, next;
    return (next = repeat15(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchClosedString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1)) || (at = saved2, false)) ? at : -1;
  }
  function action17(raw) {
    return raw.endsWith('\\"');
  }
  function repeat18(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at || (next = matchBlockComment(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return last;
  }
  function matchEndOfLine(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat18(at)) >= 0 && (at = next, true) && (saved3 = at, (units[at] === 47 && units[at + 1] === 47 && (at += 2) || (unit = units[at], unit === 13 || unit === 10 || unit === 26) && ++at || (next = matchEnd(at)) >= 0 && (at = next, true)) && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function matchAfterString(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 44 || unit === 41 || unit === 43 || unit === 58 || unit === 61 || unit === 33 || unit === 60 || unit === 62 || unit === 38 || unit === 124 || unit === 125) && ++at || (next = matchEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action19(raw) {
    expression.string(raw, offset());
  }
  function repeat20(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (saved2 = at, units[at] === 92 && (at += 1) && ((unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at) || (at = saved2, false)) || (unit = units[at], !(unit === 34 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action21(raw) {
    return raw.includes('\\"');
  }
  function action22(raw) {
    expression.broken("backslash-quote", range());
  }
  function repeat23(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (next = matchClosedString(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return count2 < 2 ? -1 : last;
  }
  function action24() {
    expression.broken("doubled-quote", range());
  }
  function action25() {
    expression.string(text(), offset());
  }
  function action26() {
    return range();
  }
  function parseApostropheAtLineEnd(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 39 && (at += 1) && (result = (start = saved2, end = at, action26()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat27(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; count2 < 8 && (saved2 = at, (next = matchLineBreak(at)) >= 0 && (at = next, true) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 39 && (at += 1) || true) || (at = saved2, false)); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat28(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchStringTail(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = repeat27(at)) >= 0 && (at = next, true) && (units[at] === 34 && (at += 1)) && (saved3 = at, (saved4 = at, (next = repeat28(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 44 || unit === 41 || unit === 43) && ++at) || (at = saved4, false)) && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function action29(place) {
    expression.broken("apostrophe-at-line-end", place);
  }
  function action30() {
    return range();
  }
  function parseOpenString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action30()), true) || (at = saved2, false)) ? at : -1;
  }
  function action31(place) {
    expression.broken("multiline-string", place);
  }
  function action32(place) {
    expression.broken("unclosed-string", place);
  }
  function repeat33(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 39 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action34() {
    expression.broken("single-quotes", range());
  }
  function matchString(at) {
    let unit, next, saved2, saved3, raw, saved5, saved6, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14, place, saved16, saved17, saved18;
    return (saved2 = at, (saved3 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (raw = result, true) && !(saved5 = at, units[at] === 34 && (at += 1) && (at = saved5, true)) && (!action17(raw) || (saved6 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved6, true))) && (start = saved2, end = at, action19(raw), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (saved9 = at, units[at] === 34 && (at += 1) && ((next = repeat20(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1)) || (at = saved9, false)) && (result = input.slice(saved8, at), true)) && (raw = result, true) && action21(raw) && (saved10 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved10, true)) && (start = saved7, end = at, action22(raw), true) || (at = saved7, false)) || (saved11 = at, (next = repeat23(at)) >= 0 && (at = next, true) && (saved12 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved12, true)) && (start = saved11, end = at, action24(), true) || (at = saved11, false)) || (saved13 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (start = saved13, end = at, action25(), true) || (at = saved13, false)) || (saved14 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && ((next = parseApostropheAtLineEnd(at)) >= 0 && (at = next, true)) && (place = result, true) && ((next = matchStringTail(at)) >= 0 && (at = next, true) || true) && (action29(place), true) || (at = saved14, false)) || (saved16 = at, (next = parseOpenString(at)) >= 0 && (at = next, true) && (place = result, true) && ((next = matchStringTail(at)) >= 0 && (at = next, true)) && (action31(place), true) || (at = saved16, false)) || (saved17 = at, (next = parseOpenString(at)) >= 0 && (at = next, true) && (place = result, true) && (action32(place), true) || (at = saved17, false)) || (saved18 = at, units[at] === 39 && (at += 1) && ((next = repeat33(at)) >= 0 && (at = next, true)) && (units[at] === 39 && (at += 1)) && (start = saved18, end = at, action34(), true) || (at = saved18, false)) ? at : -1;
  }
  function repeat35(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57 || unit >= 65 && unit <= 70 || unit >= 97 && unit <= 102) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat36(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action37() {
    expression.integer(text(), offset());
  }
  function repeat38(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat39(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat40(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat41(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action42() {
    expression.float(text(), offset());
  }
  function repeat43(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function action44() {
    expression.broken("malformed-number", range());
  }
  function matchNumber(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10, saved11;
    return (saved2 = at, ((saved3 = at, units[at] === 48 && (at += 1) && ((unit = units[at], unit === 120 || unit === 88) && ++at) && ((next = repeat35(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = repeat36(at)) >= 0 && (at = next, true)) && !(saved4 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at && (at = saved4, true)) && (start = saved2, end = at, action37(), true) || (at = saved2, false)) || (saved5 = at, ((saved6 = at, (next = repeat38(at)) >= 0 && (at = next, true) && ((saved7 = at, units[at] === 46 && (at += 1) && ((next = repeat39(at)) >= 0 && (at = next, true)) || (at = saved7, false)) || true) || (at = saved6, false)) || (saved8 = at, units[at] === 46 && (at += 1) && ((next = repeat40(at)) >= 0 && (at = next, true)) || (at = saved8, false))) && ((saved9 = at, (unit = units[at], unit === 101 || unit === 69) && ++at && ((unit = units[at], unit === 43 || unit === 45) && ++at || true) && ((next = repeat41(at)) >= 0 && (at = next, true)) || (at = saved9, false)) || true) && !(saved10 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at && (at = saved10, true)) && (start = saved5, end = at, action42(), true) || (at = saved5, false)) || (saved11 = at, (units[at] === 46 && (at += 1) || true) && ((unit = units[at], unit >= 48 && unit <= 57) && ++at) && ((next = repeat43(at)) >= 0 && (at = next, true)) && (start = saved11, end = at, action44(), true) || (at = saved11, false)) ? at : -1;
  }
  function repeat46(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat45(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, units[at] === 123 && (at += 1) && ((next = repeat46(at)) >= 0 && (at = next, true)) && (units[at] === 125 && (at += 1)) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action47() {
    return expression.isInCall;
  }
  function action48() {
    expression.broken("unquoted-key", range());
  }
  function matchAtom(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && (!action12(name) || (saved4 = at, (saved5 = at, (next = repeat13(at, name)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && !(saved6 = at, units[at] === 61 && (at += 1) && (at = saved6, true)) || (at = saved5, false)) && (at = saved4, true))) && (action14(name), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (unit = units[at], unit === 34 || unit === 39) && ++at && (at = saved8, true)) && ((next = matchString(at)) >= 0 && (at = next, true)) || (at = saved7, false)) || (next = matchNumber(at)) >= 0 && (at = next, true) || (saved9 = at, (next = repeat45(at)) >= 0 && (at = next, true) && action47() && (start = saved9, end = at, action48(), true) || (at = saved9, false)) ? at : -1;
  }
  function action50() {
    expression.openGroup(offset());
  }
  function repeat51(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action52() {
    expression.prefix(text(), offset());
  }
  function action53() {
    read.doubledSign(offset());
  }
  function matchDoubledSign(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (saved3 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (at = saved3, true)) && (start = saved2, end = at, action53(), true) || (at = saved2, false)) ? at : -1;
  }
  function action54(operator) {
    expression.prefix(operator, range().end - 1);
  }
  function repeat55(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action56() {
    expression.prefix(read.foreignOperator(range(), "!"), offset());
  }
  function matchPrefix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, operator, saved9, saved10, saved11;
    return (saved2 = at, units[at] === 40 && (at += 1) && (start = saved2, end = at, action50(), true) || (at = saved2, false)) || (saved3 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (saved4 = at, (saved5 = at, (next = repeat51(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && (start = saved3, end = at, action52(), true) || (at = saved3, false)) || (saved6 = at, ((next = matchDoubledSign(at)) >= 0 && (at = next, true) || true) && (saved7 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 33) && ++at && (result = input.slice(saved7, at), true)) && (operator = result, true) && (start = saved6, end = at, action54(operator), true) || (at = saved6, false)) || (saved9 = at, (units[at] | 32) === 110 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 116 && (at += 3) && (saved10 = at, (saved11 = at, (next = repeat55(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved11, false)) && (at = saved10, true)) && (start = saved9, end = at, action56(), true) || (at = saved9, false)) ? at : -1;
  }
  function repeat49(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchPrefix(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action57() {
    return false;
  }
  function action58() {
    return true;
  }
  function action59() {
    return read.token(range(), "end");
  }
  function parseEndToken(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action59()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat60(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function matchBinaryOperator(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (unit = units[at], unit === 61 || unit === 33 || unit === 60 || unit === 62) && ++at && (units[at] === 61 && (at += 1)) || (at = saved2, false)) || units[at] === 38 && units[at + 1] === 38 && (at += 2) || units[at] === 124 && units[at + 1] === 124 && (at += 2) || (unit = units[at], unit === 61 || unit === 60 || unit === 62 || unit === 43 || unit === 45 || unit === 42 || unit === 37 || unit === 38 || unit === 124) && ++at || (saved3 = at, units[at] === 47 && (at += 1) && !(saved4 = at, units[at] === 42 && (at += 1) && (at = saved4, true)) || (at = saved3, false)) ? at : -1;
  }
  function action61() {
    return read.token(range(), "known");
  }
  function action62() {
    return range();
  }
  function matchOpenString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (start = saved2, end = at, action62(), true) || (at = saved2, false)) ? at : -1;
  }
  function action63() {
    return read.token(range(), "unclosed-string");
  }
  function repeat64(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit >= 128 && unit <= 65535) && ++at; count2++, last = at) ;
    return last;
  }
  function action65() {
    return read.token(range(), "unknown");
  }
  function parseToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((next = matchWord(at)) >= 0 && (at = next, true) || (saved3 = at, (unit = units[at], unit >= 48 && unit <= 57) && ++at && ((next = repeat60(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = matchClosedString(at)) >= 0 && (at = next, true) || (next = matchBinaryOperator(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 40 || unit === 41 || unit === 123 || unit === 125 || unit === 44 || unit === 59 || unit === 58 || unit === 33) && ++at) && (result = (start = saved2, end = at, action61()), true) || (at = saved2, false)) || (saved4 = at, (next = matchOpenString(at)) >= 0 && (at = next, true) && (result = (start = saved4, end = at, action63()), true) || (at = saved4, false)) || (saved5 = at, ((saved6 = at, (unit = units[at], unit === 95 || unit >= 128 && unit <= 65535) && ++at && ((next = repeat64(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || at < input.length && ++at) && (result = (start = saved5, end = at, action65()), true) || (at = saved5, false)) ? at : -1;
  }
  function action66(sameLine, token) {
    read.peek(token, sameLine);
  }
  function matchPeek(at) {
    let unit, next, saved2, saved3, saved4, saved5, sameLine, token;
    return (saved2 = at, (saved3 = at, ((saved4 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && (result = action57(), true) || (at = saved4, false)) || (saved5 = at, result = action58(), true)) && (sameLine = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = parseEndToken(at)) >= 0 && (at = next, true) || (next = parseToken(at)) >= 0 && (at = next, true)) && (token = result, true) && (action66(sameLine, token), true) || (at = saved3, false)) && (at = saved2, true)) ? at : -1;
  }
  function action67() {
    expression.missing(offset());
  }
  function matchMissingOperand(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action67(), true) || (at = saved2, false)) ? at : -1;
  }
  function action69() {
    return expression.isOpen;
  }
  function action70() {
    expression.close(range().end);
  }
  function action71() {
    return expression.endsWithName;
  }
  function action72() {
    expression.emptyCall(range().end);
  }
  function repeat73(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchOperandStart(at) {
    let unit, next, saved2;
    return (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 34 || unit === 40 || unit === 33 || unit === 43 || unit === 45) && ++at || (saved2 = at, units[at] === 46 && (at += 1) && ((unit = units[at], unit >= 48 && unit <= 57) && ++at) || (at = saved2, false)) ? at : -1;
  }
  function action74() {
    expression.postfix(text(), range().end);
  }
  function matchPostfix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, units[at] === 41 && (at += 1) && action69() && (start = saved2, end = at, action70(), true) || (at = saved2, false)) || (saved3 = at, units[at] === 40 && (at += 1) && action71() && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) && (start = saved3, end = at, action72(), true) || (at = saved3, false)) || (saved4 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && !(saved5 = at, (saved6 = at, (next = repeat73(at)) >= 0 && (at = next, true) && ((next = matchOperandStart(at)) >= 0 && (at = next, true)) || (at = saved6, false)) && (at = saved5, true)) && (start = saved4, end = at, action74(), true) || (at = saved4, false)) ? at : -1;
  }
  function repeat68(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved3 = at, ((unit = units[at], unit === 40 || unit === 41) && ++at || units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (at = saved3, true)) && ((next = matchPostfix(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchOperand(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved4 = at, (unit = units[at], unit === 40 || unit === 43 || unit === 45 || unit === 33 || unit === 110 || unit === 78) && ++at && (at = saved4, true)) && ((next = matchAtom(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (saved5 = at, (next = repeat49(at)) >= 0 && (at = next, true) && ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchAtom(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || (next = matchMissingOperand(at)) >= 0 && (at = next, true)) || (at = saved5, false))) && ((next = repeat68(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action76() {
    return expression.endsWithName;
  }
  function action77() {
    expression.openCall();
  }
  function action78() {
    return expression.isInCall;
  }
  function action79() {
    expression.nextArgument();
  }
  function action80() {
    return "==";
  }
  function action81() {
    return "!=";
  }
  function action82() {
    return "=";
  }
  function action83() {
    return "<=";
  }
  function action84() {
    return ">=";
  }
  function repeat85(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchNotAName(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = repeat85(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1) || units[at] === 58 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) || (at = saved2, false)) ? at : -1;
  }
  function action86() {
    return "&&";
  }
  function action87() {
    return "||";
  }
  function action88() {
    return "%";
  }
  function parseForeignOperator(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, units[at] === 61 && units[at + 1] === 61 && units[at + 2] === 61 && (at += 3) && (result = action80(), true) || (at = saved2, false)) || (saved3 = at, (units[at] === 33 && units[at + 1] === 61 && units[at + 2] === 61 && (at += 3) || units[at] === 60 && units[at + 1] === 62 && (at += 2)) && (result = action81(), true) || (at = saved3, false)) || (saved4 = at, units[at] === 58 && units[at + 1] === 61 && (at += 2) && (result = action82(), true) || (at = saved4, false)) || (saved5 = at, units[at] === 61 && units[at + 1] === 60 && (at += 2) && (result = action83(), true) || (at = saved5, false)) || (saved6 = at, units[at] === 61 && units[at + 1] === 62 && (at += 2) && (result = action84(), true) || (at = saved6, false)) || (saved7 = at, (units[at] | 32) === 97 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action86(), true) || (at = saved7, false)) || (saved8 = at, (units[at] | 32) === 111 && (units[at + 1] | 32) === 114 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action87(), true) || (at = saved8, false)) || (saved9 = at, (units[at] | 32) === 109 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action88(), true) || (at = saved9, false)) ? at : -1;
  }
  function action89(operator) {
    expression.infix(read.foreignOperator(range(), operator), offset());
  }
  function action90() {
    expression.infix(text(), offset());
  }
  function action91(operator) {
    expression.infix(operator, range().end - operator.length);
  }
  function matchInfix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, operator, saved8, saved9, saved10, saved11, saved12;
    return (saved2 = at, units[at] === 40 && (at += 1) && action76() && (action77(), true) || (at = saved2, false)) || (saved3 = at, units[at] === 44 && (at += 1) && action78() && (action79(), true) || (at = saved3, false)) || (saved4 = at, (saved5 = at, ((saved6 = at, (unit = units[at], unit === 61 || unit === 33 || unit === 60 || unit === 58) && ++at && ((unit = units[at], unit === 61 || unit === 60 || unit === 62) && ++at) || (at = saved6, false)) || (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122) && ++at) && (at = saved5, true)) && ((next = parseForeignOperator(at)) >= 0 && (at = next, true)) && (operator = result, true) && (start = saved4, end = at, action89(operator), true) || (at = saved4, false)) || (saved8 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 42 || unit === 47 || unit === 37 || unit === 38 || unit === 124) && ++at && (units[at] === 61 && (at += 1)) && (start = saved8, end = at, action90(), true) || (at = saved8, false)) || (saved9 = at, ((saved10 = at, (saved11 = at, (unit = units[at], unit === 43 || unit === 45) && ++at && (at = saved11, true)) && ((next = matchDoubledSign(at)) >= 0 && (at = next, true)) || (at = saved10, false)) || true) && (saved12 = at, (next = matchBinaryOperator(at)) >= 0 && (at = next, true) && (result = input.slice(saved12, at), true)) && (operator = result, true) && (start = saved9, end = at, action91(operator), true) || (at = saved9, false)) ? at : -1;
  }
  function repeat75(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved3 = at, (unit = units[at], unit === 59 || unit === 41) && ++at && (at = saved3, true)) && ((next = matchInfix(at)) >= 0 && (at = next, true)) && ((next = matchOperand(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action92() {
    return expression.isOpen;
  }
  function action93() {
    expression.unclosed(offset());
  }
  function matchUnclosedParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action93(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchTerms(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = matchOperand(at)) >= 0 && (at = next, true) && ((next = repeat75(at)) >= 0 && (at = next, true)) && ((saved3 = at, action92() && ((next = matchUnclosedParenthesis(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || true) || (at = saved2, false)) ? at : -1;
  }
  function action94() {
    return expression.finish(true);
  }
  function parseEffect(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (result = action94(), true) || (at = saved2, false)) ? at : -1;
  }
  function action95(value) {
    return true;
  }
  function action96(value) {
    return build.isAction(value);
  }
  function action97(word) {
    return read.isKeyword(word.toLowerCase());
  }
  function matchKeywordToken(at) {
    let unit, next, saved2, saved3, word;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (word = result, true) && action97(word) || (at = saved2, false)) ? at : -1;
  }
  function repeat98(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchItemStart(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (next = matchKeywordToken(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 123 || unit === 125) && ++at || (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat98(at)) >= 0 && (at = next, true)) && ((saved3 = at, units[at] === 61 && (at += 1) && !(saved4 = at, units[at] === 61 && (at += 1) && (at = saved4, true)) || (at = saved3, false)) || (unit = units[at], unit === 40 || unit === 58) && ++at || units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2) || (saved5 = at, (unit = units[at], unit === 43 || unit === 45) && ++at && (units[at] === 61 && (at += 1)) || (at = saved5, false))) || (at = saved2, false)) ? at : -1;
  }
  function action99() {
    read.missingSemicolon(offset(), true);
  }
  function action100() {
    read.missingSemicolon(offset(), false);
  }
  function action101() {
    read.stray();
  }
  function matchStray(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action101(), true) || (at = saved2, false)) ? at : -1;
  }
  function action102() {
    read.expected('";"', offset());
  }
  function matchCloser(at) {
    let unit, next;
    return (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 102 && (at += 5) || (units[at] | 32) === 108 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 112 && (at += 4) || (units[at] | 32) === 110 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 120 && (units[at + 3] | 32) === 116 && (at += 4) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 119 && (units[at + 5] | 32) === 105 && (units[at + 6] | 32) === 116 && (units[at + 7] | 32) === 99 && (units[at + 8] | 32) === 104 && (at += 9) ? at : -1;
  }
  function matchSectionKeyword(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, ((units[at] | 32) === 112 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 99 && (units[at + 3] | 32) === 107 && (units[at + 4] | 32) === 97 && (units[at + 5] | 32) === 103 && (units[at + 6] | 32) === 101 && units[at + 7] === 95 && (units[at + 8] | 32) === 105 && (units[at + 9] | 32) === 110 && (units[at + 10] | 32) === 102 && (units[at + 11] | 32) === 111 && (at += 12) || (units[at] | 32) === 100 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 102 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 110 && (units[at + 5] | 32) === 101 && (at += 6) || (units[at] | 32) === 109 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 110 && (at += 4) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 114 && (units[at + 2] | 32) === 114 && (units[at + 3] | 32) === 111 && (units[at + 4] | 32) === 114 && (at += 5)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function matchBoundary(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchEnd(at)) >= 0 && (at = next, true) || units[at] === 59 && (at += 1) || (saved3 = at, (next = matchCloser(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 59 && (at += 1)) || (at = saved3, false)) || (saved4 = at, (unit = units[at], unit === 123 || unit === 125) && ++at && ((next = matchEndOfLine(at)) >= 0 && (at = next, true) || (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchSectionKeyword(at)) >= 0 && (at = next, true)) || (at = saved5, false))) || (at = saved4, false))) || (at = saved2, false)) || (saved6 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && !(saved7 = at, (saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 44 || unit === 41 || unit === 43 || unit === 42 || unit === 38 || unit === 124 || unit === 60 || unit === 62 || unit === 34) && ++at) || (at = saved8, false)) && (at = saved7, true)) || (at = saved6, false)) ? at : -1;
  }
  function repeat104(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function action105() {
    return read.token(range(), "known");
  }
  function action106() {
    return read.token(range(), "unclosed-string");
  }
  function repeat107(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit >= 128 && unit <= 65535) && ++at; count2++, last = at) ;
    return last;
  }
  function action108() {
    return read.token(range(), "unknown");
  }
  function matchToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((next = matchWord(at)) >= 0 && (at = next, true) || (saved3 = at, (unit = units[at], unit >= 48 && unit <= 57) && ++at && ((next = repeat104(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = matchClosedString(at)) >= 0 && (at = next, true) || (next = matchBinaryOperator(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 40 || unit === 41 || unit === 123 || unit === 125 || unit === 44 || unit === 59 || unit === 58 || unit === 33) && ++at) && (start = saved2, end = at, action105(), true) || (at = saved2, false)) || (saved4 = at, (next = matchOpenString(at)) >= 0 && (at = next, true) && (start = saved4, end = at, action106(), true) || (at = saved4, false)) || (saved5 = at, ((saved6 = at, (unit = units[at], unit === 95 || unit >= 128 && unit <= 65535) && ++at && ((next = repeat107(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || at < input.length && ++at) && (start = saved5, end = at, action108(), true) || (at = saved5, false)) ? at : -1;
  }
  function matchRestToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8;
    return (saved2 = at, !(saved3 = at, (next = matchBoundary(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((saved4 = at, ((unit = units[at], unit === 44 || unit === 40 || unit === 43) && ++at || units[at] === 38 && units[at + 1] === 38 && (at += 2) || units[at] === 124 && units[at + 1] === 124 && (at += 2)) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved6 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved6, true)) && !(saved7 = at, (unit = units[at], unit === 125 || unit === 123 || unit === 59) && ++at && (at = saved7, true)) && !(saved8 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved8, true)) || (at = saved5, false)) || true) || (at = saved4, false)) || (next = matchToken(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat103(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (next = matchRestToken(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return last;
  }
  function matchRest(at) {
    let unit, next;
    return (next = repeat103(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchSemicolon(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14, saved15, saved16, saved17, saved18;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, ((saved5 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchItemStart(at)) >= 0 && (at = next, true) || (next = matchEnd(at)) >= 0 && (at = next, true)) || (at = saved5, false)) || (saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 125 && (at += 1)) || (at = saved6, false))) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved3, end = at, action99(), true) || (at = saved3, false)) || (saved7 = at, (saved8 = at, ((saved9 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && !(saved10 = at, (saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 44 || unit === 41 || unit === 43 || unit === 42 || unit === 38 || unit === 124 || unit === 60 || unit === 62 || unit === 34) && ++at) || (at = saved11, false)) && (at = saved10, true)) || (at = saved9, false)) || (saved12 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchItemStart(at)) >= 0 && (at = next, true)) || (at = saved12, false))) && (at = saved8, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved7, end = at, action100(), true) || (at = saved7, false)) || (saved13 = at, ((saved14 = at, (saved15 = at, (saved16 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 41 || unit === 44) && ++at) || (at = saved16, false)) && (at = saved15, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) || (at = saved14, false)) || (saved17 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved17, end = at, action102(), true) || (at = saved17, false))) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved18 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved18, false)) || true) || (at = saved13, false)) ? at : -1;
  }
  function action109(value) {
    return true;
  }
  function action110(value) {
    build.notAStatement(value);
  }
  function action111(value) {
    return false;
  }
  function action112(value, complete) {
    return build.expressionStatement(range(), value, complete);
  }
  function parseExpressionStatement(at) {
    let unit, next, saved2, value, saved4, saved5, saved6, saved7, saved8, complete;
    return (saved2 = at, (next = parseEffect(at)) >= 0 && (at = next, true) && (value = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) && (result = action95(value), true) || (at = saved4, false)) || (saved5 = at, action96(value) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = action109(value), true) || (at = saved5, false)) || (saved6 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (saved7 = at, action110(value), true) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved8, false)) || true) && (result = action111(value), true) || (at = saved6, false))) && (complete = result, true) && (result = (start = saved2, end = at, action112(value, complete)), true) || (at = saved2, false)) ? at : -1;
  }
  function matchIF(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 105 && (units[at + 1] | 32) === 102 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action113() {
    return expression.finish(false);
  }
  function parseExpression(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (result = action113(), true) || (at = saved2, false)) ? at : -1;
  }
  function action114() {
    read.fail("operator-after-condition", read.next);
  }
  function matchOperatorAfterCondition(at) {
    let unit, next, saved2;
    return (saved2 = at, action114(), true) ? at : -1;
  }
  function action115() {
    read.expected('")"', offset());
  }
  function matchMissingCloseParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action115(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchConditionEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && !(saved3 = at, (saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved5 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 33) && ++at && (at = saved5, true)) && ((next = matchBinaryOperator(at)) >= 0 && (at = next, true)) || (at = saved4, false)) && (at = saved3, true)) || (at = saved2, false)) || (saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && ((next = matchOperatorAfterCondition(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || (saved7 = at, (next = matchMissingCloseParenthesis(at)) >= 0 && (at = next, true) && ((next = matchRest(at)) >= 0 && (at = next, true)) || (at = saved7, false)) ? at : -1;
  }
  function action116() {
    read.expected('"("', offset());
  }
  function matchMissingOpenParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, start = saved2, end = at, action116(), true) ? at : -1;
  }
  function action117() {
    return void 0;
  }
  function parseCondition(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && ((next = matchConditionEnd(at)) >= 0 && (at = next, true)) && (result = saved3, true) || (at = saved2, false)) || (saved4 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && (result = action117(), true) || (at = saved4, false)) ? at : -1;
  }
  function repeat118(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action119() {
    read.note("then", range());
  }
  function matchThenWord(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (units[at] | 32) === 116 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 101 && (units[at + 3] | 32) === 110 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 61 || unit === 58) && ++at) || (at = saved5, false)) && (at = saved4, true)) && (start = saved2, end = at, action119(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchThen(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat118(at)) >= 0 && (at = next, true) && ((next = matchThenWord(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action120(condition) {
    return build.if(range(), condition);
  }
  function repeat121(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchWHILE(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 119 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 108 && (units[at + 4] | 32) === 101 && (at += 5) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat122(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action123() {
    read.fail("loop-while", read.next);
  }
  function matchLoopWhile(at) {
    let unit, next, saved2;
    return (saved2 = at, action123(), true) ? at : -1;
  }
  function repeat124(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action125() {
    read.note("word-after-closer", range());
  }
  function matchWordAfterCloser(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action125(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchCloserEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = repeat121(at)) >= 0 && (at = next, true) && ((next = matchWHILE(at)) >= 0 && (at = next, true) || (saved6 = at, (units[at] | 32) === 117 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 108 && (at += 5) && ((next = repeat122(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) || (at = saved6, false))) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && ((next = matchLoopWhile(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved7, false)) || true) || (at = saved3, false)) || (saved8 = at, (next = repeat124(at)) >= 0 && (at = next, true) && !(saved9 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved9, true)) && ((next = matchWordAfterCloser(at)) >= 0 && (at = next, true)) && ((saved10 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved10, false)) || true) || (at = saved8, false)) || (next = matchSemicolon(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action126(keyword) {
    return build.closer(range(), keyword);
  }
  function matchELSE(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action127() {
    return build.else(range());
  }
  function action128(condition, semicolon) {
    return build.while(range(), condition, semicolon !== "");
  }
  function action129(keyword) {
    return build.jump(range(), keyword);
  }
  function matchGOTO(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 103 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 111 && (at += 4) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function parseNewName(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (!(saved3 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved3, true)) || (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) || (at = saved5, false)) && (at = saved4, true))) && ((next = parseName(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved2, false)) ? at : -1;
  }
  function action130() {
    read.expected("the name of a label", offset());
  }
  function parseLabelName(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseNewName(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false)) || (saved4 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (result = (start = saved4, end = at, action130()), true) || (at = saved4, false)) ? at : -1;
  }
  function action131(label) {
    return build.goto(range(), label);
  }
  function matchCASE(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat132(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action133() {
    read.note("case-else", range());
  }
  function matchCaseElse(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && (start = saved2, end = at, action133(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat134(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action135() {
    return build.case(range(), void 0);
  }
  function repeat136(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action137() {
    read.fail("case-list", read.next);
  }
  function action138() {
    read.expected('":"', offset());
  }
  function matchMissingColon(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (saved3 = at, (saved4 = at, (next = repeat136(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && (action137(), true) || (at = saved2, false)) || (saved5 = at, start = saved5, end = at, action138(), true) ? at : -1;
  }
  function repeat139(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat140(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, (saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && ((next = matchRestToken(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchColon(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingColon(at)) >= 0 && (at = next, true)) && ((saved4 = at, (next = repeat139(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved4, false)) || (saved5 = at, (next = repeat140(at)) >= 0 && (at = next, true) && ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved6, false)) || true) || (at = saved5, false))) || (at = saved3, false)) ? at : -1;
  }
  function action141(value) {
    return build.case(range(), value);
  }
  function repeat142(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchDEFAULT(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (units[at] | 32) === 100 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 102 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 117 && (units[at + 5] | 32) === 108 && (units[at + 6] | 32) === 116 && (at += 7) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = repeat142(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) || (at = saved2, false)) ? at : -1;
  }
  function action143() {
    return build.case(range(), void 0);
  }
  function matchSWITCH(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 115 && (units[at + 1] | 32) === 119 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 104 && (at += 6) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action144(selector) {
    return build.switch(range(), selector);
  }
  function matchFOR(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 102 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 114 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat145(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action146(word) {
    return build.isForeignType(word);
  }
  function action147(word) {
    build.typeInForHead(range());
  }
  function matchTypeInForHead(at) {
    let unit, next, saved2, saved3, word;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (word = result, true) && action146(word) && (start = saved2, end = at, action147(word), true) || (at = saved2, false)) ? at : -1;
  }
  function action148() {
    read.expected('";"', offset());
  }
  function matchForSeparator(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved3, end = at, action148(), true) || (at = saved3, false)) ? at : -1;
  }
  function action149(init, condition) {
    return read.failed;
  }
  function action150() {
    return read.failed;
  }
  function repeat152(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat151(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (next = matchRestToken(at)) >= 0 && (at = next, true) || (saved2 = at, (next = repeat152(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function matchRestOfForHead(at) {
    let unit, next;
    return (next = repeat151(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchForEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && !action150() || (at = saved2, false)) || (saved3 = at, (next = matchMissingCloseParenthesis(at)) >= 0 && (at = next, true) && ((next = matchRestOfForHead(at)) >= 0 && (at = next, true)) || (at = saved3, false)) ? at : -1;
  }
  function action153(init, condition, step) {
    return { init, condition, step };
  }
  function action154() {
    return void 0;
  }
  function parseForParts(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, init, saved11, saved12, saved13, saved14, condition, saved16, saved17, saved18, saved19, step, saved21;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat145(at)) >= 0 && (at = next, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchTypeInForHead(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || true) && ((saved6 = at, !(saved7 = at, (saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved8, false)) && (at = saved7, true)) && ((next = parseEffect(at)) >= 0 && (at = next, true)) && (saved9 = result, true) && (result = saved9, true) || (at = saved6, false)) || (result = null, true)) && (init = result, true) && ((next = matchForSeparator(at)) >= 0 && (at = next, true)) && ((saved11 = at, !(saved12 = at, (saved13 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 41) && ++at) || (at = saved13, false)) && (at = saved12, true)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved14 = result, true) && (result = saved14, true) || (at = saved11, false)) || (result = null, true)) && (condition = result, true) && ((next = matchForSeparator(at)) >= 0 && (at = next, true)) && ((saved16 = at, !(saved17 = at, (saved18 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) || (at = saved18, false)) && (at = saved17, true)) && !action149(init, condition) && ((next = parseEffect(at)) >= 0 && (at = next, true)) && (saved19 = result, true) && (result = saved19, true) || (at = saved16, false)) || (result = null, true)) && (step = result, true) && ((next = matchForEnd(at)) >= 0 && (at = next, true)) && (result = action153(init, condition, step), true) || (at = saved2, false)) || (saved21 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRestOfForHead(at)) >= 0 && (at = next, true)) && (result = action154(), true) || (at = saved21, false)) ? at : -1;
  }
  function action155(parts) {
    return build.for(range(), parts);
  }
  function matchDO(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 100 && (units[at + 1] | 32) === 111 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat156(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat157(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action158() {
    read.fail("until", range());
  }
  function matchUntilWord(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (units[at] | 32) === 117 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 108 && (at += 5) && (saved3 = at, (saved4 = at, (next = repeat157(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && (start = saved2, end = at, action158(), true) || (at = saved2, false)) ? at : -1;
  }
  function action159() {
    return expression.finish(false);
  }
  function matchExpression(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (action159(), true) || (at = saved2, false)) ? at : -1;
  }
  function action160() {
    return void 0;
  }
  function matchCondition(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((next = matchExpression(at)) >= 0 && (at = next, true)) && ((next = matchConditionEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && (action160(), true) || (at = saved3, false)) ? at : -1;
  }
  function matchUntil(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchUntilWord(at)) >= 0 && (at = next, true) && ((next = matchCondition(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action161() {
    return build.while(range(), void 0, false);
  }
  function action162() {
    return build.do(range());
  }
  function matchCONST(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 116 && (at += 5) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat163(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function parseDeclaredType(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((saved3 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved3, true)) || (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat163(at)) >= 0 && (at = next, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true))) && ((next = parseName(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved2, false)) ? at : -1;
  }
  function action164(name, value) {
    return { name, value };
  }
  function action165() {
    read.expected("a variable name", offset());
  }
  function parseDeclarator(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, value, saved8;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseNewName(at)) >= 0 && (at = next, true)) && (name = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && !(saved5 = at, units[at] === 61 && (at += 1) && (at = saved5, true)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved4, false)) || (result = null, true)) && (value = result, true) && (result = action164(name, value), true) || (at = saved2, false)) || (saved8 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (result = (start = saved8, end = at, action165()), true) || (at = saved8, false)) ? at : -1;
  }
  function repeat167(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action168() {
    read.expected('","', offset());
  }
  function matchDeclaratorComma(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && !(saved6 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat167(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved3, end = at, action168(), true) || (at = saved3, false)) ? at : -1;
  }
  function repeat166(at, head) {
    let unit, next, saved2, saved3;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchDeclaratorComma(at)) >= 0 && (at = next, true) && ((next = parseDeclarator(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function action169(head, tail) {
    return [head, ...tail];
  }
  function parseDeclarators(at) {
    let unit, next, saved2, head, tail;
    return (saved2 = at, (next = parseDeclarator(at)) >= 0 && (at = next, true) && (head = result, true) && ((next = repeat166(at, head)) >= 0 && (at = next, true)) && (tail = result, true) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = action169(head, tail), true) || (at = saved2, false)) ? at : -1;
  }
  function action170(type, names) {
    return build.declaration(range(), true, type, names);
  }
  function repeat171(at, type) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat172(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action173() {
    read.note("late-const", range());
  }
  function matchLateConst(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 116 && (at += 5) && (saved3 = at, (saved4 = at, (next = repeat172(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved4, false)) && (at = saved3, true)) && (start = saved2, end = at, action173(), true) || (at = saved2, false)) ? at : -1;
  }
  function action174(type, names) {
    return build.declaration(range(), true, type, names);
  }
  function action175(type, names) {
    return build.declaration(range(), false, type, names);
  }
  function parseDeclaration(at) {
    let unit, next, saved2, saved3, saved4, type, names, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14;
    return (saved2 = at, (next = matchCONST(at)) >= 0 && (at = next, true) && ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseDeclaredType(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved3, false)) || (result = null, true)) && (type = result, true) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved2, end = at, action170(type, names)), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved8, true)) && (saved9 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved9, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && ((next = repeat171(at, type)) >= 0 && (at = next, true)) && ((next = matchLateConst(at)) >= 0 && (at = next, true)) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved7, end = at, action174(type, names)), true) || (at = saved7, false)) || (saved10 = at, (saved11 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved11, true)) && (saved12 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved12, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && !(saved13 = at, (saved14 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved14, false)) && (at = saved13, true)) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved10, end = at, action175(type, names)), true) || (at = saved10, false)) ? at : -1;
  }
  function repeat176(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchSectionJunk(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 40 && (at += 1) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) || (at = saved2, false)) || (next = matchWord(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action177() {
    read.missingBrace(offset());
  }
  function matchSectionBrace(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 123 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchSectionJunk(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchSectionJunk(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) || (at = saved3, false)) || (saved6 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved6, end = at, action177(), true) || (at = saved6, false)) ? at : -1;
  }
  function action178(name) {
    return build.sectionHead(range(), name);
  }
  function parseSectionHead(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, name;
    return (saved2 = at, (saved3 = at, (saved4 = at, (next = matchSectionKeyword(at)) >= 0 && (at = next, true) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((saved6 = at, units[at] === 40 && (at += 1) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || true) && (units[at] === 123 && (at += 1)) || (at = saved5, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true) || (saved7 = at, (next = repeat176(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved7, false))) || (at = saved4, false)) && (at = saved3, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (name = result, true) && ((next = matchSectionBrace(at)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action178(name)), true) || (at = saved2, false)) ? at : -1;
  }
  function parseKeywordItem(at) {
    let unit, next, saved2, condition, saved4, saved5, keyword, saved7, saved8, saved9, saved10, semicolon, saved12, saved13, saved14, label, saved16, saved17, saved18, value, saved20, saved21, selector, saved23, parts, saved25, saved26;
    return (saved2 = at, (next = matchIF(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && ((next = matchThen(at)) >= 0 && (at = next, true) || true) && (result = (start = saved2, end = at, action120(condition)), true) || (at = saved2, false)) || (saved4 = at, (saved5 = at, (next = matchCloser(at)) >= 0 && (at = next, true) && (result = input.slice(saved5, at), true)) && (keyword = result, true) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && ((next = matchCloserEnd(at)) >= 0 && (at = next, true)) && (result = (start = saved4, end = at, action126(keyword)), true) || (at = saved4, false)) || (saved7 = at, (next = matchELSE(at)) >= 0 && (at = next, true) && (result = (start = saved7, end = at, action127()), true) || (at = saved7, false)) || (saved8 = at, (next = matchWHILE(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && (saved9 = at, ((saved10 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved10, false)) || true) && (result = input.slice(saved9, at), true)) && (semicolon = result, true) && (result = (start = saved8, end = at, action128(condition, semicolon)), true) || (at = saved8, false)) || (saved12 = at, (saved13 = at, ((units[at] | 32) === 98 && (units[at + 1] | 32) === 114 && (units[at + 2] | 32) === 101 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 107 && (at += 5) || (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 105 && (units[at + 5] | 32) === 110 && (units[at + 6] | 32) === 117 && (units[at + 7] | 32) === 101 && (at += 8)) && (result = input.slice(saved13, at), true)) && (keyword = result, true) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = (start = saved12, end = at, action129(keyword)), true) || (at = saved12, false)) || (saved14 = at, (next = matchGOTO(at)) >= 0 && (at = next, true) && ((next = parseLabelName(at)) >= 0 && (at = next, true)) && (label = result, true) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = (start = saved14, end = at, action131(label)), true) || (at = saved14, false)) || (saved16 = at, (next = matchCASE(at)) >= 0 && (at = next, true) && ((next = repeat132(at)) >= 0 && (at = next, true)) && ((next = matchCaseElse(at)) >= 0 && (at = next, true)) && ((saved17 = at, (next = repeat134(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved17, false)) || true) && (result = (start = saved16, end = at, action135()), true) || (at = saved16, false)) || (saved18 = at, (next = matchCASE(at)) >= 0 && (at = next, true) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (value = result, true) && ((next = matchColon(at)) >= 0 && (at = next, true)) && (result = (start = saved18, end = at, action141(value)), true) || (at = saved18, false)) || (saved20 = at, (next = matchDEFAULT(at)) >= 0 && (at = next, true) && ((next = matchColon(at)) >= 0 && (at = next, true)) && (result = (start = saved20, end = at, action143()), true) || (at = saved20, false)) || (saved21 = at, (next = matchSWITCH(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (selector = result, true) && (result = (start = saved21, end = at, action144(selector)), true) || (at = saved21, false)) || (saved23 = at, (next = matchFOR(at)) >= 0 && (at = next, true) && ((next = parseForParts(at)) >= 0 && (at = next, true)) && (parts = result, true) && (result = (start = saved23, end = at, action155(parts)), true) || (at = saved23, false)) || (saved25 = at, (next = matchDO(at)) >= 0 && (at = next, true) && ((next = repeat156(at)) >= 0 && (at = next, true)) && ((next = matchUntil(at)) >= 0 && (at = next, true)) && (result = (start = saved25, end = at, action161()), true) || (at = saved25, false)) || (saved26 = at, (next = matchDO(at)) >= 0 && (at = next, true) && (result = (start = saved26, end = at, action162()), true) || (at = saved26, false)) || (next = parseDeclaration(at)) >= 0 && (at = next, true) || (next = parseSectionHead(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action179() {
    return build.symbol(range(), "OpenBrace");
  }
  function action180() {
    return build.symbol(range(), "CloseBrace");
  }
  function action181() {
    return build.symbol(range(), "Semicolon");
  }
  function repeat182(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 59 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action183() {
    return range();
  }
  function parseForeignCommentMark(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, ((unit = units[at], unit === 35 || unit === 39) && ++at || (saved3 = at, units[at] === 45 && units[at + 1] === 45 && (at += 2) && (saved4 = at, (saved5 = at, (unit = units[at], unit === 32 || unit === 9) && ++at && ((next = repeat182(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 13 || unit === 10) && ++at) || (at = saved5, false)) && (at = saved4, true)) || (at = saved3, false))) && (result = (start = saved2, end = at, action183()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat184(at, mark) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action185(mark) {
    return build.foreignComment(range(), mark);
  }
  function parseForeignComment(at) {
    let unit, next, saved2, mark;
    return (saved2 = at, (next = parseForeignCommentMark(at)) >= 0 && (at = next, true) && (mark = result, true) && ((next = repeat184(at, mark)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action185(mark)), true) || (at = saved2, false)) ? at : -1;
  }
  function action186() {
    return build.junk(range());
  }
  function parseSymbolItem(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, units[at] === 123 && (at += 1) && (result = (start = saved2, end = at, action179()), true) || (at = saved2, false)) || (saved3 = at, units[at] === 125 && (at += 1) && (result = (start = saved3, end = at, action180()), true) || (at = saved3, false)) || (saved4 = at, units[at] === 59 && (at += 1) && (result = (start = saved4, end = at, action181()), true) || (at = saved4, false)) || (next = parseForeignComment(at)) >= 0 && (at = next, true) || (saved5 = at, !(saved6 = at, (next = matchOperandStart(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved7, true)) || (saved8 = at, (next = matchRest(at)) >= 0 && (at = next, true) && ((saved9 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved9, false)) || true) || (at = saved8, false))) && (result = (start = saved5, end = at, action186()), true) || (at = saved5, false)) ? at : -1;
  }
  function action187(name) {
    return build.label(range(), name);
  }
  function action188(name) {
    return build.sectionHead(range(), name);
  }
  function repeat189(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action190(block) {
    return { ...range(), word: `end${block}` };
  }
  function action191(word) {
    return build.isForeignCloser(word);
  }
  function action192(word) {
    return { ...range(), word };
  }
  function parseForeignCloserWords(at) {
    let unit, next, saved2, saved3, block, saved5, saved6, saved7, saved8, word, saved10, saved11;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = repeat189(at)) >= 0 && (at = next, true)) && (saved3 = at, ((units[at] | 32) === 105 && (units[at + 1] | 32) === 102 && (at += 2) || (units[at] | 32) === 119 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 108 && (units[at + 4] | 32) === 101 && (at += 5) || (units[at] | 32) === 102 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 114 && (at += 3) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 119 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 104 && (at += 6) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 108 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 116 && (at += 6)) && (result = input.slice(saved3, at), true)) && (block = result, true) && (saved5 = at, ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved6, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) && (at = saved5, true)) && (result = (start = saved2, end = at, action190(block)), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved8, at), true)) && (word = result, true) && (saved10 = at, ((saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved11, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) && (at = saved10, true)) && action191(word) && (result = (start = saved7, end = at, action192(word)), true) || (at = saved7, false)) ? at : -1;
  }
  function action193(place) {
    return build.foreignCloser(range(), place);
  }
  function parseForeignCloser(at) {
    let unit, next, saved2, place, saved4;
    return (saved2 = at, (next = parseForeignCloserWords(at)) >= 0 && (at = next, true) && (place = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved4, false)) || true) && (result = (start = saved2, end = at, action193(place)), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat194(at, word) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat195(at, word) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action196(word) {
    return build.isForeignType(word);
  }
  function action197(type, names) {
    return build.declaration(range(), false, type, names);
  }
  function parseForeignDeclaration(at) {
    let unit, next, saved2, saved3, saved4, saved5, word, saved7, type, names;
    return (saved2 = at, (saved3 = at, (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved5, at), true)) && (word = result, true) && ((next = repeat194(at, word)) >= 0 && (at = next, true)) && !(saved7 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved7, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat195(at, word)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) && action196(word) || (at = saved4, false)) && (at = saved3, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved2, end = at, action197(type, names)), true) || (at = saved2, false)) ? at : -1;
  }
  function action198() {
    return range();
  }
  function parseElseIfWord(at) {
    let unit, next, saved2;
    return (saved2 = at, ((units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 105 && (units[at + 5] | 32) === 102 && (at += 6) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 102 && (at += 5) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 102 && (at += 4)) && (result = (start = saved2, end = at, action198()), true) || (at = saved2, false)) ? at : -1;
  }
  function action199(place, condition) {
    return build.elseIf(range(), place, condition);
  }
  function parseElseIf(at) {
    let unit, next, saved2, place, saved4, saved5, condition;
    return (saved2 = at, (next = parseElseIfWord(at)) >= 0 && (at = next, true) && (place = result, true) && (saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && ((next = matchThen(at)) >= 0 && (at = next, true) || true) && (result = (start = saved2, end = at, action199(place, condition)), true) || (at = saved2, false)) ? at : -1;
  }
  function action200() {
    return build.isInDo;
  }
  function action201() {
    return build.while(range(), void 0, true);
  }
  function parseNameItem(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, saved7;
    return (saved2 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 58 && (at += 1)) && !(saved4 = at, units[at] === 61 && (at += 1) && (at = saved4, true)) && (result = (start = saved2, end = at, action187(name)), true) || (at = saved2, false)) || (saved5 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) && (result = (start = saved5, end = at, action188(name)), true) || (at = saved5, false)) || (next = parseForeignCloser(at)) >= 0 && (at = next, true) || (next = parseForeignDeclaration(at)) >= 0 && (at = next, true) || (next = parseElseIf(at)) >= 0 && (at = next, true) || (saved6 = at, action200() && ((next = matchUntil(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved7, false)) || true) && (result = (start = saved6, end = at, action201()), true) || (at = saved6, false)) ? at : -1;
  }
  function parseItem(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7;
    return (saved2 = at, (saved3 = at, (next = matchCallOrAssignment(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = parseExpressionStatement(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved2, false)) || (next = parseKeywordItem(at)) >= 0 && (at = next, true) || (saved5 = at, !(saved6 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = parseSymbolItem(at)) >= 0 && (at = next, true)) && (saved7 = result, true) && (result = saved7, true) || (at = saved5, false)) || (next = parseNameItem(at)) >= 0 && (at = next, true) || (next = parseExpressionStatement(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat0(at) {
    let unit, next, saved2, saved3, saved4;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved3 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = matchBeginItem(at)) >= 0 && (at = next, true)) && ((next = parseItem(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat202(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action203() {
    read.unclosedComment(offset());
  }
  function matchUnclosedComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat202(at)) >= 0 && (at = next, true)) && (start = saved2, end = at, action203(), true) || (at = saved2, false)) ? at : -1;
  }
  function parseScript(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat0(at)) >= 0 && (at = next, true) && (saved3 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchUnclosedComment(at)) >= 0 && (at = next, true) || true) && (result = saved3, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat205(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && (at = saved3, true)) && !(saved4 = at, units[at] === 47 && units[at + 1] === 47 && (at += 2) && (at = saved4, true)) && ((saved5 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1) || true) || (at = saved5, false)) || at < input.length && ++at) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchCode(at) {
    let unit, next;
    return (next = repeat205(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action206() {
    return range();
  }
  function parseCommentSpan(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchComment(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action206()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat204(at) {
    let unit, next, saved2, saved3;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchCode(at)) >= 0 && (at = next, true) && ((next = parseCommentSpan(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat207(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function parseComments(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat204(at)) >= 0 && (at = next, true) && (saved3 = result, true) && ((next = repeat207(at)) >= 0 && (at = next, true)) && (result = saved3, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat209(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 42)) && at < input.length && ++at || (saved2 = at, units[at] === 42 && (at += 1) && !(saved3 = at, units[at] === 47 && (at += 1) && (at = saved3, true)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function parseBlockComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat209(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat210(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action211() {
    lookalikes.run(range());
  }
  function repeat212(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function parseLookalikeComment(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] === 47 && units[at + 1] === 47 && (at += 2) || (saved3 = at, (unit = units[at], unit === 47 || unit === 65295) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) && (start = saved3, end = at, action211(), true) || (at = saved3, false))) && ((next = repeat212(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function action213() {
    lookalikes.run(range());
  }
  function matchLookalikeOpen(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit === 47 || unit === 65295) && ++at && ((unit = units[at], unit === 42 || unit === 65290) && ++at) && (start = saved2, end = at, action213(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat214(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, (saved4 = at, (unit = units[at], unit === 42 || unit === 65290) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) || (at = saved4, false)) && (at = saved3, true)) && (at < input.length && ++at) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action215() {
    lookalikes.run(range());
  }
  function matchLookalikeClose(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit === 42 || unit === 65290) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) && (start = saved2, end = at, action215(), true) || (at = saved2, false)) ? at : -1;
  }
  function parseLookalikeBlock(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchLookalikeOpen(at)) >= 0 && (at = next, true) && ((next = repeat214(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2) || (next = matchLookalikeClose(at)) >= 0 && (at = next, true) || true) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat216(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 12288) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat217(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 34 || unit === 8220 || unit === 8221 || unit === 65282 || unit === 39 || unit === 13 || unit === 10)) && at < input.length && ++at || (saved2 = at, units[at] === 39 && (at += 1) && ((unit = units[at], unit === 92 || unit === 34 || unit === 39) && ++at || true) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function action218() {
    lookalikes.quotes(range());
  }
  function parseLookalikeString(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (saved3 = at, ((next = matchAfterString(at)) >= 0 && (at = next, true) || (saved4 = at, (next = repeat216(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 65307 || unit === 65292 || unit === 12289 || unit === 65289 || unit === 65291 || unit === 65306 || unit === 65309) && ++at || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) || (at = saved4, false))) && (at = saved3, true)) && (result = void 0, true) || (at = saved2, false)) || (saved5 = at, (unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at && ((next = repeat217(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at) && (result = (start = saved5, end = at, action218()), true) || (at = saved5, false)) || (saved6 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1) || true) && (result = void 0, true) || (at = saved6, false)) ? at : -1;
  }
  function repeat219(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 12353 && unit <= 12540 || unit >= 19968 && unit <= 40959) && ++at; count2++, last = at) ;
    return last;
  }
  function parseJapaneseWord(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit >= 12353 && unit <= 12538 || unit >= 19968 && unit <= 40959) && ++at && ((next = repeat219(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat220(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, ((unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at || (saved4 = at, units[at] === 65295 && (at += 1) && ((unit = units[at], unit === 65295 || unit === 42 || unit === 65290) && ++at) || (at = saved4, false))) && (at = saved3, true)) && ((unit = units[at], unit >= 65281 && unit <= 65374 || unit === 12288 || unit === 12289 || unit === 12540 || unit === 8722 || unit === 160 || unit >= 8192 && unit <= 8203 || unit === 65279) && ++at) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action221() {
    lookalikes.run(range());
  }
  function parseLookalike(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat220(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action221()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat222(at) {
    let unit, next;
    const results = [];
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 32 || unit === 9 || unit === 13 || unit === 10) && ++at && (result = void 0, true); count2++, last = at) results.push(result);
    result = results;
    return count2 < 1 ? -1 : last;
  }
  function repeat208(at) {
    let unit, next, saved2;
    const results = [];
    let count2 = 0, last = at;
    for (; (next = parseBlockComment(at)) >= 0 && (at = next, true) || (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat210(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) || (next = parseLookalikeComment(at)) >= 0 && (at = next, true) || (next = parseLookalikeBlock(at)) >= 0 && (at = next, true) || (next = parseLookalikeString(at)) >= 0 && (at = next, true) || (next = parseJapaneseWord(at)) >= 0 && (at = next, true) || (next = parseLookalike(at)) >= 0 && (at = next, true) || (next = repeat222(at)) >= 0 && (at = next, true) || at < input.length && ++at && (result = void 0, true); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function parseLookalikes(at) {
    let unit, next;
    return (next = repeat208(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat225(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57 || unit >= 65 && unit <= 70 || unit >= 97 && unit <= 102) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat226(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action227(name, value) {
    declare.macro(name, value);
  }
  function matchMacro(at) {
    let unit, next, saved2, saved3, name, saved5, saved6, saved7, saved8, saved9, value;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (name = result, true) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) && (saved6 = at, (saved7 = at, (units[at] === 45 && (at += 1) || true) && ((saved8 = at, units[at] === 48 && (at += 1) && ((unit = units[at], unit === 120 || unit === 88) && ++at) && ((next = repeat225(at, name)) >= 0 && (at = next, true)) || (at = saved8, false)) || (next = repeat226(at, name)) >= 0 && (at = next, true)) || (at = saved7, false)) && (result = input.slice(saved6, at), true)) && (saved9 = result, true) && (result = saved9, true) || (at = saved5, false)) || (result = null, true)) && (value = result, true) && (action227(name, value), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat224(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved2, false))) && ((next = matchMacro(at)) >= 0 && (at = next, true)); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action228() {
    declare.expected('";"');
  }
  function matchDeclarationEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action228(), true) || (at = saved3, false)) ? at : -1;
  }
  function matchMacroDeclaration(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = matchCONST(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((units[at] | 32) === 105 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 103 && (units[at + 5] | 32) === 101 && (units[at + 6] | 32) === 114 && (at += 7)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = repeat224(at)) >= 0 && (at = next, true)) && ((next = matchDeclarationEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action229() {
    return [];
  }
  function repeat231(at, output, type, name) {
    let unit, next, saved2, saved3, saved4, saved5;
    const results = [];
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false))) && (saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved4 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved4, at), true)) && (saved5 = result, true) && (result = saved5, true) || (at = saved3, false)); count2++, last = at) results.push(result);
    result = results;
    return count2 < 1 ? -1 : last;
  }
  function action232(output, type, name, macros) {
    return declare.parameter(name, type, output !== "", macros);
  }
  function parseParameter(at) {
    let unit, next, saved2, saved3, saved4, saved5, output, saved7, type, saved9, name, saved11, saved12, macros;
    return (saved2 = at, (saved3 = at, ((saved4 = at, (units[at] | 32) === 111 && (units[at + 1] | 32) === 117 && (units[at + 2] | 32) === 116 && (at += 3) && !(saved5 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved5, true)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved4, false)) || true) && (result = input.slice(saved3, at), true)) && (output = result, true) && (saved7 = at, (next = matchType(at)) >= 0 && (at = next, true) && (result = input.slice(saved7, at), true)) && (type = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (saved9 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved9, at), true)) && (name = result, true) && ((saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 123 && (at += 1)) && ((next = repeat231(at, output, type, name)) >= 0 && (at = next, true)) && (saved12 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 125 && (at += 1)) && (result = saved12, true) || (at = saved11, false)) || (result = null, true)) && (macros = result, true) && (result = action232(output, type, name, macros), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat230(at) {
    let unit, next, saved2, saved3, saved4;
    const results = [];
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false))) && (saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseParameter(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved3, false)); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat234(at, required) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 93 && (at += 1)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function repeat233(at, required) {
    let unit, next, saved2, saved3, saved4, saved5;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved3, false)) || true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 91 && (at += 1)) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved4, false)) || true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = parseParameter(at)) >= 0 && (at = next, true)) && (saved5 = result, true) && ((next = repeat234(at, required)) >= 0 && (at = next, true)) && (result = saved5, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function action235(required, optional2) {
    return declare.parameters(required, optional2);
  }
  function parseParameters(at) {
    let unit, next, saved2, saved3, saved4, required, optional2;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((units[at] | 32) === 118 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 100 && (at += 4)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && (result = action229(), true) || (at = saved2, false)) || (saved4 = at, (next = repeat230(at)) >= 0 && (at = next, true) && (required = result, true) && ((next = repeat233(at, required)) >= 0 && (at = next, true)) && (optional2 = result, true) && (result = action235(required, optional2), true) || (at = saved4, false)) ? at : -1;
  }
  function action236() {
    declare.expected('a parameter with its type, such as "string text", or ")"');
  }
  function matchParametersEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action236(), true) || (at = saved3, false)) ? at : -1;
  }
  function action237(returns2, name, parameters) {
    declare.prototype(name, returns2, parameters);
  }
  function matchPrototype(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, returns2, saved9, name, parameters, saved12;
    return (saved2 = at, ((saved3 = at, (saved4 = at, ((next = matchType(at)) >= 0 && (at = next, true) || (saved5 = at, (units[at] | 32) === 118 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 100 && (at += 4) && !(saved6 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved6, true)) || (at = saved5, false))) && (result = input.slice(saved4, at), true)) && (saved7 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (result = saved7, true) || (at = saved3, false)) || (result = null, true)) && (returns2 = result, true) && (saved9 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved9, at), true)) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) && ((next = parseParameters(at)) >= 0 && (at = next, true)) && (parameters = result, true) && ((next = matchParametersEnd(at)) >= 0 && (at = next, true)) && ((saved12 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved12, false)) || true) && (action237(returns2, name, parameters), true) || (at = saved2, false)) ? at : -1;
  }
  function action238() {
    declare.expected('a prototype, such as "bool AIT_Name(string text);"');
  }
  function matchBadDeclaration(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action238(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat223(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchMacroDeclaration(at)) >= 0 && (at = next, true) || (next = matchPrototype(at)) >= 0 && (at = next, true) || (saved3 = at, !(saved4 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved4, true)) && ((next = matchBadDeclaration(at)) >= 0 && (at = next, true)) || (at = saved3, false))) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function parseDeclarations2(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat223(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchUnclosedComment(at)) >= 0 && (at = next, true) || true) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  const startRules = { Script: parseScript, Comments: parseComments, Lookalikes: parseLookalikes, Declarations: parseDeclarations2 };
  return (source, options) => {
    load(source);
    ({ read, build, expression, lookalikes, declare } = options);
    if (startRules[options.startRule](0) !== input.length) throw new Error("The grammar did not read the whole text.");
    return result;
  };
}
var parser;
var capacity = 0;
function parse(source, options) {
  if (source.length >= capacity) parser = createParser(capacity = Math.max(262144, 2 * source.length));
  return parser(source, options);
}

// src/source/edits.ts
function replace(span, text) {
  return { start: span.start, end: span.end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function applyEdits(text, edits) {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

// src/syntax/problems.ts
function codePointOf(text) {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

// src/syntax/lookalikes.ts
var FULL_WIDTH_OFFSET = 65248;
var OTHERS = { "\u3001": ",", \u30FC: "-", "\u2212": "-", "\u201C": '"', "\u201D": '"' };
function asciiFor(character) {
  const code = character.charCodeAt(0);
  if (code >= 65281 && code <= 65374) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
  return code < 128 ? character : OTHERS[character] ?? " ";
}
function toAscii(text) {
  return text.replace(/[^]/g, asciiFor);
}
function describe(found, ascii) {
  if (ascii.trim() === "")
    return { found: found.includes("\u3000") ? "A full-width space" : "A special space", wanted: "an ordinary space" };
  if (ascii === '"') return { found: `The quote ${found}`, wanted: 'the plain double quote "' };
  return { found: `The full-width "${found}"`, wanted: `the half-width "${ascii}"` };
}
function findLookalikes(text) {
  const problems = [];
  const allEdits = [];
  const add = (spans) => {
    const [first] = spans;
    if (first === void 0) return;
    const edits = spans.map((span) => replace(span, toAscii(text.slice(span.start, span.end))));
    const original = text.slice(first.start, first.end);
    const words = describe(original, toAscii(original));
    const data = { ...words, code: codePointOf(original.replace(/^\//, "")) };
    allEdits.push(...edits);
    problems.push({
      kind: "lookalike",
      start: first.start,
      end: first.end,
      data,
      fix: { description: `Write ${words.wanted}`, edits }
    });
  };
  const lookalikes = {
    run: (span) => {
      add([span]);
    },
    quotes: ({ start, end }) => {
      add(
        [start, end - 1].filter((offset) => text[offset] !== '"').map((offset) => ({ start: offset, end: offset + 1 }))
      );
    }
  };
  parse(text, { startRule: "Lookalikes", lookalikes });
  return { corrected: applyEdits(text, allEdits), problems };
}

// src/source/code-page-length.ts
var WINDOWS_1252 = /^[\0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;
var SINGLE_BYTE_IN_CP932 = /[\0-\x7f¥‾｡-ﾟ]/;
function codePageLength(text) {
  if (WINDOWS_1252.test(text)) return text.length;
  let length = 0;
  for (const character of text) length += SINGLE_BYTE_IN_CP932.test(character) ? 1 : 2;
  return length;
}

// src/language/package-fields.ts
var PACKAGE_FIELDS = [
  { name: "PackageID", required: true, maxBytes: 44, forbidden: /[^A-Z0-9_-]/u, advice: "only A-Z, 0-9, - and _" },
  { name: "Product", required: true, maxBytes: 50, forbidden: /\\/, advice: "a name with no backslash" },
  {
    name: "Version",
    required: true,
    maxBytes: 6,
    forbidden: /[^A-Z0-9/]/u,
    advice: 'only A-Z, 0-9 and /, as in "0102"'
  },
  {
    name: "InstallerName",
    required: true,
    maxBytes: 256,
    forbidden: /[*":|<>?]/,
    advice: 'a path relative to the package, with none of * " : | < > ?'
  },
  {
    name: "InstallDrive",
    required: true,
    shape: /^[A-Za-z0-9]:$/,
    advice: 'one letter or digit and a colon, as in "C:"'
  },
  {
    name: "InstallDirectory",
    required: true,
    maxBytes: 128,
    shape: /^\\/,
    advice: `a path that begins with a backslash and has no drive, as in "'\\Tools"`
  },
  { name: "IconGroupName", required: false, maxBytes: 40 },
  { name: "SerialNumber", required: false, maxBytes: 64 },
  { name: "JUser", required: false, maxBytes: 40 },
  { name: "EUser", required: false, maxBytes: 40 },
  { name: "JCompany", required: false, maxBytes: 80 },
  { name: "ECompany", required: false, maxBytes: 80 },
  { name: "ScriptFileVersion", required: false }
];
var PREDEFINED_VARIABLES = [...PACKAGE_FIELDS.map(({ name }) => name), "InstallPoint"];
var fieldsByKey = new Map(PACKAGE_FIELDS.map((field) => [field.name.toLowerCase(), field]));
function packageField(name) {
  return fieldsByKey.get(name.toLowerCase());
}
function valueFault(field, value) {
  if (/[\n\r\t]/.test(value)) return { kind: "control-character" };
  if (value === "") return field.required || field.maxBytes !== void 0 ? { kind: "empty" } : void 0;
  const character = field.forbidden?.exec(value)?.[0];
  if (character !== void 0) return { kind: "character", character };
  if (field.shape?.test(value) === false) return { kind: "shape" };
  const [bytes, maxBytes] = [codePageLength(value), field.maxBytes ?? Infinity];
  return bytes > maxBytes ? { kind: "too-long", bytes, maxBytes } : void 0;
}

// src/language/keywords.ts
var KEYWORDS = new Set(
  `package_info define main error const integer float bool string
   if else endif while loop do for next switch case default endswitch break continue goto`.split(/\s+/)
);
var RESERVED_WORDS = /* @__PURE__ */ new Set([
  ...KEYWORDS,
  ...PACKAGE_FIELDS.map(({ name }) => name.toLowerCase()),
  "true",
  "false"
]);

// src/syntax/character-advice.ts
var ADVICE = [
  ["?", 'AIT has no "? :". Use "if" and "else".'],
  ["^~", "AIT has no such operator: work the value out with + - * / % & |."],
  ["[]", "AIT has no arrays. Declare one variable for each value."],
  ["\u300C\u300D\u300E\u300F\u2018\u2019", 'Put a text in plain double quotes: "\u2026".'],
  ["\u3002", 'Write the half-width ".", or put it in a string or comment.'],
  ["\u2260", 'Write "!=".'],
  ["\u2266\u2264", 'Write "<=".'],
  ["\u2267\u2265", 'Write ">=".']
];
function adviceOnCharacter(found) {
  if (found === "_") return 'Remove it: a statement may go on in the next line without "_". Only a string needs it.';
  return ADVICE.find(([characters]) => characters.includes(found.charAt(0)))?.[1] ?? "Remove it, or put it in a string or comment. A name is a letter A-Z followed by letters, digits and _.";
}

// src/syntax/items.ts
function indentOf(text, item) {
  let width = 0;
  for (let offset = item.start - 1; offset >= 0 && !"\r\n".includes(text.charAt(offset)); offset--) {
    if (text[offset] !== " " && text[offset] !== "	") return void 0;
    width += text[offset] === "	" ? 4 : 1;
  }
  return width;
}

// src/syntax/reader.ts
var WORD = /[A-Za-z]\w*/g;
var LONGEST_TOKEN_QUOTE = 40;
var Reader = class {
  constructor(text) {
    this.text = text;
  }
  text;
  problems = [];
  declaredNames = /* @__PURE__ */ new Set();
  obscuredNames = /* @__PURE__ */ new Set();
  obscuredDeclarations = /* @__PURE__ */ new Set();
  /** The items that had a syntax error, in order. */
  brokenSpans = [];
  /** Whether the current item has had a syntax error. Its later problems would be noise. */
  failed = false;
  damaged = false;
  truncated = false;
  expressionCount = 0;
  /** The token after the place where the grammar last peeked. */
  next = { kind: "end", start: 0, end: 0 };
  nextOnSameLine = false;
  #itemStart = -1;
  #foreignNames = /* @__PURE__ */ new Set();
  beginItem(offset) {
    if (offset === this.#itemStart) throw new Error(`The grammar made no progress at offset ${offset}.`);
    this.#itemStart = offset;
    this.failed = false;
  }
  slice(span) {
    return this.text.slice(span.start, span.end);
  }
  identifier(text, start) {
    return { text, key: text.toLowerCase(), start, end: start + text.length };
  }
  /** A keyword that was declared as a variable is reported there, and is a name from then on. */
  isKeyword(key) {
    return KEYWORDS.has(key) && !this.declaredNames.has(key);
  }
  token({ start, end }, kind) {
    return { kind, start, end };
  }
  peek(token, sameLine) {
    this.next = token;
    this.nextOnSameLine = sameLine;
  }
  unclosedComment(start) {
    this.truncated = this.damaged = true;
    this.report("unclosed-comment", { start, end: start + 2 });
    const laterText = /[\r\n]\s*(?=\S)/.exec(this.text.slice(start).trimEnd());
    if (laterText === null) return;
    const from = start + laterText.index + laterText[0].length;
    this.report("rest-is-comment", { start: from, end: from + 1 });
  }
  report(kind, { start, end }, details) {
    this.problems.push({ kind, start, end, ...details });
  }
  /** A slip whose meaning is clear, so that the item is still checked. */
  note(kind, at, details) {
    if (!this.failed) this.report(kind, at, details ?? { data: { found: this.slice(at) } });
  }
  /** An error after which the item cannot be trusted. */
  fail(kind, at, details) {
    this.note(kind, at, details);
    this.failed = this.damaged = true;
  }
  #nextIsUnclosedComment() {
    return this.next.kind === "end" && this.next.start < this.text.length;
  }
  describeNext() {
    if (this.next.kind === "end") return "the end of the file";
    const text = this.slice(this.next);
    const short = text.length > LONGEST_TOKEN_QUOTE ? `${text.slice(0, LONGEST_TOKEN_QUOTE)}\u2026` : text;
    return text.startsWith('"') ? short : `"${short}"`;
  }
  /** What is missing at the end of a line is reported there, not on the line that follows. */
  expected(wanted, offset) {
    if (this.#nextIsUnclosedComment()) this.failed = true;
    if (this.nextOnSameLine && this.failOnBadToken()) return;
    const at = this.nextOnSameLine ? this.next : { start: offset, end: offset };
    this.fail("expected", at, { data: { wanted, found: this.describeNext() } });
  }
  missingBrace(offset) {
    this.note("expected", { start: offset, end: offset }, { data: { wanted: '"{"', found: this.describeNext() } });
  }
  missingSemicolon(offset, certain) {
    if (this.#nextIsUnclosedComment()) return;
    const fix = { description: 'Add ";"', edits: [insert(offset, ";")] };
    const remedy = certain && !this.#mayContinueValue(offset) ? { fix } : { suggestion: fix };
    const details = { data: { found: this.describeNext() }, ...remedy };
    this.note("missing-semicolon", { start: offset, end: offset }, details);
  }
  /** Whether an assignment is followed by a call that is indented deeper, so that a "+" may be what is missing. */
  #mayContinueValue(end) {
    const item = { start: this.#itemStart, end };
    const beginsCall = /^ait_/i.test(this.slice(this.next));
    if (!beginsCall || !/^\w+\s*=/.test(this.slice(item))) return false;
    return (indentOf(this.text, this.next) ?? 0) > (indentOf(this.text, item) ?? 0);
  }
  stray() {
    if (!this.failOnBadToken()) this.fail("stray", this.next, { data: { found: this.describeNext() } });
  }
  /** Reports the next token if it is wrong wherever it stands. */
  failOnBadToken() {
    const { next } = this;
    if (next.kind === "unclosed-string") this.fail("unclosed-string", next);
    if (next.kind !== "unknown") return next.kind === "unclosed-string";
    const found = this.slice(next);
    if (this.#foreignNames.has(found)) this.failed = true;
    if (/^[_\u3041-\u9fff]/.test(found)) this.#foreignNames.add(found);
    const character = String.fromCodePoint(found.codePointAt(0) ?? 0);
    const advice = adviceOnCharacter(found);
    this.fail("unknown-character", next, { data: { character, code: codePointOf(character), advice } });
    return true;
  }
  doubledSign(start) {
    const at = { start, end: start + 2 };
    if (this.text[start] === "+") this.fail("plus-plus", at);
    else if (this.text[start - 1] !== "-") this.note("minus-minus", at);
  }
  foreignOperator(at, operator) {
    const suggestion = { description: `Write "${operator}"`, edits: [replace(at, operator)] };
    this.note("foreign-operator", at, { data: { found: this.slice(at), operator }, suggestion });
    return operator;
  }
  invalid({ start, end }) {
    return { kind: "Invalid", id: this.expressionCount++, start, end };
  }
  /** Notes the names in text that goes unchecked, so that no rule calls them unused or, if `declaring`, undeclared. */
  obscure(span, declaring = false) {
    this.damaged = true;
    for (const word of this.slice(span).toLowerCase().match(WORD) ?? []) {
      this.obscuredNames.add(word);
      if (declaring) this.obscuredDeclarations.add(word);
    }
  }
};

// src/syntax/declarations.ts
function parseDeclarations(text, fileName) {
  const read = new Reader(/[^\0-\x7f]/.test(text) ? findLookalikes(text).corrected : text);
  const overloads = /* @__PURE__ */ new Map();
  const macros = /* @__PURE__ */ new Map();
  const refuse2 = (offset, reason) => {
    const { line, column } = new SourceText(text).positionAt(offset);
    throw new UserError(`${fileName}:${line}:${column}: ${reason}`);
  };
  const declare = {
    macro(name, digits) {
      const known = macros.get(name.toLowerCase())?.value;
      const value = digits === null ? known : (digits.startsWith("-") ? -1 : 1) * Number(digits.replace("-", "")) | 0;
      macros.set(name.toLowerCase(), { name, value, family: void 0, evidence: "declared" });
    },
    parameter(name, type, output, allowed) {
      for (const macro of allowed ?? []) declare.macro(macro, null);
      return {
        name,
        type: type.toLowerCase(),
        ...output && { output },
        ...allowed && { macros: allowed }
      };
    },
    parameters(required, optional2) {
      return [...required, ...optional2.map((parameter) => ({ ...parameter, optional: true }))];
    },
    prototype(name, result, parameters) {
      const entry = overloads.get(name.toLowerCase()) ?? { name, signatures: [] };
      entry.signatures.push({ result: result?.toLowerCase() ?? "void", parameters });
      overloads.set(name.toLowerCase(), entry);
    },
    expected(wanted) {
      return refuse2(read.next.start, `Expected ${wanted}, but found ${read.describeNext()}.`);
    }
  };
  parse(read.text, { startRule: "Declarations", read, declare });
  const [unclosedComment] = read.problems;
  if (unclosedComment !== void 0) refuse2(unclosedComment.start, 'This comment is never closed with "*/".');
  return {
    functions: Array.from(overloads.values(), (entry) => ({ ...entry, evidence: "declared" })),
    macros: [...macros.values()]
  };
}

// src/source/nearest.ts
function levenshtein() {
  return require("./fastest-levenshtein.js");
}
function editDistance(first, second) {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const edits = levenshtein().distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let index = 0;
  while (a[index] === b[index]) index++;
  return a.slice(0, index) + a.charAt(index + 1) + a.charAt(index) + a.slice(index + 2) === b ? 1 : 2;
}
function nearest(name, candidates, maxEdits = Math.min(3, Math.floor(name.length / 3))) {
  let best;
  let allowed = maxEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = editDistance(name, candidate);
    if (edits <= allowed) [best, allowed] = [candidate, edits - 1];
  }
  return best;
}

// src/language/types.ts
var INTEGER_MIN = -2147483648;
var INTEGER_MAX = 2147483647;
var FLOAT_MIN = 1175494351e-47;
var FLOAT_MAX = 3402823466e29;
function isValueType(type) {
  return type !== "void" && type !== "unknown";
}
function isEquality(operator) {
  return operator === "==" || operator === "!=";
}
function isOrdering(operator) {
  return operator === "<" || operator === ">" || operator === "<=" || operator === ">=";
}
function isArithmetic(operator) {
  return operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "%";
}
function conversion(from, to) {
  if (from === to) return "exact";
  if (from === "string") return "invalid";
  if (to === "string") return "undocumented";
  return to === "bool" || from === "float" ? "lossy" : "exact";
}
function binaryType(operator, left, right) {
  if (operator === "&" || operator === "|") return "integer";
  if (!isArithmetic(operator)) return "bool";
  if (left === "string" || right === "string") return "string";
  return left === "float" || right === "float" ? "float" : "integer";
}
function withArticle(type) {
  return `${type === "integer" || type === "unknown" ? "an" : "a"} ${type}`;
}

// src/language/values.ts
var DEFAULT_VALUES = { integer: 0, float: 0, bool: false, string: "" };
function isTrue(value) {
  return value !== 0 && value !== false && value !== "";
}
function toText(value) {
  if (typeof value !== "number" || value === (value | 0)) return String(value);
  for (let digits = 1; digits < 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(Number(value.toPrecision(9)));
}
function convert(value, to) {
  switch (to) {
    case "integer":
      return Number(value) | 0;
    case "float":
      return Math.fround(Number(value));
    case "bool":
      return isTrue(value);
    case "string":
      return toText(value);
  }
}
function applyUnary(operator, operand, result) {
  if (operator === "!") return !isTrue(operand);
  return convert(operator === "-" ? -Number(operand) : operand, result);
}
function compare(left, right) {
  const [a, b] = typeof left === "string" ? [left, String(right)] : [Number(left), Number(right)];
  if (a === b) return 0;
  if (a < b) return -1;
  return a > b ? 1 : NaN;
}
function applyBinary(operator, left, right, operands) {
  if (operator === "&&") return isTrue(left) && isTrue(right);
  if (operator === "||") return isTrue(left) || isTrue(right);
  const first = convert(left, operands);
  const second = convert(right, operands);
  const a = Number(first);
  const b = Number(second);
  switch (operator) {
    case "+":
      return operands === "string" ? String(first) + String(second) : convert(a + b, operands);
    case "-":
      return convert(a - b, operands);
    case "*":
      return operands === "float" ? Math.fround(a * b) : Math.imul(a, b);
    case "/":
      return b === 0 ? void 0 : convert(a / b, operands);
    case "%":
      return b === 0 ? void 0 : convert(a % b, operands);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "<":
      return compare(first, second) < 0;
    case ">":
      return compare(first, second) > 0;
    case "<=":
      return compare(first, second) <= 0;
    case ">=":
      return compare(first, second) >= 0;
    case "==":
      return first === second;
    case "!=":
      return first !== second;
  }
}

// src/syntax/walk.ts
function pushOperands(expression, list) {
  switch (expression.kind) {
    case "Binary":
      list.push(expression.left, expression.right);
      break;
    case "Assignment":
      list.push(expression.target, expression.value);
      break;
    case "Call":
      for (const argument of expression.arguments) list.push(argument);
      break;
    case "Group":
      list.push(expression.inner);
      break;
    case "Unary":
      list.push(expression.operand);
      break;
    default:
  }
}
function allInside(roots) {
  const found = [];
  const waiting = [...roots];
  for (let next = waiting.pop(); next !== void 0; next = waiting.pop()) {
    found.push(next);
    pushOperands(next, waiting);
  }
  return found.reverse();
}
function subexpressions(root) {
  return allInside([root]);
}
function withoutParentheses(expression) {
  let inner = expression;
  while (inner.kind === "Group") inner = inner.inner;
  return inner;
}
function joinedParts(expression) {
  const parts = [];
  const waiting = [expression];
  for (let next = waiting.pop(); next !== void 0; next = waiting.pop()) {
    const part = withoutParentheses(next);
    if (part.kind === "Binary" && (part.operator === "|" || part.operator === "+")) waiting.push(part.right, part.left);
    else parts.push(part);
  }
  return parts;
}
function bodiesOf(statement) {
  switch (statement.kind) {
    case "If":
      return statement.elseBody ? [statement.body, statement.elseBody] : [statement.body];
    case "Loop":
      return [statement.body];
    case "Switch":
      return statement.cases.map(({ body: body2 }) => body2);
    default:
      return [];
  }
}

// src/analysis/constants.ts
var LONGEST_FOLDED_STRING = 4096;
function fold(expression, type, known) {
  if (!isValueType(type)) return void 0;
  switch (expression.kind) {
    case "Literal":
      return convert(expression.value, type);
    case "Name":
      return known.constantOfName(expression);
    case "Group":
      return known.constantOf(expression.inner);
    case "Unary": {
      const operand = known.constantOf(expression.operand);
      return operand === void 0 ? void 0 : applyUnary(expression.operator, operand, type);
    }
    case "Binary": {
      const left = known.constantOf(expression.left);
      const right = left === void 0 ? void 0 : known.constantOf(expression.right);
      if (left === void 0 || right === void 0) return void 0;
      const leftType = known.typeOf(expression.left);
      const rightType = known.typeOf(expression.right);
      if (!isValueType(leftType) || !isValueType(rightType)) return void 0;
      const value = applyBinary(expression.operator, left, right, binaryType("+", leftType, rightType));
      return typeof value === "string" && value.length > LONGEST_FOLDED_STRING ? void 0 : value;
    }
    default:
      return void 0;
  }
}

// src/analysis/fixed-values.ts
function startingValueOf(analysis, variable) {
  const { declaration, type } = variable;
  if (declaration === void 0 || !isValueType(type)) return void 0;
  return declaration.initialiser ? analysis.initialValueOf(variable) : DEFAULT_VALUES[type];
}
function fixedVariables(analysis) {
  const answers = /* @__PURE__ */ new Map();
  return (variable) => {
    if (answers.has(variable)) return answers.get(variable);
    const start = startingValueOf(analysis, variable);
    const fixed = !analysis.script.obscuredNames.has(variable.name.toLowerCase()) && variable.writes.every(({ value }) => value && analysis.convertedConstant(value, variable.type) === start);
    answers.set(variable, fixed ? start : void 0);
    return answers.get(variable);
  };
}
function fixedValueOf(analysis, root, given) {
  const constant = analysis.constantOf(root);
  if (constant !== void 0) return constant;
  const fixed = analysis.derive(fixedVariables);
  const values = /* @__PURE__ */ new Map();
  const known = {
    typeOf: (expression) => analysis.typeOf(expression),
    constantOf: (operand) => values.get(operand),
    constantOfName: (name) => {
      const variable = analysis.variableOf(name);
      return variable ? given?.get(variable) ?? fixed(variable) : analysis.constantOf(name);
    }
  };
  for (const expression of subexpressions(root)) {
    const value = fold(expression, analysis.typeOf(expression), known);
    if (value === void 0) return void 0;
    values.set(expression, value);
  }
  return values.get(root);
}
function fixedTextOf(analysis, expression) {
  const value = expression && fixedValueOf(analysis, expression);
  return typeof value === "string" ? value : void 0;
}
function variablesIn(analysis, root) {
  const variables2 = (root ? subexpressions(root) : []).map((expression) => analysis.variableOf(expression));
  return variables2.filter((variable) => variable !== void 0);
}

// src/analysis/flow-search.ts
function successorsOf(node, truth) {
  if (node.kind === "step" && node.next) return [node.next];
  const successors = node.cases.map((clause) => clause.node);
  if (node.next && truth !== false) successors.push(node.next);
  if (node.otherwise && truth !== true) successors.push(node.otherwise);
  return successors;
}
function possibleEdges(analysis) {
  return (node) => {
    const value = node.kind === "branch" && node.origin.kind === "Loop" && node.expression ? analysis.constantOf(node.expression) : void 0;
    return successorsOf(node, value !== void 0 && isTrue(value) ? true : void 0);
  };
}
function reachableFrom(graph, starts, edges) {
  const seen = new Uint8Array(graph.nodes.length);
  const waiting = [...starts];
  for (let node = waiting.pop(); node !== void 0; node = waiting.pop()) {
    if (seen[node.index]) continue;
    seen[node.index] = 1;
    for (const next of edges(node)) waiting.push(next);
  }
  return (node) => seen[node.index] === 1;
}
function reversed(graph, edges) {
  const predecessors = graph.nodes.map(() => []);
  for (const node of graph.nodes) for (const next of edges(node)) predecessors[next.index]?.push(node);
  return (node) => predecessors[node.index] ?? [];
}
function liveNodes(analysis) {
  const edges = possibleEdges(analysis);
  return new Map(analysis.flowGraphs.map((graph) => [graph, reachableFrom(graph, [graph.entry], edges)]));
}
function postOrder(graph, edges) {
  const order = [];
  const seen = /* @__PURE__ */ new Set([graph.entry]);
  const path7 = [{ node: graph.entry, waiting: [...edges(graph.entry)] }];
  for (let top = path7.at(-1); top !== void 0; top = path7.at(-1)) {
    const next = top.waiting.pop();
    if (next === void 0) {
      order.push(top.node);
      path7.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      path7.push({ node: next, waiting: [...edges(next)] });
    }
  }
  return order;
}
function cyclesOf(graph, edges) {
  const order = postOrder(graph, edges);
  const unassigned = new Set(order);
  const predecessors = reversed(graph, edges);
  const cycles = [];
  for (const root of order.reverse()) {
    if (!unassigned.delete(root)) continue;
    const members = /* @__PURE__ */ new Set([root]);
    for (const member of members)
      for (const previous of predecessors(member)) if (unassigned.delete(previous)) members.add(previous);
    if (members.size > 1 || edges(root).includes(root)) cycles.push(members);
  }
  return cycles;
}
function nodesCalling(analysis, graph, calls) {
  const result = /* @__PURE__ */ new Map();
  if (calls.length === 0) return result;
  const byStatement = /* @__PURE__ */ new Map();
  for (const call of calls) {
    const statement = analysis.outline.placeOf(call)?.statement;
    const others = byStatement.get(statement);
    if (others) others.push(call);
    else byStatement.set(statement, [call]);
  }
  const isIn = (root) => (call) => root.start <= call.start && call.end <= root.end;
  for (const node of graph.nodes) {
    const own = node.expression && byStatement.get(node.origin)?.filter(isIn(node.expression));
    if (own?.length) result.set(node, own);
  }
  return result;
}

// src/analysis/outline.ts
function expressionsOf(statement) {
  switch (statement.kind) {
    case "ExpressionStatement":
      return [statement.expression];
    case "If":
      return [statement.condition];
    case "Loop":
      return [statement.init, statement.condition, statement.step].filter((part) => part !== void 0);
    case "Switch":
      return [statement.selector, ...statement.cases.flatMap(({ value }) => value ?? [])];
    default:
      return [];
  }
}
function extentOf(statement) {
  let end = Math.max(statement.end, expressionsOf(statement).at(-1)?.end ?? 0);
  const last = bodiesOf(statement).findLast((body2) => body2.length > 0)?.at(-1);
  if (last) end = Math.max(end, extentOf(last).end);
  return { start: statement.start, end };
}
function targetOf({ statement, loop, breakable }) {
  return statement.keyword === "break" ? breakable : loop;
}
function labelFor(labels, { statement, section: section2 }) {
  return labels.get(statement.label.key)?.find((label) => label.section.name === section2.name);
}

// src/source/spans.ts
function firstFrom(spans, offset) {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
function startingIn(spans, outer) {
  return spans.slice(firstFrom(spans, outer.start), firstFrom(spans, outer.end));
}
function anyStartsIn(spans, outer) {
  return firstFrom(spans, outer.start) < firstFrom(spans, outer.end);
}
function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function byStart(a, b) {
  return a.start - b.start;
}

// src/rules/examples.ts
function section(name, lines) {
  return [name, "{", ...lines.map((line) => `    ${line}`), "}", ""].join("\n");
}
var define = (...lines) => section("DEFINE", lines);
var main = (...lines) => section("MAIN", lines);
var onError = (...lines) => section("ERROR", lines);
function packageInfo(changes = {}, ...extra) {
  const fields = {
    PackageID: "LEDGER",
    Product: "Ledger",
    Version: "0210",
    InstallerName: "setup.exe",
    InstallDrive: "C:",
    InstallDirectory: "'\\Apps'\\Ledger",
    ...changes
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => value === void 0 ? [] : `${name} = "${value}";`);
  return section("PACKAGE_INFO", [...lines, ...extra]);
}
function postResult(code, message = "ITM_REC_QUIT") {
  return `AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("${message}"), ${code}, 0);`;
}

// src/rules/rule.ts
function defineRule(rule) {
  return rule;
}
function defineSyntaxRule(rule) {
  return defineRule({
    ...rule,
    check: (context) => {
      reportProblems(context, rule.messages);
    }
  });
}
function reportProblems({ analysis, report }, messages4) {
  for (const problem of analysis.script.problems) {
    const { kind, data, fix, suggestion } = problem;
    if (kind in messages4) report(problem, kind, data, { fix, suggestion });
  }
}
function suggestName(at, meant) {
  return meant === void 0 ? {} : { suggestion: { description: `Write "${meant}"`, edits: [replace(at, meant)] } };
}
function didYouMean(meant) {
  return meant === void 0 ? "" : `Did you mean "${meant}"? `;
}

// src/rules/bugs/busy-loop.ts
var WINDOW_SEARCHES = /* @__PURE__ */ new Set(["ait_focuswindow", "ait_existwindow"]);
function isZero(analysis, argument) {
  return argument !== void 0 && fixedValueOf(analysis, argument) === 0;
}
function isInstantSearch(analysis, { call, signature }) {
  return signature !== void 0 && WINDOW_SEARCHES.has(call.callee.key) && isZero(analysis, call.arguments[2]);
}
function mayWait(analysis, { call, signature }) {
  if (signature === void 0 || call.callee.key === "ait_messagebox") return true;
  return signature.parameters.some(({ type }, index) => type === "float" && !isZero(analysis, call.arguments[index]));
}
function outsideLoopsThatWait({ outline }, searches, waits) {
  const waitingBlocks = new Set(waits.map((wait) => outline.placeOf(wait)?.parent));
  return searches.filter((search) => {
    let block = outline.placeOf(search)?.parent;
    while (block && !(block.statement.kind === "Loop" && waitingBlocks.has(block))) block = block.parent;
    return block === void 0;
  });
}
var example = (...body2) => main('while (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) == 0)', ...body2, "loop;");
var busyLoop = defineRule({
  name: "busy-loop",
  level: "warning",
  summary: "A loop looks for a window without ever waiting.",
  explanation: "With a time-out of 0.0 and no `AIT_Sleep`, the loop takes a whole processor from the installer, and an idle counter runs out in an instant. A search with no time-out argument is not reported. That the third argument is a time-out, and that there is a default for it, is model-recalled.",
  messages: {
    busy: [
      "This window is searched for in a loop that never waits.",
      "Add AIT_Sleep to the loop, or give the search a time-out."
    ]
  },
  examples: { bad: example(), good: example("    AIT_Sleep(0.5);") },
  check({ analysis, report }) {
    const searches = [];
    const waits = [];
    for (const resolved of analysis.calls) {
      if (isInstantSearch(analysis, resolved)) searches.push(resolved.call);
      if (mayWait(analysis, resolved)) waits.push(resolved.call);
    }
    if (searches.length === 0) return;
    waits.sort(byStart);
    const busy = /* @__PURE__ */ new Set();
    const edges = (node) => {
      const value = node.kind === "branch" && node.expression ? analysis.constantOf(node.expression) : void 0;
      return successorsOf(node, value === void 0 ? void 0 : isTrue(value));
    };
    const suspects = outsideLoopsThatWait(analysis, searches, waits);
    for (const graph of suspects.length > 0 ? analysis.flowGraphs : []) {
      const [searching, waiting] = [nodesCalling(analysis, graph, suspects), nodesCalling(analysis, graph, waits)];
      for (const cycle of searching.size > 0 ? cyclesOf(graph, edges) : []) {
        const nodes = [...cycle];
        if (nodes.some((node) => waiting.has(node))) continue;
        const [first] = nodes.flatMap((node) => searching.get(node) ?? []).filter(({ arguments: [caption] }) => caption && fixedValueOf(analysis, caption) !== void 0).sort(byStart);
        if (first) busy.add(first);
      }
    }
    for (const search of analysis.flowGraphs.length > 0 ? searches : []) {
      const loop = analysis.outline.placeOf(search)?.statement;
      if (loop?.kind === "Loop" && loop.condition && contains(loop.condition, search) && !anyStartsIn(waits, extentOf(loop)))
        busy.add(search);
    }
    for (const search of busy) report(search, "busy");
  }
});

// src/analysis/truth-values.ts
function truthValues({ outline }) {
  const tested = [...outline.conditions];
  for (const { operator, operand } of outline.expressions.Unary) if (operator === "!") tested.push(operand);
  for (const { operator, left, right } of outline.expressions.Binary)
    if (operator === "&&" || operator === "||") tested.push(left, right);
  return tested;
}

// src/rules/bugs/conditions.ts
var when = (condition) => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");
var TRISTATE = /^ait_(fileexists|existwindow|fileeof|reg(key|value)exists|verify(existence|enabled|focus|text|state|pos))$/;
function tristateCall(analysis, expression) {
  const inner = expression && withoutParentheses(expression);
  return inner?.kind === "Call" && analysis.typeOf(inner) === "integer" && TRISTATE.test(inner.callee.key) ? inner : void 0;
}
function tristateVariables(analysis) {
  const found = /* @__PURE__ */ new Map();
  for (const variable of analysis.variables.values()) {
    const first = variable.type === "integer" ? tristateCall(analysis, variable.writes[0]?.value) : void 0;
    if (first && variable.writes.every(({ value }) => tristateCall(analysis, value))) found.set(variable, first);
  }
  for (const { left, right } of found.size > 0 ? analysis.outline.expressions.Binary.filter(isComparison) : []) {
    for (const side of [left, right]) found.delete(analysis.variableOf(side));
  }
  return found;
}
function isComparison(expression) {
  return expression.kind === "Binary" && (isEquality(expression.operator) || isOrdering(expression.operator));
}
var tristateAsBool = defineRule({
  name: "tristate-as-bool",
  level: "warning",
  summary: "A result of 1, 0 or -1 is used as true or false.",
  explanation: "`AIT_FileExists` gives -1 when it cannot tell, for example on a drive that is not ready, and -1 counts as true. Similar functions are checked once a declarations file confirms their integer result.",
  messages: {
    tristate: [
      "{{name}} gives -1 when it fails, which counts as true here.",
      'Compare the result with 1 for "yes", or with 0 for "no".'
    ]
  },
  examples: { bad: when('AIT_FileExists("ledger.ini")'), good: when('AIT_FileExists("ledger.ini") == 1') },
  check({ analysis, report }) {
    const holders = tristateVariables(analysis);
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      const call = tristateCall(analysis, inner) ?? holders.get(analysis.variableOf(inner));
      if (call) report(inner, "tristate", { name: call.callee.text });
    }
  }
});
var assignmentInCondition = defineRule({
  name: "assignment-in-condition",
  level: "warning",
  summary: "A condition assigns with = where == was probably meant.",
  explanation: "`if (step = 1)` sets `step` and is always true. An assignment inside a comparison is fine, and so is the result of a call assigned in parentheses of its own.",
  supersedes: ["lossy-conversion", "undocumented-construct"],
  messages: {
    assignment: [
      'This condition changes "{{name}}" instead of comparing it.',
      'Write "==" to compare, or make the assignment a statement of its own.'
    ]
  },
  examples: {
    bad: define("integer step = 0;") + when("step = 1"),
    good: define("integer step = 0;") + when("step == 1")
  },
  check({ analysis, source, report }) {
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      if (inner.kind !== "Assignment" || source.text[inner.operatorStart] !== "=") continue;
      if (inner !== tested && withoutParentheses(inner.value).kind === "Call") continue;
      const suggestion = { description: 'Write "=="', edits: [insert(inner.operatorStart, "=")] };
      report(inner, "assignment", { name: inner.target.text }, { suggestion });
    }
  }
});
var bitwisePrecedence = defineRule({
  name: "bitwise-precedence",
  level: "warning",
  summary: "A comparison beside & or | is done first.",
  explanation: "`flags & 4 == 4` means `flags & (4 == 4)`, as in C. Parentheses say which was meant.",
  supersedes: ["unsafe-type-mix"],
  messages: {
    precedence: [
      '"{{comparison}}" is worked out before "{{operator}}", so its true or false is what "{{operator}}" gets.',
      'Put the "{{operator}}" and its two values in parentheses.'
    ]
  },
  examples: {
    bad: define("integer flags = 6;") + when("flags & 4 == 4"),
    good: define("integer flags = 6;") + when("(flags & 4) == 4")
  },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, left, right } = binary;
      if (operator !== "&" && operator !== "|" || isComparison(left) === isComparison(right)) continue;
      const comparison = [left, right].find(isComparison);
      if (comparison === void 0 || analysis.typeOf(comparison === left ? right : left) !== "integer") continue;
      const [first, last] = comparison === left ? [comparison.right, right] : [left, comparison.left];
      const suggestion = {
        description: "Add the parentheses",
        edits: [insert(first.start, "("), insert(last.end, ")")]
      };
      report(binary, "precedence", { operator, comparison: comparison.operator }, { suggestion });
    }
  }
});

// src/syntax/escapes.ts
var ESCAPE = /\\[nrt]?|'[\\"']?|_(?:\r\n|\r|\n)/g;
function kindOf(escape) {
  if (escape.length === 1) return "stray";
  if (escape.startsWith("_")) return "continuation";
  return escape.startsWith("'") ? "quoted" : "control";
}
function escapesOf(literal) {
  const escapes = [];
  const text = literal.slice(0, -1);
  for (let match = ESCAPE.exec(text); match !== null; match = ESCAPE.exec(text))
    escapes.push({ kind: kindOf(match[0]), text: match[0], start: match.index, end: ESCAPE.lastIndex });
  return escapes;
}

// src/analysis/path-literals.ts
var FILE_FUNCTIONS = ["AIT_Exec", "AIT_FileExists", "AIT_FileOpen"];
var MESSAGE_FUNCTIONS = ["AIT_LogMessage", "AIT_MessageBox"];
var WRITING_FUNCTIONS = ["AIT_PlayKey", "AIT_FilePutLine"];
var PATH_NAMES = /* @__PURE__ */ new Set(["installername", "installdrive", "installdirectory", "installpoint"]);
var PATH_START = /^"(?:'")?(?:[A-Za-z]:|%\w+%|\.\.?|HK[A-Z_]+|SOFTWARE|SYSTEM|\\(?=\\))'?\\/i;
var DRIVE_INSIDE = /[\s=][A-Za-z]:\\[\w ]+\\/;
var FILE_NAME_AT_END = /\\[^\\:\s]+\.[A-Za-z][A-Za-z\d]{1,3}"$/;
var CONTROL_AFTER_SENTENCE = /(?:\w[.!?]|[。！？])\\[nrt]/;
function endsInFileName(written) {
  return FILE_NAME_AT_END.test(written.slice(-300));
}
function lastOperand(expression) {
  return expression.kind === "Binary" && expression.operator === "+" ? expression.right : expression;
}
function pathPlaces(analysis) {
  const { script, outline } = analysis;
  const paths = [
    ...script.fields.filter(({ name }) => PATH_NAMES.has(name.key)).map(({ value }) => value),
    ...outline.expressions.Assignment.filter(({ target }) => PATH_NAMES.has(target.key)).map(({ value }) => value),
    ...FILE_FUNCTIONS.flatMap((name) => analysis.callsTo(name)).flatMap((call) => call.arguments.slice(0, 1))
  ];
  const certain = new Set(paths.flatMap(joinedParts));
  const likely = /* @__PURE__ */ new Set();
  for (const { left, right } of outline.expressions.Binary) {
    const before = lastOperand(left);
    if (before.kind === "Name" && PATH_NAMES.has(before.key)) likely.add(right);
  }
  return { certain, likely };
}
function textPlaces(analysis) {
  const givenTo = (names) => new Set(names.flatMap((name) => analysis.callsTo(name)).flatMap((call) => call.arguments.flatMap(joinedParts)));
  return { shown: givenTo(MESSAGE_FUNCTIONS), output: givenTo(WRITING_FUNCTIONS) };
}
function laysOutText(analysis, literal, written, hasStray) {
  if (CONTROL_AFTER_SENTENCE.test(written)) return true;
  const { shown, output } = analysis.derive(textPlaces);
  if (shown.has(literal) && /\s/.test(written)) return true;
  if (hasStray || endsInFileName(written)) return false;
  const escapesRightly = written.includes("'\\");
  if (shown.has(literal)) return escapesRightly || !PATH_START.test(written);
  return output.has(literal) && (escapesRightly || written.includes("="));
}
function escapeBackslashes(literal, written) {
  const runs = Array.from(written.matchAll(/'[\\"']|(\\+)/g)).filter((match) => match[1] !== void 0);
  const inner = runs.filter(({ index }) => index > 1).map(({ 0: run }) => run.length);
  const doubled = inner.length > 0 && inner.every((length) => length === 2);
  const edits = runs.map(({ 0: run, index }) => {
    const count2 = index === 1 && !doubled ? Math.min(run.length, 2) : Math.ceil(run.length / 2);
    return replace({ start: literal.start + index, end: literal.start + index + run.length }, "'\\".repeat(count2));
  });
  const ambiguousStart = /^"\\\\(?!\\)/.test(written) && (inner.length === 0 || doubled);
  return { edits, certain: !ambiguousStart && inner.every((length) => length <= 2) };
}
function examine(analysis, literal, written) {
  const escapes = escapesOf(written).filter(({ text }) => text.startsWith("\\"));
  if (escapes.length === 0) return void 0;
  const places = analysis.derive(pathPlaces);
  const controls = escapes.filter(({ kind }) => kind === "control");
  const hasStray = controls.length < escapes.length;
  if (places.certain.has(literal)) return { control: controls[0]?.text, ...escapeBackslashes(literal, written) };
  if (controls.length > 0 && laysOutText(analysis, literal, written, hasStray)) return void 0;
  const hasFileName = endsInFileName(written) && !/\s/.test(written);
  const last = escapes.at(-1);
  const endsInProse = last?.kind === "control" && last.start === written.lastIndexOf("\\") && /\s/.test(written.slice(last.end));
  const unescapedDrive = /^"(?:'")?[A-Za-z]:\\/.test(written);
  const isWholePath = PATH_START.test(written) && !written.includes(":", 5) && (hasStray || unescapedDrive || !endsInProse);
  const isJoined = places.likely.has(literal) && written.startsWith('"\\') && (hasStray || !/\s/.test(written));
  const isPath = isWholePath || isJoined || hasFileName && (hasStray || written.startsWith('"\\'));
  if (!isPath && !DRIVE_INSIDE.test(written)) return void 0;
  const accidental = controls.filter(({ end }) => /[a-z\d_.]/.test(written.charAt(end)));
  if (accidental.length === 0 && !hasStray) return void 0;
  const { edits, certain } = escapeBackslashes(literal, written);
  const { shown, output } = analysis.derive(textPlaces);
  const mayBeFields = escapes.length === 1 && (shown.has(literal) || output.has(literal));
  const plainlyPath = hasStray || unescapedDrive && !mayBeFields || hasFileName && (isWholePath || isJoined);
  const onlyReading = certain && isPath && accidental.length === controls.length && plainlyPath && !endsInProse;
  return { control: accidental[0]?.text, edits, certain: onlyReading };
}
function unescapedPath(analysis, source, literal) {
  const mayHoldBackslash = typeof literal.value === "string" && /[\\\t\r\n]/.test(literal.value);
  return mayHoldBackslash ? examine(analysis, literal, source.slice(literal)) : void 0;
}

// src/rules/path-remedies.ts
function pathRemedies({ edits, certain }) {
  const fix = { description: "Write '\\ for each backslash", edits };
  return certain ? { fix } : { suggestion: fix };
}

// src/rules/bugs/control-character-in-path.ts
var controlCharacterInPath = defineRule({
  name: "control-character-in-path",
  level: "warning",
  summary: "A \\t, \\n or \\r in a path turns into a control character.",
  explanation: '`"C:\\temp\\new"` holds a tab and a line feed, and no backslash at all. That is a valid string, and the file is never found. A string counts as a path if it looks like one, is joined to `InstallPoint`, or is given to a file function. A tab or line break is taken to be meant after a sentence, and in a message with spaces.',
  fixable: true,
  supersedes: ["stray-escape"],
  messages: {
    control: [
      'In this path "{{escape}}" is {{meaning}}, not a backslash and a letter.',
      "Write '\\ for each backslash."
    ]
  },
  examples: { bad: main('AIT_FileExists("C:\\temp\\new.ini");'), good: main(`AIT_FileExists("C:'\\temp'\\new.ini");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      const path7 = unescapedPath(analysis, source, literal);
      if (path7?.control === void 0) continue;
      report(
        literal,
        "control",
        { escape: path7.control, meaning: path7.control === "\\t" ? "a tab" : "a line break" },
        pathRemedies(path7)
      );
    }
  }
});

// src/analysis/spelling.ts
var COMPARISONS = 3e5;
function speller(candidates) {
  const answers = /* @__PURE__ */ new Map();
  let budget = COMPARISONS;
  return (name, maxEdits) => {
    const question = `${name} ${maxEdits ?? ""}`;
    if (!answers.has(question) && budget > 0) {
      budget -= candidates.length;
      answers.set(question, name.length > 200 ? void 0 : nearest(name, candidates, maxEdits));
    }
    return answers.get(question);
  };
}
function placesForUnknownMacros({ calls }) {
  const places = /* @__PURE__ */ new Map();
  for (const { call, api, signature } of calls) {
    if (api?.evidence === "documented" && signature?.parameters.some(({ macros }) => macros)) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature?.parameters[index];
      if (parameter && (parameter.type !== "integer" || parameter.output || parameter.macros)) return;
      for (const part of joinedParts(argument)) places.set(part, call);
    });
  }
  return places;
}
function undeclaredNames(analysis) {
  const uses = /* @__PURE__ */ new Map();
  for (const name of analysis.otherNames) {
    if (analysis.referentOf(name).kind !== "undeclared") continue;
    const earlier = uses.get(name.key);
    if (earlier) earlier.push(name);
    else uses.set(name.key, [name]);
  }
  if (uses.size === 0) return [];
  const nearVariable = speller(["true", "false", ...Array.from(analysis.variables.values(), ({ name }) => name)]);
  const nearMacro = speller(Array.from(analysis.catalogue.macros.values(), ({ name }) => name));
  const macroPlaces = placesForUnknownMacros(analysis);
  const inMacroPlace = (name) => macroPlaces.has(name) && name.text === name.text.toUpperCase();
  const assigned = new Set(analysis.outline.expressions.Assignment.map(({ target }) => target.key));
  return Array.from(uses.values(), (names) => {
    const [first] = names;
    const given = assigned.has(first.key) ? void 0 : names.find(inMacroPlace);
    const misspelt = nearVariable(first.text, 1);
    if (given && misspelt === void 0) {
      return { first: given, count: names.length, meant: nearMacro(first.text, 2), macroFor: macroPlaces.get(given) };
    }
    const meant = (first.text.length > 1 ? misspelt : void 0) ?? nearVariable(first.text) ?? nearMacro(first.text);
    return { first, count: names.length, meant, macroFor: void 0 };
  });
}
function labelsMeant({ outline, labels }) {
  const lost = outline.statements.Goto.filter((place) => !labelFor(labels, place));
  const near = speller(lost.length === 0 ? [] : outline.statements.Label.map(({ statement }) => statement.name.text));
  return new Map(lost.map(({ statement: { label } }) => [label.key, near(label.text)]));
}

// src/rules/bugs/endless-loop.ts
var MOST_WRITES = 200;
function fixedTruth(analysis, condition) {
  const value = condition ? fixedValueOf(analysis, condition) : true;
  return value === void 0 ? void 0 : isTrue(value);
}
function writeFinder() {
  const sorted = /* @__PURE__ */ new Map();
  return (variable) => {
    const spans = sorted.get(variable) ?? variable.writes.map(({ target }) => target).sort(byStart);
    sorted.set(variable, spans);
    return spans;
  };
}
function staysTrue(analysis, loop) {
  const truth = fixedTruth(analysis, loop.condition);
  if (truth !== void 0 || loop.condition === void 0) return truth === true;
  if (subexpressions(loop.condition).some((part) => part.kind === "Call" || analysis.typeOf(part) === "unknown"))
    return false;
  const repeated = { start: loop.init?.end ?? loop.start, end: extentOf(loop).end };
  const writesOf = analysis.derive(writeFinder);
  const variables2 = variablesIn(analysis, loop.condition);
  const [changed, ...others] = new Set(variables2.filter((variable) => anyStartsIn(writesOf(variable), repeated)));
  if (changed === void 0) return variables2.length > 0;
  return others.length === 0 && isOnlyReset(analysis, changed, loop.condition, repeated);
}
function isOnlyReset(analysis, variable, condition, loop) {
  const values = /* @__PURE__ */ new Set();
  for (const { target, value } of variable.writes.length <= MOST_WRITES ? variable.writes : []) {
    if (!contains(loop, target)) continue;
    const constant = value && analysis.convertedConstant(value, variable.type);
    if (constant === void 0) return false;
    values.add(constant);
  }
  const holds2 = (value) => isTrue(fixedValueOf(analysis, condition, /* @__PURE__ */ new Map([[variable, value]])) ?? false);
  return values.size > 0 && [...values].every(holds2);
}
function blocksWithWayOut(analysis, reached) {
  const { outline, labels } = analysis;
  const left = /* @__PURE__ */ new Set();
  const leaveUpTo = (place, target) => {
    if (place === void 0 || !reached.has(place.statement)) return;
    const stillInside = /* @__PURE__ */ new Set();
    for (let outer = target?.parent; outer; outer = outer.parent) stillInside.add(outer);
    for (let outer = place; outer && !stillInside.has(outer); outer = outer.parent)
      left.add(outer.statement);
  };
  for (const place of outline.statements.Jump)
    if (place.statement.keyword === "break" && reached.has(place.statement)) left.add(targetOf(place));
  for (const place of outline.statements.Goto) leaveUpTo(place, labelFor(labels, place));
  for (const call of analysis.callsTo("AIT_Exit")) leaveUpTo(outline.placeOf(call));
  return left;
}
function reportLoops(analysis, graph, suspects, edges, report) {
  const reached = new Set(graph.nodes.filter(reachableFrom(graph, [graph.entry], edges)).map(({ origin }) => origin));
  const left = blocksWithWayOut(analysis, reached);
  const endless = suspects.filter((loop) => reached.has(loop) && !left.has(loop));
  endless.forEach((loop, index) => {
    const inner = endless[index + 1];
    if (inner && contains(extentOf(loop), inner)) return;
    const variable = variablesIn(analysis, loop.condition).find(({ declaration }) => !declaration?.constant);
    report(loop, variable ? "stuck" : "always-true", { name: variable?.name ?? "" });
  });
}
function reportGotoCycles(graph, edges, report) {
  for (const cycle of cyclesOf(graph, edges)) {
    const nodes = [...cycle];
    if (nodes.some((node) => edges(node).some((next) => !cycle.has(next)))) continue;
    const jumpsBack = nodes.filter(
      ({ origin, next }) => origin.kind === "Goto" && next && next.origin.start < origin.start
    );
    const last = jumpsBack.map(({ origin }) => origin).sort(byStart).at(-1);
    const beginsWithLoop = nodes.map(({ origin }) => origin).sort(byStart)[0]?.kind === "Loop";
    if (last && !beginsWithLoop) report(last, "goto");
  }
}
var waitForWindow = (...rest) => define("integer idle = 0;") + main(
  "while (idle < 60)",
  '    if (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) > 0)',
  '        AIT_PlayKey("{ENTER}");',
  "        idle = 0;",
  "    endif;",
  "    AIT_Sleep(1.0);",
  ...rest,
  "loop;"
);
var endlessLoop = defineRule({
  name: "endless-loop",
  level: "warning",
  summary: "Nothing can end a loop.",
  explanation: "The script hangs until JP1's time-out ends it, on every PC. A loop is reported when its condition cannot become false, as with a counter that is reset but never advanced, and no `break` or `goto` out of it can be reached.",
  messages: {
    stuck: [
      'This loop never ends once it repeats: nothing in it changes "{{name}}" so that the condition becomes false.',
      'Advance "{{name}}" in the loop, or leave with "break".'
    ],
    "always-true": [
      'This loop never ends: its condition is always true, and no "break" or "goto" out of it can be reached.',
      'Count the passes, and leave with "break" after a limit.'
    ],
    goto: ['This "goto" makes a loop that has no way out.', "Count the passes, and go on after a limit."]
  },
  examples: { bad: waitForWindow(), good: waitForWindow("    idle = idle + 1;") },
  check({ analysis, report }) {
    const { outline, labels } = analysis;
    if (analysis.derive(undeclaredNames).some(({ meant, macroFor }) => meant !== void 0 && !macroFor)) return;
    for (const graph of analysis.flowGraphs) {
      const inSection = ({ section: section2 }) => section2 === graph.section;
      const suspects = outline.statements.Loop.filter(inSection).map(({ statement }) => statement).filter((loop) => staysTrue(analysis, loop));
      const jumpsBack = outline.statements.Goto.some(
        (place) => inSection(place) && (labelFor(labels, place)?.statement.start ?? Infinity) < place.statement.start
      );
      if (suspects.length === 0 && !jumpsBack) continue;
      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      const successors = graph.nodes.map(
        (node) => exits.has(node) ? [graph.exit] : successorsOf(node, node.kind === "branch" ? fixedTruth(analysis, node.expression) : void 0)
      );
      const edges = (node) => successors[node.index] ?? [];
      reportLoops(analysis, graph, suspects, edges, report);
      if (jumpsBack) reportGotoCycles(graph, edges, report);
    }
  }
});

// src/analysis/overloads.ts
function argumentFit(given, wanted) {
  if (given === wanted || !isValueType(given)) return "exact";
  return given === "string" || wanted === "string" || given === "integer" && wanted === "float" ? "invalid" : "undocumented";
}
function requiredCount({ parameters }) {
  return parameters.filter(({ optional: optional2 }) => !optional2).length;
}

// src/analysis/arguments.ts
function notableArguments(analysis) {
  const found = [];
  for (const { call, api, signature } of analysis.calls) {
    if (api === void 0 || signature === void 0) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature.parameters[index];
      if (parameter === void 0) return;
      const fit = argumentFit(analysis.typeOf(argument), parameter.type);
      if (fit !== "exact" || parameter.output || parameter.macros)
        found.push({ api, parameter, argument, position: index + 1, fit });
    });
  }
  return found;
}

// src/rules/bugs/invalid-macro-argument.ts
var invalidMacroArgument = defineRule({
  name: "invalid-macro-argument",
  level: "warning",
  summary: "A parameter is given a macro of the wrong family.",
  explanation: "Every macro is an integer (inferred), so any of them has the right type, and the function reads its number as something else. Only parameters whose macros are listed in the manual, or in your declarations, are checked.",
  messages: {
    family: [
      "{{macro}} is a {{family}}, which argument {{position}} of {{name}} does not take.",
      "Use one of {{allowed}}."
    ]
  },
  examples: {
    bad: main("AIT_Exec(InstallerName, OPEN_EXISTING);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);")
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      const allowed = parameter.macros;
      if (allowed === void 0) continue;
      const isAllowed = (family2) => allowed.some((name) => analysis.catalogue.macros.get(name.toLowerCase())?.family === family2);
      for (const name of joinedParts(argument).filter((part) => part.kind === "Name")) {
        const referent = analysis.referentOf(name);
        const family2 = referent.kind === "macro" ? referent.macro.family : void 0;
        if (family2 === void 0 || isAllowed(family2)) continue;
        report(name, "family", { macro: name.text, family: family2, position, name: api.name, allowed: allowed.join(", ") });
      }
    }
  }
});

// src/analysis/flags.ts
function variableSetBy(analysis, statement) {
  if (statement.kind !== "ExpressionStatement" || statement.expression.kind !== "Assignment") return void 0;
  const variable = analysis.variableOf(statement.expression.target);
  if (variable === void 0) return void 0;
  const value = analysis.convertedConstant(statement.expression.value, variable.type);
  const resets = value !== void 0 && value === startingValueOf(analysis, variable) && variable.type !== "bool";
  return resets && analysis.derive(computedVariables).has(variable) ? void 0 : variable;
}
function computedVariables(analysis) {
  const isComputed = ({ value }) => !value || analysis.constantOf(value) === void 0;
  return new Set([...analysis.variables.values()].filter(({ writes }) => writes.some(isComputed)));
}
function loopEnders(analysis) {
  const { Loop, Jump, Goto } = analysis.outline.statements;
  const guards = [...Jump, ...Goto].flatMap(({ loop, parent }) => (loop && parent) ?? []);
  return new Set(
    [.../* @__PURE__ */ new Set([...Loop, ...guards])].flatMap(
      ({ statement }) => statement.kind === "Switch" ? [] : variablesIn(analysis, statement.condition)
    )
  );
}
function branchesTiedTo(analysis, calls) {
  const flags = /* @__PURE__ */ new Set();
  const tested = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const someInLoop = calls.some((call) => analysis.outline.placeOf(call)?.loop);
  const byLoop = /* @__PURE__ */ new Map();
  const testedBy = (loop) => {
    const variables2 = byLoop.get(loop) ?? new Set(variablesIn(analysis, loop.condition));
    byLoop.set(loop, variables2);
    return variables2;
  };
  for (const call of calls) {
    for (let place = analysis.outline.placeOf(call); place?.parent && !seen.has(place); place = place.parent) {
      seen.add(place);
      const guard = place.parent.statement;
      if (seen.has(place.body) || guard.kind === "Loop") continue;
      seen.add(place.body);
      for (const sibling of place.body) flags.add(variableSetBy(analysis, sibling));
      for (const variable of new Set(variablesIn(analysis, guard.kind === "If" ? guard.condition : guard.selector))) {
        if (variable.declaration?.constant) continue;
        const endsLoop = place.loop ? testedBy(place.loop).has(variable) : someInLoop && analysis.derive(loopEnders).has(variable);
        if (tested.has(variable) || endsLoop) flags.add(variable);
        tested.add(variable);
      }
    }
  }
  if (flags.size === 0) return () => false;
  return (node) => node.kind !== "step" && variablesIn(analysis, node.expression).some((variable) => flags.has(variable));
}

// src/language/key-notation.ts
var PLAIN_KEYS = [
  "ALT",
  "CTRL",
  "SHIFT",
  "LWIN",
  "RWIN",
  "APPS",
  "BACKSPACE",
  "DELETE",
  "INS",
  "ENTER",
  "ESC",
  "SPACE",
  "TAB",
  "UP",
  "DOWN",
  "LEFT",
  "RIGHT",
  "HOME",
  "END",
  "PGUP",
  "PGDOWN",
  "PAUSE",
  "PRNSCR",
  "PROCESS",
  "CAPSLOCK",
  "NUMLOCK",
  "SCROLLLOCK",
  "F1",
  "F2",
  "F3",
  "F4",
  "F5",
  "F6",
  "F7",
  "F8",
  "F9",
  "F10",
  "F11",
  "F12",
  "NUMPAD0",
  "NUMPAD1",
  "NUMPAD2",
  "NUMPAD3",
  "NUMPAD4",
  "NUMPAD5",
  "NUMPAD6",
  "NUMPAD7",
  "NUMPAD8",
  "NUMPAD9"
];
var HOLDABLE_KEYS = ["ALT", "CTRL", "SHIFT", "LWIN", "RWIN"];
var TOGGLES = ["CAPSLOCK", "NUMLOCK", "SCROLLLOCK", "KANA", "KANJI"];
var MODIFIER_SIGNS = { CTRL: "^", ALT: "%", SHIFT: "+" };
var MODIFIERS = Object.keys(MODIFIER_SIGNS);
var CHORDS = [["ALT", "SHIFT"], ["CTRL", "ALT"], ["CTRL", "SHIFT"], MODIFIERS];
var NAMED_STEPS = /* @__PURE__ */ new Map();
for (const keys of [...PLAIN_KEYS.map((key) => [key]), ...CHORDS]) {
  NAMED_STEPS.set(keys.join("+"), { kind: "press", keys });
}
for (const key of HOLDABLE_KEYS) {
  NAMED_STEPS.set(`${key}_LOCK`, { kind: "hold", key, held: true });
  NAMED_STEPS.set(`${key}_UNLOCK`, { kind: "hold", key, held: false });
}
for (const key of TOGGLES) {
  NAMED_STEPS.set(`${key}_ON`, { kind: "toggle", key, on: true });
  NAMED_STEPS.set(`${key}_OFF`, { kind: "toggle", key, on: false });
}
var KEY_NAMES = [...NAMED_STEPS.keys()].sort();
var squeeze = (name) => name.replace(/[ _-]/g, "");
var OTHER_SPELLINGS = new Map([
  ...[...KEY_NAMES, "END_REPEAT"].map((name) => [squeeze(name), name]),
  ...HOLDABLE_KEYS.flatMap((key) => [[`${key}DOWN`, `${key}_LOCK`], [`${key}UP`, `${key}_UNLOCK`]]),
  ...Object.entries({
    ESCAPE: "ESC",
    RETURN: "ENTER",
    DEL: "DELETE",
    INSERT: "INS",
    BS: "BACKSPACE",
    BKSP: "BACKSPACE",
    BACK: "BACKSPACE",
    PGDN: "PGDOWN",
    PAGEDOWN: "PGDOWN",
    PAGEUP: "PGUP",
    PRTSC: "PRNSCR",
    PRINTSCREEN: "PRNSCR",
    BREAK: "PAUSE",
    CONTROL: "CTRL",
    WIN: "LWIN",
    APPSKEY: "APPS",
    SPACEBAR: "SPACE",
    REPEATEND: "END_REPEAT"
  })
]);
var LONGEST_BRACED = 40;
var REPEAT = /^REPEAT(?![A-Z_])\s*(.*)$/;
function spelling(name) {
  return OTHER_SPELLINGS.get(squeeze(name));
}
function chordReplacement(name) {
  const parts = name.split(/[+-]/).map((part) => spelling(part) ?? part.trim());
  const held = MODIFIERS.filter((modifier) => parts.includes(modifier));
  const [key, ...others] = parts.filter((part) => !held.some((modifier) => modifier === part));
  if (held.length === 0 || others.length > 0) return void 0;
  if (key === void 0) return `{${held.join("+")}}`;
  const signs = held.map((modifier) => MODIFIER_SIGNS[modifier]).join("");
  if (NAMED_STEPS.has(key)) return `${signs}({${key}})`;
  return /^[A-Z0-9]$/.test(key) ? `${signs}(${key.toLowerCase()})` : void 0;
}
function nearestName(name) {
  if (/^(F|NUMPAD)\d+$/.test(name)) return void 0;
  return nearest(name, [...KEY_NAMES, "END_REPEAT"]);
}
function diagnose(content) {
  if (/^[+^%]$/.test(content)) return { kind: "braced-character" };
  if (/^[A-Za-z~()[\]]$/.test(content)) return { kind: "braced-character", replacement: content };
  const name = content.trim().toUpperCase();
  const known = spelling(name);
  if (known !== void 0) return { kind: "unknown-key", replacement: `{${known}}` };
  const [, counted2 = "", count2 = ""] = /^(\w+)[ *,]+(\d+)$/.exec(name) ?? [];
  const key = spelling(counted2);
  if (key !== void 0) return { kind: "key-count", replacement: `{REPEAT ${count2}}{${key}}{END_REPEAT}` };
  if (nearest(counted2, ["REPEAT"]) !== void 0) return { kind: "unknown-key", replacement: `{REPEAT ${count2}}` };
  const chord = chordReplacement(name);
  if (chord !== void 0) return { kind: "unknown-key", replacement: chord };
  const hexadecimal = /^[0-9A-F]{8,}$/.test(name);
  if (hexadecimal || !/^[A-Z][\w+]*$/.test(name)) return void 0;
  const near = nearestName(name);
  return near === void 0 ? { kind: "unknown-key" } : { kind: "unknown-key", replacement: `{${near}}` };
}
var KeyParser = class {
  constructor(text) {
    this.text = text;
    while (this.#offset < text.length) this.#item();
    while (this.#blocks.length > 0) this.#abandonBlock();
    this.problems.sort((a, b) => a.start - b.start);
  }
  text;
  actions = [];
  problems = [];
  #blocks = [];
  #held = [];
  #openRepeats = 0;
  #offset = 0;
  #item() {
    const start = this.#offset;
    const outer = this.#held;
    const signs = this.#match(/[+^%]*/y);
    this.#offset += signs.length;
    if (signs !== "" && this.#nothingToModify()) {
      for (const character of signs) this.actions.push({ kind: "character", character });
      return;
    }
    if (signs !== "") this.#hold(MODIFIERS.filter((key) => outer.includes(key) || signs.includes(MODIFIER_SIGNS[key])));
    const depth = this.#blocks.length;
    if (signs !== "" && this.text[this.#offset] === "(") {
      this.#offset++;
      this.#open("group", start, outer, 1);
    } else if (this.text[this.#offset] !== "{" || !this.#braced(outer)) {
      this.#character();
    }
    if (signs !== "" && this.#blocks.length <= depth) this.#hold(outer);
  }
  #match(sticky) {
    sticky.lastIndex = this.#offset;
    return sticky.exec(this.text)?.[0] ?? "";
  }
  /** As in "C++", "50% more" and "(100%)". */
  #nothingToModify() {
    return this.#offset === this.text.length || this.#match(/[\s)}]|\{END_REPEAT\}/iy) !== "";
  }
  #hold(held) {
    if (held.length !== this.#held.length) this.actions.push({ kind: "modifiers", held });
    this.#held = held;
  }
  #character() {
    const character = this.#match(/./suy);
    this.#offset += character.length;
    const block = this.#blocks.at(-1);
    if (block !== void 0 && character === "(") block.parentheses++;
    if (block !== void 0 && character === ")") {
      if (block.parentheses > 0) block.parentheses--;
      else if (block.kind === "group") {
        this.#close();
        return;
      }
    }
    this.actions.push({ kind: "character", character });
  }
  /** Reads what starts with a brace, unless the brace is a plain character. */
  #braced(outer) {
    const start = this.#offset;
    const ahead = this.text.slice(start, start + LONGEST_BRACED);
    const content = /^\{([^{}]*)\}/.exec(ahead)?.[1];
    if (content === void 0) return this.#unclosedBrace(ahead, outer);
    const end = start + content.length + 2;
    const name = content.toUpperCase();
    if (NAMED_STEPS.has(name) || name === "END_REPEAT" || REPEAT.test(name)) {
      this.#offset = end;
      this.#named(name, start, outer);
      return true;
    }
    const problem = diagnose(content);
    if (problem === void 0) return false;
    this.#offset = end;
    this.#mistake({ ...problem, start, end }, outer);
    return true;
  }
  #unclosedBrace(ahead, outer) {
    const [written = "", word = ""] = /^\{(REPEAT \d+|[\w+]+)[)\]]?/i.exec(ahead) ?? [];
    const name = /^REPEAT \d/i.test(word) ? word.toUpperCase() : spelling(word.toUpperCase());
    if (name === void 0) return false;
    const start = this.#offset;
    const closesGroup = written.endsWith(")") && this.#blocks.at(-1)?.kind === "group";
    this.#offset += written.length - Number(closesGroup);
    this.#mistake({ kind: "unclosed-brace", start, end: this.#offset, replacement: `{${name}}` }, outer);
    return true;
  }
  /** A misspelt end of a repeat block still counts as one, so that one mistake is one problem. */
  #mistake(problem, outer) {
    this.problems.push(problem);
    const meant = /^\{(REPEAT \d+|END_REPEAT)\}$/.exec(problem.replacement ?? "")?.[1];
    if (meant !== void 0) this.#named(meant, problem.start, outer);
  }
  #named(name, start, outer) {
    const step = NAMED_STEPS.get(name);
    const span = { start, end: this.#offset };
    if (step !== void 0) {
      this.actions.push(step);
    } else if (name !== "END_REPEAT") {
      const digits = /^REPEAT +(\d+) *$/.exec(name)?.[1];
      const valid = digits !== void 0 && Number(digits) <= INTEGER_MAX;
      const glued = /^REPEAT[:=(]?(\d{1,9})\)?$/.exec(name)?.[1];
      if (!valid)
        this.problems.push({ kind: "bad-repeat-count", ...span, ...glued && { replacement: `{REPEAT ${glued}}` } });
      this.#open("repeat", start, outer, valid ? Number(digits) : 1);
    } else if (this.#openRepeats === 0) {
      this.problems.push({ kind: "unopened-repeat", ...span });
    } else {
      while (this.#blocks.at(-1)?.kind === "group") this.#abandonBlock();
      this.#close();
    }
  }
  #open(kind, start, outer, count2) {
    this.#blocks.push({
      kind,
      start,
      end: this.#offset,
      outer,
      count: count2,
      firstAction: this.actions.length,
      parentheses: 0
    });
    if (kind === "group") return;
    this.#openRepeats++;
    this.actions.push({ kind: "repeat", count: count2 });
  }
  #close() {
    const block = this.#blocks.pop();
    if (block === void 0) return;
    if (block.kind === "repeat") {
      this.#openRepeats--;
      const idle = block.count === 0 || this.actions.length === block.firstAction + 1;
      if (idle) this.actions.length = block.firstAction;
      else this.actions.push({ kind: "end-repeat" });
    }
    this.#hold(block.outer);
  }
  #abandonBlock() {
    const block = this.#blocks.at(-1);
    if (block !== void 0) this.problems.push({ kind: `unclosed-${block.kind}`, start: block.start, end: block.end });
    this.#close();
  }
};
function parseKeys(text) {
  const { actions, problems } = new KeyParser(text);
  return { actions, problems };
}
function heldKeyChanges(text) {
  return parseKeys(text).actions.flatMap((step) => step.kind === "hold" ? [{ key: step.key, held: step.held }] : []);
}

// src/rules/bugs/keys.ts
function keyTexts(analysis) {
  const texts = [];
  const add = (expression, whole) => {
    const text = fixedTextOf(analysis, expression);
    if (text !== void 0) texts.push({ expression, text, whole });
    return text !== void 0;
  };
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const argument = call.arguments[0];
    if (argument && !add(argument, true)) for (const part of joinedParts(argument)) add(part, false);
  }
  return texts;
}
var invalidKey = defineRule({
  name: "invalid-key",
  level: "warning",
  summary: "AIT_PlayKey is given a key that does not exist, or an unclosed brace or repeat.",
  explanation: "None of the vendor's diagnostics is about key names. AIT's key names differ from those of other tools: `{ESC}`, `{INS}`, `{DELETE}`, `{PGDOWN}`, and function keys up to `{F12}`. The only documented way to repeat a key is `{REPEAT 3}{TAB}{END_REPEAT}`.",
  messages: {
    "unknown-key": [
      "{{found}} is not a key that AIT_PlayKey knows, so it will not be pressed.",
      "{{hint}}Use a key name from the manual."
    ],
    "key-count": ["{{found}} does not repeat a key in AIT.", "{{hint}}A repeat is written {REPEAT n}\u2026{END_REPEAT}."],
    "braced-character": [
      "{{found}} is not a key name: the manual puts only names in braces.",
      "{{hint}}Write a character without braces."
    ],
    "unclosed-brace": ['The brace of "{{found}}" is never closed.', '{{hint}}End a key name with "}".'],
    "unclosed-group": [
      "The parenthesis after this modifier is never closed.",
      '{{hint}}End the keys that it applies to with ")".'
    ],
    "unclosed-repeat": ["{{found}} is never ended.", "Add {END_REPEAT} after the keys to repeat."],
    "unopened-repeat": ["{{found}} ends no repeat.", "Remove it, or add {REPEAT n} before the keys to repeat."],
    "bad-repeat-count": ["{{found}} has no usable count.", "{{hint}}Write a whole number, as in {REPEAT 3}."]
  },
  examples: { bad: main('AIT_PlayKey("{ESCAPE}");'), good: main('AIT_PlayKey("{ESC}");') },
  check({ analysis, source, report }) {
    const problemsByText = /* @__PURE__ */ new Map();
    for (const { expression, text, whole } of keyTexts(analysis)) {
      const all = problemsByText.get(text) ?? parseKeys(text).problems;
      problemsByText.set(text, all);
      const verbatim = all.length > 0 && source.slice(expression) === `"${text}"`;
      for (const { kind, start, end, replacement } of verbatim ? all : all.slice(0, 1)) {
        if (!whole && kind !== "unknown-key" && kind !== "key-count") continue;
        const at = verbatim ? { start: expression.start + 1 + start, end: expression.start + 1 + end } : expression;
        const data = { found: text.slice(start, end), hint: didYouMean(replacement) };
        report(at, kind, data, verbatim ? suggestName(at, replacement) : {});
      }
    }
  }
});
function keyEffects(analysis) {
  const effects = /* @__PURE__ */ new Map();
  const changesByText = /* @__PURE__ */ new Map();
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const text = fixedTextOf(analysis, call.arguments[0]);
    if (text === void 0 || /_un/i.test(text) && parseKeys(text).problems.length > 0) {
      effects.set(call, void 0);
      continue;
    }
    const changes = changesByText.get(text) ?? new Map(heldKeyChanges(text).map(({ key, held }) => [key, held]));
    changesByText.set(text, changes);
    if (changes.size > 0) effects.set(call, changes);
  }
  for (const call of analysis.callsTo("AIT_SetKeyState")) effects.set(call, void 0);
  return effects;
}
function locksLeftHeld(analysis, graph, effects, key) {
  const calls = [...effects].filter(([, changes]) => changes?.has(key) ?? true).map(([call]) => call);
  const locks = (call) => call !== void 0 && effects.get(call)?.get(key) === true;
  const nodes = nodesCalling(analysis, graph, calls);
  const inDoubt = branchesTiedTo(analysis, calls);
  const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
  const edges = possibleEdges(analysis);
  const predecessors = reversed(graph, (node) => exits.has(node) ? [graph.exit] : edges(node));
  const endsHeld = reachableFrom(
    graph,
    [graph.exit],
    (node) => predecessors(node).filter((previous) => (nodes.get(previous)?.every(locks) ?? true) && !inDoubt(previous))
  );
  const isLive = analysis.derive(liveNodes).get(graph);
  const staysHeld = (node) => node.kind === "branch" ? edges(node).every(endsHeld) : edges(node).some(endsHeld);
  return [...nodes].flatMap(
    ([node, own]) => isLive?.(node) && locks(own.at(-1)) && staysHeld(node) ? own.slice(-1) : []
  );
}
var unreleasedKey = defineRule({
  name: "unreleased-key",
  level: "warning",
  summary: "A key is locked down, and some path never unlocks it.",
  explanation: "That `{SHIFT_LOCK}` holds a key until `{SHIFT_UNLOCK}` is inferred from the names. A key left held changes all that the PC's user types afterwards. The rule is silent where a flag may tie the unlock to the lock.",
  messages: { held: ["The script can end with {{key}} still held down.", "Play {{unlock}} on every path after this."] },
  examples: {
    bad: main('AIT_PlayKey("{SHIFT_LOCK}{END}");', 'AIT_PlayKey("{DELETE}");'),
    good: main('AIT_PlayKey("{SHIFT_LOCK}{END}{SHIFT_UNLOCK}");', 'AIT_PlayKey("{DELETE}");')
  },
  check({ analysis, source, report }) {
    if (!/_lock/i.test(source.text)) return;
    const effects = keyEffects(analysis);
    const locked = [...effects.values()].flatMap((changes) => [...changes ?? []].filter(([, held]) => held));
    for (const key of new Map(locked).keys()) {
      for (const graph of analysis.flowGraphs) {
        for (const call of locksLeftHeld(analysis, graph, effects, key))
          report(call, "held", { key, unlock: `{${key}_UNLOCK}` });
      }
    }
  }
});

// src/rules/bugs/never-assigned.ts
var neverAssigned = defineRule({
  name: "never-assigned",
  level: "warning",
  summary: "A variable is read but never given a value.",
  explanation: "It has no initial value and nothing assigns to it, so it stays 0, false or empty (inferred). Giving it to an unconfirmed function counts as an assignment, since that argument may be an output.",
  messages: { never: ['"{{name}}" is read, but never given a value.', "Give it an initial value, or assign to it."] },
  examples: {
    bad: define("float pause;") + main("AIT_Sleep(pause);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);")
  },
  check({ analysis, report }) {
    const { script, variables: variables2 } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    const initialised = new Set(script.variables.filter(({ initialiser }) => initialiser).map(({ name }) => name.key));
    for (const [key, { declaration, uses, writes }] of variables2) {
      if (!declaration || uses.length === 0 || writes.length > 0 || initialised.has(key) || script.obscuredNames.has(key) || misspelt.has(key))
        continue;
      report(declaration.name, "never", { name: declaration.name.text });
    }
  }
});

// src/analysis/package-values.ts
function packageValue(script, name) {
  const key = name.toLowerCase();
  const field = script.fields.find((candidate) => candidate.name.key === key);
  return field && String(field.value.value);
}
function faultyPackageValues({ script: { fields } }) {
  const faulty = [];
  for (const { name, value } of fields) {
    const field = packageField(name.key);
    if (field === void 0) continue;
    const text = field.name === "InstallDirectory" ? String(value.value).replace(/^'/, "\\") : String(value.value);
    const fault = valueFault(field, text);
    const refusedByDialog = field.name === "Product" && text.includes(";");
    if (fault !== void 0) faulty.push({ field, value, fault, documented: fault.kind !== "empty" || field.required });
    else if (refusedByDialog)
      faulty.push({ field, value, fault: { kind: "character", character: ";" }, documented: false });
  }
  return faulty;
}

// src/rules/bugs/package-values-in-code.ts
var debugInstallerPath = defineRule({
  name: "debug-installer-path",
  level: "warning",
  summary: "InstallerName is overridden with an absolute path.",
  explanation: "The manual suggests this while debugging. On the PCs the installer arrives in a work folder of JP1's choosing, so a script that goes out with the override starts nothing.",
  messages: {
    absolute: [
      "InstallerName is set to a path that may exist only on your own PC.",
      "Remove this line before packaging."
    ]
  },
  examples: {
    bad: main(`InstallerName = "D:'\\Work'\\setup.exe";`, "AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);")
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      if (assignment.target.key !== "installername") continue;
      const parts = joinedParts(assignment.value);
      if (parts.some((part) => part.kind === "Name" && part.key === "installername")) continue;
      const start = fixedTextOf(analysis, parts[0]) ?? "";
      if (/^([A-Za-z]:|\\\\)/.test(start)) report(assignment, "absolute");
    }
  }
});
var SHARED_FOLDER = /^(\\(program files( \(x86\))?|programdata|windows(\\system32)?|users|temp))?$/;
var SHORTEST_TELLING_SERIAL = 4;
function installPath({ script }) {
  const drive = packageValue(script, "InstallDrive")?.toLowerCase();
  const directory = packageValue(script, "InstallDirectory")?.toLowerCase().replace(/^'/, "\\").replace(/\\$/, "");
  return drive === void 0 || directory === void 0 || SHARED_FOLDER.test(directory) ? void 0 : { drive, directory };
}
function holds(text, part, following) {
  const index = text.indexOf(part);
  return index >= 0 && !/\w/.test(text.charAt(index - 1)) && following.test(text.slice(index + part.length, index + part.length + 2));
}
function deliberateRepeats(analysis) {
  const isPredefined = (expression) => analysis.variableOf(expression) !== void 0 && analysis.variableOf(expression)?.declaration === void 0;
  const { Binary, Assignment } = analysis.outline.expressions;
  return /* @__PURE__ */ new Set([
    ...Binary.flatMap(
      ({ operator, left, right }) => isEquality(operator) && [left, right].some(isPredefined) ? [left, right] : []
    ),
    ...Assignment.flatMap(({ target, value }) => isPredefined(target) ? value : []),
    ...analysis.script.fields.map(({ value }) => value)
  ]);
}
var hardcodedPackageValue = defineRule({
  name: "hardcoded-package-value",
  level: "warning",
  summary: "The script repeats the install path or the serial number.",
  explanation: "Packaging and remote installation can change these values, but they cannot change your strings. Read `InstallPoint`, `InstallDirectory` and `SerialNumber` instead.",
  messages: {
    repeated: [
      "This string repeats {{what}} of PACKAGE_INFO, and will not follow a change made at packaging.",
      "Use the variable {{variable}}."
    ]
  },
  examples: {
    bad: packageInfo() + main(`AIT_PlayKey("C:'\\Apps'\\Ledger");`),
    good: packageInfo() + main("AIT_PlayKey(InstallPoint);")
  },
  check({ analysis, report }) {
    const path7 = installPath(analysis);
    const serial = packageValue(analysis.script, "SerialNumber")?.toLowerCase() ?? "";
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || serial === "" && !literal.value.includes("\\")) continue;
      const text = literal.value.toLowerCase();
      let data;
      if (path7 && holds(text, path7.drive + path7.directory, /^($|[\\"{]| [/-])/))
        data = { what: "the install path", variable: "InstallPoint" };
      else if (path7 && text === path7.directory && path7.directory.lastIndexOf("\\") > 0)
        data = { what: "the install directory", variable: "InstallDirectory" };
      else if (serial.length >= SHORTEST_TELLING_SERIAL && /\d/.test(serial) && (text === serial || serial.length >= 8 && holds(text, serial, /^(?![\w-])/)))
        data = { what: "the serial number", variable: "SerialNumber" };
      if (data && !analysis.derive(deliberateRepeats).has(literal)) report(literal, "repeated", data);
    }
  }
});

// src/analysis/quit-messages.ts
function quitMessageMeantBy(name) {
  const product = productListeningFor(name);
  if (product !== void 0) return QUIT_MESSAGES[product];
  return nearest(name.trim(), Object.values(QUIT_MESSAGES), /rec.?quit/i.test(name) ? 5 : 2);
}
function classifyValue(analysis, value) {
  const source = value && withoutParentheses(value);
  if (source === void 0) return "unsure";
  if (source.kind !== "Call" || source.callee.key !== "ait_registerwindowmessage") {
    return analysis.constantOf(source) === void 0 ? "unsure" : "other";
  }
  const name = fixedTextOf(analysis, source.arguments[0]);
  if (name === void 0) return "unsure";
  return quitMessageMeantBy(name) === void 0 ? "foreign" : "quit";
}
function classifyVariable(analysis, { writes }) {
  const verdicts = new Set(writes.map(({ value }) => classifyValue(analysis, value)));
  if (verdicts.has("quit")) return verdicts.has("foreign") ? "unsure" : "quit";
  return verdicts.has("unsure") ? "unsure" : "other";
}
function resultPosts(analysis) {
  const verdicts = /* @__PURE__ */ new Map();
  const posts = [];
  for (const call of analysis.callsTo("AIT_PostMessage")) {
    const message = call.arguments[1];
    const variable = message && analysis.variableOf(withoutParentheses(message));
    const verdict = variable ? verdicts.get(variable) ?? classifyVariable(analysis, variable) : classifyValue(analysis, message);
    if (variable) verdicts.set(variable, verdict);
    if (verdict === "quit" || verdict === "unsure") posts.push({ call, certain: verdict === "quit" });
  }
  return posts;
}

// src/analysis/silent-ends.ts
function endsWithPost(analysis, { body: body2 }, posts) {
  return posts.some((post) => {
    const place = analysis.outline.placeOf(post);
    const last = body2.at(-1);
    if (place?.statement === last) return last?.kind === "ExpressionStatement";
    const message = post.arguments[1] && analysis.variableOf(post.arguments[1]);
    const guarded = last?.kind === "If" && place?.parent?.statement === last && place.body.at(-1) === place.statement && !last.elseBody;
    return guarded && variablesIn(analysis, last.condition).some((variable) => variable === message);
  });
}
function blocksThatPost({ outline }, posts) {
  const posting = new Set(posts.map((post) => outline.placeOf(post)?.body));
  const isCounted = ({ condition }) => condition !== void 0 && subexpressions(condition).every(({ kind }) => kind !== "Call");
  const loops = outline.statements.Loop.filter(({ statement }) => posting.has(statement.body) && isCounted(statement));
  const switches = outline.statements.Switch.filter(
    ({ statement: { cases } }) => cases.length > 1 && cases.every(({ body: body2 }) => body2.length === 0 || posting.has(body2))
  );
  return new Set([...loops, ...switches].map(({ statement }) => statement));
}
function variablesComparing(analysis, messages4) {
  const comparesMessage = (value) => value.kind === "Binary" && [value.left, value.right].some((side) => messages4.has(analysis.variableOf(side)));
  return new Set(
    [...analysis.variables.values()].filter(
      ({ writes }) => writes.some(({ value }) => value && comparesMessage(withoutParentheses(value)))
    )
  );
}
function endsSilently(analysis, graph, posts) {
  if (endsWithPost(analysis, graph.section, posts)) return false;
  const messages4 = new Set(
    posts.flatMap((post) => variablesIn(analysis, post.arguments[1]))
  );
  const guards = new Set(
    posts.map((post) => analysis.outline.placeOf(post)?.parent?.statement)
  );
  const registering = nodesCalling(analysis, graph, analysis.callsTo("AIT_RegisterWindowMessage"));
  const outcomes = variablesComparing(analysis, messages4);
  const testsMessage = (node) => registering.has(node) || variablesIn(analysis, node.expression).some((variable) => messages4.has(variable) || outcomes.has(variable));
  const edges = possibleEdges(analysis);
  const overwrites = ({ expression }) => expression?.kind === "Assignment" && messages4.has(analysis.variableOf(expression.target));
  const followsRegistration = reachableFrom(
    graph,
    [...registering.keys()],
    (node) => overwrites(node) && !registering.has(node) ? [] : edges(node)
  );
  const stops = nodesCalling(analysis, graph, [...posts, ...analysis.callsTo("AIT_Exit")]);
  const [isTied, posting] = [branchesTiedTo(analysis, posts), blocksThatPost(analysis, posts)];
  const inDoubt = (node) => isTied(node) || node.kind !== "step" && posting.has(node.origin);
  const isGuard = (node) => node.kind === "branch" && (guards.has(node.origin) || followsRegistration(node)) && testsMessage(node);
  return reachableFrom(
    graph,
    [graph.entry],
    (node) => stops.has(node) || isGuard(node) || inDoubt(node) ? [] : edges(node)
  )(graph.exit);
}

// src/rules/bugs/return-codes.ts
var missingReturnCode = defineRule({
  name: "missing-return-code",
  level: "warning",
  summary: "MAIN or ERROR can end without reporting a result.",
  explanation: "JP1 learns the result from a window message: register `ITM_REC_QUIT` (IT Desktop Management 2) or `DMP_REC_QUIT` (Software Distribution), and post it to `HWND_BROADCAST` with the return code. The manual shows this for ERROR; that MAIN does the same is inferred. A path through `AIT_Exit`, which is unconfirmed, is not reported.",
  messages: {
    none: [
      "{{section}} never reports a result, so JP1 cannot tell how the installation went.",
      "Post {{message}} with the return code, using AIT_RegisterWindowMessage and AIT_PostMessage."
    ],
    path: [
      "{{section}} can get here without having reported a result.",
      "Post {{message}} on every path, ideally in one place at the end."
    ]
  },
  examples: {
    bad: main("if (AIT_Exec(InstallerName, SW_SHOWNORMAL))", `    ${postResult(0)}`, "endif;"),
    good: main(
      "if (AIT_Exec(InstallerName, SW_SHOWNORMAL))",
      `    ${postResult(0)}`,
      "else",
      `    ${postResult(-1)}`,
      "endif;"
    )
  },
  check({ analysis, settings, report }) {
    const message = settings.product ? QUIT_MESSAGES[settings.product] : "ITM_REC_QUIT or DMP_REC_QUIT";
    for (const graph of analysis.flowGraphs) {
      const { section: section2 } = graph;
      const isHere = (call) => analysis.outline.placeOf(call)?.section === section2;
      if (analysis.calls.some(({ call, api }) => api === void 0 && /post|exit/.test(call.callee.key) && isHere(call)))
        continue;
      const posts = analysis.derive(resultPosts).map(({ call }) => call).filter(isHere);
      if (!endsSilently(analysis, graph, posts)) continue;
      if (posts.length === 0) report(section2, "none", { section: section2.name, message });
      else report(section2.close, "path", { section: section2.name, message });
    }
  }
});
function postedCode(analysis, post, code) {
  const [variable, place] = [analysis.variableOf(code), analysis.outline.placeOf(post)];
  const fixed = fixedValueOf(analysis, code);
  if (fixed !== void 0 || variable === void 0 || place === void 0) return fixed;
  const writes = variable.writes.filter(({ target }) => analysis.outline.placeOf(target)?.section === place.section);
  const [only] = writes;
  const certainlyBefore = only && only.target.start < post.start && analysis.outline.placeOf(only.target)?.depth === 0;
  return writes.length === 1 && certainlyBefore && only.value ? fixedValueOf(analysis, only.value) : void 0;
}
var errorReportsSuccess = defineRule({
  name: "error-reports-success",
  level: "warning",
  summary: "ERROR reports the return code 0.",
  explanation: "ERROR runs after a run-time error, and 0 tells JP1 that the installation succeeded. JP1 shows two hexadecimal digits of the code, so a multiple of 256 looks the same (inferred).",
  messages: {
    zero: [
      "ERROR reports 0, so JP1 shows a failed installation as a success.",
      "Post -1, or another code that is not 0."
    ],
    "low-byte": ["ERROR reports {{code}}, which JP1 shows as 00, like a success.", "Post -1, or a code from 1 to 255."]
  },
  examples: { bad: onError(postResult(0)), good: onError(postResult(-1)) },
  check({ analysis, report }) {
    for (const { call, certain } of analysis.derive(resultPosts)) {
      const argument = call.arguments[2];
      if (!certain || argument === void 0 || analysis.outline.placeOf(call)?.section.name !== "ERROR") continue;
      const code = postedCode(analysis, call, argument);
      if (typeof code === "number" && code % 256 === 0) report(argument, code === 0 ? "zero" : "low-byte", { code });
    }
  }
});
var wrongQuitMessage = defineRule({
  name: "wrong-quit-message",
  level: "warning",
  summary: "The result is posted under a name that JP1 does not listen for.",
  explanation: "Any name can be registered, so a misspelt one fails silently. With the `product` setting, the other product's name is reported too, unless the script registers both.",
  messages: {
    misspelt: ['JP1 does not listen for "{{name}}", so it never gets the result.', 'Write "{{meant}}".'],
    product: ['"{{name}}" belongs to the other product, so {{product}} never gets the result.', 'Write "{{meant}}".']
  },
  examples: { bad: main(postResult(0, "ITM_REC_QIUT")), good: main(postResult(0)) },
  check({ analysis, settings: { product }, report }) {
    const registered = analysis.callsTo("AIT_RegisterWindowMessage").flatMap((call) => {
      const [argument] = call.arguments;
      const name = fixedTextOf(analysis, argument);
      return argument && name !== void 0 ? { argument, name, section: analysis.outline.placeOf(call)?.section } : [];
    });
    const served = new Set(
      registered.filter(({ name }) => productListeningFor(name) === product).map(({ section: section2 }) => section2)
    );
    for (const { argument, name, section: section2 } of registered) {
      const [listener, similar] = [productListeningFor(name), quitMessageMeantBy(name)];
      if (similar === void 0 || listener && (product === void 0 || served.has(section2))) continue;
      const meant = product ? QUIT_MESSAGES[product] : similar;
      const text = { start: argument.start + 1, end: argument.end - 1 };
      report(
        argument,
        listener ? "product" : "misspelt",
        { name, meant, product: product ?? "" },
        argument.kind === "Literal" ? suggestName(text, meant) : {}
      );
    }
  }
});

// src/syntax/comments.ts
function findComments(text) {
  return parse(text, { startRule: "Comments" }).map(({ start, end }) => ({
    start,
    end,
    text: text.slice(start + "//".length, text.startsWith("/*", start) ? end - "*/".length : end)
  }));
}

// src/rules/bugs/switch-fallthrough.ts
var SAYS_SO = /fall(s|ing)?[\s-]*(thr(ough|u)|into)|no break|フォールスルー|ﾌｫｰﾙｽﾙｰ|break\s*(なし|無し|しない)|次の\s*(case|ケース)|続けて|続行/i;
var example2 = (ending) => main(
  "switch (AIT_GetLastError())",
  "case 112:",
  '    AIT_LogMessage("The disk is full");',
  ...ending,
  "default:",
  '    AIT_LogMessage("Unknown failure");',
  "endswitch;"
);
var switchFallthrough = defineRule({
  name: "switch-fallthrough",
  level: "warning",
  summary: "A case runs on into the next one.",
  explanation: "Without `break;` the statements of the next case run too. If that is meant, end the case with a comment such as `// falls through` or `// \u30D5\u30A9\u30FC\u30EB\u30B9\u30EB\u30FC`. A case with no statements simply shares those of the next.",
  messages: {
    falls: [
      "The case above runs on into this one.",
      'End it with "break;", or with "// falls through" if that is meant.'
    ]
  },
  examples: { bad: example2([]), good: example2(["    break;"]) },
  check({ analysis, source, report }) {
    const { outline } = analysis;
    if (outline.statements.Switch.length === 0) return;
    const edges = possibleEdges(analysis);
    const fallenInto = /* @__PURE__ */ new Set();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      for (const node of graph.nodes) {
        if (!isLive(node) || exits.has(node)) continue;
        const ownCases = node.origin.kind === "Switch" ? new Set(node.origin.cases) : void 0;
        for (const { origin } of edges(node))
          if (origin.kind === "Case" && !ownCases?.has(origin)) fallenInto.add(origin);
      }
    }
    let allComments;
    for (const { cases } of outline.statements.Switch.map(({ statement }) => statement)) {
      cases.forEach((clause, index) => {
        const last = cases[index - 1]?.body.at(-1);
        if (last === void 0 || !fallenInto.has(clause)) return;
        const comments = startingIn(allComments ??= findComments(source.text), {
          start: last.start,
          end: clause.start
        });
        if (!comments.some(({ text }) => SAYS_SO.test(text))) report(clause, "falls");
      });
    }
  }
});

// src/rules/bugs/unreachable-code.ts
var unreachableCode = defineRule({
  name: "unreachable-code",
  level: "warning",
  summary: "No path reaches a statement.",
  explanation: "It follows a `goto`, `break` or `continue`, and no label leads to it. A run of such statements is one finding. A spare `break;` after a `goto`, and code under `if (false)`, are not reported.",
  messages: {
    unreachable: [
      "This statement can never run.",
      'Remove it, or move it above the "goto", "break" or "continue" that skips it.'
    ]
  },
  examples: {
    bad: main("goto Finished;", 'AIT_LogMessage("Skipping the update");', "Finished:"),
    good: main('AIT_LogMessage("Skipping the update");', "goto Finished;", "Finished:")
  },
  check({ analysis, report }) {
    const { Goto, Jump } = analysis.outline.statements;
    if (Goto.length + Jump.length === 0) return;
    const dead = /* @__PURE__ */ new Set();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      for (const node of graph.nodes) if (!isLive(node)) dead.add(node.origin);
      if (dead.size > 0) {
        for (const node of graph.nodes) if (isLive(node)) dead.delete(node.origin);
      }
    }
    if (dead.size === 0) return;
    let reported = false;
    const previousIn = /* @__PURE__ */ new Map();
    for (const { statement, body: body2 } of analysis.outline.places) {
      const previous = previousIn.get(body2);
      previousIn.set(body2, statement);
      if (!dead.has(statement)) reported = false;
      else if (previous?.kind === "Loop" && !analysis.derive(blocksWithGoto).has(previous)) reported = true;
      else if (!reported && statement.kind !== "Label" && !(statement.kind === "Jump" && statement.keyword === "break")) {
        report(statement, "unreachable");
        reported = true;
      }
    }
  }
});
function blocksWithGoto({ outline }) {
  const blocks = /* @__PURE__ */ new Set();
  for (const place of outline.statements.Goto) {
    for (let outer = place.parent; outer && !blocks.has(outer.statement); outer = outer.parent)
      blocks.add(outer.statement);
  }
  return blocks;
}

// src/rules/names/declarations.ts
function variableAndLabelNames({ script, outline }) {
  return [
    ...script.variables.map(({ name }) => name),
    ...outline.statements.Label.map(({ statement }) => statement.name)
  ];
}
var functionNameAsIdentifier = defineRule({
  name: "function-name-as-identifier",
  level: "error",
  vendor: true,
  code: "AITCE-0003",
  summary: "The name of a function is used as a variable or a label.",
  explanation: "The names of the API functions are reserved. A longer name that begins with one is fine.",
  messages: {
    declared: ['"{{name}}" is the name of a function.', "Choose another name."],
    used: ['"{{name}}" is a function, not a variable.', "To call it, write parentheses after it: {{name}}(\u2026)."]
  },
  examples: { bad: define("float AIT_Sleep = 0.5;"), good: define("float sleepSeconds = 0.5;") },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const api = analysis.catalogue.functions.get(name.key);
      if (api && isCertainName(api)) report(name, "declared", { name: name.text });
    }
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "function") report(name, "used", { name: name.text });
    }
  }
});
var reservedName = defineRule({
  name: "reserved-name",
  level: "error",
  summary: "A keyword or a macro is used as the name of a variable or a label.",
  explanation: "Letter case is ignored, so `error`, `next`, `loop`, `version` and `product` are all keywords. Of the macros, only those that were read in the manual count as reserved.",
  messages: { reserved: ['"{{name}}" is {{what}} of AIT, in any letter case.', "Choose another name."] },
  examples: { bad: define('string version = "2.1";'), good: define('string foundVersion = "2.1";') },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      if (RESERVED_WORDS.has(name.key)) report(name, "reserved", { name: name.text, what: "a keyword" });
    }
    for (const { name } of analysis.script.variables) {
      if (analysis.catalogue.macros.get(name.key)?.evidence === "documented")
        report(name, "reserved", { name: name.text, what: "a macro" });
    }
  }
});
var identifierTooLong = defineRule({
  name: "identifier-too-long",
  level: "error",
  vendor: true,
  code: "AITCE-0006",
  summary: `A name is longer than ${VENDOR_LIMITS.identifierLength} characters.`,
  explanation: "The limit holds for variables and labels. It is reported where the name is declared.",
  messages: { long: ["This name has {{length}} characters, and the limit is {{limit}}.", "Shorten it."] },
  examples: {
    bad: define("integer secondsToWaitForTheLicencePageBeforeGivingUpOnTheWholeInstallation;"),
    good: define("integer licencePageWait;")
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.identifierLength;
    for (const name of variableAndLabelNames(analysis)) {
      if (name.text.length > limit) report(name, "long", { length: name.text.length, limit });
    }
  }
});
var redeclaredIdentifier = defineRule({
  name: "redeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is declared twice.",
  explanation: "Letter case is ignored, so `Tries` and `tries` are one name. A label cannot share a variable's name either.",
  messages: { twice: ['"{{name}}" was already declared on line {{line}}.', "Rename one of them, or remove one."] },
  examples: { bad: define("integer tries;", "string Tries;"), good: define("integer tries;", "string triesText;") },
  check({ analysis, source, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const first = analysis.variables.get(name.key)?.declaration?.name;
      if (first && first !== name)
        report(name, "twice", { name: name.text, line: source.positionAt(first.start).line });
    }
  }
});
var constAssignment = defineRule({
  name: "const-assignment",
  level: "error",
  vendor: true,
  summary: "A constant is given a new value.",
  explanation: "A name declared with `const`, like a macro, keeps its value for the whole script.",
  supersedes: ["assignment-type", "lossy-conversion", "assignment-in-condition"],
  messages: {
    constant: [
      '"{{name}}" is a constant, and cannot be changed.',
      'Remove "const" from its declaration, or use another variable.'
    ],
    macro: ['"{{name}}" is a macro, and cannot be changed.', "Declare a variable of your own in DEFINE."]
  },
  examples: {
    bad: define("const integer LIMIT = 60;") + main("LIMIT = 120;"),
    good: define("integer limit = 60;") + main("limit = 120;")
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      const referent = analysis.referentOf(assignment.target);
      const data = { name: assignment.target.text };
      if (referent.kind === "macro") report(assignment, "macro", data);
      else if (referent.kind === "variable" && referent.declaration?.constant) report(assignment, "constant", data);
    }
  }
});

// src/rules/names/labels.ts
var skipIfInstalled = (label) => [
  'if (AIT_FileExists("ledger.ini") == 1)',
  `    goto ${label};`,
  "endif;"
];
var install = "AIT_Exec(InstallerName, SW_SHOWNORMAL);";
var sound = main(...skipIfInstalled("Finished"), install, "Finished:");
var undefinedLabel = defineRule({
  name: "undefined-label",
  level: "error",
  vendor: true,
  summary: "A goto names a label that does not exist.",
  explanation: "A label is a name and a colon. It may be the last thing in its section. A missing one is reported once.",
  messages: {
    undefined: [
      'There is no label "{{name}}".',
      '{{hint}}Write "{{name}}:" where the script should go on, or correct the name.'
    ],
    section: [
      '"goto" cannot enter the ERROR section, which runs only after a run-time error.',
      "Go to a label in MAIN that reports the failure."
    ]
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install), good: sound },
  check({ analysis, report }) {
    const { script, outline, labels } = analysis;
    const reported = /* @__PURE__ */ new Set();
    for (const { label } of script.truncated ? [] : outline.statements.Goto.map(({ statement }) => statement)) {
      if (labels.has(label.key) || script.obscuredNames.has(label.key) || reported.has(label.key)) continue;
      reported.add(label.key);
      const meant = analysis.derive(labelsMeant).get(label.key);
      if (label.key === "error") report(label, "section");
      else report(label, "undefined", { name: label.text, hint: didYouMean(meant) }, suggestName(label, meant));
    }
  }
});
var labelInOtherSection = defineRule({
  name: "label-in-other-section",
  level: "error",
  vendor: true,
  summary: "A goto names a label in another section.",
  explanation: "`goto` stays inside MAIN or inside ERROR. ERROR is entered only by a run-time error.",
  messages: {
    elsewhere: [
      'The label "{{name}}" is in {{other}}, and "goto" cannot leave {{section}}.',
      "Put the label and its statements in {{section}}."
    ]
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install) + onError("Finished:"), good: sound },
  check({ analysis: { script, outline, labels }, report }) {
    for (const place of outline.statements.Goto) {
      const { label } = place.statement;
      const other = labels.get(label.key)?.[0]?.section.name;
      if (other === void 0 || labelFor(labels, place) || script.obscuredNames.has(label.key)) continue;
      report(label, "elsewhere", { name: label.text, other, section: place.section.name });
    }
  }
});
var duplicateLabel = defineRule({
  name: "duplicate-label",
  level: "error",
  summary: "A section has two labels of one name.",
  explanation: "A `goto` could mean either. That the vendor's tool refuses this is inferred.",
  messages: { repeated: ['The label "{{name}}" is already on line {{line}}.', "Rename one of them."] },
  examples: { bad: main(...skipIfInstalled("Finished"), "Finished:", install, "Finished:"), good: sound },
  check({ analysis: { outline, labels }, source, report }) {
    for (const { statement, section: section2 } of outline.statements.Label) {
      const first = labels.get(statement.name.key)?.find((label) => label.section === section2)?.statement ?? statement;
      if (first !== statement)
        report(statement.name, "repeated", { name: statement.name.text, line: source.positionAt(first.start).line });
    }
  }
});
var labelInExpression = defineRule({
  name: "label-in-expression",
  level: "error",
  vendor: true,
  summary: "A label is used as a value.",
  explanation: "A label marks a place, and only `goto` can name it.",
  messages: {
    label: ['"{{name}}" is a label, and has no value.', 'Use a variable, or write "goto {{name}};" to go there.']
  },
  examples: { bad: main("if (Finished)", `    ${install}`, "endif;", "Finished:"), good: sound },
  check({ analysis, report }) {
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "label") report(name, "label", { name: name.text });
    }
  }
});
var unreferencedLabel = defineRule({
  name: "unreferenced-label",
  level: "warning",
  vendor: true,
  summary: "No goto leads to a label.",
  explanation: "The label is left over, or the `goto` that should use it is missing.",
  messages: { unused: ['No "goto" leads to the label "{{name}}".', 'Remove the label, or add the "goto".'] },
  examples: { bad: main(install, "Finished:"), good: sound },
  check({ analysis, report }) {
    const { script, outline, labels, otherNames } = analysis;
    if (script.truncated || labels.size === 0) return;
    const reached = /* @__PURE__ */ new Set();
    const misused = /* @__PURE__ */ new Set([
      ...otherNames.map(({ key }) => key),
      ...Array.from(analysis.derive(labelsMeant).values(), (name) => name?.toLowerCase())
    ]);
    for (const place of outline.statements.Goto) {
      const target = labelFor(labels, place);
      if (target) reached.add(target.statement);
      else misused.add(place.statement.label.key);
    }
    for (const { statement } of [...labels.values()].flat()) {
      const { key, text } = statement.name;
      if (!reached.has(statement) && !misused.has(key) && !RESERVED_WORDS.has(key) && !script.obscuredNames.has(key))
        report(statement.name, "unused", { name: text });
    }
  }
});

// src/rules/names/references.ts
var undeclaredIdentifier = defineRule({
  name: "undeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is used but never declared.",
  explanation: "Every variable is declared in DEFINE, but for the fields of PACKAGE_INFO and `InstallPoint`. A name is reported once, at its first use. If it is a macro that aitlint lacks, add `const integer NAME;` to a declarations file.",
  messages: {
    undeclared: ['"{{name}}" is not declared{{uses}}.', "{{hint}}Declare it in DEFINE, or correct the name."],
    "maybe-macro": [
      '"{{name}}" is not declared{{uses}}.',
      'Declare it in DEFINE. If your manual lists it as a macro, add "const integer {{name}};" to a declarations file.'
    ]
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries = trys + 1;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;")
  },
  check({ analysis, report }) {
    for (const { first, count: count2, meant, macroFor } of analysis.derive(undeclaredNames)) {
      const data = { name: first.text, uses: count2 > 1 ? ` (it is used ${count2} times)` : "", hint: didYouMean(meant) };
      const mayBeMacro = meant === void 0 && /^[A-Z][A-Z\d_]{3,}$/.test(first.text);
      if (!macroFor) report(first, mayBeMacro ? "maybe-macro" : "undeclared", data, suggestName(first, meant));
    }
  }
});
var unverifiedMacro = defineRule({
  name: "unverified-macro",
  level: "warning",
  summary: "An argument looks like a macro, but is not one that aitlint knows.",
  explanation: "aitlint's list of macros is incomplete. An undeclared upper-case name that is given to a function whose macros are not all known may well be right, so it is no error. `aitlint api import` completes the list from your manual.",
  messages: {
    unverified: [
      '"{{name}}" is not declared, and is not a macro that aitlint knows for {{callee}}.',
      '{{hint}}If your manual lists it, add "const integer {{name}};" to a declarations file.'
    ]
  },
  examples: {
    bad: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONSMILE);'),
    good: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONEXCLAMATION);')
  },
  check({ analysis, report }) {
    for (const { first, meant, macroFor } of analysis.derive(undeclaredNames)) {
      if (!macroFor) continue;
      report(
        first,
        "unverified",
        { name: first.text, callee: macroFor.callee.text, hint: didYouMean(meant) },
        suggestName(first, meant)
      );
    }
  }
});
var unreferencedVariable = defineRule({
  name: "unreferenced-variable",
  level: "warning",
  vendor: true,
  summary: "A variable or constant is declared but never used.",
  explanation: "It is left over, or another name was typed in its place. One assignment counts as a use.",
  messages: { unused: ['"{{name}}" is never used.', "Remove its declaration, or use it."] },
  examples: {
    bad: define("float pause = 0.5;") + main("AIT_Sleep(0.5);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);")
  },
  check({ analysis, report }) {
    const { script, variables: variables2, labels } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    for (const [key, { declaration, uses }] of variables2) {
      if (!declaration || uses.length > 0 || script.obscuredNames.has(key) || misspelt.has(key) || labels.has(key))
        continue;
      report(declaration.name, "unused", { name: declaration.name.text });
    }
  }
});

// src/rules/product-file/entries.ts
var LEAST_FIELDS = 6;

// src/rules/product-file/format.ts
var LINE_BYTES = 499;
var PATH_BYTES = 256;
var LAYOUT = 'Write the information map, package ID, version, package name, script and identifying files, each followed by ";".';
var documented = {
  "line-too-long": [
    `This line is {{bytes}} bytes long, and the limit is ${LINE_BYTES}.`,
    "Shorten the script's path, or name fewer identifying files. A full-width character counts two bytes."
  ],
  "too-few-fields": [`This line has {{count}} of the ${LEAST_FIELDS} fields that a product needs.`, LAYOUT],
  "misplaced-script": ["The script's path is field {{place}} of this line, and must be field 5.", LAYOUT],
  "partial-path": [
    'The script "{{path}}" is not given by its full path.',
    "Begin with the drive, as in C:\\AIT\\ledger.ais."
  ],
  "no-identifying-file": [
    "This line names no identifying file, so no software can match it.",
    "After the script, name a file by which the software is recognised."
  ],
  unclosed: ['The last field of this line is not followed by ";".', 'Add a half-width ";".']
};
var inferred = {
  comment: [
    "The manual describes no comments in this file, so this line may be read as a product.",
    "Remove the line."
  ],
  "path-too-long": [
    `The script's path is {{bytes}} bytes long, and the vendor's dialog allows ${PATH_BYTES}.`,
    "Move the script to a shorter path."
  ],
  value: ['"{{value}}" is not a {{label}} that {{name}} in PACKAGE_INFO could match.', "Use {{advice}}."]
};
var invalidProductFile = {
  name: "invalid-product-file",
  level: "error",
  subject: "product-file",
  summary: "A line of PPDEFAIT.DMP does not have the required form.",
  explanation: `PPDEFAIT.DMP, the program product ID file, ties software to its script. Documented: it has one line of at most ${LINE_BYTES} bytes for each product, with the information map, package ID, version, package name, the script's full path with its drive, and one or more identifying files. Every field is followed by \`;\`, the last included.

These are inferred, and so never more than warnings: that the ID, version and name have the limits of PACKAGE_INFO, that the path has the ${PATH_BYTES}-byte limit of the vendor's dialog, and that there are no comments. The information map is not checked, because its meaning is unknown.`,
  messages: { ...documented, ...inferred },
  examples: {
    bad: "000001;LEDGER;0210;Ledger;ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n"
  }
};

// src/rules/product-file/mismatch.ts
var productFileMismatch = {
  name: "product-file-mismatch",
  level: "warning",
  subject: "product-file",
  summary: "PPDEFAIT.DMP and the script that it names disagree on the package ID, version or name.",
  explanation: 'The packager shows these three from PPDEFAIT.DMP and does not let them be changed, so a line that was not updated with its script labels the package wrongly. That they must agree is inferred.\n\nThe line holds a path on the packaging PC, so the script is taken to be the one in the repository whose path ends most like it. If there is none, or it is unclear which is meant, the rule is silent. In the example, `ledger.ais` has `Version = "0210";`.',
  messages: {
    differs: [
      'The {{label}} is "{{value}}" here, but {{script}} has {{name}} = "{{expected}}".',
      "Change the one that is out of date."
    ]
  },
  examples: {
    bad: "000001;LEDGER;0200;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n"
  }
};

// src/rules/structure/jumps.ts
function misplaced(keyword, allowedIn) {
  const found = ['if (AIT_FocusWindow("Ledger Setup", "#32770", 5.0) > 0)', `    ${keyword};`, "endif;"];
  return defineRule({
    name: `misplaced-${keyword}`,
    level: "error",
    vendor: true,
    summary: `A ${keyword} statement is not inside ${allowedIn}.`,
    explanation: `\`${keyword}\` acts on ${allowedIn} round it. An \`if\` alone is not enough.`,
    messages: {
      misplaced: [`This "${keyword}" is not inside ${allowedIn}.`, 'Remove it, or use "goto" with a label.']
    },
    examples: {
      bad: main(...found),
      good: main('while (AIT_FileExists("busy.lock") == 1)', ...found.map((line) => `    ${line}`), "loop;")
    },
    check({ analysis, report }) {
      for (const place of analysis.outline.statements.Jump) {
        if (place.statement.keyword === keyword && !targetOf(place) && !place.section.lostLoop)
          report(place.statement, "misplaced");
      }
    }
  });
}
var misplacedBreak = misplaced("break", "a loop or a switch");
var misplacedContinue = misplaced("continue", "a loop");

// src/rules/structure/limits.ts
var tooManyLines = defineRule({
  name: "too-many-lines",
  level: "error",
  vendor: true,
  summary: `The file has more than ${VENDOR_LIMITS.lines} lines.`,
  explanation: "Blank lines and comments count. The line break that ends the last line does not begin another.",
  messages: {
    limit: [
      "The file has {{lines}} lines, and the limit is {{limit}}.",
      "Remove lines, or split the installation into two packages."
    ]
  },
  check({ source, report }) {
    const limit = VENDOR_LIMITS.lines;
    if (source.text.length <= limit) return;
    const last = source.lineStarts.length;
    const lines = ["", ""].includes(source.lineText(last)) ? last - 1 : last;
    if (lines > limit) report(source.lineSpan(limit + 1), "limit", { lines, limit });
  }
});
var nestingTooDeep = defineRule({
  name: "nesting-too-deep",
  level: "error",
  vendor: true,
  code: "AITCE-0005",
  summary: `Blocks are nested more than ${VENDOR_LIMITS.nesting} deep.`,
  explanation: "The manual names `if`, `do`, `while` and `switch`; that `for` counts too is inferred. Each `else if` is a level.",
  messages: {
    limit: [
      "This block is inside {{limit}} others, which is more than AIT allows.",
      'Nest less deeply, for example with "switch" in place of "else if".'
    ]
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.nesting;
    const { If, Loop, Switch } = analysis.outline.statements;
    for (const blocks of [If, Loop, Switch]) {
      for (const { statement, depth } of blocks) if (depth === limit) report(statement, "limit", { limit });
    }
  }
});
function tooManyJumps(name, keyword, note) {
  const limit = VENDOR_LIMITS.jumpsInLoop;
  return defineRule({
    name,
    level: "error",
    vendor: true,
    summary: `A loop has more than ${limit} ${keyword} statements.`,
    explanation: note,
    messages: {
      limit: [
        'This "{{loop}}" loop has more than {{limit}} "{{keyword}}" statements.',
        'Merge conditions, or use "goto".'
      ]
    },
    check({ analysis, report }) {
      const counts = /* @__PURE__ */ new Map();
      for (const place of analysis.outline.statements.Jump) {
        const target = targetOf(place);
        if (place.statement.keyword !== keyword || target?.kind !== "Loop") continue;
        const count2 = (counts.get(target) ?? 0) + 1;
        counts.set(target, count2);
        if (count2 === limit + 1) report(place.statement, "limit", { loop: target.keyword, keyword, limit });
      }
    }
  });
}
var tooManyBreaks = tooManyJumps(
  "too-many-breaks",
  "break",
  "A `break` counts for the innermost loop or switch round it (inferred)."
);
var tooManyContinues = tooManyJumps(
  "too-many-continues",
  "continue",
  "A `continue` counts for the innermost loop round it (inferred)."
);
var tooManyCases = defineRule({
  name: "too-many-cases",
  level: "error",
  vendor: true,
  summary: `A switch has more than ${VENDOR_LIMITS.cases} cases.`,
  explanation: "`default` is not counted (inferred).",
  messages: {
    limit: ["This switch has more than {{limit}} cases.", 'Move some of them into a second switch under "default".']
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.cases;
    for (const { statement } of analysis.outline.statements.Switch) {
      const excess = statement.cases.filter(({ value }) => value !== void 0)[limit];
      if (excess) report(excess, "limit", { limit });
    }
  }
});

// src/rules/structure/package-fields.ts
function spellerForAbsentFields({ script: { fields } }) {
  const present = new Set(fields.map(({ name }) => name.key));
  return speller(PACKAGE_FIELDS.map(({ name }) => name).filter((name) => !present.has(name.toLowerCase())));
}
var missingPackageField = defineRule({
  name: "missing-package-field",
  level: "error",
  vendor: true,
  summary: "A required field of PACKAGE_INFO is missing.",
  explanation: "PackageID, Product, Version, InstallerName, InstallDrive and InstallDirectory are required.",
  messages: { missing: ["PACKAGE_INFO lacks the required field {{name}}.", 'Add a line {{name}} = "\u2026";'] },
  examples: { bad: packageInfo({ Version: void 0 }), good: packageInfo() },
  check({ analysis, report }) {
    const { script } = analysis;
    const section2 = analysis.section("PACKAGE_INFO");
    if (section2 === void 0 || script.truncated && section2 === script.sections.at(-1)) return;
    const near = (name) => analysis.derive(spellerForAbsentFields)(name);
    const given = new Set(script.fields.map(({ name }) => packageField(name.key)?.name ?? near(name.text)));
    for (const { name, required } of PACKAGE_FIELDS) {
      if (required && !given.has(name) && !script.obscuredDeclarations.has(name.toLowerCase()))
        report(section2, "missing", { name });
    }
  }
});
var unknownPackageField = defineRule({
  name: "unknown-package-field",
  level: "error",
  summary: "PACKAGE_INFO holds a field that does not exist.",
  explanation: `The fields are ${PACKAGE_FIELDS.map(({ name }) => name).join(", ")}. The manual accepts no others.`,
  messages: { unknown: ['PACKAGE_INFO has no field "{{name}}".', "{{hint}}Correct the name, or remove the line."] },
  examples: { bad: packageInfo({ SerialNumer: "4711-0815" }), good: packageInfo({ SerialNumber: "4711-0815" }) },
  check({ analysis, report }) {
    for (const { name } of analysis.script.fields) {
      if (packageField(name.key)) continue;
      const meant = analysis.derive(spellerForAbsentFields)(name.text);
      report(name, "unknown", { name: name.text, hint: didYouMean(meant) }, suggestName(name, meant));
    }
  }
});
var duplicatePackageField = defineRule({
  name: "duplicate-package-field",
  level: "error",
  summary: "A field of PACKAGE_INFO is given twice.",
  explanation: "A package has one value for each field. That the vendor's tool refuses a second one is inferred.",
  messages: { repeated: ["{{name}} was already given on line {{line}}.", "Remove one of the two."] },
  examples: { bad: packageInfo({}, 'Version = "0220";'), good: packageInfo({ Version: "0220" }) },
  check({ analysis, source, report }) {
    const firsts = /* @__PURE__ */ new Map();
    for (const { name } of analysis.script.fields) {
      const first = firsts.get(name.key);
      if (first === void 0) firsts.set(name.key, name.start);
      else if (packageField(name.key))
        report(name, "repeated", { name: name.text, line: source.positionAt(first).line });
    }
  }
});

// src/rules/structure/package-values.ts
var constraints = PACKAGE_FIELDS.flatMap(({ name, maxBytes, advice }) => {
  const parts = [maxBytes && `at most ${maxBytes} bytes`, advice && `\`${advice}\``].filter(Boolean);
  return parts.length === 0 ? [] : `- ${name}: ${parts.join("; ")}`;
});
var invalidPackageValue = defineRule({
  name: "invalid-package-value",
  level: "error",
  vendor: true,
  summary: "The value of a PACKAGE_INFO field is not allowed.",
  explanation: `No value may hold a tab or a line break, and no required one may be empty. Lengths are in bytes of the Windows code page, so a full-width character counts two, also in a UTF-8 file. The limits of SerialNumber and of the user and company are those of the vendor's dialog; that its checker applies them too is inferred.

${constraints.join("\n")}`,
  fixable: true,
  supersedes: ["stray-escape", "control-character-in-path"],
  messages: {
    empty: ["{{name}} cannot be empty.", "Give it a value."],
    "control-character": [
      "{{name}} cannot hold \\t, \\n or \\r, which stand for a tab and line breaks.",
      "Write '\\ for a backslash."
    ],
    character: ['{{name}} cannot hold "{{character}}".', "Use {{advice}}."],
    shape: ["{{name}} does not have the required form.", "Use {{advice}}."],
    "too-long": [
      "{{name}} is {{bytes}} bytes long, and the limit is {{maxBytes}}.",
      "Shorten it. A full-width character counts two bytes."
    ]
  },
  examples: { bad: packageInfo({ Version: "2.1" }), good: packageInfo({ Version: "0210" }) },
  check({ analysis, source, report }) {
    for (const { field, value, fault, documented: documented2 } of analysis.derive(faultyPackageValues)) {
      if (!documented2) continue;
      const path7 = fault.kind === "control-character" ? unescapedPath(analysis, source, value) : void 0;
      report(value, fault.kind, { ...fault, name: field.name, advice: field.advice ?? "" }, path7 && pathRemedies(path7));
    }
  }
});
var DOTTED_NUMBERS = /^\d+(\.\d+)*$/;
function isNewer(version, than) {
  const [ours, theirs] = [version.split(".").map(Number), than.split(".").map(Number)];
  const index = ours.findIndex((part, position) => part !== (theirs[position] ?? 0));
  return index >= 0 && (ours[index] ?? 0) > (theirs[index] ?? 0);
}
var scriptVersionTooNew = defineRule({
  name: "script-version-too-new",
  level: "error",
  vendor: true,
  summary: "ScriptFileVersion is newer than the engine that will run the script.",
  explanation: "The engine refuses a script that is newer than itself. Set `engineVersion` to the oldest engine on your PCs; the rule is silent until you do. The manual does not give the format, so only dotted numbers are compared, part by part.",
  messages: {
    newer: [
      "ScriptFileVersion {{version}} is newer than the engine ({{engine}}), which will refuse the script.",
      "Update the engine and the engineVersion setting, or write the script for the older engine."
    ]
  },
  examples: {
    bad: packageInfo({ ScriptFileVersion: "2.10" }),
    good: packageInfo({ ScriptFileVersion: "2.9" }),
    settings: { engineVersion: "2.9" }
  },
  check({ analysis: { script }, settings: { engineVersion: engine }, report }) {
    const field = script.fields.find(({ name }) => name.key === "scriptfileversion");
    const version = packageValue(script, "ScriptFileVersion")?.trim() ?? "";
    if (field === void 0 || engine === void 0 || !DOTTED_NUMBERS.test(version)) return;
    if (isNewer(version, engine)) report(field.value, "newer", { version, engine });
  }
});

// src/syntax/tree.ts
var SECTION_NAMES = ["PACKAGE_INFO", "DEFINE", "MAIN", "ERROR"];

// src/rules/structure/sections.ts
var rank = ({ name }) => SECTION_NAMES.indexOf(name);
var [info, variables, body, handler] = [packageInfo(), define(), main(postResult(0)), onError(postResult(-1))];
var missingSection = defineRule({
  name: "missing-section",
  level: "error",
  summary: "One of the four sections is missing.",
  explanation: "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, even where one is empty. The rest of the file is still checked.",
  messages: {
    missing: ["The script has no {{name}} section.", 'Add "{{name}} { }" {{where}}.'],
    none: [
      "The file holds no script: it has no sections.",
      "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, each with a body in braces."
    ]
  },
  examples: { bad: info + body + handler, good: info + variables + body + handler },
  check({ analysis: { script }, report }) {
    const last = script.sections.at(-1);
    if (last === void 0) {
      if (!script.truncated) report({ start: 0, end: 0 }, "none");
      return;
    }
    SECTION_NAMES.forEach((name, due) => {
      if (script.sections.some((section2) => section2.name === name) || script.obscuredDeclarations.has(name.toLowerCase()))
        return;
      const following = script.sections.find((section2) => rank(section2) > due);
      if (following) report(following, "missing", { name, where: `before ${following.name}` });
      else if (!script.truncated)
        report(last.close, "missing", { name, where: `after ${SECTION_NAMES[due - 1] ?? ""}` });
    });
  }
});
var sectionOrder = defineRule({
  name: "section-order",
  level: "error",
  summary: "The sections are out of order.",
  explanation: "The manual fixes the order: PACKAGE_INFO, DEFINE, MAIN, ERROR.",
  messages: {
    order: ["{{name}} must come before {{other}}.", "Put the sections in the order PACKAGE_INFO, DEFINE, MAIN, ERROR."]
  },
  examples: { bad: body + variables, good: variables + body },
  check({ analysis, report }) {
    const firsts = SECTION_NAMES.map((name) => analysis.section(name)).filter((section2) => section2 !== void 0);
    for (const section2 of firsts) {
      const other = firsts.find((candidate) => rank(candidate) > rank(section2) && candidate.start < section2.start);
      if (other === void 0) continue;
      report(section2, "order", { name: section2.name, other: other.name });
      return;
    }
  }
});
var duplicateSection = defineRule({
  name: "duplicate-section",
  level: "error",
  summary: "A section appears twice.",
  explanation: "A script has exactly one of each section.",
  messages: { repeated: ["This is a second {{name}} section.", "Merge the two into one."] },
  examples: {
    bad: define("integer tries;") + define("integer limit;"),
    good: define("integer tries;", "integer limit;")
  },
  check({ analysis, report }) {
    const seen = /* @__PURE__ */ new Set();
    for (const section2 of analysis.script.sections) {
      if (seen.has(section2.name)) report(section2, "repeated", { name: section2.name });
      seen.add(section2.name);
    }
  }
});

// src/analysis/cases.ts
function isSignedLiteral(value) {
  return value.kind === "Literal" || value.kind === "Unary" && value.operator !== "!" && value.operand.kind === "Literal";
}
function formOf(analysis, value) {
  if (value.kind === "Invalid") return "broken";
  if (isSignedLiteral(value)) return "literal";
  if (value.kind === "Group" && isSignedLiteral(value.inner)) return "parenthesised";
  if (value.kind !== "Name") return "expression";
  const { kind } = analysis.referentOf(value);
  return kind === "macro" ? "macro" : "identifier";
}
function caseValues(analysis) {
  return analysis.outline.statements.Switch.flatMap(
    ({ statement: owner }) => owner.cases.flatMap(({ value }) => value ? { owner, value, form: formOf(analysis, value) } : [])
  );
}

// src/rules/structure/switches.ts
function example3(...labels) {
  const clauses = labels.flatMap((label) => [`${label}:`, '    AIT_LogMessage("Setup failed");', "    break;"]);
  return main("switch (AIT_GetLastError())", ...clauses, "endswitch;");
}
var identifierInCase = defineRule({
  name: "identifier-in-case",
  level: "error",
  vendor: true,
  code: "AITCE-0009",
  summary: "A case value is a name, not a literal.",
  explanation: "A case value is a number, a string, `true` or `false`. That a `const` is refused like any other name is inferred.",
  supersedes: ["undeclared-identifier", "label-in-expression", "function-name-as-identifier"],
  messages: { name: ['The name "{{name}}" cannot be a case value.', 'Write the value itself, or compare with "if".'] },
  examples: { bad: define("const integer DENIED = 5;") + example3("case DENIED"), good: example3("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "identifier") report(value, "name", { name: source.slice(value) });
    }
  }
});
var expressionInCase = defineRule({
  name: "expression-in-case",
  level: "error",
  vendor: true,
  summary: "A case value is an expression, not a literal.",
  explanation: "A case value may have a sign, and no other operator. For several values, write one `case` after another.",
  supersedes: ["unary-on-string", "invalid-operand-type", "undocumented-construct"],
  messages: {
    expression: [
      'The expression "{{text}}" cannot be a case value.',
      'Write one literal, and a "case" of its own for each value.'
    ]
  },
  examples: { bad: example3("case 2 + 3"), good: example3("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "expression") report(value, "expression", { text: source.slice(value) });
    }
  }
});
var switchTypeMismatch = defineRule({
  name: "switch-type-mismatch",
  level: "error",
  vendor: true,
  summary: "A case value does not have the type of its switch.",
  explanation: "A string never matches a number or a bool. The manual does not say whether integers, floats and bools may be mixed, so that draws only `undocumented-construct`.",
  messages: { mismatch: ["This case value is {{given}}, but the switch tests {{wanted}}.", "Write {{wanted}} here."] },
  examples: { bad: example3('case "5"'), good: example3("case 5") },
  check({ analysis, report }) {
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
      if (form === "identifier" || form === "expression" || !isValueType(given) || !isValueType(wanted)) continue;
      if (given === "string" !== (wanted === "string"))
        report(value, "mismatch", { given: withArticle(given), wanted: withArticle(wanted) });
    }
  }
});
var duplicateCase = defineRule({
  name: "duplicate-case",
  level: "error",
  vendor: true,
  summary: "A switch has the same case value twice.",
  explanation: "Only the first could ever match. Strings that differ in letter case are taken to be different.",
  messages: {
    repeated: [
      "The case value {{text}} was already used on line {{line}}.",
      "Change one of them, or merge the two cases."
    ]
  },
  examples: { bad: example3("case 5", "case 5"), good: example3("case 5", "case 112") },
  check({ analysis, source, report }) {
    let current;
    const firsts = /* @__PURE__ */ new Map();
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      if (owner !== current) firsts.clear();
      current = owner;
      const constant = analysis.constantOf(value);
      if (form !== "literal" || constant === void 0) continue;
      const first = firsts.get(constant);
      if (first) report(value, "repeated", { text: source.slice(value), line: source.positionAt(first.start).line });
      else firsts.set(constant, value);
    }
  }
});
var duplicateDefault = defineRule({
  name: "duplicate-default",
  level: "error",
  vendor: true,
  summary: "A switch has more than one default.",
  explanation: "`default` takes every value that no case matches, so there can be only one.",
  messages: { repeated: ['This switch already has a "default".', "Merge the two into one."] },
  examples: { bad: example3("case 5", "default", "default"), good: example3("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      for (const extra of statement.cases.filter(({ value }) => value === void 0).slice(1))
        report(extra, "repeated");
    }
  }
});
var switchOnlyDefault = defineRule({
  name: "switch-only-default",
  level: "warning",
  vendor: true,
  summary: "A switch has a default and no case.",
  explanation: "Such a switch always runs the same statements, so a case was probably lost.",
  messages: { only: ['This switch has no "case", so its "default" always runs.', "Add a case, or remove the switch."] },
  examples: { bad: example3("default"), good: example3("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      if (statement.cases.length > 0 && statement.cases.every(({ value }) => value === void 0))
        report(statement, "only");
    }
  }
});

// src/rules/suppressions.ts
var suppressed = (name, value = "0x1") => main(
  `// aitlint-disable-next-line ${name} -- works on our engine`,
  `AIT_PostMessage(HWND_BROADCAST, ${value}, 0, 0);`
);
var invalidSuppression = {
  name: "invalid-suppression",
  level: "warning",
  summary: "A suppression comment is misspelt, or names a rule that does not exist.",
  explanation: "Such a comment suppresses nothing. A reason goes after ` -- `, so that it is not taken for a rule.",
  messages: {
    rule: [
      'There is no rule "{{name}}", so it suppresses nothing.',
      '{{hint}}"aitlint rules" lists the names; a reason goes after " -- ".'
    ],
    directive: [
      '"{{name}}" is not a suppression comment.',
      "Write aitlint-disable-next-line, aitlint-disable-line, aitlint-disable or aitlint-enable."
    ]
  },
  examples: { bad: suppressed("undocumented", "1"), good: suppressed("undocumented-construct") }
};
var unusedSuppression = {
  name: "unused-suppression",
  level: "warning",
  summary: "A suppression comment suppresses nothing.",
  explanation: "It is left over, and would hide a real finding later. A comment that names a rule which is switched off is not reported.",
  messages: { unused: ["This comment turns off {{what}}, but there is nothing to suppress.", "Remove it."] },
  examples: { bad: suppressed("undocumented-construct", "1"), good: suppressed("undocumented-construct") }
};

// src/rules/syntax/analysis-aborted.ts
var count = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
var REFUSALS = {
  "too-large": [
    `The file is larger than ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB, and was not checked.`,
    "No script is that large: if this is some other file, exclude it."
  ],
  binary: ["The file holds binary data, not text, and was not checked.", "Save it as plain text, or exclude it."],
  "wrong-encoding": [
    "The file is not valid {{encoding}} here, and was not checked.",
    "Correct the encoding setting, or remove it to have the encoding detected."
  ],
  "too-many-findings": [
    "The file has more than {{limit}} findings, and was not fully checked from here on.",
    "Mend these and check again."
  ]
};
var messages = {
  "rest-is-comment": [
    "The file was not checked from this line on, because a comment is still open.",
    "Close the comment and check again."
  ],
  "expression-too-deep": [
    "More than {{limit}} parentheses are open here, so this statement was not checked.",
    "Split it into several statements."
  ],
  "blocks-too-deep": [
    "More than {{limit}} blocks are open here, so the rest of {{section}} was not checked.",
    "Close the blocks above, or nest them less deeply."
  ],
  ...REFUSALS
};
var analysisAborted = defineRule({
  name: "analysis-aborted",
  level: "error",
  vendor: true,
  summary: "Part of the file could not be checked.",
  explanation: `The checker carries on after a syntax error, so this appears only when text really went unchecked: after an unclosed comment, in a binary file, in a file that does not fit the \`encoding\` setting, or past one of the checker's own limits.

- File size: ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB
- Parentheses open at once: ${count(CHECKER_LIMITS.expressionDepth)}
- Blocks open at once: ${count(CHECKER_LIMITS.blockDepth)}
- Findings in one file: ${count(CHECKER_LIMITS.findings)}`,
  messages,
  check(context) {
    reportProblems(context, messages);
  }
});

// src/rules/syntax/characters.ts
var unknownCharacter = defineSyntaxRule({
  name: "unknown-character",
  level: "error",
  vendor: true,
  summary: "A character that is not part of AIT stands outside a string or comment.",
  explanation: "Outside strings and comments a script is plain ASCII. The usual cause is an input method that was left on: a full-width space is invisible, and `\uFF1B` or `\u201D` look almost right. The line is checked as if the half-width character had been typed.",
  fixable: true,
  messages: {
    "unknown-character": ['The character "{{character}}" ({{code}}) cannot stand here.', "{{advice}}"],
    lookalike: ["{{found}} ({{code}}) is not allowed outside strings and comments.", "Write {{wanted}}."],
    "foreign-comment": [
      '"{{character}}" ({{code}}) begins neither a statement nor a comment.',
      'A comment begins with "//".'
    ]
  },
  examples: { bad: main("AIT_Sleep(1.0)\uFF1B"), good: main("AIT_Sleep(1.0);") }
});
var invalidSign = defineSyntaxRule({
  name: "invalid-sign",
  level: "error",
  vendor: true,
  summary: "++ or -- is used, and AIT has neither.",
  explanation: "Write the addition out. The manual rejects `++`; that it rejects `--` too is inferred.",
  fixable: true,
  messages: {
    increment: ['AIT has no "{{found}}".', 'Write "{{spelledOut}}" as a statement of its own.'],
    "plus-plus": ['AIT has no "{{found}}".', "Write a single sign."]
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries++;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;")
  }
});
var unterminatedComment = defineSyntaxRule({
  name: "unterminated-comment",
  level: "error",
  vendor: true,
  summary: "A comment that begins with /* is never closed.",
  explanation: "Everything from `/*` to the end of the file is lost in the comment.",
  messages: { "unclosed-comment": ["This comment is never closed.", 'End it with "*/".'] },
  examples: {
    bad: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1
`,
    good: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1 */
`
  }
});

// src/rules/syntax/missing-token.ts
var messages2 = {
  expected: ["Expected {{wanted}} here, but found {{found}}.", "Write {{wanted}}, or remove what does not belong."],
  "missing-semicolon": ['A ";" is missing before {{found}}.', 'End the statement with ";".'],
  "unclosed-block": ['This "{{block}}" is never closed.', 'Add "{{wanted}}" after its last statement.'],
  "unclosed-else-if": [
    '"else if" opens a second "if", and one of them is never closed.',
    'Write one "endif;" for every "if", also for each "else if".'
  ],
  "unclosed-section": ["The {{name}} section is never closed.", 'Add "}" after its last line.'],
  "wrong-closer": ['The open "{{block}}" ends with "{{wanted}}", not with "{{found}}".', 'Write "{{wanted}}" here.'],
  "missing-section-name": ['This "{" opens a section that has no name.', "Write {{name}} before it."],
  "missing-type": ["This declaration has no type.", "Begin it with integer, float, bool or string."],
  "not-a-statement": [
    '"{{text}}" followed by {{found}} is not a statement.',
    '{{hint}}A statement is an assignment, a call, a label with ":", or begins with a keyword such as "if".'
  ],
  "field-form": [
    "This is not a field of PACKAGE_INFO.",
    'Write the name, "=" and a text in double quotes, as in Version = "0100";'
  ],
  "empty-last-case": ['The last "case" or "default" of a switch needs a statement.', 'Add "break;" after it.']
};
var missingToken = defineRule({
  name: "missing-token",
  level: "error",
  vendor: true,
  code: "AITCE-0001",
  summary: "Something that the syntax requires is missing.",
  explanation: "Every statement ends with `;`, and every block with its own word: `if` with `endif;`, `while` with `loop;`, `for` with `next;`, `switch` with `endswitch;`, `do` with `while (\u2026);`. A missing `;` is reported at the end of its statement. A missing closer is reported at the block that was left open, which is found by indentation. That `while` ends with `loop;`, and that each `else if` needs an `endif;` of its own, is inferred.",
  fixable: true,
  messages: messages2,
  examples: {
    bad: define("integer tries = 0", "integer limit = 60;"),
    good: define("integer tries = 0;", "integer limit = 60;")
  },
  check(context) {
    reportProblems(context, messages2);
    const { script, outline } = context.analysis;
    if (script.damaged) return;
    for (const { statement } of outline.statements.Switch) {
      const last = statement.cases.at(-1);
      const onlyEmptyStatement = last && /^\s*;/.test(context.source.text.slice(last.end, last.end + 200));
      if (last?.body.length === 0 && !onlyEmptyStatement) context.report(last, "empty-last-case");
    }
  }
});

// src/rules/syntax/strings.ts
var multilineString = defineSyntaxRule({
  name: "multiline-string",
  level: "error",
  vendor: true,
  code: "AITCE-0007",
  summary: "A string is not closed before the end of its line.",
  explanation: "A string ends on the line where it begins, unless that line ends with `_`.",
  messages: {
    "multiline-string": [
      "This string runs over the end of the line.",
      'Join the lines, or continue the string with "_" as the very last character of the line.'
    ],
    "unclosed-string": ["This string is not closed before the end of the line.", 'Add the missing ".'],
    "escaped-closing-quote": [
      `This string is not closed, because '" stands for a quote inside the text.`,
      `For an apostrophe at the end of a string, write ''".`
    ]
  },
  examples: {
    bad: main('AIT_LogMessage("The licence page\nwas accepted");'),
    good: main('AIT_LogMessage("The licence page _\nwas accepted");')
  }
});
var invalidEscape = defineSyntaxRule({
  name: "invalid-escape",
  level: "error",
  vendor: true,
  code: "AITCE-0008",
  summary: "A string holds an escape that AIT does not have.",
  explanation: "AIT escapes with an apostrophe: `'\"` is a quote, `'\\` a backslash and `''` an apostrophe. The backslash serves only in `\\n`, `\\r` and `\\t`, so `\\\"` ends the string.",
  messages: {
    "backslash-quote": [
      'A backslash does not escape a quote, so this string ends at its first \\".',
      `Write '" for a quote inside a string.`
    ],
    "apostrophe-at-line-end": [
      "An apostrophe cannot escape the end of a line.",
      'End the line with "_" to continue the string.'
    ]
  },
  examples: {
    bad: main('AIT_LogMessage("Pressed \\"Next\\" twice");'),
    good: main(`AIT_LogMessage("Pressed '"Next'" twice");`)
  }
});
var strayEscape = defineRule({
  name: "stray-escape",
  level: "warning",
  summary: "A backslash or apostrophe in a string escapes nothing.",
  explanation: "A backslash is written `'\\` and an apostrophe `''`. The manual does not say what a single one does: it may be kept, dropped or refused. A string gets one finding, at its first. The runner keeps the character.",
  fixable: true,
  messages: {
    backslash: ["This backslash escapes nothing, and may be dropped or refused.", "Write '\\ for each backslash."],
    yen: [
      "This yen sign is not the backslash, although Japanese fonts draw the two alike, so the apostrophe escapes nothing.",
      "Type the backslash (U+005C) in its place."
    ],
    apostrophe: [
      "This apostrophe escapes nothing, and may be dropped or refused.",
      "Write '' for an apostrophe, or '\\ for a backslash."
    ]
  },
  examples: { bad: main('AIT_FileExists("C:\\Apps\\Ledger");'), good: main(`AIT_FileExists("C:'\\Apps'\\Ledger");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || !/[\\']/.test(literal.value)) continue;
      const strays = escapesOf(source.slice(literal)).filter(({ kind }) => kind === "stray");
      const [first] = strays;
      if (first === void 0) continue;
      const at = { start: literal.start + first.start, end: literal.start + first.end };
      if (first.text === "'" && /[¥￥]/.test(source.text.charAt(at.end))) {
        report({ start: at.start, end: at.end + 1 }, "yen");
        continue;
      }
      const path7 = first.text === "\\" ? unescapedPath(analysis, source, literal) : void 0;
      const edits = strays.map(({ start }) => insert(literal.start + start, "'"));
      const remedies = path7 ? pathRemedies(path7) : { suggestion: { description: "Escape it with an apostrophe", edits } };
      report(at, first.text === "\\" ? "backslash" : "apostrophe", {}, remedies);
    }
  }
});

// src/rules/syntax/unexpected-token.ts
var unexpectedToken = defineSyntaxRule({
  name: "unexpected-token",
  level: "error",
  vendor: true,
  code: "AITCE-0002",
  summary: "A word or symbol stands where it does not belong.",
  explanation: "AIT looks like C and Visual Basic but has fewer forms. It has no `elseif`, `then`, `end if`, `return` or `+=`, and no braces round the body of a statement. Each of these habits gets a message that says what to write.",
  fixable: true,
  messages: {
    stray: ["{{found}} does not belong here.", "Remove it."],
    "extra-semicolon": ['This ";" ends nothing.', "Remove it."],
    "without-opener": [
      '"{{found}}" has no "{{block}}" to belong to.',
      'Remove it, or add the "{{block}}" that is missing above.'
    ],
    "second-else": [
      'This "if" already has an "else".',
      'Remove one "else", or close the inner "if" with "endif;" first.'
    ],
    "before-first-case": [
      'A switch cannot hold a statement before its first "case".',
      'Add a "case", or move the statement above the switch.'
    ],
    "outside-section": [
      "This text is outside every section, and was not checked.",
      'Move it between the braces of a section, or begin it with "//" if it is a comment.'
    ],
    "unknown-section": ['"{{found}}" is not the name of a section.', "Write {{name}}."],
    "misplaced-declaration": ["Variables cannot be declared in {{section}}.", "Move the declaration to DEFINE."],
    "statement-in-define": ["DEFINE holds only declarations.", "Move the statements to MAIN."],
    "unknown-type": ['"{{found}}" is not a type in AIT.', "Write {{wanted}}."],
    "invalid-target": ['Only a variable can stand before "=".', 'To compare two values, write "==".'],
    "operator-after-condition": [
      'The condition ended at the ")" before "{{found}}".',
      "Put one pair of parentheses round the whole condition."
    ],
    "malformed-number": [
      '"{{found}}" is not a number, and a name cannot begin with a digit.',
      "Write a number as 30 or 0.5, and a text in double quotes."
    ],
    braces: [
      'AIT puts no braces round the body of "{{block}}".',
      'Remove "{" and "}", and end the body with "{{closer}};".'
    ],
    "else-if": ['AIT has no "{{found}}".', 'Write "else if", and give that "if" an "endif;" of its own.'],
    then: ['AIT has no "{{found}}".', "Remove it: the body follows the condition directly."],
    return: [
      'AIT has no "{{found}}".',
      'Use "goto" with a label at the end of the section, or "break" to leave a loop.'
    ],
    "foreign-closer": ['"{{found}}" does not close a block in AIT.', "Write {{wanted}}."],
    "foreign-operator": ['AIT has no operator "{{found}}".', 'Write "{{operator}}".'],
    "compound-assignment": ['AIT has no operator "{{operator}}=".', 'Write "{{name}} = {{name}} {{operator}} \u2026".'],
    "loop-while": [
      '"{{found}}" cannot follow the word that closes a block.',
      'To test at the end of a loop, write "do \u2026 while (\u2026);".'
    ],
    "word-after-closer": ['"{{found}}" cannot follow the word that closes a block.', 'Remove it, and end with ";".'],
    "do-while": ['AIT has no "do while \u2026 loop".', 'Remove "do": the loop is written "while (\u2026) \u2026 loop;".'],
    until: ['AIT has no "{{found}}".', 'Reverse the condition, and write "while (\u2026) \u2026 loop;" or "do \u2026 while (\u2026);".'],
    "late-const": ['"{{found}}" cannot follow the type.', 'Write it first, as in "const integer LIMIT = 60;".'],
    "unquoted-key": ["{{found}} is not in a string.", 'Put the keys in double quotes: "{{found}}".'],
    "case-else": ['AIT has no "case else".', 'Write "default:".'],
    "case-list": ['A "case" takes only one value.', 'Write a "case" for each value, as in "case 1: case 2:".'],
    "doubled-quote": ["Two quotes in a row do not stand for a quote in AIT.", `Write '" for a quote inside a string.`],
    "single-quotes": ["AIT has no strings in single quotes.", "Put the text in double quotes."]
  },
  examples: { bad: define("integer tries = 0;;"), good: define("integer tries = 0;") }
});

// src/analysis/conversions.ts
function inexactAssignments(analysis) {
  const found = [];
  const add = (target, to, value) => {
    const from = analysis.typeOf(value);
    if (from === to || !isValueType(from) || !isValueType(to)) return;
    const kind = conversion(from, to);
    if (kind !== "exact") found.push({ at: value, name: target.text, from, to, conversion: kind });
  };
  for (const { name, type, initialiser } of analysis.script.variables) if (initialiser) add(name, type, initialiser);
  for (const { target, value } of analysis.outline.expressions.Assignment) add(target, analysis.typeOf(target), value);
  return found;
}

// src/rules/types/assignments.ts
var assignmentType = defineRule({
  name: "assignment-type",
  level: "error",
  vendor: true,
  summary: "A string is assigned to a number or a bool.",
  explanation: "AIT never turns a string into another type, even one that holds only digits.",
  messages: {
    string: [
      '"{{name}}" is {{to}}, and cannot take a string.',
      'Assign {{to}}, without quotes, or declare "{{name}}" as a string.'
    ]
  },
  examples: { bad: define('integer limit = "60";'), good: define("integer limit = 60;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
      if (conversion2 === "invalid") report(at, "string", { name, to: withArticle(to) });
    }
  }
});
var lossyConversion = defineRule({
  name: "lossy-conversion",
  level: "warning",
  vendor: true,
  summary: "An assignment loses part of its value.",
  explanation: "A float loses its fraction in an integer, and a bool keeps only whether a number is zero.",
  messages: {
    integer: [
      '"{{name}}" is an integer, so the fraction of this float is lost.',
      'Declare "{{name}}" as a float, or assign an integer.'
    ],
    bool: [
      '"{{name}}" is a bool, so every number but 0 becomes true.',
      'Assign true, false or a comparison such as "\u2026 > 0".'
    ]
  },
  examples: { bad: define("integer pause = 0.5;"), good: define("float pause = 0.5;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
      if (conversion2 === "lossy") report(at, to === "bool" ? "bool" : "integer", { name });
    }
  }
});

// src/rules/types/calls.ts
function formsOf({ name, signatures }) {
  return signatures.map((signature) => formatSignature(name, signature).replace(/^\w+ /, "")).join(" or ");
}
var unknownFunction = defineRule({
  name: "unknown-function",
  level: "error",
  vendor: true,
  summary: "A function does not exist.",
  explanation: "A script can call only the built-in functions. aitlint's catalogue lacks a few of them: if your manual has this one, run `aitlint api import` or write its prototype in a file, and list that file under `declarations`.",
  messages: {
    unknown: [
      '"{{name}}" is not a known function.',
      '{{hint}}If your manual has it, put its prototype in a file listed under "declarations" in aitlint.json.'
    ]
  },
  examples: { bad: main('AIT_PlayKeys("{ENTER}");'), good: main('AIT_PlayKey("{ENTER}");') },
  check({ analysis, report }) {
    const unknown = analysis.calls.filter(({ api }) => api === void 0);
    if (unknown.length === 0) return;
    const near = speller(Array.from(analysis.catalogue.functions.values(), ({ name }) => name));
    for (const { callee } of unknown.map(({ call }) => call)) {
      const meant = near(callee.key.startsWith("ait") ? callee.text : `AIT_${callee.text}`);
      report(callee, "unknown", { name: callee.text, hint: didYouMean(meant) }, suggestName(callee, meant));
    }
  }
});
function describeCounts({ signatures }) {
  const fewest = Math.min(...signatures.map(requiredCount));
  const most = Math.max(...signatures.map(({ parameters }) => parameters.length));
  if (fewest !== most) return `${fewest} ${most === fewest + 1 ? "or" : "to"} ${most} arguments`;
  return most === 1 ? "1 argument" : `${most === 0 ? "no" : most} arguments`;
}
var argumentCount = defineRule({
  name: "argument-count",
  level: "error",
  vendor: true,
  summary: "A function is given too few or too many arguments.",
  explanation: "Only functions whose form is known are checked. Some forms are inferred from the manual's samples, and the optional time-out of `AIT_FocusWindow` is model-recalled; a declarations file overrides them.",
  messages: { count: ["{{name}} takes {{wanted}}, but is given {{given}}.", "Call it as {{forms}}."] },
  examples: { bad: main("AIT_Exec(InstallerName);"), good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);") },
  check({ analysis, report }) {
    for (const { call, api, signature } of analysis.calls) {
      if (api === void 0 || signature !== void 0 || api.signatures.length === 0) continue;
      report(call, "count", {
        name: api.name,
        wanted: describeCounts(api),
        given: call.arguments.length,
        forms: formsOf(api)
      });
    }
  }
});
function asFloat(argument, source) {
  const digits = argument.kind === "Unary" && argument.operator !== "!" ? argument.operand : argument;
  if (digits.kind !== "Literal" || !/^(0*[0-7]|[1-9]\d*)$/.test(source.slice(digits))) return void 0;
  return { fix: { description: `Write ${source.slice(argument)}.0`, edits: [insert(digits.end, ".0")] } };
}
var argumentType = defineRule({
  name: "argument-type",
  level: "error",
  vendor: true,
  summary: "An argument has the wrong type.",
  explanation: "Arguments do not convert as assignments do: even `2` is refused where a float is wanted. The manual is silent on a bool for a number and on a float for an integer, so those draw only `undocumented-construct`. Some functions' forms are inferred from the manual's samples; a declarations file overrides them.",
  fixable: true,
  messages: {
    type: ["Argument {{position}} of {{name}} must be {{wanted}}, but is {{given}}.", "Call it as {{forms}}."],
    integer: [
      "Argument {{position}} of {{name}} must be a float, but is an integer.",
      "Use a float variable, or multiply by 1.0."
    ],
    literal: ["Argument {{position}} of {{name}} must be a float, but is an integer.", "Write {{text}}.0."]
  },
  examples: { bad: main("AIT_Sleep(2);"), good: main("AIT_Sleep(2.0);") },
  check({ analysis, source, report }) {
    for (const { api, parameter, argument, position, fit } of analysis.derive(notableArguments)) {
      if (fit !== "invalid") continue;
      const remedies = parameter.type === "float" && !parameter.output ? asFloat(argument, source) : void 0;
      const types = { wanted: withArticle(parameter.type), given: withArticle(analysis.typeOf(argument)) };
      const data = { position, name: api.name, ...types, forms: formsOf(api), text: source.slice(argument) };
      const needsFloat = parameter.type === "float" && !parameter.output && analysis.typeOf(argument) === "integer";
      report(argument, remedies ? "literal" : needsFloat ? "integer" : "type", data, remedies);
    }
  }
});
function cannotBeWritten(analysis, argument) {
  const target = withoutParentheses(argument);
  if (target.kind !== "Name") return true;
  const referent = analysis.referentOf(target);
  return referent.kind === "macro" || referent.kind === "variable" && referent.declaration?.constant === true;
}
var invalidOutputArgument = defineRule({
  name: "invalid-output-argument",
  level: "error",
  summary: "An output parameter is not given a variable.",
  explanation: "The function stores a result in this argument, so it cannot be a literal or an expression. That a constant is refused too is inferred.",
  supersedes: ["argument-type"],
  messages: {
    output: [
      "{{name}} stores a result in argument {{position}}, so it must be a variable.",
      "Declare {{type}} variable in DEFINE, and give its name here."
    ]
  },
  examples: {
    bad: main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, 0);'),
    good: define("integer logFile;") + main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, logFile);')
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      if (parameter.output && cannotBeWritten(analysis, argument))
        report(argument, "output", { name: api.name, position, type: withArticle(parameter.type) });
    }
  }
});
var voidInExpression = defineRule({
  name: "void-in-expression",
  level: "error",
  vendor: true,
  summary: "A function that gives no result is used as a value.",
  explanation: "Such a call can only be a statement of its own. That `AIT_Sleep` and `AIT_LogMessage` give no result is model-recalled, not read in the manual; a declarations file overrides it.",
  messages: { void: ["{{name}} gives no result, so there is no value to use.", "Call it as a statement of its own."] },
  examples: { bad: define("bool slept;") + main("slept = AIT_Sleep(1.0);"), good: main("AIT_Sleep(1.0);") },
  check({ analysis, report }) {
    for (const { call, api } of analysis.calls) {
      if (analysis.typeOf(call) !== "void") continue;
      const statement = analysis.outline.placeOf(call)?.statement;
      const effects = statement?.kind === "Loop" ? [statement.init, statement.step] : [statement?.kind === "ExpressionStatement" ? statement.expression : void 0];
      if (!effects.some((effect) => effect && withoutParentheses(effect) === call))
        report(call, "void", { name: api?.name ?? call.callee.text });
    }
  }
});

// src/rules/types/division-by-zero.ts
function isLiteral(expression) {
  const inner = withoutParentheses(expression);
  return (inner.kind === "Unary" ? inner.operand : inner).kind === "Literal";
}
function unconditionalPlaces({ outline, labels }) {
  const plain2 = labels.size > 0 ? [] : outline.statements.ExpressionStatement.filter(({ depth }) => depth === 0);
  const places = /* @__PURE__ */ new Set([void 0, ...plain2]);
  for (const binary of outline.expressions.Binary) {
    if (binary.operator === "&&" || binary.operator === "||") places.delete(outline.placeOf(binary));
  }
  return places;
}
var example4 = (divisor) => define("integer tries = 9;") + main(`tries = tries / ${divisor};`);
var divisionByZero = defineRule({
  name: "division-by-zero",
  level: "error",
  vendor: true,
  summary: "A divisor is always zero.",
  explanation: "The vendor's tool refuses a division by the literal 0. A divisor made of constants that comes to zero is reported only where no condition can guard it, so that it is certain to fail. That `%` behaves like `/` is inferred.",
  messages: { zero: ['The divisor of this "{{operator}}" is zero.', "Divide by another value."] },
  examples: { bad: example4(0), good: example4(2) },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, right } = binary;
      if (operator !== "/" && operator !== "%" || analysis.constantOf(right) !== 0) continue;
      if (isLiteral(right) || analysis.derive(unconditionalPlaces).has(analysis.outline.placeOf(binary))) {
        report(binary, "zero", { operator });
      }
    }
  }
});

// src/rules/types/literals.ts
function reportOutOfRange({ analysis, source, report }, type) {
  for (const literal of analysis.outOfRange) {
    if (literal.type === type) report(literal, "range", { text: source.slice(literal) });
  }
}
var integerOutOfRange = defineRule({
  name: "integer-out-of-range",
  level: "error",
  vendor: true,
  summary: "An integer does not fit in 32 bits.",
  explanation: `An integer runs from ${INTEGER_MIN} to ${INTEGER_MAX}. Keep a long serial number in a string.`,
  messages: {
    range: [
      "{{text}} is out of range for an integer.",
      `Use a value from ${INTEGER_MIN} to ${INTEGER_MAX}, or a string.`
    ]
  },
  examples: { bad: define("integer licenceKey = 471108152026;"), good: define('string licenceKey = "471108152026";') },
  check(context) {
    reportOutOfRange(context, "integer");
  }
});
var floatOutOfRange = defineRule({
  name: "float-out-of-range",
  level: "error",
  vendor: true,
  summary: "A float does not fit in 32 bits.",
  explanation: `A float is 0.0, or has a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`,
  messages: {
    range: ["{{text}} is out of range for a float.", `Use 0.0, or a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`]
  },
  examples: { bad: define("float forever = 1e99;"), good: define("float oneHour = 3600.0;") },
  check(context) {
    reportOutOfRange(context, "float");
  }
});

// src/rules/types/operators.ts
function describeOperands({ analysis }, { operator, left, right }) {
  return { operator, left: withArticle(analysis.typeOf(left)), right: withArticle(analysis.typeOf(right)) };
}
function reportFaults(context, wanted) {
  for (const { binary, fault } of context.analysis.operandFaults) {
    if (fault === wanted) context.report(binary, wanted, describeOperands(context, binary));
  }
}
var counters = define("integer tries = 0;", "bool found = false;");
var incompatibleOperands = defineRule({
  name: "incompatible-operands",
  level: "error",
  vendor: true,
  summary: "A string is compared with a number or a bool.",
  explanation: "Both sides of a comparison must be strings, or neither. The fields of PACKAGE_INFO are all strings.",
  messages: {
    incompatible: [
      '"{{operator}}" cannot compare {{left}} with {{right}}.',
      "Make both sides strings, or both numbers."
    ]
  },
  examples: {
    bad: main("if (Version == 210)", "    AIT_Sleep(1.0);", "endif;"),
    good: main('if (Version == "0210")', "    AIT_Sleep(1.0);", "endif;")
  },
  check(context) {
    reportFaults(context, "incompatible");
  }
});
function adviceFor(operator, onString) {
  if (operator === "&" && onString) return 'To join strings, write "+".';
  if (operator === "&" || operator === "|") return `Use integers, or "${operator}${operator}" to join two conditions.`;
  return operator === "%" ? "Use integers on both sides." : "Use numbers on both sides.";
}
var invalidOperandType = defineRule({
  name: "invalid-operand-type",
  level: "error",
  vendor: true,
  summary: "An operator does not apply to the type of its operand.",
  explanation: "`-`, `*` and `/` need numbers, and `%` integers. `&` and `|` need an integer on at least one side.",
  messages: {
    "invalid-type": ['"{{operator}}" does not apply to {{left}} and {{right}}.', "{{advice}}"],
    sign: ['The sign "{{operator}}" does not apply to a string.', "Remove it."]
  },
  examples: {
    bad: define("float waited = 7.5;") + main("waited = waited % 2;"),
    good: define("integer waited = 7;") + main("waited = waited % 2;")
  },
  check(context) {
    const { analysis, report } = context;
    for (const { binary, fault } of analysis.operandFaults) {
      const advice = adviceFor(
        binary.operator,
        [binary.left, binary.right].some((side) => analysis.typeOf(side) === "string")
      );
      if (fault === "invalid-type") report(binary, fault, { ...describeOperands(context, binary), advice });
    }
    for (const unary of analysis.outline.expressions.Unary) {
      const { operator, operand } = unary;
      if (operator !== "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
        report(unary, "sign", { operator });
    }
  }
});
var unaryOnString = defineRule({
  name: "unary-on-string",
  level: "error",
  vendor: true,
  summary: "A +, - or ! stands before a string literal.",
  explanation: "These apply to numbers and bools. Often the left half of a `+` or the `=` of `!=` was lost.",
  messages: {
    unary: ['"{{operator}}" cannot stand before a string.', "Remove it, or add the value that is missing before it."]
  },
  examples: {
    bad: main('AIT_LogMessage(+ " is installed");'),
    good: main('AIT_LogMessage(Product + " is installed");')
  },
  check({ analysis, report }) {
    for (const unary of analysis.outline.expressions.Unary) {
      const operand = withoutParentheses(unary.operand);
      if (operand.kind === "Literal" && operand.type === "string") report(unary, "unary", { operator: unary.operator });
    }
  }
});
var unsafeBool = defineRule({
  name: "unsafe-bool",
  level: "warning",
  vendor: true,
  summary: "A bool is used as a number.",
  explanation: "A bool counts as 1 or 0, so dividing by `false` ends the script. The manual shows the divisor; that arithmetic and `<`, `>`, `<=`, `>=` draw the same warning is inferred. `0 < n < 9` is such a case: `0 < n` is a bool.",
  messages: {
    "unsafe-bool": [
      '"{{operator}}" is applied to {{left}} and {{right}}; the bool counts as 1 or 0.',
      'Use an integer, or test the bool with "if".'
    ]
  },
  examples: {
    bad: counters + main("tries = tries + found;"),
    good: counters + main("if (found)", "    tries = tries + 1;", "endif;")
  },
  check(context) {
    reportFaults(context, "unsafe-bool");
  }
});
var unsafeTypeMix = defineRule({
  name: "unsafe-type-mix",
  level: "warning",
  vendor: true,
  summary: "& or | joins an integer with a bool.",
  explanation: "These work bit by bit, so `2 & true` is 0 although both sides are true.",
  messages: {
    "unsafe-mix": [
      '"{{operator}}" joins {{left}} and {{right}} bit by bit.',
      'To join two conditions, write "{{operator}}{{operator}}".'
    ]
  },
  examples: {
    bad: counters + main("if (tries & found)", "    AIT_Sleep(1.0);", "endif;"),
    good: counters + main("if (tries > 0 && found)", "    AIT_Sleep(1.0);", "endif;")
  },
  check(context) {
    reportFaults(context, "unsafe-mix");
  }
});

// src/rules/undocumented-construct.ts
var unsure = (construct, remedy) => [
  `The manual does not say that ${construct}, so JP1 may refuse it.`,
  remedy
];
var messages3 = {
  "empty-statement": unsure('a ";" may stand alone', "Remove it."),
  "no-effect": [
    "This statement works out a value and drops it, which the manual never shows.",
    'To assign, write "name = value;" with a single "=".'
  ],
  "minus-minus": unsure("two minus signs may stand together", "Put a space between them."),
  hexadecimal: unsure("a number may be hexadecimal", "Write {{value}}."),
  "leading-zero": ["The manual does not say how a number with a leading zero is read.", "Write {{value}}."],
  initialiser: unsure("an initial value may be more than a literal", "Write the value itself, or assign it in MAIN."),
  "to-string": unsure("a string variable may take {{from}}", "Assign a string."),
  operands: unsure(
    '"{{operator}}" applies to {{left}} and {{right}}',
    "Give both sides the type that the operator needs."
  ),
  "string-as-condition": unsure("a string may be a condition", 'Compare it with "", or use AIT_IsEmpty.'),
  argument: unsure("argument {{position}} of {{name}} may be {{given}}", "Give it {{wanted}}."),
  "float-switch": unsure("a switch may test a float", 'Test an integer, or compare with "if".'),
  "case-form": unsure("a case value may be a macro or stand in parentheses", "Write the value itself."),
  "case-type": unsure("{{given}} may be a case of a switch on {{wanted}}", "Write {{wanted}}."),
  "early-default": unsure('"default" may come before a "case"', "Move it to the end of the switch."),
  "empty-switch": unsure("a switch may be empty", "Add a case, or remove the switch."),
  "goto-into-block": unsure('"goto" may enter a loop or a switch', "Move the label out of the block."),
  "label-in-both": unsure("MAIN and ERROR may each have a label of one name", "Rename one of them."),
  "maybe-reserved": unsure('a variable may be named "{{name}}", which AIT may use itself', "Choose another name."),
  "empty-field": unsure("{{name}} may be empty", "Remove the line, or give it a value."),
  "field-character": unsure('{{name}} may hold ";"', "Remove it: the vendor's dialog does not accept it.")
};
function isSignedLiteral2(expression) {
  const { kind } = expression.kind === "Unary" ? expression.operand : expression;
  return kind === "Literal" || kind === "Invalid";
}
function checkDeclarations({ analysis, report }) {
  for (const { name, initialiser } of analysis.script.variables) {
    const api = analysis.catalogue.functions.get(name.key);
    if (name.key === "installpoint" || api && !isCertainName(api))
      report(name, "maybe-reserved", { name: name.text });
    const undeclared = initialiser?.kind === "Name" && analysis.typeOf(initialiser) === "unknown";
    if (initialiser && !isSignedLiteral2(initialiser) && !undeclared) report(initialiser, "initialiser");
  }
  for (const { field, value, fault, documented: documented2 } of analysis.derive(faultyPackageValues)) {
    if (!documented2) report(value, fault.kind === "empty" ? "empty-field" : "field-character", { name: field.name });
  }
}
function checkStatements({ analysis, report }) {
  for (const { statement } of analysis.outline.statements.ExpressionStatement) {
    const { expression } = statement;
    if (expression.kind === "Call" || expression.kind === "Assignment") continue;
    const mayAct = subexpressions(expression).some(
      (part) => part.kind === "Call" || part.kind === "Assignment" || analysis.typeOf(part) === "unknown"
    );
    if (!mayAct && !analysis.script.damaged) report(expression, "no-effect");
  }
}
function checkNumbers({ analysis, source, report }) {
  for (const literal of analysis.outline.expressions.Literal) {
    const zeroLeads = literal.type === "integer" && literal.end > literal.start + 1 && source.text[literal.start] === "0";
    if (!zeroLeads || analysis.typeOf(literal) === "unknown") continue;
    const value = Number(literal.value);
    if (/x/i.test(source.slice(literal))) report(literal, "hexadecimal", { value });
    else if (value >= 8) report(literal, "leading-zero", { value });
  }
}
function checkTypes(context) {
  const { analysis, report } = context;
  for (const { at, from, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
    if (conversion2 === "undocumented") report(at, "to-string", { from: withArticle(from) });
  }
  for (const { binary, fault } of analysis.operandFaults) {
    if (fault === "undocumented") report(binary, "operands", describeOperands(context, binary));
  }
  for (const { api, parameter, argument, position, fit } of analysis.derive(notableArguments)) {
    if (fit !== "undocumented") continue;
    report(argument, "argument", {
      name: api.name,
      position,
      given: withArticle(analysis.typeOf(argument)),
      wanted: withArticle(parameter.type)
    });
  }
  for (const condition of analysis.outline.conditions) {
    if (analysis.typeOf(condition) === "string") report(condition, "string-as-condition");
  }
  for (const { operator, operand } of analysis.outline.expressions.Unary) {
    if (operator === "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
      report(operand, "string-as-condition");
  }
}
function checkSwitches({ analysis, report }) {
  for (const { statement } of analysis.outline.statements.Switch) {
    const { selector, cases } = statement;
    const fallback = cases.find(({ value }) => value === void 0);
    if (analysis.typeOf(selector) === "float") report(selector, "float-switch");
    if (cases.length === 0 && !analysis.script.damaged) report(statement, "empty-switch");
    if (fallback && cases.at(-1)?.value) report(fallback, "early-default");
  }
  for (const { owner, value, form } of analysis.derive(caseValues)) {
    const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
    const mixed = isValueType(given) && given !== wanted && given !== "string" && (wanted === "integer" || wanted === "bool");
    if (form === "macro" || form === "parenthesised") report(value, "case-form");
    else if (form === "literal" && mixed)
      report(value, "case-type", { given: withArticle(given), wanted: withArticle(wanted) });
  }
}
function isInside(place, block) {
  let outer = place.parent;
  while (outer && outer.statement !== block) outer = outer.parent;
  return outer !== void 0;
}
function checkLabels({ analysis: { script, outline, labels }, report }) {
  for (const place of script.damaged ? [] : outline.statements.Goto) {
    const block = labelFor(labels, place)?.breakable;
    if (block && !isInside(place, block)) report(place.statement, "goto-into-block");
  }
  for (const [, second] of labels.values()) if (second) report(second.statement.name, "label-in-both");
}
var undocumentedConstruct = defineRule({
  name: "undocumented-construct",
  level: "warning",
  summary: "The manual does not say whether this is allowed.",
  explanation: "The script may be fine, and aitlint accepts it, but nothing shows that the vendor's tool does. Among these are a number joined or assigned to a string, a hexadecimal number, an expression as an initial value, a macro as a case value, `default` before a `case`, a `goto` into a loop, and a lone `;`. If you have seen it work, suppress the finding.",
  fixable: true,
  messages: messages3,
  examples: {
    bad: define("integer tries = 0;") + main('AIT_LogMessage("Gave up after " + tries);'),
    good: main('AIT_LogMessage("Gave up");')
  },
  check(context) {
    reportProblems(context, messages3);
    for (const check of [checkDeclarations, checkStatements, checkNumbers, checkTypes, checkSwitches, checkLabels])
      check(context);
  }
});

// src/rules/index.ts
var SCRIPT_RULES = [
  analysisAborted,
  unknownCharacter,
  invalidSign,
  unterminatedComment,
  missingToken,
  multilineString,
  invalidEscape,
  strayEscape,
  unexpectedToken,
  misplacedBreak,
  misplacedContinue,
  tooManyLines,
  nestingTooDeep,
  tooManyBreaks,
  tooManyContinues,
  tooManyCases,
  missingPackageField,
  unknownPackageField,
  duplicatePackageField,
  invalidPackageValue,
  scriptVersionTooNew,
  missingSection,
  sectionOrder,
  duplicateSection,
  identifierInCase,
  expressionInCase,
  switchTypeMismatch,
  duplicateCase,
  duplicateDefault,
  switchOnlyDefault,
  functionNameAsIdentifier,
  reservedName,
  identifierTooLong,
  redeclaredIdentifier,
  constAssignment,
  undefinedLabel,
  labelInOtherSection,
  duplicateLabel,
  labelInExpression,
  unreferencedLabel,
  undeclaredIdentifier,
  unverifiedMacro,
  unreferencedVariable,
  assignmentType,
  lossyConversion,
  unknownFunction,
  argumentCount,
  argumentType,
  invalidOutputArgument,
  voidInExpression,
  integerOutOfRange,
  floatOutOfRange,
  incompatibleOperands,
  invalidOperandType,
  unaryOnString,
  divisionByZero,
  unsafeBool,
  unsafeTypeMix,
  undocumentedConstruct,
  busyLoop,
  tristateAsBool,
  assignmentInCondition,
  bitwisePrecedence,
  controlCharacterInPath,
  endlessLoop,
  invalidMacroArgument,
  invalidKey,
  unreleasedKey,
  neverAssigned,
  debugInstallerPath,
  hardcodedPackageValue,
  missingReturnCode,
  errorReportsSuccess,
  wrongQuitMessage,
  switchFallthrough,
  unreachableCode
];
var RULES = [
  ...SCRIPT_RULES,
  invalidSuppression,
  unusedSuppression,
  invalidProductFile,
  productFileMismatch
].sort((a, b) => a.name < b.name ? -1 : 1);
var rulesByKey = new Map(
  RULES.flatMap(
    (rule) => [rule.name, ...rule.code ? [rule.code] : []].map((key) => [key.toLowerCase(), rule])
  )
);

// src/lint/choices.ts
function nearestChoice(word, choices) {
  const key = word.toLowerCase();
  const alike = (choice) => choice.toLowerCase().startsWith(key) || key.startsWith(choice);
  return nearest(word, choices, word.length > 4 ? 2 : 1) ?? (key.length > 2 ? choices.find(alike) : void 0);
}

// src/lint/settings-file.ts
var OPTION_KEYS = ["rules", "encoding", "product", "engineVersion"];
var OVERRIDE_KEYS = ["files", ...OPTION_KEYS];
var SETTINGS_KEYS = ["$schema", ...OPTION_KEYS, "exclude", "overrides", "declarations"];

// src/lint/settings.ts
var SETTINGS_NAME = "aitlint.json";

// src/lint/user-files.ts
function isUsersFile(file) {
  return isScript(file) || isProductFile(file) || import_node_path4.default.basename(file).toLowerCase() === SETTINGS_NAME;
}

// src/manual/entries.ts
var LINES_AFTER_TITLE = 3;
function namesFunction({ lines }) {
  return lines.some(({ text }, index) => /\bAIT_\w+\s*\(/i.test(`${text} ${lines[index + 1]?.text.charAt(0) ?? ""}`));
}
function append(target, lines) {
  for (const line of lines) target.push(line);
}
function entriesOf(sections) {
  const entries = /* @__PURE__ */ new Set();
  let entry;
  let part;
  let mayTakeFormat = false;
  const begin = (title) => {
    part = void 0;
    mayTakeFormat = true;
    return { title, format: [], parameters: [], results: [] };
  };
  const opensEntry = (index) => {
    const next = sections[index + 1];
    if (next === void 0 || (sections[index]?.lines.length ?? 0) > LINES_AFTER_TITLE) return false;
    if (next.kind === "format") return namesFunction(next) && (entry?.title === void 0 || entry.format.length > 0);
    return next.kind === "description" && sections.slice(index + 2, index + 12).some(({ kind }) => kind === "format");
  };
  sections.forEach((section2, index) => {
    const { kind, heading, lines } = section2;
    if (kind === "title" && opensEntry(index)) {
      entry = begin(heading);
    } else if (kind === "format" && namesFunction(section2)) {
      if (entry === void 0 || !mayTakeFormat) entry = begin();
      append(entry.format, lines);
    } else if (entry && (kind === "parameters" || kind === "results") && entry.format.length > 0) {
      if (part !== "results") part = kind;
      mayTakeFormat = false;
      append(entry[part], lines);
    } else if (part === "results" && (kind === "other" || kind === "macros")) {
      entry = void 0;
    } else if (entry && part) {
      append(entry[part], [{ text: heading, wrapped: false }, ...lines]);
    } else if (entry && kind === "other" && entry.format.length > 0) {
      append(entry.format, lines);
    }
    if (entry && kind === "format") entries.add(entry);
  });
  return [...entries];
}

// src/manual/headings.ts
var HEADINGS = {
  description: /^(?:description|機能|function|説明)$/i,
  format: /^(?:format|形式|syntax|書式|構文)$/i,
  parameters: /^(?:parameters?|引数|arguments?|パラメー?ター?)$/i,
  results: /^(?:return(?:ed)? values?|戻り値|returns|返り値)$/i,
  other: /^(?:(?:coding )?examples?|(?:使用|記述|指定)?例|notes?|remarks?|注意(?:事項)?|備考|see also)$/i,
  macros: /^(?:[a-z-]+ ){0,4}macros$|^[^。]{0,20}マクロ(?:一覧)?$/i
};
var LONGEST_HEADING = 160;
var NUMBERING = new RegExp("^\\P{L}*(?:[a-z](?:\\)|\\.\\d)\\P{L}*)?", "iu");
var TITLE = new RegExp("^(AIT_\\w+)(?: *(?:\\([^()]*\\p{L}[^()]*\\)|[-\u2010\u2013\u2014:] .+|function|\u95A2\u6570))?[\u3011\u3009\u300B>\\]]?$", "iu");
var CHAPTER = new RegExp("^(?:\\d+|[A-Z])\\.(?:\\d+\\.?)* +\\p{L}[^.\u3002]*$", "u");
var RUN_IN = /^([^:】\]]{2,20})[:】\]] *(\S.*)$/;
var PARAMETER_LIST = /^\( *(?:$|[[)/]|(?:integer|float|bool|string)\b)/i;
function kindOf2(words) {
  const bare = words.replace(new RegExp("\\P{L}+$", "u"), "").replace("  ", " ");
  return Object.keys(HEADINGS).find((kind) => HEADINGS[kind].test(bare));
}
function sectionBegunBy(line) {
  if (line.text.length > LONGEST_HEADING || line.text.startsWith("/")) return void 0;
  const words = line.text.replace(NUMBERING, "");
  const name = TITLE.exec(words)?.[1];
  if (name !== void 0) return { kind: "title", heading: name, lines: [] };
  const kind = /[.。,;]$/.test(words) ? void 0 : kindOf2(words);
  if (kind !== void 0) return { kind, heading: words, lines: [] };
  const [, heading = "", rest = ""] = RUN_IN.exec(words) ?? [];
  const runIn = kindOf2(heading);
  if (runIn !== void 0) return { kind: runIn, heading, lines: [{ text: rest, wrapped: false }] };
  return CHAPTER.test(line.text) && !/AIT_|\(/.test(words) ? { kind: "other", heading: words, lines: [] } : void 0;
}
function sectionsOf(lines) {
  const sections = [];
  lines.forEach((line, index) => {
    const section2 = sectionBegunBy(line);
    const inPrototype = section2?.kind === "title" && PARAMETER_LIST.test(lines[index + 1]?.text ?? "");
    if (section2 && !inPrototype) sections.push(section2);
    else sections.at(-1)?.lines.push(line);
  });
  return sections;
}

// src/manual/macro-tables.ts
var UPPER_CASE_NAME = /\b[A-Z][A-Z0-9_]+\b/g;
var ROW = /^[^\p{L}\d"']*([A-Z][A-Z0-9_]+\b(?: *(?:[,/]|or|または) *[A-Z][A-Z0-9_]+\b){0,100})(?:[#※*]\d*)?/u;
var END_OF_CELL = /^(?:$| *:| {2}| [-–—] )/;
var isErrorCode = (name) => name.startsWith("ERROR_");
var canBeMacro = (name) => !name.startsWith("AIT_") && !RESERVED_WORDS.has(name.toLowerCase());
function isPlainlyMacro(name) {
  return name.includes("_") || BUILT_IN_CATALOGUE.macros.has(name.toLowerCase());
}
function listedMacros(lines) {
  const names = lines.flatMap(({ text, wrapped }) => {
    const [row = "", list = ""] = ROW.exec(text) ?? [];
    const found = list.match(UPPER_CASE_NAME) ?? [];
    if (END_OF_CELL.test(text.slice(row.length))) return found;
    return wrapped ? [] : found.filter(isPlainlyMacro);
  });
  return [...new Set(names)].filter((name) => canBeMacro(name) && !isErrorCode(name));
}
function mentionedMacros(lines) {
  const named = lines.flatMap(({ text }) => text.match(UPPER_CASE_NAME) ?? []);
  return [...listedMacros(lines), ...named.filter((name) => canBeMacro(name) && isPlainlyMacro(name))];
}
function errorCodes(lines) {
  const runs = [[]];
  for (const { text } of lines) {
    const cells = text.split(/[ :]+/);
    const other = cells.findIndex((cell) => !/^(?:\d{1,9}|ERROR_[A-Z0-9_]+)$/.test(cell));
    for (const cell of other < 0 ? cells : cells.slice(0, other < 2 ? 0 : other)) runs.at(-1)?.push(cell);
    if (other >= 0) runs.push([]);
  }
  return runs.flatMap((run) => {
    const [names, numbers] = [run.filter(isErrorCode), run.filter((cell) => !isErrorCode(cell))];
    const alternates = run.every(
      (cell, index) => index === 0 || isErrorCode(cell) !== isErrorCode(run[index - 1] ?? "")
    );
    if (!alternates || names.length !== numbers.length) return [];
    return names.map((name, index) => [name, Number(numbers[index])]);
  });
}

// node_modules/entities/dist/decode-codepoint.js
var c1 = [
  8364,
  0,
  8218,
  402,
  8222,
  8230,
  8224,
  8225,
  710,
  8240,
  352,
  8249,
  338,
  0,
  381,
  0,
  0,
  8216,
  8217,
  8220,
  8221,
  8226,
  8211,
  8212,
  732,
  8482,
  353,
  8250,
  339,
  0,
  382,
  376
];
function isInvalidCodePoint(codePoint) {
  return codePoint === 0 || codePoint >= 55296 && codePoint <= 57343 || codePoint > 1114111;
}
function replaceCodePoint(codePoint) {
  if (isInvalidCodePoint(codePoint)) {
    return 65533;
  }
  if (codePoint >= 128 && codePoint <= 159) {
    return c1[codePoint - 128] || codePoint;
  }
  return codePoint;
}
function replaceCodePointXML(codePoint) {
  return isInvalidCodePoint(codePoint) ? 65533 : codePoint;
}

// node_modules/entities/dist/internal/decode-shared.js
var BASE91_INVERSE = /* @__PURE__ */ (() => {
  const table = new Uint8Array(127);
  let code = 0;
  for (let char = 33; char <= 126; char++) {
    if (char !== 34 && char !== 36 && char !== 92) {
      table[char] = code++;
    }
  }
  return table;
})();
function decodeTrieDict(input, resultLength, atomCount, dict1AtomCount, ngramCount, dictSize) {
  const base = 91;
  const inputLength = input.length;
  const twoCharBias = dictSize * (base - 1);
  let pos = 0;
  const readSlotCode = () => {
    const c12 = BASE91_INVERSE[input.charCodeAt(pos++)];
    return c12 < dictSize ? c12 : c12 * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
  };
  const dict2AtomCount = atomCount - dict1AtomCount;
  const slotCount = atomCount + ngramCount;
  const single = new Int32Array(slotCount);
  single.fill(-1, dict1AtomCount, dictSize);
  single.fill(-1, dictSize + dict2AtomCount, slotCount);
  const start = new Int32Array(slotCount);
  const length = new Int32Array(slotCount);
  function decodeDelta(count2, off) {
    let previous = 0;
    let slot = off;
    const end = off + count2;
    while (slot < end) {
      const code = BASE91_INVERSE[input.charCodeAt(pos++)];
      if (code < 89) {
        previous += code;
        single[slot++] = previous;
      } else if (code === 89) {
        let runLength = BASE91_INVERSE[input.charCodeAt(pos++)] + 2;
        while (runLength--)
          single[slot++] = ++previous;
      } else {
        const next = BASE91_INVERSE[input.charCodeAt(pos++)];
        previous += 89 + // eslint-disable-next-line unicorn/prefer-minimal-ternary -- branches read a different number of side-effecting input bytes
        (next < 90 ? next * base + BASE91_INVERSE[input.charCodeAt(pos++)] : BASE91_INVERSE[input.charCodeAt(pos++)] * 8281 + BASE91_INVERSE[input.charCodeAt(pos++)] * base + BASE91_INVERSE[input.charCodeAt(pos++)]);
        single[slot++] = previous;
      }
    }
  }
  decodeDelta(dict1AtomCount, 0);
  decodeDelta(dict2AtomCount, dictSize);
  const references = new Int32Array(ngramCount * 2);
  let poolSize = 0;
  let ngramIndex = 0;
  function readNgramReferences(count2, startSlot) {
    for (let index = 0; index < count2; index++) {
      const slot = startSlot + index;
      const a = readSlotCode();
      const b = readSlotCode();
      references[ngramIndex * 2] = a;
      references[ngramIndex * 2 + 1] = b;
      ngramIndex += 1;
      start[slot] = poolSize;
      const entryLength = (single[a] < 0 ? length[a] : 1) + (single[b] < 0 ? length[b] : 1);
      length[slot] = entryLength;
      poolSize += entryLength;
    }
  }
  readNgramReferences(ngramCount - dictSize + dict1AtomCount, dictSize + dict2AtomCount);
  readNgramReferences(dictSize - dict1AtomCount, dict1AtomCount);
  const pool = new Uint16Array(poolSize);
  let write2 = 0;
  for (let index = 0; index < ngramIndex; index++) {
    for (let half = 0; half < 2; half++) {
      const source = references[index * 2 + half];
      const value = single[source];
      if (value < 0) {
        let read = start[source];
        const readEnd = read + length[source];
        while (read < readEnd)
          pool[write2++] = pool[read++];
      } else {
        pool[write2++] = value;
      }
    }
  }
  const out = new Uint16Array(resultLength);
  let outIndex = 0;
  while (pos < inputLength) {
    let slot = BASE91_INVERSE[input.charCodeAt(pos++)];
    if (slot >= dictSize) {
      slot = slot * base - twoCharBias + BASE91_INVERSE[input.charCodeAt(pos++)];
    }
    const value = single[slot];
    if (value < 0) {
      let read = start[slot];
      const readEnd = read + length[slot];
      while (read < readEnd)
        out[outIndex++] = pool[read++];
    } else {
      out[outIndex++] = value;
    }
  }
  return out;
}

// node_modules/entities/dist/generated/decode-data-html.js
var htmlDecodeTree = /* @__PURE__ */ decodeTrieDict("!}.&u%}'&}*'~!6*)%&,~!J~!J~%L~y<~!R,~~%Lu~~#GD~~#|)1#%}^%}2%+#.##%##%}&%##%'#%##&%#%#'%#&#%#&#'#%%#&#%##%#)%''%&%#%#'%#%%#%%}%%%#%#&(23#%%#&-%0%('1#(##%#'##+%'*.:1}#%#6-+(%'%%#%%%}#L'2351&('%}&/N'(0(/*-%(%%}#'+&T%7.2}#&%&#%#36/5##%&%%#&#%%#))2%%##%&&'0~!#*+&'%1~!%).'3q?&%'1~!.##%6(~!+%%%(Gw'rT~!E#<nA%#jZ~!H%(~!42##~!*31&~!G%U~#)5~#`3~!J~!Z~%]~%Y~%C~!q~!u~#kz~%#~!6'~!D~!U~!?~#T~!c%~!G#'~%7|~!G~!J~!G&~#pb~(Df}#%}*&}#%##%##%##&#-}&'#'&%#.++}%mI,#,@&(}*%}*'%&##&#%##%}&0}#.},U},%}+%}&%}#%##&}B%(}(%}+%)})%##%#&}&%##%&}<%}>%#%&}*%}(%}9%}/%})%}*%}*%}?&}&%}3%}&*#%})%#%#)}#&#-#+*%E%%'%'#%}#*V##&##I}#&&##%&%#&&Qf%%))w/0+&%#(#.%-''''++++7}>%4'',##1,#%#&%##&#'##&#*#9)%&%}#*}%,#+P(%A&%#'&##wSD',9E00#y#@}(+}&%&>~!#~!X}#*}(&&}(&}(,%}%&#+&}#&}I%#%}%)#(},'%#*}4%%#%}(''}#/##(##),%-##%%)#&}(.}&%#&}%%}*&#%},&&}&%}#%*'#%})%}D&}&%}-&}6&#&}-,%}#%})-(~+`~,=?~I9'9%~!,#%})%})%}@%}?%}(~!?~#<~#pP~#BG~#=1#%K+~#?#~%;)~#A~#mF1~#A'~'X%'~#lR~#N~'N~#r~#m#-~#i'?%#'%~#B%##%,%#~#_%#0%~#]732~,w~2+#:&#%&'0%&>%}#>##F+)#%&&#(+_}4&}-%}(&}@&}O7Fdf0@+/v4}&WU##&/0#&'('B#%}.%}'+#%}#%%&#&%#%##+#&#)#6#'#.},%}c%},%#%##%&#&%#&~#>'*-.%##%##%}#%%}%'~#)D1}#%*&~#_%%'(~#S2%'.}#~#=##*'*-%}&'%'##&&~'E%.#&~#M4}%%##&'%#~#O1##%&#'+~#<B%##%%'%+~#;#@%}#&%#&&%#(~#H1}'%'##&&~#?A}&'~#D#%32}'&&&&~#[}'(#%}'~#;C})&}%%#%~#=&%,3}%'(#%%~#^'#&&)#%'~#Y%-~#d-%'~#^%%&#&&&}#~#b~2t*&'~&(~&@~0%~e~3}%*''0})&}+~!9##-}#%-hD*)1fC#%/&/fB#40~!+#)*4~!+~!K'&:~!/*7~!.#~!H~!L':~%x&~!H#~!*~%1~!I#~!+A~#p'~!F~~#-#~,,(~.Z~!V~%;'B'mq-W~!N~%I%#&&#&}#%},%%}'%}+X#%}#&}(%}'%}<%}#%}%%'}'%}:~![)9@~%>~#UA%-%##&~!C%~!-.9:~!1~!-^2/:a~!y,D*J#-5)/4~%23,~#G~!L1~!0X3`~!2+~!!0-~&E~!W~!o,>Y&]~%cZx_&~#O*9#A#'#+I'%#)~!0B*-5A+-((F&*M#)(-7-5+'-3a5Vi~!Y~!?+[)%3),ERHm~!+:D,VG.+)?fB%%*(%)'(#&80%1'8`K8?`+'Z#&O&'H5#*9)A%%5&3))0%39+.*7#()&&*=4@**L)<'_&*+..;(#*+)./&0#3)%')-8(4ixD(&.}%,('aI:,)%,k2231T)I'#/-W7,/'Q#.'Y24+h')37</31&83##&0#),H(?'&?/1##%#&&#%''-%&&&#(&''&#.-'%#%%(,')*'&#&#'##%(%(#%('#&##%%%%('%#%#%%#%#&%##h>w+v<ayvyvcg.uuhKr}g/v|g>u9i[~>g5uI~=RvdwEg;v/g;uk!!TTSx]@RT!U!#!@VBRUU!'UTe-d0c`e&gSdicedFcrdTaqb.kYcAohdYd@a3e+d}dMdtd.aJ#bqcK`dle/e.e'dwdPdodddjbEb}ogd^ofdpduc6j?l%d{drdqc)d7bacOdQ%T#Y)X.sR[yH>6Vyv3[xwLu>vo'!*.[yBacahoj>6Rew3[xqdZa#!a&#^(X-[yG>6Vyu3[xvg3sEr|g.u/Ri9db0T#^(Xa)!-[y;>6Vylg4wKs{JwNZt3@3r=c4Z([xlg;wKt!cpq's@v7A'*a(a+!-a#[y<3Dt?3Dt'>6Vym3[xmg9rxsNJwLZt4~?r?db1T#`-!(Xa,!0[yS>6Vz%NuQs.g4wKtnJwNZtS@3r>c4Z([y%g;wKtrdga8!a(!#&T*Y-Xa#!a0<or[yc3Dtq>6Vz43[y3JwNZtf@3s!Ju}!%Dti:pm3c_%X#tjB5pkd6q!r]u?voC'*-a.a2!0a&a+[yI3DtI3Ds~3DtH>6Vyw3[xx;:s#~<5pKJwNZtE@3r~d`a)!a2T#a.(!+U.X1[yT3Dt`3Dtv>6Vz&3[y&g9rxwzcxstPu.<rAJwLZtT~?r@dZa%!a.&^*Za(/Reu[ya>6Vz23[y1g3sEr}wkg{NuQRg{ci(U#5@b`~,cg#U(2WnH5wugcRh7dX#T(Y,a'Ta!!a,[yZ<]mj>6Vz,3[y+Pv#5ReZKu+=,%!H}7ABwkaS?Rh:BcW(X#<]mrj:ubv/ARekdg%!(!a.*Ta(Y.X1!#sP>Rl*Dt6[y>>6Vyo3Wf*jOvuumvuRgRJuq*!:9<B@bX~3jVv&v@s@5Re[d/rQt{uAvo&a&a*)a2!,0Wf!3Dt0=Bs'>6Re}3[xy~<5s%JwJZt1~Gs)c;&!#2sJkNuXvzq7rxu,Re8dka4!a8(aEZ+a@Y.X1Xa)[yd=Bs(3DtP>6Vz53[y4cX#X&Re:avRe9~<5s&JwJZtQ~Gs*i^rzvdRg+Jv{%!2sbB@bX}kdga,!Za?&^*T1/!a'Dt+[y6>6Vyf3Wf%g/u;s4hGu6?Rh-JvZ,!c%#&RoX54Rivj7uyvf8RgTKvZB%*!2sGh<vu5Rgq<=C::9bb~#dZ#T&Ta6Y.X*Dt>[y93Wf)coZ(T,6VyifluvRgC@95@B@bX~/hFu34cC#T,k/unq8w8Q5RkUklwQuzunq8w8Q5Rk8d/rJu?v8w9)-&!a0a;a&aIWejg3sEr/h1s<DtDJvyZqY5aws3Jvy!&Wei~Hr1:au5@Bag>23E~5c:Z&bX};kKv?w&unuVu5Rjc;>bs)#~@:Rh.=ay<a]C;b`}Vd6s/t{uAvoaxa()!a,a7%-a#a2Dt,[yF2Wo[>6Vyt3[xuNuPRi&NuPwpi#RoWh?vf8Ri%Jv]!%Ri:KvxD!.'2WeAjZu`q9rxu,Re7woeAg-unLq(qA_/*2Wg_g3u5q^9:4E}/jTrxrzv=Wkkd~0UX#^^Xa-a1a5T&a=U1a'*aEa]!a*aPaA-adok[y54Rn>;:p3~Dp5g9rpsFNvZqjg3uJp4~<5p0Pw;5qlJwNZt*@3p1Pw:5p/Ou!5p2JvG'!6Vye=<qnJvh_[xhg3v,Rh3kOwOw-sDuev/Re^dha[a%!%!a+#Ta7)-5TaCaO!aka!a)sf[yb2>Rl!9ARiq5E}Qg=ucRkBE|oJrJ_@Wk~@Wk{JrJ_@Wk|@WkyJrJ_@Wk}@WkzJvO_[y2g-vMRmiKuYC!)&>Ri;>Ri<@3RkNc](X#@9Rk=g5vuRmhKvDB!+'=]meg3u4Rmgd)#Y'Vz3CARmfd`a+!%T'!+#Ta1Ta6TaM-sTDt9[yA9sYd'%Y#s[[xpj:ueunaXRgEjRq,v-vuqdd2'`#6Rev<32@5>:2<E}5xIo9a*X#Y(;5RePJvD_g>vyRgNj8w)v8<wggs:RgXiZt|vjx,hSq3ah!-(~@:Ro/Ou!5RhWj^v(pyw8unRhUdx-UY#^Ua.a3a70!)%UX1TaDa)'omRiRRhE[y:3Dsz=Br,>6Vyj3[xkg6ruwjcqsrPw;5r*Ku]D'Zt-@3r(~?r.i[vwv]dU1a--U#`a4(g/vsRhPOu!5RhLj:rmu9Wo!~@:wdh@g/vsRiTjXuvvNr}:RhBj^v(pyw8unRn]dz1UYa'a+^Y(!aETZalaRY.Ta?a4[yDJw1!#qLsW>6Vyrfzq-pLflpwRe|Js>%!Dt@3Dt&Jvy_[xs~HrnjMuwpsw'RecKu+D#'!t<~Grl~?rjg5u-x,gwp{ah!-(~@:Rg~Ou!5Rh'jXuvvNr}:Rh#cW#X/c;&!#2sLi[v7u7RgpJv)(!iLrxu,Re6j7v@s@5Se[e7d`aW!Za(a`T.a#!a3!&aDa-!9)Dt_=6s+3[x~~DR|h~DS6avhGun5RkZj3w)v-]mkKunB!&*]kb97R|i<ARk<c:Z(6Vy}Juh'!wziMRoS:F|vkLuauJv5vtvQRh1d='T+Y#VyO~DR|jcF#T'7R|g97R|kJv3'!ay<Rj,Jvh&!:ReXcsa6*a+#a#_aIRf9aLRf?c,Z&Rf5Rf7c.Z&Rf;Rf>cQ#%T'p-Rf8Rf=ct#%'(*!,p,Rf4p+Rf6Rf:Rf<d~'Ua%U*^UYa(!a,-!#a4YaTalaEX0a8a<Weo3Dt/3Dsx=Br93Wen~Dr;~<5p<JwNZt2@3p=Pw:5p;Ou!5r3c7&!#:p>3Ds}KvGB)_6Vyk2sM=<r7x'eovA(!hFu1ARf}cV#X&@r5j6rvwQa^Rf3c=Za'wkghJv__g;unRggA53B9=b^}%j6uduo5Jq;!(hIv%2Re`Ou4ARe_e%a#^^^Xa&!a*a2!&a6YaP!*ad!#a:aE/5Rn?[y@>6Vyp;:pE~DrY~<5pBJwNZt8@3pCh=rt3rWPw:5pAJup_[xoNuPpF9c!#'45pD5ARn)d8#X'X*3@rU72s]h>v<<sSjJpqvewOJq/(!hNw'5ReBk0s2u3w/w'5ReE5@Jq.!a+JQ!&WeU23d(#Y&RjG5]jBk!u7w&u0udARjEe#+^^^Ub#!a2/a`Z(agT1!a-a;|@TaG!aS[yV=Re~fow'RguNuPRe?bz#'>RoUWeL>:Cbb|?JwPZtVg6ruRmzJvD'!6Vz(g/vmRh~Jvy_[y(g9voRgyx*cy(#2>Ri2B9b]~9kIw9u7rluJu3Rg]dI#a%UY'@=p%CAx.gQZ&RhwwygtRm{x5g_Z'+ABqR9Woa=Bp&dV#^*Xa'!&@o{g4v]Rk;Jv{!%Rk[wkkiA5RkiwwfUB=x,fUuqC&*!>RfTg8v0RfV~ARfSd;rJsAuAv9wR'ae+/aO!a@aza/a#[yQ@Wg!2Wemg3sEr0JvB_g>uvReWg2v+Re=KupB_+[y!2AbY~-~Hr2AJwD!(h<~El>h<~El?Kun@+_:9b`}Kg-v/Ri3g;vtwyk_9]k_d=&T#*U.6qh@Ab`|K9:H|CJv[!&3Dtex'fDwC%!Rf[9WlMd[(^X,!a%Z06Vz!@WgBg=v~Rgvg,QRe@awd,#Y+jTv|Q~EfWj]uNr|~FRfXdy#Y&^Ua%!aO.!(a)Ua;=!a@aKap!a-,a!Ta]a[rSa]p?[y82sK=Bq~;:p:~<5p8Pw:5p7d'#Y'Wf(;RnRi[u4w&RgJJvG'!6Vyh=<r#ijuuv/sIKuYD'ZtG@3p9~Gr&d2#`(g<vtRgFj`u5w&rqpxRf2CJuY!+:wfnTOu!5Rg}jNs1ucv&RfwJvA!&3@q|BDcC#T,k/unq8w8Q5RkTklwQuzunq8w8Q5Rk9dga#!a'!a=#a0!:+Tb*b@aO.a4!aba8aFJv^}?!VyR~Dr<g;u%Rn.~<5p[x'e`wNZtR@3p]Pw:5pZhNvjBp.woe_g5u-r4JwF!%DtO3:ooc7&!#:p^3DtpLuGw(!+%)Dtk6Vz#2sd=<r8d'#Y([y#<x3gJt`w@!)%}MRiowzikRij=]ilxAf3,U(#B2Rf#g0v-Rm[ck{`U#]giKv3>)!&6Ri154s,KuGB_%@r68r:dJ|t`#X(9<E|u2@H|rx3gJu?w'!+'1Nu7Reg4=H~+9<wxgY95Rm]xLggZ-`(X}U2:Ri4h<uOawRmsJv__5@bb{jbV~3dka#a'a]!,#a+U=a>b6a3b%!/aKa/)!arwve^VyJ;:pR~DpTg3uJpS~<5pOPw;5qmPw:5pNOu!5pQJvG'!6Vyx=<qoJvA!{~Jup!%@qk7Rn/KvyD!}''[xz;>wkh'?Rh,x8gyt`w5D!&),(SgyccRgztJ@3pPB5p#d'(Y#<]mmifubw&RgoJvE&!82s^JvF&!8Rf,ADb]~;x=h'rNu]vK!,%'*0RnORh)4Rh*AqQg-vaRnNg;wHwkh'ba~4cE#Ta*x3gctyw@'!+%RnFRnD<4Rn@hFvK5RnCxWg[#`&a0Ua()`1Rm75Rg[c]%X#qi8Rg^NvdRj>BwzgZauwji7Rm6A4wgg]d1#&(*,.0a#Rm;Rm<Rm=Rm>Rm?Rm@RmARmBe%#^^^Xaea?aC/b+(,!a+a#!a/!>a&Ta<aKbD!2wphBRnk[yPw}hE|.=Br-3Dtm>6Vy~g6urRf.x,hPrNav!%'RnqRo%Ro#Nu;q[Pw;5r+JwNZtM@3r)d'#Y'Weh;xChL#`&RnmRnoKu}>%(!Rne~Bs-;2wjcussJv+'!aYSO}6@B<5?ba~8LrNvj!.%*ROwungw~ng~:9;Ri^>wtnig;wHRnixDh@|(UZ.x1h@|)!#:2<H|*xHn]#-UX'3Ro)z=iT}6ARns=Bwsn_wpnaRncw]aR(#UXa&Ua*a/=]iPd'#Y&Ro'WnXf{QRm2hNvj]nZd`'T~&1`{|`#9b]{}c:'!#Wl{>@=be}]?cl{{U#:5Abb}Jds#^YaF!a*b4a#a3aPa>&Tb!bH!*a_!Eau?/a&RjY<]gj>6Vz*;:pe~DrZg,QRj1JwNZtX@wihspcJvZ&!VyX9WmOJu|!|N2WmHJvh&!]ht~Bpbcn&T(!#RmQ<s7Nu;padH#X'`+WmJ@>RmKCARhnKup=!)&Wf+:RhqNuPpf9c!#'45pd5AwghpARn(Ls@w!%,)!RmP@Wfe<E|IJva!&WmNg8vsRmLd`*.`#Y'Xa!axRn*]hrA8Rhug5s@rXg8u!RmMd8#X'X*3@rV72smdI*#UY&RmICARho~GsgxVgd)Ta'U-Y&Xa!T#RnEWnA@Wffg1uDRi0hFvK5RnBxGnG&#`%owp)@wsf+bX}Ze-*1!a*^^^Ua|!#a.aq&Ya2!a>.a6!a:aO`aJDtL[y`@Wg#>6Vz12@wzoYRoZNuPRi!NuPRhzg=ucRi,@=b`{Yg=ucRi-ACJvB!&Sh[ebSh]ebi`wUuFRm4Jw2_[y0JvB!.<Ju(!&SoG}6Shd}6<Ju(!&SoH}6She}6Kur@._g5vHRieJvx!{L2G{Kx6gd'T#?Rh82Wi5cZ#X(g1w)Rm5dW-Y(Ta#!a)!#aYa=wnfE=su2>>bU{0j9udv:<svj8uQv-7RgHdE%#^'sq9sp=>Bb_{TJv`!&g/r|snj6v(us5d,#Y(56H}[978H}]Jw5!&g1rushJvB!+j;v{u5?zDhd}6}bj;v{u5?zDhe}6}ce*#`(^^^a[aea!=!a6a*aoXb1a.!aAbL!b>,b'aL!aV@Wf|2Wlg3[y/JwNZt^@3piPw:5pgJunZou3@rsJva&!Vy_g<v~Rm#JvG'!6Vz0=<r{Ju{%!:pj@WfsiXuJu3Rm:JvZ&!WfA~Bph@c4Z&Dtwax5rubx(#:awRk1@d,#Y&RfjRfid1#,Y(@Wfp2Wlrg5s@ryKu[@!,'=]ig9wlk?Rk>g5u-rqJvy'!@9RkQcH(T#=>Ri~@<wkj(Wj(KuZB*!&<7rw@9RkRcH(T#=>Ri}@<wkj)Wj)dg(Ta2Xa9X#`-!a*CARhg@@=I}d9x;c~#X%so=<sj>2@@=aybb}XjWv0Q~EfEj3vLv;<d,#Y(56H}`978H}_dgaPaFa'a/!#a3Y0a_a;a|!1(a7-[yE3[xt;:pJNvZrrg3uJrvJwNZt=@3pIh=rt3rxPw:5pGOu!5rpJvG'!6Vys=<rz@c4Z&Dt(ax5rtJvZ!&~BpH@wsfNg-vaRlNci*U#=<wei<F}a5@Jq.!a*JQ!%@qZ23d(#Y&RjH5]jCk!u7w&u0udARjFd/prq=tyvpaEa(a:.!a1aZ(@@=I}:9wpd%=<sX55w_h}@@=I{t=ay<aU@@=I}T=ay<2@@=I})?C9:9au@9Cb]}DP~=x-fAZ(2Wl1=ay<aU@@=I}>5@d##Y+jTv|vV~EfFj]uNpn~FRfGdgaK!Z2&!a8a-Tb({E!acTbM*!a(DtY[yYd'%Y#sl[y*hHvh>Re5x2c{Z}.j4uCvcawRiMd+#X+_x&d!},<5RkX;2Hzw@x,gavfB-!{CcF&T#Roe;RodwWbBg5urRgaKvHC*_6Vz+<4opieuew&Rmq@d]&Y)X,T#X0Rh}<BqP=4qS9:ReMg/ujReNJw0!/<Jui%!bd{kawwnemRelAxUa?a3#*.&UX(Ya+a/RhvRnQ<o}9Wmtd-#Y&RgSRmw9;Rmxay=Rmyg-vaRmuxEhSrNu,v-voC!%(aR.a(a7+1Ro1>Ro5CE{A9b]{@;5x#eO{:g;urRi+KrNA!%(Ro3>Ro79;Ri_Ku@>{;&!x%gX|{KunA_+g5QRj/g3u5Rj#g>uERj%wio/xRhS&!,!#^1U}wba{8>>@=be}qC@:D5ba{7Ku+A&!}x?ba}t>>@=be}se(aA^^^Uat!b0#{pa+awUazbGa#aLb9bgaWac'a5TbS=Br!d1#`%scp_Jvl!#rT>Re0JvX&!VyN=H{Fcm#U&:pY=ReaJv2&!]h0=]nUJvG'!6Vy|=<r%JrM_=]h2@Wlud'#)U'Wf'b]{i=]h/Jvh!&~BpWg=v]RnMx+ny#'Nu;pVwjnu=]nwxJnx,T#`&Reqwjnt=]nvieu9vrRjLLuYwP(#+!th@wih5pX~Gr'g5v/Rh4KunA'!-CARnP@wwiN:Rm_9x'cvw>!|l=<saKvAA!0&3@q}>w^e1bp#&Re2Re3BDx7gH#T|f5H|eKuZ>!%(:qNAH{]Jv6!+3B2B9=b^{X<5<B92:E{ZLvhwA(a;a%!igQuyRmad+#Y}m@3Rh5d8#X'X*:AqUAHzmaxwbh<aXRnVcF}RT#Nw&cj#U(BWnug/vsRntdka)(a3+.Zb7aYYan1!bVa@Xa}[y^@b[{G=H{+hFu73Rj&Pv#5ReQcK%T#sig1v{Rj'Ku+D#'!t]~Grm~?rkKuMB!01d5#`'Vy.ta3Dtu~Hroc8#'{^45s85AwZbP&!#Rn!wghxWn#KvEA!)&2RlA2RlBx:h|#(T,=]j09Wobz>x]z/@awRoTd+#Y(az]hFhCrm4d,#Y+jTv|Q~EfMj]uNr|~FRfOdCa!Xa9_X#@<plJvf!%b`{(9;Rgwc;.!#2x7cw#T|UDb]|T5Ju={(!=@E{&Jv)&!Ab`{'awJvf!~*>>@=be{#KuY>!+&4Ezyi[ugv&RjIdea+T)#UXa&T-T&a!Rh9auRmW=]kLg5vuRn+g3u4Rn-Ow6ARn,hHus5xNk?#UX(U~)/g8v0RkD~AwkkF?Ri.OuNBwkkA?Ri/d|a2`a*^UYa.!aBTZaTa'Xa;!(!2!-a#b2[yC>6Vyq3[xr2Wi?g1rusVh%s?DtF~<5rbJs;%!DtBfswKtCj[uvuSsEu3RgVx3o:u+wN'*Zt;@3rd~Grh~?rfg8w)Lq)qE&-a%!>bI|`jWv0vV~EfCjTv|vV~Ef@j]uNpn~FRfBcK#T']gWNu7x,k7q4ai(0!hHv8<RhmkMu9vrsBuev/RhlCJvB!,g<v{wchh~@:Rhji[vrv{wchi~@:RhkdS&a5UY#Ta!RgPwwiI5BwciI~@:Rh`x'iJvj'!5]iJPu8Bwch]~@:Rhach)U#h3rp]gLh@t|Ax,hTq3ah!-(~@:Ro0Ou!5RhXj^v(pyw8unRhVd|)`,^UYas!a?/a2Z'a^Ta{Tb7Ta(a#!a,Wf&9sZ3DtAadamov=Bqt3[xig8vsRm~>waiL2b`{QJv*_Ouv2qgj<v]v2BqfdR'X*X#Y-@3qr~Gqv~?p6hHv-]glPup5Lq+q?_%*b_{qF{n9b^{rOu4ARhpKvCD!+&~Bqp:5Dbb}nwoiKl&unuTuBv]v+ueunaXRf0=Jvh!0nKufu8v1w&w7q%w&uHrz:Rgnj5w,uxDJq/(!hNw'5ReCk0s2u3w/w'5ReFd>Za&!*UaA=<wkgsRnSJv^!%Refifw3vyRgOKu_B'!,<]gkiiu:w&Rh<=C@a^<B57@2F{[<B5@aW:=3away9A5aW=<B=C@a^<B57@2F{Ie-#`(^^^bCara.b8aza6!/bZ,!adTbnTbOb+aFaS!aAT9@Wf~2Wli3Dtl2@d,#Y&RfnRfmJwJZtN~GqyJva&!VyMg<v~Rm%iXuJu3Rm9Jv[_=]ih9wlkDRkCd1#`(@Wg>2Wls3cH#T(@<Rj*=>Ri|b~'#23s9h<~El.d'#Y&Dtxi^rzvdRl#d*#U%(o|B2s`hJwSaxRmDKv4B&!1:Rmdd5#`'Vx}to~Hq{x'f1v3(!BA5ba|bJv_&!Wfug1v]ReIdO+U/Y#&G}-8wze=Rh{g1v]ReHg/uQRf/by#)ibQwERl/cH#T(@<Rj+=>Ri{cNu+vlax-!(#a0qa9<Rii2;;bU{H;x<i=&X#Rk`<4wwi=C9H~8xAI(Y#<azRi@45wXI<B9;5bb~7dL(X#Xa(+!aL6Vy{g5QqOau:5au2@ay547EzbxOcU(UX-T#Ta#:Cbb|A?wjh/b_|SOw6ARgtihr}u7Rhy<d1#T)X1@@=I|~=ay<2@@=aybb}Sj3vLv;<d,#Y(56H}A978H}@dGpvs@uAu`vcw9*!aFa+ai%(b!aXa8.a?a[ozWey=sU2@G}Nch&U#Rf_WexKu+D#'!t:~Gr`~?r^j]uNr|~FRg*j^psurwJt|RmcKv)@&!)7Rkv~Br[@wxfO:Rl3co#U'6Rezj_q#vIuavjRltwzeyh@vr5JqD0!>aY?C9:9au@9Cb]}9cl#U*5;5<H||jbuus1ucv&Rfvg1v~d/pppzqFr^a--a~!aMat1(hFv;Wiz@@=Izoj5uuv-7Rix~Cw`fk2WlVcZ#X,k)u3vWs@u2]ktg;wEx'fBq(_2Wg/jTv|vV~EfoJv]!15x'hzqG!(P~EfU~CRl_j6v(us5x4i-#T(2WmZ?C2F|d>Kq<aj1!*jTqIsBv=Wl`~Cw`fi2WlWj`v0u*~>RlR=c>Z,k#u3vWs@u2]kr<c1Z+jTqIsBv=Wla~Cw`fm2WlXdmb3!a{(arZa`bkTa%TbQTa-a9+c'!aM!/[yL=Bqug.w'RifhFvyDRj.g>vgwyk^9]k^Jv3_@WfbAARkhJw2_[x|JvB_wkoIRoKwkoJRoLd'(Y#<]gm=<9<H|yd'%_X#skDtb3awwqkgNulRkgdB#^',9:p'hJwSaxRmEBwVb8@4=H|qLu+w50&!)@3qs~?pU>Awwn;;Rn=c:Z'ARn<=<qwKvC@!/&~BqqJv6!&]eVb^z^xRge'/a%+^`#Sge}6<4Rn3=]n0Pw2>Rn8Jw0!&>Rn:>Rn6cY#a7+!a&=<wkaNw~h3z_c5Z{=wjh#=]nLKv^D!&)Vyz=bW|swYb<WetcG#T(2wxa@qVx@gD#Y&b^|V5JwG&!5bb|pg/w&RgD@x=kHs=uAvn!a%%/'+RmSRh694Ro`g-vaRmRhHv-]mlxCcS#`&ba~.5cD#Ta)P~=d,#Y(56H{>978H{Dd_#{2^Y%_+qbbb{6g3sERhsbU{?dfa.,`a(Xa<!aiX#(55RiG54RiHcI#T'WiU3RiVNvdwtfcRlKNvdd,#Y&RlHRlExQgf.1*^T'X#Sgf}6Wn4=]hfPrk>Rn7Jw0!&>Rn5>Rn9Lunw?&a2!,5<oq@@wqfdRlJj5Q~=d,#Y(~ARfcOuN]fdDKw;ay(}i!547E}j?cI#T(@5bV}iCbV}hdv(^^Tb?a40,b##Tbo!a*bR!a<b|a/!aKai!aU[yK=]o^g:v>ReGJwPZtK<7Rh+h<~El,Pv#5ReR@awwxjCg,ulRjDJv6&!]j!z?aQeeg>w=Sh<eeJw;!&axEzOg,Qosc!#*:wkeJ]eJ>x'h-u(!%Ro.w~h.zPdNZ(X,Ya![x{;9ReY;wkgxRiF:x?ap#Y&RmUg<s2Rkod]+UY0TZ'!a&A9sw<=bczLNvuw{gqzNhJwSaxRmCKuLay!#&s_Rf-55b^{uJvZa!!c%#(55Ri654wmiu5RiuawLu,vp!+}^%b_}Y9;wkgxba}o>A9:=b^}zKuh=a''!3awRk3c*'!#aHRk6c+Z&Rk5Rk4Jv)&!awRjSawd9*`#0?C2@EzMj8u<uJ5RmbjQrquJu3x,k>uq@_+=ayb^|W~ARkEOuN]k@7dhzV^X/X&a-#zRzSb`zXcJzTT#2WkVKvDBzW!%FzY9;5bbzWjQrquJu3Jw3%!b`zU=ayb^zQd:#X(T-a!6Vyywxh}=b]{Jg=u1RiAdGp~qHtzv!w(wA+a+a;<!aJaYai'anasb(=azRmV:Cbb{MLq2vb!%')RjuRjrRjtRjqx3jnqCw3!%')Rk(Rk+Rk&Rk)Lq2vb!%')Rj{RjxRjzRjwLq2vb!%')RjsRjpRjfRjex3jcqCw3!%')Rk'Rk*RjkRjl9<CbbzfOu4ARhxLq2vb!%')RjyRjvRjhRjgx=joq*uKvb!%')+-Rk.Rk%Rj~Rk-Rk#Rj}x=jdq*uKvb!%')+-Rk,Rk!Rj|RjmRjjRjidAq&qKs@uAv8Aa.'*-a@a&0!aM@a5[y73Dsy3Ds|3Dt):wxgI2sHJwJZt.~Gqxwsf0ikrzt}Rl0Jvy_[xj~HqzKv_A|D!&WfP8axRoVcf,U#k(v]v+ueunaXRf1Ju}'!g8u#Ri=jQw!sCunLprq>!,')~<5qeGzq9F{W=c##%s5au:5aU3CBE|;d4#X(D!a&6Vygx(b;#(=]ed?C2F{N<capoq2r[a&!aPa9,'Pw;5s:@@=I|,55w_h|@@=IzcP~=x'fCqB_2Wl2>aU@@=I|1OuNBc1Z+jTqIsBv=Wlc~Cw`fl2WlZ~AcTa%!Z+jTqIsBv=Wlb~Cw`fh2WlYk+uNqJsBv=WlSg,u3dca3#UXaMYa)TaB-=cM|7T#<bI}l5@B932:aV2G{BOuNBJq:|M!5Ezt=<B=C@a^<B57@2F{v>cB{/T#=ay<bI{3Jv6!a.6BKq0ah&+!5E}HP~Ef{978BaU@@=Iza<7d#.Y#978BaU@@=IzH~AJq0!(@@=IzG978BaU@@=IzFe,aU*Y&^^^bvJb,b:bFad!a,c2Ta>aL.bo6!a#CbTa'T#Re{2Wlh2@G{yg6t~Ro_NvdRfticuRQRllJv3&!x&c|zs@Jw3!%RflwpfkRlpKuL;%(!Re<@G|C2GzdhIvuBwgjAg-u0RjAKQB%!(GzZ@G|5NuuRl7d='T+Y#Vy[g<v~Rm!==G|>JvA!)@wma=]m1ifuaw&RmnLs@vT'!|/+[y,g:v>ReTJw1!#qX=x!eC{bLu+wT&)ZtZauq_~Graci&U#F|89:r_Lupvq!.)&2RlG8RfaC=x!eF{_h?rpWlmd&'!#X|&]k::xJey#`'T|+<E|&2@H|%dE#(^,g;u.RiEg6vjRiC9xCkA{O|zY#g=ucRmXKs0@!&*@G|m@awRknJuh!,3d(}gY}eJvj!%Rm):Jw3!%Rm+Rm-Ls0w(&!a(a#@b[|6cZ#X'7RkxWgAOu4ARn'dH'U#Y*Vz-Wm'CARm}d]*#a%^a*T'aK!a<9bV{PC=p*Jw4!&SgxcbB5r]idw(wBRmF7xFkt#&`(Rm/Rm8E|!JuY_9:Rl5=wrgr2:bbxd@xXfB(a*#T+!.X0X1Ta/a'T&RlDRfL>RlyARl9b[z[>RfZ:RlL:RfRwlg/ARl;9;RlxKv,A/!%7s69<74=BA5ba{-8Bde#`a<XaKYa1,a'P~=wxfB2bZ}}?C972@@=I}r8@55B9;5bb}G978B2@@=aybb}3j3vLv;<Jw3&!>Rfk=ayb^}4~Ad1#`*@@=aybb{w2@>==<bbz]dx+UY#^UaF!a9!bB'Ya1.!ajXa#%olRhD[y=3Dt#Ov5BrHKuMB%!(Rf^Wep~HrJwkiQjKr|~FRg)Ku+D#'!t5~GrF~?rDdV)UY,Z/_7RkuG{<~BrBg,rlsO:235B@bX}|d?a1!#`(6Vyn5@d##Y+jTv|vV~EfIj]uNpn~FRfH7Lq2vb1!a9-978BaU@@=Iz9978BbU}#~AJq0!(@@=Iz8978BaU@@=Iz7~AJQ|}!978BbU}!JvkaK!AdUa21-U#`a+(g/vsRn~Ou!5RPj:rmu9WhOjXuvvNr}:RhAj^v(pyw8unRn[kPr}p|u7vwv]RiSBd;pppzq@qHQa?(b.!a.a`@.|xa(hFv;Wiyj5uuv-7Riw~Cw`fg2WlU978BbU|wOuNBJqG!(P~EfD~CRlQcZ#X,k)u3vWs@u2]ksg;wEx'f@q1_2Wg.j]uNpn~FRfqJv]!15x'h{qG!(@@=IzK~CRl^j6v(us5x4i,#T(2WmY?C2F{1>Kq<aj1!*jTqIsBv=Wld~Cw`fj2Wl[j`v0u*~>RlT=c>Z,k#u3vWs@u2]kq<c1Z+jTqIsBv=Wle~Cw`fn2Wl]dn1#c(a(b^a2!b/bAT(bj!aDa7bu,a_a{c0!2T0g:v>ReD2@G{42@G{5~DpM~<5rc=Bx6i>{RT#RnI@zCx]y]z:2Jv[!zr5Awyk]9]k]dD(Y+X#6Vz.g=wKtgwhaCwgmTWj2Lu,w%_+/[y-B;b^xeg3u3Rj-2@bX{*KrJ<!+'@Wg(g?QRlC@Jv`!%b[zIwsfII}8JQ_@w|kW|=Jv(%!AqcOuNBJvEzh!bYzjLs@wP#(0!oy@>RkdJwMZtc3Dtd@BcG#T'9bWxg2@2Fznd*#Y+;2x'c}w<zizixNgwa#Z'U+!/!a'!a+w~g~z6wcn{Rn}wcnzRn|5Rh%=]nJg5vuRmvNvdRlvcprJu}w*az*a#!%.a.'Bot9qT]kj@Wg'ay2Gzv@Jv`!%b[zEwsfHI}1;ck#Ux`<Cbbx_Lu+w!a&0*!wko*wwo,So,}6Juqxf!E}PigQuyRm`d3(`#8>Rn%:A5B;bZ~%KvhCa!a2!x>k7#Uxb@b{#xaRk7Jw0!)>wwhlShl}6>wwhmShm}6CJvB!.x'hhvj{!!5Bwkhhbaz}x'hivjz~!5Bwkhibaz|xEhTrNu,v-vpD!a%&/)a3a.,%Ro2t[CE{)@3re9b]{%wjo09:rgc:Z&Ro6=<riifuaw&RmoKrNA!%(Ro4>Ro89;Ri`dSaL'UYzxZb)7Rka3xRhT&!,!#^1U}vbaz{>>@=be}yC@:D5bazzKu+A&!}{?ba}y>>@=be}wxBh[t`u~vJvr!%a!a()a,a0a4RoC=]o;Ju(!%RoGRhdwjh`=]oAg>w#Ro?g5vuRo=NvdRl|Ku]C.!&;RoEJvB!%RoORoMBx'h[v+_?w~h`}~5?w~hd~!xKh]oiptu-utv.vp!#%&a30a@a'a+(a/aOp(o~p!RoDJu(!%RoHRhewjha=]oBNvdRl}g>w#Ro@g5vuRo>c[#X']o<CauRoRAd-#Y':RkpauRoQKu]C.!&;RoFJvB!%RoNRoPBx'h]v+_?w~ha}t5?w~he}ue!/UbhYacXaW^Tc&a;b:a-c/#b&aja1(!cL+!bKbt!bmcRc9aIc?8[yW3Dtt94Rg`Jv}!&SiRMzBhEebShEMNuPRe>x7gL#TzuwjirRipc<Z&>on;>z=h-MSh.Mwqczx'a7vj&!>Re4@=ResJt__NuPRi*NuPRi)j]uNr|~FRfzKrJ>_+@Wfy@Wf]2WocKrJ<!+'@Wg%g/QRl@@Jv`!&awRl<wsfFIzgLu(w*!.*&ShBMwvhIRhI9;RhNx1hK'!#Sn]Mx1hK~0!#:2<H~7cNu+w7D*'1ZtW>Rn1~?rOc:Z&Rn2=<rQ<7wjh&=BSnLMc]#X(6Vz)w[b=a!U#9wzgMc3#&(RgMRitRis<x,gKt`ax!&+SioM=BSilMc3#&(RgKRinRimKurB,!&SiQMzBhDebShDM6BJQ!(P~Efx978B2@@=I}WLrJw!!,a*&@G}O@9wkibRid@@x'fKwC!&SlDMSfLMjUv~Q~EfKKv3@a+!(hFv-]mpx/hYZ(C5RiWz<o/MwkhY?So/M@x,gbvfB*&!SgEM:SoeeehFu3:Rgbda(,^TZa)X/7Sg[eb:2RgI~BrMC@wgkc:wwkcRerx3h(uUvK!&*,SnOM4Sh*MArRg;wHRh(x=h;rJvPwI!a4',a'0@Wg&=BSh/Mg>w=Rh=g3w*wwgGRgGcW(X#;Sg}M2Gzk@Jv`!&awRl=wsfGIz`dKZ*T'Y-:RhR7RhQg5u-p`j6v(us5d,#Y+~Awkia?RicOuNBwkibba}Ld6p~tyu_vbAa'a+!a/'a3aEa8a!>Sh,ebJv{!&Sh@ebSaReb9;SgwebNuPRi(NvdRl)NuPRi'hHu^<Rm^Jvv_@Wl(g;u1Si/ebKu'B&!*Sh?eb@Wl'z@aPeb95Si.ebcpputyvjB)!,&a+0a%ShAMWeK@G}C@WfJ9;RhMwvhH9w{ia}ix,hJvRA1(!zAn[MRhHx1hJ~*!#hFv(BSn[MBJQ!(@@=I~'978B2@@=I}2db.Ua<'X}+T#a0XaG2G}E;wkg|wuh!Rh!x,hZu,@)!&So0MVy)C5RiXACJvB!&5RiY5RiZg8w)cG}*T#2@bU}=KsA>(!a.3wkhZba~(x,h^u(A!&(SoCMRhb5Bz=h[eb?w~hb~6x,h_u(A!&(SoDMRhc5Bz=h]eb?w~hc~6e)aA1T#T,^^^c-bMb&blcPaP(a/!0!bA=b5c@a(!bfbrc#2afwmhARnjwchORnp2Wlf3DtsNvdRl-2@wpa<]m0bx(#:awRk2@Jw3!%RfhwpfgRlnKQB%!(G{V@G|'NuuRl6d='T+Y#VyUg<v~Rl~==G|<Jv+'!aYShC}6@B<5?ba~8@Jw3'!g2QRljhLrpWlOd+#Y'g.w'rIg>w*wgj@g-u0Rj@Lu+wT&)ZtUauq]~GrGci&U#F|39:rELrNvj!.%*RhCwunfw~nf~:9;Ri]>wtnhg;wHRnhx3hDs@v~!/+'@Wfr@9RkSNu&Rlo=@<5GzoKs0@_+@Wl+@awRkmJuh!-3d(}pY#qWJvj!%Rm(:Jw3!%Rm,Rm*de&!1U-U#`)Re;@G|.@9Ri82@wjfvRlq=@<5GzpLvOvr!).&2RlF8Rf`C=x!eE{.Jw3_g2QRlkhLrpWlPde(!#U{s,UXa*Ta'[y'g:v>ReS;x0PZ&RnlRnn~HrKJw1}f!=x!eB|2w]aP(#Xa&a*Ta.Ua2a7=]iOd'#Y&Ro&WnWg;u.RiDg6vjRiBNvdRlzhNvj]nYJuW_2Wm3x)kFze{9d])!a.!,Y01!#&aC!a3RndC=ox~BrC@2b^{pg,rlse7x'ksuq!%Rm.E{xidw(wBRmGx9o+)X#wwo-So-}69:Rl4@xSf@a#XZ'X)X,Ta(/ARl8b[xc>RfY:RlI:RfQwlg.ARl:9;Rlwdn'#^XafaQa1X1TaHTa)@b[{zcZ#X'7RkwWg@Ou4ARn&x)kG#{,g7u/RkGdH'U#Y*Vz'Wm&CARm|bx#(A]gUbUzJj9Q~=d,#Y(56H}l978H{U7d,0#U*2>ABb_xZ978BbU{e~AJQ{g!978BbU{hxMh?ad{oUYZ.x1h?{l!#:2<H{mx3n[t{vl!,&a%3Ro(z=iS}6ARnr=Bwsn^wvn`Rnbd`*T}B0!#^X'BG{c9b]{a>>@=be}F?JvS!&BG{d7BG}(Bde#`a1X,Ya@!a'P~=wxf@2bZ}I56B2@@=aybb}08@55B9;5bb}<j3vLv;<Jw3&!>Rfg=ayb^}&OuNBKuLA!)a!P~=x#fD{f2@>==<bbzl?C972@@=Ix^d6rSu,v7w*C(0a)a6#B+a%!sQ[y?3Dt%3[xn~<5rLOu!5p@Ku+D#'!t7~GrP~?rNKvlaya7'!h+v-5qMg=t|cd,U#5AAaa5Abb{S@52B5@a[@52B5Gx[iXueu;d<#`a(!/549C;ag>23ExY5@Dah89b^~689Jv)!~2b[~1Lv'w(%*!a#bX|aPrmawRe]keu7uhv-q6rxu,q`xTo]/a5aU!bNaDXbi!b-!ao!b<bwA!#5@B932:aV2G|:d-)Y#hJrL>RhG<7@C5<H|_=Cau:5aj5@B932:bJ|ng>vIbs)#?C2F|9jPv0w.vISh-MKvUaz(.!9ABbb|[5;5<H|Eg>unwfh;9:4E|YjQsBt|vjx'hYq3!(?C2F|J:2<BaY?C2F|GOu!5x,g|p{ah!-(?C2F|c9:4E|OjXuvvNr}:Rh&i[w*t|cd+U#jJvsu)vsSn~Mkfrmu9p}u7vwv]So!McW#Xa!ax5@A5aY:5;5<H|>kJv~vYrquJu3x4ib#T)2@SmZM?C2F|Bj:rmu9@xPhI(a*a#U#`a3-5Abb|L~@:RhK9:4E|0@52B5G|#C::aY?C2F|-:2<BaY?C2F|.5Jvk!a)javYrquJu3x4ia#T)2@SmYM?C2F|HAxPhH(!a#U#`a*-5Abb|4~@:RhJ9:4E|R@52B5G|F:2<BaY?C2F|Sc^#Xa2j=Qq5CJvB!-g<v{z;hhM?C2F|Zi[vrv{z;hiM?C2F|XKsA>!a)-g<v{z;h[eb?C2F|]i[vrv{z;h]eb?C2F|^iZu.vix,hZq3ah!.(?C2F|QOu!5ShXM:2<BaY?C2F|P", 13494, 2713, 49, 25, 61);

// node_modules/entities/dist/generated/decode-data-xml.js
var xmlDecodeTree = /* @__PURE__ */ new Uint16Array([
  512,
  26465,
  29036,
  7,
  0,
  2,
  4,
  116,
  24638,
  116,
  24636,
  8693,
  29807,
  24610,
  621,
  1,
  0,
  0,
  3,
  112,
  24614,
  111,
  115,
  24615
]);

// node_modules/entities/dist/internal/bin-trie-flags.js
var BinTrieFlags;
(function(BinTrieFlags2) {
  BinTrieFlags2[BinTrieFlags2["VALUE_LENGTH"] = 49152] = "VALUE_LENGTH";
  BinTrieFlags2[BinTrieFlags2["FLAG13"] = 8192] = "FLAG13";
  BinTrieFlags2[BinTrieFlags2["BRANCH_LENGTH"] = 8064] = "BRANCH_LENGTH";
  BinTrieFlags2[BinTrieFlags2["JUMP_TABLE"] = 127] = "JUMP_TABLE";
  BinTrieFlags2[BinTrieFlags2["VALUE_MASK"] = 8191] = "VALUE_MASK";
})(BinTrieFlags || (BinTrieFlags = {}));

// node_modules/entities/dist/decode.js
var CharCodes;
(function(CharCodes3) {
  CharCodes3[CharCodes3["AMP"] = 38] = "AMP";
  CharCodes3[CharCodes3["NUM"] = 35] = "NUM";
  CharCodes3[CharCodes3["SEMI"] = 59] = "SEMI";
  CharCodes3[CharCodes3["EQUALS"] = 61] = "EQUALS";
  CharCodes3[CharCodes3["ZERO"] = 48] = "ZERO";
  CharCodes3[CharCodes3["NINE"] = 57] = "NINE";
  CharCodes3[CharCodes3["LOWER_A"] = 97] = "LOWER_A";
  CharCodes3[CharCodes3["LOWER_X"] = 120] = "LOWER_X";
})(CharCodes || (CharCodes = {}));
var TO_LOWER_BIT = 32;
function isNumber(code) {
  return code - CharCodes.ZERO >>> 0 <= 9;
}
function isHexadecimalCharacter(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 5;
}
function isAlpha(code) {
  return (code | TO_LOWER_BIT) - CharCodes.LOWER_A >>> 0 <= 25;
}
function isEntityInAttributeInvalidEnd(code) {
  return code === CharCodes.EQUALS || isAlpha(code) || isNumber(code);
}
var EntityDecoderState;
(function(EntityDecoderState2) {
  EntityDecoderState2[EntityDecoderState2["EntityStart"] = 0] = "EntityStart";
  EntityDecoderState2[EntityDecoderState2["NumericStart"] = 1] = "NumericStart";
  EntityDecoderState2[EntityDecoderState2["NumericDecimal"] = 2] = "NumericDecimal";
  EntityDecoderState2[EntityDecoderState2["NumericHex"] = 3] = "NumericHex";
  EntityDecoderState2[EntityDecoderState2["NamedEntity"] = 4] = "NamedEntity";
})(EntityDecoderState || (EntityDecoderState = {}));
var DecodingMode;
(function(DecodingMode2) {
  DecodingMode2[DecodingMode2["Legacy"] = 0] = "Legacy";
  DecodingMode2[DecodingMode2["Strict"] = 1] = "Strict";
  DecodingMode2[DecodingMode2["Attribute"] = 2] = "Attribute";
})(DecodingMode || (DecodingMode = {}));
var EntityDecoder = class {
  decodeTree;
  emitCodePoint;
  errors;
  /** The current state of the decoder. */
  state = EntityDecoderState.EntityStart;
  /** Characters that were consumed while parsing an entity. */
  consumed = 1;
  /**
   * The result of the entity.
   *
   * For named entities: the trie index of the best legacy match so far
   * (0 = none). For numeric entities: the accumulated code point.
   */
  result = 0;
  /** The current index in the decode tree. */
  treeIndex = 0;
  /**
   * Characters consumed since the last recorded legacy match, plus one.
   * Invariant at the top of the `stateNamedEntity` loop: `excess` equals
   * the number of unrecorded consumed characters + 1.
   */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive (read via destructuring)
  excess = 1;
  /** The mode in which the decoder is operating. */
  decodeMode = DecodingMode.Strict;
  /** The number of characters that have been consumed in the current run. */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: False positive
  runConsumed = 0;
  constructor(decodeTree, emitCodePoint, errors) {
    this.decodeTree = decodeTree;
    this.emitCodePoint = emitCodePoint;
    this.errors = errors;
  }
  /**
   * Resets the instance to make it reusable.
   * @param decodeMode Entity decoding mode to use.
   */
  startEntity(decodeMode) {
    this.decodeMode = decodeMode;
    this.state = EntityDecoderState.EntityStart;
    this.result = 0;
    this.treeIndex = 0;
    this.excess = 1;
    this.consumed = 1;
    this.runConsumed = 0;
  }
  /**
   * Write an entity to the decoder. This can be called multiple times with partial entities.
   * If the entity is incomplete, the decoder will return -1.
   *
   * Mirrors the non-streaming `decodeWithTrie`, but with the ability to stop decoding if the
   * entity is incomplete, and resume when the next string is written.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The offset at which the entity begins. Should be 0 if this is not the first call.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  write(input, offset) {
    switch (this.state) {
      case EntityDecoderState.EntityStart: {
        if (input.charCodeAt(offset) === CharCodes.NUM) {
          this.state = EntityDecoderState.NumericStart;
          this.consumed += 1;
          return this.stateNumericStart(input, offset + 1);
        }
        this.state = EntityDecoderState.NamedEntity;
        return this.stateNamedEntity(input, offset);
      }
      case EntityDecoderState.NumericStart: {
        return this.stateNumericStart(input, offset);
      }
      case EntityDecoderState.NumericDecimal: {
        return this.stateNumericDecimal(input, offset);
      }
      case EntityDecoderState.NumericHex: {
        return this.stateNumericHex(input, offset);
      }
      default: {
        return this.stateNamedEntity(input, offset);
      }
    }
  }
  /**
   * Switches between the numeric decimal and hexadecimal states.
   *
   * Equivalent to the `Numeric character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  // eslint-disable-next-line unicorn/consistent-class-member-order
  stateNumericStart(input, offset) {
    if (offset >= input.length) {
      return -1;
    }
    if ((input.charCodeAt(offset) | TO_LOWER_BIT) === CharCodes.LOWER_X) {
      this.state = EntityDecoderState.NumericHex;
      this.consumed += 1;
      return this.stateNumericHex(input, offset + 1);
    }
    this.state = EntityDecoderState.NumericDecimal;
    return this.stateNumericDecimal(input, offset);
  }
  /**
   * Parses a hexadecimal numeric entity.
   *
   * Equivalent to the `Hexademical character reference state` in the HTML
   * spec. Digit parsing matches the hex loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericHex(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const char = input.charCodeAt(offset);
      if (isNumber(char) || isHexadecimalCharacter(char)) {
        const digit = char <= CharCodes.NINE ? char - CharCodes.ZERO : (char | TO_LOWER_BIT) - CharCodes.LOWER_A + 10;
        result = result * 16 + digit;
        consumed += 1;
        offset += 1;
      } else {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(char, 3);
      }
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Parses a decimal numeric entity.
   *
   * Equivalent to the `Decimal character reference state` in the HTML
   * spec. Digit parsing matches the decimal loop in `parseNumericEntity`.
   * The accumulated value is preserved for numeric validation callbacks.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNumericDecimal(input, offset) {
    const inputLength = input.length;
    let { result } = this;
    let { consumed } = this;
    while (offset < inputLength) {
      const digit = input.charCodeAt(offset) - CharCodes.ZERO;
      if (digit >>> 0 > 9) {
        this.result = result;
        this.consumed = consumed;
        return this.emitNumericEntity(digit + CharCodes.ZERO, 2);
      }
      result = result * 10 + digit;
      consumed += 1;
      offset += 1;
    }
    this.result = result;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Validate and emit a numeric entity.
   *
   * Implements the logic from the `Hexademical character reference start
   * state` and `Numeric character reference end state` in the HTML spec.
   * @param lastCp The last code point of the entity. Used to see if the
   *               entity was terminated with a semicolon.
   * @param expectedLength The minimum number of characters that should be
   *                       consumed. Used to validate that at least one digit
   *                       was consumed.
   * @returns The number of characters that were consumed.
   */
  emitNumericEntity(lastCp, expectedLength) {
    if (this.consumed <= expectedLength) {
      this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
      return 0;
    }
    if (lastCp === CharCodes.SEMI) {
      this.consumed += 1;
    } else if (this.decodeMode === DecodingMode.Strict) {
      return 0;
    }
    this.emitCodePoint((this.decodeTree === xmlDecodeTree ? replaceCodePointXML : replaceCodePoint)(this.result), this.consumed);
    if (this.errors) {
      if (lastCp !== CharCodes.SEMI) {
        this.errors.missingSemicolonAfterCharacterReference();
      }
      this.errors.validateNumericCharacterReference(this.result);
    }
    return this.consumed;
  }
  /**
   * Flush locally-tracked walk state back to the fields, then emit the
   * recorded legacy match or reject (cold path — at most once per
   * entity). Called after failed navigation (leaf node, branch miss, or
   * compact-run mismatch). In attribute mode, reject if no legacy was
   * recorded at the current node, if we descended past it, or if the
   * pending input character is an invalid attribute terminator.
   * @param consumed Locally-tracked consumed count.
   * @param excess Locally-tracked excess count.
   * @param char Pending input character (may be the mismatching char).
   * @param valueLength Value length at the current trie node.
   */
  flushAndEmitLegacyOrReject(consumed, excess, char, valueLength) {
    this.consumed = consumed;
    this.excess = excess;
    return this.result === 0 || this.decodeMode === DecodingMode.Attribute && (valueLength === 0 || excess > 1 || isEntityInAttributeInvalidEnd(char)) ? 0 : this.emitNotTerminatedNamedEntity();
  }
  /**
   * Parses a named entity.
   *
   * Equivalent to the `Named character reference state` in the HTML spec.
   * @param input The string containing the entity (or a continuation of the entity).
   * @param offset The current offset.
   * @returns The number of characters that were consumed, or -1 if the entity is incomplete.
   */
  stateNamedEntity(input, offset) {
    const { decodeTree } = this;
    const inputLength = input.length;
    const isStrict = this.decodeMode === DecodingMode.Strict;
    let { treeIndex } = this;
    let { excess } = this;
    let { consumed } = this;
    let current = decodeTree[treeIndex];
    while (offset < inputLength) {
      while ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === 0 && (current & BinTrieFlags.JUMP_TABLE) !== 0) {
        const char2 = input.charCodeAt(offset);
        const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
        const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        if (branchCount === 0) {
          if (char2 !== jumpOffset) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex += 1;
        } else {
          const slot = char2 - jumpOffset;
          if (slot >>> 0 >= branchCount) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          const stored = decodeTree[treeIndex + 1 + slot];
          if (stored === 0) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          treeIndex = treeIndex + branchCount + stored & 65535;
        }
        current = decodeTree[treeIndex];
        offset += 1;
        excess += 1;
        if (offset >= inputLength)
          break;
      }
      if (offset >= inputLength)
        break;
      if ((current & (BinTrieFlags.VALUE_LENGTH | BinTrieFlags.FLAG13)) === BinTrieFlags.FLAG13) {
        const runLength = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
        let { runConsumed } = this;
        if (runConsumed === 0) {
          const char2 = input.charCodeAt(offset);
          if (char2 !== (current & BinTrieFlags.JUMP_TABLE)) {
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed = 1;
        }
        while (runConsumed < runLength) {
          if (offset >= inputLength) {
            this.treeIndex = treeIndex;
            this.excess = excess;
            this.consumed = consumed;
            this.runConsumed = runConsumed;
            return -1;
          }
          const charIndexInPacked = runConsumed - 1;
          const packedWord = decodeTree[treeIndex + 1 + (charIndexInPacked >> 1)];
          const expectedChar = packedWord >> ((charIndexInPacked & 1) << 3) & 255;
          const char2 = input.charCodeAt(offset);
          if (char2 !== expectedChar) {
            this.runConsumed = 0;
            return this.flushAndEmitLegacyOrReject(consumed, excess, char2, 0);
          }
          offset += 1;
          excess += 1;
          runConsumed += 1;
        }
        this.runConsumed = 0;
        treeIndex += 1 + (runLength >> 1);
        current = decodeTree[treeIndex];
        continue;
      }
      const valueLength = current >>> 14;
      const char = input.charCodeAt(offset);
      if (valueLength !== 0) {
        if (!isStrict && (current & BinTrieFlags.FLAG13) === 0) {
          this.result = treeIndex;
          consumed += excess - 1;
          excess = 1;
        }
        if (char === CharCodes.SEMI) {
          return this.emitNamedEntityData(treeIndex, valueLength, consumed + excess);
        }
        if (valueLength === 1) {
          return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
        }
      }
      const next = determineBranch(decodeTree, current, treeIndex + (valueLength || 1), char);
      if (next < 0) {
        return this.flushAndEmitLegacyOrReject(consumed, excess, char, valueLength);
      }
      treeIndex = next;
      current = decodeTree[treeIndex];
      offset += 1;
      excess += 1;
    }
    if (!isStrict && current >>> 14 !== 0 && (current & BinTrieFlags.FLAG13) === 0) {
      this.result = treeIndex;
      consumed += excess - 1;
      excess = 1;
    }
    this.treeIndex = treeIndex;
    this.excess = excess;
    this.consumed = consumed;
    return -1;
  }
  /**
   * Emit a named entity that was not terminated with a semicolon.
   * @returns The number of characters consumed.
   */
  emitNotTerminatedNamedEntity() {
    const { result, decodeTree } = this;
    const valueLength = decodeTree[result] >>> 14;
    this.emitNamedEntityData(result, valueLength, this.consumed);
    this.errors?.missingSemicolonAfterCharacterReference();
    return this.consumed;
  }
  /**
   * Emit a named entity.
   * @param result The index of the entity in the decode tree.
   * @param valueLength Encoded value length (header plus any value words).
   * @param consumed The number of characters consumed.
   * @returns The number of characters consumed.
   */
  emitNamedEntityData(result, valueLength, consumed) {
    const { decodeTree } = this;
    this.emitCodePoint(valueLength === 1 ? decodeTree[result] & BinTrieFlags.VALUE_MASK : decodeTree[result + 1], consumed);
    if (valueLength === 3) {
      this.emitCodePoint(decodeTree[result + 2], consumed);
    }
    return consumed;
  }
  /**
   * Signal to the parser that the end of the input was reached.
   *
   * Remaining data will be emitted and relevant errors will be produced.
   * @returns The number of characters consumed.
   */
  end() {
    switch (this.state) {
      case EntityDecoderState.NamedEntity: {
        return this.result !== 0 && (this.decodeMode !== DecodingMode.Attribute || this.result === this.treeIndex) ? this.emitNotTerminatedNamedEntity() : 0;
      }
      // Otherwise, emit a numeric entity if we have one.
      case EntityDecoderState.NumericDecimal: {
        return this.emitNumericEntity(0, 2);
      }
      case EntityDecoderState.NumericHex: {
        return this.emitNumericEntity(0, 3);
      }
      case EntityDecoderState.NumericStart: {
        this.errors?.absenceOfDigitsInNumericCharacterReference(this.consumed);
        return 0;
      }
      default: {
        return 0;
      }
    }
  }
};
function determineBranch(decodeTree, current, nodeIndex, char) {
  const branchCount = (current & BinTrieFlags.BRANCH_LENGTH) >> 7;
  const jumpOffset = current & BinTrieFlags.JUMP_TABLE;
  if (jumpOffset) {
    if (branchCount === 0) {
      return char === jumpOffset ? nodeIndex : -1;
    }
    const slot = char - jumpOffset;
    if (slot >>> 0 >= branchCount)
      return -1;
    const stored = decodeTree[nodeIndex + slot];
    return stored === 0 ? -1 : nodeIndex + branchCount + stored - 1 & 65535;
  }
  if (branchCount === 0)
    return -1;
  const packedKeySlots = branchCount + 1 >> 1;
  const branchEnd = nodeIndex + packedKeySlots + branchCount;
  for (let index = 0; index < branchCount; index++) {
    const packed = decodeTree[nodeIndex + (index >> 1)];
    const key = packed >> ((index & 1) << 3) & 255;
    if (key === char) {
      const pointerIndex = nodeIndex + packedKeySlots + index;
      return branchEnd + decodeTree[pointerIndex] & 65535;
    }
    if (key > char)
      return -1;
  }
  return -1;
}

// node_modules/htmlparser2/dist/Tokenizer.js
var CharCodes2;
(function(CharCodes3) {
  CharCodes3[CharCodes3["Tab"] = 9] = "Tab";
  CharCodes3[CharCodes3["NewLine"] = 10] = "NewLine";
  CharCodes3[CharCodes3["FormFeed"] = 12] = "FormFeed";
  CharCodes3[CharCodes3["CarriageReturn"] = 13] = "CarriageReturn";
  CharCodes3[CharCodes3["Space"] = 32] = "Space";
  CharCodes3[CharCodes3["ExclamationMark"] = 33] = "ExclamationMark";
  CharCodes3[CharCodes3["Number"] = 35] = "Number";
  CharCodes3[CharCodes3["Amp"] = 38] = "Amp";
  CharCodes3[CharCodes3["SingleQuote"] = 39] = "SingleQuote";
  CharCodes3[CharCodes3["DoubleQuote"] = 34] = "DoubleQuote";
  CharCodes3[CharCodes3["Dash"] = 45] = "Dash";
  CharCodes3[CharCodes3["Slash"] = 47] = "Slash";
  CharCodes3[CharCodes3["Zero"] = 48] = "Zero";
  CharCodes3[CharCodes3["Nine"] = 57] = "Nine";
  CharCodes3[CharCodes3["Semi"] = 59] = "Semi";
  CharCodes3[CharCodes3["Lt"] = 60] = "Lt";
  CharCodes3[CharCodes3["Eq"] = 61] = "Eq";
  CharCodes3[CharCodes3["Gt"] = 62] = "Gt";
  CharCodes3[CharCodes3["Questionmark"] = 63] = "Questionmark";
  CharCodes3[CharCodes3["UpperA"] = 65] = "UpperA";
  CharCodes3[CharCodes3["LowerA"] = 97] = "LowerA";
  CharCodes3[CharCodes3["UpperF"] = 70] = "UpperF";
  CharCodes3[CharCodes3["LowerF"] = 102] = "LowerF";
  CharCodes3[CharCodes3["UpperZ"] = 90] = "UpperZ";
  CharCodes3[CharCodes3["LowerZ"] = 122] = "LowerZ";
  CharCodes3[CharCodes3["LowerX"] = 120] = "LowerX";
  CharCodes3[CharCodes3["OpeningSquareBracket"] = 91] = "OpeningSquareBracket";
})(CharCodes2 || (CharCodes2 = {}));
var State;
(function(State2) {
  State2[State2["Text"] = 1] = "Text";
  State2[State2["BeforeTagName"] = 2] = "BeforeTagName";
  State2[State2["InTagName"] = 3] = "InTagName";
  State2[State2["InSelfClosingTag"] = 4] = "InSelfClosingTag";
  State2[State2["BeforeClosingTagName"] = 5] = "BeforeClosingTagName";
  State2[State2["InClosingTagName"] = 6] = "InClosingTagName";
  State2[State2["AfterClosingTagName"] = 7] = "AfterClosingTagName";
  State2[State2["BeforeAttributeName"] = 8] = "BeforeAttributeName";
  State2[State2["InAttributeName"] = 9] = "InAttributeName";
  State2[State2["AfterAttributeName"] = 10] = "AfterAttributeName";
  State2[State2["BeforeAttributeValue"] = 11] = "BeforeAttributeValue";
  State2[State2["InAttributeValueDq"] = 12] = "InAttributeValueDq";
  State2[State2["InAttributeValueSq"] = 13] = "InAttributeValueSq";
  State2[State2["InAttributeValueNq"] = 14] = "InAttributeValueNq";
  State2[State2["BeforeDeclaration"] = 15] = "BeforeDeclaration";
  State2[State2["InDeclaration"] = 16] = "InDeclaration";
  State2[State2["InProcessingInstruction"] = 17] = "InProcessingInstruction";
  State2[State2["BeforeComment"] = 18] = "BeforeComment";
  State2[State2["CDATASequence"] = 19] = "CDATASequence";
  State2[State2["DeclarationSequence"] = 20] = "DeclarationSequence";
  State2[State2["InSpecialComment"] = 21] = "InSpecialComment";
  State2[State2["InCommentLike"] = 22] = "InCommentLike";
  State2[State2["SpecialStartSequence"] = 23] = "SpecialStartSequence";
  State2[State2["InSpecialTag"] = 24] = "InSpecialTag";
  State2[State2["InPlainText"] = 25] = "InPlainText";
  State2[State2["InEntity"] = 26] = "InEntity";
})(State || (State = {}));
function isWhitespace(c) {
  return c === CharCodes2.Space || c === CharCodes2.NewLine || c === CharCodes2.Tab || c === CharCodes2.FormFeed || c === CharCodes2.CarriageReturn;
}
function isEndOfTagSection(c) {
  return c === CharCodes2.Slash || c === CharCodes2.Gt || isWhitespace(c);
}
function isASCIIAlpha(c) {
  return c >= CharCodes2.LowerA && c <= CharCodes2.LowerZ || c >= CharCodes2.UpperA && c <= CharCodes2.UpperZ;
}
var QuoteType;
(function(QuoteType2) {
  QuoteType2[QuoteType2["NoValue"] = 0] = "NoValue";
  QuoteType2[QuoteType2["Unquoted"] = 1] = "Unquoted";
  QuoteType2[QuoteType2["Single"] = 2] = "Single";
  QuoteType2[QuoteType2["Double"] = 3] = "Double";
})(QuoteType || (QuoteType = {}));
var Sequences = {
  Empty: new Uint8Array(0),
  Cdata: new Uint8Array([67, 68, 65, 84, 65, 91]),
  // CDATA[
  CdataEnd: new Uint8Array([93, 93, 62]),
  // ]]>
  CommentEnd: new Uint8Array([45, 45, 33, 62]),
  // `--!>`
  Doctype: new Uint8Array([100, 111, 99, 116, 121, 112, 101]),
  // `doctype`
  IframeEnd: new Uint8Array([60, 47, 105, 102, 114, 97, 109, 101]),
  // `</iframe`
  NoembedEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    101,
    109,
    98,
    101,
    100
  ]),
  // `</noembed`
  NoframesEnd: new Uint8Array([
    60,
    47,
    110,
    111,
    102,
    114,
    97,
    109,
    101,
    115
  ]),
  // `</noframes`
  Plaintext: new Uint8Array([
    60,
    47,
    112,
    108,
    97,
    105,
    110,
    116,
    101,
    120,
    116
  ]),
  // `</plaintext`
  ScriptEnd: new Uint8Array([60, 47, 115, 99, 114, 105, 112, 116]),
  // `</script`
  StyleEnd: new Uint8Array([60, 47, 115, 116, 121, 108, 101]),
  // `</style`
  TitleEnd: new Uint8Array([60, 47, 116, 105, 116, 108, 101]),
  // `</title`
  TextareaEnd: new Uint8Array([
    60,
    47,
    116,
    101,
    120,
    116,
    97,
    114,
    101,
    97
  ]),
  // `</textarea`
  XmpEnd: new Uint8Array([60, 47, 120, 109, 112])
  // `</xmp`
};
var specialStartSequences = /* @__PURE__ */ new Map([
  [Sequences.IframeEnd[2], Sequences.IframeEnd],
  [Sequences.NoembedEnd[2], Sequences.NoembedEnd],
  [Sequences.Plaintext[2], Sequences.Plaintext],
  [Sequences.ScriptEnd[2], Sequences.ScriptEnd],
  [Sequences.TitleEnd[2], Sequences.TitleEnd],
  [Sequences.XmpEnd[2], Sequences.XmpEnd]
]);
var Tokenizer = class {
  cbs;
  /** The current state the tokenizer is in. */
  state = State.Text;
  /** The read buffer. */
  buffer = "";
  /** The beginning of the section that is currently being read. */
  sectionStart = 0;
  /** The index within the buffer that we are currently looking at. */
  index = 0;
  /** The start of the last entity. */
  entityStart = 0;
  /** Some behavior, eg. when decoding entities, is done while we are in another state. This keeps track of the other state type. */
  baseState = State.Text;
  /** For special parsing behavior inside of script and style tags. */
  isSpecial = false;
  /** Indicates whether the tokenizer has been paused. */
  running = true;
  /** The offset of the current buffer. */
  offset = 0;
  xmlMode;
  decodeEntities;
  recognizeSelfClosing;
  entityDecoder;
  constructor({ xmlMode = false, decodeEntities = true, recognizeSelfClosing = xmlMode }, cbs) {
    this.cbs = cbs;
    this.xmlMode = xmlMode;
    this.decodeEntities = decodeEntities;
    this.recognizeSelfClosing = recognizeSelfClosing;
    this.entityDecoder = new EntityDecoder(xmlMode ? xmlDecodeTree : htmlDecodeTree, (cp, consumed) => this.emitCodePoint(cp, consumed));
  }
  reset() {
    this.state = State.Text;
    this.buffer = "";
    this.sectionStart = 0;
    this.index = 0;
    this.baseState = State.Text;
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.running = true;
    this.offset = 0;
  }
  write(chunk) {
    this.offset += this.buffer.length;
    this.buffer = chunk;
    this.parse();
  }
  end() {
    if (this.running)
      this.finish();
  }
  pause() {
    this.running = false;
  }
  resume() {
    this.running = true;
    if (this.index < this.buffer.length + this.offset) {
      this.parse();
    }
  }
  stateText(c) {
    if (c === CharCodes2.Lt || !this.decodeEntities && this.fastForwardTo(CharCodes2.Lt)) {
      if (this.index > this.sectionStart) {
        this.cbs.ontext(this.sectionStart, this.index);
      }
      this.state = State.BeforeTagName;
      this.sectionStart = this.index;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  currentSequence = Sequences.Empty;
  sequenceIndex = 0;
  enterTagBody() {
    if (this.currentSequence === Sequences.Plaintext) {
      this.currentSequence = Sequences.Empty;
      this.state = State.InPlainText;
    } else if (this.isSpecial) {
      this.state = State.InSpecialTag;
      this.sequenceIndex = 0;
    } else {
      this.state = State.Text;
    }
  }
  /**
   * Match the opening tag name against an HTML text-only tag sequence.
   *
   * Some tags share an initial prefix (`script`/`style`, `title`/`textarea`,
   * `noembed`/`noframes`), so we may switch to an alternate sequence at the
   * first distinguishing byte.  On a successful full match we fall back to
   * the normal tag-name state; a later `>` will enter raw-text, RCDATA, or
   * plaintext mode based on `currentSequence` / `isSpecial`.
   * @param c Current character code point.
   */
  stateSpecialStartSequence(c) {
    const lower = c | 32;
    if (this.sequenceIndex < this.currentSequence.length) {
      if (lower === this.currentSequence[this.sequenceIndex]) {
        this.sequenceIndex++;
        return;
      }
      if (this.sequenceIndex === 3) {
        if (this.currentSequence === Sequences.ScriptEnd && lower === Sequences.StyleEnd[3]) {
          this.currentSequence = Sequences.StyleEnd;
          this.sequenceIndex = 4;
          return;
        }
        if (this.currentSequence === Sequences.TitleEnd && lower === Sequences.TextareaEnd[3]) {
          this.currentSequence = Sequences.TextareaEnd;
          this.sequenceIndex = 4;
          return;
        }
      } else if (this.sequenceIndex === 4 && this.currentSequence === Sequences.NoembedEnd && lower === Sequences.NoframesEnd[4]) {
        this.currentSequence = Sequences.NoframesEnd;
        this.sequenceIndex = 5;
        return;
      }
    } else if (isEndOfTagSection(c)) {
      this.sequenceIndex = 0;
      this.state = State.InTagName;
      this.stateInTagName(c);
      return;
    }
    this.isSpecial = false;
    this.currentSequence = Sequences.Empty;
    this.sequenceIndex = 0;
    this.state = State.InTagName;
    this.stateInTagName(c);
  }
  stateCDATASequence(c) {
    if (c === Sequences.Cdata[this.sequenceIndex]) {
      if (++this.sequenceIndex === Sequences.Cdata.length) {
        this.state = State.InCommentLike;
        this.currentSequence = Sequences.CdataEnd;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      }
    } else {
      this.sequenceIndex = 0;
      if (this.xmlMode) {
        this.state = State.InDeclaration;
        this.stateInDeclaration(c);
      } else {
        this.state = State.InSpecialComment;
        this.stateInSpecialComment(c);
      }
    }
  }
  /**
   * When we wait for one specific character, we can speed things up
   * by skipping through the buffer until we find it.
   * @param c Current character code point.
   * @returns Whether the character was found.
   */
  fastForwardTo(c) {
    while (++this.index < this.buffer.length + this.offset) {
      if (this.buffer.charCodeAt(this.index - this.offset) === c) {
        return true;
      }
    }
    this.index = this.buffer.length + this.offset - 1;
    return false;
  }
  /**
   * Emit a comment token and return to the text state.
   * @param offset Number of characters in the end sequence that have already been matched.
   */
  emitComment(offset) {
    this.cbs.oncomment(this.sectionStart, this.index, offset);
    this.sequenceIndex = 0;
    this.sectionStart = this.index + 1;
    this.state = State.Text;
  }
  /**
   * Comments and CDATA end with `-->` and `]]>`.
   *
   * Their common qualities are:
   * - Their end sequences have a distinct character they start with.
   * - That character is then repeated, so we have to check multiple repeats.
   * - All characters but the start character of the sequence can be skipped.
   * @param c Current character code point.
   */
  stateInCommentLike(c) {
    if (!this.xmlMode && this.currentSequence === Sequences.CommentEnd && this.sequenceIndex <= 1 && /*
     * We're still at the very start of the comment: the only
     * characters consumed since `<!--` are the dashes that
     * advanced sequenceIndex (0 for `<!-->`, 1 for `<!--->`).
     */
    this.index === this.sectionStart + this.sequenceIndex && c === CharCodes2.Gt) {
      this.emitComment(this.sequenceIndex);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === 2 && c === CharCodes2.Gt) {
      this.emitComment(2);
    } else if (this.currentSequence === Sequences.CommentEnd && this.sequenceIndex === this.currentSequence.length - 1 && c !== CharCodes2.Gt) {
      this.sequenceIndex = Number(c === CharCodes2.Dash);
    } else if (c === this.currentSequence[this.sequenceIndex]) {
      if (++this.sequenceIndex === this.currentSequence.length) {
        if (this.currentSequence === Sequences.CdataEnd) {
          this.cbs.oncdata(this.sectionStart, this.index, 2);
        } else {
          this.cbs.oncomment(this.sectionStart, this.index, 3);
        }
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
        this.state = State.Text;
      }
    } else if (this.sequenceIndex === 0) {
      if (this.fastForwardTo(this.currentSequence[0])) {
        this.sequenceIndex = 1;
      }
    } else if (c !== this.currentSequence[this.sequenceIndex - 1]) {
      this.sequenceIndex = 0;
    }
  }
  /**
   * HTML only allows ASCII alpha characters (a-z and A-Z) at the beginning of a tag name.
   *
   * XML allows a lot more characters here (@see https://www.w3.org/TR/REC-xml/#NT-NameStartChar).
   * We allow anything that wouldn't end the tag.
   * @param c Current character code point.
   */
  isTagStartChar(c) {
    return this.xmlMode ? !isEndOfTagSection(c) : isASCIIAlpha(c);
  }
  /**
   * Scan raw-text / RCDATA content for the matching end tag.
   *
   * For RCDATA tags (`<title>`, `<textarea>`) entities are decoded inline.
   * For raw-text tags (`<script>`, `<style>`, etc.) we fast-forward to `<`.
   * @param c Current character code point.
   */
  stateInSpecialTag(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      if (isEndOfTagSection(c)) {
        const endOfText = this.index - this.currentSequence.length;
        if (this.sectionStart < endOfText) {
          const actualIndex = this.index;
          this.index = endOfText;
          this.cbs.ontext(this.sectionStart, endOfText);
          this.index = actualIndex;
        }
        this.isSpecial = false;
        this.sectionStart = endOfText + 2;
        this.stateInClosingTagName(c);
        return;
      }
      this.sequenceIndex = 0;
    }
    if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (this.sequenceIndex === 0) {
      if (this.currentSequence === Sequences.TitleEnd || this.currentSequence === Sequences.TextareaEnd) {
        if (this.decodeEntities && c === CharCodes2.Amp) {
          this.startEntity();
        }
      } else if (this.fastForwardTo(CharCodes2.Lt)) {
        this.sequenceIndex = 1;
      }
    } else {
      this.sequenceIndex = Number(c === CharCodes2.Lt);
    }
  }
  stateBeforeTagName(c) {
    if (c === CharCodes2.ExclamationMark) {
      this.state = State.BeforeDeclaration;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Questionmark) {
      if (this.xmlMode) {
        this.state = State.InProcessingInstruction;
        this.sequenceIndex = 0;
        this.sectionStart = this.index + 1;
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (this.isTagStartChar(c)) {
      this.sectionStart = this.index;
      const special = this.xmlMode || this.cbs.isInForeignContext?.() ? void 0 : specialStartSequences.get(c | 32);
      if (special === void 0) {
        this.state = State.InTagName;
      } else {
        this.isSpecial = true;
        this.currentSequence = special;
        this.sequenceIndex = 3;
        this.state = State.SpecialStartSequence;
      }
    } else if (c === CharCodes2.Slash) {
      this.state = State.BeforeClosingTagName;
    } else {
      this.state = State.Text;
      this.stateText(c);
    }
  }
  stateInTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onopentagname(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateBeforeClosingTagName(c) {
    if (isWhitespace(c)) {
      if (this.xmlMode) {
      } else {
        this.state = State.InSpecialComment;
        this.sectionStart = this.index;
      }
    } else if (c === CharCodes2.Gt) {
      this.state = State.Text;
      if (!this.xmlMode) {
        this.sectionStart = this.index + 1;
      }
    } else {
      this.state = this.isTagStartChar(c) ? State.InClosingTagName : State.InSpecialComment;
      this.sectionStart = this.index;
    }
  }
  stateInClosingTagName(c) {
    if (isEndOfTagSection(c)) {
      this.cbs.onclosetag(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.state = State.AfterClosingTagName;
      this.stateAfterClosingTagName(c);
    }
  }
  stateAfterClosingTagName(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  stateBeforeAttributeName(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onopentagend(this.index);
      this.enterTagBody();
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Slash) {
      this.state = State.InSelfClosingTag;
    } else if (!isWhitespace(c)) {
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  /**
   * Handle `/` before `>` in an opening tag.
   *
   * In HTML mode, text-only tags ignore the self-closing flag and still enter
   * their raw-text/RCDATA/plaintext state unless self-closing tags are being
   * recognized. In XML mode, or for ordinary tags, the tokenizer returns to
   * regular text parsing after emitting the self-closing callback.
   * @param c Current character code point.
   */
  stateInSelfClosingTag(c) {
    if (c === CharCodes2.Gt) {
      this.cbs.onselfclosingtag(this.index);
      this.sectionStart = this.index + 1;
      if (!this.recognizeSelfClosing) {
        this.enterTagBody();
        return;
      }
      this.state = State.Text;
      this.isSpecial = false;
      this.currentSequence = Sequences.Empty;
    } else if (!isWhitespace(c)) {
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    }
  }
  stateInAttributeName(c) {
    if (c === CharCodes2.Eq || isEndOfTagSection(c)) {
      this.cbs.onattribname(this.sectionStart, this.index);
      this.sectionStart = this.index;
      this.state = State.AfterAttributeName;
      this.stateAfterAttributeName(c);
    }
  }
  stateAfterAttributeName(c) {
    if (c === CharCodes2.Eq) {
      this.state = State.BeforeAttributeValue;
    } else if (c === CharCodes2.Slash || c === CharCodes2.Gt) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.sectionStart = -1;
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (!isWhitespace(c)) {
      this.cbs.onattribend(QuoteType.NoValue, this.sectionStart);
      this.state = State.InAttributeName;
      this.sectionStart = this.index;
    }
  }
  stateBeforeAttributeValue(c) {
    if (c === CharCodes2.DoubleQuote) {
      this.state = State.InAttributeValueDq;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.SingleQuote) {
      this.state = State.InAttributeValueSq;
      this.sectionStart = this.index + 1;
    } else if (!isWhitespace(c)) {
      this.sectionStart = this.index;
      this.state = State.InAttributeValueNq;
      this.stateInAttributeValueNoQuotes(c);
    }
  }
  handleInAttributeValue(c, quote) {
    if (c === quote || !this.decodeEntities && this.fastForwardTo(quote)) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(quote === CharCodes2.DoubleQuote ? QuoteType.Double : QuoteType.Single, this.index + 1);
      this.state = State.BeforeAttributeName;
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  stateInAttributeValueDoubleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.DoubleQuote);
  }
  stateInAttributeValueSingleQuotes(c) {
    this.handleInAttributeValue(c, CharCodes2.SingleQuote);
  }
  stateInAttributeValueNoQuotes(c) {
    if (isWhitespace(c) || c === CharCodes2.Gt) {
      this.cbs.onattribdata(this.sectionStart, this.index);
      this.sectionStart = -1;
      this.cbs.onattribend(QuoteType.Unquoted, this.index);
      this.state = State.BeforeAttributeName;
      this.stateBeforeAttributeName(c);
    } else if (this.decodeEntities && c === CharCodes2.Amp) {
      this.startEntity();
    }
  }
  /**
   * Distinguish between CDATA, declarations, HTML comments, and HTML bogus
   * comments after `<!`.
   *
   * In HTML mode, only real comments and doctypes stay on declaration paths;
   * everything else becomes a bogus comment terminated by the next `>`.
   * @param c Current character code point.
   */
  stateBeforeDeclaration(c) {
    if (c === CharCodes2.OpeningSquareBracket) {
      this.state = State.CDATASequence;
      this.sequenceIndex = 0;
    } else if (this.xmlMode) {
      this.state = c === CharCodes2.Dash ? State.BeforeComment : State.InDeclaration;
    } else if ((c | 32) === Sequences.Doctype[0]) {
      this.state = State.DeclarationSequence;
      this.currentSequence = Sequences.Doctype;
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else if (c === CharCodes2.Dash) {
      this.state = State.BeforeComment;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  /**
   * Continue matching `doctype` after `<!d`.
   *
   * A full `doctype` match stays on the declaration path; any other name falls
   * back to an HTML bogus comment, which matches browser behavior for
   * non-doctype `<!...>` constructs.
   * @param c Current character code point.
   */
  stateDeclarationSequence(c) {
    if (this.sequenceIndex === this.currentSequence.length) {
      this.state = State.InDeclaration;
      this.stateInDeclaration(c);
    } else if ((c | 32) === this.currentSequence[this.sequenceIndex]) {
      this.sequenceIndex += 1;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInDeclaration(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.ondeclaration(this.sectionStart, this.index);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  /**
   * XML processing instructions (`<?...?>`).
   *
   * In HTML mode `<?` is routed to `InSpecialComment` instead, so this
   * state is only reachable in XML mode.
   * @param c Current character code point.
   */
  stateInProcessingInstruction(c) {
    if (c === CharCodes2.Questionmark) {
      this.sequenceIndex = 1;
    } else if (c === CharCodes2.Gt && this.sequenceIndex === 1) {
      this.cbs.onprocessinginstruction(this.sectionStart, this.index - 1);
      this.sequenceIndex = 0;
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.sequenceIndex = Number(this.fastForwardTo(CharCodes2.Questionmark));
    }
  }
  stateBeforeComment(c) {
    if (c === CharCodes2.Dash) {
      this.state = State.InCommentLike;
      this.currentSequence = Sequences.CommentEnd;
      this.sequenceIndex = 0;
      this.sectionStart = this.index + 1;
    } else if (this.xmlMode) {
      this.state = State.InDeclaration;
    } else if (c === CharCodes2.Gt) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    } else {
      this.state = State.InSpecialComment;
    }
  }
  stateInSpecialComment(c) {
    if (c === CharCodes2.Gt || this.fastForwardTo(CharCodes2.Gt)) {
      this.cbs.oncomment(this.sectionStart, this.index, 0);
      this.state = State.Text;
      this.sectionStart = this.index + 1;
    }
  }
  startEntity() {
    this.baseState = this.state;
    this.state = State.InEntity;
    this.entityStart = this.index;
    this.entityDecoder.startEntity(this.xmlMode ? DecodingMode.Strict : this.baseState === State.Text || this.baseState === State.InSpecialTag ? DecodingMode.Legacy : DecodingMode.Attribute);
  }
  stateInEntity() {
    const indexInBuffer = this.index - this.offset;
    const length = this.entityDecoder.write(this.buffer, indexInBuffer);
    if (length >= 0) {
      this.state = this.baseState;
      if (length === 0) {
        this.index -= 1;
      }
    } else {
      if (indexInBuffer < this.buffer.length && this.buffer.charCodeAt(indexInBuffer) === CharCodes2.Amp) {
        this.state = this.baseState;
        this.index -= 1;
        return;
      }
      this.index = this.offset + this.buffer.length - 1;
    }
  }
  /**
   * Remove data that has already been consumed from the buffer.
   */
  cleanup() {
    if (this.running && this.sectionStart !== this.index) {
      if (this.state === State.Text || this.state === State.InPlainText || this.state === State.InSpecialTag && this.sequenceIndex === 0) {
        this.cbs.ontext(this.sectionStart, this.index);
        this.sectionStart = this.index;
      } else if (this.state === State.InAttributeValueDq || this.state === State.InAttributeValueSq || this.state === State.InAttributeValueNq) {
        this.cbs.onattribdata(this.sectionStart, this.index);
        this.sectionStart = this.index;
      }
    }
  }
  shouldContinue() {
    return this.index < this.buffer.length + this.offset && this.running;
  }
  /**
   * Iterates through the buffer, calling the function corresponding to the current state.
   *
   * States that are more likely to be hit are higher up, as a performance improvement.
   */
  parse() {
    while (this.shouldContinue()) {
      const c = this.buffer.charCodeAt(this.index - this.offset);
      switch (this.state) {
        case State.Text: {
          this.stateText(c);
          break;
        }
        case State.InPlainText: {
          this.index = this.buffer.length + this.offset - 1;
          break;
        }
        case State.SpecialStartSequence: {
          this.stateSpecialStartSequence(c);
          break;
        }
        case State.InSpecialTag: {
          this.stateInSpecialTag(c);
          break;
        }
        case State.CDATASequence: {
          this.stateCDATASequence(c);
          break;
        }
        case State.DeclarationSequence: {
          this.stateDeclarationSequence(c);
          break;
        }
        case State.InAttributeValueDq: {
          this.stateInAttributeValueDoubleQuotes(c);
          break;
        }
        case State.InAttributeName: {
          this.stateInAttributeName(c);
          break;
        }
        case State.InCommentLike: {
          this.stateInCommentLike(c);
          break;
        }
        case State.InSpecialComment: {
          this.stateInSpecialComment(c);
          break;
        }
        case State.BeforeAttributeName: {
          this.stateBeforeAttributeName(c);
          break;
        }
        case State.InTagName: {
          this.stateInTagName(c);
          break;
        }
        case State.InClosingTagName: {
          this.stateInClosingTagName(c);
          break;
        }
        case State.BeforeTagName: {
          this.stateBeforeTagName(c);
          break;
        }
        case State.AfterAttributeName: {
          this.stateAfterAttributeName(c);
          break;
        }
        case State.InAttributeValueSq: {
          this.stateInAttributeValueSingleQuotes(c);
          break;
        }
        case State.BeforeAttributeValue: {
          this.stateBeforeAttributeValue(c);
          break;
        }
        case State.BeforeClosingTagName: {
          this.stateBeforeClosingTagName(c);
          break;
        }
        case State.AfterClosingTagName: {
          this.stateAfterClosingTagName(c);
          break;
        }
        case State.InAttributeValueNq: {
          this.stateInAttributeValueNoQuotes(c);
          break;
        }
        case State.InSelfClosingTag: {
          this.stateInSelfClosingTag(c);
          break;
        }
        case State.InDeclaration: {
          this.stateInDeclaration(c);
          break;
        }
        case State.BeforeDeclaration: {
          this.stateBeforeDeclaration(c);
          break;
        }
        case State.BeforeComment: {
          this.stateBeforeComment(c);
          break;
        }
        case State.InProcessingInstruction: {
          this.stateInProcessingInstruction(c);
          break;
        }
        case State.InEntity: {
          this.stateInEntity();
          break;
        }
      }
      this.index++;
    }
    this.cleanup();
  }
  finish() {
    if (this.state === State.InEntity) {
      this.entityDecoder.end();
      this.state = this.baseState;
    }
    this.handleTrailingData();
    this.cbs.onend();
  }
  handleTrailingCommentLikeData(endIndex) {
    if (this.state !== State.InCommentLike) {
      return false;
    }
    if (this.currentSequence === Sequences.CdataEnd) {
      if (this.xmlMode) {
        if (this.sectionStart < endIndex) {
          this.cbs.oncdata(this.sectionStart, endIndex, 0);
        }
      } else {
        const cdataStart = this.sectionStart - Sequences.Cdata.length - 1;
        this.cbs.oncomment(cdataStart, endIndex, 0);
      }
    } else {
      const offset = this.xmlMode ? 0 : Math.min(this.sequenceIndex, Sequences.CommentEnd.length - 1);
      this.cbs.oncomment(this.sectionStart, endIndex, offset);
    }
    return true;
  }
  handleTrailingMarkupDeclaration(endIndex) {
    if (this.xmlMode) {
      switch (this.state) {
        case State.InSpecialComment:
        case State.BeforeComment:
        case State.CDATASequence:
        case State.DeclarationSequence:
        case State.InDeclaration: {
          this.cbs.ontext(this.sectionStart, endIndex);
          return true;
        }
        default: {
          return false;
        }
      }
    }
    switch (this.state) {
      case State.BeforeDeclaration:
      case State.InSpecialComment:
      case State.BeforeComment:
      case State.CDATASequence: {
        this.cbs.oncomment(this.sectionStart, endIndex, 0);
        return true;
      }
      case State.DeclarationSequence: {
        if (this.sequenceIndex !== Sequences.Doctype.length) {
          this.cbs.oncomment(this.sectionStart, endIndex, 0);
        }
        return true;
      }
      case State.InDeclaration: {
        return true;
      }
      default: {
        return false;
      }
    }
  }
  /** Handle any trailing data. */
  handleTrailingData() {
    const endIndex = this.buffer.length + this.offset;
    if (this.handleTrailingCommentLikeData(endIndex) || this.handleTrailingMarkupDeclaration(endIndex)) {
      return;
    }
    if (this.sectionStart >= endIndex) {
      return;
    }
    switch (this.state) {
      case State.InTagName:
      case State.BeforeAttributeName:
      case State.BeforeAttributeValue:
      case State.AfterAttributeName:
      case State.InAttributeName:
      case State.InAttributeValueSq:
      case State.InAttributeValueDq:
      case State.InAttributeValueNq:
      case State.InClosingTagName: {
        break;
      }
      default: {
        this.cbs.ontext(this.sectionStart, endIndex);
      }
    }
  }
  emitCodePoint(cp, consumed) {
    if (this.baseState !== State.Text && this.baseState !== State.InSpecialTag) {
      if (this.sectionStart < this.entityStart) {
        this.cbs.onattribdata(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.onattribentity(cp);
    } else {
      if (this.sectionStart < this.entityStart) {
        this.cbs.ontext(this.sectionStart, this.entityStart);
      }
      this.sectionStart = this.entityStart + consumed;
      this.index = this.sectionStart - 1;
      this.cbs.ontextentity(cp, this.sectionStart);
    }
  }
};

// src/manual/page-text.ts
var INLINE = new Set(
  "a abbr b big cite code em font i img ins kbd mark nobr q s samp small span strong sub sup tt u var wbr".split(" ")
);
var UNSEEN = /* @__PURE__ */ new Set(["script", "style", "rt"]);
var DECLARED_ENCODING = /<(?:meta|\?xml)\b[^<>]*?\b(?:charset|encoding)\s*=\s*["']?([\w-]+)/i;
var HEAD_BYTES = 4096;
function decodePage(bytes) {
  const { text, encoding, bomLength } = decode(bytes);
  const isUnicode = bomLength > 0 || encoding.startsWith("utf") && text.length < bytes.length;
  const declared = DECLARED_ENCODING.exec(text.slice(0, HEAD_BYTES))?.[1];
  if (isUnicode || declared === void 0 || /^utf-?16/i.test(declared)) return text;
  try {
    return new TextDecoder(declared).decode(bytes);
  } catch {
    return text;
  }
}
function tidy(text) {
  return text.normalize("NFKC").replace(new RegExp("\\p{Cf}", "gu"), "").replaceAll("\u3001", ",").replace(/\s+/g, (gap) => gap.length > 1 || gap === "	" ? "  " : " ").trim();
}
function linesOfPage(bytes) {
  const html = decodePage(bytes);
  const lines = [];
  let block = "";
  let preformatted = false;
  let unseen = false;
  const endBlock = () => {
    const texts = block.split(/[\r\n]/).map(tidy);
    texts.filter(Boolean).forEach((text, index) => lines.push({ text, wrapped: index > 0 && !preformatted }));
    block = "";
  };
  const add = (text) => {
    if (!unseen) block += text;
  };
  const onTag = (start, end, opens) => {
    const name = html.slice(start, end).toLowerCase();
    if (UNSEEN.has(name)) unseen = opens;
    else if (!INLINE.has(name)) endBlock();
    if (name === "pre") preformatted = opens;
  };
  const ignore = () => void 0;
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      ontext: (start, end) => {
        add(html.slice(start, end));
      },
      ontextentity: (codePoint) => {
        add(String.fromCodePoint(codePoint));
      },
      oncdata: (start, end, closerLength) => {
        add(html.slice(start, end - closerLength));
      },
      onopentagname: (start, end) => {
        onTag(start, end, true);
      },
      onclosetag: (start, end) => {
        onTag(start, end, false);
      },
      onselfclosingtag: () => {
        unseen = false;
      },
      onend: endBlock,
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onopentagend: ignore,
      onprocessinginstruction: ignore
    }
  );
  tokenizer.write(html);
  tokenizer.end();
  return lines;
}

// src/manual/unreadable.ts
var Unreadable = class extends Error {
};

// src/manual/prototypes.ts
var TYPE = "(?:integer|float|bool|string)";
var RESULT = new RegExp(`(?:^|[^\\w])(${TYPE}|void)\\s*$`, "i");
var TYPED_PARAMETER = new RegExp(`\\b${TYPE}\\s+\\w+\\s*[,)[\\]]`, "i");
var CALL_OR_PROTOTYPE = /\b(AIT_\w+)\s*\(((?:[^()"]|"[^"\n]*")*)\)(\s*;)?/gi;
var LONGEST_FORMAT = 2e4;
function codeOf(lines, wrapsAreBreaks) {
  const joined = lines.map(({ text, wrapped }, index) => {
    const commentInNextCell = lines[index - 1]?.text.endsWith("//") === true && !new RegExp(`^(?:[[,)]|${TYPE} \\w+ *(?:,|//|$))`, "i").test(text);
    return (commentInNextCell || wrapped && !wrapsAreBreaks ? " " : "\n") + text;
  });
  return joined.join("").replace(/"[^"\n]*"|\/\/.*|\/\*.*?(?:\*\/|$)/gm, (found) => found.startsWith('"') ? found : " ");
}
function parsePrototype(result, name, parameters) {
  try {
    const { functions } = parseDeclarations(`${result} ${name}(${parameters});`, "");
    return functions.flatMap(({ signatures }) => signatures.map((signature) => ({ name, ...signature })));
  } catch (error) {
    if (!isUserError(error)) throw error;
    throw new Unreadable("a prototype is not in the notation: each parameter needs a type and a name");
  }
}
function endsInStrayWord(before) {
  return /(?:^|\n) *(?!or\b)[a-z]\w*\s*$/i.test(before) || /[a-z*] *$/i.test(before);
}
function prototypesIn(code) {
  const prototypes = [];
  const bare = [];
  let prose = "";
  let position = 0;
  for (const { 0: whole, 1: name = "", 2: parameters = "", index } of code.matchAll(CALL_OR_PROTOTYPE)) {
    const before = code.slice(position, index);
    position = index + whole.length;
    prose += `${before}
`;
    const result = RESULT.exec(before)?.[1];
    const declares = /^[\s[]*[a-z]\w*[\s*&]+\w/i.test(parameters) || TYPED_PARAMETER.test(`${parameters})`);
    if (result !== void 0) prototypes.push(...parsePrototype(result, name, parameters));
    else if (declares && endsInStrayWord(before)) throw new Unreadable("the type of its result is not one of AIT's");
    else if (declares) prototypes.push(...parsePrototype("void", name, parameters));
    else if (/^\s*(?:void\s*)?$/i.test(parameters) && /\n *$/.test(before) && !endsInStrayWord(before))
      bare.push({ name, result: "void", parameters: [] });
  }
  prose += code.slice(position);
  if (TYPED_PARAMETER.test(prose) || /\bAIT_\w+\s*\(/i.test(prose))
    throw new Unreadable("part of its Format is not a whole prototype");
  return prototypes.every(({ result }) => result === "void") ? [...prototypes, ...bare] : prototypes;
}
function showsTypes(format) {
  return TYPED_PARAMETER.test(codeOf(format, true).slice(0, LONGEST_FORMAT));
}
function firstNameIn(format) {
  return /\bAIT_\w+(?=\s*\()/i.exec(codeOf(format, true))?.[0];
}
function readPrototypes(format) {
  if (format.reduce((length, { text }) => length + text.length + 1, 0) > LONGEST_FORMAT)
    throw new Unreadable("its Format does not end");
  try {
    return prototypesIn(codeOf(format, true));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return prototypesIn(codeOf(format, false));
  }
}

// src/manual/parameter-notes.ts
var LONGEST_LABEL = 200;
var LABEL = new RegExp("^\\P{L}*([a-z]\\w*(?: *, *[a-z]\\w*)*) *[:#\u203B*]?\\d? *\\( *((?:input|output|\u5165\u529B|\u51FA\u529B|\u5165\u51FA\u529B)[^()]*)\\)", "iu");
function labelAt(lines, index) {
  let text = "";
  for (let length = 1; length <= 3; length++) {
    const next = lines[index + length - 1]?.text;
    if (next === void 0 || length > 1 && !text.includes("(") && !next.startsWith("(")) return void 0;
    text += ` ${next}`;
    const [label, names, usage] = LABEL.exec(text.slice(0, LONGEST_LABEL)) ?? [];
    if (label && names && usage)
      return { names: names.split(/[ ,]+/), usage, rest: text.slice(label.length).trim(), length };
  }
  return void 0;
}
function readParameterNotes(lines) {
  const notes = [];
  let description = [];
  for (let index = 0; index < lines.length; ) {
    const label = labelAt(lines, index);
    if (label === void 0) {
      description.push(...lines.slice(index, ++index));
      continue;
    }
    const [output, optional2] = [/output|出力/i.test(label.usage), /optional|省略可/i.test(label.usage)];
    description = [{ text: label.rest, wrapped: true }];
    for (const name of label.names) notes.push({ name, output, optional: optional2, lines: description });
    index += label.length;
  }
  return notes;
}

// src/manual/read-entry.ts
var keyOf = ({ name }) => name.toLowerCase();
function usagesByName(entry) {
  const usages = /* @__PURE__ */ new Map();
  for (const { lines, ...note } of readParameterNotes(entry.parameters)) {
    const usage = usages.get(keyOf(note)) ?? { ...note, macros: /* @__PURE__ */ new Set() };
    if (usage.output !== note.output) throw new Unreadable(`${note.name} is both an input and an output`);
    for (const macro of listedMacros(lines)) usage.macros.add(macro);
    usages.set(keyOf(note), usage);
  }
  return usages;
}
function allowedMacros({ type }, { output, macros }) {
  return type === "integer" && !output && macros.size > 1 ? [...macros] : void 0;
}
function described(parameters, usages) {
  const mayBeOmitted = (parameter) => parameter.optional ?? usages.get(keyOf(parameter))?.optional ?? false;
  const lastRequired = parameters.findLastIndex((parameter) => !mayBeOmitted(parameter));
  return parameters.map((parameter, index) => {
    const usage = usages.get(keyOf(parameter));
    if (usage === void 0) throw new Unreadable(`${parameter.name} is not described as an input or an output`);
    return {
      ...parameter,
      output: usage.output,
      optional: index > lastRequired,
      macros: allowedMacros(parameter, usage)
    };
  });
}
var NO_RESULT = /^(?:none|nothing|void)\b|\b(?:no (?:return(?:ed)? )?values?|returns nothing|not return)\b|なし|無し|ありません|返しません|返さない/i;
function describesResult({ results: [first] }) {
  return first !== void 0 && /[\p{L}\d]/u.test(first.text) && (/true|false/i.test(first.text) || !NO_RESULT.test(first.text));
}
function readEntry(entry) {
  const prototypes = readPrototypes(entry.format);
  const usages = usagesByName(entry);
  const complete = prototypes.map((prototype) => ({
    ...prototype,
    parameters: described(prototype.parameters, usages)
  }));
  const declared = new Set(prototypes.flatMap(({ parameters }) => parameters.map(keyOf)));
  const surplus = [...usages.values()].find((usage) => !declared.has(keyOf(usage)));
  if (surplus) throw new Unreadable(`${surplus.name} is described, but is in no prototype`);
  if (prototypes.some(({ result }) => result === "void") && describesResult(entry))
    throw new Unreadable("a result is described, but the prototype has no type for it");
  return complete;
}
function macrosOfEntry(entry, prototypes) {
  const strings = new Set(
    prototypes.flatMap(({ parameters }) => parameters.filter(({ type }) => type === "string").map(keyOf))
  );
  const notes = readParameterNotes(entry.parameters).filter((note) => !strings.has(keyOf(note)));
  return [...new Set(notes.map(({ lines }) => lines)), entry.results].flatMap(mentionedMacros);
}

// src/manual/import-manual.ts
var byName = (a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase());
function shapeOf({ result, parameters }) {
  return formatDeclaration("", { result, parameters: parameters.map((parameter) => ({ ...parameter, name: "" })) });
}
var Collector = class {
  #overloads = /* @__PURE__ */ new Map();
  #macros = /* @__PURE__ */ new Map();
  /** A real prototype could not be read, so any other overloads of the function would be too few. */
  #spoilt = /* @__PURE__ */ new Map();
  /** There was a title and nothing to read. That counts only if no other entry has the function. */
  #titled = /* @__PURE__ */ new Map();
  addMacro(name, value) {
    const values = this.#macros.get(name) ?? /* @__PURE__ */ new Set();
    this.#macros.set(name, value === void 0 ? values : values.add(value));
  }
  addEntry(entry, page) {
    const { title, format } = entry;
    const typed = showsTypes(format);
    const name = firstNameIn(format);
    let prototypes = [];
    let reason = "no prototype of it stands under Format";
    try {
      prototypes = readEntry(entry);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      reason = error.message;
      const own = typed ? [name, title].filter((one) => one !== void 0) : [];
      for (const one of own) this.#spoilt.set(one.toLowerCase(), { name: one, page, reason });
    }
    const isOwnTitle = typed || name === void 0 || name.toLowerCase() === title?.toLowerCase();
    if (title !== void 0 && isOwnTitle) this.#titled.set(title.toLowerCase(), { name: title, page, reason });
    const declared = prototypes.filter(
      (one) => one.result !== "void" || one.parameters.length > 0 || one.name.toLowerCase() === title?.toLowerCase()
    );
    if (declared.length === 0 && !typed) return;
    for (const prototype of declared) this.#addOverload(prototype);
    for (const macro of macrosOfEntry(entry, declared)) this.addMacro(macro);
    for (const [macro, value] of errorCodes(entry.results)) this.addMacro(macro, value);
  }
  #addOverload(prototype) {
    const key = prototype.name.toLowerCase();
    const known = this.#overloads.get(key) ?? { name: prototype.name, shapes: /* @__PURE__ */ new Map() };
    const shape = shapeOf(prototype);
    if (!known.shapes.has(shape)) known.shapes.set(shape, prototype);
    this.#overloads.set(key, known);
  }
  result(pages) {
    const functions = [...this.#overloads].filter(([key]) => !this.#spoilt.has(key)).map(([, { name, shapes }]) => ({
      name,
      declarations: Array.from(shapes.values(), (overload) => formatDeclaration(name, overload))
    }));
    const macros = Array.from(this.#macros, ([name, values]) => ({
      name,
      value: values.size === 1 ? [...values][0] : void 0
    }));
    const unread = [...this.#titled].filter(([key]) => !this.#overloads.has(key));
    const omissions = [...new Map([...unread, ...this.#spoilt]).values()];
    return { pages, functions: functions.sort(byName), macros: macros.sort(byName), omissions: omissions.sort(byName) };
  }
};
function importManual(pages) {
  const collector = new Collector();
  let count2 = 0;
  for (const { name, bytes } of pages) {
    count2++;
    const sections = sectionsOf(linesOfPage(bytes));
    for (const entry of entriesOf(sections)) collector.addEntry(entry, name);
    const macroLists = sections.filter(({ kind }) => kind === "macros");
    for (const macro of macroLists.flatMap(({ lines }) => listedMacros(lines))) collector.addMacro(macro);
  }
  return collector.result(count2);
}
function formatImport({ functions, macros, omissions }) {
  const paragraphs = [
    ['// Written by "aitlint api import". Another import replaces it, so keep your own declarations in a second file.'],
    functions.flatMap(({ declarations }) => declarations),
    macros.map(({ name, value }) => `const integer ${name}${value === void 0 ? "" : ` = ${value}`};`),
    omissions.map(({ name, reason }) => `// Left out: ${name}, because ${reason}.`)
  ];
  return paragraphs.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}
`).join("\n");
}

// src/manual/read-manual.ts
var import_node_fs2 = require("node:fs");
var import_node_path5 = __toESM(require("node:path"));

// node_modules/fflate/esm/index.mjs
var import_module = require("module");
var require2 = (0, import_module.createRequire)("/");
var _a;
var Worker;
var isMarkedAsUntransferable;
try {
  _a = require2("worker_threads"), Worker = _a.Worker, isMarkedAsUntransferable = _a.isMarkedAsUntransferable;
} catch (e) {
}
var u8 = Uint8Array;
var u16 = Uint16Array;
var i32 = Int32Array;
var fleb = new u8([
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  1,
  1,
  1,
  1,
  2,
  2,
  2,
  2,
  3,
  3,
  3,
  3,
  4,
  4,
  4,
  4,
  5,
  5,
  5,
  5,
  0,
  /* unused */
  0,
  0,
  /* impossible */
  0
]);
var fdeb = new u8([
  0,
  0,
  0,
  0,
  1,
  1,
  2,
  2,
  3,
  3,
  4,
  4,
  5,
  5,
  6,
  6,
  7,
  7,
  8,
  8,
  9,
  9,
  10,
  10,
  11,
  11,
  12,
  12,
  13,
  13,
  /* unused */
  0,
  0
]);
var clim = new u8([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
var freb = function(eb, start) {
  var b = new u16(31);
  for (var i2 = 0; i2 < 31; ++i2) {
    b[i2] = start += 1 << eb[i2 - 1];
  }
  var r = new i32(b[30]);
  for (var i2 = 1; i2 < 30; ++i2) {
    for (var j = b[i2]; j < b[i2 + 1]; ++j) {
      r[j] = j - b[i2] << 5 | i2;
    }
  }
  return { b, r };
};
var _a = freb(fleb, 2);
var fl = _a.b;
var revfl = _a.r;
fl[28] = 258, revfl[258] = 28;
var _b = freb(fdeb, 0);
var fd = _b.b;
var revfd = _b.r;
var rev = new u16(32768);
for (i = 0; i < 32768; ++i) {
  x = (i & 43690) >> 1 | (i & 21845) << 1;
  x = (x & 52428) >> 2 | (x & 13107) << 2;
  x = (x & 61680) >> 4 | (x & 3855) << 4;
  rev[i] = ((x & 65280) >> 8 | (x & 255) << 8) >> 1;
}
var x;
var i;
var hMap = (function(cd, mb, r) {
  var s = cd.length;
  var i2 = 0;
  var l = new u16(mb);
  for (; i2 < s; ++i2) {
    if (cd[i2])
      ++l[cd[i2] - 1];
  }
  var le = new u16(mb);
  for (i2 = 1; i2 < mb; ++i2) {
    le[i2] = le[i2 - 1] + l[i2 - 1] << 1;
  }
  var co;
  if (r) {
    co = new u16(1 << mb);
    var rvb = 15 - mb;
    for (i2 = 0; i2 < s; ++i2) {
      if (cd[i2]) {
        var sv = i2 << 4 | cd[i2];
        var r_1 = mb - cd[i2];
        var v = le[cd[i2] - 1]++ << r_1;
        for (var m = v | (1 << r_1) - 1; v <= m; ++v) {
          co[rev[v] >> rvb] = sv;
        }
      }
    }
  } else {
    co = new u16(s);
    for (i2 = 0; i2 < s; ++i2) {
      if (cd[i2]) {
        co[i2] = rev[le[cd[i2] - 1]++] >> 15 - cd[i2];
      }
    }
  }
  return co;
});
var flt = new u8(288);
for (i = 0; i < 144; ++i)
  flt[i] = 8;
var i;
for (i = 144; i < 256; ++i)
  flt[i] = 9;
var i;
for (i = 256; i < 280; ++i)
  flt[i] = 7;
var i;
for (i = 280; i < 288; ++i)
  flt[i] = 8;
var i;
var fdt = new u8(32);
for (i = 0; i < 32; ++i)
  fdt[i] = 5;
var i;
var flrm = /* @__PURE__ */ hMap(flt, 9, 1);
var fdrm = /* @__PURE__ */ hMap(fdt, 5, 1);
var max = function(a) {
  var m = a[0];
  for (var i2 = 1; i2 < a.length; ++i2) {
    if (a[i2] > m)
      m = a[i2];
  }
  return m;
};
var bits = function(d, p, m) {
  var o = p / 8 | 0;
  return (d[o] | d[o + 1] << 8) >> (p & 7) & m;
};
var bits16 = function(d, p) {
  var o = p / 8 | 0;
  return (d[o] | d[o + 1] << 8 | d[o + 2] << 16) >> (p & 7);
};
var shft = function(p) {
  return (p + 7) / 8 | 0;
};
var slc = function(v, s, e) {
  if (s == null || s < 0)
    s = 0;
  if (e == null || e > v.length)
    e = v.length;
  return new u8(v.subarray(s, e));
};
var ec = [
  "unexpected EOF",
  "invalid block type",
  "invalid length/literal",
  "invalid distance",
  "stream finished",
  "no stream handler",
  ,
  // determined by compression function
  "no callback",
  "invalid UTF-8 data",
  "invalid extra field",
  "date not in range 1980-2099",
  "filename too long",
  "stream finishing",
  "invalid zip data",
  // determined by unknown compression method
  "comment too long"
];
var err = function(ind, msg, nt) {
  var e = new Error(msg || ec[ind]);
  e.code = ind;
  if (Error.captureStackTrace)
    Error.captureStackTrace(e, err);
  if (!nt)
    throw e;
  return e;
};
var inflt = function(dat, st, buf, dict) {
  var sl = dat.length, dl = dict ? dict.length : 0, tbts = sl * 8;
  var noBuf = !buf, fst = st.i;
  var resize = noBuf || fst != 2;
  var final = st.f || 0, pos = st.p || 0, bt = st.b || 0, lm = st.l, dm = st.d, lbt = st.m, dbt = st.n;
  if (!sl || final && !lm)
    return noBuf ? new u8(0) : buf.subarray(0, st.b || 0);
  if (noBuf)
    buf = new u8(sl * 3);
  var cbuf = function(l2) {
    var bl = buf.length;
    if (l2 > bl) {
      var nbuf = new u8(Math.max(bl * 2, l2));
      nbuf.set(buf);
      buf = nbuf;
    }
  };
  do {
    if (!lm) {
      final = bits(dat, pos, 1);
      var type = bits(dat, pos + 1, 3);
      pos += 3;
      if (!type) {
        var s = shft(pos) + 4, l = dat[s - 4] | dat[s - 3] << 8, t = s + l;
        if (t > sl) {
          if (fst)
            err(0);
          break;
        }
        if (resize)
          cbuf(bt + l);
        buf.set(dat.subarray(s, Math.min(t, s + buf.length - bt)), bt);
        st.b = bt += l, st.p = pos = t * 8, st.f = final;
        continue;
      } else if (type == 1)
        lm = flrm, dm = fdrm, lbt = 9, dbt = 5;
      else if (type == 2) {
        var hLit = bits(dat, pos, 31) + 257, hcLen = bits(dat, pos + 10, 15) + 4;
        var tl = hLit + bits(dat, pos + 5, 31) + 1;
        pos += 14;
        var ldt = new u8(tl);
        var clt = new u8(19);
        for (var i2 = 0; i2 < hcLen; ++i2) {
          clt[clim[i2]] = bits(dat, pos + i2 * 3, 7);
        }
        pos += hcLen * 3;
        var clb = max(clt), clbmsk = (1 << clb) - 1;
        var clm = hMap(clt, clb, 1);
        for (var i2 = 0; i2 < tl; ) {
          var r = clm[bits(dat, pos, clbmsk)];
          pos += r & 15;
          var s = r >> 4;
          if (s < 16) {
            ldt[i2++] = s;
          } else {
            var c = 0, n = 0;
            if (s == 16)
              n = 3 + bits(dat, pos, 3), pos += 2, c = ldt[i2 - 1];
            else if (s == 17)
              n = 3 + bits(dat, pos, 7), pos += 3;
            else if (s == 18)
              n = 11 + bits(dat, pos, 127), pos += 7;
            while (n--)
              ldt[i2++] = c;
          }
        }
        var lt = ldt.subarray(0, hLit), dt = ldt.subarray(hLit);
        lbt = max(lt);
        dbt = max(dt);
        lm = hMap(lt, lbt, 1);
        dm = hMap(dt, dbt, 1);
      } else
        err(1);
      if (pos > tbts) {
        if (fst)
          err(0);
        break;
      }
    }
    if (resize)
      cbuf(bt + 131072);
    var lms = (1 << lbt) - 1, dms = (1 << dbt) - 1;
    var lpos = pos;
    for (; ; lpos = pos) {
      var c = lm[bits16(dat, pos) & lms], sym = c >> 4;
      pos += c & 15;
      if (pos > tbts) {
        if (fst)
          err(0);
        break;
      }
      if (!c)
        err(2);
      if (sym < 256)
        buf[bt++] = sym;
      else if (sym == 256) {
        lpos = pos, lm = null;
        break;
      } else {
        var add = sym - 254;
        if (sym > 264) {
          var i2 = sym - 257, b = fleb[i2];
          add = bits(dat, pos, (1 << b) - 1) + fl[i2];
          pos += b;
        }
        var d = dm[bits16(dat, pos) & dms], dsym = d >> 4;
        if (!d)
          err(3);
        pos += d & 15;
        var dt = fd[dsym];
        if (dsym > 3) {
          var b = fdeb[dsym];
          dt += bits16(dat, pos) & (1 << b) - 1, pos += b;
        }
        if (pos > tbts) {
          if (fst)
            err(0);
          break;
        }
        if (resize)
          cbuf(bt + 131072);
        var end = bt + add;
        if (bt < dt) {
          var shift = dl - dt, dend = Math.min(dt, end);
          if (shift + bt < 0)
            err(3);
          for (; bt < dend; ++bt)
            buf[bt] = dict[shift + bt];
        }
        for (; bt < end; ++bt)
          buf[bt] = buf[bt - dt];
      }
    }
    st.l = lm, st.p = lpos, st.b = bt, st.f = final;
    if (lm)
      final = 1, st.m = lbt, st.d = dm, st.n = dbt;
  } while (!final && (resize || bt < buf.length));
  return bt != buf.length && noBuf ? slc(buf, 0, bt) : buf.subarray(0, bt);
};
var et = /* @__PURE__ */ new u8(0);
var b2 = function(d, b) {
  return d[b] | d[b + 1] << 8;
};
var b4 = function(d, b) {
  return (d[b] | d[b + 1] << 8 | d[b + 2] << 16 | d[b + 3] << 24) >>> 0;
};
var b8 = function(d, b) {
  return b4(d, b) + b4(d, b + 4) * 4294967296;
};
var Inflate = /* @__PURE__ */ (function() {
  function Inflate2(opts, cb) {
    if (typeof opts == "function")
      cb = opts, opts = {};
    this.ondata = cb;
    var dict = opts && opts.dictionary && opts.dictionary.subarray(-32768);
    this.s = { i: 0, b: dict ? dict.length : 0 };
    this.o = new u8(32768);
    this.p = new u8(0);
    if (dict)
      this.o.set(dict);
  }
  Inflate2.prototype.e = function(c) {
    if (!this.ondata)
      err(5);
    if (this.d)
      err(4);
    if (!this.p.length)
      this.p = c;
    else if (c.length) {
      var n = new u8(this.p.length + c.length);
      n.set(this.p), n.set(c, this.p.length), this.p = n;
    }
  };
  Inflate2.prototype.c = function(final) {
    this.s.i = +(this.d = final || false);
    var bts = this.s.b;
    var dt = inflt(this.p, this.s, this.o);
    this.ondata(slc(dt, bts, this.s.b), this.d);
    this.o = new u8(dt.buffer, dt.byteOffset);
    if (this.s.b > 262144) {
      var w = this.o.subarray(this.s.b - 32768, this.s.b);
      if (this.o.length > 1048575)
        this.o = new u8(524288);
      this.o.set(w), this.s.b = 32768;
    }
    this.p = slc(this.p, this.s.p / 8 | 0), this.s.p &= 7;
  };
  Inflate2.prototype.push = function(chunk, final) {
    this.e(chunk), this.c(final);
  };
  return Inflate2;
})();
function inflateSync(data, opts) {
  return inflt(data, { i: 2 }, opts && opts.out, opts && opts.dictionary);
}
var td = typeof TextDecoder != "undefined" && /* @__PURE__ */ new TextDecoder();
var tds = 0;
try {
  td.decode(et, { stream: true });
  tds = 1;
} catch (e) {
}
var dutf8 = function(d) {
  for (var r = "", i2 = 0; ; ) {
    var c = d[i2++];
    var eb = (c > 127) + (c > 223) + (c > 239);
    if (i2 + eb > d.length)
      return { s: r, r: slc(d, i2 - 1) };
    if (!eb)
      r += String.fromCharCode(c);
    else if (eb == 3) {
      c = ((c & 15) << 18 | (d[i2++] & 63) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63) - 65536, r += String.fromCharCode(55296 | c >> 10, 56320 | c & 1023);
    } else if (eb & 1)
      r += String.fromCharCode((c & 31) << 6 | d[i2++] & 63);
    else
      r += String.fromCharCode((c & 15) << 12 | (d[i2++] & 63) << 6 | d[i2++] & 63);
  }
};
function strFromU8(dat, latin1) {
  if (latin1) {
    var r = "";
    for (var i2 = 0; i2 < dat.length; i2 += 16384)
      r += String.fromCharCode.apply(null, dat.subarray(i2, i2 + 16384));
    return r;
  } else if (td) {
    return td.decode(dat);
  } else {
    var _a2 = dutf8(dat), s = _a2.s, r = _a2.r;
    if (r.length)
      err(8);
    return s;
  }
}
var slzh = function(d, b) {
  return b + 30 + b2(d, b + 26) + b2(d, b + 28);
};
var dzs = function(d, u, c) {
  return u ? strFromU8(d) : c ? c(d) : strFromU8(d, true);
};
var rzd = function(e) {
  return new Date((e >> 25) + 1980, (e >> 21 & 15) - 1, e >> 16 & 31, e >> 11 & 31, e >> 5 & 63, (e & 31) << 1);
};
var zh = function(d, b, c) {
  var fnl = b2(d, b + 28), efl = b2(d, b + 30), fn = dzs(d.subarray(b + 46, b + 46 + fnl), b2(d, b + 8) & 2048, c), es = b + 46 + fnl;
  var _a2 = z64hs(d, es, efl, b4(d, b + 20), b4(d, b + 24), b4(d, b + 42)), sc = _a2[0], su = _a2[1], off = _a2[2];
  return [b2(d, b + 10), rzd(b4(d, b + 12)), sc, su, fn, es + efl + b2(d, b + 32), b4(d, b + 38), off];
};
var z64hs = function(d, b, l, sc, su, off) {
  var nsc = sc == 4294967295, nsu = su == 4294967295, noff = off == 4294967295, e = b + l;
  var nf = nsc + nsu + noff;
  if (nf) {
    for (; b + 4 < e; b += 4 + b2(d, b + 2)) {
      if (b2(d, b) == 1) {
        return [
          nsc ? b8(d, b + 4 + 8 * nsu) : sc,
          nsu ? b8(d, b + 4) : su,
          noff ? b8(d, b + 4 + 8 * (nsu + nsc)) : off,
          1
        ];
      }
    }
  }
  return [sc, su, off, 0];
};
var UnzipPassThrough = /* @__PURE__ */ (function() {
  function UnzipPassThrough2() {
  }
  UnzipPassThrough2.prototype.push = function(chunk, final) {
    this.ondata(null, chunk, final);
  };
  UnzipPassThrough2.compression = 0;
  return UnzipPassThrough2;
})();
var UnzipInflate = /* @__PURE__ */ (function() {
  function UnzipInflate2() {
    var _this = this;
    this.i = new Inflate(function(dat, final) {
      _this.ondata(null, dat, final);
    });
  }
  UnzipInflate2.prototype.push = function(chunk, final) {
    try {
      this.i.push(chunk, final);
    } catch (e) {
      this.ondata(e, null, null);
    }
  };
  UnzipInflate2.compression = 8;
  return UnzipInflate2;
})();
var Unzip = /* @__PURE__ */ (function() {
  function Unzip2(cb) {
    this.onfile = cb;
    this.k = [[]];
    this.o = {
      0: UnzipPassThrough
    };
    this.c = 0;
    this.p = et;
  }
  Unzip2.prototype.push = function(chunk, final) {
    var _this = this;
    if (!this.onfile)
      err(5);
    if (!this.p)
      err(4);
    for (; ; ) {
      if (this.c > 0) {
        var len = Math.min(this.c, chunk.length);
        var toAdd = chunk.subarray(0, len);
        this.c -= len;
        if (this.d)
          this.d.push(toAdd, !this.c);
        else
          this.k[0].push(toAdd);
        chunk = chunk.subarray(len);
        if (!chunk.length)
          break;
      } else {
        var f = 0, i2 = 0, is = void 0, buf = void 0;
        if (!this.p.length)
          buf = chunk;
        else if (!chunk.length)
          buf = this.p;
        else {
          buf = new u8(this.p.length + chunk.length);
          buf.set(this.p), buf.set(chunk, this.p.length);
        }
        var l = buf.length, oc = this.c, add = oc && this.d;
        var _loop_2 = function() {
          var sig = b4(buf, i2);
          if (sig == 67324752) {
            f = 1, is = i2;
            this_1.d = null;
            this_1.c = 0;
            var bf = b2(buf, i2 + 6), cmp_1 = b2(buf, i2 + 8), u = bf & 2048, dd = bf & 8, fnl = b2(buf, i2 + 26), es = b2(buf, i2 + 28);
            if (l > i2 + 30 + fnl + es) {
              var chks_3 = [];
              this_1.k[1] = this_1.k[0];
              this_1.k[0] = chks_3;
              f = 2;
              var mtm = rzd(b4(buf, i2 + 10)), lsc = b4(buf, i2 + 18), lsu = b4(buf, i2 + 22);
              var fn_1 = dzs(buf.subarray(i2 + 30, i2 += 30 + fnl), u, this_1.filenameDecoder);
              var _a2 = z64hs(buf, i2, es, lsc, lsu, 0), sc_1 = _a2[0], su_1 = _a2[1], z64 = _a2[3];
              if (dd)
                sc_1 = -1 - z64;
              i2 += es;
              this_1.c = sc_1;
              var d_1;
              var file_1 = {
                name: fn_1,
                compression: cmp_1,
                mtime: mtm,
                start: function() {
                  if (!file_1.ondata)
                    err(5);
                  if (!sc_1)
                    file_1.ondata(null, et, true);
                  else {
                    var ctr = _this.o[cmp_1];
                    if (!ctr)
                      file_1.ondata(err(14, "unknown compression type " + cmp_1, 1), null, null);
                    d_1 = sc_1 < 0 ? new ctr(fn_1) : new ctr(fn_1, sc_1, su_1);
                    d_1.ondata = function(err2, dat3, final2) {
                      file_1.ondata(err2, dat3, final2);
                    };
                    for (var _i = 0, chks_4 = chks_3; _i < chks_4.length; _i++) {
                      var dat2 = chks_4[_i];
                      d_1.push(dat2, false);
                    }
                    if (_this.k[0] == chks_3 && _this.c)
                      _this.d = d_1;
                    else
                      d_1.push(et, true);
                  }
                },
                terminate: function() {
                  if (d_1 && d_1.terminate)
                    d_1.terminate();
                }
              };
              if (sc_1 >= 0)
                file_1.size = sc_1, file_1.originalSize = su_1;
              this_1.onfile(file_1);
            }
            return "break";
          } else if (oc) {
            if (sig == 134695760) {
              is = i2 += 12 + (oc == -2 && 8), f = 3, this_1.c = 0;
              return "break";
            } else if (sig == 33639248) {
              is = i2, f = 3, this_1.c = 0;
              return "break";
            }
          }
        };
        var this_1 = this;
        for (; i2 < l - 4; ++i2) {
          var state_1 = _loop_2();
          if (state_1 === "break")
            break;
        }
        this.p = et;
        if (oc < 0) {
          var dat = f ? buf.subarray(0, is - 12 - (oc == -2 && 8) - (b4(buf, is - 16) == 134695760 && 4)) : buf.subarray(0, i2);
          if (add)
            add.push(dat, !!f);
          else
            this.k[+(f == 2)].push(dat);
        }
        chunk = buf.subarray(i2);
        if (f < 2) {
          this.p = chunk;
          break;
        }
      }
    }
    if (final) {
      if (this.c)
        err(13);
      this.p = null;
    }
  };
  Unzip2.prototype.register = function(decoder) {
    this.o[decoder.compression] = decoder;
  };
  return Unzip2;
})();
function unzipSync(data, opts) {
  var files = /* @__PURE__ */ Object.create(null);
  var l = data.length;
  var e = l - 22;
  for (; b4(data, e) != 101010256; --e) {
    if (e < 0 || l - e > 65558)
      err(13);
  }
  ;
  var c = b2(data, e + 8);
  var o = b4(data, e + 16);
  if (b4(data, e - 20) == 117853008) {
    var ze = b8(data, e - 12);
    if (b4(data, ze) == 101075792) {
      c = b4(data, ze + 32);
      o = b8(data, ze + 48);
    }
  }
  if (!c)
    return files;
  var fltr = opts && opts.filter;
  var fnd = opts && opts.filenameDecoder;
  for (var i2 = 0; i2 < c; ++i2) {
    var _a2 = zh(data, o, fnd), c_1 = _a2[0], mtm = _a2[1], sc = _a2[2], su = _a2[3], fn = _a2[4], no = _a2[5], ea = _a2[6], off = _a2[7], b = slzh(data, off);
    o = no;
    if (o > l || b + sc > l || c_1 == 8 && su > sc * 1032)
      err(13);
    if (!fltr || fltr({
      name: fn,
      compression: c_1,
      mtime: mtm,
      attrs: ea,
      size: sc,
      originalSize: su
    })) {
      if (!c_1)
        files[fn] = slc(data, b, b + sc);
      else if (c_1 == 8)
        files[fn] = inflateSync(data.subarray(b, b + sc), { out: new u8(su) });
      else
        err(14, "unknown compression type " + c_1);
    }
  }
  return files;
}

// src/manual/page.ts
function isPageName(name) {
  return /\.x?html?$/i.test(name);
}

// src/manual/epub.ts
var STEP = 4096;
function unpack(name, archive, allowance) {
  const missing = /* @__PURE__ */ new Set();
  unzipSync(archive, {
    filter(file) {
      allowance.countFile();
      if (isPageName(file.name)) missing.add(file.name);
      return false;
    }
  });
  const pages = [];
  const stream = new Unzip((file) => {
    if (!missing.has(file.name)) return;
    const pageName = `${name}/${file.name}`;
    const chunks = [];
    let size = 0;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      allowance.countPage(pageName, size, chunk.length);
      chunks.push(chunk);
      if (final && missing.delete(file.name)) pages.push({ name: pageName, bytes: Buffer.concat(chunks) });
    };
    file.start();
  });
  stream.register(UnzipInflate);
  for (let offset = 0; offset < archive.length; offset += STEP)
    stream.push(archive.subarray(offset, offset + STEP), offset + STEP >= archive.length);
  if (missing.size > 0) throw new Error("A listed page is absent.");
  return pages;
}
function pagesOfEpub(name, archive, allowance) {
  try {
    return unpack(name, archive, allowance);
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(`${name} cannot be unpacked: it is damaged, encrypted or no EPUB. Download it again.`, {
      cause: error
    });
  }
}

// src/manual/limits.ts
var MIB = 2 ** 20;
var IMPORT_LIMITS = {
  pageBytes: 16 * MIB,
  /** Both an EPUB as it is on disk, and all pages together once unpacked. */
  manualBytes: 256 * MIB,
  files: 1e5
};
var Allowance = class {
  constructor(manual) {
    this.manual = manual;
  }
  manual;
  #bytes = 0;
  #files = 0;
  countFile() {
    if (++this.#files > IMPORT_LIMITS.files) {
      const most = IMPORT_LIMITS.files.toLocaleString("en");
      throw new UserError(`${this.manual} holds more than ${most} files. Name the folder of the reference alone.`);
    }
  }
  /** `added` more bytes of a page have been met, which makes it `size` bytes long. */
  countPage(name, size, added = size) {
    if (size > IMPORT_LIMITS.pageBytes) refuse(name, IMPORT_LIMITS.pageBytes, "a page");
    this.#bytes += added;
    if (this.#bytes > IMPORT_LIMITS.manualBytes) refuse(this.manual, IMPORT_LIMITS.manualBytes, "a manual");
  }
  checkArchive(name, size) {
    if (size > IMPORT_LIMITS.manualBytes) refuse(name, IMPORT_LIMITS.manualBytes, "a manual");
  }
};
function refuse(name, limit, kind) {
  throw new UserError(`${name} holds more than ${limit / MIB} MiB, which is the limit for ${kind}.`);
}

// src/manual/read-manual.ts
var isEpubName = (name) => /\.(?:epub|zip)$/i.test(name);
var isManualName = (name) => isPageName(name) || isEpubName(name);
function attempt(file, read) {
  try {
    return read(file);
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${reasonFor(error)}.`);
  }
}
function pagesOfFile(file, allowance) {
  const stats = attempt(file, (name) => (0, import_node_fs2.statSync)(name));
  if (!stats.isFile()) throw new UserError(`Cannot read ${file}: it is no ordinary file.`);
  if (isEpubName(file)) allowance.checkArchive(file, stats.size);
  else if (isPageName(file)) allowance.countPage(file, stats.size);
  else throw new UserError(`${file} is no HTML page or EPUB. Name a .htm or .epub file, or the folder of the pages.`);
  const bytes = attempt(file, (name) => (0, import_node_fs2.readFileSync)(name));
  return isEpubName(file) ? pagesOfEpub(file, bytes, allowance) : [{ name: file, bytes }];
}
function* pagesOfFolder(folder, allowance) {
  const entries = attempt(folder, (name) => (0, import_node_fs2.readdirSync)(name, { withFileTypes: true }));
  for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
    const file = import_node_path5.default.join(folder, entry.name);
    allowance.countFile();
    if (entry.isDirectory()) yield* pagesOfFolder(file, allowance);
    else if (isPageName(file) || /\.epub$/i.test(file)) yield* pagesOfFile(file, allowance);
  }
}
function readManual(manual) {
  const allowance = new Allowance(manual);
  const isFolder2 = attempt(manual, (name) => (0, import_node_fs2.statSync)(name)).isDirectory();
  return isFolder2 ? pagesOfFolder(manual, allowance) : pagesOfFile(manual, allowance);
}

// src/report/counted.ts
function counted(count2, noun, plural = `${noun}s`) {
  return `${count2} ${count2 === 1 ? noun : plural}`;
}

// src/cli/flags.ts
var import_node_util = require("node:util");
function parseFlags(args, types, command = "aitlint") {
  const options = types;
  const { tokens, positionals } = (0, import_node_util.parseArgs)({ args: [...args], options, strict: false, tokens: true });
  const names = Object.keys(types);
  const values = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    const name = names.find((candidate) => candidate === token.name);
    if (name === void 0) {
      const given = args[token.index]?.replace(/=.*/s, "") ?? rawName;
      const meant = nearestChoice(given.replace(/^-+/, ""), names);
      throw new UserError(`There is no option ${given}. ${didYouMean(meant && `--${meant}`)}See "${command} --help".`);
    }
    if (types[name].type === "boolean") {
      if (value !== void 0) throw new UserError(`${rawName} takes no value.`);
    } else if (!value || !inlineValue && /^-\D/.test(value)) throw new UserError(`${rawName} needs a value.`);
    (values[name] ??= []).push(value ?? "");
  }
  return { values, positionals };
}

// src/cli/output.ts
var import_node_fs3 = require("node:fs");

// src/report/workflow-commands.ts
var LEADING_COLONS = /((?:^|[\r\n])(?:[^\S\r\n]|\x85)*:)(?=:)/g;
function neutralise(text) {
  return text.replace(LEADING_COLONS, "$1 ").replaceAll("##[", "## [");
}

// src/cli/output.ts
var STDOUT = 1;
var STDERR = 2;
var BATCH_LENGTH = 64 * 1024;
function inWorkflow() {
  return process.env.GITHUB_ACTIONS === "true";
}
function plain(text) {
  return inWorkflow() ? neutralise(text) : text;
}
function nodeStream(stream) {
  return stream === STDOUT ? process.stdout : process.stderr;
}
function isFileOrPipe(stream) {
  try {
    return !(0, import_node_fs3.fstatSync)(stream).isCharacterDevice();
  } catch {
    return false;
  }
}
function* batched(pieces) {
  let batch = "";
  for (const piece of pieces) {
    const isText = typeof piece === "string";
    if (isText) batch += piece;
    if (batch.length >= (isText ? BATCH_LENGTH : 1)) {
      yield batch;
      batch = "";
    }
    if (!isText) yield piece;
  }
  if (batch !== "") yield batch;
}
function leaveToCallback() {
}
var leftToNode = /* @__PURE__ */ new Set();
async function write(stream, piece) {
  let rest = typeof piece === "string" ? Buffer.from(piece) : piece;
  if (!leftToNode.has(stream) && isFileOrPipe(stream)) {
    try {
      while (rest.length > 0) rest = rest.subarray((0, import_node_fs3.writeSync)(stream, rest));
      return void 0;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") return error;
    }
  }
  if (!leftToNode.has(stream)) nodeStream(stream).on("error", leaveToCallback);
  leftToNode.add(stream);
  return new Promise((resolve) => nodeStream(stream).write(rest, resolve));
}
async function print(stream, pieces) {
  for (const batch of batched(pieces)) {
    const error = await write(stream, batch);
    if (!error) continue;
    const readerHasGone = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"].includes(errorCode(error) ?? "");
    if (readerHasGone || stream === STDERR) return;
    throw new UserError(`Cannot write the output: ${reasonFor(error)}.`);
  }
}
function tell(message) {
  return print(STDERR, [plain(`aitlint: ${printable(message)}
`)]);
}

// src/cli/save.ts
var import_node_fs4 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));
function save(file, pieces) {
  try {
    (0, import_node_fs4.mkdirSync)(import_node_path6.default.dirname(import_node_path6.default.resolve(file)), { recursive: true });
    const descriptor = (0, import_node_fs4.openSync)(file, "w");
    try {
      for (const batch of batched(pieces)) (0, import_node_fs4.writeFileSync)(descriptor, batch);
    } finally {
      (0, import_node_fs4.closeSync)(descriptor);
    }
  } catch (error) {
    throw isFileError(error) ? new UserError(`Cannot write ${file}: ${reasonFor(error)}.`) : error;
  }
}

// src/cli/api-command.ts
var USAGE = "aitlint api import MANUAL [--output FILE]";
var HELP = `Usage: ${USAGE}

Reads the API reference of your JP1 manual and writes its functions and macros as a declarations file.
List that file under "declarations" in aitlint.json, and calls of those functions are checked in full.

  MANUAL          a folder of the manual's HTML pages, one page, or its EPUB; English or Japanese
  --output FILE   write to FILE, not to standard output
  -h, --help      show this text
`;
var FLAGS = { output: { type: "string" }, help: { type: "boolean", short: "h" } };
function summary({ pages, functions, macros, omissions }) {
  const overloads = functions.flatMap(({ declarations }) => declarations).length;
  const found = `${counted(functions.length, "function")} (${counted(overloads, "prototype")}) and ${counted(macros.length, "macro")}`;
  const missed = omissions.length === 0 ? "" : ` Left out ${counted(omissions.length, "function")}, which you can declare by hand.`;
  return `Found ${found} in ${counted(pages, "page")}.${missed}`;
}
async function importCommand(manual, output) {
  if (output !== void 0 && (isManualName(output) || isUsersFile(output))) {
    const victim = isManualName(output) ? "a manual" : "a file of yours";
    throw new UserError(`--output ${output} could overwrite ${victim}. Name a text file, such as ait-api.txt.`);
  }
  const api = importManual(readManual(manual));
  for (const { name, page, reason } of api.omissions) await tell(`Left out ${name} (${page}), because ${reason}.`);
  if (api.functions.length === 0) {
    throw new UserError(
      `No function could be read in ${manual} (${counted(api.pages, "page")}). It should hold the API reference, where each function has the headings Format and Parameters, or \u5F62\u5F0F and \u5F15\u6570.`
    );
  }
  if (output === void 0) await print(STDOUT, [formatImport(api)]);
  else save(output, [formatImport(api)]);
  await tell(summary(api));
  await tell(`To use them, list ${output ?? "the saved output"} under "declarations" in aitlint.json.`);
}
async function apiCommand(args) {
  const { values, positionals } = parseFlags(args, FLAGS, "aitlint api");
  const [verb, manual, surplus] = positionals;
  const output = values.output?.at(-1);
  if (values.help) await print(STDOUT, [HELP]);
  else if (verb !== "import") throw new UserError(`"aitlint api" has one command, "import". Usage: ${USAGE}`);
  else if (manual === void 0 || surplus !== void 0) throw new UserError(`Name one manual. Usage: ${USAGE}`);
  else await importCommand(manual, output === "-" ? void 0 : output);
  return 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  apiCommand
});
