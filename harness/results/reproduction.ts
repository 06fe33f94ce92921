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
  const others = Object.entries({
    input: stdin ?? '',
    keys,
    // In one command, so that no variable sees the value that an earlier one was given.
    environment: variables.length > 0 && commands.length > 0 ? `export ${variables.join(' \\\n  ')}` : '',
    commands: commands.map((command) => command.map(quoted).join(' ')).join('\n'),
    output: output ?? '',
  });
  return [...Object.entries(sources), ...others.filter(([, text]) => text !== '')];
}
