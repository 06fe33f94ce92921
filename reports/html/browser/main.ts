import { addressOf, currentView, FILTERS, type View } from './address.js';
import { anchor, element } from './dom.js';
import { filtered, flattened, pathTo, TREES } from './rows.js';
import { drawTree } from './tree.js';

const form = document.querySelector('form')!;
const status = form.querySelector('[role=status]')!;
const notice = document.querySelector<HTMLElement>('[role=alert]')!;
const tabs = [...document.querySelectorAll<HTMLAnchorElement>('nav a')];
const sections = [...document.querySelectorAll<HTMLElement>('[data-page]')];
const pages = sections.map(({ dataset: { page = '' } }) => page);

function field(name: string): HTMLInputElement {
  return form.elements.namedItem(name) as HTMLInputElement;
}

/** A link opens its row on the page that it names or else on the first that has it, without a filter that hides it. */
function resolved(view: View): View & { page: string } {
  const { page = '', target, filters } = view;
  if (!target) return { ...view, page: pages.includes(page) ? page : pages[0] };
  const holds = (id: string): boolean => pathTo(TREES.rows[id] ?? [], target) !== undefined;
  const holder = [page, ...pages].find(holds) ?? (pages.includes(page) ? page : pages[0]);
  const isHidden = holds(holder) && !pathTo(filtered(TREES.rows[holder], filters), target);
  return { ...view, page: holder, filters: isHidden ? {} : filters };
}

function nothingMatches({ filters }: View): HTMLElement {
  const others = tabs.filter((_tab, index) => filtered(TREES.rows[pages[index]], filters).length > 0);
  const links = others.flatMap((tab, index) => [index > 0 ? ', ' : ' But see ', anchor(tab.href, 'link', tab.text)]);
  return element('p', 'empty', 'Nothing matches.', ...links);
}

function show(): void {
  const asked = currentView();
  const view = resolved(asked);
  const { page, target, filters } = view;
  const isFiltered = Object.keys(filters).length > 0;
  for (const name of FILTERS) if (field(name).value !== (filters[name] ?? '')) field(name).value = filters[name] ?? '';
  field('clear').hidden = !isFiltered;
  pages.forEach((id, index) => {
    sections[index].hidden = id !== page;
    tabs[index].ariaCurrent = id === page ? 'page' : null;
    tabs[index].href = addressOf({ page: id, filters });
  });
  const rows = filtered(TREES.rows[page], filters);
  const unknown = target ? !pathTo(rows, target) && target : asked.page !== page && asked.page;
  notice.hidden = !unknown;
  notice.textContent = unknown ? `This report has no ${target ? target.replace('/', ' "') : `page "${unknown}`}".` : '';
  const body = sections[pages.indexOf(page)].querySelector('.rows');
  const cases = new Set(isFiltered ? flattened(rows).flatMap(({ kind, id }) => (kind === 'case' ? id : [])) : []).size;
  status.textContent = isFiltered && body ? `${cases} ${cases === 1 ? 'case' : 'cases'} found` : '';
  if (body && rows.length > 0) drawTree(body, rows, view);
  else body?.replaceChildren(nothingMatches(view));
}

/** A page without rows has nothing to narrow, so a search there leads to the first that has some. */
function applyFilters(): void {
  const { page } = resolved(currentView());
  const filters = Object.fromEntries(FILTERS.map((name) => [name, field(name).value]));
  const searched = [page, ...pages].find((id) => TREES.rows[id].length > 0) ?? page;
  history[searched === page ? 'replaceState' : 'pushState'](undefined, '', addressOf({ page: searched, filters }));
  show();
}

form.addEventListener('input', applyFilters);
form.addEventListener('submit', (event) => event.preventDefault());
field('clear').addEventListener('click', () => {
  location.hash = addressOf({ page: resolved(currentView()).page });
  field('search').focus();
});
addEventListener('hashchange', () => {
  if (!currentView().target) scrollTo(0, 0);
  show();
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target instanceof HTMLInputElement) return;
  event.preventDefault();
  field('search').focus();
});
show();
