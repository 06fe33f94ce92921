/** boolean-expression/precedence: from the loosest to the tightest. */
export const BOOLEAN_CONNECTIVES = ['B-OR', 'B-XOR', 'B-AND'] as const;
export type BooleanConnective = (typeof BOOLEAN_CONNECTIVES)[number];

export const SHIFTS = ['B-SHIFT-L', 'B-SHIFT-R', 'B-SHIFT-LC', 'B-SHIFT-RC'] as const;
export type Shift = (typeof SHIFTS)[number];

export function isShift(operator: string): operator is Shift {
  return SHIFTS.some((shift) => shift === operator);
}

/** How a boolean expression is read: in a statement, where it becomes a tree, or in a directive, where it is computed. */
export interface BooleanReader<Node> {
  /** Passes the next word, if it is a binary operator. */
  operator(): BooleanConnective | Shift | undefined;
  /** Reads what follows an operator, and tells whether it begins with B-NOT. */
  operand(after: BooleanConnective | Shift): { node: Node; negated: boolean };
  apply(left: Node, operator: BooleanConnective | Shift, right: Node): Node;
}

/** boolean-expression/precedence: reads on from the first operand. A shift ranks with the operation before it. */
export function readBooleanExpression<Node>(first: Node, reader: BooleanReader<Node>): Node {
  let right = first;
  /** Left operands and their operators, each of which binds tighter than the one before. */
  const waiting: [Node, BooleanConnective][] = [];
  const settle = (level: number): void => {
    for (let last = waiting.at(-1); last && BOOLEAN_CONNECTIVES.indexOf(last[1]) >= level; last = waiting.at(-1)) {
      waiting.pop();
      right = reader.apply(...last, right);
    }
  };
  let levelBefore = Infinity;
  for (let operator = reader.operator(); operator; operator = reader.operator()) {
    const level = isShift(operator) ? levelBefore : BOOLEAN_CONNECTIVES.indexOf(operator);
    settle(level);
    const { node, negated } = reader.operand(operator);
    if (isShift(operator)) right = reader.apply(right, operator, node);
    else {
      waiting.push([right, operator]);
      right = node;
      levelBefore = negated ? Infinity : level;
    }
  }
  settle(0);
  return right;
}

/** boolean-expression/shift, for a value written as `0` and `1`. A count below one moves nothing. */
export function shifted(bits: string, operator: Shift, count: bigint): string {
  const length = BigInt(bits.length);
  if (length === 0n || count <= 0n) return bits;
  const circular = operator.endsWith('C');
  const distance = Number(circular ? count % length : count < length ? count : length);
  const filling = circular ? bits : '0'.repeat(bits.length);
  const start = operator.startsWith('B-SHIFT-L') ? bits.length + distance : bits.length - distance;
  return (filling + bits + filling).slice(start, start + bits.length);
}
