import { runChecks } from '../../tools/peers/src/runner.js';
import { closeChromium } from './scripts/chromium.js';

try {
  await runChecks('Browser', new URL('checks', import.meta.url));
} finally {
  await closeChromium();
}
