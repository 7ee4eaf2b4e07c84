// Rewrites api/ after a deliberate change to what is public.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../peers/src/support.js';
import { apiReports } from './api-report.js';
import { cliReport } from './cli-report.js';

const folder = join(ROOT, 'api');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [file, { text }] of apiReports()) writeFileSync(join(folder, file), text);
writeFileSync(join(folder, 'cli.txt'), cliReport());
