import { arrivingTexts, matchesIn, packagedSourcesOf, type Part, type Suspicion } from "../../analysis/arriving-texts";
import { actsAsModifier, signsInText } from "../../language/key-slips";
import { textMessages } from "../../messages/texts";
import { main, packageInfo } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

const SIGN = /[+^%]/g;
const SIGN_BESIDE_TEXT = /[^{}()][+^%]|%\w+%|\+\d/;
const KEYS: Readonly<Record<string, string>> = { "+": "Shift", "^": "Ctrl", "%": "Alt" };

const REMEDY = {
  en: "The manual gives no escape for it: pass the text on the command line or in a file, or choose one without this sign.",
  ja: "この記号をエスケープする方法は、マニュアルにありません。コマンドラインやファイルで値を渡すか、この記号を含まない値にしてください。",
} as const;

/** A package value is text throughout. In a string, it depends on what stands around the sign. */
function signsMeantAsText({ kind, text }: Part): number[] {
  if (kind === "package") return matchesIn(text, SIGN).map(({ start }) => start);
  return kind === "literal" && SIGN_BESIDE_TEXT.test(text) ? signsInText(text) : [];
}

const mayHoldSign: Suspicion = (text, parts) =>
  parts?.some((part) => part.kind === "unknown" || signsMeantAsText(part).length > 0) ?? SIGN_BESIDE_TEXT.test(text);

const example = (company: string): string => packageInfo({ ECompany: company }) + main("AIT_PlayKey(ECompany);");

export const textPlayedAsKeys = defineRule({
  name: "text-played-as-keys",
  level: "warning",
  summary: () => ({
    en: "A +, ^ or % in text that is typed holds Shift, Ctrl or Alt down.",
    ja: "入力する文字列の中の記号が、Shift、Ctrl、Alt キーとして働きます。",
  }),
  explanation: () => ({
    en: "`AIT_PlayKey` reads these signs as keys, also in a serial number, a password or a folder. The installer then gets other text than you meant, or a shortcut. Every such sign in a package value is reported. In a string, it is reported inside a word, as in `a+b` or `%TEMP%`, and not where it reads as a shortcut, as in `%n`, `^(a)` or `admin%n`.",
    ja: "`AIT_PlayKey` は、シリアル番号やパスワードの中の `+`、`^`、`%` もキーとして解釈します。その結果、意図しない文字やショートカットキーがインストーラーに届きます。パッケージの値に含まれる記号は、すべて指摘します。文字列の場合は、`a+b` や `%TEMP%` のような語の一部を指摘します。`%n`、`^(a)`、`admin%n` のようにショートカットキーと読める記述は対象外です。",
  }),
  messages: () => ({
    string: {
      en: ['This "{{sign}}" is not typed: it holds {{key}} down for the next key.', REMEDY.en],
      ja: ["この「{{sign}}」は入力されず、次のキーと同時に押す {{key}} キーになります。", REMEDY.ja],
    },
    package: {
      en: ['The "{{sign}}" in {{name}} is not typed: it holds {{key}} down for the next key.', REMEDY.en],
      ja: ["{{name}} の中の「{{sign}}」は入力されず、次のキーと同時に押す {{key}} キーになります。", REMEDY.ja],
    },
  }),
  examples: () => ({ bad: example("Smith+Jones"), good: example("Smith and Jones") }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["keys"], mayHoldSign)) {
      for (const part of arriving.parts) {
        const offset = signsMeantAsText(part).find((inPart) => actsAsModifier(arriving.text, part.start + inPart));
        if (offset === undefined) continue;
        const [start, sign] = [part.start + offset, part.text.charAt(offset)];
        const { at, details } = placeOf({ analysis, source }, arriving, { start, end: start + 1 });
        const data = { sign, key: KEYS[sign] ?? sign, name: part.name ?? "" };
        reportOnce(at, part.kind === "package" ? "package" : "string", data, details);
      }
      const isComputed = arriving.parts.some(({ kind }) => kind === "unknown");
      for (const { name, text = "", at } of isComputed ? packagedSourcesOf(analysis, arriving.argument) : []) {
        const sign = matchesIn(text, SIGN).find(({ start }) => actsAsModifier(text, start))?.groups[0];
        const steps = at && [{ at, message: textMessages.packaged({ name }) }];
        if (sign) reportOnce(arriving.argument, "package", { sign, key: KEYS[sign] ?? sign, name }, { steps });
      }
    }
  },
});
