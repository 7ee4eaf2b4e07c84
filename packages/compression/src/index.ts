import type { Decompressors } from '@seq/core';
import { unbzip2 } from './bzip2.js';
import { unxz } from './xz.js';
import { unzstd } from './zstd.js';

/** The option `decompressors` of `read` and `readFile`. Each library is loaded when a file first needs it. */
export const decompressors: Decompressors = { bzip2: unbzip2, xz: unxz, zstd: unzstd };
