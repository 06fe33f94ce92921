// The value of an {env:NAME} may be a secret, so whatever is shown or stored has the placeholder instead.
import type { Result } from '../results/results.js';
import type { Job, Program } from '../runner/implementation.js';
import { type Commands, commandsFor } from './commands.js';
import type { Profile } from './schema.js';
import { fill, VARIABLE } from './templates.js';

/** Anything shorter could be guessed, and to mask it would garble every line. */
const SHORTEST_VALUE = 4;
/** The same for a line of a value, its start, or the value in another letter case. */
const SHORTEST_PART = 8;
/** Where the harness may have cut a text: before its note of that, and at the end of a long one. */
const CUT = /(?=\n\[\d+ more characters\]\n)|$(?<=^[^]{500,})/g;
/** These hold the profile's own text, or one of a few fixed words. */
const UNPRINTED = ['commands', 'environment', 'verdict', 'severity', 'ending'];

function mapTexts<Value>(value: Value, change: (text: string) => string, except: readonly string[] = []): Value {
  const map = (item: unknown): unknown => {
    if (typeof item === 'string') return change(item);
    if (Array.isArray(item)) return item.map(map);
    if (typeof item !== 'object' || item === null) return item;
    return Object.fromEntries(
      Object.entries(item).map(([key, member]) => {
        if (except.includes(key)) return [key, member];
        // Only the names of a run's files are not our own keys.
        const named = key === 'files' && Object.entries(member).map(([name, content]) => [change(name), content]);
        return [key, map(named ? Object.fromEntries(named) : member)];
      }),
    );
  };
  return map(value) as Value;
}

/** A program's commands with each {env:NAME} left as it is written. */
export function shownCommandsFor(profile: Profile, job: Job, program: Program): Commands {
  // No argument can hold a NUL.
  const unfillable = mapTexts(profile, (text) => text.replaceAll('{env:', '{\0env:'));
  return mapTexts(commandsFor(unfillable, job, program), (text) => text.replaceAll('{\0', '{'));
}

/** The ways in which a value may come back: a file is read with a character for each byte, and messages by the line. */
function spellingsOf(value: string): string[] {
  const lines = value.split('\n').map((line) => line.trim());
  const parts = [Buffer.from(value).toString('latin1'), value.toUpperCase(), value.toLowerCase(), ...lines];
  return [value, ...parts.filter((part) => part.length >= SHORTEST_PART)];
}

/** Masks a profile's values in what its compiler printed. That is done after grading, so it changes no verdict. */
export class Secrets {
  private readonly values = new Map<string, string>();
  private readonly placeholders = new Map<string, string>();
  private readonly pattern: RegExp;

  constructor(profile: Profile) {
    for (const [placeholder] of JSON.stringify(profile).matchAll(VARIABLE)) {
      const value = fill(placeholder).replaceAll('\r\n', '\n').trim();
      if (value.length < SHORTEST_VALUE) continue;
      this.values.set(placeholder, value);
      for (const spelling of spellingsOf(value)) this.placeholders.set(spelling, placeholder);
    }
    const longestFirst = [...this.placeholders.keys()].sort((one, other) => other.length - one.length);
    const literals = longestFirst.map((spelling) => spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.pattern = new RegExp([VARIABLE.source, ...literals].join('|'), 'g');
  }

  private withoutCutValue(text: string): string {
    for (const [placeholder, value] of this.values) {
      for (let length = value.length - 1; length >= SHORTEST_PART; length--) {
        if (text.endsWith(value.slice(0, length))) return text.slice(0, -length) + placeholder;
      }
    }
    return text;
  }

  private maskText(text: string): string {
    let [masked, start] = ['', 0];
    const whole = (piece: string): string =>
      piece.replace(this.pattern, (found) => this.placeholders.get(found) ?? found);
    for (const { index } of text.matchAll(CUT)) {
      masked += this.withoutCutValue(whole(text.slice(start, index)));
      start = index;
    }
    return masked + whole(text.slice(start));
  }

  /** For a text, observations, or any other plain data. */
  mask<Value>(value: Value): Value {
    return this.values.size === 0 ? value : mapTexts(value, (text) => this.maskText(text), UNPRINTED);
  }

  /** Undoes `mask`, unless that met only a part of a value. */
  unmask<Value>(value: Value): Value {
    const restore = (text: string): string => text.replace(VARIABLE, (found) => this.values.get(found) ?? found);
    return this.values.size === 0 ? value : mapTexts(value, restore, UNPRINTED);
  }

  /** For a grade or a result. */
  maskGrade<Grade extends Pick<Result, 'verdict' | 'reason' | 'cause' | 'expected' | 'actual' | 'output'>>(
    grade: Grade,
  ): Grade {
    if (this.values.size === 0 || grade.verdict === 'unsupported') return grade;
    const { reason, cause, expected, actual, output } = grade;
    const masked = this.mask({ reason, cause, expected, actual, output });
    // A cause rewords its reason, and so may hold a value in a form that is not found.
    return { ...grade, ...masked, cause: cause && masked.reason !== reason ? masked.reason : masked.cause };
  }
}
