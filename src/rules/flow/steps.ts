// Words the steps of a path.
import { argumentFor } from "../../analysis/paths/behaviour";
import type { Situation } from "../../analysis/paths/flow";
import { knownOf } from "../../analysis/paths/possible";
import { stepMessages } from "../../messages/flow";
import type { Message } from "../../messages/message";
import type { Call } from "../../syntax/tree";
import type { Remark } from "../rule";

/** What a look is for: a caption, a path or a key, as far as it is known. */
export function subjectOf(situation: Situation): string {
  const { call, behaviour } = situation;
  if (!call || !behaviour) return "";
  const argument = argumentFor(call, behaviour, "windowCaption", "controlCaption", "path", "registryPath");
  const value = argument && situation.valueOf(argument);
  const pieces = value?.kind === "text" ? value.pieces : [];
  if (pieces.every(({ kind }) => kind === "unknown"))
    return argument?.kind === "Name" ? argument.text : call.callee.text;
  return pieces
    .map((piece) => (piece.kind === "unknown" ? "…" : (piece.text ?? (piece.kind === "package" ? piece.name : ""))))
    .join("");
}

function callMessage(situation: Situation, { callee: { text: name } }: Call): Message {
  const { outcome } = situation;
  if (outcome === "found" || outcome === "missed") {
    const subject = subjectOf(situation);
    if (subject !== name) return stepMessages[outcome]({ name: subject });
    return stepMessages[outcome === "found" ? "succeeded" : "failed"]({ name });
  }
  return stepMessages[outcome === "erred" || outcome === "succeeded" || outcome === "failed" ? outcome : "called"]({
    name,
  });
}

function stepAt(situation: Situation): Remark | undefined {
  const { operation, outcome } = situation;
  const { action } = operation;
  switch (action.kind) {
    case "call":
      return { at: action.at, message: callMessage(situation, action.at) };
    case "test":
      return { at: action.at, message: outcome === "true" ? stepMessages.true() : stepMessages.false() };
    case "store": {
      if (action.at === undefined) return undefined;
      const name = action.at.target.text;
      const known = knownOf(situation.valueOf(action.at.value));
      if (known === undefined) return { at: action.at, message: stepMessages.assigned({ name }) };
      const value = typeof known === "string" ? `"${known}"` : action.type === "bool" ? String(known !== 0) : known;
      return { at: action.at, message: stepMessages.set({ name, value }) };
    }
    case "repeat":
      return { at: action.owner, message: stepMessages.repeats() };
    case "end":
      return { at: operation.section.close, message: stepMessages.ends() };
    default:
      return undefined;
  }
}

export function stepsOf(situations: readonly (Situation | undefined)[]): Remark[] {
  return situations.flatMap((situation) => (situation && stepAt(situation)) ?? []);
}
