import type { RuleName } from '../../standard/rules.js';
import type { Binder } from '../binder.js';
import type { DataItem } from './data-item.js';
import { classOf, isVariableLengthGroup } from './description.js';
import { inheritedClause } from './entry-rules.js';
import { isStrong, isWithinStrongType } from './types.js';

/** The rules on the whole description of an item, with what TYPE and SAME AS have brought in. */
export function checkDescription(item: DataItem, binder: Binder): void {
  const { clauses, description, parent, label } = item;
  const { aligned, based, sign } = clauses;
  if (description.category === 'invalid') return;
  if (aligned && description.usage !== 'bit') {
    binder.violation(aligned.place, 'aligned/bit-items-only', 'only an item of usage bit can be ALIGNED');
  }
  if (sign && description.group && description.usage === 'bit') {
    binder.violation(sign.place, 'sign-clause/signed-item-or-group', 'a bit group cannot have a SIGN clause');
  }
  if (sign && description.picture?.locale) {
    binder.violation(
      sign.place,
      'data-description/no-sign-with-locale',
      'a picture with LOCALE cannot have a SIGN clause',
    );
  }
  if (based && (parent ?? item.area.section === 'file')) {
    binder.violation(
      item.place,
      'data-description/based-level-and-section',
      'only a level 1 or 77 item outside the file section can be BASED',
    );
  }
  if (based && classOf(description) === 'object') {
    binder.violation(based.place, 'based/not-object-reference', 'an object reference cannot be BASED');
  }
  checkGroupUsage(item, binder);
  checkStrongType(item, binder);
  const usage = clauses.usage?.value.usage;
  const placed = !description.group && (item.level === 1 || (parent && isWithinStrongType(parent)));
  if ((usage?.endsWith('pointer') || usage === 'object-reference' || usage === 'message-tag') && !placed) {
    const message = `${label} has usage ${usage}, and must be an elementary item of level 1 or within a STRONG type`;
    binder.violation(item.place, 'usage/pointer-and-object-placement', message);
  }
}

// 13.16.27.2
function checkGroupUsage(item: DataItem, binder: Binder): void {
  const { clauses, description, parent, label } = item;
  const own = clauses.groupUsage;
  if (own && (!description.group || isWithinStrongType(item) || isVariableLengthGroup(description))) {
    return binder.violation(
      own.place,
      'group-usage/where-allowed',
      'GROUP-USAGE needs a group of fixed length that is not strongly typed',
    );
  }
  const usage = ((parent && inheritedClause(parent, 'groupUsage')) ?? own)?.value;
  if (!usage) return;
  const report = (why: string): void => binder.violation(item.place, groupUsageRule(usage), `${label} ${why}`);
  if (description.usage !== usage) report(`must have usage ${usage}, as its group has`);
  else if (description.group && clauses.usage) report(`is a ${usage} group, and cannot have a USAGE clause`);
  else if (description.category === 'numeric' && description.signed && !description.sign.separate) {
    report('is signed and in a national group, so it needs SIGN IS SEPARATE');
  }
}

export function groupUsageRule(usage: 'bit' | 'national'): RuleName {
  return usage === 'bit' ? 'group-usage/bit-group-contents' : 'group-usage/national-group-contents';
}

function checkStrongType(item: DataItem, binder: Binder): void {
  const { clauses, description, parent, type, label, area } = item;
  if (clauses.typedef?.value.strong && !description.group) {
    binder.violation(clauses.typedef.place, 'typedef/strong-group-only', 'an elementary type cannot be STRONG');
  }
  if (!type || !isStrong(type)) return;
  if (parent && !isWithinStrongType(parent)) {
    binder.violation(
      item.place,
      'type/strong-placement',
      `${label} is strongly typed, and must be of level 1 or in a STRONG type`,
    );
  } else if (!parent && area.records.length > 1) {
    const other = area.records.find((record) => record !== item) ?? item;
    binder.violation(
      other.place,
      'type/strong-not-redefined',
      `${other.label} shares storage with the strongly-typed ${label}`,
    );
  }
}
