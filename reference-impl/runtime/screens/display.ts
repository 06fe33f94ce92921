import type { Position, Rendition, Screen } from '../../host/screen.js';
import type { BoundDisplayScreen } from '../../semantics/screens/statements.js';
import type { Context } from '../context.js';
import { readText } from '../storage/text.js';
import type { Action } from '../control/transfers.js';
import { compileAttributeTest } from './attributes.js';
import { compileContent } from './content.js';
import { compileLayout, type Occurrence, type Start } from './layout.js';
import { compileOperation, type Operation } from './operation.js';

// 14.8.10.3, format 2
export function compileDisplayScreen(statement: BoundDisplayScreen, context: Context): Action {
  const { occurrences, place } = compileLayout(statement, context);
  const parts = occurrences.map((occurrence) => compilePart(occurrence, context));
  const elementary = statement.screen.family().filter(({ children }) => children.length === 0);
  const attributeTests = elementary.map((item) => compileAttributeTest(item, context));
  const perform = (operation: Operation): boolean => {
    const starts = place();
    // bell/sounds-once
    if (attributeTests.some((has) => has('BELL'))) operation.state.screen.bell();
    parts.forEach((display, at) => display(starts[at], operation));
    return true;
  };
  return compileOperation({ perform }, statement.phrases, context);
}

function compilePart(occurrence: Occurrence, context: Context): (start: Start, operation: Operation) => void {
  const { description, source, clauses, children } = occurrence.item;
  const { blank, erase } = clauses;
  const content = description && source && compileContent(occurrence, description, context);
  const isPlaced = content !== undefined || erase !== undefined || blank?.value === 'line';
  return (start, operation) => {
    const { state } = operation;
    const { screen } = state;
    if (children.length > 0 && start.adjusted) operation.conditions.add('EC-SCREEN-STARTING-COLUMN');
    const width = isPlaced ? operation.fit(start, content ? occurrence.size : 0) : 0;
    if (width === undefined || !(isPlaced || blank)) return;
    const rendition = occurrence.rendition(state.defaults);
    if (blank?.value === 'screen') {
      // blank/screen to blank/default-foreground
      state.defaults = rendition;
      clear(screen, { line: 1, column: 1 }, 'screen', rendition);
    } else if (blank) clear(screen, { line: start.line, column: 1 }, 'line', rendition);
    if (erase) clear(screen, start, erase.value, rendition);
    if (!content) return;
    operation.occupy(start, width);
    screen.write(start, readText(content()).slice(0, width), rendition);
  };
}

/** From a position to the end of its line or of the screen. What is cleared has the item's colors, and no attribute. */
function clear(screen: Screen, from: Position, extent: 'line' | 'screen', rendition: Rendition): void {
  const last = extent === 'line' ? from.line : screen.lines;
  for (let { line, column } = from; line <= last; line++, column = 1) {
    screen.write({ line, column }, ' '.repeat(screen.columns - column + 1), { ...rendition, attributes: [] });
  }
}
