import type { Rewrite } from '../../syntax/statements/rewrite.js';
import type { Binder } from '../binder.js';
import { bindLockPhrase, bindRetry, type BoundRetry } from '../files/file-operands.js';
import { bindReleasedRecord, type BoundRelease, type ReleaseRules } from '../files/released-record.js';
import { bindPhrases, type BoundPhrases } from '../statement-lists.js';

export interface BoundRewrite extends BoundRelease {
  readonly kind: 'rewrite';
  readonly retry?: BoundRetry;
  readonly lock?: boolean;
  readonly phrases: BoundPhrases;
}

const RULES: ReleaseRules = {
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
  const release = bindReleasedRecord(statement.record, RULES, binder);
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
