import { mkdirSync, writeFileSync } from "node:fs";
import { compactOutput } from "./compact-output";
import { parserSource } from "./source";

const OUTPUT = "src/syntax/generated";

mkdirSync(OUTPUT, { recursive: true });
writeFileSync(`${OUTPUT}/parser.js`, parserSource(compactOutput));
writeFileSync(`${OUTPUT}/parser.d.ts`, "export function parse(text: string, options: object): unknown;\n");
