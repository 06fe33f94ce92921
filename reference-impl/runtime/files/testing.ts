import type { Edition } from '../../standard/editions.js';
import { compile, run } from '../../compilation.js';
import type { FileSystem } from '../../host/host.js';
import { MemoryHost } from '../../host/memory.js';
import type { RunOutcome } from '../../options.js';
import type { FileAttributes } from '../../semantics/files/attributes.js';
import { FileConnector } from './connector.js';
import { FileSharing } from './sharing.js';
import { isSuccessful, STATUS } from './status.js';
import { OPTIONS } from '../../testing.js';

export const PATH = 'data';
export const RECORD_SIZE = 100;

const FIXED: FileAttributes = {
  organization: 'SEQUENTIAL',
  access: 'SEQUENTIAL',
  optional: false,
  variable: false,
  minimumSize: RECORD_SIZE,
  maximumSize: RECORD_SIZE,
  keys: [],
  relativeKeyLimit: Infinity,
  hasCodeSet: false,
  recoded: false,
  printed: false,
};

/** A file of each format. A record's number is its prime key, and the number's last digit its alternate key. */
export const KINDS = {
  fixed: FIXED,
  text: { ...FIXED, printed: true },
  variable: { ...FIXED, variable: true, minimumSize: 8 },
  relative: { ...FIXED, organization: 'RELATIVE', access: 'DYNAMIC' },
  indexed: {
    ...FIXED,
    organization: 'INDEXED',
    access: 'DYNAMIC',
    keys: [
      { parts: [{ offset: 0, size: 8 }], national: false, duplicates: false },
      { parts: [{ offset: 7, size: 1 }], national: false, duplicates: true },
    ],
  },
} satisfies Record<string, FileAttributes>;

export function recordOf(number: number, filler = '.'): Buffer {
  return Buffer.from(String(number).padStart(8, '0').padEnd(RECORD_SIZE, filler));
}

/** A file connector in a run unit of its own. */
export function connect(files: FileSystem, attributes: FileAttributes): FileConnector {
  return new FileConnector(attributes, new FileSharing(files));
}

export function writeRecords(connector: FileConnector, first: number, last: number, filler?: string): void {
  for (let number = first; number <= last; number++) connector.write(recordOf(number, filler), RECORD_SIZE, { number });
}

export function store(files: FileSystem, attributes: FileAttributes, count: number): void {
  const connector = connect(files, attributes);
  connector.open('OUTPUT', PATH);
  writeRecords(connector, 1, count);
  connector.close();
}

/** The records that a new run unit finds, and the status that ends them. */
export function readAll(files: FileSystem, attributes: FileAttributes): { records: string[]; status: string } {
  const connector = connect(files, attributes);
  const area = Buffer.alloc(RECORD_SIZE);
  const records: string[] = [];
  let status = connector.open('INPUT', PATH);
  while (status === STATUS.success && isSuccessful((status = connector.read(area, { direction: 'NEXT' })))) {
    records.push(area.toString('latin1', 0, connector.recordSize));
    status = STATUS.success;
  }
  connector.close();
  return { records, status };
}

interface Parts {
  readonly specialNames?: string;
  readonly select?: string;
  readonly description: string;
  readonly procedure: string;
  readonly edition?: Edition;
}

/** Runs a program whose one file, F, is at `PATH`. */
export function runOnFile(parts: Parts, data?: string | Uint8Array): { outcome: RunOutcome; host: MemoryHost } {
  const { specialNames = '', select = '', description, procedure, edition = OPTIONS.edition } = parts;
  const source = `PROGRAM-ID. P. ENVIRONMENT DIVISION. CONFIGURATION SECTION. SPECIAL-NAMES. ${specialNames}
    INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN "${PATH}" ${select}.
    DATA DIVISION. FILE SECTION. FD F ${description}
    PROCEDURE DIVISION. ${procedure}.`;
  const host = new MemoryHost({ files: { 'p.cob': source, ...(data === undefined ? {} : { [PATH]: data }) } });
  const compilation = compile(['p.cob'], host, { ...OPTIONS, edition });
  if (!compilation.runnable) throw new Error(compilation.diagnostics.map(({ message }) => message).join('\n'));
  return { outcome: run(compilation, host, { switchesOn: [], debug: false }), host };
}
