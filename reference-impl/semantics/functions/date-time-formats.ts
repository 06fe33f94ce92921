/** A run of digits in formatted data, by the letters that stand for it. `fraction` follows the seconds. */
export type Subfield =
  'YYYY' | 'MM' | 'DD' | 'DDD' | 'ww' | 'D' | 'hh' | 'mm' | 'ss' | 'fraction' | 'offset-hh' | 'offset-mm';

export type Piece =
  | { readonly kind: 'digits'; readonly subfield: Subfield; readonly width: number }
  | { readonly kind: 'character'; readonly character: string }
  | { readonly kind: 'offset-sign' };

export type FormatKind = 'date' | 'time' | 'combined';

export interface DateTimeFormat {
  readonly kind: FormatKind;
  readonly zone: 'local' | 'utc' | 'offset';
  /** What the data holds, from left to right. */
  readonly pieces: readonly Piece[];
}

const BASIC = { date: 'YYYY(?:MMDD|DDD|WwwD)', time: 'hhmmss', offset: 'hhmm' };
const EXTENDED = { date: 'YYYY-(?:MM-DD|DDD|Www-D)', time: 'hh:mm:ss', offset: 'hh:mm' };

/** `point` is the decimal separator (date-time-format/decimal-separator). Gives nothing for text that is no format. */
export function parseDateTimeFormat(text: string, point: string): DateTimeFormat | undefined {
  // date-time-format/combined-not-mixed
  for (const style of [BASIC, EXTENDED]) {
    const time = `(${style.time})(?:[${point}](s+))?(Z|\\+${style.offset})?`;
    const match = new RegExp(`^(?:(${style.date})(?:T(?=.)|$))?(?:${time})?$`).exec(text);
    if (!match || text === '') continue;
    const [, date = '', clock = '', fraction = '', zone = ''] = match;
    const kind = !clock ? 'date' : !date ? 'time' : 'combined';
    // date-time-format/basic-fractional-time: the data of a basic format has no decimal separator.
    const separator = fraction && style === EXTENDED ? point : '';
    const pieces = piecesOf(`${date}${kind === 'combined' ? 'T' : ''}${clock}${separator}`);
    if (fraction) pieces.push({ kind: 'digits', subfield: 'fraction', width: fraction.length });
    pieces.push(...piecesOf(zone, 'offset-'));
    return { kind, zone: zone === '' ? 'local' : zone === 'Z' ? 'utc' : 'offset', pieces };
  }
  return undefined;
}

function piecesOf(text: string, prefix = ''): Piece[] {
  return [...text.matchAll(/([YMDwhms])\1*|./g)].map(([run, letter]): Piece => {
    if (letter) return { kind: 'digits', subfield: (prefix + run) as Subfield, width: run.length };
    return run === '+' ? { kind: 'offset-sign' } : { kind: 'character', character: run };
  });
}

export function widthOf({ pieces }: DateTimeFormat): number {
  return pieces.reduce((sum, piece) => sum + (piece.kind === 'digits' ? piece.width : 1), 0);
}
