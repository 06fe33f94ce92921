import { damaged, FileFault, STATUS } from '../status.js';
import type { BufferedFile } from './buffered-file.js';

const SIGNATURE = 'COBCONFORM\0';
const VERSION = 1;
const AT = { version: 11, storedSize: 12, descriptionSize: 18, description: 22 };
const SIZE_BYTES = 6;

export interface Header {
  /** The fixed file attributes (9.1.6), as text. */
  readonly description: string;
  /** Where the first record begins. */
  readonly size: number;
}

export function writeHeader(bytes: BufferedFile, description: string): Header {
  const header = Buffer.alloc(AT.description + description.length);
  header.write(SIGNATURE, 'latin1');
  header[AT.version] = VERSION;
  header.writeUIntBE(header.length, AT.storedSize, SIZE_BYTES);
  header.writeUInt32BE(description.length, AT.descriptionSize);
  header.write(description, AT.description, 'latin1');
  bytes.append(header);
  return { description, size: header.length };
}

/** Undefined if the file has no header. Otherwise, whatever a killed run left past the stored size is dropped. */
export function readHeader(bytes: BufferedFile): Header | undefined {
  if (bytes.size < SIGNATURE.length || bytes.read(0, SIGNATURE.length).toString('latin1') !== SIGNATURE) return;
  const header = bytes.read(0, AT.description);
  if (header[AT.version] !== VERSION) {
    const message = `the file has format version ${header[AT.version]}, and this release reads version ${VERSION}`;
    throw new FileFault(STATUS.attributeConflict, message);
  }
  const storedSize = header.readUIntBE(AT.storedSize, SIZE_BYTES);
  const descriptionSize = header.readUInt32BE(AT.descriptionSize);
  if (storedSize > bytes.size) throw damaged('it is shorter than its header says');
  bytes.size = storedSize;
  const description = bytes.read(AT.description, descriptionSize).toString('latin1');
  return { description, size: AT.description + descriptionSize };
}

/** Whether all that is left of a file could be the start of a header. */
export function isCutHeader(bytes: BufferedFile): boolean {
  return bytes.size < SIGNATURE.length && SIGNATURE.startsWith(bytes.read(0, bytes.size).toString('latin1'));
}

/** The records reach the host before the size that makes them count. */
export function commitWithHeader(bytes: BufferedFile): void {
  const size = Buffer.alloc(SIZE_BYTES);
  size.writeUIntBE(bytes.size, 0, SIZE_BYTES);
  bytes.write(size, AT.storedSize);
  bytes.commit();
}
