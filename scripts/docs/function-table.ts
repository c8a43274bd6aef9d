import { BUILT_IN_FUNCTIONS } from "../../src/language/built-ins";
import { formatSignature, type ApiFunction } from "../../src/language/functions";
import { compareText } from "../../src/lint/finding";

function row({ name, evidence, forms, summary }: ApiFunction): string {
  const shown = forms.map((form) => `\`${formatSignature(name, form)}\``).join("<br>") || "not known";
  return `| \`${name}\` | ${summary?.en ?? ""} | ${evidence} | ${shown} |`;
}

/** The Markdown of docs/functions.md. */
export function functionTablePage(): string {
  const functions = BUILT_IN_FUNCTIONS.toSorted((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()));
  const withForms = functions.filter(({ forms }) => forms.length > 0);
  return `# Functions

aitlint knows ${functions.length} built-in functions, and the forms of ${withForms.length} of them. [The runner](runner.md) implements every
form below, and refuses any other call unless [its result is assumed](runner.md#calls-that-are-not-implemented).
\`aitlint explain FUNCTION\` describes one function.

| Evidence | Meaning | A call that fits no form |
| --- | --- | --- |
| documented | The form was read on the function's own page of the vendor's manual. | An error |
| inferred | The form follows from the manual's samples and prose. The \`void\` results and the optional time-out are recalled by a model. | An error |
| unconfirmed | The form, the purpose and in most cases the name are recalled by a model. | A warning |

[Your own declarations](declarations.md) replace these forms in the checker. \`out\` marks a variable that receives a value,
and square brackets an optional argument. Time-outs are in seconds.

| Function | What it does | Evidence | Forms |
| --- | --- | --- | --- |
${functions.map(row).join("\n")}
`;
}
