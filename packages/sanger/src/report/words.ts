// The words that all reports share.
import { grouped, plural } from '@seq/core/toolkit';
import type { Finding, Interruption, ReadResult, Stretch, Variant, Verification } from '../results.js';

const MOST_SPELLED = 30;
const MOST_NAMED = 4;

export const isVariant = (finding: Finding): finding is Variant => 'ref' in finding;

/** A percentage that never rounds to all or to nothing. */
export function percent(part: number, whole: number = 1): string {
  const value = (100 * part) / whole;
  if (value > 0 && value < 1) return 'under 1%';
  return `${value > 99 && value < 100 ? Math.floor(value * 10) / 10 : Math.round(value)}%`;
}

/** The first few items, and how many more there are. */
export function listed(items: readonly string[], most: number): string {
  return items.length > most + 1
    ? `${items.slice(0, most).join(', ')} and ${grouped(items.length - most)} more`
    : items.join(', ');
}

export const referenceName = ({ records }: Verification, index: number): string =>
  records.references[index]!.id || `record ${index + 1}`;

/** The record's name, where there are several. */
const prefix = (result: Verification, index: number): string =>
  result.records.references.length > 1 ? `${referenceName(result, index)}:` : '';

export function stretchText(result: Verification, { reference, start, end }: Stretch): string {
  return prefix(result, reference) + (start === end ? grouped(start) : `${grouped(start)}..${grouped(end)}`);
}

export function stretchLength({ records }: Verification, { reference, start, end }: Stretch): number {
  return end - start + 1 + (start > end ? records.references[reference]!.length : 0);
}

export function placeText(result: Verification, finding: Finding): string {
  const { reference, position } = finding;
  const length = isVariant(finding) ? finding.ref.length : 1;
  if (length > 0) return stretchText(result, { reference, start: position, end: position + length - 1 });
  const before = position - 1 || result.records.references[reference]!.length;
  return `${prefix(result, reference)}${grouped(before)}^${grouped(position)}`;
}

const spelled = (bases: string): string => (bases.length > MOST_SPELLED ? `${bases.slice(0, 12)}…${bases.slice(-12)}` : bases);

function editText({ ref, alt }: Variant): string {
  if (!ref || !alt) return `${grouped((ref || alt).length)} bp ${ref ? 'deleted' : 'inserted'}: ${spelled(ref || alt)}`;
  const change = `${spelled(ref)} → ${spelled(alt)}`;
  return ref.length + alt.length > 8 ? `${grouped(ref.length)} bp replaced by ${grouped(alt.length)} bp: ${change}` : change;
}

function variantText(variant: Variant): string {
  const { mixed, share, ref, alt } = variant;
  if (!mixed) return editText(variant);
  const kind = ref && alt ? 'mixed' : 'heterozygous indel';
  return `${editText(variant)} (${kind}${share === undefined ? '' : `, ${percent(share)}${ref && alt ? ` ${alt}` : ''}`})`;
}

const KINDS = { 'heterozygous-indel': 'heterozygous indel', mixture: 'mixture', departure: 'departure from the reference' };

export function changeText(finding: Variant | Interruption): string {
  if (isVariant(finding)) return variantText(finding);
  return `${KINDS[finding.kind]}, to the ${finding.direction > 0 ? 'right' : 'left'}: ${finding.description}`;
}

/** Each feature that a variant touches, with what it does there. A gene and its CDS are one. */
export function effectTexts({ effects }: Variant): string[] {
  const described = new Set(effects.filter(({ description }) => description).map(({ name }) => name));
  const telling = effects.filter(({ name, description }) => description || !described.has(name));
  return [...new Set(telling.map(({ name, description }) => (description ? `${name}: ${description}` : name)))];
}

export function evidenceText({ reads }: Verification, { evidence }: Finding, most: number = MOST_NAMED): string {
  const side = (supports: boolean): string[] =>
    evidence
      .filter((one) => one.supports === supports)
      .sort((a, b) => b.quality - a.quality)
      .map(({ read, quality }) => `${reads[read]!.name} (${reads[read]!.qualities === 'none' ? 'no qualities' : `Q${quality}`})`);
  const against = side(false);
  return `seen in ${listed(side(true), most)}${against.length > 0 ? `; not in ${listed(against, most)}` : ''}`;
}

/** Why a finding is doubtful, or that reads disagree about a confident one. */
export const cautionText = ({ doubt, conflict }: Finding): string => doubt ?? (conflict ? 'reads disagree' : '');

/** All findings in order along the references. */
export function findingsOf({ variants, interruptions }: Verification): (Variant | Interruption)[] {
  return [...variants, ...interruptions].sort((a, b) => a.reference - b.reference || a.position - b.position);
}

const PROBLEMS = { failed: 'failed', mixed: 'mixed', elsewhere: 'belongs elsewhere', unreadable: 'cannot be read' };
const QUALITY_NOTES = {
  given: '',
  estimated: 'qualities estimated from the peaks',
  none: 'no qualities, so its calls are taken on trust',
};

export function readText(read: ReadResult): string {
  if (!read.placed) return `${PROBLEMS[read.problem]}: ${read.reason}`;
  const { strand, kept, length, identity, ambiguous, qualities, chains } = read;
  const notes = [
    strand > 0 ? 'forward' : 'reverse',
    `calls ${grouped(kept!.start)}..${grouped(kept!.end)} of ${grouped(length)} kept`,
    `${percent(identity)} identical${identity === 1 && chains.some(({ edits }) => edits.length > 0) ? ' apart from indels' : ''}`,
    chains.length > 1 && `runs off the end of the reference and goes on for ${plural(chains[1]!.aligned, 'base')} at another end`,
    ambiguous && 'fits another place as well, so it confirms nothing',
    QUALITY_NOTES[qualities] || (!read.hasPeaks && 'no usable trace'),
  ];
  return notes.filter(Boolean).join(', ');
}
