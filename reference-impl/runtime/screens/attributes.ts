import { VISIBLE_ATTRIBUTES, type Colors, type Rendition } from '../../host/screen.js';
import { itemOperand } from '../../semantics/operands/operands.js';
import type { ScreenItem } from '../../semantics/screens/screen-item.js';
import type { BoundSetAttribute } from '../../semantics/screens/statements.js';
import { SCREEN_ATTRIBUTES, type ScreenAttribute } from '../../syntax/screens/statements.js';
import type { Context } from '../context.js';
import { compileUncheckedField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import type { Field } from '../storage/field.js';
import { readText, writeText } from '../storage/text.js';
import type { Action } from '../control/transfers.js';

/** An item's settings have one of these for each attribute, and a space until SET names it. */
const ON = '1';
const OFF = '0';
const COLORS = 8;

const CLAUSES = {
  BELL: 'bell',
  BLINK: 'blink',
  HIGHLIGHT: 'highlight',
  LOWLIGHT: 'lowlight',
  'REVERSE-VIDEO': 'reverseVideo',
  UNDERLINE: 'underline',
} as const;

/** screen-description/innermost-intensity-wins: one intensity takes the place of the other. */
const OPPOSITES: Partial<Record<ScreenAttribute, ScreenAttribute>> = { HIGHLIGHT: 'LOWLIGHT', LOWLIGHT: 'HIGHLIGHT' };

function compileSettings({ settings }: ScreenItem, context: Context): Field | undefined {
  return settings && compileUncheckedField(itemOperand(settings, context.verb), context);
}

// set/screen-attributes
export function compileSetAttribute({ screen, settings }: BoundSetAttribute, context: Context): Action {
  const field = compileSettings(screen, context) as Field;
  return () => {
    field.identify();
    for (const [attribute, on] of settings) {
      const opposite = OPPOSITES[attribute];
      writeText(field, on ? ON : OFF, SCREEN_ATTRIBUTES.indexOf(attribute));
      if (on && opposite) writeText(field, OFF, SCREEN_ATTRIBUTES.indexOf(opposite));
    }
    return undefined;
  };
}

/**
 * screen-description/innermost-clause-wins: the lowest level at which a SET statement or a clause says anything
 * decides.
 */
export function compileAttributeTest(item: ScreenItem, context: Context): (attribute: ScreenAttribute) => boolean {
  const field = compileSettings(item, context);
  const outer = item.parent && compileAttributeTest(item.parent, context);
  return (attribute) => {
    field?.identify();
    const setting = field && readText(field)[SCREEN_ATTRIBUTES.indexOf(attribute)];
    if (setting === ON || setting === OFF) return setting === ON;
    if (item.clauses[CLAUSES[attribute]]) return true;
    const opposite = OPPOSITES[attribute];
    return !(opposite && item.clauses[CLAUSES[opposite]]) && (outer?.(attribute) ?? false);
  };
}

/** background-color/default, foreground-color/default: a number that is out of range counts as no clause. */
function compileColor(item: ScreenItem, side: keyof Colors, context: Context): () => number | undefined {
  const operand = item.lineage().find((level) => level[side])?.[side];
  if (!operand) return () => undefined;
  const evaluate = compileNumber(operand, context);
  return () => {
    const color = evaluate();
    return color >= 0 && color < COLORS ? color : undefined;
  };
}

export function compileRendition(item: ScreenItem, context: Context): (defaults: Colors) => Rendition {
  const has = compileAttributeTest(item, context);
  const foreground = compileColor(item, 'foreground', context);
  const background = compileColor(item, 'background', context);
  return (defaults) => ({
    attributes: VISIBLE_ATTRIBUTES.filter(has),
    foreground: foreground() ?? defaults.foreground,
    background: background() ?? defaults.background,
  });
}
