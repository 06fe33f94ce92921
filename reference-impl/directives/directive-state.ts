import type { Place } from '../diagnostics.js';
import { hierarchyOf, type ExceptionName } from '../standard/exception-names.js';

/** What the compiler directives say at one point of the source. Immutable: a directive makes a new one. */
export interface DirectiveState {
  /** The TURN directives so far, oldest first (7.2.19). */
  readonly turns: readonly Turn[];
  /** `COBOL`, or a call-convention-name (7.2.8). */
  readonly callConvention: string;
  /** The compilation variables that are defined, by their names in upper case (7.2.9). */
  readonly variables: ReadonlyMap<string, Literal>;
  /** The options of FLAG-85 that are on (7.2.11). */
  readonly flag85: readonly Flag85Option[];
  /** Likewise, those of FLAG-02 and FLAG-14. */
  readonly flag02: readonly string[];
  readonly flag14: readonly string[];
  readonly flagNativeArithmetic: boolean;
  readonly leapSecond: boolean;
  readonly propagate: boolean;
  /** Undefined until a REF-MOD-ZERO-LENGTH directive is written. */
  readonly refModZeroLength?: boolean;
  /** What each word that a COBOL-WORDS directive names now stands for. */
  readonly words: ReadonlyMap<string, WordMeaning>;
  /** What PUSH has saved, by the name of a directive. */
  readonly saved: Readonly<Record<string, SavedState | undefined>>;
  /** The directive that made this state, with its next word, and the state before it. */
  readonly latest?: {
    readonly name: string;
    readonly operand: string;
    readonly place: Place;
    readonly before: DirectiveState;
  };
}

/** The `kind` and `text` of a word's token. */
export interface WordMeaning {
  readonly kind: 'reserved' | 'word';
  readonly text: string;
}

/** The top of a stack. */
export interface SavedState {
  readonly state: DirectiveState;
  readonly below?: SavedState;
}

/** One exception-name of a TURN directive, of any level. */
export interface Turn {
  readonly exceptionName: string;
  /** Empty when the directive applies to every file. */
  readonly fileNames: readonly string[];
  readonly checking: boolean;
  readonly withLocation: boolean;
  /** Of the directive, with the state in which it stands. Absent where a statement implies the directive. */
  readonly place?: Place & { readonly directives: DirectiveState };
}

/** The latest TURN directive that covers an exception condition, for a file if one is named. */
export function turnFor({ turns }: DirectiveState, name: ExceptionName, file?: string): Turn | undefined {
  if (turns.length === 0) return undefined;
  // turn-directive/i-o-warning
  const names = name === 'EC-I-O-WARNING' ? [name] : hierarchyOf(name);
  return turns.findLast(
    ({ exceptionName, fileNames }) =>
      names.includes(exceptionName) && (fileNames.length === 0 || (file !== undefined && fileNames.includes(file))),
  );
}

/** A literal's `kind` and `text`, as its token has them. */
export interface Literal {
  readonly kind: 'number' | 'alphanumeric' | 'national' | 'boolean';
  readonly text: string;
}

export const FLAG_85_OPTIONS = [
  'CORRESPONDING',
  'DE-EDITING',
  'DIVIDE',
  'FUNCTION-ARGUMENT',
  'MOVE',
  'NUMVAL',
  'SET',
  'STANDARD-1',
  'STANDARD-2',
  'ZERO-LENGTH',
] as const;
export type Flag85Option = (typeof FLAG_85_OPTIONS)[number];

export const INITIAL_DIRECTIVE_STATE: DirectiveState = {
  turns: [],
  callConvention: 'COBOL',
  variables: new Map(),
  flag85: [],
  flag02: [],
  flag14: [],
  words: new Map(),
  saved: {},
  flagNativeArithmetic: false,
  leapSecond: false,
  propagate: false,
};
