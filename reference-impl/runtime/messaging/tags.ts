import type { Operand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import { readAddress, writeAddress } from '../storage/address-space.js';
import type { Field } from '../storage/field.js';

/** usage/message-tag. Both are 0 in NULL. */
export interface Tag {
  /** The position of the other run unit among the peers, from 1. */
  readonly peer: number;
  /** The number of the request. */
  readonly request: number;
}

/** A tag is stored as a pointer is, so that SET, INITIALIZE and NULL serve both. */
export function readTag(field: Field): Tag {
  const { number, origin } = readAddress(field);
  return { peer: number, request: origin };
}

export function writeTag(field: Field, { peer, request }: Tag): void {
  writeAddress(field, { number: peer, origin: request });
}

/** comparison/message-tags: the request that a tag also holds does not count. */
export function compareMessageTags(operands: readonly Operand[], context: Context): () => number {
  const [left, right] = operands.map((operand) => compileField(operand, context));
  return () => (left.identify(), right.identify(), readTag(left).peer - readTag(right).peer);
}
