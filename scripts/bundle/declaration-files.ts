import { readFileSync } from "node:fs";
import ts from "typescript";

/** The .d.ts of an entry, made from its one file. It may name no other file of ours, so no internal type can leak. */
export function declarationsOf(entry: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(entry, "utf8"), {
    fileName: entry,
    compilerOptions: { newLine: ts.NewLineKind.LineFeed, module: ts.ModuleKind.Preserve, strict: true },
  });
  const [fault] = diagnostics;
  if (fault) throw new Error(`${entry}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
  const leak = ts.preProcessFile(outputText).importedFiles.find(({ fileName }) => fileName.startsWith("."));
  if (leak) throw new Error(`The public types of ${entry} depend on ${leak.fileName}.`);
  return outputText;
}
