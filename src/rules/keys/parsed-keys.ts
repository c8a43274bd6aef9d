import { parseKeys } from "../../language/key-notation";
import { remembered } from "../../source/remembered";

/** Scripts play the same few keys again and again. */
export const keyProblemsIn = remembered((text) => parseKeys(text).problems);
