/** Up to this size a loop beats the call into native code. */
const SHORT = 40;

export function copyBytes(source: Buffer, from: number, target: Uint8Array, to: number, size: number): void {
  if (size > SHORT) source.copy(target, to, from, from + size);
  else if (source === target && to > from) for (let at = size - 1; at >= 0; at--) target[to + at] = source[from + at];
  else for (let at = 0; at < size; at++) target[to + at] = source[from + at];
}

export function fillBytes(target: Uint8Array, to: number, size: number, code: number): void {
  if (size > SHORT) Uint8Array.prototype.fill.call(target, code, to, to + size);
  else for (let at = 0; at < size; at++) target[to + at] = code;
}
