import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { readManifest } from "../support/action";
import { fencedBlocks, readPage } from "../support/markdown";
import { FIXABLE } from "../support/scripts";
import { pullRequest, remarks } from "./fixtures";

const PAGE = "docs/action.md";
const manifest = readManifest();

function tableUnder(heading: string) {
  const section =
    readPage(PAGE)
      .split(/^## /m)
      .find((text) => text.startsWith(`${heading}\n`)) ?? "";
  return [...section.matchAll(/^\| `.*/gm)].map(([row]) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the tables agree with action.yml", () => {
  const inputs = Object.entries(manifest.inputs).map(([name, input]) => [
    `\`${name}\``,
    input.default === undefined ? "" : `\`${input.default}\``,
    input.description,
  ]);
  const outputs = Object.entries(manifest.outputs).map(([name, { description }]) => [`\`${name}\``, description]);
  assert.deepEqual(tableUnder("Inputs"), inputs);
  assert.deepEqual(tableUnder("Outputs"), outputs);
});

const workflows = fencedBlocks(PAGE).filter(({ language }) => language === "yaml");

test("the page has workflows", () => assert.ok(workflows.length >= 3));

for (const [index, { heading, code }] of workflows.entries()) {
  test(`workflow ${index + 1} (${heading}) runs with its inputs and no more than its permissions`, async (t) => {
    const workflow = parse(code);
    const steps: { id?: string; uses: string; with?: object }[] = workflow.jobs.lint.steps;
    const step = steps.find(({ uses }) => uses.includes("/aitlint@")) ?? assert.fail("no step uses the action");
    const permissions = Object.entries(workflow.permissions).map((entry) => entry.join(":"));
    const { run } = await pullRequest(t, { files: [{ filename: "a.ais", after: FIXABLE }], permissions });
    // An input that action.yml lacks makes this throw.
    const result = await run(
      Object.fromEntries(Object.entries(step.with ?? {}).map(([name, value]) => [name, String(value)])),
    );
    assert.deepEqual([result.outputs.errors, remarks(result)], ["1", []]);
    for (const [, id, output] of code.matchAll(/steps\.(\w+)\.outputs\.([\w-]+)/g)) {
      assert.ok(id === step.id && output in result.outputs);
    }
  });
}
