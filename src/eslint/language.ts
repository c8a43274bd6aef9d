import path from "node:path";
import type { Language, OkParseResult } from "@eslint/core";
import { SettingsResolver } from "../workspace/settings";
import { isUserError } from "../source/user-error";
import { recoverScript, type ScriptFile } from "./script-file";
import { AitSourceCode, isDisableDirective, scriptNode, type ScriptNode } from "./source-code";

type Parsed = OkParseResult<ScriptNode> & { readonly script: ScriptFile };

// ESLint itself removes an unused directive under --fix, and no plugin can stop that.
const DIRECTIVE_IN_OTHER_ENCODING =
  'This file is not in UTF-8, and with this comment in it "eslint --fix" could destroy its text, so it was not checked. ' +
  'Write "aitlint-" in place of "eslint-", and name the rules without "ait/".';

/** Settings are read anew for each file, since in an editor ESLint outlives many changes to them. */
function readScript(body: string, physicalPath: string): ScriptFile {
  const file = path.resolve(physicalPath);
  return recoverScript(body, file, new SettingsResolver({ cwd: process.cwd() }).optionsFor(file));
}

/** A syntax error is no failure to parse: a rule reports it, and the other rules still run. */
export const language: Language<{
  LangOptions: Record<string, never>;
  Code: AitSourceCode;
  RootNode: ScriptNode;
  Node: ScriptNode;
}> = {
  fileType: "text",
  lineStart: 1,
  columnStart: 1,
  nodeTypeKey: "type",
  visitorKeys: { Script: [] },

  // Another block of the user's configuration may give every file JavaScript's options, so none is refused.
  validateLanguageOptions: () => undefined,

  parse({ body, physicalPath }) {
    try {
      const script = readScript(String(body), physicalPath);
      const ast = scriptNode(script.text);
      const hazard = script.fixable ? undefined : ast.comments.find(isDisableDirective);
      if (hazard) return { ok: false, errors: [{ message: DIRECTIVE_IN_OTHER_ENCODING, ...hazard.loc.start }] };
      return { ok: true, ast, script } satisfies Parsed;
    } catch (error) {
      if (!isUserError(error)) throw error;
      return { ok: false, errors: [{ message: error.message, line: 1, column: 1 }] };
    }
  },

  createSourceCode: (_file, parsed) => new AitSourceCode((parsed as Parsed).script, parsed.ast),
};
