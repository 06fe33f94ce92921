import { type DirectiveState, type SavedState } from './directive-state.js';
import { Malformed, type WordCursor } from './word-cursor.js';

/** The directives that can be named, each with the part of the state that it sets. */
const PARTS = {
  'CALL-CONVENTION': 'callConvention',
  'COBOL-WORDS': 'words',
  DEFINE: 'variables',
  DISPLAY: undefined,
  'FLAG-02': 'flag02',
  'FLAG-14': 'flag14',
  'LEAP-SECOND': 'leapSecond',
  LISTING: undefined,
  PROPAGATE: 'propagate',
  'REF-MOD-ZERO-LENGTH': 'refModZeroLength',
  // Logical conversion saves and restores the reference format, before any other directive is read.
  SOURCE: undefined,
  TURN: 'turns',
} as const satisfies Record<string, keyof DirectiveState | undefined>;
type Name = keyof typeof PARTS;
const NAMES = Object.keys(PARTS) as Name[];

/** push-directive/saves-state, push-directive/all */
export function push(cursor: WordCursor, state: DirectiveState): Partial<DirectiveState> {
  const saved: Record<string, SavedState | undefined> = { ...state.saved };
  for (const name of readNames(cursor, 'push')) saved[name] = { state, below: saved[name] };
  return { saved };
}

/** pop-directive/restores-state, pop-directive/all */
export function pop(cursor: WordCursor, state: DirectiveState): Partial<DirectiveState> {
  const { place } = cursor;
  const saved = { ...state.saved };
  const restored: Partial<DirectiveState> = {};
  const pushed = readNames(cursor, 'pop').filter((name) => saved[name]);
  if (pushed.length === 0)
    cursor.context.diagnostics.warning(place, 'pop-directive/nothing-pushed', 'no PUSH has saved a state for this POP');
  for (const name of pushed) {
    const part = PARTS[name];
    if (part) Object.assign(restored, { [part]: saved[name]?.state[part] });
    saved[name] = saved[name]?.below;
  }
  return { ...restored, saved };
}

function readNames(cursor: WordCursor, directive: 'push' | 'pop'): readonly Name[] {
  if (cursor.accept('ALL')) return NAMES;
  const name = cursor.accept(...NAMES);
  if (name === 'SOURCE') cursor.accept('FORMAT');
  if (name) return [name];
  const word = cursor.take('ALL or the name of a directive');
  throw new Malformed(
    word,
    `${directive}-directive/directive-name`,
    `${word.text} is no directive whose state can be saved`,
  );
}
