import type { Rule } from "../rule";
import { invalidMacroArgument } from "./invalid-macro-argument";
import { switchFallthrough } from "./switch-fallthrough";

export const BUG_RULES: readonly Rule[] = [invalidMacroArgument, switchFallthrough];
