import type { Builder } from './builder.js';
import type { Receiver, Shape } from './numbers.js';
import { shown } from './texts.js';

/** Puts simple insertion symbols between some of the positions. */
function withInsertions(builder: Builder, positions: string): string {
  const { random } = builder;
  if (!random.percent(35)) return positions;
  const symbols = builder.may('simple insertion', 50) ? ',B0/' : ',';
  return [...positions]
    .map((each, index) => (index > 0 && random.percent(30) ? random.pick(symbols) : '') + each)
    .join('');
}

/** The symbol that stands for leading zeros, if any does. */
function leadingSymbol(builder: Builder): string {
  if (builder.may('floating insertion', 35)) return builder.random.pick('+-$');
  return builder.may('asterisk fill', 25) ? '*' : builder.random.pick('ZZ9');
}

/** A picture with a sign letter, which may have no insertion symbols but the period. */
function withSignLetter({ random }: Builder, whole: number, scale: number): string {
  const fraction = scale > 0 ? `.9(${scale})` : '';
  const picture = random.pick([`L9(${whole})#`, `Z(${whole})9#L`, `L(${whole + 1})9#`]).replace('#', fraction);
  const literals = random.pick(['NEGATIVE "("', 'POSITIVE "UP"', 'NEGATIVE "DN" POSITIVE "UP"']);
  return `PIC ${picture} EDITING L FOR ${literals}`;
}

/** The clauses of a numeric-edited item with at least these digit positions (13.16.38.4, 13.16.38.5). */
export function editedClauses(builder: Builder, shape: Pick<Shape, 'whole' | 'scale'>): string {
  const { random } = builder;
  const [whole, scale] = [Math.max(shape.whole, 1), Math.max(shape.scale, 0)];
  const hasRoom = whole + scale < 30;
  if (hasRoom && builder.has('picture-editing') && random.percent(15)) return withSignLetter(builder, whole, scale);
  const leading = leadingSymbol(builder);
  const floats = '+-$'.includes(leading);
  const replaced = random.percent(40) ? whole : random.between(1, whole);
  const scaled = shape.scale < 0 && replaced < whole ? 1 : 0;
  const integer = leading.repeat(replaced + (floats ? 1 : 0)) + '9'.repeat(whole - replaced - scaled);
  const fraction = (replaced === whole && random.percent(50) ? leading : '9').repeat(scale);
  const point = scale === 0 ? '' : random.pick('.......V');
  const digits = withInsertions(builder, integer) + 'P'.repeat(scaled) + point + withInsertions(builder, fraction);
  const currency = leading !== '$' && random.percent(20) ? '$' : '';
  const signs = '+-'.includes(leading) ? ['#'] : ['#', '#', '+#', '-#', '#+', '#-', '#CR', '#DB'];
  const picture = random.pick(signs).replace('#', () => currency + digits);
  const isPlain = /^[9VP]+$/.test(picture);
  if (leading !== '*' && builder.may('BLANK WHEN ZERO', isPlain ? 100 : 30)) return `PIC ${picture} BLANK WHEN ZERO`;
  return `PIC ${isPlain ? '+' : ''}${picture}`;
}

export function editedItem(builder: Builder, shape: Shape): Receiver {
  return shown(builder, builder.declare('EDITED', `${editedClauses(builder, shape)} VALUE ALL "?"`));
}
