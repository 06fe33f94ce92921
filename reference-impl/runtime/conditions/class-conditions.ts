import { codeOf, standardNumber } from '../../standard/native-characters.js';
import type { ClassCondition, StandardClass } from '../../semantics/conditions/class-conditions.js';
import { isNumeric, type Description } from '../../semantics/data/description.js';
import type { AlphabetName, ClassName } from '../../semantics/names/symbols.js';
import type { Test } from './conditions.js';
import type { Context } from '../context.js';
import { compileUncheckedField } from '../operands/fields.js';
import { compileLocale } from '../locales/identification.js';
import type { Field } from '../storage/field.js';
import { numericValidator } from '../storage/numbers.js';
import { readText } from '../storage/text.js';

// class-condition/membership
const STANDARD_CLASSES: Record<StandardClass, RegExp> = {
  NUMERIC: /^[0-9]+$/,
  ALPHABETIC: /^[A-Za-z ]+$/,
  'ALPHABETIC-LOWER': /^[a-z ]+$/,
  'ALPHABETIC-UPPER': /^[A-Z ]+$/,
  BOOLEAN: /^[01]+$/,
};

export function compileClassCondition(condition: ClassCondition, context: Context): Test {
  context.detection?.examine(condition.subject);
  const field = compileUncheckedField(condition.subject, context);
  const belongs = compileMembership(condition.subject.description, condition.test, context);
  // class-condition/zero-length-item: a zero-length item belongs to no class.
  return () => {
    field.identify();
    return field.size > 0 && belongs(field);
  };
}

/** Whether an identified field is of a class. */
export function compileMembership(
  description: Description,
  test: ClassCondition['test'],
  context: Context,
): (field: Field) => boolean {
  if (test === 'NUMERIC' && isNumeric(description)) return numericValidator(description);
  if (typeof test !== 'string') {
    const has = memberTest(test);
    return (field) => {
      const text = readText(field);
      for (let at = 0; at < text.length; at++) if (!has(codeOf(text[at]))) return false;
      return true;
    };
  }
  // character-classification/class-tests
  const source = context.configuration.classification[description.usage === 'national' ? 'national' : 'alphanumeric'];
  if (!source || test === 'NUMERIC' || test === 'BOOLEAN')
    return (field) => STANDARD_CLASSES[test].test(readText(field));
  const identify = compileLocale(source, 'LC_CTYPE', context);
  return (field) => identify().characterTypes[test].test(readText(field));
}

// class-condition/alphabet-name, class-condition/class-name
function memberTest(name: AlphabetName | ClassName): (code: number) => boolean {
  if (name.kind === 'class-name') return (code) => name.members.has(code);
  const repertoire = name.characterSet?.repertoire ?? 0;
  return (code) => standardNumber(code) < repertoire;
}
