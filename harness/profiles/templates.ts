const PLACEHOLDER = /\{(env:\w+|[a-z][A-Za-z]*)\}/g;
export const VARIABLE = /\{env:(\w+)\}/g;
const LISTS = ['sources', 'options'];

export type Values = Readonly<Record<string, string | readonly string[] | undefined>>;

/** Why a piece of a profile cannot be filled in, if it cannot. */
export function placeholderFault(template: string, placeholders: readonly string[]): string | undefined {
  const allowed = [...placeholders, 'profileFolder'];
  for (const [whole, name] of template.matchAll(PLACEHOLDER)) {
    if (!allowed.includes(name) && !name.startsWith('env:')) {
      return `has ${whole}, which is none of ${[...allowed, 'env:NAME'].map((each) => `{${each}}`).join(', ')}`;
    }
    if (LISTS.includes(name) && whole !== template) return `must have ${whole} as an argument of its own`;
  }
  return undefined;
}

/** Leaves as they are the placeholders that have no value. */
export function fill(template: string, values: Values = {}): string {
  return template.replace(PLACEHOLDER, (whole, name: string) => {
    if (name.startsWith('env:')) return process.env[name.slice('env:'.length)] ?? '';
    return String(values[name] ?? whole);
  });
}

/** A placeholder whose value is a list becomes that many arguments. */
export function fillArguments(templates: readonly string[], values: Values = {}): string[] {
  return templates.flatMap((template) => {
    const list = LISTS.find((name) => template === `{${name}}`);
    return list ? (values[list] ?? []) : fill(template, values);
  });
}
