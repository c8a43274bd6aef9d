import { KEY_NAMES } from "../language/key-notation";
import { word, type Language } from "../messages/message";
import { keysPageMessages as messages } from "../messages/reference";

export const KEY_EXAMPLES = {
  key: "{ENTER}",
  alt: "%(n)",
  ctrl: "^(a)",
  shift: "+({TAB})",
  repeat: "{REPEAT 3}{TAB}{END_REPEAT}",
  hold: "{SHIFT_LOCK}{END}{SHIFT_UNLOCK}",
  toggle: "{CAPSLOCK_OFF}",
} as const;

/** The notation of AIT_PlayKey, in Markdown. */
export function keysPage(language: Language): string {
  const kinds = Object.keys(KEY_EXAMPLES) as (keyof typeof KEY_EXAMPLES)[];
  const blocks = [
    `# ${word(messages.title(), language)}`,
    word(messages.about(), language),
    kinds.map((kind) => `- ${word(messages[kind]({ example: KEY_EXAMPLES[kind] }), language)}`).join("\n"),
    word(messages.notSendKeys(), language),
    word(messages.evidence(), language),
    `## ${word(messages.names(), language)}`,
    KEY_NAMES.map((name) => `\`{${name}}\``).join(" "),
  ];
  return `${blocks.join("\n\n")}\n`;
}
