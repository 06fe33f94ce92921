import type { SourceUnit } from '../compilation-group.js';
import type { Identification } from '../identification-division.js';
import type { Parser } from '../parser.js';
import { atSourceUnit } from '../structure.js';
import { objectParagraphAt } from './paragraphs.js';

type Kind = Identification['kind'];

/** The kind of the source unit that starts here, if it is one of object orientation. */
export function objectUnitAt(parser: Parser): Kind | undefined {
  return atSourceUnit(parser) ? objectParagraphAt(parser.peek(parser.at('IDENTIFICATION') ? 3 : 0))?.kind : undefined;
}

/**
 * compilation-group/format, procedure-division/format: the factory and instance of a class, or the methods of one of
 * those or of an interface.
 */
export function parseObjectUnits(
  parser: Parser,
  kind: Kind,
  hasProcedureDivision: boolean,
  parseUnit: () => SourceUnit,
): SourceUnit[] {
  const units: SourceUnit[] = [];
  if (kind === 'class') {
    for (const part of ['factory', 'object']) if (objectUnitAt(parser) === part) units.push(parseUnit());
  } else if (kind === 'factory' || kind === 'object' || kind === 'interface') {
    if (!hasProcedureDivision && objectUnitAt(parser) === 'method') parser.missing('PROCEDURE DIVISION');
    while (objectUnitAt(parser) === 'method') units.push(parseUnit());
  }
  return units;
}
