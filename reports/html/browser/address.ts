// The address holds the whole view: #clauses?search=unstring, or #case/ID?page=causes&verdict=crash&toggled=rule/ID

/** The names of the form's fields. */
export const FILTERS = ['search', 'impl', 'verdict', 'feature', 'cause', 'show'] as const;
export type Filters = Partial<Record<(typeof FILTERS)[number], string>>;

export interface View {
  readonly page?: string;
  /** The link of the row that has the focus. */
  readonly target?: string;
  readonly filters: Filters;
  /** The links of the rows that the reader has opened, or has closed. */
  readonly toggled: readonly string[];
}

export function currentView(): View {
  const [path, ...query] = location.hash.slice(1).split('?');
  const parameters = new URLSearchParams(query.join('?'));
  // Unlike decodeURIComponent, this takes a malformed escape as it stands.
  const name = new URLSearchParams(`name=${path.replace(/[+&]/g, encodeURIComponent)}`).get('name') || undefined;
  const isRow = name?.includes('/');
  return {
    page: isRow ? (parameters.get('page') ?? undefined) : name,
    target: isRow ? name : undefined,
    filters: Object.fromEntries(FILTERS.flatMap((key) => (parameters.get(key) ? [[key, parameters.get(key)]] : []))),
    toggled: parameters.getAll('toggled'),
  };
}

export function addressOf({ page = '', target, filters = {}, toggled = [] }: Partial<View>): string {
  const entries = [
    ...(target ? [['page', page]] : []),
    ...Object.entries(filters),
    ...toggled.map((link) => ['toggled', link]),
  ];
  const query = String(new URLSearchParams(entries.filter(([, value]) => value)));
  return `#${target ? encodeURIComponent(target).replaceAll('%2F', '/') : page}${query && `?${query}`}`;
}
