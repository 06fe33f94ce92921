import test from 'ava';
import { compile, run } from '../../compilation.js';
import type { Host } from '../../host/host.js';
import { MemoryHost } from '../../host/memory.js';
import type { RunOutcome, UndefinedAction } from '../../options.js';
import { OPTIONS } from '../../testing.js';
import type { Edition } from '../../standard/editions.js';

/** A program in parts. `«this|that»` stands for one text in it, and for the other in its twin. */
export interface Sample {
  readonly edition?: Edition;
  readonly before?: string;
  readonly configuration?: string;
  readonly select?: string;
  readonly files?: string;
  readonly data?: string;
  readonly header?: string;
  readonly procedure: string;
  readonly contained?: string;
  readonly after?: string;
  readonly host?: (plain: MemoryHost) => Host;
}

function sourceOf(sample: Sample, side: '$1' | '$2'): string {
  const { before = '', configuration = '', select, files, data = '', header = '', procedure, after = '' } = sample;
  const text = `${before}
    IDENTIFICATION DIVISION. PROGRAM-ID. MAIN. ENVIRONMENT DIVISION. CONFIGURATION SECTION. ${configuration}
    ${select ? `INPUT-OUTPUT SECTION. FILE-CONTROL. ${select}` : ''}
    DATA DIVISION. ${files ? `FILE SECTION. ${files}` : ''}
    WORKING-STORAGE SECTION. ${data}
    PROCEDURE DIVISION ${header}.
    ${procedure}
    .
    ${sample.contained ?? ''}
    END PROGRAM MAIN.
    ${after}`;
  return text.replace(/«([^|»]*)\|([^»]*)»/g, side);
}

export function runSample(
  sample: Sample,
  action?: UndefinedAction,
  side: '$1' | '$2' = '$1',
): { outcome: RunOutcome; stdout: string; stderr: string } {
  const plain = new MemoryHost({ files: { 'p.cob': sourceOf(sample, side) } });
  const host = sample.host?.(plain) ?? plain;
  const compilation = compile(['p.cob'], host, { ...OPTIONS, edition: sample.edition ?? OPTIONS.edition });
  if (!compilation.runnable) throw new Error(compilation.diagnostics.map((d) => `${d.line}: ${d.message}`).join('\n'));
  const outcome = run(compilation, host, { switchesOn: [], debug: false, undefined: action });
  return { outcome, stdout: plain.terminal.stdout, stderr: plain.terminal.stderr };
}

/**
 * The sample stops at the line that is marked `*> here`, for this item of B.2 or else this rule. Its twin does not
 * stop. A warning says the same, and leaves the run as it would be without it.
 */
export function detects(cause: number | string, title: string, sample: Sample): void {
  test(`${cause}: ${title}`, (t) => {
    const { outcome } = runSample(sample, 'stop');
    const line =
      sourceOf(sample, '$1')
        .split('\n')
        .findIndex((text) => text.includes('*> here')) + 1;
    t.like(outcome, { line, undefinedBehaviour: typeof cause === 'number' ? { item: cause } : { rule: cause } });
    t.deepEqual(runSample(sample, 'stop', '$2').outcome, { ending: 'normal', status: 0 });
    const [warned, ignored] = [runSample(sample, 'warn'), runSample(sample)];
    t.true(outcome.ending === 'abnormal' && warned.stderr.includes(`:${outcome.column}: warning: ${outcome.message}`));
    t.deepEqual({ ...warned, stderr: '' }, ignored);
  });
}

export function program(name: string, data: string, procedure: string, header = ''): string {
  return `IDENTIFICATION DIVISION. PROGRAM-ID. ${name}. DATA DIVISION. ${data}
    PROCEDURE DIVISION ${header}.
    ${procedure}
    . END PROGRAM ${name}.
  `;
}
