// The rows that the page carries, and the ways to find one.
import type { Filters } from './address.js';
import type { CaseEntry, Row, Trees } from './data.js';
import { embedded } from './dom.js';

export const TREES = embedded<Trees>('trees');
export const CASES = new Map(TREES.cases.map((entry) => [entry.id, entry]));

export function childrenOf({ cases = [], children = [] }: Row): Row[] {
  return [...cases.flatMap((id) => CASES.get(id) ?? []), ...children];
}

/** "DR42" finds DR-42, and "end of page" finds END-OF-PAGE. */
function searchable(text: string): string {
  return text.toLowerCase().replaceAll('-', '');
}

function textOf({ id, title, note = '', terms = '', kind }: Row): string {
  const entry = kind === 'case' ? CASES.get(id) : undefined;
  const verdicts = entry?.cells.map(({ text }) => text) ?? [];
  return searchable([id, title, note, entry?.terms ?? terms, ...verdicts].join(' '));
}

/** The verdict and the cause must be of one implementation. */
function hasResult({ cells, uses, causes }: CaseEntry, { impl, verdict, feature, cause }: Filters): boolean {
  const holds = (indexes: readonly number[], word?: string): boolean =>
    !word || indexes.some((index) => TREES.words[index] === word);
  return (
    holds(uses, feature) &&
    cells.some(
      ({ tone, text }, index) =>
        (!impl || TREES.implementations[index] === impl) &&
        (!verdict || verdict === text || verdict === tone) &&
        holds(causes[index], cause),
    )
  );
}

function passes(row: Row, filters: Filters): boolean {
  const { verdict, feature, cause, show } = filters;
  const entry = row.kind === 'case' ? CASES.get(row.id) : undefined;
  if (show && !(entry ?? row).tags?.some((tag) => tag === show)) return false;
  return !(verdict ?? feature ?? cause) || (entry !== undefined && hasResult(entry, filters));
}

/** The rows that pass, with their ancestors. A word that a row holds is also found for all the rows under it. */
export function filtered(rows: readonly Row[], filters: Filters): readonly Row[] {
  const sift = (siblings: readonly Row[], words: readonly string[]): Row[] =>
    siblings.flatMap((row) => {
      if (row.kind === 'compiler' && filters.impl && filters.impl !== row.id) return [];
      const text = words.length > 0 ? textOf(row) : '';
      const wanted = words.filter((word) => !text.includes(word));
      const children = sift(childrenOf(row), wanted);
      if (children.length > 0) return { ...row, cases: [], children };
      return wanted.length === 0 && passes(row, filters) ? row : [];
    });
  if (Object.keys(filters).length === 0) return rows;
  return sift(
    rows,
    searchable(filters.search ?? '')
      .split(/\s+/)
      .filter(Boolean),
  );
}

export function flattened(rows: readonly Row[]): Row[] {
  return rows.flatMap((row) => [row, ...flattened(childrenOf(row))]);
}

export function linkTo({ kind, id }: Row): string {
  return `${kind}/${id}`;
}

/** The links of the first row that a link names, and before it those of its ancestors. */
export function pathTo(rows: readonly Row[], link: string): string[] | undefined {
  for (const row of rows) {
    const rest = linkTo(row) === link ? [] : pathTo(childrenOf(row), link);
    if (rest) return [linkTo(row), ...rest];
  }
  return undefined;
}
