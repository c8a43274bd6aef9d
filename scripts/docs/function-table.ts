import { BUILT_IN_FUNCTIONS, type ApiFunction } from "../../src/language/functions";
import { compareText } from "../../src/lint/finding";
import { formatForm } from "../../src/runner/functions/form";
import { FORMS } from "../../src/runner/functions/forms";

function row({ name, evidence, signatures }: ApiFunction): string {
  const form = FORMS.get(name.toLowerCase());
  const runner = form === undefined ? "refused" : `\`${formatForm(form).replaceAll("|", "\\|")}\``;
  return `| \`${name}\` | ${evidence} | ${signatures.length > 0 ? "checked" : "not checked"} | ${runner} |`;
}

/** The Markdown of docs/functions.md. */
export function functionTablePage(): string {
  const functions = BUILT_IN_FUNCTIONS.toSorted((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  return `# Functions

aitlint knows ${functions.length} built-in functions, and [the runner](runner.md) implements ${FORMS.size} of them.

| Evidence | Meaning |
| --- | --- |
| documented | The form was read on the function's own page of the vendor's manual. |
| inferred | The form follows from the manual's samples and prose. The \`void\` results and the optional time-out are recalled by a model. |
| unconfirmed | The form, and in most cases the name, is recalled by a model. It is never grounds for a lint error. |

The runner refuses a script that calls a function in any other form than the one below. \`out\` marks a variable that
receives a value, and square brackets an optional argument. Time-outs are in seconds.

| Function | Evidence | Arguments in lint | Form in the runner |
| --- | --- | --- | --- |
${functions.map(row).join("\n")}
`;
}
