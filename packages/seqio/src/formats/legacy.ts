import type { Format, SeqRecord } from '@seq/core';
import { ace, gcg, pir } from '@seq/seqio-legacy';
import { bsml, game } from '@seq/seqio-xml';

export const legacyFormats: readonly Format<SeqRecord>[] = [pir, gcg, ace, game, bsml];
