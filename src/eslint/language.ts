import path from "node:path";
import type { Language as EslintLanguage, OkParseResult } from "@eslint/core";
import { eslintMessages } from "../messages/eslint";
import { word, type Language } from "../messages/message";
import { isUserError } from "../source/user-error";
import { chosenLanguage } from "../workspace/language";
import { SettingsResolver } from "../workspace/settings";
import { recoverScript, type ScriptFile } from "./script-file";
import { AitSourceCode, isDisableDirective, scriptNode, type ScriptNode } from "./source-code";

type Parsed = OkParseResult<ScriptNode> & { readonly script: ScriptFile; readonly language: Language };

/** A syntax error is no failure to parse: a rule reports it, and the other rules still run. */
export const aitLanguage: EslintLanguage<{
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

  // Settings are read anew for each file, since in an editor ESLint outlives many changes to them.
  parse({ body, physicalPath }) {
    const [cwd, file] = [process.cwd(), path.resolve(physicalPath)];
    // ESLint shows its own `settings` only to rules.
    let language: Language = "en";
    try {
      language = chosenLanguage({ cwd: path.dirname(file) }) ?? language;
      const script = recoverScript(String(body), file, new SettingsResolver({ cwd }).optionsFor(file));
      const ast = scriptNode(script.text);
      // ESLint itself removes an unused directive under --fix, and no plugin can stop that.
      const hazard = script.fixable ? undefined : ast.comments.find(isDisableDirective);
      if (hazard === undefined) return { ok: true, ast, script, language } satisfies Parsed;
      const message = word(eslintMessages.directiveInOtherEncoding(), language);
      return { ok: false, errors: [{ message, ...hazard.loc.start }] };
    } catch (error) {
      if (!isUserError(error)) throw error;
      return { ok: false, errors: [{ message: word(error.reason, language), line: 1, column: 1 }] };
    }
  },

  createSourceCode(_file, parsed) {
    const { script, ast, language } = parsed as Parsed;
    return new AitSourceCode(script, ast, language);
  },
};
