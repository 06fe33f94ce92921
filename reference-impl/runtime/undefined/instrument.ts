import type { DescribedFile } from '../../semantics/files/file-operands.js';
import { isPrototypeName } from '../../semantics/programs/program-names.js';
import type { BoundClose } from '../../semantics/statements/open-close.js';
import type { BoundBody } from '../../semantics/statements/index.js';
import type { BoundInspect } from '../../semantics/statements/inspect.js';
import { compileUncheckedField } from '../operands/fields.js';
import { isSuccessful } from '../files/status.js';
import type { Instrument } from '../instruments/instrument.js';
import type { RuntimeElement } from '../runtime-element.js';
import { characterBytes } from '../storage/matching.js';
import { CONTENT } from './causes.js';
import type { Detection } from './detection.js';
import { flowWatcher } from './flow.js';
import { watchOverlaps } from './overlaps.js';
import { byteExtent, extentOf, mark } from './shadow.js';
import { compileAftermath } from './sorting.js';

export function undefinedWatcher(element: RuntimeElement): Instrument | undefined {
  const { detector } = element.runUnit;
  if (!detector) return undefined;
  return {
    ...flowWatcher(element, detector),
    statement: (body, context, compile) => {
      const { detection } = context;
      if (!detection) return compile();
      const begin = watchOverlaps(body, detection, context.runUnit.dialect.edition);
      const finish = prepare(body, detection);
      const action = compile();
      const execution = { body, context };
      return () => {
        const outer = detector.current;
        detector.current = execution;
        try {
          begin();
          const transfer = action();
          if (!transfer) finish?.();
          return transfer;
        } finally {
          detector.current = outer;
        }
      };
    },
  };
}

/** Says how a statement's operands depart from the rule of `Detection`, and gives what follows its execution. */
function prepare(body: BoundBody, detection: Detection): (() => void) | undefined {
  const { detector, context } = detection;
  switch (body.kind) {
    case 'call':
      if (isPrototypeName(body.program) || body.program.description.category !== 'program-pointer') break;
      return void detection.onIdentified(body.program, (field) => {
        if (!isPrototypeName(body.program)) detector.pointers.calling(field, body.program, context);
      });
    case 'close':
      return compileClosing(body, detection);
    case 'evaluate':
      return void detection.examine(
        ...body.subjects.flatMap((each) => (each.kind === 'value' && each.varies ? each.operand : [])),
      );
    case 'free':
      for (const pointer of body.pointers) {
        detection.onIdentified(pointer, (field) => detector.pointers.freeing(field, context));
      }
      break;
    case 'inspect':
      return void prepareInspect(body, detection);
    case 'merge':
    case 'sort-file':
      return compileAftermath(body, detection);
    case 'search-all':
      // search/all-method: the initial setting is ignored.
      return void detection.onIdentified(body.index, (field) => mark(extentOf(field)));
    case 'set-by':
      return void detection.examine(...body.receivers);
    case 'string':
      return void detection.carry(body.receiver, ...body.groups.flatMap(({ senders }) => senders));
    case 'unstring':
      detection.scans = body.delimiters.length > 0;
      return void detection.carry(
        body.sender,
        ...body.fields.flatMap((each) => [each.receiver, each.delimiterIn ?? []].flat()),
      );
  }
  return undefined;
}

/** Only a tally depends on the inspected characters: those that are replaced stay as defined or undefined as they were. */
function prepareInspect({ subject, tallying, replacing, converting }: BoundInspect, detection: Detection): void {
  const counted = tallying.flatMap(({ comparands }) => comparands);
  const operands = [...counted, ...replacing].flatMap(({ sought, before, after }) => [sought, before, after]);
  operands.push(...replacing.map(({ replacement }) => replacement));
  if (converting) operands.push(converting.from, converting.to, converting.before, converting.after);
  detection.examine(...operands.filter((operand) => operand !== undefined));
  const scansAll = counted.at(0)?.adjective === 'ALL' && !counted[0].before;
  const scansSome = counted.some(({ sought, before, after }) => sought ?? before ?? after);
  const overwrites = replacing.some(({ sought }) => !sought);
  detection.onIdentified(subject, (field) => {
    const { bytes, offset, size } = field;
    const scanned = scansAll ? size : scansSome ? Math.min(size, characterBytes(field)) : 0;
    detection.use(field, byteExtent(bytes, offset, offset + scanned));
    if (overwrites) mark(extentOf(field));
  });
}

// close/record-area
function compileClosing({ files }: BoundClose, { quiet, context: { runUnit, element } }: Detection): () => void {
  const known = element.source.lineage().flatMap((source) => source.data.files);
  const steps = files.flatMap(({ file, phrase }) => {
    if (phrase === 'UNIT') return [];
    const area = compileUncheckedField(file.description.recordArea, quiet);
    const sharers = known.filter((other): other is DescribedFile => other.area === file.area && !!other.description);
    return () => {
      if (sharers.some((other) => runUnit.files.of(other).mode ?? runUnit.sortFile?.file === other)) return;
      area.identify();
      mark(extentOf(area), isSuccessful(runUnit.files.of(file).status) ? CONTENT.closed : CONTENT.failedClose);
    };
  });
  return () => steps.forEach((step) => step());
}
