import { Decimal } from '../../numbers/decimal.js';

const MOST_DIGITS = 31;

/** The value of a string, or else the position of its first character in error: one past its end if it stops short. */
export type Reading = Decimal | number;

export interface Separators {
  readonly point: string;
  readonly grouping?: string;
}

/** Reads the parts of the formats of 15.54 to 15.56. After a fault it stays there, and reads nothing more. */
export class AmountReader {
  /** That of the first digit of the exponent, from 1, once it is read. */
  exponentPosition = 0;
  private position = 0;
  private faulty = false;
  private negative = false;
  private digits = '';
  private scale = 0;

  constructor(
    private readonly text: string,
    private readonly mostDigits = MOST_DIGITS,
  ) {}

  spaces(): void {
    while (this.take(' '));
  }

  /** One of these strings, if the next character starts one, and the spaces after it. */
  word(choices: readonly string[], anyCase: boolean): string | undefined {
    if (this.faulty) return undefined;
    const fold = (character = ''): string => (anyCase ? character.toLowerCase() : character);
    const matched = choices.map((choice) => {
      let count = 0;
      while (count < choice.length && fold(choice[count]) === fold(this.text[this.position + count])) count++;
      return count;
    });
    const longest = Math.max(0, ...matched);
    if (longest === 0) return undefined;
    const found = choices.find((choice, at) => matched[at] === longest && choice.length === longest);
    this.position += longest;
    this.faulty = found === undefined;
    this.spaces();
    return found;
  }

  /** Tells whether there was one. */
  sign(...signs: string[]): boolean {
    const sign = this.word(signs, true);
    this.negative ||= sign !== undefined && sign !== '+';
    return sign !== undefined;
  }

  /** The digits with their separators, and the spaces after them. */
  number({ point, grouping }: Separators): void {
    if (this.digitString() > 0) {
      while (grouping && this.takeGrouping(grouping)) this.require(this.digitString() > 0);
    }
    if (this.take(point)) this.scale = this.digitString();
    this.require(this.digits !== '');
    this.spaces();
  }

  /** function-numval-f/argument-syntax */
  exponent(mostDigits: number): void {
    if (!this.word(['E'], true)) return;
    const sign = this.word(['+', '-'], false);
    this.require(sign !== undefined);
    this.exponentPosition = this.position + 1;
    const digits = this.takeDigits(mostDigits);
    this.require(digits !== '');
    this.scale -= Number(digits) * (sign === '-' ? -1 : 1);
    this.spaces();
  }

  finish(): Reading {
    if (this.faulty || this.position < this.text.length) return this.position + 1;
    return new Decimal(BigInt(this.digits) * (this.negative ? -1n : 1n), this.scale);
  }

  private require(holds: boolean): void {
    this.faulty ||= !holds;
  }

  private take(character: string): boolean {
    if (this.faulty || this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  /** Where a locale groups with spaces, one that no digit follows is an ordinary space. */
  private takeGrouping(grouping: string): boolean {
    return (grouping !== ' ' || this.isDigitAt(this.position + 1)) && this.take(grouping);
  }

  private digitString(): number {
    const digits = this.takeDigits(this.mostDigits - this.digits.length);
    this.digits += digits;
    return digits.length;
  }

  private takeDigits(most: number): string {
    const start = this.position;
    while (!this.faulty && this.isDigitAt(this.position)) {
      if (this.position - start === most) this.faulty = true;
      else this.position++;
    }
    return this.text.slice(start, this.position);
  }

  private isDigitAt(position: number): boolean {
    const character = this.text.charAt(position);
    return character >= '0' && character <= '9';
  }
}
