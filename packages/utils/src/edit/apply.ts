import { SeqError, type SeqRecord } from '@seq/core';
import { type FeatureEdit, followEdit, report, type Run } from '@seq/core/toolkit';
import { type EditOptions, Retranslator } from './retranslate.js';
import type { Stretch } from './rope.js';

function runsOf(stretches: readonly Stretch[]): Run[] {
  const runs: { from: number; to: number; start: number }[] = [];
  let start = 1;
  for (const { text, from } of stretches) {
    const last = runs.at(-1);
    if (last && from === last.to + 1 && from - last.from === start - last.start) last.to += text.length;
    else if (from) runs.push({ from, to: from + text.length - 1, start });
    start += text.length;
  }
  return runs;
}

/** The record whose residues are these stretches. A substituted residue keeps its score, and a new one scores 0. */
export function applyStretches(record: SeqRecord, stretches: readonly Stretch[], options: EditOptions): SeqRecord {
  const residues = stretches.map(({ text }) => text).join('');
  const { length } = residues;
  const runs = runsOf(stretches);
  const quality = record.quality && new Uint8Array(length);
  for (const { from, to, start } of runs) quality?.set(record.quality!.subarray(from - 1, to), start - 1);
  const staysInPlace = length === record.length && runs[0]?.from === 1 && runs[0].to === length;
  if (record.trace && !staysInPlace)
    report(
      new SeqError('data-loss', 'the trace is removed, because its peaks no longer match the bases', { record: record.id }),
      options,
    );

  const differs: FeatureEdit['differs'] = ({ from, to, start, end }) => {
    const [before, after] = [record.residues.slice(from - 1, to), residues.slice(start - 1, end)];
    return before !== after && before.toUpperCase() !== after.toUpperCase();
  };
  const retranslator = new Retranslator(record, options);
  const map = { runs, oldLength: record.length, length, circular: record.circular };
  const followed = followEdit(record, { ...map, differs, retranslate: retranslator.hookFor(residues) }, options);
  retranslator.report();
  return record.with({ residues, quality, trace: staysInPlace ? record.trace : undefined, ...followed });
}
