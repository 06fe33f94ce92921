// How the text of the register commands is laid out.

export function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = rows[0]?.map((_cell, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const pad = (cell: string | number, column: number): string =>
    typeof cell === 'number' ? String(cell).padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', `${heading}:`, ...lines.map((line) => `  ${line}`)];
}

export function facts(entries: Readonly<Record<string, string | undefined>>): string[] {
  return table(Object.entries(entries).flatMap(([name, value]) => (value ? [[`${name}:`, value]] : [])));
}
