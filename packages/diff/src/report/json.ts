import { type Feature, formatLocation, type SeqRecord } from '@seq/core';
import { pairsOf } from '../records/file-diff.js';
import type { AnyDiff, RecordPair } from '../records/results.js';
import type { ReportOptions } from './options.js';
import { recordStatus } from './record-lists.js';
import { sceneOf } from './scene.js';

function recordBrief({ id, accession, annotations, length }: SeqRecord): object {
  return { id, accession: accession === 'unknown' ? undefined : accession, version: annotations.version, length };
}

function featureBrief(feature: Feature | undefined): object | null {
  if (!feature) return null;
  const [gene, locusTag] = [feature.get('gene') ?? undefined, feature.get('locus_tag') ?? undefined];
  return { type: feature.type, location: formatLocation(feature.location), gene, locusTag };
}

function stored(pair: RecordPair): object {
  const { diff, ...indices } = pair;
  return {
    ...indices,
    status: recordStatus(pair),
    oldRecord: pair.old === null ? null : recordBrief(diff.old),
    newRecord: pair.new === null ? null : recordBrief(diff.new),
    sequence: diff.sequence,
    header: diff.header,
    regroupings: diff.regroupings,
    notCompared: diff.notCompared,
    effects: diff.effects.map((effect) => ({ ...effect, oldFeature: featureBrief(diff.old.features[effect.feature]) })),
    features: Array.from(diff.features(), (feature) => ({
      ...feature,
      // The pair says which records they are.
      oldRecord: undefined,
      newRecord: undefined,
      oldFeature: featureBrief(diff.old.features[feature.old ?? -1]),
      newFeature: featureBrief(diff.new.features[feature.new ?? -1]),
    })),
  };
}

/** The diff as one line of JSON, in the form that `@seq/diff/schema.json` describes. */
export function jsonReport(diff: AnyDiff, { oldName, newName }: ReportOptions = {}): string {
  const { alignment, changes } = sceneOf(diff);
  const counts = { unchanged: 0, shifted: 0, changed: 0, lost: 0, gained: 0 };
  // What edits do to the old features of a bare sequence is no comparison of features.
  if (!pairsOf(diff).some((pair) => pair.diff.effects.length > 0)) for (const { status } of changes) counts[status]++;
  const json = JSON.stringify({
    formatVersion: 1,
    oldName,
    newName,
    identical: diff.identical,
    featureCounts: counts,
    records: pairsOf(diff).map(stored),
    alignment: { ...alignment, oldRecords: undefined, newRecords: undefined },
  });
  // JSON escapes the first set of control characters, but not the second, which some terminals obey too.
  return `${json.replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;
}
