import type { BoundBody } from '../../semantics/statements/index.js';
import { compileCalculation } from '../arithmetic/calculation.js';
import type { Context } from '../context.js';
import type { Action } from '../control/transfers.js';
import { compileAcceptScreen } from '../screens/accept.js';
import { compileSetAttribute } from '../screens/attributes.js';
import { compileDisplayScreen } from '../screens/display.js';
import { compileAccept } from './accept.js';
import { compileAllocate, compileFree } from './allocate.js';
import { compileCall, compileCancel, compileInvoke } from './call.js';
import { compileDisplay } from './display.js';
import { compileDivide } from './divide.js';
import { compileCommit } from './commit.js';
import { compileContinue, compileExit, compileGoback, compileStop } from './exit.js';
import { compileAlter, compileGoTo } from './go-to.js';
import { compileEvaluate, compileIf } from './if-evaluate.js';
import { compileInitialize } from './initialize.js';
import { compileInspect } from './inspect.js';
import { compileMerge } from './merge.js';
import { compileAcceptMessageCount, compileEnable, compilePurge } from './message-control.js';
import { compileMove } from './move.js';
import { compileClose, compileOpen, compileUnlock, compileDeleteFile } from './open-close.js';
import { compilePerform } from './perform.js';
import { compileRaise, compileResume, compileSetLastException } from './raise.js';
import { compileRead, compileStart } from './read.js';
import { compileReceive } from './receive.js';
import { compileReleaseStatement, compileReturn } from './release-return.js';
import { compileTerminate, compileSuppress, compileInitiate, compileGenerate } from './report-writer.js';
import { compileSearch, compileSearchAll } from './search.js';
import { compileSend } from './send.js';
import { compileSetContent } from './set-content.js';
import { compileSaveLocale, compileSetLocale } from './set-locale.js';
import { compileSetObjects, compileSetPointers, compileSetPointersBy } from './set-pointers.js';
import { compileSetBy, compileSetConditions, compileSetSwitches, compileSetTo } from './set.js';
import { compileSortFile, compileSortTable } from './sort.js';
import { compileString } from './string.js';
import { compileUnstring } from './unstring.js';
import { compileValidate } from './validate.js';
import { compileDelete, compileRewrite, compileWrite } from './write.js';
import { compileSetCapacity, compileSetSize } from './set-size.js';
import { compileCheckingPerform } from '../control/checking-perform.js';
import { compileReceiveMessage, compileSendMessage } from './messaging.js';

type Compilers = { [Body in BoundBody as Body['kind']]: (body: Body, context: Context) => Action };

/** For each kind of bound statement, what turns it into a closure that follows its general rules. */
export const STATEMENT_COMPILERS: Compilers = {
  accept: compileAccept,
  'accept-message-count': compileAcceptMessageCount,
  'accept-screen': compileAcceptScreen,
  add: compileCalculation,
  allocate: compileAllocate,
  alter: compileAlter,
  call: compileCall,
  cancel: compileCancel,
  'checking-perform': compileCheckingPerform,
  close: compileClose,
  commit: compileCommit,
  compute: compileCalculation,
  continue: compileContinue,
  delete: compileDelete,
  'delete-file': compileDeleteFile,
  display: compileDisplay,
  'display-screen': compileDisplayScreen,
  divide: compileDivide,
  enable: compileEnable,
  evaluate: compileEvaluate,
  exit: compileExit,
  free: compileFree,
  'go-to': compileGoTo,
  terminate: compileTerminate,
  suppress: compileSuppress,
  initiate: compileInitiate,
  generate: compileGenerate,
  goback: compileGoback,
  if: compileIf,
  initialize: compileInitialize,
  inspect: compileInspect,
  invoke: compileInvoke,
  merge: compileMerge,
  move: compileMove,
  multiply: compileCalculation,
  open: compileOpen,
  perform: compilePerform,
  purge: compilePurge,
  raise: compileRaise,
  resume: compileResume,
  read: compileRead,
  receive: compileReceive,
  'receive-message': compileReceiveMessage,
  release: compileReleaseStatement,
  return: compileReturn,
  rewrite: compileRewrite,
  'save-locale': compileSaveLocale,
  search: compileSearch,
  'search-all': compileSearchAll,
  send: compileSend,
  'send-message': compileSendMessage,
  'set-attribute': compileSetAttribute,
  'set-by': compileSetBy,
  'set-capacity': compileSetCapacity,
  'set-conditions': compileSetConditions,
  'set-content': compileSetContent,
  'set-last-exception': compileSetLastException,
  'set-locale': compileSetLocale,
  'set-objects': compileSetObjects,
  'set-pointers': compileSetPointers,
  'set-pointers-by': compileSetPointersBy,
  'set-size': compileSetSize,
  'set-switches': compileSetSwitches,
  'set-to': compileSetTo,
  'sort-file': compileSortFile,
  'sort-table': compileSortTable,
  start: compileStart,
  stop: compileStop,
  string: compileString,
  subtract: compileCalculation,
  unlock: compileUnlock,
  write: compileWrite,
  unstring: compileUnstring,
  validate: compileValidate,
};
