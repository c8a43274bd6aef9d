// Describes how a function is called, for the rules about calls.
import type { Analysis } from "../../analysis/analysis";
import { requiredCount } from "../../analysis/overloads";
import { formatSignature, type ApiFunction } from "../../language/functions";
import { commonMessages } from "../../messages/common";
import type { Message } from "../../messages/message";
import { countMessages } from "../../messages/types";
import { insert, type Fix } from "../../source/edits";
import type { SourceText } from "../../source/source-text";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";

/** The prototypes, without their result. */
export function formsOf({ name, forms }: ApiFunction): string[] {
  return forms.map((form) => formatSignature(name, form).replace(/^\w+ /, ""));
}

export function argumentCountsOf({ forms }: ApiFunction): Message {
  const fewest = Math.min(...forms.map(requiredCount));
  const most = Math.max(...forms.map(({ parameters }) => parameters.length));
  if (forms.some(({ openEnded }) => openEnded)) return countMessages.atLeast({ fewest });
  if (fewest !== most) return countMessages[most === fewest + 1 ? "either" : "range"]({ fewest, most });
  return most === 0 ? countMessages.none() : countMessages.exactly({ count: most });
}

/** Turns `2` into `2.0`. `010` is left alone, since it may be meant as octal. */
export function asFloat(argument: Expression, source: SourceText): Fix | undefined {
  const digits = argument.kind === "Unary" && argument.operator !== "!" ? argument.operand : argument;
  if (digits.kind !== "Literal" || !/^(0*[0-7]|[1-9]\d*)$/.test(source.slice(digits))) return undefined;
  return {
    description: commonMessages.write({ text: `${source.slice(argument)}.0` }),
    edits: [insert(digits.end, ".0")],
  };
}

/** False for a name that is neither variable nor macro, which has its finding already. */
export function cannotBeWritten(analysis: Analysis, argument: Expression): boolean {
  const target = withoutParentheses(argument);
  if (target.kind !== "Name") return true;
  const referent = analysis.referentOf(target);
  return referent.kind === "macro" || (referent.kind === "variable" && referent.declaration?.constant === true);
}
