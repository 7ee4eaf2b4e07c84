import type { CommandGroups } from '../options.js';
import { addAln } from './aln/index.js';
import { addCompletion } from './completion.js';
import { addDiff } from './diff.js';
import { EVERYDAY_GROUPS } from './everyday.js';
import { addFetch } from './fetch.js';
import { addFormats } from './formats.js';
import { addLift } from './lift.js';
import { addVerify } from './verify.js';
import { addView } from './view.js';

export const COMMAND_GROUPS: CommandGroups = {
  ...EVERYDAY_GROUPS,
  'Convert and inspect:': { ...EVERYDAY_GROUPS['Convert and inspect:'], view: addView, fetch: addFetch },
  'Compare:': { diff: addDiff, lift: addLift, verify: addVerify, aln: addAln },
  'About seqio:': { formats: addFormats, completion: addCompletion },
};
