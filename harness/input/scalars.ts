import { z } from 'zod';
import { type Edition, EDITIONS } from '../../reference-impl/standard/editions.js';

// YAML is read with every scalar as text, so these make the few values that are not. The metadata tells an editor,
// which does read numbers and booleans, what may be typed.

export const text = z.string().meta({ type: ['string', 'number', 'boolean'] });

export const phrase = z.string().trim().min(1, 'must not be empty');

export const wholeNumber = z
  .string()
  .regex(/^\d{1,9}$/, 'must be a whole number')
  .meta({ type: ['string', 'integer'] })
  .transform(Number);

export const yes = z.literal('true').meta({ type: 'boolean', const: true });

export const formatVersion = z
  .literal('1', 'must be 1: a later format needs a later release of cobconform')
  .meta({ type: 'integer', const: 1 })
  .optional();

/** A list, which may be written without brackets when it has one item. */
export function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.union([z.array(item), item.transform((only) => [only])]);
}

export const edition = z
  .enum(EDITIONS.map(String))
  .meta({ type: 'integer', enum: EDITIONS })
  .transform((year) => Number(year) as Edition);
