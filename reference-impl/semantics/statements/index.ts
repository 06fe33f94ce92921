import type { StatementBody } from '../../syntax/statements/index.js';
import type { Binder } from '../binder.js';
import { bindAcceptMessageCount, bindEnable, bindPurge } from './message-control.js';
import { bindAcceptScreen, bindDisplayScreen, bindSetAttribute } from '../screens/statements.js';
import { bindAccept } from './accept.js';
import { bindAdd, bindCompute, bindDivide, bindMultiply, bindSubtract } from './arithmetic.js';
import { bindAllocate, bindFree } from './allocate.js';
import { bindAlter, bindGoTo } from './go-to.js';
import { bindCall, bindCancel, bindInvoke } from './call.js';
import { bindClose, bindCommit, bindOpen, bindUnlock } from './open-close.js';
import { bindContinue, bindExit, bindGoback, bindStop } from './exit.js';
import { bindDelete, bindRewrite, bindWrite, bindDeleteFile } from './write.js';
import { bindDisplay } from './display.js';
import { bindEvaluate, bindIf } from './if-evaluate.js';
import { bindInitialize } from './initialize.js';
import { bindInspect } from './inspect.js';
import { bindMerge } from './merge.js';
import { bindMove } from './move.js';
import { bindPerform } from './perform.js';
import { bindReceive } from './receive.js';
import { bindSearch } from './search.js';
import { bindSend } from './send.js';
import { bindSetBy, bindSetConditions, bindSetSwitches, bindSetTo } from './set.js';
import { bindRaise, bindResume } from './raise.js';
import { bindRead, bindStart } from './read.js';
import { bindRelease, bindReturn } from './release-return.js';
import { bindSetContent } from './set-content.js';
import { bindSaveLocale, bindSetLocale } from './set-locale.js';
import { bindSortFileStatement, bindSortTable } from './sort.js';
import { bindString } from './string.js';
import { bindUnstring } from './unstring.js';
import { bindValidate } from './validate.js';
import { bindGenerate, bindInitiate, bindSuppress, bindTerminate } from './report-writer.js';
import { bindSetSize, setsSize } from './set-size.js';
import { bindCheckingPerform } from './checking-perform.js';
import { bindReceiveMessage, bindSendMessage } from './messaging.js';

type Binders = { [Body in StatementBody as Body['kind']]: (body: Body, binder: Binder) => unknown };

/** For each kind of statement, what checks its syntax rules and resolves its names. */
export const STATEMENT_BINDERS = {
  accept: bindAccept,
  'accept-message-count': bindAcceptMessageCount,
  'accept-screen': bindAcceptScreen,
  add: bindAdd,
  allocate: bindAllocate,
  alter: bindAlter,
  call: bindCall,
  cancel: bindCancel,
  'checking-perform': bindCheckingPerform,
  close: bindClose,
  commit: bindCommit,
  compute: bindCompute,
  continue: bindContinue,
  delete: bindDelete,
  'delete-file': bindDeleteFile,
  display: bindDisplay,
  'display-screen': bindDisplayScreen,
  divide: bindDivide,
  enable: bindEnable,
  evaluate: bindEvaluate,
  exit: bindExit,
  free: bindFree,
  'go-to': bindGoTo,
  terminate: bindTerminate,
  suppress: bindSuppress,
  initiate: bindInitiate,
  generate: bindGenerate,
  goback: bindGoback,
  if: bindIf,
  initialize: bindInitialize,
  inspect: bindInspect,
  invoke: bindInvoke,
  merge: bindMerge,
  move: bindMove,
  multiply: bindMultiply,
  open: bindOpen,
  perform: bindPerform,
  purge: bindPurge,
  raise: bindRaise,
  resume: bindResume,
  read: bindRead,
  receive: bindReceive,
  'receive-message': bindReceiveMessage,
  release: bindRelease,
  return: bindReturn,
  rewrite: bindRewrite,
  'save-locale': bindSaveLocale,
  search: bindSearch,
  send: bindSend,
  'send-message': bindSendMessage,
  'set-attribute': bindSetAttribute,
  'set-by': (statement, binder) => (setsSize(statement, binder) ? bindSetSize : bindSetBy)(statement, binder),
  'set-conditions': bindSetConditions,
  'set-content': bindSetContent,
  'set-last-exception': (statement) => statement,
  'set-locale': bindSetLocale,
  'set-switches': bindSetSwitches,
  'set-to': (statement, binder) => (setsSize(statement, binder) ? bindSetSize : bindSetTo)(statement, binder),
  'sort-file': bindSortFileStatement,
  'sort-table': bindSortTable,
  start: bindStart,
  stop: bindStop,
  string: bindString,
  subtract: bindSubtract,
  unlock: bindUnlock,
  write: bindWrite,
  unstring: bindUnstring,
  validate: bindValidate,
} satisfies Binders;

export type BoundBody = NonNullable<ReturnType<(typeof STATEMENT_BINDERS)[StatementBody['kind']]>>;
