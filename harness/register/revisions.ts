import type { Edition } from '../../reference-impl/standard/editions.js';
import { clauseOf } from './clauses.js';
import { entryIn, type LedgerEntry, NUMBERED_EDITIONS, numberIn } from './ledger.js';
import type { Register } from './register.js';
import { compareIds } from './rule-id.js';
import type { Version } from './schema.js';

/** What one edition did to a rule. */
export interface Revision extends Pick<Version, 'number' | 'feature' | 'slip'> {
  readonly edition: Edition;
  /** `first` in the oldest edition of the ledger. */
  readonly state: 'first' | 'new' | 'unchanged' | 'changed' | 'removed';
  /** How it changed, or why it went. */
  readonly how?: string;
  /** The edition makes the change without listing it. */
  readonly perhapsByCorrigendum?: boolean;
}

/** A rule that is not in a later edition as it was in an earlier one. */
export interface Difference {
  readonly name: string;
  /** Its number in the later edition, or else in the earlier. */
  readonly id: string;
  readonly state: 'new' | 'changed' | 'removed';
  readonly gist: string;
  /** The clause that holds it, in the edition that gives `id`. */
  readonly clause: { readonly number: string; readonly title: string; readonly edition: Edition };
  readonly revisions: readonly Revision[];
}

/** What we take to be a fault in the text of an edition. The committee has not confirmed it. */
export interface Slip extends NonNullable<Version['slip']> {
  readonly id: string;
  readonly name: string;
}

/** From the first edition that has the rule to the one that removes it. */
export function lifeOf(entry: LedgerEntry): Revision[] {
  return NUMBERED_EDITIONS.flatMap((edition, index): Revision[] => {
    const { number, change, removed, unlisted, feature, slip } = entry.versions[edition] ?? {};
    const wasThere = index > 0 && numberIn(entry, NUMBERED_EDITIONS[index - 1]) !== undefined;
    if (number === undefined && !wasThere) return [];
    const ifThere = change ? 'changed' : 'unchanged';
    const state = number === undefined ? 'removed' : wasThere ? ifThere : index === 0 ? 'first' : 'new';
    const brought = feature ?? (state === 'new' ? entry.entry.feature : undefined);
    return [{ edition, number, state, how: change ?? removed, perhapsByCorrigendum: unlisted, feature: brought, slip }];
  });
}

/** In the order of the later edition's clauses, with the rules that it lacks at the end. */
export function differencesBetween(register: Register, earlier: Edition, later: Edition): Difference[] {
  const differences = [...register.ledger.values()].flatMap((entry): Difference[] => {
    const [before, after] = [numberIn(entry, earlier), numberIn(entry, later)];
    const revisions = lifeOf(entry).filter(
      ({ edition, state }) => edition > earlier && edition <= later && state !== 'unchanged',
    );
    const id = after ?? before;
    if (id === undefined || !id.includes(' ') || revisions.length === 0) return [];
    const edition = after ? later : earlier;
    const { number = '', title = '' } = clauseOf(register.in(edition).clauses, id.split(' ')[0]) ?? {};
    const state = !after ? 'removed' : before ? 'changed' : 'new';
    return [
      {
        name: entry.name,
        id,
        state,
        gist: entryIn(entry, edition).gist,
        clause: { number, title, edition },
        revisions,
      },
    ];
  });
  return differences.sort((one, other) => other.clause.edition - one.clause.edition || compareIds(one.id, other.id));
}

export function slipsIn({ ledger, edition }: Register): Slip[] {
  const slips = [...ledger.values()].flatMap(({ name, versions }) => {
    const { number: id = '', slip } = versions[edition] ?? {};
    return slip ? [{ id, name, ...slip }] : [];
  });
  return slips.sort((one, other) => compareIds(one.id, other.id));
}

export function revisionText({ edition, state, how, perhapsByCorrigendum, feature }: Revision): string {
  const heading = state === 'first' ? `in ${edition}` : `${state} in ${edition}`;
  const remarks = [perhapsByCorrigendum && 'perhaps by a corrigendum', feature && `with ${feature}`].filter(Boolean);
  return [heading, ...remarks].join(', ') + (how ? `: ${how}` : '');
}
