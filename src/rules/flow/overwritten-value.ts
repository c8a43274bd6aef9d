import { flowOf } from "../../analysis/paths/flow";
import { stepMessages } from "../../messages/flow";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const example = (second: string): string =>
  define("string options;") +
  main('options = " /DIR=" + InstallDrive;', `options = ${second}" /SILENT";`, "AIT_LogMessage(options);");

export const overwrittenValue = defineRule({
  name: "overwritten-value",
  level: "warning",
  summary: () => ({
    en: "A text is put together, and overwritten at once.",
    ja: "組み立てた文字列を直後に上書きしています。",
  }),
  explanation: () => ({
    en: "The next statement was probably meant to add to it, as when a command line is built in steps.",
    ja: "コマンドラインを順に組み立てる場合のように、次の文は連結のつもりだった可能性があります。",
  }),
  supersedes: ["unused-value"],
  messages: () => ({
    lost: {
      en: [
        'This text is lost: the next statement overwrites "{{name}}".',
        'To add to it, write "{{name}} = {{name}} + …".',
      ],
      ja: [
        "次の文で「{{name}}」を上書きするため、この文字列は失われます。",
        "連結する場合は「{{name}} = {{name}} + …」と書いてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(""), good: example("options + ") }),
  check({ analysis, report }) {
    for (const { action, next } of analysis.derive(flowOf).byKind.store) {
      const { at, slot, type } = action;
      if (type !== "string" || at?.value.kind !== "Binary" || !next.taken || next.to.isJoin) continue;
      const { action: following, reads } = next.to;
      if (following.kind !== "store" || following.slot !== slot || !following.at || reads.includes(slot)) continue;
      const data = { name: at.target.text };
      report(at, "lost", data, { steps: [{ at: following.at, message: stepMessages.assigned(data) }] });
    }
  },
});
