import test from 'ava';
import { environmentFor } from './commands.js';
import { messagesIn } from './messages.js';
import { loadProfile } from './profile.js';

test("gcobol's messages are told from its admissions", (t) => {
  const output = [
    "a.cob:7:20: error: DATA-ITEM 'B' not found",
    '    7 |            DISPLAY B',
    'a.cob:5:25: sorry, unimplemented: USAGE type: BIT',
    'cobol1: error: failed compiling a.cob',
  ];
  t.like(messagesIn(output.join('\n'), false, loadProfile('gcobol')), [
    { file: 'a.cob', line: 7, severity: 'error', missingFeature: false },
    { line: 5, missingFeature: true },
    { line: undefined, missingFeature: false },
  ]);
});

test("gcobol's switches share one variable", (t) => {
  t.is(environmentFor(loadProfile('gcobol'), { action: 'run', sources: [], switchesOn: [1, 3] }).UPSI, '10100000');
});

test('GnuCOBOL 3.2 lacks a feature where it ignores a standard directive or is not configured for it', (t) => {
  const lacks = (text) => messagesIn(`a.cob:3: warning: ${text}`, true, loadProfile('gnucobol'))[0].missingFeature;
  t.true(lacks("ignoring invalid directive: '>>FLAG-85'"));
  t.true(lacks('runtime is not configured to support ORGANIZATION INDEXED [-Wunsupported]'));
  t.false(lacks("ignoring invalid directive: '>>NO-SUCH-DIRECTIVE'"));
});
