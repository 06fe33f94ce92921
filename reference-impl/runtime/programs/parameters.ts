import type { DataOperand } from '../../semantics/operands.js';
import type { Context } from '../context.js';
import { unitBits, type Field } from '../storage/field.js';
import { AbnormalTermination } from '../transfers.js';

/** Places a field within the argument to which its formal parameter is bound. `offset` is from the record's start. */
export function compileParameterPlacement(
  { item, place, modifier }: DataOperand,
  field: Field,
  context: Context,
): (offset: number, size: number) => void {
  const base = context.runUnit.baseOf(item.area);
  const perByte = 8 / unitBits(item.description);
  // call/omitted-parameter-referenced, function-identifier/omitted-parameter-used
  const omitted = context.fatalException('EC-PROGRAM-ARG-OMITTED', place);
  return (offset, size) => {
    const allocation = base.allocation ?? omitted(`no argument was passed for ${item.record.label}`);
    const start = base.origin * perByte + offset;
    const room = allocation.bytes.length * perByte - start;
    // Programs commonly describe more than was passed, and reference-modify the part that was.
    if (size > room && (!modifier || room <= 0)) {
      const message = `${item.label} reaches beyond the argument that was passed for ${item.record.label}`;
      throw new AbnormalTermination(place, message, 'EC-PROGRAM-ARG-MISMATCH');
    }
    field.place(allocation, start, Math.min(size, room));
  };
}
