import type { Expression, Statement } from "./tree";

/** The expression and all inside it, each after its operands, from left to right. Uses no recursion. */
export function subexpressions(root: Expression): Expression[] {
  const found: Expression[] = [];
  const waiting: Expression[] = [];
  for (let next: Expression | undefined = root; next !== undefined; next = waiting.pop()) {
    found.push(next);
    switch (next.kind) {
      case "Group":
        waiting.push(next.inner);
        break;
      case "Unary":
        waiting.push(next.operand);
        break;
      case "Binary":
        waiting.push(next.left, next.right);
        break;
      case "Assignment":
        waiting.push(next.target, next.value);
        break;
      case "Call":
        for (const argument of next.arguments) waiting.push(argument);
        break;
      default:
    }
  }
  return found.reverse();
}

export function withoutParentheses(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "Group") inner = inner.inner;
  return inner;
}

/** The operands that `+` or `|` join, from left to right and without their parentheses. */
export function joinedParts(expression: Expression): Expression[] {
  const parts: Expression[] = [];
  const waiting = [expression];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    const part = withoutParentheses(next);
    if (part.kind === "Binary" && (part.operator === "|" || part.operator === "+")) waiting.push(part.right, part.left);
    else parts.push(part);
  }
  return parts;
}

/** The statement lists directly inside a statement. Blocks nest a few hundred deep at most, so recursion is safe. */
export function bodiesOf(statement: Statement): readonly Statement[][] {
  switch (statement.kind) {
    case "If":
      return statement.elseBody ? [statement.body, statement.elseBody] : [statement.body];
    case "Loop":
      return [statement.body];
    case "Switch":
      return statement.cases.map(({ body }) => body);
    default:
      return [];
  }
}
