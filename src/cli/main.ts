#!/usr/bin/env node
import path from "node:path";
import { loadCompiled } from "./compile-cache";
import type * as Program from "./program";

// Scripts are then read into a few large blocks, and not each into one of its own.
Buffer.poolSize = 256 * 1024;

const { exports, code } = loadCompiled(path.join(__dirname, "cli-program.js"), require);

void (exports as typeof Program).main(process.argv.slice(2), code, (exitCode) => {
  code.keep();
  // All output has been written. Left to end by itself, Node would first take its heap apart.
  process.exit(exitCode);
});
