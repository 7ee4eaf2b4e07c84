// Uses the built packages as people outside the checkout would.
import { runChecks } from '../../peers/src/runner.js';

await runChecks('release', new URL('checks', import.meta.url));
