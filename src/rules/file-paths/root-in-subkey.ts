import { arrivingTexts } from "../../analysis/arriving-texts";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

/** Also as the Registry Editor's address bar and PowerShell write it. */
const ROOT = /^(?:(?:Computer|コンピューター?)\\)?\\?(?:HKEY_[A-Z_]+|HK(?:LM|CU|CR|CC|U)):?(?:\\|$)/i;

const mayStartWithRoot = (text: string): boolean => text.startsWith("\\") || text.toUpperCase().includes("HK");

const example = (subkey: string): string => main(`AIT_RegDeleteKey(HKEY_LOCAL_MACHINE, "${subkey}");`);

export const rootInSubkey = defineRule({
  name: "root-in-subkey",
  level: "warning",
  summary: () => ({
    en: "The path of a registry key repeats its root.",
    ja: "レジストリのサブキーに、ルートキーを重ねて書いています。",
  }),
  explanation: () => ({
    en: "The root is an argument of its own, and the subkey is counted from it. A path that is copied from the Registry Editor starts with the root, so it names a key that does not exist. Windows also refuses a subkey that starts with a backslash. The forms of the registry functions are model-recalled.",
    ja: "ルートキーは別の引数で指定し、サブキーにはその下のパスを書きます。レジストリエディターからコピーしたパスはルートキーで始まるため、存在しないキーを指します。バックスラッシュで始まるサブキーも、Windows でエラーになります。レジストリ関数の形式は、言語モデルの記憶によるものです。",
  }),
  messages: () => ({
    root: {
      en: [
        'This subkey starts with "{{found}}", so {{name}} does not get the key that you mean.',
        "Remove that part: a subkey starts with a name such as SOFTWARE, and its root is the argument before.",
      ],
      ja: [
        "このサブキーは「{{found}}」で始まるため、{{name}} に目的のキーが渡りません。",
        "その部分を削除し、SOFTWARE などのキー名から書いてください。ルートキーは直前の引数で指定します。",
      ],
    },
  }),
  examples: () => ({ bad: example("HKEY_LOCAL_MACHINE'\\SOFTWARE'\\Ledger"), good: example("SOFTWARE'\\Ledger") }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    for (const arriving of arrivingTexts(analysis, ["registryPath"], mayStartWithRoot)) {
      const found = (ROOT.exec(arriving.text) ?? /^\\+/.exec(arriving.text))?.[0];
      if (found === undefined) continue;
      const { at, details } = placeOf({ analysis, source }, arriving, { start: 0, end: found.length });
      reportOnce(at, "root", { found, name: arriving.api.name }, details);
    }
  },
});
