import type { Observation } from '../runner/implementation.js';

/** The stem of the names of the items through which a check shows a number. They are no part of what it tests. */
export const SHOWN = 'SHOWN';

/** A few statements with data of their own, which show what they did. These are the parts of a case. */
export type Check = {
  readonly options?: string;
  readonly data?: string;
  readonly procedure?: string;
};

/** Area B of fixed form, which every compiler reads. */
const LINE_WIDTH = 57;
const WORD = /(?:"[^"]*"|[^\s"])+/g;
const LITERAL_OR_NAME = /"[^"]*"|(?<![\w-])[A-Z]{3,}-\d+(?![\w-])/g;
const PACKED_NAME = /(?:PART|[A-Z]{3,}-\d+)-(\d+)/g;
const MARKER = /^#(\d+)\n/m;

/** Breaks a line between words. What is carried over is indented. */
export function folded(line: string): string[] {
  const indent = /^ */.exec(line)?.[0] ?? '';
  const lines: string[] = [];
  for (const word of line.match(WORD) ?? []) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < LINE_WIDTH) lines[last] += ` ${word}`;
    else lines.push(`${indent}${last >= 0 ? '    ' : ''}${word}`);
  }
  return lines;
}

/** The groups of checks that can share a program. */
export function byOptions(checks: readonly Check[]): Check[][] {
  return [...new Set(checks.map(({ options }) => options))].map((options) =>
    checks.filter((check) => check.options === options),
  );
}

/** One program of many checks, which must have the same options. Each gets names of its own, and a marker. */
export function pack(checks: readonly Check[]): Check {
  const renamed = (text = '', number: number): string[] =>
    text
      .replace(LITERAL_OR_NAME, (found) => (found.startsWith('"') ? found : `${found}-${number}`))
      .split('\n')
      .flatMap(folded);
  const data = checks.flatMap((check, index) => renamed(check.data, index + 1));
  const procedure = checks.flatMap((check, index) =>
    [`PART-${index + 1}.`, `DISPLAY "#${index + 1}"`, ...renamed(check.procedure, index + 1)]
      .join('\n')
      .replace(/\.?$/, '.'),
  );
  const [{ options }] = checks;
  return {
    ...(options && { options }),
    ...(data.length > 0 && { data: data.join('\n') }),
    procedure: procedure.join('\n'),
  };
}

/** The numbers of the checks at which a packed program seems to have failed: by its last marker, or the lines of its errors. */
export function blamedIn(source: string, { run, messages }: Observation): number[] {
  const last = (text: string, pattern: RegExp): number => Number([...text.matchAll(pattern)].at(-1)?.[1]);
  if (run) return [last(run.stdout, new RegExp(MARKER, 'gm'))];
  const errors = messages.filter(({ severity }) => severity === 'error');
  return errors.map(({ line = 0 }) => last(source.split('\n', line).join('\n'), PACKED_NAME));
}

/** What each check of a packed program printed, unless the markers are not all there. */
export function unpack(output: string, count: number): string[] | undefined {
  const [before, ...pieces] = output.split(MARKER);
  const isWhole =
    pieces.length === 2 * count && pieces.every((piece, at) => at % 2 === 1 || Number(piece) === at / 2 + 1);
  return before === '' && isWhole ? pieces.filter((_piece, at) => at % 2 === 1) : undefined;
}
