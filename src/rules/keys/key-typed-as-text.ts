import { arrivingTexts, partAt } from "../../analysis/arriving-texts";
import { mayHoldUnpressedKey, unpressedKeys } from "../../language/key-slips";
import { remembered } from "../../source/remembered";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";
import { keyProblemsIn } from "./parsed-keys";

const isSuspect = remembered(mayHoldUnpressedKey);

export const keyTypedAsText = defineRule({
  name: "key-typed-as-text",
  level: "warning",
  summary: () => ({
    en: "What was meant as a key will be typed as text.",
    ja: "キーのつもりの記述が、文字として入力されます。",
  }),
  explanation: () => ({
    en: "Only a name in ASCII braces presses a key, and only the ASCII signs `%`, `^` and `+` hold Alt, Ctrl and Shift. Anything else is typed, so the page stays where it is. The manual lists `~` as a plain character: it is not Enter, as it is in SendKeys. A name that may well be text, such as `Home`, is not reported.",
    ja: "キーとして押されるのは、半角の波括弧で囲んだキー名だけです。Alt、Ctrl、Shift を表す `%`、`^`、`+` も半角で書きます。それ以外は文字として入力されるため、画面が先に進みません。マニュアルによると `~` は通常の文字で、SendKeys のような Enter の意味を持ちません。`Home` のように文字列とも読める名前は指摘しません。",
  }),
  supersedes: ["text-played-as-keys"],
  messages: () => ({
    "full-width": {
      en: ['"{{found}}" has full-width characters, so it does not press the key.', "Write {{replacement}} in ASCII."],
      ja: ["「{{found}}」は全角文字を含むため、キーが押されません。", "半角で {{replacement}} と書いてください。"],
    },
    "spelled-out": {
      en: ['"{{found}}" is typed letter by letter, and does not press that key.', "Write {{replacement}}."],
      ja: ["「{{found}}」は 1 文字ずつ入力され、そのキーとしては押されません。", "{{replacement}} と書いてください。"],
    },
    tilde: {
      en: ['In AIT "~" types a tilde, and does not press Enter.', "Write {{replacement}}."],
      ja: ["AIT の「~」はチルダの入力で、Enter キーにはなりません。", "{{replacement}} と書いてください。"],
    },
  }),
  examples: () => ({ bad: main('AIT_PlayKey("ENTER");'), good: main('AIT_PlayKey("{ENTER}");') }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["keys"], isSuspect)) {
      const { text, parts } = arriving;
      if (keyProblemsIn(text).length > 0) continue;
      const slips = unpressedKeys(
        text,
        parts.map(({ start }) => start),
      );
      for (const slip of slips.filter(({ start }) => partAt(arriving, start)?.kind === "literal")) {
        const { at, details } = placeOf({ analysis, source }, arriving, slip);
        reportOnce(at, slip.kind, { found: text.slice(slip.start, slip.end), replacement: slip.replacement }, details);
      }
    }
  },
});
