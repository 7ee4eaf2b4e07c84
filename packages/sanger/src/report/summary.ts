// The verdict, with which the text and HTML reports start.
import { groupBy, grouped, plural } from '@seq/core/toolkit';
import type { FeatureCheck, Verification } from '../results.js';
import { findingsOf, isVariant, listed, percent, placeText, stretchLength, stretchText } from './words.js';

export type Tone = 'good' | 'bad' | 'unsure';

export interface Summary {
  readonly headline: string;
  readonly tone: Tone;
  readonly facts: readonly (readonly [label: string, text: string])[];
}

/** The differences to count. A heterozygous indel is both a variant and an interruption, and counts once. */
function countOf(result: Verification, confident: boolean): number {
  const counted = findingsOf(result).filter((finding) => isVariant(finding) || finding.kind !== 'heterozygous-indel');
  return counted.filter((finding) => finding.confident === confident).length;
}

function headlineOf(result: Verification): [string, Tone] {
  const { verdict, passed, bases } = result;
  const doubtful = countOf(result, false);
  const doubts = doubtful > 0 ? `, and ${grouped(doubtful)} doubtful` : '';
  if (verdict === 'differs')
    return [`Differs: ${plural(Math.max(1, countOf(result, true)), 'confident difference')}${doubts}`, 'bad'];
  if (verdict === 'not-covered') return ['Not confirmed: no good read covers the reference', 'bad'];
  const unreadable = result.reads.filter((read) => !read.placed && read.problem === 'unreadable').length;
  if (unreadable > 0)
    return [
      `Not confirmed: ${plural(unreadable, 'file')} could not be read; the other reads show no confident difference`,
      'bad',
    ];
  if (!passed) return ['Not confirmed: a required feature is not confirmed from end to end', 'bad'];
  if (verdict === 'confirmed') return ['Confirmed: the reads cover the whole reference, and nothing differs', 'good'];
  const scope = `in the ${percent(bases.covered, bases.total)} that the reads cover`;
  return [
    `Partly confirmed: no confident difference${doubtful > 0 ? `, but ${grouped(doubtful)} doubtful,` : ''} ${scope}`,
    'unsure',
  ];
}

/** A gene and its CDS are listed once, and features of one name are counted. */
function featureNames({ records }: Verification, checks: readonly FeatureCheck[]): string[] {
  const placeOf = ({ reference, feature }: FeatureCheck): string => {
    const { start, end } = records.references[reference]!.features[feature]!;
    return `${reference} ${start} ${end}`;
  };
  const nameOf = ({ name, status, covered, length }: FeatureCheck): string =>
    status === 'partly-covered' ? `${name} (${percent(covered, length)})` : name;
  return Array.from(groupBy(checks, nameOf).values(), (alike) => {
    const count = new Set(alike.map(placeOf)).size;
    return nameOf(alike[0]!) + (count > 1 ? ` ×${grouped(count)}` : '');
  });
}

function gapsText(result: Verification, most: number): string {
  const { uncovered, bases } = result;
  if (uncovered.length === 0) return '';
  const longest = new Set(uncovered.toSorted((a, b) => stretchLength(result, b) - stretchLength(result, a)).slice(0, most));
  const shown = uncovered.filter((gap) => longest.has(gap)).map((gap) => stretchText(result, gap));
  const rest = uncovered.length - shown.length;
  return `${grouped(bases.total - bases.covered)} bp: ${shown.join(', ')}${rest > 0 ? ` and ${grouped(rest)} more` : ''}`;
}

function readsText({ reads }: Verification, most: number): string {
  const unused = reads.filter(({ placed }) => !placed).map(({ name }) => name);
  const placed = `${grouped(reads.length - unused.length)} of ${grouped(reads.length)} placed`;
  return unused.length > 0 ? `${placed}; not used: ${listed(unused, most)}` : placed;
}

/** `most` is the length at which lists are cut short. */
export function summaryOf(result: Verification, most: number): Summary {
  const { bases, features } = result;
  const [headline, tone] = headlineOf(result);
  const names = (test: (check: FeatureCheck) => boolean): string => listed(featureNames(result, features.filter(test)), most);
  const having = (wanted: FeatureCheck['status']): string => names(({ status }) => status === wanted);
  const unmet = names(({ required, status }) => required && status !== 'confirmed');
  const conflicts = findingsOf(result).filter(({ conflict }) => conflict);
  const facts: Summary['facts'] = [
    ['Reads', readsText(result, most)],
    [
      'Good reads disagree at',
      listed(
        conflicts.map((finding) => placeText(result, finding)),
        most,
      ),
    ],
    ['Confirmed', `${grouped(bases.confirmed)} of ${grouped(bases.total)} bp (${percent(bases.confirmed, bases.total)})`],
    ['Not covered', gapsText(result, most)],
    ['Required features', unmet ? `not confirmed: ${unmet}` : features.some(({ required }) => required) ? 'all confirmed' : ''],
    ['Features confirmed', having('confirmed')],
    ['Features that differ', having('differs')],
    ['Features in doubt', having('doubtful')],
    ['Features partly covered', having('partly-covered')],
    ['Features not covered', having('not-covered')],
  ];
  return { headline, tone, facts: facts.filter(([, text]) => text) };
}
