import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { inRepository, relativeTo, repositoryRoot } from "../../src/report/reported-file";
import { scratch } from "../support/scratch";
import { reported } from "./reported";

const names = (files: { name: string }[]) => files.map(({ name }) => name);

test("GitHub's names resolve links and start at the root; people's names do neither", (t) => {
  const root = scratch(t, { ".git": "gitdir: elsewhere", "real/a.ais": "", "pc/": "" });
  symlinkSync(path.join(root, "real"), path.join(root, "pc/link"), "junction");
  const files = ["pc/link/a.ais", "pc/link/unsaved.ais"].map((name) => reported(path.join(root, name), ""));
  assert.deepEqual(names(inRepository(path.join(root, "pc"), files)), ["real/a.ais", "real/unsaved.ais"]);
  assert.deepEqual(names(relativeTo(path.join(root, "pc"), files)), ["link/a.ais", "link/unsaved.ais"]);
});

test("the search for the root stops at the workspace", (t) => {
  const outer = scratch(t, { ".git/": "", "work/pc/": "", "elsewhere/": "" });
  // Each test file is a process of its own, so no other file sees this.
  process.env.GITHUB_WORKSPACE = path.join(outer, "work");
  assert.equal(repositoryRoot(path.join(outer, "work/pc")), path.join(outer, "work"));
  assert.equal(repositoryRoot(path.join(outer, "elsewhere")), outer);
});
