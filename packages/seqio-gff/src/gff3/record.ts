import { type Annotations, type Feature, type ParseContext, SeqError, SeqRecord } from '@seq/core';
import { deferRecord, guessAlphabet } from '@seq/core/toolkit';
import type { Draft } from '../held/drafts.js';
import { lineText } from '../held/parser.js';
import { NameSet } from '../names.js';
import { type Warn, Warnings } from '../warn.js';
import { type GeneLines, visitBlocks, visitGenes } from './gene-lines.js';
import type { GffContext } from './options.js';
import type { TieFinder } from './outline.js';
import { type Grammar, readRow } from './read-row.js';
import type { Row } from './row.js';
import { canScan, LineScanner } from './scanner.js';
import { type FileSetting, SequenceRows } from './sequence-rows.js';

/** What GFF3 and GTF differ in. */
export interface Dialect {
  readonly grammar: Grammar;
  /** Throws unless a file of this `##gff-version` can be read. */
  checkVersion(version: string, line: number): void;
  readonly link?: FileSetting['link'];
  readonly tiesOf: TieFinder;
}

/** What lines are taken apart from the others: each tidy gene and groups of the rest, groups of genes, or none. */
type Cut = 'tidy' | 'groups' | 'none';

/** It counts for nothing if `rows` have failed: the lines were cut apart, and a gene's then turned out to be scattered. */
interface Reading {
  readonly rows: SequenceRows;
  readonly length: number;
  readonly warnings: Warnings;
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
  private readonly scanner: LineScanner;

  constructor(
    private readonly context: GffContext,
    private readonly dialect: Dialect,
  ) {
    this.scanner = new LineScanner(dialect.grammar, dialect.tiesOf);
  }

  build(draft: Draft): SeqRecord {
    const { id, region, sequence, comment } = draft;
    const wantsFeatures = this.context.wants('features');
    if (draft.beginsFile) this.earlierIds = new NameSet();
    if (draft.lines.size > 0 && !wantsFeatures) this.context.omit('features');
    let reading = this.read(draft, canScan() && wantsFeatures ? 'tidy' : 'groups');
    if (reading.rows.hasFailed && reading.rows.hasTidy) reading = this.read(draft, 'groups');
    if (reading.rows.hasFailed) reading = this.read(draft, 'none');
    const { rows, length, warnings } = reading;
    this.earlierIds.addAll(rows.ids);
    warnings.report(this.context, id);
    const { features } = rows;
    const isInferred = !sequence && !rows.landmark && region?.start !== 1;
    const isDeferred = this.context.defersFeatures && rows.hasTidy && rows.furthest!.end <= length;
    const record = new SeqRecord(
      {
        id,
        description: sequence?.description,
        residues: sequence?.residues ?? '',
        length,
        circular: rows.isCircular,
        features: wantsFeatures && !isDeferred ? features.build() : [],
        annotations: annotationsOf(comment, features.others),
        layout: isInferred ? { lengthInferred: true } : undefined,
      },
      false,
    );
    return isDeferred ? deferRecord({ bare: record, features }) : record;
  }

  private read(draft: Draft, cut: Cut): Reading {
    const warnings = new Warnings();
    const rows = new SequenceRows(draft, this.settingFor(draft, warnings.add), cut !== 'none');
    this.addLines(rows, draft, cut, warnings.add);
    if (rows.hasFailed) return { rows, length: 0, warnings };
    const length = lengthOf(draft, rows, warnings.add);
    rows.finish(rows.isCircular ? length : undefined);
    return { rows, length, warnings };
  }

  private addLines(rows: SequenceRows, { lines }: Draft, cut: Cut, warn: Warn): void {
    const context: Pick<ParseContext, 'warn'> = { warn: (code, reason, place) => warn(code, reason, place!.line!) };
    const read = (bytes: Uint8Array, start: number, end: number, number: number): Row =>
      readRow(lineText(bytes, start, end, number, context), number, this.dialect.grammar, warn);
    if (!canScan()) return lines.visit((...line) => rows.hasFailed || rows.add(read(...line)));
    const addRows = ({ table, first, end, index }: GeneLines): boolean => {
      for (let line = first; line < end && !rows.hasFailed; line++) {
        const number = lines.numberOf(index + line - first);
        rows.add(table.rowOf(line, number) ?? read(table.bytes, table.lineStart(line), table.lineStart(line + 1) - 1, number));
      }
      return !rows.hasFailed;
    };
    if (cut === 'tidy') visitGenes(lines, this.scanner, (gene) => (rows.addTidy(gene) ? !rows.hasFailed : addRows(gene)));
    else visitBlocks(lines, this.scanner, addRows);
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
