import type { Place } from '../diagnostics.js';
import type { SourceContext } from '../source/context.js';
import { lowerCase } from '../standard/features/index.js';
import type { RuleName } from '../standard/rules.js';
import { CompileTimeExpression } from './compile-time-expression.js';
import { compare } from './compile-time-value.js';
import type { Literal } from './directive-state.js';
import type { TextWord } from './text-words.js';
import { attempt, Malformed, WordCursor } from './word-cursor.js';
import { flagChange } from './flags.js';

type Opener = 'IF' | 'EVALUATE';

/** An IF or EVALUATE directive whose last phrase is still to come. */
interface Open {
  readonly opener: Opener;
  readonly place: Place;
  /** Whether the whole directive stands in a false path, where only its nesting counts. */
  readonly omitted: boolean;
  /** Undefined if it could not be read. */
  subject?: Literal | 'TRUE';
  latestPhrase: string;
  including: boolean;
  /** Whether some text has been chosen. */
  chosen: boolean;
}

const FORMATS = { IF: 'if-directive/format', EVALUATE: 'evaluate-directive/format' } as const;
const SAME_TEXT_RULES = {
  IF: 'if-directive/phrases-in-one-text',
  EVALUATE: 'evaluate-directive/phrases-in-one-text',
} as const;

/** For each phrase: its directive, and the syntax rules that keep it whole on its line, and alone there. */
const PHRASES = new Map<string, { opener: Opener; whole: RuleName; alone: RuleName }>([
  ['IF', { opener: 'IF', whole: 'if-directive/condition-line', alone: 'if-directive/true-text-line' }],
  ['ELSE', { opener: 'IF', whole: 'if-directive/else-line', alone: 'if-directive/else-text-line' }],
  ['END-IF', { opener: 'IF', whole: 'if-directive/end-line', alone: 'if-directive/end-line' }],
  ['EVALUATE', { opener: 'EVALUATE', whole: 'evaluate-directive/subject-line', alone: 'evaluate-directive/when-line' }],
  ['WHEN', { opener: 'EVALUATE', whole: 'evaluate-directive/when-line', alone: 'evaluate-directive/when-text-line' }],
  ['END-EVALUATE', { opener: 'EVALUATE', whole: 'evaluate-directive/end-line', alone: 'evaluate-directive/end-line' }],
]);

/** The IF and EVALUATE directives of one source text or library text (7.2.10, 7.2.13). */
export class ConditionalCompilation {
  private readonly open: Open[] = [];

  constructor(
    private readonly context: SourceContext,
    private readonly inLibraryText: boolean,
  ) {}

  get including(): boolean {
    return this.open.at(-1)?.including ?? true;
  }

  /** Carries out the directive, and tells whether it is one of those for conditional compilation. */
  process(name: string, words: readonly TextWord[]): boolean {
    const phrase = PHRASES.get(name);
    if (!phrase) return false;
    this.context.note(words[0], `${lowerCase(phrase.opener)}-directive`);
    const cursor = new WordCursor(this.context, words, FORMATS[phrase.opener], phrase.whole);
    attempt(this.context, () => {
      const open =
        name === phrase.opener ? this.begin(phrase.opener, cursor) : this.advance(name, phrase.opener, cursor);
      if (open.omitted || !cursor.peek()) return;
      const rule = open.latestPhrase === 'WHEN OTHER' ? 'evaluate-directive/other-text-line' : phrase.alone;
      throw new Malformed(cursor.place, rule, 'only an inline comment may follow a directive');
    });
    return true;
  }

  /** Reports text between EVALUATE and its first WHEN. */
  checkOmitted(place: () => Place): void {
    const open = this.open.at(-1);
    if (open?.latestPhrase !== 'EVALUATE' || open.omitted) return;
    this.context.violation(place(), 'evaluate-directive/format', 'expected >>WHEN');
  }

  finish(): void {
    for (const { opener, place } of this.open) {
      this.context.violation(
        place,
        this.pairingRule(opener),
        `this >>${opener} has no >>END-${opener} in the same text`,
      );
    }
  }

  private begin(opener: Opener, cursor: WordCursor): Open {
    const omitted = !this.including;
    const open: Open = {
      opener,
      place: cursor.words[0],
      omitted,
      latestPhrase: opener,
      including: false,
      chosen: false,
    };
    this.open.push(open);
    if (omitted) return open;
    const expression = new CompileTimeExpression(cursor);
    if (opener === 'IF') choose(open, expression.condition());
    else open.subject = cursor.accept('TRUE') ?? expression.value();
    return open;
  }

  private advance(name: string, opener: Opener, cursor: WordCursor): Open {
    const [place] = cursor.words;
    const open = this.open.at(-1);
    if (open?.opener !== opener) {
      throw new Malformed(place, this.pairingRule(opener), `this >>${name} has no >>${opener} in the same text`);
    }
    const before = open.latestPhrase;
    open.latestPhrase = name === 'WHEN' && cursor.accept('OTHER') ? 'WHEN OTHER' : name;
    open.including = false;
    if (open.latestPhrase === 'WHEN OTHER' && !open.omitted)
      flagChange(this.context, place, '14 EVALUATE', 'WHEN OTHER');
    if (name.startsWith('END-')) this.open.pop();
    else if (before === 'ELSE' || before === 'WHEN OTHER') {
      throw new Malformed(place, cursor.format, `>>${name} cannot follow >>${before}`);
    } else if (open.latestPhrase !== 'WHEN') choose(open, true);
    else if (!open.omitted) choose(open, this.selects(open, cursor));
    if (before === 'EVALUATE' && open.latestPhrase !== 'WHEN') {
      throw new Malformed(place, cursor.format, 'an EVALUATE directive needs a >>WHEN with an operand');
    }
    return open;
  }

  /** evaluate-directive/first-match and evaluate-directive/first-true-condition. */
  private selects({ subject, chosen }: Open, cursor: WordCursor): boolean {
    const expression = new CompileTimeExpression(cursor);
    if (subject === undefined) {
      cursor.position = cursor.words.length;
      return false;
    }
    if (subject === 'TRUE') {
      if (!chosen) return expression.condition();
      expression.unneeded(() => expression.condition());
      return false;
    }
    const { place } = cursor;
    const low = expression.value();
    const high = cursor.accept('THROUGH', 'THRU') && expression.value();
    if (low.kind !== subject.kind || (high && high.kind !== subject.kind)) {
      throw new Malformed(
        place,
        'evaluate-directive/one-category',
        'the operands of an EVALUATE directive must be of one category',
      );
    }
    if (!high) return compare(subject, low) === 0;
    if (subject.kind !== 'number')
      throw new Malformed(place, 'evaluate-directive/range-is-numeric', 'a range must be numeric');
    return compare(subject, low) >= 0 && compare(subject, high) <= 0;
  }

  private pairingRule(opener: Opener): RuleName {
    return this.inLibraryText ? SAME_TEXT_RULES[opener] : FORMATS[opener];
  }
}

function choose(open: Open, selected: boolean): void {
  open.including = selected && !open.chosen && !open.omitted;
  open.chosen ||= selected;
}
