import { quote } from 'shlex';
import { VARIABLE } from '../profiles/templates.js';
import type { Result } from './results.js';

/** For a POSIX shell, which is to fill in each {env:NAME} itself. */
export function quoted(word: string): string {
  const pieces = word.split(VARIABLE).map((piece, index) => (index % 2 ? `"\${${piece}}"` : piece && quote(piece)));
  return pieces.join('') || quote('');
}

/**
 * For a POSIX shell: a command that sets the environment, and the others as they are to follow it. If one of them reads
 * a variable that is also set, each is given the environment by itself, so that it reads the user's own value.
 */
export function shellLines(
  environment: Readonly<Record<string, string>>,
  commands: readonly (readonly string[])[],
): { exported: string; lines: string[] } {
  const isRead = (name: string): boolean => commands.flat().some((word) => word.includes(`{env:${name}}`));
  const isMixed = Object.keys(environment).some(isRead);
  const variables = Object.entries(environment).map(([name, value]) => `${name}=${quoted(value)}`);
  return {
    // In one command, so that no variable sees the value that an earlier one was given.
    exported: variables.length > 0 && !isMixed ? `export ${variables.join(' \\\n  ')}` : '',
    lines: commands.map((command) => [...(isMixed ? ['env', ...variables] : []), ...command.map(quoted)].join(' ')),
  };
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
  const { exported, lines } = shellLines(commands.length > 0 ? environment : {}, commands);
  const others = Object.entries({
    input: stdin ?? '',
    keys,
    environment: exported,
    commands: lines.join('\n'),
    output: output ?? '',
  });
  return [...Object.entries(sources), ...others.filter(([, text]) => text !== '')];
}
