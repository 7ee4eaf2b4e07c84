// Which of a record's features are extracted, and what the gene model says of each.
import { type Feature, type GeneModel, geneModel, type SeqRecord } from '@seq/core';
import { deferredOf, isPseudo, type StatedCds, transcriptIdOf } from '@seq/core/toolkit';
import { inheritedValue, longestIsoformTest, transcriptIds } from './isoforms.js';

/** Which features to take. A feature must meet every field that is given. */
export interface FeatureQuery {
  /** Feature keys, in either case; any one will do. By default, all but `source`. */
  readonly types?: readonly string[];
  /** Qualifiers that it must have, each with the value given, if one is. Of several values for one name, any will do. */
  readonly qualifiers?: readonly (readonly [name: string, value?: string])[];
  /** Leave out features marked `/pseudo` or `/pseudogene`. */
  readonly skipPseudo?: boolean;
}

/** A feature that meets the query. */
export interface Chosen {
  readonly feature: Feature;
  /** Its place among those that do, other isoforms included. */
  readonly index: number;
  /** The ids of its transcripts, with commas. */
  readonly transcripts: string | undefined;
  /** The first value that it has or inherits, of the qualifiers to name it by. */
  readonly name?: string;
}

type Choice = FeatureQuery & { readonly longest?: boolean; readonly nameBy?: readonly string[] };

function hasQualifiers(feature: Feature, qualifiers: NonNullable<FeatureQuery['qualifiers']>): boolean {
  const has = (wanted: string): boolean =>
    qualifiers.some(
      ([name, value]) => name === wanted && (value === undefined ? feature.has(name) : feature.getAll(name).includes(value)),
    );
  return qualifiers.every(([name]) => has(name));
}

function keyMatcher({ types }: FeatureQuery): (key: string) => boolean {
  const wanted = types?.map((type) => type.toLowerCase());
  const answers = new Map<string, boolean>();
  return (key) => answers.get(key) ?? answers.set(key, wanted ? wanted.includes(key.toLowerCase()) : key !== 'source').get(key)!;
}

/** Most features of an annotation are exons, and one without an ID is nobody's parent. So those are left out unless chosen. */
function modelFor(chosen: readonly Feature[], features: readonly Feature[]): GeneModel {
  const needsExons = chosen.some(({ type }) => type === 'exon');
  return geneModel({ features: needsExons ? features : features.filter((one) => one.type !== 'exon' || one.has('ID')) });
}

function* chooseCoding(coding: Iterable<StatedCds>, meets: (feature: Feature) => boolean): Generator<Chosen> {
  let index = 0;
  for (const { cds, rna } of coding)
    if (meets(cds)) yield { feature: cds, index: index++, transcripts: cds.get('transcript_id') || (rna && transcriptIdOf(rna)) };
}

function* chooseAmong(
  features: readonly Feature[],
  chosen: readonly Feature[],
  { longest, nameBy = [] }: Choice,
): Generator<Chosen> {
  if (chosen.length === 0) return;
  const model = modelFor(chosen, features);
  const isKept = longest ? longestIsoformTest(chosen, model) : undefined;
  for (const [index, feature] of chosen.entries()) {
    if (isKept?.(feature) === false) continue;
    const transcripts = feature.get('transcript_id') || transcriptIds(feature, model).join();
    yield { feature, index, transcripts, name: nameBy.map((name) => inheritedValue(feature, name, model)).find(Boolean) };
  }
}

/** Of a record that has put off building its features, only those that bear on the choice are built. */
export function chooseFeatures(record: SeqRecord, choice: Choice): Iterable<Chosen> {
  const { qualifiers = [], skipPseudo, longest, nameBy } = choice;
  const isWanted = keyMatcher(choice);
  const meets = (one: Feature): boolean => isWanted(one.type) && !(skipPseudo && isPseudo(one)) && hasQualifiers(one, qualifiers);
  const deferred = deferredOf(record)?.features;
  const coding = longest || nameBy?.length ? undefined : deferred?.codingFeatures(isWanted);
  if (coding) return chooseCoding(coding, meets);
  const features = deferred?.build(isWanted) ?? record.features;
  return chooseAmong(features, features.filter(meets), choice);
}
