import type { RuleName } from '../../standard/rules.js';
import type { Clause } from '../../syntax/clauses.js';
import type { Expression } from '../../syntax/operands/expression-tree.js';
import type { VaryingPhrase } from '../../syntax/data/validation-clauses.js';
import type { SourceClause } from '../../syntax/report-writer/group-clauses.js';
import type { Binder } from '../binder.js';
import { bindCondition } from '../conditions/conditions.js';
import { checkCounterName, VARYING_COUNTER } from '../operands/varying.js';
import { isInteger } from '../data/description.js';
import { bindValueLiteral } from '../data/values.js';
import { bindArithmetic, bindOperand } from '../operands/expressions.js';
import { bindDataName } from '../files/data-names.js';
import { checkMove } from '../moves/move-validity.js';
import { type DataOperand, labelOf, type Operand } from '../operands/operands.js';
import { temporaryItem } from './items.js';
import { type Exclusion, isInReportSection, isReportCounter, outsideReports, withinReport } from './names.js';
import { type Content, CounterItem, itemNamedBy, occurrencesIn, type ReportItem } from './report.js';
import { refuseVariableGroup } from '../data/variable-length.js';

/** Binds the clauses that say when an item is present and what it shows, apart from SUM. */
export function bindContents(item: ReportItem, binder: Binder): void {
  const { varying, presentWhen, repetition, source, values } = item.clauses;
  if (varying) bindVarying(varying.value, item, binder);
  item.presentWhen =
    presentWhen &&
    withinReport(item, outsideReports('report-group/present-when-operands'), binder, () =>
      bindCondition(presentWhen.value, binder),
    );
  if (repetition) item.dependingOn = bindDependingOn(item, binder);
  const { printable } = item;
  if (!printable) return;
  if (source) item.contents.push(...bindSource(source, item, printable, binder));
  if (!values) return;
  checkOperandCount(values, item, 'value/report-operand-count', binder);
  for (const written of values.value) {
    const operand = bindValueLiteral(written, printable.item, binder);
    if (operand) item.contents.push({ kind: 'value', operand });
  }
}

function bindDependingOn(item: ReportItem, binder: Binder): DataOperand | undefined {
  const name = item.clauses.repetition?.value.dependingOn;
  const excluded: Exclusion = (symbol) => (isReportCounter(symbol) ? 'occurs/depending-item-is-integer' : undefined);
  const operand =
    name && withinReport(item, excluded, binder, () => bindDataName(name, 'occurs/depending-item-is-integer', binder));
  if (!operand) return undefined;
  binder.require(
    operand,
    isInteger(operand.description),
    'occurs/depending-item-is-integer',
    `${labelOf(operand)} must be an integer`,
  );
  const isOwnGlobal = operand.item.global && binder.element.areas.includes(operand.item.area);
  binder.require(
    operand,
    !item.global || isOwnGlobal,
    'occurs/depending-item-global',
    `${labelOf(operand)} must be global too`,
  );
  return operand;
}

// 13.16.62.2
function bindVarying(phrases: readonly VaryingPhrase[], item: ReportItem, binder: Binder): void {
  const counters = phrases.map(({ name }) => {
    const inUse = item.lineage().some(({ varying }) => varying.some(({ counter }) => counter.item.name === name.text));
    checkCounterName(name, inUse, binder);
    const counter = temporaryItem(name, VARYING_COUNTER, binder, name.text);
    item.varying.push({ counter });
    return counter;
  });
  const bind = (expression: Expression | undefined, unset: readonly DataOperand[]): Operand | undefined => {
    const excluded: Exclusion = (symbol) => {
      if (unset.some((counter) => counter.item === symbol)) return 'varying-clause/counter-not-in-from';
      return symbol.kind === 'report-item' || isReportCounter(symbol) ? 'report-group/uses-of-name' : undefined;
    };
    return expression && withinReport(item, excluded, binder, () => bindArithmetic(expression, binder));
  };
  phrases.forEach(({ from, by }, index) => {
    item.varying[index] = { counter: counters[index], from: bind(from, counters), by: bind(by, []) };
  });
}

// 13.16.51.2
function bindSource(clause: Clause<SourceClause>, item: ReportItem, printable: DataOperand, binder: Binder): Content[] {
  const { operands, rounded } = clause.value;
  checkOperandCount({ ...clause, value: operands }, item, 'source-clause/operand-count', binder);
  const isExpression = ({ kind }: Expression): boolean =>
    rounded !== undefined || ['literal', 'figurative', 'unary', 'binary', 'parenthesized'].includes(kind);
  if (operands.some(isExpression)) {
    const bare = operands.length > 1 && operands.find(({ kind }) => kind !== 'parenthesized');
    if (bare)
      binder.violation(
        bare.place,
        'source-clause/expressions-parenthesized',
        'beside an expression, every operand is in parentheses',
      );
    const isNumber = printable.description.category.startsWith('numeric');
    binder.require(
      printable,
      isNumber,
      'source-clause/expression-needs-numeric-item',
      `${item.label} must be numeric or numeric-edited`,
    );
  }
  const excluded: Exclusion = (symbol) => {
    const isOwnSum = symbol instanceof CounterItem && itemNamedBy(symbol)?.report === item.report;
    return !isInReportSection(symbol) || isOwnSum || isReportCounter(symbol)
      ? undefined
      : 'source-clause/report-section-operands';
  };
  return operands.map((written) =>
    withinReport(item, excluded, binder, (): Content => {
      const computed = isExpression(written);
      const operand = computed
        ? bindArithmetic(written, binder, rounded && 'source-clause/rounded-identifier')
        : bindOperand(written, binder);
      if (!computed && refuseVariableGroup(operand, binder, 'source-clause/not-variable-length'))
        checkMove(operand, printable, binder, 'source-clause/valid-move');
      checkSubscripts(operand, false, binder);
      return { kind: computed ? 'compute' : 'move', operand };
    }),
  );
}

function checkSubscripts(operand: Operand, inSubscript: boolean, binder: Binder): void {
  if (operand.kind === 'negation') checkSubscripts(operand.operand, inSubscript, binder);
  else if (operand.kind === 'operation') {
    for (const side of [operand.left, operand.right]) checkSubscripts(side, inSubscript, binder);
  } else if (operand.kind === 'data') {
    if (inSubscript && operand.item instanceof CounterItem) {
      binder.violation(
        operand.place,
        'subscript/no-report-counters',
        `${labelOf(operand)} cannot be a subscript in the report section`,
      );
    }
    for (const subscript of operand.subscripts) checkSubscripts(subscript, true, binder);
  }
}

/** Several operands fill the innermost levels of repetition exactly. */
function checkOperandCount(
  { place, value: { length } }: Clause<readonly Expression[]>,
  { dimensions }: ReportItem,
  rule: RuleName,
  binder: Binder,
): void {
  const counts = dimensions.map((_dimension, index) => occurrencesIn(dimensions.slice(index))).reverse();
  if (length === 1 || counts.includes(length)) return;
  const wanted = counts.length === 0 ? 'does not repeat' : `repeats ${counts.join(' or ')} times`;
  binder.violation(place, rule, `there are ${length} operands, but the item ${wanted}`);
}
