import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../../reference-impl/diagnostics.js';
import { DEFAULT_EDITION, type Edition, numberingOf } from '../../../reference-impl/standard/editions.js';
import { VERSION } from '../../package.js';

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(/[\\/]/).map(encodeURIComponent).join('/');
}

/** A log in SARIF 2.1.0, which code-scanning services read. */
export function sarifOf(diagnostics: readonly Diagnostic[], edition: Edition = DEFAULT_EDITION): object {
  const idOf = ({ defect, rule, kind }: Diagnostic): string => defect ?? rule ?? kind;
  const ids = [...new Set(diagnostics.map(idOf))];
  const names = new Map(diagnostics.map(({ rule, ruleName }) => [rule, ruleName]));
  const rules = ids.map((id) => ({
    id,
    name: names.get(id),
    shortDescription: { text: `ISO/IEC 1989:${numberingOf(edition)}, ${id}` },
  }));
  const results = diagnostics.map((diagnostic) => {
    const { severity, message, defect, rule, file, line, column, length } = diagnostic;
    const region = { startLine: line, startColumn: column, endColumn: column + Math.max(length, 1) };
    return {
      ruleId: idOf(diagnostic),
      ruleIndex: ids.indexOf(idOf(diagnostic)),
      level: severity,
      message: { text: message },
      properties: defect && { defect, rule },
      locations: [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      { tool: { driver: { name: 'cobconform', version: VERSION, rules } }, columnKind: 'utf16CodeUnits', results },
    ],
  };
}
