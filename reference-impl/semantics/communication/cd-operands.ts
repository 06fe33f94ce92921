import type { RuleName } from '../../standard/rules.js';
import type { CdFormat } from '../../syntax/communication/cd-formats.js';
import type { Token } from '../../syntax/token.js';
import type { Binder } from '../binder.js';
import type { CdName } from '../names/symbols.js';

export type DescribedCd = CdName & { readonly format: CdFormat };

/** The cd-name of a statement, for which `rule` allows some formats only. Undefined after a fault. */
export function bindCd(
  name: Token,
  formats: readonly CdFormat[],
  rule: RuleName,
  binder: Binder,
): DescribedCd | undefined {
  const { scope, container } = binder.element;
  const isContainers = container?.lineage().some((outer) => outer.scope.declared(name.text).at(0)?.kind === 'cd-name');
  if (isContainers && scope.find(name.text).length === 0) {
    binder.violation(
      name,
      'scope-of-names/cd-name',
      `${name.text} is a CD of a containing program, and a cd-name is never global`,
    );
    return undefined;
  }
  const cd = binder.resolveAs(name, 'cd-name', rule);
  if (!cd?.format) return undefined;
  if (formats.includes(cd.format)) return cd as DescribedCd;
  binder.violation(name, rule, `${cd.name} is a CD for ${cd.format}, not for ${formats.join(' or ')}`);
  return undefined;
}
