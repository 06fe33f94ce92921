import { isWord, type TextWord } from '../../directives/text-words.js';
import type { Edition } from '../../standard/editions.js';
import { has } from '../../standard/features/index.js';
import { DATA_DESCRIPTIONS } from './catalogue/data.js';
import { STATEMENTS } from './catalogue/procedure.js';
import { REMOVED } from './catalogue/removed.js';
import { TEXT } from './catalogue/text.js';
import type { Construct } from './extension.js';
import { outlineOf } from './outline.js';

export interface Occurrence {
  readonly construct: Construct;
  /** The index of its first word, and of the word after its last. */
  readonly start: number;
  readonly end: number;
  readonly standIn: readonly TextWord[];
  readonly defines: readonly TextWord[];
}

/** Where two begin at the same word, the earlier in this list is taken. */
const CONSTRUCTS = [...REMOVED, ...TEXT, ...DATA_DESCRIPTIONS, ...STATEMENTS];
const patterns = new Map<Construct, RegExp>();

/** The words are tried first, so that the search looks behind only where they fit. */
function patternOf(construct: Construct): RegExp {
  const { before, words, after } = construct;
  const source = `(?<= )(?=(?<whole>(?:${words}) )${after ? `(?:${after}) ` : ''})${before ? `(?<= (?:${before}) )` : ''}\\k<whole>`;
  if (!patterns.has(construct)) patterns.set(construct, new RegExp(source, 'dg'));
  return patterns.get(construct)!;
}

/** The constructs in a text, in order and without overlap. */
export function findConstructs(words: readonly TextWord[], edition: Edition): Occurrence[] {
  const { text, indexAt, divisions } = outlineOf(words, edition);
  const index = (offset: number): number => indexAt.get(offset) ?? words.length;
  const debuggingMode = text.includes(' DEBUGGING MODE ');
  const found: Occurrence[] = [];
  for (const construct of CONSTRUCTS) {
    if (construct.feature && has(edition, construct.feature)) continue;
    for (const match of text.matchAll(patternOf(construct))) {
      const [start, end] = [index(match.index), index(match.index + match[0].length)];
      if ((construct.division ?? divisions[start]) !== divisions[start]) continue;
      if (words[start].debugging && !debuggingMode) continue;
      const group = (span?: [number, number]): TextWord[] =>
        span ? words.slice(index(span[0]), index(span[1] + 1)) : [];
      const standIn = (construct.standIn?.split(' ') ?? []).flatMap((part, position) =>
        part === '$1' ? group(match.indices?.[2]) : [wordAt(words[start], part, position > 0)],
      );
      found.push({ construct, start, end, standIn, defines: group(match.indices?.groups?.defines) });
    }
  }
  let reached = 0;
  return found.sort((a, b) => a.start - b.start).filter(({ start, end }) => start >= reached && (reached = end) > 0);
}

export function wordAt(place: TextWord, text: string, spaced = false): TextWord {
  const kind = text.endsWith('"') ? 'literal' : /^[()]$/.test(text) ? 'separator' : 'string';
  return { ...place, kind, text, spaced: spaced || place.spaced };
}

/** The index of the construct's scope terminator: the first in its sentence that no later statement takes. */
export function findTerminator(words: readonly TextWord[], { construct, start, end }: Occurrence): number | undefined {
  if (!construct.terminator) return undefined;
  const verb = words[start].text.toUpperCase();
  for (let index = end; index < words.length && words[index].text !== '.'; index++) {
    if (isWord(words[index], construct.terminator)) return index;
    if (isWord(words[index], verb)) break;
  }
  return undefined;
}
