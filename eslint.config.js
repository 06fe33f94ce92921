import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing.ts'];
const stages = ['host', 'source', 'directives', 'syntax', 'semantics', 'runtime'];

const YEAR = 'Literal[raw=/^.?(1985|2002|2014|2023).?$/]';
const yearComparisons = [
  `BinaryExpression > ${YEAR}`,
  `SwitchCase > ${YEAR}`,
  `CallExpression[callee.property.name=/^(includes|has|indexOf)$/] > ${YEAR}`,
  `MemberExpression[property.name='includes'] > ArrayExpression > ${YEAR}`,
].map((selector) => ({ selector, message: 'Ask the table of features, not the year: see docs/architecture.md.' }));

/** Data flows down the layout, so a file may not import from the folders below its own. */
function mayNotImport(files, folders, ignores = []) {
  const pattern = {
    regex: `^\\.(.*/)?(${folders.join('|')})/`,
    message: 'Imports point only up the layout: see docs/architecture.md.',
  };
  return {
    files,
    ignores: [...tests, ...ignores],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default [
  { ignores: ['dist', 'cobconform-report'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['reference-impl/**', 'harness/**', 'reports/**'],
    ignores: ['harness/cli/**', ...tests],
    rules: { 'no-console': 'error', 'no-restricted-properties': ['error', { object: 'process', property: 'exit' }] },
  },
  {
    files: ['reference-impl/**', 'harness/**', 'reports/**'],
    ignores: ['reference-impl/standard/**', ...tests],
    rules: { 'no-restricted-syntax': ['error', ...yearComparisons] },
  },
  mayNotImport(['reference-impl/**'], [...stages, 'harness', 'reports', 'cases']),
  mayNotImport(['reference-impl/index.ts', 'reference-impl/compilation.ts'], ['harness', 'reports', 'cases']),
  ...stages.map((stage, index) =>
    mayNotImport([`reference-impl/${stage}/**`], [...stages.slice(index + 1), 'harness', 'reports', 'cases']),
  ),
  mayNotImport(['harness/**'], ['reports', 'cli'], ['harness/cli/**']),
  mayNotImport(['reports/**'], ['cli']),
];
