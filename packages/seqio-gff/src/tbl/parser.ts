import { Feature, type ParseContext, type Qualifier, type Reference, SeqError, SeqRecord } from '@seq/core';
import { type LineHandler, locate, quote, splitTitle } from '@seq/core/toolkit';
import { locationOf, reachOf } from '../segment.js';
import { tagHint, untagged, untagQualifiers } from './accessions.js';
import { withGeneNames } from './genes.js';
import { type Interval, readInterval, segmentsOf } from './interval.js';

export const TITLE: RegExp = /^>\s?Features?(\s|$)/i;
/** VADR follows a table that failed its checks with this line, and then the reasons. */
const NOTES = 'Additional note(s) to submitter:';

interface Entry {
  readonly key: string;
  readonly intervals: Interval[];
  readonly qualifiers: Qualifier[];
  kind: 'join' | 'order';
}

interface Table {
  readonly id: string;
  readonly description: string;
  readonly entries: Entry[];
  offset: number;
  notes?: string[];
}

function referenceOf({ intervals, qualifiers }: Entry, index: number): Reference {
  const fields = qualifiers.map(([name, value]) => [name, value ?? ''] as const);
  const [cited, other] = [fields.filter(([name]) => name === 'PubMed'), fields.filter(([name]) => name !== 'PubMed')];
  return {
    number: index + 1,
    ranges: segmentsOf(intervals).map(({ start, end }) => [start, end]),
    ...(cited.length > 0 && { crossReferences: cited.map(([, id]) => ({ database: 'PubMed', id })) }),
    ...(other.length > 0 && { other }),
  };
}

function recordOf({ id, description, entries, notes }: Table): SeqRecord {
  const references = entries.filter(({ key }) => key === 'REFERENCE').map(referenceOf);
  const features = entries
    .filter(({ key }) => key !== 'REFERENCE')
    .map(
      ({ key, intervals, kind, qualifiers }) =>
        new Feature({ type: key, location: locationOf(segmentsOf(intervals), kind), ...untagQualifiers(qualifiers) }),
    );
  const annotations = { ...(references.length > 0 && { references }), ...(notes && { comments: [notes.join('\n')] }) };
  const layout = { lengthInferred: true, ...tagHint([id]) };
  return new SeqRecord(
    {
      id: untagged(id),
      description,
      residues: '',
      length: reachOf(features),
      features: withGeneNames(features),
      annotations,
      layout,
    },
    false,
  );
}

/** Tables that were copied from a page have spaces for tabs, so any white space ends the qualifier's name. */
function readQualifier(text: string): Qualifier {
  const at = text.search(text.includes('\t') ? /\t/ : /\s/);
  if (at < 0) return [text, null];
  const value = text.slice(at).trim();
  return [
    text.slice(0, at).trim(),
    value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value,
  ];
}

export class TblParser implements LineHandler {
  private table?: Table;
  /** After a fault, the rest of the table is passed over. */
  private isSkipping: boolean = false;

  constructor(private readonly context: ParseContext<SeqRecord>) {}

  line(text: string, line: number): void {
    if (TITLE.test(text)) {
      this.end();
      const { id, description } = splitTitle(text.replace(TITLE, '').trim());
      [this.table, this.isSkipping] = [{ id, description, entries: [], offset: 0 }, false];
    }
    if (this.isSkipping || text.startsWith('#')) return;
    try {
      if (!TITLE.test(text)) this.content(text, line);
      else if (!this.table?.id) throw new SeqError('syntax', 'expected the id of a sequence after ">Feature"', { line });
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      const record = this.table?.id;
      [this.table, this.isSkipping] = [undefined, true];
      this.context.reject(locate(error, { record }));
    }
  }

  end(): void {
    if (this.table) this.context.emit(recordOf(this.table));
  }

  private content(raw: string, line: number): void {
    const { table } = this;
    const text = raw.trim();
    if (!text) return;
    const fail = (expected: string): never => {
      throw new SeqError('syntax', `expected ${expected}, found ${quote(text)}`, { line });
    };
    if (!table) return fail('">Feature" and the id of a sequence');
    const last = table.entries.at(-1);
    if (text === NOTES || (table.notes && /^[A-Z]/.test(raw))) {
      (table.notes ??= []).push(text);
    } else if (raw.startsWith('[')) {
      const offset = /^\[ ?offset ?= ?(-?\d{1,15}) ?\]$/i.exec(text) ?? fail('[offset=N]');
      table.offset = Number(offset[1]);
    } else if (last && /^order$/i.test(text) && !raw.startsWith('\t\t\t')) {
      last.kind = 'order';
    } else if (/^\s/.test(raw) && (raw.startsWith('\t\t') || !/^[<>]?\d+\^?\s+[<>]?\d/.test(text))) {
      (last ?? fail('a feature before its qualifiers')).qualifiers.push(readQualifier(text));
    } else {
      const byTabs = text.split('\t').map((column) => column.trim());
      const columns = byTabs.length > 1 && !byTabs[0]!.includes(' ') && !byTabs[1]!.includes(' ') ? byTabs : text.split(/\s+/);
      const interval = readInterval(columns, table.offset, line);
      const [, , key, name] = columns;
      if (key) table.entries.push({ key, intervals: [interval], qualifiers: [], kind: 'join' });
      else if (last?.qualifiers.length === 0) last.intervals.push(interval);
      else fail('a feature key in column 3');
      if (name) table.entries.at(-1)!.qualifiers.push(readQualifier(`${name}\t${columns.slice(4).join(' ')}`.trim()));
    }
  }
}
