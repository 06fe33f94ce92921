import { powerOfTen, type Decimal } from '../../numbers/decimal.js';
import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { bindConstant } from '../operands/expressions.js';
import { checkAllLiteral } from '../moves/move-validity.js';
import type { Constant } from '../operands/operands.js';
import type { DataItem } from './data-item.js';
import {
  classOf,
  isFloatingPoint,
  isReferenceClass,
  isSizedBinary,
  positionsOf,
  type Description,
} from './description.js';
import { bindTableValues } from './table-values.js';

const RULES_BY_CLASS = {
  alphanumeric: 'value/alphanumeric-literal-fits',
  national: 'value/national-literal-fits',
  boolean: 'value/boolean-literal-fits',
} as const;

// 13.16.61, formats 1 and 2
export function bindValue(item: DataItem, binder: Binder): void {
  const clause = item.clauses.value;
  if (!clause) return;
  const { word, ranges, table, alphabet, whenFalse, validity } = clause.value;
  const report = (rule: RuleName, message: string): void => binder.violation(clause.place, rule, message);
  if (validity) report('value/condition-forms-level', 'only a level 88 entry has VALID or INVALID values');
  else if (!table && (ranges.length > 1 || ranges[0].last || alphabet || whenFalse))
    report('value/condition-forms-level', 'only a level 88 entry has several values');
  else if (!table && word.text === 'VALUES') report('value/format', 'write VALUE here, not VALUES');
  if (isReferenceClass(item.description)) {
    return report(
      'data-description/value-exclusions',
      `an item of class ${classOf(item.description)} cannot have a VALUE clause`,
    );
  }
  if (item.description.strongType)
    return report('value/not-strongly-typed-group', 'a strongly-typed group cannot have a VALUE clause');
  const lineage = item.lineage();
  if (lineage.some(({ clauses }) => clauses.redefines))
    report('value/not-in-redefinition', 'a redefinition cannot have a VALUE clause');
  if (lineage.slice(1).some(({ clauses }) => clauses.value)) {
    report('value/group-literal', 'a group that contains this item has a VALUE clause already');
  }
  for (const { clauses, description, label } of item.descendants()) {
    const otherUsage = item.description.usage === 'display' && description.usage !== 'display';
    if (clauses.justified || clauses.synchronized || otherUsage) {
      report(
        'value/group-subordinates',
        `a group with a value cannot contain ${label}: it is justified, synchronized or not display`,
      );
    }
  }
  if (item.area.section === 'file' || item.area.section === 'linkage') {
    binder.use(clause.place, 'value-in-any-section', `a VALUE clause in the ${item.area.section} section`);
  }
  if (table)
    item.elementValues = bindTableValues(table, item, (literal) => bindValueLiteral(literal, item, binder), binder);
  else item.value = bindValueLiteral(ranges[0].first, item, binder);
}

/** A literal of a VALUE clause, which must suit the item that it describes. */
export function bindValueLiteral(
  written: Expression,
  { description, label }: DataItem,
  binder: Binder,
): Constant | undefined {
  const constant = bindConstant(written, binder, 'value/format');
  if (!constant || description.category === 'invalid') return constant;
  if (
    description.category === 'numeric' &&
    constant.value &&
    written.kind === 'all' &&
    !binder.has('all-zero-as-number')
  )
    binder.violation(
      written.place,
      'figurative-constant/as-numeric-literal',
      'ALL ZERO cannot stand for a numeric literal',
    );
  const fault =
    description.category === 'numeric' ? numericFault(constant, description) : stringFault(constant, description);
  if (!fault) checkAllLiteral(constant, description, binder);
  if (!fault) return constant;
  binder.violation(written.place, fault[0], `${label}: ${fault[1]}`);
  return undefined;
}

type Fault = readonly [rule: RuleName, message: string] | undefined;

function numericFault({ value, description: literal }: Constant, description: Description): Fault {
  if (!value) return ['value/numeric-literal-fits', 'a numeric item needs a numeric literal'];
  if (literal.signed && !description.signed) return ['value/signed-literal', 'a signed literal needs a signed item'];
  return holdsExactly(description, value)
    ? undefined
    : ['value/numeric-literal-fits', `it cannot hold the value ${value}`];
}

function holdsExactly(description: Description, value: Decimal): boolean {
  const { bits, digits, scale, signed } = description;
  if (isFloatingPoint(description))
    return Number.isFinite(bits === 32 ? Math.fround(value.toNumber()) : value.toNumber());
  const units = value.truncatedTo(scale);
  if (scale < value.scale && units * powerOfTen(value.scale - scale) !== value.units) return false;
  if (isSizedBinary(description)) return (signed ? BigInt.asIntN(bits, units) : BigInt.asUintN(bits, units)) === units;
  return (units < 0n ? -units : units) < powerOfTen(digits);
}

function stringFault(constant: Constant, description: Description): Fault {
  const itemClass = classOf(description);
  const wanted = itemClass === 'national' || itemClass === 'boolean' ? itemClass : 'alphanumeric';
  const rule = RULES_BY_CLASS[wanted];
  // These figurative constants take the class that the context needs (figurative-constant/national-or-alphanumeric,
  // figurative-constant/zero).
  const adapts =
    constant.kind === 'figurative' && constant.name !== 'ALL' && (wanted !== 'boolean' || constant.name === 'ZERO');
  if (!adapts && constant.description.category !== wanted)
    return [rule, `an item of class ${itemClass} needs a literal of class ${wanted}`];
  const positions = positionsOf(description);
  const tooLong = constant.kind === 'literal' && constant.text.length > positions;
  return tooLong
    ? [rule, `the literal has ${constant.text.length} positions, but the item only ${positions}`]
    : undefined;
}
