import XMLBuilder from 'fast-xml-builder';
import { reproductionOf } from '../harness/results/reproduction.js';
import { isFailure, type Result } from '../harness/results/results.js';
import { STANDINGS } from '../harness/results/standing.js';
import { escapeMarkup } from './markup.js';
import type { Report } from './report.js';

/** Children by name, with the attributes under `$` and the text under `_`. */
type Element = Record<string, unknown>;

const builder = new XMLBuilder({
  format: true,
  suppressEmptyNode: true,
  ignoreAttributes: false,
  suppressBooleanAttributes: false,
  attributesGroupName: '$',
  attributeNamePrefix: '',
  textNodeName: '_',
  // Its own escaping lets control characters through, and a line end in an attribute, which is read as a space.
  processEntities: false,
  tagValueProcessor: (_name, text) => escapeMarkup(String(text)),
  attributeValueProcessor: (_name, value) => escapeMarkup(String(value)).replaceAll('\n', '&#10;'),
});

/** What only a person can judge is skipped, not passed. */
function childFor({ verdict }: Result): 'failure' | 'error' | 'skipped' | undefined {
  if (verdict === 'pass') return undefined;
  if (verdict === 'fail') return 'failure';
  return isFailure(verdict) ? 'error' : 'skipped';
}

function detailsOf(result: Result): string {
  const { title, rules, location, expected, actual } = result;
  const blocks = [['expected', expected], ['actual', actual], ...reproductionOf(result)];
  const texts = blocks.flatMap(([label, text]) => (text === undefined ? [] : `${label}:\n${text}`));
  const place = location && `${location.file}:${location.line}`;
  return [title, rules.join(', '), place, ...texts].filter(Boolean).join('\n');
}

function testCase(result: Result): Element {
  const { implementation, module, rules, verdict, reason = verdict, actual } = result;
  const group = module ?? rules.at(0)?.split('.')[0].split(' ')[0] ?? 'cases';
  const child = childFor(result);
  const content =
    child === 'skipped'
      ? { skipped: { $: { message: reason } }, 'system-out': actual || undefined }
      : child && { [child]: { $: { type: verdict, message: reason }, _: detailsOf(result) } };
  return { $: { name: result.case, classname: `${implementation}.${group}` }, ...content };
}

function count(results: readonly Result[], child: string): number {
  return results.filter((result) => childFor(result) === child).length;
}

function countsOf(results: readonly Result[], gaps = 0): Record<string, number> {
  return { tests: results.length + gaps, failures: count(results, 'failure'), errors: count(results, 'error') + gaps };
}

/**
 * One test suite for each implementation, within the schema of Jenkins's xUnit, which refuses any other attribute.
 * Missing results are errors, so that CI does not show them as green.
 */
export function junit({ run: { implementations, results, gaps }, defects }: Report): string {
  const suites = implementations.map(({ name, version }, index): Element => {
    const own = results.filter(({ implementation }) => implementation === name);
    const findings = defects
      .filter(({ cases }) => cases.length > 0)
      .map(({ id, standings }) => ({ name: id, value: STANDINGS[standings[index]] }));
    return {
      $: { name, ...countsOf(own), skipped: count(own, 'skipped') },
      properties: { property: [{ name: 'version', value: version }, ...findings].map(($) => ({ $ })) },
      testcase: own.map(testCase),
    };
  });
  if (gaps.length > 0) {
    suites.push({
      $: { name: 'missing results', ...countsOf([], gaps.length), skipped: 0 },
      testcase: gaps.map((gap) => ({ $: { name: gap, classname: 'cobconform' }, error: { $: { message: gap } } })),
    });
  }
  return builder.build({
    '?xml': { $: { version: '1.0', encoding: 'UTF-8' } },
    testsuites: { $: { name: 'cobconform', ...countsOf(results, gaps.length) }, testsuite: suites },
  });
}
