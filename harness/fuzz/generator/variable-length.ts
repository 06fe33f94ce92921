import type { Builder } from './builder.js';
import { counter, repeat } from './numbers.js';
import { alphanumericClauses, LETTERS, textOperand, textReceiver } from './texts.js';

function showNumber(builder: Builder, value: string): void {
  const shown = counter(builder, 'SIZE', 0);
  builder.write(`MOVE ${value} TO ${shown.name}`);
  shown.show();
}

export function dynamicLength(builder: Builder): void {
  const { random } = builder;
  const limit = random.percent(50) ? random.between(2, 9) : undefined;
  const item = builder.declare('TEXT', `PIC X DYNAMIC LENGTH${limit ? ` LIMIT IS ${limit}` : ''}`);
  for (let step = random.between(1, 3); step > 0; step--) {
    const sender = random.percent(25)
      ? random.pick(['ZERO', 'ALL "AB"', '123'])
      : textOperand(builder, random.text(LETTERS, 1, 12));
    builder.write(`MOVE ${sender} TO ${item}`);
    if (builder.may('set-size', 30)) builder.write(`SET SIZE OF ${item} TO ${random.between(1, limit ?? 12)}`);
    if (builder.may('reference modification', 30)) builder.write(`MOVE "*" TO ${item} (1:1)`);
    builder.show(item);
  }
  showNumber(builder, `FUNCTION LENGTH (${item})`);
  const receiver = textReceiver(builder, alphanumericClauses(builder, random.between(1, 9)));
  builder.write(`MOVE ${item} TO ${receiver}`);
  builder.show(receiver);
}

/** A group with a table between two items. Each part has a value. */
interface Group {
  readonly name: string;
  readonly show: () => void;
}

function group(builder: Builder, width: number, isDynamic: boolean): Group {
  const { random } = builder;
  const name = builder.declare('GROUP', '');
  const head = builder.declare('HEAD', 'PIC X VALUE "H"', '05');
  const [capacity, least] = [builder.name('CAPACITY'), random.between(1, 3)];
  const occurs = isDynamic ? `DYNAMIC CAPACITY IN ${capacity} FROM ${least} INITIALIZED` : String(least);
  const cell = builder.declare(
    'CELL',
    `PIC ${repeat('X', width)} OCCURS ${occurs}${isDynamic ? '' : ' VALUE SPACES'}`,
    '05',
  );
  const size = random.between(1, 3);
  const tail = builder.declare('TAIL', `PIC ${repeat('X', size)} VALUE "${random.text('T ', size)}"`, '05');
  for (let step = random.between(1, 3); step > 0; step--) {
    builder.write(`MOVE "${random.text('A ', width)}" TO ${cell} (${random.between(1, isDynamic ? 6 : least)})`);
    if (!isDynamic || random.percent(70)) continue;
    builder.write(`SET ${capacity} ${random.pick([`TO ${random.between(least, 6)}`, 'UP BY 2', 'DOWN BY 1'])}`);
  }
  const place = counter(builder, 'PLACE', 0).name;
  const show = (): void => {
    builder.write(`PERFORM VARYING ${place} FROM 1 BY 1 UNTIL ${place} > ${isDynamic ? capacity : least}`);
    builder.show(`${cell} (${place})`);
    builder.write('END-PERFORM');
    builder.show(`${head} ${tail}`);
  };
  return { name, show };
}

// move/variable-length-groups, comparison/variable-length-groups
export function dynamicTable(builder: Builder): void {
  const { random } = builder;
  const width = random.between(1, 3);
  const [sender, receiver] = random
    .shuffled([true, random.percent(50)])
    .map((isDynamic) => group(builder, width, isDynamic));
  const compare = (): void =>
    builder.write(`IF ${sender.name} = ${receiver.name} DISPLAY "EQUAL" ELSE DISPLAY "UNEQUAL" END-IF`);
  compare();
  builder.write(`MOVE ${sender.name} TO ${receiver.name}`);
  receiver.show();
  compare();
  showNumber(builder, `FUNCTION LENGTH (${receiver.name})`);
}
