import path from "node:path";
import type { Finding, RelatedPlace } from "../../src/lint/finding";
import { lintBytes } from "../../src/lint/lint";
import type { Message } from "../../src/messages/message";
import { relativeTo, type ReportedFile } from "../../src/report/reported-file";

export function reported(name: string, content: string | Uint8Array): ReportedFile {
  const bytes = Buffer.from(content);
  const { source, findings } = lintBytes(bytes);
  return { ...relativeTo(process.cwd(), [{ path: path.resolve(name), bytes, source, findings }])[0], name };
}

export const saying = (en: string, ja = en): Message => ({ id: "test", wording: { en, ja }, data: {} });

/** A file with made-up findings, for texts and numbers that no short script gives. */
export function reportedWith(name: string, findings: Partial<Finding>[], text = "text"): ReportedFile {
  const usual: Finding = {
    line: 1,
    column: 2,
    endLine: 1,
    endColumn: 5,
    severity: "error",
    rule: "unsafe-bool",
    code: null,
    problem: saying("Wrong.", "誤りです。"),
    remedy: saying("Fix it.", "直してください。"),
    steps: [],
    related: [],
  };
  return { ...reported(name, text), findings: findings.map((finding) => ({ ...usual, ...finding })) };
}

const place = (line: number, message: Message): RelatedPlace => ({
  line,
  column: 1,
  endLine: line,
  endColumn: 2,
  message,
});

/** One finding with two steps, and a related place in another file. */
export const WITH_PLACES = reportedWith("a.ais", [
  {
    steps: [place(3, saying("It starts.", "起動します。")), place(2, saying("It ends.", "終了します。"))],
    related: [{ ...place(9, saying("Set here.", "ここで設定しています。")), path: path.resolve("設定/b.ais") }],
  },
]);
