import type { Place } from '../../diagnostics.js';
import type { Monitor } from '../../semantics/debugging/debugging-sections.js';
import type { DescribedFile } from '../../semantics/files/file-operands.js';
import type { DataOperand } from '../../semantics/operands/operands.js';
import type { BoundBody } from '../../semantics/statements/index.js';
import type { CdName } from '../../semantics/names/symbols.js';
import { alphanumericText } from '../../standard/native-characters.js';
import { nodesOf } from '../../syntax/walk.js';
import { Context } from '../context.js';
import { compileRecordArea } from '../files/records.js';
import { isSuccessful } from '../files/status.js';
import { compileUncheckedField } from '../operands/fields.js';
import { compileNumber } from '../operands/numbers.js';
import type { Field } from '../storage/field.js';
import type { DebugEvent, Debugger } from './debugger.js';

/** Gives undefined if, as the statement turned out, the debugging section is not to be executed. */
type Report = () => Omit<DebugEvent, 'line'> | undefined;

/**
 * The monitored files, CDs and data items of one statement. An item counts once it has been identified, so that a phrase
 * which is not executed or evaluated brings about nothing.
 */
export class StatementWatch {
  private readonly pending = new Map<Monitor, Report>();
  /** Those of its files or its CD. */
  private readonly reports: [Monitor, Report][];
  private readonly receivers: ReadonlySet<Place>;
  /** The same place, but unwatched. */
  private readonly context: Context;

  constructor(
    private readonly debug: Debugger,
    private readonly body: BoundBody,
    { element, verb }: Context,
  ) {
    this.context = new Context(element, verb);
    this.receivers = new Set(receiversOf(body).map(({ place }) => place));
    this.reports = filesOf(body).flatMap((file): [Monitor, Report][] => {
      const monitor = debug.debugging.monitors.get(file);
      return monitor ? [[monitor, this.compileFileReport(file)]] : [];
    });
    const cd = 'cd' in body && body.kind !== 'purge' ? body.cd : undefined;
    const monitor = cd && debug.debugging.monitors.get(cd);
    if (monitor)
      this.reports.push([monitor, () => ({ contents: element.runUnit.communication.areaOf(cd).contents() })]);
  }

  /** A RECEIVE that takes its NO DATA phrase brings about nothing for its CD. */
  dismiss(cd: CdName): void {
    const monitor = this.debug.debugging.monitors.get(cd);
    if (monitor && !this.debug.active) this.pending.delete(monitor);
  }

  begin(): void {
    this.pending.clear();
    for (const [monitor, report] of this.reports) this.pending.set(monitor, report);
  }

  /** Executes the sections that are due: at the end of the statement, or before one that it contains. */
  settle(): void {
    if (this.debug.active) return;
    for (const [monitor, report] of this.pending) {
      this.pending.delete(monitor);
      const event = report();
      if (event) this.debug.interrupt(monitor, { line: this.context.verb.line, ...event });
    }
  }

  /** For a step of a statement after which the sections are due. */
  settling<Result>(step: () => Result): () => Result {
    return () => {
      const result = step();
      this.settle();
      return result;
    };
  }

  /** Makes the identification of an operand count as a reference to it. */
  observe(operand: DataOperand, field: Field): void {
    const { item, place } = operand;
    const monitor = this.debug.debugging.monitors.get(item);
    const isExplicit = 'text' in place && place.text === item.name;
    if (!monitor || !isExplicit || !(monitor.allReferences || this.receivers.has(place) || this.reportsSenders()))
      return;
    const whole = compileUncheckedField(
      { ...operand, description: item.description, modifier: undefined },
      this.context,
    );
    const readers = operand.subscripts.map((subscript) => compileNumber(subscript, this.context));
    const { identify } = field;
    field.identify = () => {
      identify();
      if (this.debug.active) return;
      whole.identify();
      const subscripts = readers.map((read) => read());
      this.pending.set(monitor, () => ({ subscripts, contents: asCharacters(whole.bytes, whole.offset, whole.size) }));
    };
  }

  private reportsSenders(): boolean {
    const { body } = this;
    if (body.kind === 'perform') return body.repetition.kind !== 'times';
    return body.kind === 'write' || body.kind === 'rewrite';
  }

  private compileFileReport(file: DescribedFile): Report {
    const { body, context } = this;
    if (body.kind !== 'read') return () => ({ contents: '' });
    const connector = context.runUnit.files.of(file);
    const area = compileRecordArea(file, context);
    const handledClass = body.phrases.on && (body.direction ? '1' : '2');
    return () => {
      const { status, recordSize } = connector;
      if (status[0] === handledClass) return undefined;
      return { contents: isSuccessful(status) ? asCharacters(area(), 0, recordSize) : '' };
    };
  }
}

function receiversOf(body: BoundBody): DataOperand[] {
  const receivers = [...nodesOf(body)].filter(
    (node): node is DataOperand => 'receiving' in node && node.receiving === true,
  );
  const changesSubject = body.kind === 'inspect' && (body.replacing.length > 0 || body.converting);
  return changesSubject && body.subject.kind === 'data' ? [...receivers, body.subject] : receivers;
}

function filesOf(body: BoundBody): DescribedFile[] {
  if (body.kind === 'open' || body.kind === 'close') return body.files.map(({ file }) => file);
  if (body.kind === 'delete-file') return [...body.files];
  return body.kind === 'read' || body.kind === 'delete' || body.kind === 'start' ? [body.file] : [];
}

/** DEBUG-CONTENTS takes the bytes as they are. */
function asCharacters(bytes: Buffer, offset: number, size: number): string {
  return alphanumericText(bytes, offset, offset + size);
}
