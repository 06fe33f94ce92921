import type { InlineInvocation, ObjectView, PredefinedObject } from '../objects/identifiers.js';
import type { Token } from '../token.js';
import type { BooleanConnective, Shift } from '../../standard/boolean-operators.js';

/** A literal (8.3.1.2): its token has the value. */
export interface Literal {
  readonly kind: 'literal';
  readonly place: Token;
}

export type FigurativeName = 'ZERO' | 'SPACE' | 'HIGH-VALUE' | 'LOW-VALUE' | 'QUOTE';

export interface Figurative {
  readonly kind: 'figurative';
  readonly place: Token;
  readonly name: FigurativeName;
}

/** ALL before a literal, a figurative constant or a symbolic-character. */
export interface All {
  readonly kind: 'all';
  readonly place: Token;
  readonly operand: Expression;
}

export interface Concatenation {
  readonly kind: 'concatenation';
  readonly place: Token;
  readonly operands: readonly Expression[];
}

export interface QualifiedName {
  /** The name itself. */
  readonly place: Token;
  readonly qualifiers: readonly Token[];
}

export interface ReferenceModifier {
  readonly start: Expression;
  readonly length?: Expression;
}

/** A user-defined word as an operand. Only the binder can tell what kind of name it is. */
export interface Reference extends QualifiedName {
  readonly kind: 'reference';
  /** Or the arguments, if it turns out to name a function. */
  readonly subscripts: readonly Expression[];
  /** Whether `()` follows the name. */
  readonly emptyList?: boolean;
  /** What follows the last OF, where that is no name: the object of a property, or SUPER. */
  readonly owner?: Expression;
  readonly modifier?: ReferenceModifier;
}

export interface FunctionIdentifier {
  readonly kind: 'function';
  readonly place: Token;
  readonly name: Token;
  /** Absent if no list follows the name. */
  readonly arguments?: readonly Expression[];
  readonly modifier?: ReferenceModifier;
}

/** In a list of subscripts or arguments: ALL, OMITTED, LOCALE or ANYCASE. */
export interface Keyword {
  readonly kind: 'keyword';
  readonly place: Token;
}

export interface Null {
  readonly kind: 'null';
  readonly place: Token;
}

export interface ProgramAddress {
  readonly kind: 'program-address';
  readonly place: Token;
  readonly operand: Expression;
}

export interface FunctionAddress {
  readonly kind: 'function-address';
  readonly place: Token;
  readonly operand: Expression;
}

/** ADDRESS OF a data item. */
export interface DataAddress {
  readonly kind: 'data-address';
  readonly place: Token;
  readonly operand: Expression;
}

export interface Unary {
  readonly kind: 'unary';
  readonly place: Token;
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '**';

export interface Binary {
  readonly kind: 'binary';
  readonly place: Token;
  readonly operator: ArithmeticOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export type BooleanOperator = 'B-NOT' | BooleanConnective | Shift;

export interface BooleanExpression {
  readonly kind: 'boolean';
  readonly place: Token;
  readonly operator: BooleanOperator;
  /** One for B-NOT, and otherwise two. */
  readonly operands: readonly Expression[];
}

export interface Parenthesized {
  readonly kind: 'parenthesized';
  readonly place: Token;
  readonly operand: Expression;
}

/** Every node's `place` is its first token. */
export type Expression =
  | Literal
  | Figurative
  | All
  | Concatenation
  | Reference
  | Null
  | PredefinedObject
  | ObjectView
  | InlineInvocation
  | DataAddress
  | ProgramAddress
  | FunctionAddress
  | FunctionIdentifier
  | Keyword
  | Unary
  | Binary
  | BooleanExpression
  | Parenthesized;
