import { codeOf } from '../../standard/native-characters.js';
import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { LiteralPhrase } from '../../syntax/configuration/character-sets.js';
import type { Binder } from '../binder.js';
import { bindConstant } from '../operands/expressions.js';
import type { Constant } from '../operands/operands.js';
import type { CharacterSet } from '../names/symbols.js';

/** How one ALPHABET or CLASS clause reads its literals. */
export interface LiteralContext {
  readonly national: boolean;
  /** The set in which ordinals count. */
  readonly characterSet: CharacterSet;
  /** The syntax rule on the clause's literals. */
  readonly rule: RuleName;
}

/**
 * A literal of the SPECIAL-NAMES paragraph. A name there could only be a symbolic-character
 * (special-names/no-symbolic-character-literal).
 */
export function bindSpecialLiteral(
  written: Expression,
  binder: Binder,
  rule: RuleName = 'special-names/no-symbolic-character-literal',
): Constant | undefined {
  const name = firstName(written);
  if (name)
    return void binder.violation(name.place, rule, `${name.place.text} is a name, but a literal is needed here`);
  const literal = bindConstant(written, binder, 'special-names/format');
  if (literal?.text !== '') return literal;
  binder.refuseEmptyLiteral(literal, rule);
  return undefined;
}

function firstName(written: Expression): Expression | undefined {
  if (written.kind === 'all') return firstName(written.operand);
  if (written.kind === 'concatenation') return written.operands.find(firstName);
  return written.kind === 'reference' ? written : undefined;
}

/** The native code of the character at an ordinal position, which counts from 1. */
export function codeAt({ size, codes }: CharacterSet, ordinal: number): number | undefined {
  if (ordinal < 1 || ordinal > size) return undefined;
  return codes ? codes[ordinal - 1] : ordinal - 1;
}

/** The characters of a phrase, by native code, in their order. Those that share a position are listed together. */
export function bindLiteralPhrase(
  { first, through, also }: LiteralPhrase,
  context: LiteralContext,
  binder: Binder,
): number[][] {
  if (!through && also.length === 0) return bindCodes(first, context, binder).map((code) => [code]);
  const codes = (through ? [first, through] : [first, ...also]).flatMap((literal) => {
    const found = bindCodes(literal, context, binder);
    if (found.length <= 1) return found;
    binder.violation(
      literal.place,
      context.rule,
      `a literal with ${through ? 'THROUGH' : 'ALSO'} must be one character long`,
    );
    return [];
  });
  if (!through) return [codes];
  if (codes.length < 2) return [];
  // alphabet/literal-order, special-names/class-members: a range runs through the native set, in either direction.
  const [start, end] = codes;
  return Array.from({ length: Math.abs(end - start) + 1 }, (_, step) => [start + Math.sign(end - start) * step]);
}

function bindCodes(written: Expression, { national, characterSet, rule }: LiteralContext, binder: Binder): number[] {
  const constant = bindSpecialLiteral(written, binder);
  if (!constant) return [];
  const refuse = (message: string): number[] => (binder.violation(written.place, rule, message), []);
  if (constant.kind === 'literal' && constant.value) {
    const code = /^\d+$/.test(written.place.text) ? codeAt(characterSet, Number(constant.text)) : undefined;
    return code === undefined
      ? refuse(`an ordinal must be an unsigned integer from 1 to ${characterSet.size}`)
      : [code];
  }
  const wanted = national ? 'national' : 'alphanumeric';
  const adapts = constant.kind === 'figurative' && constant.name !== 'ALL';
  if (!adapts && constant.description.category !== wanted) return refuse(`the literal must be ${wanted}`);
  const text = adapts && national ? constant.nationalText : constant.text;
  return text.split('').map((character) => codeOf(character));
}
