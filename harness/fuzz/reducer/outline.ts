import { STATEMENT_SYNTAX } from '../../../reference-impl/syntax/statements/index.js';
import { Diagnostics, type Dialect } from '../../../reference-impl/index.js';
import type { RuleName } from '../../../reference-impl/standard/rules.js';
import { parseCompilationGroup, type SourceUnit } from '../../../reference-impl/syntax/compilation-group.js';
import type { DataEntry } from '../../../reference-impl/syntax/data/data-entry.js';
import { Parser } from '../../../reference-impl/syntax/parser.js';
import type { Paragraph } from '../../../reference-impl/syntax/control/procedure-division.js';
import type { Statement } from '../../../reference-impl/syntax/control/statement-lists.js';
import type { Token } from '../../../reference-impl/syntax/token.js';
import { nodesOf } from '../../../reference-impl/syntax/walk.js';
import { is, type Word } from './words.js';

/** The words from `start` up to, and not with, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A statement or a data description entry, with those that it contains. */
export interface Nest extends Span {
  readonly depth: number;
  readonly children: readonly Nest[];
}

/** Where the constructs of the syntax tree stand among the words. */
export interface Outline {
  readonly words: readonly Word[];
  readonly units: readonly Span[];
  /** Sections, and then paragraphs. */
  readonly procedures: readonly (readonly Span[])[];
  /** In the order of the source, at every depth. */
  readonly statements: readonly Nest[];
  readonly entries: readonly Nest[];
  /** Clauses and all else that has a general format, and each member of a series. */
  readonly phrases: readonly Span[];
}

/** A node knows only its first token, so this notes where the parser finished with each. */
class MeasuringParser extends Parser {
  readonly spans: Span[] = [];
  readonly formatEnds = new Map<number, number>();

  private get place(): number {
    return this.places.get(this.token) ?? 0;
  }

  constructor(
    words: readonly Word[],
    private readonly places: ReadonlyMap<Token, number>,
    dialect: Dialect,
  ) {
    super(words, dialect, new Diagnostics(dialect.edition), STATEMENT_SYNTAX);
  }

  override within<Node>(format: RuleName, parse: (parser: Parser) => Node): Node {
    const start = this.place;
    const node = this.measured(() => super.within(format, parse));
    if (!this.formatEnds.has(start)) this.formatEnds.set(start, this.place);
    return node;
  }

  override series<Item>(more: (parser: Parser) => boolean, parse: (parser: Parser) => Item): Item[] {
    return super.series(more, () => this.measured(() => parse(this)));
  }

  private measured<Node>(parse: () => Node): Node {
    const start = this.place;
    const node = parse();
    if (this.place > start) this.spans.push({ start, end: this.place });
    return node;
  }
}

function nested(spans: readonly Span[]): Nest[] {
  const open: (Nest & { children: Nest[] })[] = [];
  return spans
    .toSorted((first, second) => first.start - second.start)
    .map((span) => {
      while (open.length > 0 && open[open.length - 1].end <= span.start) open.pop();
      const nest = { ...span, depth: open.length, children: [] };
      open.at(-1)?.children.push(nest);
      open.push(nest);
      return nest;
    });
}

/** Each entry with its subordinates. */
function entrySpans(entries: readonly (Span & { level: number })[]): Span[] {
  const rank = (level: number): number => (level === 77 ? 1 : level === 66 ? 2 : level);
  const sorted = entries.toSorted((first, second) => first.start - second.start);
  return sorted.map(({ start, level }, index) => {
    let last = index;
    while (sorted[last + 1]?.start === sorted[last].end && rank(sorted[last + 1].level) > rank(level)) last++;
    return { start, end: sorted[last].end };
  });
}

/** Undefined if the words break a general format. */
export function outlineOf(words: readonly Word[], dialect: Dialect): Outline | undefined {
  const places = new Map<Token, number>(words.map((word, index) => [word, index]));
  const parser = new MeasuringParser(words, places, dialect);
  const group = parseCompilationGroup(parser);
  if (parser.diagnostics.errorCount > 0 || group.length === 0) return undefined;

  const at = (token: Token): number => places.get(token) ?? 0;
  const pastPeriod = (from: number): number =>
    is(words[from], '.') || from >= words.length ? from + 1 : pastPeriod(from + 1);
  const statementSpan = ({ verb }: Statement): Span => ({ start: at(verb), end: parser.formatEnds.get(at(verb)) ?? 0 });
  const paragraphSpan = ({ name, sentences }: Paragraph): Span => {
    const last = sentences.at(-1)?.at(-1);
    const start = at(name ?? sentences[0][0].verb);
    return { start, end: pastPeriod(last ? statementSpan(last).end : start) };
  };
  const nodes = [...nodesOf(group)];
  const having = <Node>(...keys: (keyof Node & string)[]): Node[] =>
    nodes.filter((node) => keys.every((key) => key in node)) as Node[];
  const units = having<SourceUnit>('identification', 'next');
  const sections = units.flatMap(({ procedure }) => procedure?.sections ?? []);
  const sectionSpans = sections.flatMap(({ name, paragraphs }) => {
    const last = paragraphs.at(-1);
    return name ? [{ start: at(name), end: last ? paragraphSpan(last).end : pastPeriod(at(name)) }] : [];
  });
  const entries = having<DataEntry>('level', 'clauses', 'place').map(({ place, level }) => ({
    start: at(place),
    end: pastPeriod(at(place)),
    level,
  }));
  return {
    words,
    units: units.map(({ place, next }) => ({ start: at(place), end: at(next) })),
    procedures: [sectionSpans, sections.flatMap(({ paragraphs }) => paragraphs.map(paragraphSpan))],
    statements: nested(having<Statement>('verb', 'body', 'conditional').map(statementSpan)),
    entries: nested(entrySpans(entries)),
    phrases: parser.spans,
  };
}

/** The places of the words of a statement or an entry that belong to none of its children. */
export function ownPlaces({ start, end, children }: Nest): number[] {
  const gaps = [start, ...children.flatMap((child) => [child.start, child.end]), end];
  return gaps.flatMap((from, index) =>
    index % 2 === 0 ? Array.from({ length: gaps[index + 1] - from }, (_unused, offset) => from + offset) : [],
  );
}
