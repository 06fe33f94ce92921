import { characterOf } from '../../standard/native-characters.js';
import type { RuleName } from '../../standard/rules.js';
import type { ClassClause, SymbolicCharactersClause } from '../../syntax/configuration/character-sets.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import { repeated, stringLiteral } from '../operands/literals.js';
import type { CharacterSet } from '../names/symbols.js';
import { nativeCharacterSet } from './alphabets.js';
import { bindLiteralPhrase, codeAt } from './characters.js';

// symbolic-characters/meaning
export function bindSymbolicCharactersClause(clause: SymbolicCharactersClause, binder: Binder): void {
  const { scope } = binder.element;
  const rule = clause.national ? 'symbolic-characters/national-ordinal' : 'symbolic-characters/alphanumeric-ordinal';
  const characterSet = bindInPhrase(clause, rule, 'symbolic-characters/no-locale-alphabet', binder);
  const bindOrdinal = (ordinal: Token): number => {
    const code = codeAt(characterSet, Number(ordinal.text));
    if (code === undefined)
      binder.violation(ordinal, rule, `the character set has positions 1 to ${characterSet.size}`);
    return code ?? 0;
  };
  for (const { names, ordinals } of clause.groups) {
    const unpaired = names.at(ordinals.length) ?? ordinals.at(names.length);
    if (unpaired)
      binder.violation(unpaired, 'symbolic-characters/equal-counts', 'there must be one integer for each name');
    const codes = ordinals.map(bindOrdinal);
    names.forEach((name, position) => {
      if (scope.declared(name.text).some(({ kind }) => kind === 'constant-name')) {
        return binder.violation(
          name,
          'symbolic-characters/no-name-twice',
          `${name.text} is a symbolic-character already`,
        );
      }
      const character = characterOf(codes.at(position) ?? 0);
      const value = repeated(stringLiteral(clause.national ? 'national' : 'alphanumeric', character, name), name);
      scope.declare({ kind: 'constant-name', symbolic: true, name: name.text, place: name, global: true, value });
    });
  }
}

// special-names/class-members
export function bindClassClause(clause: ClassClause, binder: Binder): void {
  const { name, national, phrases } = clause;
  const rule = national ? 'special-names/class-national-operands' : 'special-names/class-alphanumeric-operands';
  const characterSet = bindInPhrase(clause, rule, 'special-names/class-no-locale-alphabet', binder);
  const members = new Set(
    phrases.flatMap((phrase) => bindLiteralPhrase(phrase, { national, characterSet, rule }, binder).flat()),
  );
  if (members.size > characterSet.repertoire) {
    binder.violation(
      name,
      rule,
      `the class has ${members.size} characters, but its character set only ${characterSet.repertoire}`,
    );
  }
  binder.element.scope.declare({ kind: 'class-name', name: name.text, place: name, global: true, members });
}

/** The set in which the ordinals of a clause count. */
function bindInPhrase(
  { national, alphabet: name }: ClassClause | SymbolicCharactersClause,
  classRule: RuleName,
  localeRule: RuleName,
  binder: Binder,
): CharacterSet {
  const alphabet = name && binder.resolveAs(name, 'alphabet-name', classRule);
  if (!alphabet) return nativeCharacterSet(national);
  if (!alphabet.characterSet) binder.violation(name, localeRule, `${name.text} is a locale, and no character set`);
  else if (alphabet.national === national) return alphabet.characterSet;
  else binder.violation(name, classRule, `${name.text} is no ${national ? 'national' : 'alphanumeric'} character set`);
  return nativeCharacterSet(national);
}
