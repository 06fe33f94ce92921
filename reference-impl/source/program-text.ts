/** A literal that has no closing delimiter on its line. */
export interface OpenLiteral {
  readonly quote: string;
  /** Where its opening quotation symbol stands in the text; -1 if it began on an earlier line. */
  readonly start: number;
}

/** How the program text of one line ends. */
export interface Ending {
  /** Where a floating comment indicator or a floating literal continuation indicator stands, or else the length. */
  readonly end: number;
  readonly indicator?: 'comment' | 'continuation';
  readonly open?: OpenLiteral;
}

const QUOTE_OR_COMMENT = /["']|\*>/g;
const CONTINUATION_INDICATOR = /-\s*($|\*>)/y;

/** Finds the floating indicators of 6.1.2, given the quotation symbol of a literal that `text` begins inside. */
export function findEnding(text: string, continuedQuote?: string): Ending {
  let open: OpenLiteral | undefined = continuedQuote ? { quote: continuedQuote, start: -1 } : undefined;
  let position = 0;
  for (;;) {
    if (open) {
      const closing = closingQuote(text, position, open.quote);
      if (closing < 0) return { end: text.length, open };
      position = CONTINUATION_INDICATOR.lastIndex = closing + 1;
      if (CONTINUATION_INDICATOR.test(text)) return { end: closing, indicator: 'continuation', open };
    }
    QUOTE_OR_COMMENT.lastIndex = position;
    if (!QUOTE_OR_COMMENT.test(text)) return { end: text.length };
    position = QUOTE_OR_COMMENT.lastIndex;
    if (text[position - 1] === '>') return { end: position - 2, indicator: 'comment' };
    open = { quote: text[position - 1], start: position - 1 };
  }
}

/**
 * The first quotation symbol from `position` on that is not one of a pair (alphanumeric-literal/doubled-quote), or -1.
 */
export function closingQuote(text: string, position: number, quote: string): number {
  let found = text.indexOf(quote, position);
  while (found >= 0 && text[found + 1] === quote) found = text.indexOf(quote, found + 2);
  return found;
}
