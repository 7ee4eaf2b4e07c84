import { writeFileSync } from 'node:fs';
import { schema } from './schema.js';

writeFileSync(new URL('../dist/schema.json', import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
