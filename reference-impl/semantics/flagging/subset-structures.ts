import type { Place } from '../../diagnostics.js';
import type { SourceUnit } from '../../syntax/compilation-group.js';
import type { Condition } from '../../syntax/operands/conditions.js';
import type { DataEntry } from '../../syntax/data/data-entry.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Statement } from '../../syntax/control/statement-lists.js';
import type { Inspect } from '../../syntax/statements/inspect.js';
import type { Use } from '../../syntax/statements/use.js';
import { nodesOf } from '../../syntax/walk.js';
import type { Binder } from '../binder.js';
import type { Description } from '../data/description.js';
import type { NamedSymbol } from '../names/symbols.js';

// The elements of 1985's high subset that no word gives away.

const MOST_SUBSCRIPTS = 3;
const MOST_PARAMETERS = 5;
const SIGN_WORDS = /^(POSITIVE|NEGATIVE|ZERO(E?S)?)$/;

/** An element and its place; anything else where the element is absent. */
type Finding = readonly [place: Place | false | undefined, what: string];

export function flagSubsetStructures(unit: SourceUnit, binder: Binder): void {
  const nodes = [...nodesOf({ ...unit, contained: [] })];
  const subscripts = new Set(nodes.flatMap((node) => ('subscripts' in node ? (node.subscripts as Expression[]) : [])));
  const findings = nodes.flatMap((node): Finding[] => {
    if ('verb' in node) return ofStatement(node as Statement, binder);
    if ('clauses' in node && 'level' in node) return ofEntry(node as DataEntry);
    // Relative subscripting is in level 1.
    return 'kind' in node && !subscripts.has(node as Expression)
      ? ofNode(node as Expression | Condition | Use, binder)
      : [];
  });
  for (const [place, what] of [...ofDescriptions(unit, binder), ...findings]) {
    if (place) binder.beyondMinimumSubset(place, what);
  }
}

function ofDescriptions({ place, environment, data, procedure }: SourceUnit, { element }: Binder): Finding[] {
  const alphabets = environment?.configuration?.specialNames?.alphabets ?? [];
  const labelValues = data?.files.flatMap(({ clauses }) => clauses.labelValues?.value ?? []) ?? [];
  const items = element.areas.flatMap(({ records }) => records.flatMap((record) => record.descendants()));
  const nested = items.filter(({ parent }) => parent?.lineage().some(({ redefines }) => redefines));
  return [
    [element.container && place, 'a contained program'],
    [(procedure?.header?.parameters.length ?? 0) > MOST_PARAMETERS && procedure?.place, 'a sixth parameter'],
    ...alphabets.map(({ phrases }): Finding => [phrases.at(0)?.first.place, 'an alphabet of literals']),
    ...labelValues.map((value): Finding => [value.kind === 'reference' && value.place, 'VALUE OF with a data-name']),
    ...nested.map(({ clauses }): Finding => [clauses.redefines?.place, 'a redefinition within a redefinition']),
  ];
}

function ofEntry({ place, level }: DataEntry): Finding[] {
  return [[(level === 66 || level === 88) && place, `a level ${level} entry`]];
}

function ofNode(node: Expression | Condition | Use, binder: Binder): Finding[] {
  const { place } = node;
  switch (node.kind) {
    case 'all':
      return [[place, 'a figurative constant with ALL']];
    case 'unary':
    case 'binary':
      return [[place, 'an arithmetic expression']];
    case 'reference':
      return [
        [node.subscripts.length > MOST_SUBSCRIPTS && place, 'a fourth subscript'],
        [symbolOf(node, binder)?.kind === 'condition-name' && place, 'a condition-name'],
        [symbolOf(node, binder)?.kind === 'constant-name' && place, 'a symbolic-character'],
      ];
    case 'test':
      return [[SIGN_WORDS.test(node.test.text) && place, 'a sign condition']];
    case 'and':
    case 'xor':
    case 'or':
    case 'not':
      return [[place, 'a complex condition']];
    case 'file-exception':
      return [[node.files.at(1), 'USE with a series of file-names']];
    default:
      return [];
  }
}

function ofStatement({ verb, body }: Statement, binder: Binder): Finding[] {
  switch (body.kind) {
    case 'alter':
      return [[body.changes.length > 1 && verb, 'ALTER with a series of procedure-names']];
    case 'call':
      return [
        [body.using.length > MOST_PARAMETERS && verb, 'a sixth argument'],
        [(body.phrases.on ?? body.phrases.notOn) && verb, 'CALL with a conditional phrase'],
      ];
    case 'if':
      return [body.whenTrue, body.whenFalse]
        .flatMap((branch) => (branch === 'next-sentence' ? [] : branch))
        .map((inner): Finding => [inner.conditional && inner.verb, 'a conditional statement within IF']);
    case 'inspect':
      return ofInspect(body, verb, binder);
    case 'move': {
      const toNumber = body.receivers.some((receiver) =>
        descriptionOf(receiver, binder)?.category.startsWith('numeric'),
      );
      return [[toNumber && descriptionOf(body.sender, binder)?.category === 'numeric-edited' && verb, 'de-editing']];
    }
    case 'write': {
      const operand = body.advancing?.operand;
      return [
        [
          operand && symbolOf(operand, binder)?.kind === 'mnemonic-name' && operand.place,
          'ADVANCING with a mnemonic-name',
        ],
      ];
    }
    default:
      return [];
  }
}

function ofInspect({ tallying, replacing }: Inspect, verb: Place, binder: Binder): Finding[] {
  const tallied = tallying.flatMap(({ comparands }) => comparands);
  const comparands = [...tallied, ...replacing];
  const isLong = (operand?: Expression): boolean =>
    operand?.kind === 'literal' ? operand.place.text.length > 1 : (descriptionOf(operand, binder)?.bits ?? 0) > 8;
  const long = comparands.flatMap(({ sought, before, after }) => [sought, before, after]).find(isLong);
  return [
    [(tallied.length > 1 || replacing.length > 1) && verb, 'INSPECT with a series of operands'],
    [comparands.some(({ before, after }) => before && after) && verb, 'BEFORE together with AFTER'],
    [long?.place, 'an operand of INSPECT with several characters'],
  ];
}

function symbolOf(operand: Expression | undefined, { element }: Binder): NamedSymbol | undefined {
  if (operand?.kind !== 'reference') return undefined;
  return element.scope.find(
    operand.place.text,
    operand.qualifiers.map(({ text }) => text),
  )[0];
}

function descriptionOf(operand: Expression | undefined, binder: Binder): Description | undefined {
  const symbol = operand?.kind === 'reference' && !operand.modifier ? symbolOf(operand, binder) : undefined;
  return symbol?.kind === 'data-name' ? symbol.description : undefined;
}
