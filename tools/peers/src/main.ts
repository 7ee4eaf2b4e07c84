// Compares what we read and write with what other programs do.
import { runChecks } from './runner.js';

await runChecks('peers', new URL('checks', import.meta.url));
