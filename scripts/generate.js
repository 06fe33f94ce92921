// Writes the reference's table of rule names and numbers from the ledger. It runs on the source alone, before any build.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const root = join(import.meta.dirname, '..');
const register = join(root, 'cases', 'register');
const editions = readdirSync(join(register, 'clauses'))
  .sort()
  .map((file) => parseInt(file));

const lines = readdirSync(join(register, 'rules')).flatMap((file) => {
  const { rules } = parse(readFileSync(join(register, 'rules', file), 'utf8'), { schema: 'failsafe' });
  return Object.entries(rules).map(([name, entry]) => {
    const numbers = editions.map((year) => (typeof entry[year] === 'string' ? entry[year] : entry[year]?.number));
    return `${JSON.stringify(name)}: ${JSON.stringify(numbers)}`;
  });
});
writeFileSync(join(root, 'reference-impl', 'standard', 'rule-numbers.json'), `{\n${lines.sort().join(',\n')}\n}\n`);
