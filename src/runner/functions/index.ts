import { BUILT_INS } from "../../language/built-ins";
import type { Result } from "../../language/built-ins/notation";
import type { Value } from "../../language/types";
import type { Session } from "../session";
import { CHECKS } from "./checks";
import { CONTROLS } from "./controls";
import { FILE_SEARCH } from "./file-search";
import { FILES } from "./files";
import type { AllImplementations } from "./implementation";
import { INI_FILES } from "./ini";
import { INPUT } from "./input";
import { LISTS } from "./lists";
import { MENUS } from "./menus";
import { PROGRAMS } from "./programs";
import { REGISTRY } from "./registry";
import { SCRIPT } from "./script";
import { STRINGS } from "./strings";
import { SYSTEM } from "./system";
import { WINDOWS } from "./windows";

const ALL: AllImplementations = {
  ...SCRIPT,
  ...SYSTEM,
  ...PROGRAMS,
  ...WINDOWS,
  ...CONTROLS,
  ...LISTS,
  ...CHECKS,
  ...MENUS,
  ...INPUT,
  ...STRINGS,
  ...FILES,
  ...FILE_SEARCH,
  ...INI_FILES,
  ...REGISTRY,
};

export interface Implementation {
  /** The compiler has matched the arguments with a form. */
  run(session: Session, ...args: unknown[]): unknown;
  /** What the script gets for what `run` gave. */
  resultOf(given: unknown): Value | undefined;
  /** What it gets if the call fails. */
  readonly failure: Value | undefined;
}

const RESULTS: Readonly<Record<Result, Omit<Implementation, "run">>> = {
  void: { resultOf: () => undefined, failure: undefined },
  success: { resultOf: () => true, failure: false },
  tristate: { resultOf: Number, failure: -1 },
  bool: { resultOf: Boolean, failure: false },
  integer: { resultOf: Number, failure: 0 },
  float: { resultOf: Number, failure: 0 },
  string: { resultOf: String, failure: "" },
};

/** By the function's full name in lower case. */
export const IMPLEMENTATIONS: ReadonlyMap<string, Implementation> = new Map(
  (Object.keys(ALL) as (keyof AllImplementations)[]).map((name) => [
    `ait_${name.toLowerCase()}`,
    { run: ALL[name], ...RESULTS[BUILT_INS[name]().form.result] },
  ]),
);
