import { type Annotations, type Feature, SeqError, SeqRecord } from '@seq/core';
import { guessAlphabet } from '@seq/core/toolkit';
import type { Draft } from '../held/drafts.js';
import { NameSet } from '../names.js';
import { type Warn, Warnings } from '../warn.js';
import type { GffContext } from './options.js';
import type { Grammar } from './read-row.js';
import { RowScanner } from './scanner.js';
import { type FileSetting, SequenceRows } from './sequence-rows.js';

/** What GFF3 and GTF differ in. */
export interface Dialect {
  readonly grammar: Grammar;
  /** Throws unless a file of this `##gff-version` can be read. */
  checkVersion(version: string, line: number): void;
  readonly link?: FileSetting['link'];
}

function annotationsOf(comment: string | undefined, features: readonly Feature[]): Annotations {
  const source = features.find(({ type }) => type === 'source');
  const [organism, moleculeType] = [source?.get('organism'), source?.get('mol_type')];
  return { ...(moleculeType && { moleculeType }), ...(organism && { organism }), ...(comment && { comments: [comment] }) };
}

/** The length of a sequence, which is checked against what its lines say. */
function lengthOf(
  { region, sequence, lacksSequence, line }: Draft,
  { landmark, furthest, isCircular }: SequenceRows,
  warn: Warn,
): number {
  const declared = region?.end ?? landmark?.end;
  if (sequence && declared !== undefined && declared > sequence.residues.length) {
    const reason = `expected ${declared} residues, as the annotation says, found ${sequence.residues.length}`;
    throw new SeqError('length-mismatch', reason, { line: sequence.line });
  }
  if (lacksSequence) warn('missing-data', 'the FASTA section has no sequence with this id', line);
  const length = sequence?.residues.length || (declared ?? furthest?.end ?? 0);
  if (furthest && furthest.end > (isCircular ? 2 : 1) * length)
    warn('out-of-range', `a feature lies beyond the end of its sequence: ${furthest.end} is after ${length}`, furthest.line);
  return length;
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
    this.scanner = new RowScanner(dialect.grammar);
  }

  build(draft: Draft): SeqRecord {
    if (draft.beginsFile) this.earlierIds = new NameSet();
    if (draft.lines.size > 0 && !this.context.wants('features')) this.context.omit('features');
    return this.attempt(draft, true) ?? this.attempt(draft, false)!;
  }

  /** Gives nothing if it may cut the lines into groups, and a gene's lines then turn out to be scattered. */
  private attempt(draft: Draft, mayCut: boolean): SeqRecord | undefined {
    const { id, region, sequence, comment } = draft;
    const warnings = new Warnings();
    const file = this.settingFor(draft, warnings.add);
    const rows = new SequenceRows(draft, file, mayCut);
    this.scanner.read(
      draft.lines,
      warnings.add,
      (row) => rows.add(row),
      () => rows.hasFailed,
    );
    if (rows.hasFailed) return undefined;
    const length = lengthOf(draft, rows, warnings.add);
    const features = rows.finish(rows.isCircular ? length : undefined);
    if (rows.hasFailed) return undefined;
    this.earlierIds.addAll(rows.ids);
    warnings.report(this.context, id);
    const isInferred = !sequence && !rows.landmark && region?.start !== 1;
    return new SeqRecord(
      {
        id,
        description: sequence?.description,
        residues: sequence?.residues ?? '',
        length,
        circular: rows.isCircular,
        features: file.wantsFeatures ? features : [],
        annotations: annotationsOf(comment, features),
        layout: isInferred ? { lengthInferred: true } : undefined,
      },
      false,
    );
  }

  private settingFor({ sequence }: Draft, warn: Warn): FileSetting {
    const { context, breaks, earlierIds } = this;
    return {
      wantsFeatures: context.wants('features'),
      isProtein: (context.alphabet ?? guessAlphabet(sequence?.residues ?? '')) === 'protein',
      givenCode: context.options.table ? `${context.options.table}` : undefined,
      link: this.dialect.link,
      breaks,
      earlierIds,
      warn,
    };
  }
}
