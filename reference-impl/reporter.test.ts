import test from 'ava';
import { Diagnostics, FLAGS } from './diagnostics.js';
import { Reporter } from './reporter.js';
import { EDITIONS } from './standard/editions.js';
import { FEATURES, has } from './standard/features/index.js';
import { numberOf } from './standard/rules.js';
import { OPTIONS } from './testing.js';

const PLACE = { file: { path: 'p.cob', lines: [] }, line: 1, column: 1, length: 1 };

function reportsOf(feature, edition) {
  const diagnostics = new Diagnostics(edition, FLAGS);
  new Reporter({ ...OPTIONS, edition }, diagnostics).use(PLACE, feature);
  return diagnostics.list();
}

for (const edition of EDITIONS) {
  test(`what is said of any feature under ${edition} cites a rule of that edition`, (t) => {
    for (const feature of Object.keys(FEATURES)) {
      const reports = reportsOf(feature, edition);
      t.is(reports.filter(({ kind }) => kind === 'violation').length, has(edition, feature) ? 0 : 1, feature);
      for (const { kind, rule, ruleName } of reports) {
        if (kind === 'violation' || ruleName)
          t.true(rule !== undefined && rule === numberOf(ruleName, edition), feature);
      }
    }
  });
}

test('a later feature with no rule of its own is an extension', (t) => {
  t.like(reportsOf('suppress-when', 2014), [{ rule: '3.2.9 P1', ruleName: 'extension/element-not-in-edition' }]);
});
