import path from "node:path";
import type { Finding } from "../../src/lint/finding";
import { lintBytes } from "../../src/lint/lint";
import type { ReportedFile } from "../../src/report/reported-file";

export function reported(name: string, content: string | Uint8Array): ReportedFile {
  const bytes = Buffer.from(content);
  const { source, findings } = lintBytes(bytes);
  return { name, path: path.resolve(name), bytes, source, findings };
}

/** A file with made-up findings, for texts and numbers that no short script gives. */
export function reportedWith(name: string, findings: Partial<Finding>[]): ReportedFile {
  const usual = {
    line: 1,
    column: 2,
    endLine: 1,
    endColumn: 5,
    severity: "error",
    rule: "unsafe-bool",
    code: null,
  } as const;
  const texts = { message: "Wrong. Mend it.", problem: "Wrong.", remedy: "Mend it." };
  return { ...reported(name, "text"), findings: findings.map((finding) => ({ ...usual, ...texts, ...finding })) };
}
