import { join } from 'node:path';
import { loadBundle } from './bundle.js';

/** The build fills this in. */
declare const EVERYDAY_COMMANDS: readonly string[];

const args = process.argv.slice(2);
const bundle = join(__dirname, EVERYDAY_COMMANDS.includes(args[0]!) ? 'everyday.js' : 'main.js');
// Code run from saved bytecode cannot use import() itself.
void loadBundle(bundle, require).program.main(args, (url) => import(url), __filename);
