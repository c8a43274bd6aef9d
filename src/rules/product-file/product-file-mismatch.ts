import { packageField, valueFault } from "../../language/package-fields";
import { commonMessages } from "../../messages/common";
import { productColumns } from "../../messages/package-fields";
import { relatedPlaces } from "../../messages/related-places";
import { replace } from "../../source/edits";
import type { Script } from "../../syntax/tree";
import { describeRule, type Remark, type Report } from "../rule";
import { PACKAGE_COLUMNS, type ProductLine } from "./lines";

/** What a product file needs to know of a script. */
export interface NamedScript {
  /** As messages show it. */
  readonly name: string;
  readonly fields: Script["fields"];
  readonly file: Remark["file"];
}

const messages = {
  differs: {
    en: [
      'The {{column}} is "{{value}}" here, but {{script}} has {{name}} = "{{expected}}".',
      "Change the one that is out of date.",
    ],
    ja: [
      'この行の値（{{column}}）は「{{value}}」です。{{script}} では {{name}} = "{{expected}}" になっています。',
      "古いほうを修正してください。",
    ],
  },
} as const;

export const productFileMismatch = describeRule({
  name: "product-file-mismatch",
  level: "warning",
  subject: "product-file",
  summary: () => ({
    en: "PPDEFAIT.DMP and the script that it names disagree on the package ID, version or name.",
    ja: "PPDEFAIT.DMP とスクリプトの間で、パッケージ識別 ID、バージョン、名前のどれかが食い違っています。",
  }),
  explanation: () => ({
    en:
      "The packager shows these three from PPDEFAIT.DMP and does not let them be changed, so a line that was not " +
      "updated with its script labels the package wrongly. That they must agree is inferred.\n\n" +
      "The line holds a path on the packaging PC, so the script is taken to be the one in the repository whose path " +
      "ends most like it. If there is none, or it is unclear which is meant, the rule is silent. In the example, " +
      '`ledger.ais` has `Version = "0210";`.',
    ja:
      "パッケージャはこの 3 つを PPDEFAIT.DMP から読み取って表示します。画面では変更できません。" +
      "そのため、スクリプトに合わせて行を更新しないと、パッケージの情報が誤ったものになります。一致が必要という点は推定です。\n\n" +
      "行に書くのは、パッケージングする PC でのパスです。そこで、リポジトリ内でパスの末尾が最もよく一致するスクリプトと比べます。" +
      "該当するものがない場合や、1 つに決まらない場合は指摘しません。" +
      '例の `ledger.ais` には `Version = "0210";` と書かれています。',
  }),
  messages: () => messages,
  examples: () => ({
    bad: "000001;LEDGER;0200;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
  }),
});

export function namedScript(name: string, { fields }: Script, file: Remark["file"]): NamedScript {
  return { name, fields, file };
}

export function checkAgreement(line: ProductLine, script: NamedScript, report: Report<typeof messages>): void {
  for (const { index, name } of PACKAGE_COLUMNS) {
    const [field, value] = [packageField(name), line.fields[index]];
    const given = script.fields.find((candidate) => candidate.name.key === name.toLowerCase());
    if (field === undefined || value === undefined || given === undefined) continue;
    const expected = String(given.value.value).trim();
    // A value that is wrong in itself has a finding already.
    if (value.text === expected || valueFault(field, value.text) || valueFault(field, expected)) continue;
    const data = { column: productColumns[name](), value: value.text, script: script.name, name, expected };
    report(value, "differs", data, {
      suggestion: { description: commonMessages.write({ text: expected }), edits: [replace(value, expected)] },
      related: [{ at: given, file: script.file, message: relatedPlaces.field({ name }) }],
    });
  }
}
