import type { Analysis } from "../../analysis/analysis";
import { speller } from "../../analysis/spelling";
import { PACKAGE_FIELDS } from "../../language/package-fields";

/** Suggests only the fields that the script lacks. Use through `analysis.derive`. */
export function spellerForAbsentFields({ script: { fields } }: Analysis): (name: string) => string | undefined {
  const present = new Set(fields.map(({ name }) => name.key));
  return speller(PACKAGE_FIELDS.map(({ name }) => name).filter((name) => !present.has(name.toLowerCase())));
}
