import { writeFileSync } from 'node:fs';
import { publishedSchema } from '../src/schema/published.js';

writeFileSync(new URL('../dist/schema.json', import.meta.url), `${JSON.stringify(publishedSchema, null, 2)}\n`);
