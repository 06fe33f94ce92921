import type { Builder } from './builder.js';
import { textItem } from './texts.js';

const ALPHABET = 'AAaBb-  ';
const DATES = ['YYYYMMDD', 'YYYY-MM-DD', 'YYYYDDD', 'YYYY-DDD', 'YYYYWwwD', 'YYYY-Www-D'];
const TIMES = ['hhmmss', 'hh:mm:ss', 'hh:mm:ss.ss'];

/** The result of a function that returns a string, between marks so that its length shows. */
function showText(builder: Builder, name: string, ...operands: string[]): void {
  builder.write('DISPLAY "["', `FUNCTION ${name}`, '(', ...operands.filter(Boolean), ')', '"]"');
}

function showInteger(builder: Builder, name: string, ...operands: string[]): void {
  const result = builder.declare('RESULT', 'PIC 9(7) VALUE 0');
  builder.write('COMPUTE', result, '=', `FUNCTION ${name}`, '(', ...operands.filter(Boolean), ')', 'DISPLAY', result);
}

export function trim(builder: Builder): void {
  const { random } = builder;
  const text = textItem(builder, 'SENDER', random.text(ALPHABET, 1, 8));
  showText(builder, 'TRIM', text, random.pick(['', 'LEADING', 'TRAILING']));
}

export function searchString(builder: Builder): void {
  const { random } = builder;
  const text = textItem(builder, 'SENDER', random.text(ALPHABET, 1, 10));
  const [sought, other] = [1, 2].map(() => `"${random.text(ALPHABET, 1, 2)}"`);
  const anyCase = random.pick(['', 'ANYCASE']);
  if (random.percent(45)) showInteger(builder, 'FIND-STRING', text, sought, random.pick(['', 'LAST']), anyCase);
  else if (random.percent(80))
    showText(builder, 'SUBSTITUTE', text, anyCase, random.pick(['', 'FIRST']), sought, other);
  else showText(builder, 'CONCAT', sought, text, other);
}

export function formattedDateOrTime(builder: Builder): void {
  const { random } = builder;
  if (random.percent(50)) {
    const [format, date] = [`"${random.pick(DATES)}"`, String(random.between(1, 3_067_671))];
    return showText(builder, 'FORMATTED-DATE', format, date);
  }
  const time = random.pick(TIMES);
  const zone = random.pick(['', 'Z', time.includes(':') ? '+hh:mm' : '+hhmm']);
  const offset = zone && builder.declare('OFFSET', `PIC S9(4) VALUE ${random.between(-1439, 1439)}`);
  showText(builder, 'FORMATTED-TIME', `"${time}${zone}"`, String(random.between(0, 86_399)), offset);
}
