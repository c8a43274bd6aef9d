import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse, stringify } from "yaml";
import { readManifest, runAction } from "../support/action";
import { ROOT } from "../support/cli";
import { fencedBlocks, readPage } from "../support/markdown";
import { writeFiles } from "../support/scratch";
import { condaProgram } from "./conda";
import { attempt, sharedFolder } from "./tools";

const actionlint = condaProgram("actionlint", "1.7.12");
const cwd = sharedFolder();

function problemsOf(workflow: string): string[] {
  writeFiles(cwd, { "workflow.yml": workflow });
  const { status, output } = attempt([actionlint, "-oneline", "-no-color", "workflow.yml"], { cwd });
  return status === 0 ? [] : output.trim().split("\n");
}

interface Step {
  uses?: string;
  with?: Record<string, string>;
  "continue-on-error"?: boolean;
}

const stepsOf = (workflow: string): Step[] =>
  Object.values<{ steps?: Step[] }>(parse(workflow).jobs).flatMap(({ steps = [] }) => steps);

/** The linter cannot see our manifests. */
function unknownInputs(workflow: string): string[] {
  return stepsOf(workflow).flatMap((step) => {
    const ours = /^(?:OWNER\/aitlint|\.)\/?(run)?(?:@.+)?$/.exec(step.uses ?? "");
    if (!ours) return [];
    const { inputs } = readManifest(path.join(ours[1] ?? "", "action.yml"));
    return Object.keys(step.with ?? {}).filter((name) => !(name in inputs));
  });
}

/** The docs may show only some steps, or one job. */
function asWorkflow(code: string): string {
  const shown = parse(code);
  if (shown.jobs) return shown.on ? code : stringify({ on: "push", ...shown });
  const job = Array.isArray(shown) ? { steps: shown } : shown;
  return stringify({ on: "push", jobs: { example: { "runs-on": "ubuntu-latest", ...job } } });
}

const own = readdirSync(path.join(ROOT, ".github/workflows")).map((name) => `.github/workflows/${name}`);
const pages = readdirSync(ROOT)
  .filter((name) => name.endsWith(".md"))
  .concat(
    readdirSync(path.join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  );
const documented = pages.flatMap((page) =>
  fencedBlocks(page)
    .filter(({ language, code }) => /^ya?ml$/.test(language) && /^[ -]*(uses|run):/m.test(code))
    .map(({ heading, code }) => [`${page}, under "${heading}"`, asWorkflow(code)]),
);

test("the checks find the mistakes in a bad workflow", () => {
  const bad = asWorkflow("- uses: OWNER/aitlint@v1\n  with: { pahts: x }\n  if: github.evnt\n");
  assert.match(problemsOf(bad).join("\n"), /"evnt" is not defined/);
  assert.deepEqual(unknownInputs(bad), ["pahts"]);
  assert.ok(documented.length > 0);
});

for (const [name, workflow] of [...own.map((file) => [file, readPage(file)]), ...documented]) {
  test(`${name} is a sound workflow`, () => {
    assert.deepEqual([...problemsOf(workflow), ...unknownInputs(workflow)], []);
  });
}

test("the Action does on the examples what its workflow expects", async () => {
  const steps = stepsOf(readPage(".github/workflows/examples.yml")).filter(({ uses }) => uses === "./");
  assert.equal(steps.length, 2);
  for (const { with: inputs, "continue-on-error": meantToFail = false } of steps) {
    const { status, outputs, stdout } = await runAction({ workspace: ROOT, inputs });
    assert.deepEqual([status !== 0, Number(outputs.errors) > 0], [meantToFail, meantToFail], stdout);
  }
});

/** A release that is a few years old runs on a Node that GitHub's runners no longer have. */
const CURRENT = {
  "actions/checkout": 7,
  "actions/setup-node": 7,
  "actions/upload-artifact": 7,
  "github/codeql-action/upload-sarif": 4,
};

test("the manual names current releases of other actions", () => {
  const outdated = documented.flatMap(([name, workflow]) =>
    stepsOf(workflow).flatMap(({ uses = "" }) => {
      const [action, release] = uses.split("@v");
      return parseInt(release) < CURRENT[action] ? `${name}: ${uses}` : [];
    }),
  );
  assert.deepEqual(outdated, []);
});
