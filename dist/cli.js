#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/cli/main.ts
var import_node_path2 = __toESM(require("node:path"));

// src/cli/compile-cache.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_node_vm = require("node:vm");
function cacheFile() {
  const { NODE_DISABLE_COMPILE_CACHE, LOCALAPPDATA, XDG_CACHE_HOME, HOME } = process.env;
  const folder = process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME ?? (HOME && import_node_path.default.join(HOME, ".cache"));
  if (NODE_DISABLE_COMPILE_CACHE || !folder || !import_node_path.default.isAbsolute(folder)) return void 0;
  return import_node_path.default.join(folder, "aitlint", `node-${process.version}-${process.arch}.cache`);
}
function readCache(file, stamp) {
  try {
    const kept = (0, import_node_fs.readFileSync)(file);
    const code = kept.subarray(stamp.length, (stamp.length + kept.length) / 2);
    const intact = code.length > 0 && code.equals(kept.subarray(stamp.length + code.length));
    return intact && stamp.equals(kept.subarray(0, stamp.length)) ? code : void 0;
  } catch {
    return void 0;
  }
}
function writeCache(file, stamp, code) {
  try {
    (0, import_node_fs.mkdirSync)(import_node_path.default.dirname(file), { recursive: true, mode: 448 });
    const draft = `${file}.${process.pid}`;
    (0, import_node_fs.writeFileSync)(draft, Buffer.concat([stamp, code, code]));
    (0, import_node_fs.renameSync)(draft, file);
  } catch {
  }
}
function loadCompiled(bundle, load) {
  const [source, file] = [(0, import_node_fs.readFileSync)(bundle, "utf8"), cacheFile()];
  const stamp = Buffer.from(source.slice(0, source.indexOf("\n")));
  const cachedData = file === void 0 ? void 0 : readCache(file, stamp);
  const script = new import_node_vm.Script(source, { filename: bundle, cachedData });
  const module2 = { exports: {} };
  script.runInThisContext()(module2, load);
  return {
    exports: module2.exports,
    remember() {
      if (file !== void 0 && (!cachedData || script.cachedDataRejected))
        writeCache(file, stamp, script.createCachedData());
    }
  };
}

// src/cli/main.ts
var { exports: exports2, remember } = loadCompiled(import_node_path2.default.join(__dirname, "cli-program.js"), require);
void exports2.main(process.argv.slice(2), (exitCode) => {
  remember();
  process.exit(exitCode);
});
