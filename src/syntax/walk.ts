import type { Expression, Statement } from "./tree";

/** How deep the walk recurses before it turns to a list of its own, which is slower but cannot overflow the stack. */
const RECURSION_LIMIT = 50;
const NONE: readonly Expression[] = [];

function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "Group":
      return [expression.inner];
    case "Unary":
      return [expression.operand];
    case "Binary":
      return [expression.left, expression.right];
    case "Assignment":
      return [expression.target, expression.value];
    case "Call":
      return expression.arguments;
    default:
      return NONE;
  }
}

/** Visits the expression and all inside it, each after its operands, from left to right. */
export function visitExpression(root: Expression, visit: (expression: Expression) => void, depth = 0): void {
  if (depth < RECURSION_LIMIT) {
    for (const operand of operandsOf(root)) visitExpression(operand, visit, depth + 1);
    visit(root);
    return;
  }
  const found: Expression[] = [];
  const waiting: Expression[] = [];
  for (let next: Expression | undefined = root; next !== undefined; next = waiting.pop()) {
    found.push(next);
    for (const operand of operandsOf(next)) waiting.push(operand);
  }
  for (const expression of found.reverse()) visit(expression);
}

/** In the order of `visitExpression`. */
export function subexpressions(root: Expression): Expression[] {
  const found: Expression[] = [];
  visitExpression(root, (expression) => found.push(expression));
  return found;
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
