import { DATA_CLAUSES } from '../data/data-clauses.js';
import type { Expression, QualifiedName } from '../operands/expression-tree.js';
import { atExpression, parseExpression } from '../operands/expressions.js';
import { atOperand, parseOperand, parseQualifiedName } from '../operands/operands.js';
import { atName, type Parser } from '../parser.js';
import type { Token } from '../token.js';
import { parseColumn, parseLine, parseNextGroup, parsePositive } from './positions.js';
import { parseControlName, type ControlName } from './report-clauses.js';
import { acceptRounded, type Rounded } from '../statements/arithmetic.js';

// type/report-group-abbreviations
export const GROUP_TYPES = {
  RH: 'REPORT HEADING',
  PH: 'PAGE HEADING',
  CH: 'CONTROL HEADING',
  DE: 'DETAIL',
  CF: 'CONTROL FOOTING',
  PF: 'PAGE FOOTING',
  RF: 'REPORT FOOTING',
} as const;
export type GroupType = keyof typeof GROUP_TYPES;

export interface TypeClause {
  readonly type: GroupType;
  readonly control?: ControlName;
  readonly orPage?: Token;
}

export interface SourceClause {
  readonly operands: readonly Expression[];
  readonly rounded?: Rounded;
}

export interface SumPhrase {
  readonly addends: readonly Expression[];
  readonly upon: readonly QualifiedName[];
}

export interface SumClause {
  readonly phrases: readonly SumPhrase[];
  readonly reset?: ControlName;
  readonly rounded?: Rounded;
}

export interface RepetitionClause {
  readonly minimum?: number;
  readonly maximum: number;
  readonly dependingOn?: QualifiedName;
  readonly step?: number;
}

/** The clauses of a report group description entry, apart from those that it shares with a data description entry. */
export const GROUP_CLAUSES = {
  groupType: { format: 'type/format', starts: ['TYPE'], parse: parseType },
  nextGroup: { format: 'next-group/format', starts: ['NEXT'], parse: parseNextGroup },
  line: { format: 'line/format', starts: ['LINE', 'LINES'], parse: parseLine },
  column: { format: 'column/format', starts: ['COLUMN', 'COLUMNS', 'COL', 'COLS'], parse: parseColumn },
  source: { format: 'source-clause/format', starts: ['SOURCE', 'SOURCES'], parse: parseSource },
  sum: { format: 'sum-clause/format', starts: ['SUM'], parse: parseSum },
  values: { ...DATA_CLAUSES.value, parse: parseValues },
  presentWhen: DATA_CLAUSES.presentWhen,
  groupIndicate: { format: 'group-indicate/format', starts: ['GROUP'], parse: parseGroupIndicate },
  repetition: { ...DATA_CLAUSES.occurs, parse: parseRepetition },
  varying: DATA_CLAUSES.varying,
} as const;

function parseType(parser: Parser): TypeClause {
  parser.next();
  parser.optional('IS');
  const type =
    (Object.keys(GROUP_TYPES) as GroupType[]).find(
      (short) => parser.accept(short) ?? parser.acceptSequence(...GROUP_TYPES[short].split(' ')),
    ) ?? parser.expected('the type of a report group');
  if (type !== 'CH' && type !== 'CF') return { type };
  const preposition = parser.accept('ON', 'FOR');
  if (preposition) parser.use(preposition, 'type-clause-preposition', `${preposition.text} in the TYPE clause`);
  const control = preposition || atName(parser) || parser.at('FINAL') ? parseControlName(parser) : undefined;
  if (!control) parser.use(parser.token, 'unnamed-control');
  const orPage = type === 'CH' && control ? parser.acceptSequence('OR', 'PAGE') : undefined;
  if (orPage) parser.use(orPage, 'control-heading-or-page');
  return { type, control, orPage };
}

/** In 1985 an operand is an identifier, and words such as PRESENT are not reserved. */
function parseOperands(parser: Parser, clause: string): Expression[] {
  const operands = parser.series(atExpression, parseExpression);
  const expression = operands.find(({ kind }) => kind !== 'reference');
  if (expression) parser.use(expression.place, 'report-expressions', `this operand of the ${clause} clause`);
  return operands;
}

function acceptReportRounded(parser: Parser): Rounded | undefined {
  const rounded = acceptRounded(parser);
  if (rounded) parser.use(rounded.place, 'report-rounded');
  return rounded;
}

function parseSource(parser: Parser): SourceClause {
  const place = parser.next();
  parser.optional(place.text === 'SOURCE' ? 'IS' : 'ARE');
  const operands = parseOperands(parser, 'SOURCE');
  if (operands.length > 1 || place.text === 'SOURCES') parser.use(place, 'multiple-source');
  return { operands, rounded: acceptReportRounded(parser) };
}

function parseSum(parser: Parser): SumClause {
  const phrases = parser.series(() => parser.at('SUM'), parseSumPhrase);
  if (!parser.accept('RESET')) return { phrases, rounded: acceptReportRounded(parser) };
  parser.optional('ON');
  return { phrases, reset: parseControlName(parser), rounded: acceptReportRounded(parser) };
}

function parseSumPhrase(parser: Parser): SumPhrase {
  parser.next();
  if (parser.at('OF')) parser.use(parser.next(), 'sum-of');
  const addends = parseOperands(parser, 'SUM');
  return { addends, upon: parser.accept('UPON') ? parser.series(atName, () => parseQualifiedName(parser)) : [] };
}

// value/format, format 4
function parseValues(parser: Parser): Expression[] {
  const place = parser.next();
  parser.optional(place.text === 'VALUE' ? 'IS' : 'ARE');
  const literals = parser.series(atOperand, parseOperand);
  if (literals.length > 1 || place.text === 'VALUES') parser.use(place, 'multiple-value');
  if (parser.at('THROUGH', 'THRU'))
    parser.fail(parser.token, 'a report item cannot have a range', 'value/no-conditions-in-report');
  return literals;
}

function parseGroupIndicate(parser: Parser): void {
  parser.optional('GROUP', 'INDICATE');
}

// occurs/format, format 3
function parseRepetition(parser: Parser): RepetitionClause {
  const place = parser.next();
  parser.use(place, 'report-occurs');
  const minimum = parser.peek(1).text === 'TO' ? parser.integer() : undefined;
  parser.optional('TO');
  const maximum = parsePositive(parser);
  parser.optional('TIMES');
  const depends = parser.accept('DEPENDING');
  if (depends) parser.optional('ON');
  const dependingOn = depends && parseQualifiedName(parser);
  if ((minimum === undefined) !== (depends === undefined)) {
    parser.violation(place, 'occurs/report-range-with-depending', 'TO and DEPENDING are written both or neither');
  }
  return { minimum, maximum, dependingOn, step: parser.accept('STEP') && parsePositive(parser) };
}
