import path from "node:path";
import { isCheckable } from "../lint/file-names";
import { SETTINGS_NAME } from "../lint/settings";

/** Whether the name is that of a script, a product file or the settings, which no output may replace. */
export function isUsersFile(file: string): boolean {
  return isCheckable(file) || path.basename(file).toLowerCase() === SETTINGS_NAME;
}
