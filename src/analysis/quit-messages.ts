import { productListeningFor, QUIT_MESSAGES } from "../language/products";
import { nearest } from "../source/nearest";
import type { Call, Expression } from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import type { Analysis } from "./analysis";
import { fixedTextOf } from "./fixed-values";
import type { VariableSymbol } from "./symbols";

/** The quit message that a name is, or is a misspelling of. */
export function quitMessageMeantBy(name: string): string | undefined {
  const product = productListeningFor(name);
  if (product !== undefined) return QUIT_MESSAGES[product];
  return nearest(name.trim(), Object.values(QUIT_MESSAGES), /rec.?quit/i.test(name) ? 5 : 2);
}

export interface ResultPost {
  readonly call: Call;
  /** False if we cannot tell which message it posts. */
  readonly certain: boolean;
}

/** "foreign" is another registered message; "other" a plain number. */
type Verdict = "quit" | "foreign" | "other" | "unsure";

function classifyValue(analysis: Analysis, value: Expression | undefined): Verdict {
  const source = value && withoutParentheses(value);
  if (source === undefined) return "unsure";
  if (source.kind !== "Call" || source.callee.key !== "ait_registerwindowmessage") {
    return analysis.constantOf(source) === undefined ? "unsure" : "other";
  }
  const name = fixedTextOf(analysis, source.arguments[0]);
  if (name === undefined) return "unsure";
  return quitMessageMeantBy(name) === undefined ? "foreign" : "quit";
}

/** Scripts often keep window handles and the message in one variable, so any one assignment of the message counts. */
function classifyVariable(analysis: Analysis, { writes }: VariableSymbol): Verdict {
  const verdicts = new Set(writes.map(({ value }) => classifyValue(analysis, value)));
  if (verdicts.has("quit")) return verdicts.has("foreign") ? "unsure" : "quit";
  return verdicts.has("unsure") ? "unsure" : "other";
}

/** The calls of AIT_PostMessage that may report the script's result. Use through `analysis.derive`. */
export function resultPosts(analysis: Analysis): ResultPost[] {
  const verdicts = new Map<VariableSymbol, Verdict>();
  const posts: ResultPost[] = [];
  for (const call of analysis.callsTo("AIT_PostMessage")) {
    const message = call.arguments[1];
    const variable = message && analysis.variableOf(withoutParentheses(message));
    const verdict = variable
      ? (verdicts.get(variable) ?? classifyVariable(analysis, variable))
      : classifyValue(analysis, message);
    if (variable) verdicts.set(variable, verdict);
    if (verdict === "quit" || verdict === "unsure") posts.push({ call, certain: verdict === "quit" });
  }
  return posts;
}
