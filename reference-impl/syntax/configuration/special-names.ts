import type { Feature } from '../../standard/features/index.js';
import type { Expression, QualifiedName } from '../operands/expression-tree.js';
import { parseOperand, parseQualifiedName } from '../operands/operands.js';
import { type Parser } from '../parser.js';
import type { Token } from '../token.js';
import { parseAlphabetClause, parseClassClause, parseSymbolicCharactersClause } from './character-sets.js';

export interface SystemNameEntry {
  readonly systemName: Token;
  readonly mnemonic?: Token;
  readonly on?: Token;
  readonly off?: Token;
}

/** A LOCALE or ORDER TABLE clause. */
export interface ExternalNameClause {
  readonly name: Token;
  readonly identification: Expression;
}

export interface CurrencyClause {
  readonly string: Expression;
  readonly symbol?: Expression;
}

export interface StructureClause {
  readonly name: Token;
  readonly prefix?: { readonly signed: boolean; readonly short: boolean };
  readonly delimited: boolean;
  /** The implementor's name for a structure, in place of the phrases. */
  readonly physical?: Token;
}

interface ClauseSyntax {
  readonly title: string;
  /** Whether it may be written again, or the feature which allows that. */
  readonly repeats: boolean | Feature;
  readonly parse: (parser: Parser) => unknown;
  readonly feature?: Feature;
}

/** In the order of special-names/format. A clause begins with the first word of its title. */
const CLAUSES = {
  systemNames: { title: 'a system-name', repeats: true, parse: parseSystemNameEntry },
  alphabets: { title: 'ALPHABET', repeats: true, parse: parseAlphabetClause, feature: 'alphabet-clause' },
  symbolicCharacters: {
    title: 'SYMBOLIC CHARACTERS',
    repeats: true,
    parse: parseSymbolicCharactersClause,
    feature: 'symbolic-characters-clause',
  },
  locales: { title: 'LOCALE', repeats: true, parse: parseExternalNameClause },
  orderTables: { title: 'ORDER TABLE', repeats: false, parse: parseExternalNameClause },
  classes: { title: 'CLASS', repeats: true, parse: parseClassClause, feature: 'class-name-clause' },
  currencies: {
    title: 'CURRENCY SIGN',
    repeats: 'several-currencies',
    parse: parseCurrencyClause,
    feature: 'currency-sign-clause',
  },
  decimalPoints: {
    title: 'DECIMAL-POINT',
    repeats: false,
    parse: parseDecimalPointClause,
    feature: 'decimal-point-clause',
  },
  structures: { title: 'DYNAMIC LENGTH STRUCTURE', repeats: true, parse: parseStructureClause },
  cursors: { title: 'CURSOR', repeats: false, parse: parseTerminalItemClause },
  crtStatuses: { title: 'CRT STATUS', repeats: false, parse: parseTerminalItemClause },
} as const satisfies Record<string, ClauseSyntax>;

type ClauseName = keyof typeof CLAUSES;
const CLAUSE_NAMES = Object.keys(CLAUSES) as ClauseName[];
const FORMAT = 'special-names/format';

/** prototype/special-names */
const IN_PROTOTYPES: readonly ClauseName[] = ['locales', 'currencies', 'decimalPoints'];
const LATER_IN_PROTOTYPES: readonly ClauseName[] = [...IN_PROTOTYPES, 'alphabets', 'symbolicCharacters'];

interface WrittenClause {
  readonly name: ClauseName;
  readonly place: Token;
}

/** `beyondPrototype` is the first clause that a prototype cannot have. */
export type SpecialNames = {
  readonly place: Token;
  readonly beyondPrototype?: Token;
  readonly written: readonly WrittenClause[];
} & {
  readonly [Name in ClauseName]: ReturnType<(typeof CLAUSES)[Name]['parse']>[];
};

// special-names/format. A fault in one clause leaves the names that the others define.
export function parseSpecialNames(parser: Parser, place: Token, atEnd: (parser: Parser) => boolean): SpecialNames {
  const clauses = Object.fromEntries(CLAUSE_NAMES.map((name) => [name, [] as unknown[]]));
  const resumesHere = (): boolean => atEnd(parser) || clauseAt(parser) !== undefined;
  let latest: ClauseName = 'systemNames';
  const written: WrittenClause[] = [];
  while (!atEnd(parser)) {
    const name = clauseAt(parser) ?? 'systemNames';
    const { title, repeats, parse, feature }: ClauseSyntax = CLAUSES[name];
    const start = parser.token;
    if (feature) parser.note(start, feature);
    const clause = parser.recover(() => parser.unbroken(parse), resumesHere);
    if (clause === undefined) continue;
    written.push({ name, place: start });
    if (clauses[name].push(clause) > 1 && !(typeof repeats === 'string' ? parser.has(repeats) : repeats)) {
      parser.violation(start, FORMAT, `the paragraph has a ${title} clause already`);
    }
    if (CLAUSE_NAMES.indexOf(name) >= CLAUSE_NAMES.indexOf(latest)) latest = name;
    else if (!parser.has('special-names-in-any-order'))
      parser.diagnostics.warning(start, FORMAT, `the general format has ${title} before ${CLAUSES[latest].title}`);
  }
  const allowed = parser.has('alphabets-in-prototypes') ? LATER_IN_PROTOTYPES : IN_PROTOTYPES;
  const beyondPrototype = written.find(({ name }) => !allowed.includes(name))?.place;
  return { place, beyondPrototype, written, ...clauses } as unknown as SpecialNames;
}

function clauseAt(parser: Parser): ClauseName | undefined {
  return CLAUSE_NAMES.find((name) => parser.at(CLAUSES[name].title.split(' ')[0]));
}

function parseSystemNameEntry(parser: Parser): SystemNameEntry {
  const systemName = parser.name('a clause of the SPECIAL-NAMES paragraph');
  const mnemonic = parser.accept('IS') || !parser.at('ON', 'OFF') ? parser.name('a mnemonic-name') : undefined;
  const parseStatus = (status: string): Token | undefined => {
    if (!parser.accept(status)) return undefined;
    parser.optional('STATUS', 'IS');
    return parser.name('a condition-name');
  };
  const onFirst = parseStatus('ON');
  const off = parseStatus('OFF');
  parser.note(systemName, (onFirst ?? off) ? 'switch-conditions' : 'device-mnemonics');
  return { systemName, mnemonic, on: onFirst ?? parseStatus('ON'), off };
}

function parseExternalNameClause(parser: Parser): ExternalNameClause {
  const start = parser.next();
  const isLocale = start.text === 'LOCALE';
  if (!isLocale) parser.expect('TABLE');
  parser.use(start, 'locale-clause', `the ${isLocale ? 'LOCALE' : 'ORDER TABLE'} clause`);
  const name = parser.name(isLocale ? 'a locale-name' : 'an ordering-name');
  parser.optional('IS');
  return { name, identification: parseOperand(parser) };
}

function parseCurrencyClause(parser: Parser): CurrencyClause {
  parser.optional('CURRENCY', 'SIGN', 'IS');
  const string = parseOperand(parser);
  const phrase = parser.acceptSequence('WITH', 'PICTURE') ?? parser.accept('PICTURE');
  if (!phrase) return { string };
  parser.use(phrase, 'currency-string');
  parser.expect('SYMBOL');
  return { string, symbol: parseOperand(parser) };
}

function parseDecimalPointClause(parser: Parser): Token {
  parser.optional('DECIMAL-POINT', 'IS');
  return parser.expect('COMMA');
}

function parseStructureClause(parser: Parser): StructureClause {
  parser.use(parser.next(), 'dynamic-length-items', 'the DYNAMIC LENGTH STRUCTURE clause');
  parser.expect('LENGTH');
  parser.optional('STRUCTURE');
  const name = parser.name('a dynamic-length-structure-name');
  parser.optional('IS');
  const delimitedFirst = parser.accept('DELIMITED');
  const [signed, short] = ['SIGNED', 'SHORT'].map((word) => parser.accept(word) !== undefined);
  const prefix = (signed || short ? parser.expect('PREFIXED') : parser.accept('PREFIXED')) && { signed, short };
  const delimited = (delimitedFirst ?? parser.accept('DELIMITED')) !== undefined;
  return { name, prefix, delimited, physical: prefix || delimited ? undefined : parser.name('PREFIXED or DELIMITED') };
}

function parseTerminalItemClause(parser: Parser): QualifiedName {
  const start = parser.next();
  if (start.text === 'CRT') parser.expect('STATUS');
  parser.use(start, 'terminal-clauses', `the ${start.text === 'CRT' ? 'CRT STATUS' : 'CURSOR'} clause`);
  parser.optional('IS');
  return parseQualifiedName(parser);
}
