import type { Type } from "../../language/types";
import type { Form, FormParameter } from "../functions/form";

export function parameterAt({ parameters }: Form, index: number): FormParameter | undefined {
  const last = parameters.at(-1);
  return parameters[index] ?? (last?.repeated ? last : undefined);
}

/** Arguments do not convert. One of unknown type has been refused already. */
export function accepts(form: Form, types: readonly Type[]): boolean {
  const complete = form.parameters.slice(types.length).every(({ optional }) => optional);
  return (
    complete &&
    types.every((type, index) =>
      parameterAt(form, index)?.types.some((allowed) => type === allowed || type === "unknown"),
    )
  );
}
