import { HIGH_BYTE_FIRST } from '../../standard/choices.js';

// IEEE 754, in 4 bytes or in 8.

export function loadFloat(bytes: Buffer, offset: number, size: number): number {
  if (size === 4) return HIGH_BYTE_FIRST ? bytes.readFloatBE(offset) : bytes.readFloatLE(offset);
  return HIGH_BYTE_FIRST ? bytes.readDoubleBE(offset) : bytes.readDoubleLE(offset);
}

export function storeFloat(bytes: Buffer, offset: number, size: number, value: number): void {
  if (size === 4) bytes[HIGH_BYTE_FIRST ? 'writeFloatBE' : 'writeFloatLE'](value, offset);
  else bytes[HIGH_BYTE_FIRST ? 'writeDoubleBE' : 'writeDoubleLE'](value, offset);
}
