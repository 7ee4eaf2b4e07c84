import { type Annotations, type Feature, SeqError, SeqRecord } from '@seq/core';
import { guessAlphabet } from '@seq/core/toolkit';
import type { Draft } from '../held/drafts.js';
import { NameSet } from '../names.js';
import { type Warn, warnOnce } from '../warn.js';
import { featuresOf } from './features.js';
import { codeOfSequence } from './genetic-code.js';
import type { GffContext } from './options.js';
import type { Circle } from './origin.js';
import type { Grammar } from './read-row.js';
import type { Row } from './row.js';
import { RowScanner } from './scanner.js';
import { isLandmarkType } from './types.js';

/** What GFF3 and GTF differ in. */
export interface Dialect {
  readonly grammar: Grammar;
  /** Throws unless a file of this `##gff-version` can be read. */
  checkVersion(version: string, line: number): void;
  /** Gives GTF's lines the IDs and parents that they would have in GFF3. */
  link?(rows: readonly Row[], warn: Warn): readonly Row[];
}

function isLandmark(row: Row, id: string, length: number | undefined): boolean {
  if (row.start !== 1 || !isLandmarkType(row.type)) return false;
  const { gbkey } = row;
  if (row.mark('Is_circular') !== undefined || gbkey === 'Src') return true;
  if (gbkey !== undefined && gbkey !== 'source') return false;
  return length === undefined ? row.type !== 'region' || row.id === id || row.id === `region:${id}` : row.end === length;
}

function annotationsOf(comment: string | undefined, features: readonly Feature[]): Annotations {
  const source = features.find(({ type }) => type === 'source');
  const [organism, moleculeType] = [source?.get('organism'), source?.get('mol_type')];
  return { ...(moleculeType && { moleculeType }), ...(organism && { organism }), ...(comment && { comments: [comment] }) };
}

/** On a circle, a start after the end crosses the origin. Elsewhere it is an error. */
function repairBackwards(row: Row, circle: Circle, warn: Warn): Row {
  const { start, end, line } = row;
  if (circle && start <= circle) {
    warn('repaired', `a start after the end is read as crossing the origin: ${start}..${end}`, line);
    return row.with({ end: end + circle });
  }
  const advice = circle ? '' : '; to cross the origin, the sequence needs a line with Is_circular=true';
  throw new SeqError('syntax', `expected an end that is not before the start, ${start}, in column 5, found "${end}"${advice}`, {
    line,
  });
}

/** Builds the records of one file. */
export class RecordBuilder {
  /** The numbers of the lines that are `###`. */
  readonly breaks: number[] = [];
  private earlierIds: NameSet = new NameSet();
  private readonly scanner: RowScanner;

  constructor(
    private readonly context: GffContext,
    private readonly dialect: Dialect,
  ) {
    this.scanner = new RowScanner(dialect.grammar, context);
  }

  build(draft: Draft): SeqRecord {
    const { context } = this;
    const { id, region, sequence } = draft;
    const warn = warnOnce(context, id);
    const rows: Row[] = [];
    this.scanner.read(draft.lines, warn, (row) => rows.push(row));
    const residues = sequence?.residues ?? '';
    const landmark = rows.find((row) => isLandmark(row, id, residues.length || region?.end));
    const declared = region?.end ?? landmark?.end;
    if (sequence && declared !== undefined && declared > residues.length) {
      const reason = `expected ${declared} residues, as the annotation says, found ${residues.length}`;
      throw new SeqError('length-mismatch', reason, { line: sequence.line });
    }
    if (draft.lacksSequence) warn('missing-data', 'the FASTA section has no sequence with this id', draft.line);
    const length = residues.length || (declared ?? rows.reduce((most, { end }) => Math.max(most, end), 0));
    const circular = rows.some((row) => row.start === 1 && /^(true|1)$/i.test(row.mark('Is_circular') ?? ''));
    const circle = circular ? length : undefined;
    rows.forEach((row, at) => {
      if (row.end < row.start) rows[at] = repairBackwards(row, circle, warn);
    });
    const beyond = rows.find(({ end }) => end > (circular ? 2 : 1) * length);
    if (beyond)
      warn('out-of-range', `a feature lies beyond the end of its sequence: ${beyond.end} is after ${length}`, beyond.line);
    const isWanted = context.wants('features');
    if (!isWanted && rows.length > 0) context.omit('features');
    const features = this.features(isWanted ? rows : rows.filter((row) => row === landmark), draft, landmark, circle, warn);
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

  private features(rows: readonly Row[], draft: Draft, landmark: Row | undefined, circle: Circle, warn: Warn): Feature[] {
    const { context, dialect } = this;
    if (draft.beginsFile) this.earlierIds = new NameSet();
    return featuresOf(dialect.link?.(rows, warn) ?? rows, {
      isGtf: dialect.link !== undefined,
      isProtein: (context.alphabet ?? guessAlphabet(draft.sequence?.residues ?? '')) === 'protein',
      circle,
      landmark,
      givenCode: context.options.table ? `${context.options.table}` : undefined,
      statedCode: codeOfSequence(landmark, draft.comment),
      breaks: this.breaks,
      earlierIds: this.earlierIds,
      warn,
    });
  }
}
