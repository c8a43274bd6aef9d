import { defineMessages } from "./message";

/** Labels for the second place that a finding is about. */
export const relatedPlaces = defineMessages("related", () => ({
  declaration: { en: '"{{name}}" is declared here.', ja: "「{{name}}」はここで宣言されています。" },
  label: { en: 'The label "{{name}}" is here.', ja: "ラベル「{{name}}」はここにあります。" },
  firstCase: { en: "The value is first used here.", ja: "この値はここで最初に使われています。" },
  firstDefault: { en: 'The first "default" is here.', ja: "最初の default はここにあります。" },
  selector: { en: "The switch tests this value.", ja: "switch 文はこの値で分岐します。" },
  field: { en: "{{name}} is given here.", ja: "{{name}} はここで指定されています。" },
  section: { en: "The {{name}} section begins here.", ja: "{{name}} セクションはここから始まります。" },
}));
