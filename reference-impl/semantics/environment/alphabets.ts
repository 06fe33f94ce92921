import { characterOf, HAS_STANDARD_CODES, nativeCode, standardNumber } from '../../standard/native-characters.js';
import { NATIONAL_CHARACTER_BYTES } from '../../standard/choices.js';
import type { RuleName } from '../../standard/rules.js';
import type { ByClass } from '../../syntax/configuration/by-class.js';
import type { AlphabetClause } from '../../syntax/configuration/character-sets.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { DEFAULT_CONFIGURATION, type CollatingSequence } from './configuration.js';
import { flag85 } from '../flagging/flag-85.js';
import type { AlphabetName, CharacterSet } from '../names/symbols.js';
import { bindLiteralPhrase } from './characters.js';
import { bindLocaleName } from './locales.js';

type Meaning = Pick<AlphabetName, 'sequence' | 'collates' | 'characterSet'>;

const ISO_646: CharacterSet = { size: 128, repertoire: 128 };
const ENCODINGS = ['UCS-4', 'UTF-8', 'UTF-16'] as const;

export function nativeCharacterSet(national: boolean): CharacterSet {
  const size = 256 ** (national ? NATIONAL_CHARACTER_BYTES : 1);
  return { size, repertoire: size };
}

// alphabet/meaning
export function bindAlphabetClause(clause: AlphabetClause, binder: Binder): void {
  const { name, national, code } = clause;
  const meaning = code ? bindCode(code, clause, binder) : bindLiterals(clause, binder);
  binder.element.scope.declare({
    kind: 'alphabet-name',
    name: name.text,
    place: name,
    global: true,
    national,
    ...meaning,
  });
}

/** The order of ISO/IEC 10646, which begins with that of ISO/IEC 646. */
function standardSequence(national: boolean): CollatingSequence {
  const native = DEFAULT_CONFIGURATION[national ? 'nationalSequence' : 'alphanumericSequence'];
  if (HAS_STANDARD_CODES) return native;
  const codes = Array.from({ length: nativeCharacterSet(national).size }, (_, number) => nativeCode(number));
  const ranks = codes.map((_, code) => standardNumber(code));
  return { ranks, codes, lowValue: native.lowValue, highValue: String.fromCharCode(codes.length - 1) };
}

// Table 7
function bindCode(code: Token, { national, locale }: AlphabetClause, binder: Binder): Meaning {
  const sequence = DEFAULT_CONFIGURATION[national ? 'nationalSequence' : 'alphanumericSequence'];
  const native = { sequence, collates: true, characterSet: nativeCharacterSet(national) };
  const standards: readonly string[] = national ? ENCODINGS : ['STANDARD-1', 'STANDARD-2'];
  if (code.text === 'LOCALE') {
    return {
      sequence: { ...sequence, locale: bindLocaleName(locale, binder, 'alphabet/locale-is-declared') },
      collates: true,
    };
  }
  if (code.text === 'NATIVE') return native;
  if (code.text === 'STANDARD-1' || code.text === 'STANDARD-2') flag85(code, code.text, code.text, binder);
  if (standards.includes(code.text)) {
    const standard = standardSequence(national);
    const encoding = ENCODINGS.find((name) => name === code.text);
    const characterSet = { ...(national ? native.characterSet : ISO_646), codes: standard.codes, encoding };
    return { sequence: standard, collates: !national || encoding === 'UCS-4', characterSet };
  }
  const choices = ['NATIVE', 'LOCALE', ...standards].join(', ');
  const message = `${code.text} is no ${national ? 'national' : 'alphanumeric'} character set: use ${choices} or literals`;
  binder.violation(code, code.kind === 'word' ? 'alphabet/available-code-names' : 'special-names/format', message);
  return native;
}

// alphabet/literal-order
function bindLiterals({ national, phrases }: AlphabetClause, binder: Binder): Meaning {
  const native = nativeCharacterSet(national);
  const context = {
    national,
    characterSet: native,
    rule: national ? 'alphabet/national-literals' : 'alphabet/alphanumeric-literals',
  } as const;
  const ranks = new Int32Array(native.size).fill(-1);
  const codes: number[] = [];
  let highest = 0;
  const assign = (tied: readonly number[]): void => {
    for (const code of tied) ranks[(highest = code)] = codes.length;
    codes.push(tied[0]);
  };
  for (const phrase of phrases) {
    let repeated: number | undefined;
    for (const tied of bindLiteralPhrase(phrase, context, binder)) {
      repeated ??= tied.find((code, position) => ranks[code] >= 0 || tied.indexOf(code) < position);
      if (tied.length > 0) assign(tied);
    }
    if (repeated !== undefined) {
      binder.violation(
        phrase.first.place,
        'alphabet/no-character-twice',
        `the alphabet has ${describeCharacter(repeated)} twice`,
      );
    }
  }
  for (let code = 0; code < native.size; code++) if (ranks[code] < 0) assign([code]);
  // alphabet/high-value, alphabet/low-value: of a tie, HIGH-VALUE is the last character listed and LOW-VALUE the first.
  const sequence = { ranks, codes, ofLiterals: true, lowValue: characterOf(codes[0]), highValue: characterOf(highest) };
  return { sequence, collates: true, characterSet: { ...native, size: codes.length, codes } };
}

function describeCharacter(code: number): string {
  const character = characterOf(code);
  return /[ -~]/.test(character) ? `"${character}"` : `character number ${code + 1}`;
}

/** The sequences that the alphabet-names after COLLATING SEQUENCE stand for, under a syntax rule for each class. */
export function bindCollatingSequences(
  names: ByClass<Token>,
  rules: Required<ByClass<RuleName>>,
  binder: Binder,
): ByClass<CollatingSequence> {
  const [alphanumeric, national] = (['alphanumeric', 'national'] as const).map((dataClass) => {
    const name = names[dataClass];
    const alphabet = name && binder.resolveAs(name, 'alphabet-name', rules[dataClass]);
    if (!alphabet) return undefined;
    if (alphabet.collates && alphabet.national === (dataClass === 'national')) return alphabet.sequence;
    binder.violation(name, rules[dataClass], `${name.text} defines no ${dataClass} collating sequence`);
    return undefined;
  });
  return { alphanumeric, national };
}
