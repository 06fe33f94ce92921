export { bindFunctionIdentifier, bindKeyword, impliedFunction, separateList } from './function-identifier.js';
export type { Argument, IntrinsicFunction, TableRange } from './intrinsic-function.js';
export { featureOf, INTRINSIC_FUNCTION_NAMES, type IntrinsicName } from './signatures.js';
