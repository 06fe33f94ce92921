import type { Row } from './data.js';
import { anchor, badge, element, withLinks } from './dom.js';
import { evidencePanel } from './evidence.js';
import { childrenOf, linkTo, TREES } from './rows.js';

export interface Opening {
  isOpen(row: Row): boolean;
  /** Called when a row has been opened or closed. */
  toggled(row: Row, isOpen: boolean): void;
  /** The address of the view, as it is now, with the focus on a row. */
  addressOf(row: Row): string;
}

function permalink(row: Row, opening: Opening): HTMLElement {
  const link = anchor(opening.addressOf(row), 'permalink', '#');
  link.ariaLabel = `Link to ${linkTo(row)}`;
  return link;
}

function lineOf(row: Row, opening: Opening): HTMLElement[] {
  const { kind, id, title, note, cells } = row;
  const name = element('span', 'name', element('span', 'id', id), ' ', element('span', 'title', title));
  if (kind === 'cause' || kind === 'change' || kind === 'compiler') name.firstChild?.remove();
  if (note) name.append(' ', element('span', 'note', note));
  name.append(permalink(row, opening));
  const badges = cells.map((cell, index) =>
    element('span', 'cell', ...(cell.text ? [element('span', 'who', TREES.implementations[index]), badge(cell)] : [])),
  );
  return [name, ...badges];
}

function contentOf(row: Row, opening: Opening, depth: number): HTMLElement[] {
  const facts = (row.facts ?? []).flatMap(([label, text]) => [
    element('dt', '', label),
    element('dd', '', ...withLinks(text)),
  ]);
  const evidence = row.kind === 'case' ? evidencePanel(row.id) : undefined;
  return [
    ...(facts.length > 0 ? [element('dl', 'panel', ...facts)] : []),
    ...(evidence ? [evidence] : []),
    ...childrenOf(row).map((child) => rowElement(child, opening, depth + 1)),
  ];
}

/** What is under a row is built only when it is first opened, which keeps a large report quick. */
export function rowElement(row: Row, opening: Opening, depth = 0): HTMLElement {
  const opens = row.kind === 'case' || Boolean(row.cases?.length || row.children?.length || row.facts?.length);
  const line = element(opens ? 'summary' : 'div', 'line', ...lineOf(row, opening));
  const made = element(opens ? 'details' : 'div', `row ${row.kind}`, line);
  made.style.setProperty('--depth', String(depth));
  made.dataset.link = linkTo(row);
  if (!(made instanceof HTMLDetailsElement)) {
    line.tabIndex = -1;
    return made;
  }
  const fill = (): void => {
    if (made.open && made.children.length === 1) made.append(...contentOf(row, opening, depth));
  };
  let wasOpen = opening.isOpen(row);
  made.open = wasOpen;
  fill();
  made.addEventListener('toggle', () => {
    fill();
    if (made.open !== wasOpen) opening.toggled(row, made.open);
    wasOpen = made.open;
  });
  return made;
}
