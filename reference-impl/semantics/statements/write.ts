import {
  type AdvancingPhrase,
  type Delete,
  type Rewrite,
  type Write,
  type DeleteFile,
} from '../../syntax/statements/write.js';
import type { Binder } from '../binder.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import { bindMnemonicName } from '../environment/system-names.js';
import {
  bindFileName,
  bindLockPhrase,
  bindRetry,
  type BoundRetry,
  type DescribedFile,
} from '../files/file-operands.js';
import { bindReleasedRecord, type BoundRelease, type ReleaseRules } from '../files/released-record.js';
import { bindInteger } from '../operands/expressions.js';
import type { Operand } from '../operands/operands.js';

export interface BoundAdvancing {
  readonly before: boolean;
  /** Absent for a new page. */
  readonly lines?: Operand;
}

export interface BoundWrite extends BoundRelease {
  readonly kind: 'write';
  readonly advancing?: BoundAdvancing;
  readonly retry?: BoundRetry;
  readonly lock?: boolean;
  /** END-OF-PAGE for a sequential file, INVALID KEY for any other. */
  readonly phrases: BoundPhrases;
}

const WRITE_RULES: ReleaseRules = {
  format: 'write/format',
  overlap: 'write/from-operand',
  recordName: 'write/record-of-file',
  move: 'write/from-is-movable',
  filePhrase: 'write/file-needs-from',
  ownRecord: 'write/file-from-own-record',
  movable: 'write/file-from-identifier',
  literal: 'write/file-from-literal',
  objects: 'write/file-from-no-object-reference',
  bitPosition: 'write/bit-item-constant-position',
  bitAlignment: 'write/bit-item-byte-aligned',
  functionWithFile: 'write/file-from-function-type',
  functionWithRecord: 'write/record-from-function-type',
  sortMerge: 'write/no-report-or-sort-file',
  report: 'write/no-report-or-sort-file',
};

export function bindWrite(statement: Write, binder: Binder): BoundWrite | undefined {
  const release = bindReleasedRecord(statement.record, WRITE_RULES, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!release) return undefined;
  const { file } = release;
  checkFormat(statement, file, binder);
  return {
    kind: 'write',
    ...release,
    advancing: statement.advancing && bindAdvancing(statement.advancing, file, binder),
    retry: bindRetry(statement.retry, binder),
    lock: bindLockPhrase(statement.lock, file, 'write/automatic-locking-phrases', binder),
    phrases,
  };
}

function checkFormat({ advancing, condition, phrases }: Write, file: DescribedFile, binder: Binder): void {
  const { attributes, linage } = file.description;
  const endOfPage = condition?.kind === 'end-of-page' ? condition : undefined;
  if (attributes.organization !== 'SEQUENTIAL') {
    const phrase = advancing ?? endOfPage;
    if (phrase)
      binder.violation(
        phrase.place,
        'write/keyed-file-phrases',
        'ADVANCING and END-OF-PAGE are only for a sequential file',
      );
  } else if (condition && !endOfPage) {
    binder.violation(condition.place, 'write/sequential-file-phrases', 'INVALID KEY is not for a sequential file');
  } else if (endOfPage && !linage) {
    binder.violation(
      endOfPage.place,
      'write/end-of-page-needs-linage',
      `END-OF-PAGE needs a LINAGE clause for ${file.name}`,
    );
  } else if (endOfPage && phrases.on && advancing && !advancing.operand) {
    binder.violation(endOfPage.place, 'write/page-excludes-end-of-page', 'END-OF-PAGE cannot go with ADVANCING PAGE');
  }
}

function bindAdvancing({ before, operand }: AdvancingPhrase, file: DescribedFile, binder: Binder): BoundAdvancing {
  file.description.attributes.printed = true;
  if (!operand) return { before };
  const { place } = operand;
  const [symbol] = operand.kind === 'reference' ? binder.element.scope.find(place.text) : [];
  if (symbol?.kind === 'mnemonic-name') {
    if (file.description.linage)
      binder.violation(place, 'write/no-mnemonic-with-linage', 'a file with LINAGE takes no mnemonic-name');
    bindMnemonicName(place, 'feature', 'write/mnemonic-is-feature', binder);
    return { before };
  }
  const lines = bindInteger(
    operand,
    binder,
    operand.kind === 'literal' ? 'write/lines-literal-not-negative' : 'write/lines-item-is-integer',
  );
  if (lines.kind === 'literal')
    binder.require(
      lines,
      !lines.description.signed,
      'write/lines-literal-not-negative',
      'the number of lines takes no sign',
    );
  return { before, lines };
}

export interface BoundRewrite extends BoundRelease {
  readonly kind: 'rewrite';
  readonly retry?: BoundRetry;
  readonly lock?: boolean;
  readonly phrases: BoundPhrases;
}

const REWRITE_RULES: ReleaseRules = {
  format: 'rewrite/format',
  overlap: 'rewrite/from-is-not-record',
  recordName: 'rewrite/record-of-file',
  move: 'rewrite/from-is-movable',
  bitPosition: 'rewrite/bit-item-constant-position',
  bitAlignment: 'rewrite/bit-item-byte-aligned',
  functionWithFile: 'rewrite/file-from-function-type',
  functionWithRecord: 'rewrite/record-from-function-type',
  filePhrase: 'rewrite/file-needs-from',
  movable: 'rewrite/file-from-identifier',
  literal: 'rewrite/file-from-literal',
  sortMerge: 'rewrite/no-report-or-sort-file',
  report: 'rewrite/no-report-or-sort-file',
  objects: 'rewrite/file-from-no-object-reference',
};

export function bindRewrite(statement: Rewrite, binder: Binder): BoundRewrite | undefined {
  const release = bindReleasedRecord(statement.record, REWRITE_RULES, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!release) return undefined;
  const { organization, access } = release.file.description.attributes;
  if ((phrases.on ?? phrases.notOn) && access === 'SEQUENTIAL' && organization !== 'INDEXED') {
    binder.violation(
      binder.verb,
      'rewrite/invalid-key-not-allowed',
      'under sequential access, INVALID KEY is only for an indexed file',
    );
  }
  const lock = bindLockPhrase(statement.lock, release.file, 'rewrite/automatic-locking-phrases', binder);
  return { kind: 'rewrite', ...release, retry: bindRetry(statement.retry, binder), lock, phrases };
}

export interface BoundDelete {
  readonly kind: 'delete';
  readonly file: DescribedFile;
  readonly retry?: BoundRetry;
  readonly phrases: BoundPhrases;
}

export function bindDelete(statement: Delete, binder: Binder): BoundDelete | undefined {
  const file = bindFileName(statement.file, { format: 'delete/format' }, binder);
  const phrases = bindPhrases(statement.phrases, binder);
  if (!file) return undefined;
  const { organization, access } = file.description.attributes;
  if (organization === 'SEQUENTIAL') {
    binder.violation(statement.file, 'delete/not-sequential-file', 'a record of a sequential file cannot be deleted');
  } else if ((phrases.on ?? phrases.notOn) && access === 'SEQUENTIAL') {
    binder.violation(
      binder.verb,
      'delete/no-invalid-key-in-sequential-access',
      'under sequential access, DELETE has no INVALID KEY phrase',
    );
  }
  return { kind: 'delete', file, retry: bindRetry(statement.retry, binder), phrases };
}

export interface BoundDeleteFile {
  readonly kind: 'delete-file';
  readonly override: boolean;
  readonly files: readonly DescribedFile[];
  readonly retry?: BoundRetry;
  readonly phrases: BoundPhrases;
}

export function bindDeleteFile(statement: DeleteFile, binder: Binder): BoundDeleteFile {
  const sortMerge = binder.has('delete-file') ? 'delete/file-not-sort-merge' : undefined;
  const files = statement.files.flatMap(
    (name) => bindFileName(name, { format: 'delete/format', sortMerge }, binder) ?? [],
  );
  return {
    ...statement,
    files,
    retry: bindRetry(statement.retry, binder),
    phrases: bindPhrases(statement.phrases, binder),
  };
}
