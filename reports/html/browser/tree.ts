import { addressOf, type View } from './address.js';
import type { Row } from './data.js';
import { rowElement } from './row.js';
import { flattened, linkTo, pathTo } from './rows.js';

/** A search that leaves no more rows than this shows them all opened. */
const MOST_ROWS_OPENED = 150;

/** Draws the rows of a view, and keeps the address true as the reader opens and closes them. */
export function drawTree(body: Element, rows: readonly Row[], view: View): void {
  const { target, filters } = view;
  const path = (target && pathTo(rows, target)) || [];
  const toggled = new Set(view.toggled);
  const opensAll = Object.keys(filters).length > 0 && flattened(rows).length <= MOST_ROWS_OPENED;
  const opensByItself = (row: Row): boolean =>
    path.includes(linkTo(row)) || (row.kind === 'compiler' && rows.length === 1) || (opensAll && row.kind !== 'case');
  body.replaceChildren(
    ...rows.map((top) =>
      rowElement(top, {
        isOpen: (row) => opensByItself(row) !== toggled.has(linkTo(row)),
        toggled(row, isOpen) {
          if (isOpen === opensByItself(row)) toggled.delete(linkTo(row));
          else toggled.add(linkTo(row));
          history.replaceState(undefined, '', addressOf({ ...view, toggled: [...toggled] }));
        },
        addressOf: (row) => addressOf({ ...view, target: linkTo(row), toggled: [] }),
      }),
    ),
  );
  const selector = path.map((link) => `[data-link="${CSS.escape(link)}"]`).join(' > ');
  const line = selector ? body.querySelector<HTMLElement>(`${selector} > .line`) : undefined;
  line?.classList.add('target');
  line?.scrollIntoView();
  line?.focus({ preventScroll: true });
}
