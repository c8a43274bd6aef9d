import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { runAction, TOKEN, type ActionOptions, type Command } from "../support/action";
import { startGithub, type ServerOptions } from "../support/github-server";
import { scratch, type Files } from "../support/scratch";
import { script } from "../support/scripts";

export const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));

/** A script with that many `undeclared-identifier` errors and `unreferenced-variable` warnings. */
export function withFindings(errors: number, warnings = 0) {
  const define = numbered(warnings, (index) => `integer spare${index};`);
  return script(
    numbered(errors, (index) => `AIT_Sleep(missing${index});`),
    { define },
  );
}

export function lineOf(text: string, part: string) {
  assert.ok(text.includes(part));
  return text.slice(0, text.indexOf(part)).split("\n").length;
}

/** The annotations of findings, as "severity file:line". */
export function places({ annotations }: { annotations: Command[] }) {
  return annotations.flatMap(({ name, properties: { file, line } }) => (file ? `${name} ${file}:${line}` : []));
}

export function annotatedFiles({ annotations }: { annotations: Command[] }) {
  return annotations.flatMap(({ properties: { file } }) => file ?? []);
}

/** The annotations that are about the step itself, as "severity: message". */
export function remarks({ annotations }: { annotations: Command[] }) {
  return annotations.flatMap(({ name, properties, message }) => (properties.file ? [] : `${name}: ${message}`));
}

interface PullRequestOptions extends ServerOptions {
  /** What the checkout has beside, or in place of, the files of the head commit. */
  checkout?: Files;
  fork?: boolean;
}

/** A checkout of a pull request, the server that knows it, and a way to run the action there. */
export async function pullRequest(t: TestContext, options: PullRequestOptions) {
  const github = await startGithub(t, options);
  const head = github.files.flatMap(({ filename, after }) =>
    after && !filename.endsWith(".txt") ? [[filename, after]] : [],
  );
  const workspace = scratch(t, { ".git/": "", ...Object.fromEntries(head), ...options.checkout });
  const run = async (inputs: Record<string, string>, overrides: Partial<ActionOptions> = {}) => {
    const { event, env } = github.pullRequest(options);
    const result = await runAction({
      workspace,
      inputs,
      event,
      ...overrides,
      env: { ...env, ...overrides.env },
    });
    assert.equal(result.stderr, "");
    assert.ok(!JSON.stringify(result).includes(TOKEN), "the token is in no output");
    return result;
  };
  return { github, workspace, run };
}
