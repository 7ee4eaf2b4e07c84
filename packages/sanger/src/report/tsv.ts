import { printable } from '@seq/core/toolkit';
import type { FeatureCheck, Finding, Interruption, ReadResult, Variant, Verification } from '../results.js';
import { summaryOf } from './summary.js';
import { cautionText, findingsOf, isVariant, readText, referenceName } from './words.js';

const COLUMNS = [
  'subject',
  'status',
  'name',
  'reference',
  'start',
  'end',
  'strand',
  'ref',
  'alt',
  'share',
  'features',
  'effects',
  'seen_in',
  'not_in',
  'note',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

/** Text that a spreadsheet would run as a formula, or read as the start of a quotation, gets a leading apostrophe. */
const cell = (value: string | number = ''): string =>
  typeof value === 'number' ? String(value) : printable(value).replace(/^(?= *[=+\-@"])/, "'");

const together = (values: readonly string[]): string => [...new Set(values)].filter(Boolean).join(' | ');

function kindOf({ ref, alt }: Variant): string {
  return !ref ? 'insertion' : !alt ? 'deletion' : ref.length + alt.length === 2 ? 'substitution' : 'replacement';
}

function findingRow(result: Verification, finding: Variant | Interruption): Row {
  const readers = ({ evidence }: Finding, supports: boolean): string =>
    together(evidence.filter((one) => one.supports === supports).map(({ read }) => result.reads[read]!.name));
  const shared = {
    status: finding.confident ? 'confident' : 'doubtful',
    reference: referenceName(result, finding.reference),
    start: finding.position,
    seen_in: readers(finding, true),
    not_in: readers(finding, false),
  };
  if (!isVariant(finding)) {
    const note = together([finding.description, cautionText(finding)]);
    return { ...shared, subject: 'interruption', name: finding.kind, strand: finding.direction, note };
  }
  const { position, ref, alt, share, mixed, effects } = finding;
  return {
    ...shared,
    ...{ subject: 'variant', name: `${mixed ? 'mixed ' : ''}${kindOf(finding)}`, ref, alt, share },
    end: ref ? position + ref.length - 1 : undefined,
    features: together(effects.map(({ name }) => name)),
    effects: together(effects.map(({ name, description }) => description && `${name}: ${description}`)),
    note: cautionText(finding),
  };
}

function readRow(result: Verification, read: ReadResult): Row {
  const row = { subject: 'read', name: read.name, note: readText(read) };
  if (!read.placed) return { ...row, status: read.problem };
  const { start, end, strand, reference, ambiguous } = read;
  return { ...row, status: ambiguous ? 'ambiguous' : 'placed', reference: referenceName(result, reference), start, end, strand };
}

function featureRow(
  result: Verification,
  { reference, feature, name, type, status, covered, length, required }: FeatureCheck,
): Row {
  const { start, end, strand } = result.records.references[reference]!.features[feature]!;
  const note = `${required ? 'required ' : ''}${type}, ${covered} of ${length} bp covered`;
  return { subject: 'feature', status, name, reference: referenceName(result, reference), start, end, strand, note };
}

/** One table, with a row for the verdict and for each difference, uncovered stretch, feature and read. */
export function tsvReport(result: Verification): string {
  const rows: Row[] = [
    {
      subject: 'verdict',
      status: result.verdict,
      name: result.passed ? 'passed' : 'not passed',
      note: summaryOf(result, 0).headline,
    },
    ...findingsOf(result).map((finding) => findingRow(result, finding)),
    ...result.uncovered.map(({ reference, start, end }) => ({
      subject: 'stretch',
      status: 'not-covered',
      reference: referenceName(result, reference),
      start,
      end,
    })),
    ...result.features.map((check) => featureRow(result, check)),
    ...result.reads.map((read) => readRow(result, read)),
  ];
  return [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => cell(row[column])))]
    .map((cells) => `${cells.join('\t')}\n`)
    .join('');
}
