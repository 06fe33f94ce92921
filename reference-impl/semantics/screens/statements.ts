import { memoized } from '../../memo.js';
import type { RuleName } from '../../standard/rules.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { ScreenAttribute, ScreenStatement, SetAttribute } from '../../syntax/screens/statements.js';
import type { Binder } from '../binder.js';
import type { DataItem } from '../data/data-item.js';
import { bindOperand } from '../operands/expressions.js';
import type { Operand } from '../operands/operands.js';
import { bindPhrases, type BoundPhrases } from '../control/statement-lists.js';
import { refuseZero, requireUnsignedInteger } from './operands.js';
import type { ScreenItem } from './screen-item.js';

export interface BoundScreenStatement {
  readonly screen: ScreenItem;
  readonly line?: Operand;
  readonly column?: Operand;
  readonly phrases: BoundPhrases;
}

export interface BoundDisplayScreen extends BoundScreenStatement {
  readonly kind: 'display-screen';
}

export interface BoundAcceptScreen extends BoundScreenStatement {
  readonly kind: 'accept-screen';
  readonly cursor?: DataItem;
  readonly crtStatus?: DataItem;
}

export interface BoundSetAttribute {
  readonly kind: 'set-attribute';
  readonly screen: ScreenItem;
  readonly settings: ReadonlyMap<ScreenAttribute, boolean>;
}

function bindStatement(
  statement: ScreenStatement,
  format: RuleName,
  rule: RuleName,
  binder: Binder,
): BoundScreenStatement | undefined {
  const screen = binder.resolveAs(statement.screen, 'screen-name', format);
  const bindPosition = (written?: Expression): Operand | undefined =>
    written && refuseZero(requireUnsignedInteger(bindOperand(written, binder), rule, binder), binder);
  const [line, column] = [statement.line, statement.column].map(bindPosition);
  const phrases = bindPhrases(statement.phrases, binder);
  return screen && { screen, line, column, phrases };
}

export function bindDisplayScreen(statement: ScreenStatement, binder: Binder): BoundDisplayScreen | undefined {
  const bound = bindStatement(statement, 'display/format', 'display/position-is-unsigned-integer', binder);
  return bound && { kind: 'display-screen', ...bound };
}

const hasOnlyOutput = memoized((screen: ScreenItem) => {
  const parts = screen.family().slice(1);
  const hasInput = parts.some(({ clauses, entry }) => clauses.to ?? clauses.using ?? entry.damaged);
  return !hasInput && parts.some(({ clauses }) => clauses.from ?? clauses.value);
});

export function bindAcceptScreen(statement: ScreenStatement, binder: Binder): BoundAcceptScreen | undefined {
  const bound = bindStatement(statement, 'accept/format', 'accept/position-is-unsigned-integer', binder);
  if (!bound) return undefined;
  if (hasOnlyOutput(bound.screen))
    binder.violation(
      statement.screen.place,
      'accept/screen-needs-input-field',
      `${bound.screen.label} has output fields, but none with TO or USING`,
    );
  const elements = binder.element.lineage();
  const cursor = elements.find((element) => element.data.cursor)?.data.cursor;
  const crtStatus = elements.find((element) => element.data.crtStatus)?.data.crtStatus;
  return { kind: 'accept-screen', ...bound, cursor, crtStatus };
}

export function bindSetAttribute(statement: SetAttribute, binder: Binder): BoundSetAttribute | undefined {
  const screen = binder.resolveAs(statement.screen, 'screen-name', 'set/format');
  const settings = new Map<ScreenAttribute, boolean>();
  for (const { attribute, on } of statement.settings) {
    const name = attribute.text as ScreenAttribute;
    if (settings.has(name)) binder.violation(attribute, 'set/attribute-named-once', `${name} is set twice`);
    else if (name.endsWith('LIGHT') && (settings.has('HIGHLIGHT') || settings.has('LOWLIGHT')))
      binder.violation(
        attribute,
        'set/highlight-excludes-lowlight',
        'one statement cannot set both HIGHLIGHT and LOWLIGHT',
      );
    settings.set(name, on);
  }
  return screen && { kind: 'set-attribute', screen, settings };
}
