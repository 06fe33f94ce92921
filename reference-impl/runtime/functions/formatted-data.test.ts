import test from 'ava';
import fc from 'fast-check';
import { parseDateTimeFormat } from '../../semantics/functions/date-time-formats.js';
import { LAST_INTEGER_DATE } from './calendar.js';
import { dateSubfields, integerDateOf, readFormatted, writeFormatted } from './formatted-data.js';

test('each date format reads back the date that it wrote', (t) => {
  const formats = fc.constantFrom('YYYYMMDD', 'YYYY-MM-DD', 'YYYYDDD', 'YYYY-DDD', 'YYYYWwwD', 'YYYY-Www-D');
  const property = fc.property(formats, fc.integer({ min: 1, max: LAST_INTEGER_DATE }), (text, date) => {
    const format = parseDateTimeFormat(text, '.');
    return integerDateOf(readFormatted(format, writeFormatted(format, dateSubfields(date, format)), false)) === date;
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 2000 }));
});

test('text that mixes styles, or lacks a part, is no format', (t) => {
  const wrong = ['', 'yyyymmdd', 'YYYYMMDDT', 'Thhmmss', 'YYYYMMDDhhmmss', 'YYYYMMDDThh:mm:ss', 'YYYY-DDDThhmmss'];
  wrong.push('hh:mm:ss+hhmm', 'hhmmss.', 'hhmmss,s', 'YYYYDDDZ', 'hhmm', 'hhmmss ');
  t.deepEqual(
    wrong.filter((text) => parseDateTimeFormat(text, '.')),
    [],
  );
});

test('data of the wrong length is wrong where it ends, or where the format does', (t) => {
  const format = parseDateTimeFormat('hhmmss', '.');
  t.deepEqual(
    ['', '1230', '123000 '].map((text) => readFormatted(format, text, false)),
    [1, 5, 7],
  );
});
