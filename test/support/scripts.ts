import { define, main, onError, packageInfo, postResult } from "../../src/rules/examples";

export interface ScriptParts {
  /** The lines of DEFINE. */
  define?: string[];
  /** Changes to the fields of PACKAGE_INFO. */
  fields?: Record<string, string | undefined>;
}

/** A whole script round these lines of MAIN. It has no findings but theirs. */
export function script(body: string | string[] = [], parts: ScriptParts = {}): string {
  return [
    packageInfo(parts.fields),
    define(...(parts.define ?? [])),
    main(...[body].flat(), postResult(0)),
    onError(postResult(1)),
  ].join("");
}

export const SOUND = script();
/** One error, `undeclared-identifier`. */
export const WITH_ERROR = script("AIT_Sleep(pause);");
/** One warning, `unreferenced-variable`. */
export const WITH_WARNING = script([], { define: ["integer spare;"] });
/** One error, `missing-token`, which `--fix` fixes to give FIXED. */
export const FIXABLE = script('AIT_LogMessage("start")');
export const FIXED = script('AIT_LogMessage("start");');
