import { loadBundle } from './bundle.js';

// Code run from saved bytecode cannot use import() itself.
void loadBundle(__dirname, require).main(process.argv.slice(2), (url) => import(url), __filename);
