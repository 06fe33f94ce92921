import type { Advancing, LogicalPage } from './logical-page.js';
import { Organizer, relationFor, type PositionIndicator, type WriteRequest } from './organizer.js';
import type { StoredRecord } from './physical/physical-file.js';
import { SavedTextFile } from './physical/saved-text-file.js';
import { TextFile } from './physical/text-file.js';
import { STATUS, type Status } from './status.js';

// write/advancing
const AUTOMATIC_ADVANCING: Advancing = { before: false, lines: 1 };
const NO_POSITIONS: readonly string[] = [];

/** 9.1.7.1. The syntax rules keep keys, and so random access and DELETE, from a sequential file. */
export class SequentialOrganizer extends Organizer {
  protected select(indicator: PositionIndicator, forward: boolean): StoredRecord | undefined {
    // open/initial-position: OPEN points at the first record, which either direction then reads.
    const { position } = indicator;
    return this.opening.file.physical.find(0, position === undefined ? '>' : relationFor(indicator, forward), position);
  }

  protected insert(record: Uint8Array, request: WriteRequest, page?: LogicalPage): Status {
    const { file } = this.opening;
    // An external file may be opened by one program and printed on by another.
    if (request.advancing && file.physical.bytes.size === 0 && !(file.physical instanceof TextFile)) {
      file.physical = new TextFile(file.physical.bytes, this.attributes);
    }
    const { physical } = file;
    const stored =
      physical instanceof TextFile
        ? print(physical, record, advanceReport(physical, request) ?? request.advancing ?? AUTOMATIC_ADVANCING, page)
        : physical.add(record, NO_POSITIONS);
    if (stored) this.lock(stored, request);
    return STATUS.success;
  }

  // rewrite/sequential-size-must-match
  protected replace(stored: StoredRecord, record: Uint8Array): Status {
    const { physical } = this.opening.file;
    const line = physical instanceof SavedTextFile ? physical.refitted(stored, record) : record;
    if (line?.length !== stored.size) return STATUS.badRecordSize;
    physical.replace(stored, line, NO_POSITIONS);
    return STATUS.success;
  }
}

/** Begins the pages that a line of a report needs. An empty file is at line 1 of a page already. */
function advanceReport(file: TextFile, { reportLine }: WriteRequest): Advancing | undefined {
  if (!reportLine) return undefined;
  const { pages, lines } = reportLine;
  const empty = file.bytes.size === 0;
  for (let page = empty ? 1 : 0; page < pages; page++) file.advancePage();
  return { before: false, lines: empty || pages > 0 ? lines - 1 : lines };
}

function print(file: TextFile, record: Uint8Array, advancing: Advancing, page?: LogicalPage): StoredRecord | undefined {
  if (page?.counter === 0) return undefined;
  if (page) file.advanceLines(page.takeTopMargin());
  const printed = advancing.before ? file.add(record) : undefined;
  const lines = page ? page.advance(advancing.lines) : advancing.lines;
  if (page?.counter === 0) return printed;
  if (lines === 'PAGE') file.advancePage();
  else file.advanceLines(lines);
  return printed ?? file.add(record);
}
