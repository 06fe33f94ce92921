import type { Allocation } from './field.js';

// Up to these sizes a loop, over bytes or over words, beats the call into native code.
const SHORT = 40;
const MEDIUM = 400;
const WORD = 4;
/** From this size a loop over words beats one over bytes. */
const FEW = 8;

export function copyBytes(source: Buffer, from: number, target: Uint8Array, to: number, size: number): void {
  if (size > SHORT) source.copy(target, to, from, from + size);
  else if (source === target && to > from) for (let at = size - 1; at >= 0; at--) target[to + at] = source[from + at];
  else for (let at = 0; at < size; at++) target[to + at] = source[from + at];
}

/** As `copyBytes`, and faster. */
export function copyStorage(source: Allocation, from: number, target: Allocation, to: number, size: number): void {
  const overlaps = source === target && Math.abs(to - from) < size;
  if (size < FEW || size > MEDIUM || overlaps) return copyBytes(source.bytes, from, target.bytes, to, size);
  const sending = source.view;
  const receiving = target.view;
  const last = size - WORD;
  for (let at = 0; at < last; at += WORD) receiving.setInt32(to + at, sending.getInt32(from + at, true), true);
  receiving.setInt32(to + last, sending.getInt32(from + last, true), true);
}

export function fillStorage(target: Allocation, to: number, size: number, code: number): void {
  const { bytes } = target;
  if (size < FEW) for (let at = 0; at < size; at++) bytes[to + at] = code;
  else if (size > MEDIUM) Uint8Array.prototype.fill.call(bytes, code, to, to + size);
  else {
    const { view } = target;
    const word = Math.imul(code & 0xff, 0x01010101);
    const last = to + size - WORD;
    for (let at = to; at < last; at += WORD) view.setInt32(at, word, true);
    view.setInt32(last, word, true);
  }
}
