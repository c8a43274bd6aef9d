import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { encode } from "../../src/source/encoding";
import { CLI } from "../support/cli";
import { fencedBlocks } from "../support/markdown";
import { scratch } from "../support/scratch";
import { condaProgram } from "./conda";
import { succeed } from "./tools";

const script = (name: string, other: string, delay: string) =>
  encode(
    `DEFINE { integer ${name}; }\r\nMAIN {\r\n  /* 表示を待つ */ AIT_Sleep(${delay});\r\n  ${other} = 1;\r\n}\r\n`,
    "shift_jis",
  );

const SESSION = `
local function findings(rule)
  return vim.tbl_filter(function(found) return found.code == rule end, vim.diagnostic.get(0))
end
local function await(condition) assert(vim.wait(60000, condition, 20), "timed out") end
local seen = {}

vim.cmd.edit("待機.ais")
await(function() return #findings("argument-type") == 1 end)
local found = findings("argument-type")[1]
seen.message = found.message
seen.marked = vim.api.nvim_buf_get_text(0, found.lnum, found.col, found.end_lnum, found.end_col, {})[1]

vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col - 3 })
local answers = vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 60000)
seen.hover = answers[1].result.contents.value

vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
await(function() return #findings("argument-type") == 0 end)

vim.api.nvim_win_set_cursor(0, { 4, 3 })
vim.lsp.buf.rename("count")
await(function() return vim.fn.getline(4):find("count") ~= nil end)
vim.cmd.write()

assert(#findings("missing-section") > 0)
vim.fn.writefile({ '{ "rules": { "missing-section": "off" } }' }, "aitlint.json")
await(function() return #findings("missing-section") == 0 end)
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
`;

test("Neovim, set up as the manual says, checks, explains, fixes and renames in a Shift_JIS script", (t) => {
  const { code } = fencedBlocks("docs/editors.md").find(({ language }) => language === "lua");
  const cwd = scratch(t, {
    "init.lua": code,
    "session.lua": SESSION,
    "待機.ais": script("Tries", "TRIES", "1"),
    "bin/aitlint": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
  });
  succeed(["chmod", "+x", "bin/aitlint"], { cwd });
  const env = { PATH: `${cwd}/bin:${process.env.PATH}`, HOME: cwd, AITLINT_LANG: "ja" };
  succeed([condaProgram("nvim", "0.12.2"), "-u", "init.lua", "-i", "NONE", "-l", "session.lua"], { cwd, env });

  const { message, marked, hover } = JSON.parse(readFileSync(path.join(cwd, "seen.json"), "utf8"));
  assert.match(message, /ください。$/);
  assert.equal(marked, "1");
  assert.match(hover, /秒[^]*AIT_Sleep\(float/);
  assert.deepEqual(readFileSync(path.join(cwd, "待機.ais")), Buffer.from(script("count", "count", "1.0")));
});
