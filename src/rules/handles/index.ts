import type { Rule } from "../rule";
import { invalidHandle } from "./invalid-handle";
import { unclosedHandle } from "./unclosed-handle";

export const HANDLE_RULES: readonly Rule[] = [invalidHandle, unclosedHandle];
