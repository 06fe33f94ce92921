import type { Word } from './words.js';

const RUN = /CR|DB|(.)(?:\((\d+)\)|\1*)/gi;
const LONGEST_PLAIN_RUN = 4;
/**
 * A compiler may refuse a last period or comma (picture/final-comma-or-period), or an insertion before the currency
 * symbol (picture/currency-position).
 */
const REFUSABLE_PICTURE = /[.,]$|^[+-]?[B0/,](?:[B0/,]|\(\d+\))*\$/i;

/** Other digits could turn an exact quotient into one that native arithmetic may cut where it likes. */
function simplerNumbers(text: string, mayBeInexact: boolean): string[] {
  const sign = text.startsWith('-') ? '-' : '';
  const shorter = [text.replace(/\.\d+/, ''), text.replace(/\d(?=\d)/, ''), text.replace(/(?<=\d)\d$/, '')];
  const all = ['0', `${sign}1`, text.slice(sign.length), ...(mayBeInexact ? [] : shorter)];
  return text === '0' ? [] : all.filter((each) => /\d/.test(each) && !/^-[0.]*$/.test(each));
}

function simplerPictures(text: string): string[] {
  const runs = [...text.matchAll(RUN)].map(([run, symbol, count]) => ({
    symbol: symbol ?? run,
    count: symbol === undefined ? 1 : Number(count ?? run.length),
  }));
  const written = (changed: typeof runs): string =>
    changed
      .map(({ symbol, count }) => (count > LONGEST_PLAIN_RUN ? `${symbol}(${count})` : symbol.repeat(count)))
      .join('');
  const symbols = [...new Set(runs.map(({ symbol }) => symbol))];
  const plainer = symbols
    .filter((symbol) => /[Z*$+-]/i.test(symbol))
    .map((symbol) => runs.map((run) => (run.symbol === symbol ? { ...run, symbol: '9' } : run)));
  const fewerSymbols = symbols.map((symbol) => runs.filter((run) => run.symbol !== symbol));
  const shorter = runs.flatMap((run, index) =>
    [0, 1, Math.ceil(run.count / 2), run.count - 1]
      .filter((count) => count < run.count)
      .map((count) => runs.with(index, { ...run, count })),
  );
  return [...fewerSymbols, ...plainer, ...shorter].map(written).filter((picture) => !REFUSABLE_PICTURE.test(picture));
}

/** Texts that might take the place of a literal or a picture. None of them leads back to it. */
export function simplerTexts({ kind, text }: Word, mayBeInexact: boolean): string[] {
  const half = Math.ceil(text.length / 2);
  const texts =
    kind === 'number'
      ? simplerNumbers(text, mayBeInexact)
      : kind === 'picture'
        ? simplerPictures(text)
        : ['alphanumeric', 'national', 'boolean'].includes(kind)
          ? [text.slice(0, 1), text.slice(0, half), text.slice(half), text.slice(1), text.slice(0, -1)]
          : [];
  return [...new Set(texts)].filter((each) => each !== '' && each !== text);
}
