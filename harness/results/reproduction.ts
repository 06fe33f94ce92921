import { quote } from 'shlex';
import { VARIABLE } from '../profiles/templates.js';
import type { Result } from './results.js';

/** For a POSIX shell, which is to fill in each {env:NAME} itself. */
export function quoted(word: string): string {
  const pieces = word.split(VARIABLE).map((piece, index) => (index % 2 ? `"\${${piece}}"` : piece && quote(piece)));
  return pieces.join('') || quote('');
}

/** The sources, input, commands and output of a result, each under its heading. */
export function reproductionOf({
  sources = {},
  stdin,
  keys = '',
  environment = {},
  commands = [],
  output,
}: Result): [string, string][] {
  const variables = Object.entries(environment).map(([name, value]) => `${name}=${quoted(value)}`);
  // In a plain assignment, a variable would already have the value that an earlier one gave it.
  const prefix = Object.values(environment).some((value) => value.match(VARIABLE)) ? ['env'] : [];
  const commandLines = commands.map((command) => [...prefix, ...variables, ...command.map(quoted)].join(' '));
  const others = Object.entries({ input: stdin ?? '', keys, commands: commandLines.join('\n'), output: output ?? '' });
  return [...Object.entries(sources), ...others.filter(([, text]) => text !== '')];
}
