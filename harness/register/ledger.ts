import { EDITIONS, type Edition, numberingOf } from '../../reference-impl/standard/editions.js';
import { InputError, type Origin } from '../input/input-error.js';
import type { YamlFile } from '../input/yaml.js';
import { isName } from './rule-id.js';
import { ledgerSchema, numberedLedgerSchema, type RuleEntry, type Version } from './schema.js';

/** One rule or lettered part, through all the editions that have it. */
export interface LedgerEntry extends Origin {
  /** For a rule of a register that gives no names, its number. */
  readonly name: string;
  readonly entry: RuleEntry;
  readonly versions: Readonly<Partial<Record<Edition, Version>>>;
}

/** The editions that number their rules in the ledger, oldest first. */
export const NUMBERED_EDITIONS = [...new Set(EDITIONS.map(numberingOf))];

/** A ledger may also be keyed by the subclauses and labels of 2002, with no names. */
function readNumbered(yaml: YamlFile): LedgerEntry[] {
  return Object.entries(yaml.parse(numberedLedgerSchema).rules).flatMap(([subclause, entries]) =>
    Object.entries(entries).map(([label, entry]) => {
      const number = `${subclause} ${label}`;
      const versions = { [NUMBERED_EDITIONS[0]]: { number } };
      return { name: number, entry, versions, ...yaml.origin(['rules', subclause, label]) };
    }),
  );
}

/** The entries of one ledger file, in the order written. */
export function readLedger(yaml: YamlFile): LedgerEntry[] {
  const { rules } = (yaml.content ?? {}) as { rules?: unknown };
  if (!Object.keys(rules ?? {}).some(isName)) return readNumbered(yaml);
  return Object.entries(yaml.parse(ledgerSchema).rules).map(([name, written]) => {
    const isYear = ([key]: [string, unknown]): boolean => /^\d/.test(key);
    const versions = Object.fromEntries(Object.entries(written).filter(isYear)) as LedgerEntry['versions'];
    const entry = Object.fromEntries(Object.entries(written).filter((pair) => !isYear(pair))) as RuleEntry;
    if (!Object.values(versions).some(({ number }) => number))
      throw new InputError([yaml.problem(['rules', name], `${name} needs its number in an edition`)]);
    return { name, entry, versions, ...yaml.origin(['rules', name]) };
  });
}

export function numberIn({ versions }: LedgerEntry, edition: Edition): string | undefined {
  return versions[numberingOf(edition)]?.number;
}

/** What the ledger says of a rule in an edition: what an edition restates holds until a later one does. */
export function entryIn({ entry, versions }: LedgerEntry, edition: Edition): RuleEntry {
  const reached = NUMBERED_EDITIONS.filter((each) => each <= numberingOf(edition));
  return Object.assign({}, entry, ...reached.map((each) => versions[each]?.restated));
}
