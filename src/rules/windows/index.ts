import type { Rule } from "../rule";
import { blockingMessageBox } from "./blocking-message-box";
import { handleComparison } from "./handle-comparison";
import { tristateAsBool } from "./tristate-as-bool";
import { unfocusedInput } from "./unfocused-input";
import { wrongWindowName } from "./wrong-window-name";

export const WINDOW_RULES: readonly Rule[] = [
  unfocusedInput,
  wrongWindowName,
  handleComparison,
  tristateAsBool,
  blockingMessageBox,
];
