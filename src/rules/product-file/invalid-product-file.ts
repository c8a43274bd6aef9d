import { adviceFor, packageField, valueFault } from "../../language/package-fields";
import { sentences } from "../../messages/message";
import { fieldMessages, productColumns } from "../../messages/package-fields";
import { codePageLength } from "../../source/code-page-length";
import type { CodePage } from "../../source/encoding";
import { describeRule, type Report } from "../rule";
import {
  FULL_PATH,
  LEAST_FIELDS,
  looksLikeComment,
  PACKAGE_COLUMNS,
  SCRIPT_COLUMN,
  scriptOf,
  type ProductLine,
} from "./lines";

const LINE_BYTES = 499;
const PATH_BYTES = 256;
const LAYOUT = {
  en: 'Write the information map, package ID, version, package name, script and identifying files, each followed by ";".',
  ja: "「情報マップ;パッケージ識別 ID;バージョン;パッケージ名;スクリプト;識別用ファイル;」の順に書いてください。",
} as const;

const documented = {
  "line-too-long": {
    en: [
      "This line is {{bytes}} bytes long, and the limit is {{limit}}.",
      "Shorten the script's path, or name fewer identifying files. A full-width character counts two bytes.",
    ],
    ja: [
      "この行は {{bytes}} バイトあり、上限の {{limit}} バイトを超えています。",
      "スクリプトのパスを短くするか、識別用ファイルを減らしてください。全角文字は 2 バイトと数えます。",
    ],
  },
  "too-few-fields": {
    en: ["This line has {{count}} of the {{needed}} fields that a product needs.", LAYOUT.en],
    ja: ["製品には {{needed}} 個の項目が必要ですが、この行の項目は {{count}} 個です。", LAYOUT.ja],
  },
  "misplaced-script": {
    en: ["The script's path is field {{place}} of this line, and must be field 5.", LAYOUT.en],
    ja: ["スクリプトのパスが {{place}} 番目の項目になっています。正しくは 5 番目です。", LAYOUT.ja],
  },
  "partial-path": {
    en: ['The script "{{path}}" is not given by its full path.', "Begin with the drive, as in C:\\AIT\\ledger.ais."],
    ja: [
      "スクリプト「{{path}}」がフルパスで指定されていません。",
      "C:\\AIT\\ledger.ais のように、ドライブから書いてください。",
    ],
  },
  "no-identifying-file": {
    en: [
      "This line names no identifying file, so no software can match it.",
      "After the script, name a file by which the software is recognised.",
    ],
    ja: [
      "この行には識別用ファイルがないため、どのソフトウェアとも一致しません。",
      "スクリプトの後に、ソフトウェアを識別できるファイルの名前を書いてください。",
    ],
  },
  unclosed: {
    en: ['The last field of this line is not followed by ";".', 'Add a half-width ";".'],
    ja: ["この行の最後の項目の後に「;」がありません。", "半角の「;」を追加してください。"],
  },
} as const;

const inferred = {
  comment: {
    en: ["The manual describes no comments in this file, so this line may be read as a product.", "Remove the line."],
    ja: [
      "このファイルのコメントについて、マニュアルに記載はありません。この行は製品の定義として読まれるおそれがあります。",
      "この行を削除してください。",
    ],
  },
  "path-too-long": {
    en: [
      "The script's path is {{bytes}} bytes long, and the vendor's dialog allows {{limit}}.",
      "Move the script to a shorter path.",
    ],
    ja: [
      "スクリプトのパスは {{bytes}} バイトあります。ベンダーのダイアログボックスでの上限は {{limit}} バイトです。",
      "スクリプトを、より短いパスに移してください。",
    ],
  },
  value: {
    en: ['"{{value}}" is not a {{column}} that {{name}} in PACKAGE_INFO could match.', "{{advice}}"],
    ja: ["「{{value}}」（{{column}}）は、PACKAGE_INFO の {{name}} に指定できない値です。", "{{advice}}"],
  },
  garbled: {
    en: [
      "This line is garbled: it holds U+FFFD, or bytes that cannot be decoded.",
      "Type it again, or restore an older copy.",
    ],
    ja: [
      "この行は文字化けしており、U+FFFD またはデコードできないバイトを含んでいます。",
      "入力し直すか、以前のファイルから復元してください。",
    ],
  },
} as const;

const messages = { ...documented, ...inferred };

/** The findings that rest on inference are never more than warnings. */
export function isInferred(id: string): boolean {
  return id in inferred;
}

export const invalidProductFile = describeRule({
  name: "invalid-product-file",
  level: "error",
  subject: "product-file",
  summary: () => ({
    en: "A line of PPDEFAIT.DMP does not have the required form.",
    ja: "PPDEFAIT.DMP の行の形式が正しくありません。",
  }),
  explanation: () => ({
    en:
      "PPDEFAIT.DMP, the program product ID file, ties software to its script. Documented: it has one line of at most " +
      `${LINE_BYTES} bytes for each product, with the information map, package ID, version, package name, the script's ` +
      "full path with its drive, and one or more identifying files. Every field is followed by `;`, the last included.\n\n" +
      "These are inferred, and so never more than warnings: that the ID, version and name have the limits of " +
      `PACKAGE_INFO, that the path has the ${PATH_BYTES}-byte limit of the vendor's dialog, and that there are no ` +
      "comments. Garbled text is a warning too. The information map is not checked, because its meaning is unknown.",
    ja:
      "PPDEFAIT.DMP（PP 識別情報ファイル）は、ソフトウェアとスクリプトを対応付けます。" +
      `マニュアルによると、1 製品につき 1 行で、各行は ${LINE_BYTES} バイト以内です。` +
      "行の先頭には、情報マップ、パッケージ識別 ID、バージョンを書きます。" +
      "続けて、パッケージ名、ドライブから始まるスクリプトのフルパス、1 つ以上の識別用ファイルを書きます。" +
      "最後の項目も含め、各項目の後には `;` が必要です。\n\n" +
      "情報マップは、意味が分からないためチェックしません。文字化けは警告です。次の点も、推定のため警告にとどめます。\n\n" +
      "- ID、バージョン、名前の制限は PACKAGE_INFO と同じであること\n" +
      `- パスの上限は、ベンダーのダイアログボックスと同じ ${PATH_BYTES} バイトであること\n` +
      "- コメントは書けないこと",
  }),
  messages: () => messages,
  examples: () => ({
    bad: "000001;LEDGER;0210;Ledger;ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
  }),
});

function checkLayout({ whole, fields, closed }: ProductLine, report: Report<typeof messages>): void {
  const script = fields[SCRIPT_COLUMN];
  const pathIndex = fields.findIndex(({ text }) => FULL_PATH.test(text) && /\.ais$/i.test(text));
  const fullPath = script !== undefined && FULL_PATH.test(script.text);
  if (fullPath && fields.slice(SCRIPT_COLUMN + 1).every(({ text }) => text === ""))
    report(whole, "no-identifying-file");
  else if (!fullPath && pathIndex >= 0)
    report(fields[pathIndex] ?? whole, "misplaced-script", { place: pathIndex + 1 });
  else if (script === undefined || fields.length < LEAST_FIELDS)
    report(whole, "too-few-fields", { count: fields.length, needed: LEAST_FIELDS });
  else {
    if (!fullPath) report(script, "partial-path", { path: script.text });
    if (!closed) report({ start: whole.end, end: whole.end }, "unclosed");
  }
}

function checkValues(line: ProductLine, codePage: CodePage | undefined, report: Report<typeof messages>): void {
  const script = scriptOf(line);
  if (script === undefined) return;
  for (const { index, name } of PACKAGE_COLUMNS) {
    const [field, value] = [packageField(name), line.fields[index]];
    if (field === undefined || value === undefined || valueFault(field, value.text, codePage) === undefined) continue;
    const advice = sentences(adviceFor(field), fieldMessages.byteRange({ maxBytes: field.maxBytes ?? 0 }));
    report(value, "value", { value: value.text, column: productColumns[name](), name, advice });
  }
  const bytes = codePageLength(script.text, codePage);
  if (bytes > PATH_BYTES) report(script, "path-too-long", { bytes, limit: PATH_BYTES });
}

export function checkFormat(line: ProductLine, codePage: CodePage | undefined, report: Report<typeof messages>): void {
  const { whole } = line;
  const bytes = codePageLength(whole.text, codePage);
  if (looksLikeComment(line)) report(whole, "comment");
  else if (bytes > LINE_BYTES) report(whole, "line-too-long", { bytes, limit: LINE_BYTES });
  else {
    checkLayout(line, report);
    if (whole.text.includes("\ufffd")) report(whole, "garbled");
    else checkValues(line, codePage, report);
  }
}
