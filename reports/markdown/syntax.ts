import { printable } from '../../harness/text.js';

/** Keeps foreign text on one line, and from being taken for markup, a link or a table's edge. */
export function escapeMarkdown(text: string): string {
  return printable(text)
    .trim()
    .replace(/\s*\n\s*/g, ' ')
    .replace(/[\\`*_[\]|~#$@!<>&]|:(?=\/\/)|(?<=www)\./g, '\\$&');
}

/** Every cell is escaped. A table with no rows is left out. */
export function table(headings: readonly string[], rows: readonly (readonly (string | number)[])[]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => escapeMarkdown(String(cell))).join(' | ')} |`;
  return [[headings, headings.map(() => '---'), ...rows].map(line).join('\n')];
}
