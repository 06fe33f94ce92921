import type { Construct } from '../extension.js';
import { ANY_CALL, OPERAND, REST_OF_STATEMENT, upTo } from './patterns.js';

const rule = 'removed-in-2014/obsolete-elements';
const STATEMENT = { what: 'the % statement of the communication facility', rule, feature: 'communication' } as const;
const RECEIVE = `RECEIVE name (?:MESSAGE|SEGMENT) INTO ${OPERAND}`;

/** The elements that 2014 removed and whose words it set free, so that the grammar no longer reaches them. */
export const REMOVED: readonly Construct[] = [
  {
    what: 'the communication section',
    rule,
    feature: 'communication',
    words: `(?<defines>COMMUNICATION SECTION${upTo('\\S+ (?:SECTION|DIVISION)|PROGRAM-ID|END PROGRAM', 5000)})`,
  },
  {
    what: 'the PADDING CHARACTER clause',
    rule,
    feature: 'padding-character',
    division: 'ENVIRONMENT',
    before: 'SELECT(?: (?!\\. )\\S+){1,100}',
    words: `PADDING(?: CHARACTER)?(?: IS)? (?:ALL )?${OPERAND}`,
  },
  {
    ...STATEMENT,
    division: 'PROCEDURE',
    words: `(?:(?:EN|DIS)ABLE (?:INPUT|I-O|OUTPUT)|PURGE name|SEND name)${REST_OF_STATEMENT}`,
    // 2023 has a SEND of its own.
    before: 'COMMUNICATION SECTION .*',
    standIn: 'CONTINUE',
  },
  {
    ...STATEMENT,
    what: 'ACCEPT MESSAGE COUNT',
    words: 'ACCEPT name(?: MESSAGE)? COUNT',
    standIn: 'CONTINUE',
  },
  { ...STATEMENT, words: RECEIVE, standIn: ANY_CALL, terminator: 'END-RECEIVE' },
  ...[
    ['NO DATA', 'EXCEPTION'],
    ['(?:WITH )?DATA', 'NOT EXCEPTION'],
  ].map(([words, standIn]): Construct => ({
    ...STATEMENT,
    silent: true,
    division: 'PROCEDURE',
    before: `${RECEIVE}${upTo('\\.')}`,
    words,
    standIn,
  })),
];
