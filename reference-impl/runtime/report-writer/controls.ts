import { asReceiver } from '../../semantics/operands/operands.js';
import { relation } from '../../semantics/conditions/relations.js';
import type { Report } from '../../semantics/report-writer/report.js';
import { compileCondition } from '../conditions/conditions.js';
import type { Context } from '../context.js';
import { compileField } from '../operands/fields.js';
import type { Field } from '../storage/field.js';
import { readText, writeText } from '../storage/text.js';
import { storeDynamicText } from '../variable-length/items.js';

/** The control data items of a report and their prior controls (13.16.15.3). */
export interface Controls {
  /** The highest level whose item has changed. */
  senseBreak(): number | undefined;
  save(): void;
  /** control/footings-see-prior-values, control/values-at-terminate */
  withPriorValues(process: () => void): void;
}

export function compileControls({ controls }: Report, context: Context): Controls {
  const pairs = controls.flatMap(({ items }, level) => {
    if (!items) return [];
    const [current, prior] = [items.current, items.prior].map((each) => compileField(asReceiver(each), context));
    return { level, current, prior, unchanged: compileCondition(relation(items.current, '=', items.prior), context) };
  });
  return {
    senseBreak: () => pairs.find(({ unchanged }) => !unchanged())?.level,
    save: () => pairs.forEach(({ current, prior }) => put(prior, contentOf(current))),
    withPriorValues(process) {
      // Controls may overlap, so all are read before any is changed.
      const saved = pairs.map(({ current }) => contentOf(current));
      for (const { current, prior } of pairs) put(current, contentOf(prior));
      try {
        process();
      } finally {
        pairs.forEach(({ current }, index) => put(current, saved[index]));
      }
    },
  };
}

function contentOf(field: Field): string {
  field.identify();
  return readText(field);
}

function put(field: Field, content: string): void {
  field.identify();
  (field.description.dynamicLength ? storeDynamicText : writeText)(field, content);
}
