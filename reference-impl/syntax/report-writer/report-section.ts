import { clausesParser, type Clauses } from '../clauses.js';
import { DATA_CLAUSES } from '../data/data-clauses.js';
import { atName, type Parser } from '../parser.js';
import { acceptHeader, atEntryEnd, atSectionEnd, parseEntry, skipMisplaced } from '../structure.js';
import type { Token } from '../token.js';
import { GROUP_CLAUSES } from './group-clauses.js';
import { REPORT_CLAUSES } from './report-clauses.js';
import { acceptConstantEntry } from '../data/constant-entry.js';

const { picture, usage, sign, justified, blankWhenZero } = DATA_CLAUSES;
const ENTRY_CLAUSES = { ...GROUP_CLAUSES, picture, usage, sign, justified, blankWhenZero };
const parseReportClauses = clausesParser(REPORT_CLAUSES);
const parseEntryClauses = clausesParser(ENTRY_CLAUSES);

/** A report group description entry (13.13). */
export interface GroupEntry {
  /** The level-number's token. */
  readonly place: Token;
  readonly level: number;
  readonly name?: Token;
  readonly clauses: Clauses<typeof ENTRY_CLAUSES>;
  /** Whether a syntax error cut it short. */
  readonly damaged: boolean;
}

/** An RD entry and the entries that follow it. */
export interface ReportEntry {
  readonly name: Token;
  readonly clauses: Clauses<typeof REPORT_CLAUSES>;
  readonly damaged: boolean;
  readonly entries: readonly GroupEntry[];
}

// report-section/format
export function parseReportSection(parser: Parser): ReportEntry[] {
  if (!acceptHeader(parser, 'REPORT', 'SECTION')) return [];
  const reports: ReportEntry[] = [];
  parser.within('report-section/format', () => skipMisplaced(parser, 'RD', atReportEnd));
  while (parser.accept('RD')) {
    const name = atName(parser) ? parser.token : undefined;
    const clauses: ReportEntry['clauses'] = {};
    const whole = parseEntry(parser, 'report-description/format', () => {
      parser.name('a report-name');
      parseReportClauses(parser, clauses);
      return true;
    });
    const entries = parseGroupEntries(parser);
    if (name) reports.push({ name, clauses, damaged: !whole, entries });
  }
  return reports;
}

function atReportEnd(parser: Parser): boolean {
  return parser.at('RD') || atSectionEnd(parser);
}

function parseGroupEntries(parser: Parser): GroupEntry[] {
  const entries: GroupEntry[] = [];
  while (!atReportEnd(parser)) {
    if (acceptConstantEntry(parser)) continue;
    if (parser.atInteger) entries.push(parseGroupEntry(parser));
    else parseEntry(parser, 'report-group/format', () => parser.expected('a level-number'));
  }
  return entries;
}

function parseGroupEntry(parser: Parser): GroupEntry {
  const place = parser.next();
  const name = atName(parser) ? parser.next() : undefined;
  if (!name) parser.optional('FILLER');
  const clauses: GroupEntry['clauses'] = {};
  const whole = parseEntry(parser, 'report-group/format', () => {
    parseEntryClauses(parser, clauses);
    if (atName(parser) || parser.at('FILLER')) {
      parser.fail(
        parser.token,
        `${parser.token.text} is no clause, and a name comes first`,
        'report-group/clause-order',
      );
    }
    return atEntryEnd(parser) || parser.expected('a clause or a period');
  });
  return { place, level: Number(place.text), name, clauses, damaged: !whole };
}
