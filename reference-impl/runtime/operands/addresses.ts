import type { DataAddressOperand } from '../../semantics/operands/addresses.js';
import type { Area } from '../../semantics/data/data-item.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { Context } from '../context.js';
import { AbnormalTermination } from '../control/transfers.js';
import type { RunUnit } from '../run-unit.js';
import { NULL_ADDRESS, writeAddress } from '../storage/address-space.js';
import { temporaryField, unitBits, type Base, type Field } from '../storage/field.js';
import { compileUncheckedField } from './fields.js';
import { type ExceptionName } from '../../standard/exception-names.js';

// data-address/value
export function compileDataAddress({ description, target }: DataAddressOperand, context: Context): Field {
  const result = temporaryField(description);
  const { item } = target;
  const { addresses } = context.runUnit;
  if (item.area.persistence === 'based' && !item.parent && !target.modifier) {
    // 8.6.4: this is the implicit pointer itself, which may be NULL.
    const base = context.runUnit.baseOf(item.area);
    result.identify = () => writeAddress(result, { number: base.number ?? 0, origin: base.origin });
    return result;
  }
  const field = compileUncheckedField(target, context);
  const unit = unitBits(field.description);
  result.identify = () => {
    field.identify();
    writeAddress(result, addresses.addressOf(field.allocation, (field.offset * unit) / 8));
  };
  return result;
}

/** based/invalid-address. Only the part that is referenced need lie in storage. */
export function guardBasedField(field: Field, { item, place }: DataOperand, context: Context): Field {
  const base = context.runUnit.baseOf(item.area);
  const fail = context.fatalException('EC-BOUND-PTR', place);
  const unit = unitBits(field.description);
  const { identify } = field;
  field.identify = () => {
    identify();
    const { allocation, offset, size } = field;
    if (allocation.number !== base.number) fail(`the storage at the address of ${item.label} no longer exists`);
    if (offset < 0 || (offset + size) * unit > 8 * allocation.bytes.length) {
      fail(`${item.label} lies outside the storage to which its address points`);
    }
  };
  return field;
}

/** 8.6.4: the based entries of local-storage and linkage, whose addresses last for one activation. */
export function automaticPointers(areas: readonly Area[], runUnit: RunUnit): Base[] {
  return areas
    .filter(({ persistence, section }) => persistence === 'based' && section !== 'working-storage')
    .map((area) => runUnit.baseOf(area));
}

/** Makes them NULL for a new activation, and gives what puts back those of the one before. */
export function suspendBasedEntries(bases: readonly Base[], runUnit: RunUnit): (() => void) | undefined {
  if (bases.length === 0) return undefined;
  const outer = bases.map(({ allocation, origin, number }) => ({ allocation, origin, number }));
  for (const base of bases) runUnit.addresses.point(base, NULL_ADDRESS);
  return () => bases.forEach((base, position) => Object.assign(base, outer[position]));
}

/** 8.6.3, 8.6.4: when static data ends its life, pointers to it dangle and its based entries are NULL again. */
export function forgetStaticAddresses(areas: readonly Area[], runUnit: RunUnit): void {
  for (const area of areas) {
    const base = runUnit.baseOf(area);
    if (area.persistence === 'static' && base.allocation) {
      runUnit.addresses.revoke(base.allocation);
      // variable-length-item/freed-on-cancel
      base.allocation.contents = undefined;
    }
    if (area.persistence === 'based') runUnit.addresses.point(base, NULL_ADDRESS);
  }
}

/** Places a field within the argument to which its formal parameter is bound. `offset` is from the record's start. */
export function compileParameterPlacement(
  { item, place, modifier }: DataOperand,
  field: Field,
  context: Context,
): (offset: number, size: number) => void {
  const base = context.runUnit.baseOf(item.area);
  const perByte = 8 / unitBits(item.description);
  const omitted = context.fatalException(omissionName(context), place);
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

// call/omitted-parameter-referenced, function-identifier/omitted-parameter-used, invoke/use-of-omitted-parameter
function omissionName(context: Context): ExceptionName {
  const { kind } = context.element.source.identity;
  if (kind === 'program') return 'EC-PROGRAM-ARG-OMITTED';
  return context.renamed(
    kind === 'function' ? 'EC-FUNCTION-ARG-OMITTED' : 'EC-OO-ARG-OMITTED',
    'EC-PROGRAM-ARG-OMITTED',
  );
}

/** Whether an area keeps one allocation for the whole run. */
export function isStationary({ persistence }: Area): boolean {
  return persistence === 'static' || persistence === 'external';
}
