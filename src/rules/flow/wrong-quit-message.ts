import { callsTo } from "../../analysis/arguments";
import { flowOf, type Flow } from "../../analysis/paths/flow";
import { quitMessageMeantBy } from "../../analysis/quit-messages";
import { productListeningFor, QUIT_MESSAGES, type Product } from "../../language/products";
import { stepMessages } from "../../messages/flow";
import type { Expression, Section } from "../../syntax/tree";
import { main, postResult } from "../examples";
import { defineRule, suggestName, type FindingDetails } from "../rule";

interface Registration {
  readonly argument: Expression;
  readonly name: string;
  readonly listener: Product | undefined;
  readonly section: Section | undefined;
}

function registrationsIn(flow: Flow): Registration[] {
  const { analysis } = flow;
  const registrations: Registration[] = [];
  for (const call of callsTo(analysis, ({ traits }) => traits.registersMessage)) {
    const argument = call.arguments[0];
    if (!argument) continue;
    const section = analysis.outline.placeOf(call)?.section;
    for (const { known: name } of flow.textsOf(argument))
      if (name !== undefined) registrations.push({ argument, name, listener: productListeningFor(name), section });
  }
  return registrations;
}

function offer({ argument }: Registration, meant: string): FindingDetails {
  if (argument.kind !== "Literal") return {};
  return { suggestion: suggestName({ start: argument.start + 1, end: argument.end - 1 }, meant).suggestion };
}

/** A script for both products registers the names in pairs. Otherwise the rarer name is taken for the slip. */
function strays(registrations: readonly Registration[]): { usual: Registration; others: Registration[] } | undefined {
  const named = registrations.filter(({ listener }) => listener);
  const first = named.filter(({ listener }) => listener === named[0]?.listener);
  const second = named.filter(({ listener }) => listener !== named[0]?.listener);
  const inFirst = new Set(first.map(({ section }) => section));
  const inSecond = new Set(second.map(({ section }) => section));
  const isPaired = (section: Section | undefined): boolean =>
    first.filter((one) => one.section === section).length === second.filter((one) => one.section === section).length;
  const servesBoth = [...inFirst, ...inSecond].every((section) => inFirst.has(section) && inSecond.has(section));
  if (second.length === 0 || servesBoth || [...inFirst].some(isPaired)) return undefined;
  const [[usual], others] = second.length > first.length ? [second, first] : [first, second];
  return usual && { usual, others };
}

export const wrongQuitMessage = defineRule({
  name: "wrong-quit-message",
  level: "warning",
  summary: () => ({
    en: "The result is posted under a name that JP1 does not listen for.",
    ja: "JP1 が受信しないメッセージ名で結果を通知します。",
  }),
  explanation: () => ({
    en: "Any name can be registered, so a misspelled one fails silently. With the `product` setting, the other product's name is reported too. Without it, a script that mixes the two products' names is. A script that registers both names in pairs is not reported.",
    ja: "どのような名前でも登録できるため、つづりを誤ってもエラーになりません。`product` を設定すると、もう一方の製品の名前も指摘します。設定がない場合は、2 つの製品の名前が混在するスクリプトを指摘します。両方の名前を対にして登録していれば指摘しません。",
  }),
  messages: () => ({
    misspelled: {
      en: ['JP1 does not listen for "{{name}}", so it never gets the result.', 'Write "{{meant}}".'],
      ja: ["JP1 は「{{name}}」を受信しないため、結果を受け取れません。", "「{{meant}}」と書いてください。"],
    },
    product: {
      en: ['"{{name}}" belongs to the other product, so {{product}} never gets the result.', 'Write "{{meant}}".'],
      ja: [
        "「{{name}}」はもう一方の製品の名前のため、{{product}} は結果を受け取れません。",
        "「{{meant}}」と書いてください。",
      ],
    },
    mixed: {
      en: [
        'The script uses "{{name}}" here and "{{other}}" elsewhere, but each product listens for only one, so some results are lost.',
        "Use your product's name everywhere.",
      ],
      ja: [
        "「{{name}}」と「{{other}}」が混在しています。各製品は一方しか受信しないため、一部の結果が届きません。",
        "お使いの製品の名前に統一してください。",
      ],
    },
  }),
  examples: () => ({ bad: main(postResult(0, "ITM_REC_QIUT")), good: main(postResult(0)) }),
  check({ analysis, settings: { product }, report }) {
    const registrations = registrationsIn(analysis.derive(flowOf));
    if (registrations.every(({ listener }) => listener && listener === (product ?? registrations[0]?.listener))) return;
    const served = new Set(registrations.filter(({ listener }) => listener === product).map(({ section }) => section));
    for (const registration of registrations) {
      const { argument, name, listener, section } = registration;
      const similar = quitMessageMeantBy(name);
      if (similar === undefined || (listener && (product === undefined || served.has(section)))) continue;
      const meant = product ? QUIT_MESSAGES[product] : similar;
      report(
        argument,
        listener ? "product" : "misspelled",
        { name, meant, product: product ?? "" },
        offer(registration, meant),
      );
    }
    const isChosenByPath = new Set(registrations.map(({ argument }) => argument)).size < registrations.length;
    const { usual, others = [] } = ((product ?? isChosenByPath) ? undefined : strays(registrations)) ?? {};
    for (const { argument, name } of others) {
      if (usual === undefined) continue;
      const related = [{ at: usual.argument, message: stepMessages.registers({ name: usual.name }) }];
      report(argument, "mixed", { name, other: usual.name }, { related });
    }
  },
});
