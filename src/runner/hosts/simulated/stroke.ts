import { parseKeys, type Key } from "../../../language/key-notation";

/** A key in braces or one character, and the modifiers that are down with it. */
export interface Stroke {
  readonly key: string;
  readonly held: readonly Key[];
}

/** The same for any two ways of writing a stroke. */
export function strokeId({ key, held }: Stroke): string {
  return [...[...held].sort(), key === " " ? "{SPACE}" : key].join("+").toUpperCase();
}

/** Reads AIT_PlayKey's notation, which must give exactly one stroke. */
export function strokeNamed(notation: string): Stroke | undefined {
  const { actions, problems } = parseKeys(notation);
  const [first] = actions;
  const held = first?.kind === "modifiers" ? first.held : [];
  const [only, ...others] = actions.filter(({ kind }) => kind !== "modifiers");
  if (problems.length > 0 || others.length > 0) return undefined;
  if (only?.kind === "character") return { key: only.character, held };
  return only?.kind === "press" && only.keys.length === 1 ? { key: `{${only.keys.join()}}`, held } : undefined;
}
