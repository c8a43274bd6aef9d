import type { Expression, Statement } from "./tree";

export function pushOperands(expression: Expression, list: Expression[]): void {
  switch (expression.kind) {
    case "Binary":
      list.push(expression.left, expression.right);
      break;
    case "Assignment":
      list.push(expression.target, expression.value);
      break;
    case "Call":
      for (let index = 0; index < expression.arguments.length; index++)
        list.push(expression.arguments[index] as Expression);
      break;
    case "Group":
      list.push(expression.inner);
      break;
    case "Unary":
      list.push(expression.operand);
      break;
    default:
  }
}

/** The expressions and all inside them, each after its operands, from left to right. */
export function allInside(roots: readonly Expression[]): Expression[] {
  const found: Expression[] = [];
  const waiting = [...roots];
  for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
    found.push(next);
    pushOperands(next, waiting);
  }
  return found.reverse();
}

export function subexpressions(root: Expression): Expression[] {
  return allInside([root]);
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
