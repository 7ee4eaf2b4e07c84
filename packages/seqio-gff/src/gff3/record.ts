import { type Annotations, type Feature, SeqError, SeqRecord } from '@seq/core';
import { featuresOf } from './features.js';
import type { Gff3Context } from './options.js';
import { firstValue, readRow, type Row, type Warn } from './row.js';
import { isLandmarkType } from './types.js';

/** What a file has said so far about one sequence. Its feature lines stay text until the record is built. */
export interface Draft {
  readonly id: string;
  /** The line that first names it. */
  readonly line: number;
  readonly lines: string[];
  readonly lineNumbers: number[];
  comment?: string;
  /** From `##sequence-region`. */
  region?: { readonly start: number; readonly end: number };
  sequence?: { readonly description: string; readonly residues: string; readonly line: number };
  /** The first fault that was found while the lines were gathered. */
  fault?: SeqError;
}

function isLandmark(row: Row, id: string, length: number | undefined): boolean {
  if (row.start !== 1 || !isLandmarkType(row.type)) return false;
  const [gbkey, own] = [firstValue(row, 'gbkey'), firstValue(row, 'ID')];
  if (row.attributes.has('Is_circular') || gbkey === 'Src') return true;
  if (gbkey !== undefined && gbkey !== 'source') return false;
  return length === undefined ? row.type !== 'region' || own === id || own === `region:${id}` : row.end === length;
}

function annotationsOf(comment: string | undefined, features: readonly Feature[]): Annotations {
  const source = features.find(({ type }) => type === 'source');
  const [organism, moleculeType] = [source?.get('organism'), source?.get('mol_type')];
  return { ...(moleculeType && { moleculeType }), ...(organism && { organism }), ...(comment && { comments: [comment] }) };
}

/** Builds a record. `expectsSequence` says that the file has a FASTA section. */
export function buildRecord(draft: Draft, expectsSequence: boolean, context: Gff3Context): SeqRecord {
  const { id, region, sequence, fault } = draft;
  if (fault) throw fault;
  const kinds = new Set<string>();
  // One warning of a kind is enough for a record: what differs follows the colon.
  const warn: Warn = (code, reason, line) => {
    const kind = reason.split(':', 1)[0]!;
    if (!kinds.has(kind)) context.warn(code, reason, { line, record: id });
    kinds.add(kind);
  };
  const rows = draft.lines.map((text, at) => readRow(text, draft.lineNumbers[at]!, warn));
  const residues = sequence?.residues ?? '';
  const landmark = rows.find((row) => isLandmark(row, id, residues.length || region?.end));
  const declared = region?.end ?? landmark?.end;
  if (sequence && declared !== undefined && declared > residues.length) {
    const reason = `expected ${declared} residues, as the annotation says, found ${residues.length}`;
    throw new SeqError('length-mismatch', reason, { line: sequence.line });
  }
  if (expectsSequence && !sequence) warn('missing-data', 'the FASTA section has no sequence with this id', draft.line);
  const length = residues.length || (declared ?? rows.reduce((most, { end }) => Math.max(most, end), 0));
  const circular = rows.some((row) => row.start === 1 && /^(true|1)$/i.test(firstValue(row, 'Is_circular') ?? ''));
  const beyond = rows.find(({ end }) => end > (circular ? 2 : 1) * length);
  if (beyond)
    warn('out-of-range', `a feature lies beyond the end of its sequence: ${beyond.end} is after ${length}`, beyond.line);
  const setting = { circle: circular ? length : undefined, landmark, table: context.options.table, warn };
  const isWanted = context.wants('features');
  if (!isWanted && rows.length > 0) context.omit('features');
  const features = featuresOf(isWanted ? rows : rows.filter((row) => row === landmark), setting);
  const isInferred = !sequence && !landmark && region?.start !== 1;
  return new SeqRecord(
    {
      id,
      description: sequence?.description,
      residues,
      length,
      circular,
      features: isWanted ? features : [],
      annotations: annotationsOf(draft.comment, features),
      layout: isInferred ? { lengthInferred: true } : undefined,
    },
    false,
  );
}
