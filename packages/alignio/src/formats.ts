import type { Alignment, Format } from '@seq/core';
import { a2m } from './a2m/index.js';
import { a3m } from './a3m/index.js';
import { bl2seq } from './bl2seq/index.js';
import { clustalw } from './clustalw/index.js';
import { emboss } from './emboss/index.js';
import { fasta } from './fasta/index.js';
import { jsonl } from './jsonl/index.js';
import { maf } from './maf/index.js';
import { mase } from './mase/index.js';
import { mega } from './mega/index.js';
import { meme } from './meme/index.js';
import { metafasta } from './metafasta/index.js';
import { msf } from './msf/index.js';
import { nexus } from './nexus/index.js';
import { pfam } from './pfam/index.js';
import { phylip } from './phylip/index.js';
import { prodom } from './prodom/index.js';
import { psi } from './psi/index.js';
import { selex } from './selex/index.js';
import { stockholm } from './stockholm/index.js';
import { xmfa } from './xmfa/index.js';

/** Every alignment format. */
export const formats: readonly Format<Alignment>[] = [
  fasta,
  a2m,
  a3m,
  clustalw,
  stockholm,
  pfam,
  selex,
  msf,
  phylip,
  nexus,
  mega,
  mase,
  psi,
  prodom,
  maf,
  xmfa,
  metafasta,
  emboss,
  bl2seq,
  meme,
  jsonl,
];
