// Writes schemas/*.schema.json from the zod schemas. Run it as "npm run generate", which builds first.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { jsonSchemas } from '../dist/harness/json-schemas.js';

for (const { file, schema } of jsonSchemas()) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(schema, null, 2)}\n`);
}
