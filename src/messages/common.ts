import { defineMessages, type Message } from "./message";

export const commonMessages = defineMessages("common", () => ({
  didYouMean: { en: 'Did you mean "{{meant}}"?', ja: "「{{meant}}」の誤りではありませんか。" },
  write: { en: 'Write "{{text}}"', ja: "「{{text}}」に書き換える" },
  unexpectedFault: {
    en: "Stopped by an unexpected fault ({{fault}}).",
    ja: "予期しない内部エラーのため中止しました（{{fault}}）。",
  },
}));

/** For `sentences`, which leaves out what is undefined. */
export function didYouMean(meant: string | undefined): Message | undefined {
  return meant === undefined ? undefined : commonMessages.didYouMean({ meant });
}
