import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { Binder } from '../binder.js';
import { DataItem, type Area } from '../data/data-item.js';
import { describeElementary } from '../data/elementary.js';
import { bindValueLiteral } from '../data/values.js';
import { bindConstant, requireReceiver } from '../operands/expressions.js';
import { flagNationalTransfer } from '../flagging/processor-dependent.js';
import { checkMove } from '../moves/move-validity.js';
import { invalidOperand, isInvalid, itemOperand, type Constant, type Operand } from '../operands/operands.js';
import { bindScreenOperand, lookUp } from './operands.js';
import type { ScreenItem } from './screen-item.js';
import { refuseVariableGroup } from '../data/variable-length.js';

const RULES = {
  from: {
    section: 'from-clause/item-section',
    sends: 'from-clause/operand-is-movable',
    receives: undefined,
    table: 'from-clause/no-subscripts-in-table',
  },
  to: {
    section: 'to-clause/item-section',
    sends: undefined,
    receives: 'to-clause/valid-move',
    table: 'to-clause/unsubscripted-in-table',
  },
  using: {
    section: 'using-clause/item-section',
    sends: 'using-clause/valid-move-to-screen',
    receives: 'using-clause/valid-move-from-screen',
    table: 'using-clause/unsubscripted-in-table',
  },
} as const;
type Rules = (typeof RULES)[keyof typeof RULES];

/** The description of an elementary screen item, and where its data comes from and goes to. */
export function bindField(item: ScreenItem, binder: Binder): void {
  const { clauses } = item;
  const written = clauses.value?.value.ranges[0].first;
  const literal = written && bindScreenLiteral(written, item, binder);
  if (written ? !literal : !clauses.picture) return;
  const model = asDataItem(item);
  item.description = model.description = describeElementary(model, binder);
  flagNationalTransfer(itemOperand(model, item.place), binder);
  // screen-description/required-clauses, display/screen-transfer: a numeric literal is edited as it is displayed.
  const isEdited = literal?.value && model.description.category === 'numeric-edited';
  if (written) item.source = isEdited ? literal : bindValueLiteral(written, model, binder);
  for (const name of ['from', 'to', 'using'] as const) {
    const clause = clauses[name];
    if (!clause) continue;
    const rules = RULES[name];
    const operand = bindAssociated(clause.value, item, rules, binder);
    if (!refuseVariableGroup(operand, binder, name === 'from' ? 'from-clause/no-variable-length-group' : rules.section))
      continue;
    const field = itemOperand(model, operand.place);
    binder.refuseEmptyLiteral(operand, 'from-clause/no-zero-length-literal');
    if (rules.sends) checkMove((item.source = operand), field, binder, rules.sends);
    if (rules.receives) checkMove(field, (item.destination = requireReceiver(operand, binder)), binder, rules.receives);
  }
}

/** The clauses that a screen item shares with a data item mean the same. The result has no name and no storage. */
function asDataItem({ label, place, entry, parent, clauses }: ScreenItem): DataItem {
  const area: Area = { section: 'working-storage', persistence: 'static', records: [], implicit: true };
  const { picture, usage, sign, justified, blankWhenZero, value } = clauses;
  const shared = { picture, usage, sign, justified, blankWhenZero, value };
  return new DataItem(label, place, entry.level, area, parent && asDataItem(parent), shared);
}

function bindScreenLiteral(written: Expression, item: ScreenItem, binder: Binder): Constant | undefined {
  const literal = bindConstant(written, binder, 'value/format');
  if (!literal) return undefined;
  const refuse = (rule: RuleName, message: string): undefined => void binder.violation(written.place, rule, message);
  if (literal.kind === 'figurative')
    return refuse('value/screen-literal', 'the value of a screen item cannot be a figurative constant');
  const usage = item.inherited('usage')?.value.usage;
  const wanted = usage === 'national' ? 'national' : 'alphanumeric';
  if (usage && literal.description.category !== wanted)
    return refuse('value/screen-literal', `with usage ${usage}, the value of a screen item must be ${wanted}`);
  if (!literal.text && !item.clauses.picture)
    return refuse('screen-description/implied-picture', 'a zero-length literal implies no picture');
  return literal.value && !item.clauses.picture
    ? refuse('screen-description/required-clauses', 'a numeric value needs a PICTURE clause')
    : literal;
}

/** The operand of FROM, TO or USING. For a table of screen items it names a table, and stands for its first element. */
function bindAssociated(written: Expression, item: ScreenItem, rules: Rules, binder: Binder): Operand {
  const dimensions = item.dimensions();
  const data = written.kind === 'reference' ? lookUp(written, binder) : undefined;
  if (dimensions.length === 0 || written.kind !== 'reference' || data?.kind !== 'data-name')
    return bindScreenOperand(written, rules.section, binder);
  const refuse = (rule: RuleName, message: string): Operand => {
    if (!isInvalid(itemOperand(data, written.place))) binder.violation(written.place, rule, `${data.label} ${message}`);
    return invalidOperand(written.place);
  };
  if (written.subscripts.length > 0)
    return refuse(rules.table, 'takes no subscripts, as the screen item is in a table');
  const tables = data.dimensions().map(({ occurs }) => occurs);
  if (tables.some((table) => table?.dependingOn ?? table?.dynamic))
    return refuse('occurs/screen-data-same-shape', 'is in a table whose occurrences vary');
  if (tables.map((table) => table?.maximum).join() !== dimensions.join())
    return refuse(
      'occurs/screen-data-same-shape',
      `must be in a table of ${dimensions.join(' by ')}, as the screen item is`,
    );
  const first: Expression = { kind: 'literal', place: { ...written.place, kind: 'number', text: '1' } };
  return bindScreenOperand({ ...written, subscripts: dimensions.map(() => first) }, rules.section, binder);
}
