import test from 'ava';
import fc from 'fast-check';
import { Decimal } from '../../numbers/decimal.js';
import { analyzePicture } from '../../semantics/picture/analyze.js';
import { runSample } from '../undefined/testing.js';
import { characterEditor } from './insertion.js';
import { unitsEditor, deEditor, numericEditor } from './numeric.js';

const CONTEXT = {
  edition: 2002,
  decimalPointIsComma: false,
  currencies: new Map([
    ['$', '$'],
    ['U', 'EUR'],
  ]),
  blankWhenZero: false,
} as const;

function analyze(text: string) {
  const rules: string[] = [];
  return { picture: analyzePicture(text, CONTEXT, (rule) => rules.push(rule)), rules };
}

test('a repeat count is never spelt out', (t) => {
  t.like(analyze('X(999999999999)BX(2)'), { picture: { size: 1000000000002, category: 'alphanumeric-edited' } });
  t.deepEqual(analyze('9(999999999999)').rules, ['picture/digit-count']);
  t.deepEqual(analyze('+9'.repeat(50000)).rules, ['picture/maximum-length']);
});

test('content that editing could not have made has no value', (t) => {
  const deEdit = deEditor(analyze('$$,$$9.99CR').picture!);
  t.is(deEdit('   $12.50CR')?.toString(), '-12.50');
  for (const text of ['  $012.50  ', '$   12.50  ', '   $12.50DB', '    $0.00CR', '           ']) {
    t.is(deEdit(text), undefined, text);
  }
});

test('any string gets a diagnostic, or edits to its size and de-edits to the truncated value', (t) => {
  const piece = fc.constantFrom(...'999ZZ**++--$$U.,B0/VPSXN1()', 'CR', '(3)', 'E+99', '$$', '++', 'UU', 'ZZ');
  const strings = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));
  let edited = 0;
  const property = fc.property(strings, fc.bigInt(-99999n, 99999n), fc.nat(6), (text, units, scale) => {
    const { picture, rules } = analyze(text);
    if (!picture) return rules.length > 0;
    if (!picture.category.endsWith('edited')) return true;
    if (picture.category !== 'numeric-edited') return characterEditor(picture)('ABC').length === picture.size;
    edited++;
    const value = new Decimal(picture.signed || units > 0n ? units : -units, scale);
    const content = numericEditor(picture)(value);
    const restored = deEditor(picture)(content);
    if (content.length !== picture.size || !restored) return false;
    if (picture.floating) return restored.sign === value.sign && restored.abs().compare(value.abs()) <= 0;
    return restored.units === value.truncatedTo(picture.scale) % 10n ** BigInt(picture.digits);
  });
  fc.assert(property, { seed: 1989, numRuns: 20000 });
  t.true(edited > 2000);
});

test('a number is edited as a decimal is afresh, whatever was edited before it', (t) => {
  const piece = fc.constantFrom(...'999ZZ**++--$$U.,B0/VP', 'CR', '(3)', '(9)', '$$', '++', 'UU', 'ZZ');
  const strings = fc.array(piece, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''));
  const value = fc.oneof(fc.integer({ min: -1100, max: 1100 }), fc.integer(), fc.maxSafeInteger());
  let edited = 0;
  const property = fc.property(strings, fc.boolean(), fc.array(value, { minLength: 8 }), (text, blank, values) => {
    const picture = analyzePicture(text, { ...CONTEXT, blankWhenZero: blank }, () => undefined);
    if (picture?.category !== 'numeric-edited') return true;
    edited++;
    const editUnits = unitsEditor(picture);
    return [...values, 0, -1000].every(
      (units) =>
        String.fromCharCode(...editUnits(units)) === numericEditor(picture)(new Decimal(BigInt(units), picture.scale)),
    );
  });
  fc.assert(property, { seed: 1989, numRuns: 6000 });
  t.true(edited > 600);
});

// A reading of picture/symbol-precedence, and so no case can show it.
test('a letter declared with IS stands wherever B may', (t) => {
  for (const [picture, sent, edited] of [
    ['99T99t99 EDITING T IS ":"', '123456', '12:34:56'],
    ['XXTXUX EDITING T IS "--" EDITING U "+"', '"ABCD"', 'AB--C+D'],
    ['NTN EDITING T IS N"::"', 'N"AB"', 'A::B'],
    [`ZZT999 EDITING T IS "'"`, '12345', "12'345"],
    [`ZZT999 EDITING T IS "'"`, '45', '   045'],
  ]) {
    const sample = { data: `01 A PIC ${picture}.`, procedure: `MOVE ${sent} TO A DISPLAY A` };
    t.is(runSample({ edition: 2023, ...sample }).stdout, `${edited}\n`);
  }
});
