import type { Assignment, Call, Group, Unary } from "./tree";

type Member = Group | Unary | Assignment | Call;
type FieldOf<Node> = Node extends Member ? keyof Node : never;
type AllFields = Record<FieldOf<Member>, unknown>;

/**
 * The node, with the fields of the other three kinds added as undefined. V8 reads a field several times more slowly
 * where it meets more than four layouts of object, and names, literals and binary operations take three.
 */
export function inSharedLayout<Node extends Member>(node: Node): Node {
  const given: Partial<AllFields> = node;
  const padded: AllFields = {
    kind: given.kind,
    id: given.id,
    start: given.start,
    end: given.end,
    inner: given.inner,
    operator: given.operator,
    operand: given.operand,
    target: given.target,
    operatorStart: given.operatorStart,
    value: given.value,
    callee: given.callee,
    arguments: given.arguments,
  };
  return padded as Node;
}
