import { parseAccept } from './accept.js';
import { parseAllocate, parseFree } from './allocate.js';
import { parseAdd, parseCompute, parseDivide, parseMultiply, parseSubtract } from './arithmetic.js';
import { parseCall, parseCancel, parseInvoke } from './call.js';
import { parseDisplay } from './display.js';
import { parseContinue, parseEnter, parseExit, parseGoback, parseStop } from './exit.js';
import { parseAlter, parseGoTo } from './go-to.js';
import { parseEvaluate, parseIf } from './if-evaluate.js';
import { parseInitialize } from './initialize.js';
import { parseInspect } from './inspect.js';
import { parseMerge } from './merge.js';
import { parseEnable, parsePurge } from './message-control.js';
import { parseMove } from './move.js';
import { parseClose, parseCommit, parseOpen, parseUnlock } from './open-close.js';
import { parsePerform } from './perform.js';
import { parseRaise, parseResume } from './raise.js';
import { parseRead, parseStart } from './read.js';
import { parseReceive } from './receive.js';
import { parseRelease, parseReturn } from './release-return.js';
import { parseGenerate, parseInitiate, parseSuppress, parseTerminate } from './report-writer.js';
import { parseSearch } from './search.js';
import { parseSend } from './send.js';
import { parseSet } from './set.js';
import { parseSort } from './sort.js';
import { parseString } from './string.js';
import { parseUnstring } from './unstring.js';
import { parseValidate } from './validate.js';
import { parseDelete, parseRewrite, parseWrite } from './write.js';

/** For each verb, its general format and its parser, which starts at the verb. */
export const STATEMENT_SYNTAX = {
  ACCEPT: ['accept/format', parseAccept],
  ADD: ['add/format', parseAdd],
  ALLOCATE: ['allocate/format', parseAllocate],
  ALTER: ['removed-in-2002/obsolete-elements', parseAlter],
  CALL: ['call/format', parseCall],
  CANCEL: ['cancel/format', parseCancel],
  CLOSE: ['close/format', parseClose],
  COMMIT: ['commit/format', parseCommit],
  COMPUTE: ['compute/format', parseCompute],
  CONTINUE: ['continue/format', parseContinue],
  DELETE: ['delete/format', parseDelete],
  DISABLE: ['disable/format', parseEnable],
  DISPLAY: ['display/format', parseDisplay],
  DIVIDE: ['divide/format', parseDivide],
  ENABLE: ['enable/format', parseEnable],
  ENTER: ['removed-in-2002/obsolete-elements', parseEnter],
  EVALUATE: ['evaluate/format', parseEvaluate],
  EXIT: ['exit/format', parseExit],
  FREE: ['free/format', parseFree],
  GO: ['go-to/format', parseGoTo],
  TERMINATE: ['terminate/format', parseTerminate],
  SUPPRESS: ['suppress/format', parseSuppress],
  INITIATE: ['initiate/format', parseInitiate],
  GENERATE: ['generate/format', parseGenerate],
  GOBACK: ['goback/format', parseGoback],
  IF: ['if/format', parseIf],
  INITIALIZE: ['initialize/format', parseInitialize],
  INSPECT: ['inspect/format', parseInspect],
  INVOKE: ['invoke/format', parseInvoke],
  MERGE: ['merge/format', parseMerge],
  MOVE: ['move/format', parseMove],
  MULTIPLY: ['multiply/format', parseMultiply],
  OPEN: ['open/format', parseOpen],
  PERFORM: ['perform/format', parsePerform],
  PURGE: ['purge/format', parsePurge],
  RAISE: ['raise/format', parseRaise],
  RESUME: ['resume/format', parseResume],
  READ: ['read/format', parseRead],
  RECEIVE: ['receive/format', parseReceive],
  RELEASE: ['release/format', parseRelease],
  RETURN: ['return/format', parseReturn],
  REWRITE: ['rewrite/format', parseRewrite],
  ROLLBACK: ['rollback/format', parseCommit],
  SEARCH: ['search/format', parseSearch],
  SEND: ['send/format', parseSend],
  SET: ['set/format', parseSet],
  SORT: ['sort/format', parseSort],
  START: ['start/format', parseStart],
  STOP: ['stop/format', parseStop],
  STRING: ['string/format', parseString],
  SUBTRACT: ['subtract/format', parseSubtract],
  UNLOCK: ['unlock/format', parseUnlock],
  WRITE: ['write/format', parseWrite],
  UNSTRING: ['unstring/format', parseUnstring],
  VALIDATE: ['validate/format', parseValidate],
} as const;

export type StatementBody = ReturnType<(typeof STATEMENT_SYNTAX)[keyof typeof STATEMENT_SYNTAX][1]>;

export function isVerb(word: string): boolean {
  return word in STATEMENT_SYNTAX;
}
