import type { Analysis } from "../../analysis/analysis";
import type { OperandFault } from "../../language/types";
import type { Message } from "../../messages/message";
import { typeName } from "../../messages/types";
import type { Binary } from "../../syntax/tree";

export interface FaultyOperands {
  readonly binary: Binary;
  /** For the slots of a message. */
  readonly operands: { readonly operator: string; readonly left: Message; readonly right: Message };
}

export function operandsWith(analysis: Analysis, wanted: OperandFault): FaultyOperands[] {
  return analysis.operandFaults
    .filter(({ fault }) => fault === wanted)
    .map(({ binary }) => {
      const { operator, left, right } = binary;
      return {
        binary,
        operands: { operator, left: typeName(analysis.typeOf(left)), right: typeName(analysis.typeOf(right)) },
      };
    });
}
