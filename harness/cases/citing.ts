import { DEFAULT_EDITION, type Edition, EDITIONS, numberingOf } from '../../reference-impl/standard/editions.js';
import { citationFault, ruleNumbered } from '../register/citations.js';
import { numberIn } from '../register/ledger.js';
import type { Register } from '../register/register.js';
import { isName } from '../register/rule-id.js';
import type { Case, Side } from './case.js';
import type { CaseEntry } from './schema.js';

/** A name cites a rule in every edition. A number cites it as one edition words it, and so only while it is unchanged. */
interface Citation {
  readonly name: string;
  readonly isByName: boolean;
  numberIn(edition: Edition): string | undefined;
}

type Citing = Pick<CaseEntry, 'rules' | 'edition' | 'since' | 'until'>;

/** Numbers are those of the first edition that the case names, if they resolve there, and otherwise those of 2002. */
export function registerCited({ edition, since }: Citing, citation: string, register: Register): Register {
  if (isName(citation)) return register;
  const named = register.in(edition ? (Math.min(...edition) as Edition) : (since ?? DEFAULT_EDITION));
  const usual = register.in(DEFAULT_EDITION);
  return citationFault(named, citation) && !citationFault(usual, citation) ? usual : named;
}

function citationOf(entry: Citing, citation: string, register: Register): Citation {
  const home = registerCited(entry, citation, register);
  const name = isName(citation) ? citation : (ruleNumbered(home, citation)?.name ?? citation);
  const listed = register.ledger.get(name);
  const numberOf = (edition: Edition): string | undefined => listed && numberIn(listed, edition);
  if (isName(citation)) return { name, isByName: true, numberIn: numberOf };
  const hasChanged = (edition: Edition): boolean =>
    EDITIONS.some((each) => each > home.edition && each <= edition && listed?.versions[each]?.change);
  return {
    name,
    isByName: false,
    numberIn(edition) {
      if (numberingOf(edition) === home.edition) return citation;
      return hasChanged(edition) && !entry.edition?.includes(edition) ? undefined : numberOf(edition);
    },
  };
}

/** The editions that have the rules of a case, and its rules as the register's edition numbers them. */
export function citationsOf(
  entry: Citing,
  changed: readonly Side[],
  register: Register,
): Pick<Case, 'rules' | 'ruleNames' | 'editions' | 'cites' | 'isPerhapsCorrected'> {
  const citations = entry.rules.map((citation) => citationOf(entry, citation, register));
  const { since = DEFAULT_EDITION, until = Infinity } = entry;
  // The first rule is the subject. Where an edition drops it and the case says what comes of that, another will do.
  const hasRules = (edition: Edition): boolean => {
    const isIn = (citation: Citation): boolean => citation.numberIn(edition) !== undefined;
    if (changed.some((side) => side.edition <= edition)) return citations.some(isIn);
    return citations.every((citation, index) => isIn(citation) || (index > 0 && citation.isByName));
  };
  const editions = entry.edition ?? EDITIONS.filter((each) => each >= since && each <= until && hasRules(each));
  const cited = citations.flatMap(({ name, numberIn }) => {
    const number = numberIn(register.edition);
    return number === undefined ? [] : [{ name, number }];
  });
  const isUnlisted = ({ name }: Citation): boolean =>
    changed.length > 0 && register.ledger.get(name)?.versions[changed[0].edition]?.unlisted === true;
  return {
    editions,
    rules: cited.map(({ number }) => number),
    ruleNames: cited.map(({ name }) => name),
    cites: citations.map(({ name }) => name),
    ...(citations.some(isUnlisted) && { isPerhapsCorrected: true }),
  };
}
