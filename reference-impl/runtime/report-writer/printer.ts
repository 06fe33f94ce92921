import { SUBSTITUTION_CHARACTER } from '../../standard/choices.js';
import { alphanumericBytes } from '../../standard/native-characters.js';
import { placeItems, type Placed, type Presence } from '../../semantics/report-writer/layout.js';
import type { FiledReport, Occurrence } from '../../semantics/report-writer/report.js';
import type { Context } from '../context.js';
import { compileEncoder } from '../files/conversion.js';
import { compileConclusion } from '../files/outcome.js';
import { compileText, lazily } from './contents.js';
import type { ReportState } from './state.js';
import type { Survey } from './survey.js';

/** Prints one line of a report group at a line number of the page. */
export type Printer = (line: Placed, number: number, instance: Instance, state: ReportState) => void;

/** One instance of a report group. */
export interface Instance {
  readonly survey: Survey;
  readonly hasLine: Presence;
  readonly hasItem: Presence;
}

/**
 * The records of a report file (B.1): one for each line that is described, with the code first and no trailing spaces
 * beyond the least record size. A national character that the alphanumeric set lacks is printed as the substitution character.
 */
export function compilePrinter({ file, page }: FiledReport, context: Context): Printer {
  const connector = context.runUnit.files.of(file);
  const conclude = compileConclusion(file, context);
  const encode = compileEncoder({ file }, context);
  const textOf = lazily((occurrence: Occurrence) => compileText(occurrence, context));
  const raiseOverlap = context.exception('EC-REPORT-COLUMN-OVERLAP');
  const raiseWidth = context.exception('EC-REPORT-PAGE-WIDTH');

  // column/overlap-exception, column/page-width-exception, column/gaps-are-spaces
  const compose = (line: Placed, { survey, hasItem }: Instance): string => {
    const items = placeItems(line.occurrence, hasItem);
    let text = '';
    items.forEach(({ occurrence, first, last }, index) => {
      if (first <= text.length && items.slice(0, index).some((other) => other.first <= last && other.last >= first)) {
        return void raiseOverlap(`two items of a line overlap at or after column ${first}`);
      }
      if (last > page.width) raiseWidth(`an item ends in column ${last}, beyond the page width`);
      survey.get(occurrence)?.();
      text = text.slice(0, first - 1).padEnd(first - 1) + textOf(occurrence)() + text.slice(last);
    });
    return text.slice(0, page.width);
  };

  return (line, number, instance, state) => {
    const text = state.code + compose(line, instance).replace(/(?<! ) +$/, '');
    const record = alphanumericBytes(
      text.padEnd(connector.attributes.minimumSize || 1).replace(/[\u0100-\uffff]/g, SUBSTITUTION_CHARACTER),
    );
    const reportLine = { pages: state.pendingPages, lines: number - state.printedLine };
    state.pendingPages = 0;
    state.printedLine = number;
    conclude(connector.write(record, record.length, { reportLine, encode }));
  };
}
