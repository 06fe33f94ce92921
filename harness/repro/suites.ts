import { posix } from 'node:path';
import { quoted } from '../results/reproduction.js';
import type { Reproduction } from './script.js';

// The same reproductions, as the tests of the frameworks that GnuCOBOL and GCC use.

export interface Reproduced {
  readonly id: string;
  readonly title: string;
  readonly keywords: readonly string[];
  readonly files: Reproduction;
}

const QUADRIGRAPHS: Readonly<Record<string, string>> = {
  '[': '@<:@',
  ']': '@:>@',
  $: '@S|@',
  '#': '@%:@',
  '@': '@@&t@',
};

/** `@&t@` stands for nothing. It keeps the spaces at the end of a line, and parts what would be taken for a macro. */
function inM4(text: string): string {
  return `[${text.replace(/[[\]$#@]/g, (found) => QUADRIGRAPHS[found]).replace(/[ \t]$|\b(?:dn(?=l\b)|_?(?:A[A-Z]|m4)(?=_))/gm, '$&@&t@')}]`;
}

function autotestFile(name: string, content: string | Uint8Array): string {
  const folder = name.includes('/') ? `AT_CHECK(${inM4(`mkdir -p ${quoted(posix.dirname(name))}`)})\n` : '';
  const isLines = typeof content === 'string' && /^(?:[ -~\t]*\n)*$/.test(content);
  if (isLines) return `${folder}AT_DATA(${inM4(name)}, ${inM4(content)})`;
  const octal = [...Buffer.from(content)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `${folder}AT_CHECK(${inM4(`printf '${octal}' >${quoted(name)}`)})`;
}

function autotest(cases: readonly Reproduced[]): Reproduction {
  const groups = cases.map(({ id, title, keywords, files }) =>
    [
      `AT_SETUP(${inM4(`${id}: ${title.replace(/[^ -~]|["`\\]/g, "'")}`)})`,
      `AT_KEYWORDS(${inM4(keywords.join(' '))})`,
      ...Object.entries(files).map(([name, content]) => autotestFile(name, content)),
      'AT_CHECK([sh run.sh], [0], [ignore], [ignore])',
      'AT_CLEANUP\n',
    ].join('\n'),
  );
  const names = ['NAME', 'TARNAME', 'VERSION', 'STRING', 'BUGREPORT'].map(
    (key) => `m4_define([AT_PACKAGE_${key}], [cobconform])`,
  );
  const usage = '# autom4te --language=autotest -o testsuite testsuite.at && ./testsuite';
  return {
    'cobconform.at': groups.join('\n'),
    'testsuite.at': [usage, ...names, 'AT_INIT', 'm4_include([cobconform.at])\n'].join('\n'),
  };
}

const RUN_ALL = `#!/bin/sh
# Runs each reproduction, and exits with the highest of their statuses.
worst=0
for script in "$(dirname "$0")"/*/run.sh; do
  echo "--- $(basename "$(dirname "$script")")"
  sh "$script"; status=$?
  [ $status -le $worst ] || worst=$status
done
exit $worst
`;

const EXPECT_SCRIPT = `# runtest --tool cobconform --srcdir .
foreach script [lsort [glob -nocomplain $srcdir/$subdir/*/run.sh]] {
    set name [file tail [file dirname $script]]
    if {![runtest_file_p $runtests $name]} { continue }
    if {![catch {exec sh $script 2>@1} output]} {
        pass $name
    } else {
        verbose -log $output
        if {[lindex $::errorCode 2] == 1} { fail $name } else { unresolved $name }
    }
}
`;

function inFolders(cases: readonly Reproduced[], prefix = ''): Reproduction {
  return Object.fromEntries(
    cases.flatMap(({ id, files }) =>
      Object.entries(files).map(([name, content]) => [`${prefix}${id}/${name}`, content]),
    ),
  );
}

/** Each gives the files of the output folder. */
export const SUITES = {
  shell: (cases: readonly Reproduced[]): Reproduction => ({ ...inFolders(cases), 'run.sh': RUN_ALL }),
  autotest,
  dejagnu: (cases: readonly Reproduced[]): Reproduction => ({
    ...inFolders(cases, 'cobconform.tests/'),
    'cobconform.tests/cobconform.exp': EXPECT_SCRIPT,
  }),
};
