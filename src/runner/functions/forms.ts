import { CONTROL_FORMS } from "./controls";
import { FILE_FORMS } from "./files";
import type { Form } from "./form";
import { INI_FORMS } from "./ini";
import { INPUT_FORMS } from "./input";
import { PROGRAM_FORMS } from "./programs";
import { REGISTRY_FORMS } from "./registry";
import { SCRIPT_FORMS } from "./script";
import { STRING_FORMS } from "./strings";
import { WINDOW_FORMS } from "./windows";

/** Every function that the runner implements, by its name in lower case. */
export const FORMS: ReadonlyMap<string, Form> = new Map(
  [
    SCRIPT_FORMS,
    PROGRAM_FORMS,
    WINDOW_FORMS,
    CONTROL_FORMS,
    INPUT_FORMS,
    STRING_FORMS,
    FILE_FORMS,
    INI_FORMS,
    REGISTRY_FORMS,
  ]
    .flat()
    .map((form) => [form.name.toLowerCase(), form]),
);
