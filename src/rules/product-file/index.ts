// These rules are about PPDEFAIT.DMP. src/lint/lint-product-file.ts runs them.
import type { RuleInfo } from "../rule";
import { invalidProductFile } from "./invalid-product-file";
import { productFileMismatch } from "./product-file-mismatch";

export const PRODUCT_FILE_RULES: readonly RuleInfo[] = [invalidProductFile, productFileMismatch];
