import { packageValue } from "../../analysis/package-values";
import { packageInfo } from "../examples";
import { defineRule } from "../rule";

const DOTTED_NUMBERS = /^\d+(\.\d+)*$/;

function isNewer(version: string, than: string): boolean {
  const [ours, theirs] = [version.split(".").map(Number), than.split(".").map(Number)];
  const index = ours.findIndex((part, position) => part !== (theirs[position] ?? 0));
  return index >= 0 && (ours[index] ?? 0) > (theirs[index] ?? 0);
}

export const scriptVersionTooNew = defineRule({
  name: "script-version-too-new",
  level: "error",
  vendor: true,
  summary: () => ({
    en: "ScriptFileVersion is newer than the engine that will run the script.",
    ja: "ScriptFileVersion が、スクリプトを実行するエンジンより新しいバージョンです。",
  }),
  explanation: () => ({
    en:
      "The engine refuses a script that is newer than itself. Set `engineVersion` to the oldest engine on your PCs; " +
      "the rule is silent until you do. The manual does not give the format, so only dotted numbers are compared, part by part.",
    ja: "エンジンは、自身より新しいスクリプトを実行しません。`engineVersion` に、配布先の PC で最も古いエンジンのバージョンを設定してください。設定するまで、このルールは何も指摘しません。形式はマニュアルに記載がないため、ピリオドで区切った数字だけを先頭から順に比べます。",
  }),
  messages: () => ({
    newer: {
      en: [
        "ScriptFileVersion {{version}} is newer than the engine ({{engine}}), which will refuse the script.",
        "Update the engine and the engineVersion setting, or write the script for the older engine.",
      ],
      ja: [
        "ScriptFileVersion の {{version}} はエンジン（{{engine}}）より新しいため、スクリプトは実行されません。",
        "エンジンと engineVersion の設定を更新するか、古いエンジン向けにスクリプトを書いてください。",
      ],
    },
  }),
  examples: () => ({
    bad: packageInfo({ ScriptFileVersion: "2.10" }),
    good: packageInfo({ ScriptFileVersion: "2.9" }),
    settings: { engineVersion: "2.9" },
  }),
  check({ analysis: { script }, settings: { engineVersion: engine }, report }) {
    if (engine === undefined) return;
    const field = script.fields.find(({ name }) => name.key === "scriptfileversion");
    const version = packageValue(script, "ScriptFileVersion")?.trim() ?? "";
    if (field === undefined || !DOTTED_NUMBERS.test(version)) return;
    if (isNewer(version, engine)) report(field.value, "newer", { version, engine });
  },
});
