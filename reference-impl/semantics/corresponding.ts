import type { RuleName } from '../standard/rules.js';
import type { Binder } from './binder.js';
import type { DataItem } from './data/data-item.js';
import { isReferenceClass } from './data/description.js';
import { describingItem, labelOf, type DataOperand, type Operand } from './operands.js';

export interface CorrespondingPair {
  readonly sender: DataItem;
  readonly receiver: DataItem;
}

/** Two groups, each identified once at the start of the statement, and the pairs of their items (14.6.5). */
export interface Correspondence {
  readonly sender: Operand;
  readonly receiver: DataOperand;
  readonly pairs: readonly CorrespondingPair[];
}

/**
 * `rule` asks for two groups without reference modification. `pairs` is corresponding/move-pairs or
 * corresponding/arithmetic-pairs.
 */
export function bindCorrespondence(
  sender: Operand,
  receiver: DataOperand,
  pairs: (pair: CorrespondingPair) => boolean,
  rule: RuleName,
  binder: Binder,
): Correspondence | undefined {
  const groups = [sender, receiver].filter((operand) =>
    binder.require(
      operand,
      operand.description.group,
      rule,
      `${labelOf(operand)} must be a group, without reference modification`,
    ),
  );
  // function-identifier/temporary-result: the result of a function has the whole description of its returning item.
  const senders = describingItem(sender);
  if (groups.length < 2 || !senders) return undefined;
  return { sender, receiver, pairs: namesakes(senders, receiver.item).filter(pairs) };
}

function namesakes(senders: DataItem, receivers: DataItem): CorrespondingPair[] {
  const candidates = eligibleItems(receivers);
  return [...eligibleItems(senders)].flatMap(([name, sender]) => {
    const receiver = candidates.get(name);
    if (!receiver) return [];
    return sender.children.length > 0 && receiver.children.length > 0
      ? namesakes(sender, receiver)
      : [{ sender, receiver }];
  });
}

// corresponding/same-name-and-qualifiers, corresponding/excluded-items, corresponding/excluded-groups,
// corresponding/unique-names
function eligibleItems(group: DataItem): Map<string, DataItem> {
  const items = new Map<string, DataItem>();
  const repeated = new Set<string>();
  for (const item of members(group)) {
    if (item.name === undefined || isReferenceClass(item.description)) continue;
    if (items.has(item.name)) repeated.add(item.name);
    items.set(item.name, item);
  }
  for (const name of repeated) items.delete(name);
  return items;
}

/** FILLER is no qualifier, so the items of a FILLER group count as those of the group around it. */
function members(group: DataItem): DataItem[] {
  return group.children
    .filter(({ occurs, redefines }) => !occurs && !redefines)
    .flatMap((item) => (item.name === undefined ? members(item) : [item]));
}
