import { didYouMean } from "../messages/common";
import { sentences, type Message } from "../messages/message";
import { settingsMessages } from "../messages/settings";
import { nearest } from "./nearest";
import { UserError } from "./user-error";

/** Says that there is no such thing, as in 'There is no level "{{value}}".' */
export type Unknown = (data: { readonly value: string }) => Message;

const LONGEST_QUOTE = 200;

/** The choice that a word may be a misspelling, a beginning or a longer form of. */
export function nearestChoice(word: string, choices: readonly string[]): string | undefined {
  const key = word.toLowerCase();
  const alike = (choice: string): boolean => choice.toLowerCase().startsWith(key) || key.startsWith(choice);
  return nearest(word, choices, word.length > 4 ? 2 : 1) ?? (key.length > 2 ? choices.find(alike) : undefined);
}

/** Names the wrong value, then the nearest choice, then all of them. */
export function unknownChoice(value: unknown, choices: readonly string[], unknown: Unknown): UserError {
  const text = typeof value === "string" ? value : ((JSON.stringify(value) as string | undefined) ?? "");
  return new UserError(
    sentences(
      unknown({ value: text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text }),
      didYouMean(typeof value === "string" ? nearestChoice(value, choices) : undefined),
      choices.length === 0 ? settingsMessages.noChoices() : settingsMessages.choices({ choices: choices.join(", ") }),
    ),
  );
}

/** Gives the value if it is one of the choices, and else throws a UserError. */
export function choose<T extends string>(value: unknown, choices: readonly T[], unknown: Unknown): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw unknownChoice(value, choices, unknown);
  return choice;
}
