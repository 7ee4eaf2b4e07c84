import type { SeqRecord } from '@seq/core';
import { type CutSite, findCutSites, findUniqueCutters } from '@seq/utils';
import type { Enzymes } from '../protocol.js';

let latest: { record: SeqRecord; key: string; cuts: CutSite[] } | undefined;

/** The map and the sequence view ask for the same cuts, so the last answer is kept. */
export function cutsOf(record: SeqRecord, enzymes: Enzymes): CutSite[] {
  const key = JSON.stringify(enzymes);
  if (latest?.record !== record || latest.key !== key)
    latest = { record, key, cuts: enzymes === 'unique' ? findUniqueCutters(record) : findCutSites(record, enzymes) };
  return latest.cuts;
}
