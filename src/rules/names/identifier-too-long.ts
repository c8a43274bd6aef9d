import { VENDOR_LIMITS } from "../../language/limits";
import { define } from "../examples";
import { defineRule } from "../rule";
import { variableAndLabelNames } from "./declared-names";

export const identifierTooLong = defineRule({
  name: "identifier-too-long",
  level: "error",
  vendor: true,
  code: "AITCE-0006",
  summary: () => ({
    en: `A name is longer than ${VENDOR_LIMITS.identifierLength} characters.`,
    ja: `名前が ${VENDOR_LIMITS.identifierLength} 文字を超えています。`,
  }),
  explanation: () => ({
    en: "The limit holds for variables and labels. It is reported where the name is declared.",
    ja: "この上限は変数とラベルに適用されます。名前を宣言した位置で指摘します。",
  }),
  messages: () => ({
    long: {
      en: ["This name has {{length}} characters, and the limit is {{limit}}.", "Shorten it."],
      ja: ["この名前は {{length}} 文字あり、上限の {{limit}} 文字を超えています。", "名前を短くしてください。"],
    },
  }),
  examples: () => ({
    bad: define("integer secondsToWaitForTheLicencePageBeforeGivingUpOnTheWholeInstallation;"),
    good: define("integer licencePageWait;"),
  }),
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.identifierLength;
    for (const name of analysis.derive(variableAndLabelNames)) {
      if (name.text.length > limit) report(name, "long", { length: name.text.length, limit });
    }
  },
});
