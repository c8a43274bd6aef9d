import { arrivingTexts, UNKNOWN_PART } from "../../analysis/arriving-texts";
import { textMessages } from "../../messages/texts";
import { contains } from "../../source/spans";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";
import { keyProblemsIn } from "./parsed-keys";

export const invalidKey = defineRule({
  name: "invalid-key",
  level: "warning",
  summary: () => ({
    en: "AIT_PlayKey is given a key that does not exist, or an unclosed brace or repeat.",
    ja: "AIT_PlayKey に、存在しないキーや閉じていない括弧、繰り返しを渡しています。",
  }),
  explanation: () => ({
    en: "None of the vendor's diagnostics is about key names. AIT's key names differ from those of other tools: `{ESC}`, `{INS}`, `{DELETE}`, `{PGDOWN}`, and function keys up to `{F12}`. The only documented way to repeat a key is `{REPEAT 3}{TAB}{END_REPEAT}`. `aitlint explain keys` lists the notation.",
    ja: "ベンダーのツールはキー名をチェックしません。AIT のキー名は、ほかのツールと異なります。`{ESC}`、`{INS}`、`{DELETE}`、`{PGDOWN}` などです。ファンクションキーは `{F12}` までです。マニュアルにある繰り返しの書き方は `{REPEAT 3}{TAB}{END_REPEAT}` だけです。表記の一覧は `aitlint explain keys` で表示できます。",
  }),
  messages: () => ({
    "unknown-key": {
      en: [
        "{{found}} is not a key that AIT_PlayKey knows, so it will not be pressed.",
        "Use a key name from the manual.",
      ],
      ja: ["{{found}} は AIT_PlayKey のキー名ではないため、押されません。", "マニュアルにあるキー名を使ってください。"],
    },
    "key-count": {
      en: ["{{found}} does not repeat a key in AIT.", "A repeat is written {REPEAT n}…{END_REPEAT}."],
      ja: [
        "AIT では {{found}} と書いてもキーを繰り返せません。",
        "繰り返しは {REPEAT n}…{END_REPEAT} と書いてください。",
      ],
    },
    "braced-character": {
      en: ["{{found}} is not a key name: the manual puts only names in braces.", "Write a character without braces."],
      ja: [
        "{{found}} はキー名ではありません。マニュアルで波括弧に入れているのはキー名だけです。",
        "文字は波括弧なしで書いてください。",
      ],
    },
    "unclosed-brace": {
      en: ['The brace of "{{found}}" is never closed.', 'End a key name with "}".'],
      ja: ["「{{found}}」の波括弧が閉じていません。", "キー名の後ろに「}」を付けてください。"],
    },
    "unclosed-group": {
      en: ["The parenthesis after this modifier is never closed.", 'End the keys that it applies to with ")".'],
      ja: ["この修飾キーに続く括弧が閉じていません。", "対象のキーの後ろに「)」を付けてください。"],
    },
    "unclosed-repeat": {
      en: ["{{found}} is never ended.", "Add {END_REPEAT} after the keys to repeat."],
      ja: ["{{found}} の繰り返しに終わりがありません。", "繰り返すキーの後ろに {END_REPEAT} を追加してください。"],
    },
    "unopened-repeat": {
      en: ["{{found}} ends no repeat.", "Remove it, or add {REPEAT n} before the keys to repeat."],
      ja: [
        "{{found}} に対応する繰り返しの開始がありません。",
        "削除するか、繰り返すキーの前に {REPEAT n} を追加してください。",
      ],
    },
    "bad-repeat-count": {
      en: ["{{found}} has no usable count.", "Write a whole number, as in {REPEAT 3}."],
      ja: ["{{found}} の繰り返し回数が正しくありません。", "{REPEAT 3} のように整数を書いてください。"],
    },
  }),
  examples: () => ({ bad: main('AIT_PlayKey("{ESCAPE}");'), good: main('AIT_PlayKey("{ESC}");') }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["keys"], (text) => keyProblemsIn(text).length > 0)) {
      const { text, argument } = arriving;
      for (const problem of keyProblemsIn(text)) {
        const { kind, start, end, replacement: meant } = problem;
        // Unknown text may close a brace or a repeat.
        if (kind !== "unknown-key" && kind !== "key-count" && text.includes(UNKNOWN_PART)) continue;
        const { at, details } = placeOf({ analysis, source }, arriving, problem);
        const data = { found: text.slice(start, end) };
        if (contains(argument, at)) reportOnce(at, kind, data, { ...details, meant });
        else reportOnce(argument, kind, data, { meant, steps: [{ at, message: textMessages.written() }] });
      }
    }
  },
});
