import type { Binder } from '../binder.js';
import type { ScreenItem } from './screen-item.js';

const MOST_DIMENSIONS = 2;
const ELEMENTARY_CLAUSES = ['erase', 'picture', 'from', 'to', 'using', 'value', 'blankWhenZero', 'justified'] as const;

/** The rules on which clauses go together. False if a fault leaves the item without a description. */
export function checkScreenEntry(item: ScreenItem, binder: Binder): boolean {
  const { global, highlight, lowlight, full, justified, sign, picture, usage } = item.clauses;
  if (global && (item.parent ?? item.name === undefined))
    binder.violation(
      global.place,
      'screen-description/global-level-and-name',
      'only a screen item of level 1 with a name can be GLOBAL',
    );
  if (highlight && lowlight)
    binder.violation(lowlight.place, 'screen-description/format', 'HIGHLIGHT cannot go with LOWLIGHT');
  if (full && justified)
    binder.violation(justified.place, 'screen-description/full-excludes-justified', 'FULL cannot go with JUSTIFIED');
  checkTable(item, binder);
  if (item.children.length > 0) checkGroup(item, binder);
  else checkElementary(item, binder);
  if (sign && picture?.value.locale) {
    binder.violation(
      sign.place,
      'screen-description/no-sign-with-locale',
      'a SIGN clause cannot go with the LOCALE phrase',
    );
    return false;
  }
  const suits = (clause = usage): boolean => !clause || ['display', 'national'].includes(clause.value.usage);
  if (usage && !suits())
    binder.violation(usage.place, 'usage/in-screen', 'a screen item has usage display or national');
  return suits(item.inherited('usage'));
}

function checkGroup({ clauses, label }: ScreenItem, binder: Binder): void {
  const blankLine = clauses.blank?.value === 'line' ? clauses.blank : undefined;
  for (const clause of [blankLine, ...ELEMENTARY_CLAUSES.map((name) => clauses[name])]) {
    if (clause)
      binder.violation(
        clause.place,
        'screen-description/elementary-form',
        `${label} is a group, and cannot have this ${clause.place.text} clause`,
      );
  }
}

function checkElementary(item: ScreenItem, binder: Binder): void {
  const { from, to, using, value, picture, blank, erase, bell, line, column } = item.clauses;
  const [source, second] = [value, using, from ?? to].filter((clause) => clause !== undefined);
  if (second)
    binder.violation(
      second.place,
      'screen-description/format',
      `${second.place.text} cannot go with ${source.place.text}`,
    );
  if (!value && !(picture && source) && !(blank ?? erase ?? bell)) {
    const message = `${item.label} needs a PICTURE with FROM, TO or USING, or else VALUE, BLANK, ERASE or BELL`;
    binder.violation(item.place, 'screen-description/required-clauses', message);
  }
  if (item.lineage().some((inner) => inner.parent && inner.parent.children[0] !== inner)) return;
  const message = 'the first elementary item of a screen record cannot have PLUS or MINUS';
  if (line?.value.direction) binder.violation(line.place, 'line/first-screen-item-absolute', message);
  if (column?.value.direction) binder.violation(column.place, 'column/first-screen-item-absolute', message);
}

function checkTable(item: ScreenItem, binder: Binder): void {
  const { occurs, line, column } = item.clauses;
  if (!occurs) return;
  if (item.dimensions().length === MOST_DIMENSIONS + 1)
    binder.violation(occurs.place, 'occurs/screen-dimensions', 'a table of screen items has at most two dimensions');
  if (line?.value.direction || column?.value.direction) return;
  const message = 'with OCCURS, the LINE clause or the COLUMN clause needs PLUS or MINUS';
  if (column) binder.violation(column.place, 'occurs/screen-column-relative', message);
  else if (line) binder.violation(line.place, 'occurs/screen-line-relative', message);
}
