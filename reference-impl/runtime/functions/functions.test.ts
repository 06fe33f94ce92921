import test from 'ava';
import { MemoryHost, compile, run } from '../../index.js';
import { OPTIONS } from '../../testing.js';

// What no case may assert: the clock, our own choices, and the set of the 1985 edition.

const NOW = { epochMilliseconds: Date.UTC(2004, 0, 1, 2, 3, 4, 567), offsetMinutes: -210 };
const LOCALES = `ENVIRONMENT DIVISION. CONFIGURATION SECTION.
SPECIAL-NAMES. LOCALE GERMAN IS "de_DE" LOCALE FRENCH IS "fr_FR".`;

function compiled(statement: string, environment: string, edition: 1985 | 2002 | 2023) {
  const text = `IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\n${environment}\nPROCEDURE DIVISION.\nMAIN.\n    ${statement}.`;
  const source = edition === 1985 ? text.replace(/^/gm, ' '.repeat(7)) : text;
  const host = new MemoryHost({ files: { 'p.cob': source }, clock: { now: () => NOW } });
  const form = edition === 1985 ? 'fixed' : 'free';
  const options = { ...OPTIONS, edition, form } as const;
  return { host, compilation: compile(['p.cob'], host, options) };
}

for (const [reference, shown] of [
  ['CURRENT-DATE', '2003123122330456-0330'],
  ['WHEN-COMPILED', '2003123122330456-0330'],
  ['YEAR-TO-YYYY (53)', '2053'],
  ['YEAR-TO-YYYY (54)', '1954'],
  ['LENGTH ("ABCDEFGHIJKL")', '12'],
  ['SQRT (-1)', '0'],
  ['CHAR (0)', ' '],
  ['LOG10 (1000)', '3'],
  ['ACOS (-1)', '3.141592653589793238462643383279502884197'],
  ['FACTORIAL (30)', '265252859812191058636308480000000'],
  ['DISPLAY-OF (NX"20AC0041")', '?A'],
  ['UPPER-CASE (X"E961")', 'éA'],
  ['LOCALE-DATE ("20010427" GERMAN)', '27.04.2001'],
  ['LOCALE-DATE ("20010427")', '04/27/2001'],
  ['LOCALE-TIME ("102030")', '10:20:30'],
  ['LOCALE-COMPARE ("a" "B" GERMAN)', '<'],
  ['NUMVAL-C ("-1 234,5 EUR" LOCALE FRENCH)', '-1234.5'],
  ['NUMVAL-C ("usd 1,000" LOCALE ANYCASE)', '1000'],
  ['TEST-NUMVAL-C ("EUX 1" "EUR")', '3'],
  ['STANDARD-COMPARE ("co-op" "coop" 3)', '='],
]) {
  test(`FUNCTION ${reference} shows as "${shown}"`, (t) => {
    const { host, compilation } = compiled(`DISPLAY FUNCTION ${reference}`, LOCALES, 2002);
    t.deepEqual(compilation.diagnostics, []);
    run(compilation, host, { switchesOn: [], debug: false });
    t.is(host.terminal.stdout, `${shown}\n`);
  });
}

test('the 1985 edition has the functions of its amendment, and no later one', (t) => {
  const rules = (name: string) =>
    compiled(`IF FUNCTION ${name} (1) = 1 CONTINUE`, '', 1985).compilation.diagnostics.map(({ rule }) => rule);
  t.deepEqual(rules('INTEGER-PART'), []);
  t.deepEqual(rules('FRACTION-PART'), ['F.2 R78']);
});

for (const [reference, shown] of [
  ['FORMATTED-CURRENT-DATE ("YYYY-MM-DDThh:mm:ss.ssss+hh:mm")', '2003-12-31T22:33:04.5670-03:30'],
  ['FORMATTED-CURRENT-DATE ("YYYYDDDThhmmss.sZ")', '2004001T0203045Z'],
  ['SECONDS-PAST-MIDNIGHT', '81184.567'],
  ['BASECONVERT ("00ff" 16 10)', '255'],
  ['FIND-STRING ("aaaa" "aa" LAST 1)', '2'],
  ['SUBSTITUTE ("abc" "c" "1" "a" "2")', '2b1'],
  ['MODULE-NAME (STACK)', 'P; '],
]) {
  test(`FUNCTION ${reference} is ${shown} in 2023`, (t) => {
    const { host, compilation } = compiled(`DISPLAY FUNCTION ${reference}`, '', 2023);
    run(compilation, host, { switchesOn: [], debug: false });
    t.is(host.terminal.stdout, `${shown}\n`);
  });
}

test('a format of the wrong kind is a violation', (t) => {
  const { compilation } = compiled('DISPLAY FUNCTION FORMATTED-DATE ("hhmmss" 1)', '', 2023);
  t.like(compilation.diagnostics, [{ rule: '15.39.3 AR2' }]);
});

test('ANYCASE is no keyword in 1985', (t) => {
  const { compilation } = compiled('DISPLAY FUNCTION NUMVAL-C ("1" "F" ANYCASE)', '', 1985);
  t.regex(compilation.diagnostics[0].message, /takes from 1 to 2 arguments, not 3/);
});
