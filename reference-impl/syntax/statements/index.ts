import { parseAccept } from './accept.js';
import { parseAdd } from './add.js';
import { parseAllocate } from './allocate.js';
import { parseAlter } from './alter.js';
import { parseCall } from './call.js';
import { parseCancel } from './cancel.js';
import { parseClose } from './close.js';
import { parseCompute } from './compute.js';
import { parseContinue } from './continue.js';
import { parseDelete } from './delete.js';
import { parseDisplay } from './display.js';
import { parseDivide } from './divide.js';
import { parseEnable } from './enable.js';
import { parseEnter } from './enter.js';
import { parseEvaluate } from './evaluate.js';
import { parseExit } from './exit.js';
import { parseFree } from './free.js';
import { parseGoTo } from './go-to.js';
import { parseGoback } from './goback.js';
import { parseIf } from './if.js';
import { parseInitialize } from './initialize.js';
import { parseInspect } from './inspect.js';
import { parseInvoke } from './invoke.js';
import { parseMerge } from './merge.js';
import { parseMove } from './move.js';
import { parseMultiply } from './multiply.js';
import { parseOpen } from './open.js';
import { parsePerform } from './perform.js';
import { parsePurge } from './purge.js';
import { parseRaise } from './raise.js';
import { parseReceive } from './receive.js';
import { parseResume } from './resume.js';
import { parseRead } from './read.js';
import { parseRelease } from './release.js';
import { parseReturn } from './return.js';
import { parseRewrite } from './rewrite.js';
import { parseSearch } from './search.js';
import { parseSend } from './send.js';
import { parseSet } from './set.js';
import { parseSort } from './sort.js';
import { parseStart } from './start.js';
import { parseStop } from './stop.js';
import { parseString } from './string.js';
import { parseSubtract } from './subtract.js';
import { parseUnlock } from './unlock.js';
import { parseWrite } from './write.js';
import { parseUnstring } from './unstring.js';
import { parseValidate } from './validate.js';
import { parseTerminate } from './terminate.js';
import { parseSuppress } from './suppress.js';
import { parseInitiate } from './initiate.js';
import { parseGenerate } from './generate.js';

/** For each verb, its general format and its parser, which starts at the verb. */
export const STATEMENT_SYNTAX = {
  ACCEPT: ['accept/format', parseAccept],
  ADD: ['add/format', parseAdd],
  ALLOCATE: ['allocate/format', parseAllocate],
  ALTER: ['removed-in-2002/obsolete-elements', parseAlter],
  CALL: ['call/format', parseCall],
  CANCEL: ['cancel/format', parseCancel],
  CLOSE: ['close/format', parseClose],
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
