// Parses the bundled YAML ahead of time: see harness/input/yaml.ts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText, yamlFilesUnder } from '../dist/harness/input/files.js';
import { collecting } from '../dist/harness/input/input-error.js';
import { PREPARSED, preparsedFile } from '../dist/harness/input/yaml.js';
import { parseYaml } from '../dist/harness/input/yaml-tree.js';

mkdirSync(PREPARSED, { recursive: true });
for (const file of yamlFilesUnder(join(import.meta.dirname, '..', 'cases'))) {
  const text = readText(file);
  // A faulty file is left for `lint` to report.
  const tree = collecting([], () => parseYaml(file, text));
  if (tree) writeFileSync(preparsedFile(text), JSON.stringify(tree));
}
