import { parseConfigurationSection, type ConfigurationSection } from './configuration/configuration-section.js';
import { parseInputOutputSection, type InputOutputSection } from './files/input-output-section.js';
import type { Parser } from './parser.js';
import { assumeHeader, atDataSection, atDivisionEnd, skipMisplaced } from './structure.js';
import type { Token } from './token.js';

export interface EnvironmentDivision {
  readonly place: Token;
  readonly inputOutput?: InputOutputSection;
  readonly configuration?: ConfigurationSection;
}

// environment-division/format
export function parseEnvironmentDivision(parser: Parser): EnvironmentDivision {
  const place = parser.token;
  assumeHeader(parser, true, 'ENVIRONMENT', 'DIVISION');

  const configuration = parseConfigurationSection(parser);

  const inputOutput = parseInputOutputSection(parser);

  skipMisplaced(parser, 'a section or division header', () => atDivisionEnd(parser) || atDataSection(parser));
  return { inputOutput, place, configuration };
}
