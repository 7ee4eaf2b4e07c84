import { SeqError, SeqRecord, stringify } from '@seq/core';
import {
  assembleReads,
  correctedReferences,
  type HtmlParts,
  htmlParts,
  htmlReport,
  jsonReport,
  textReport,
  tsvReport,
  type Verification,
  verifyReads,
} from '@seq/sanger';
import { fastq } from '@seq/seqio-fastq';
import { genbank } from '@seq/seqio-genbank';
import type { Source, Warnings } from '../protocol.js';
import { readRecords } from './kinds.js';
import { WarningLog } from './problems.js';
import { reportProgress } from './progress.js';

export interface CheckSettings {
  readonly minQuality?: number;
  readonly minShare?: number;
  readonly circular?: boolean;
}

/** Reads and their reference. Without one, they are checked against their own contig. */
export interface CheckJob {
  readonly reference?: Source;
  readonly reads: readonly Source[];
  readonly settings?: CheckSettings;
}

export interface CheckSummary extends HtmlParts {
  readonly verdict: Verification['verdict'];
  readonly warnings: Warnings;
}

const REPORTS = { html: htmlReport, txt: textReport, tsv: tsvReport, json: jsonReport };
export type CheckReportKind = keyof typeof REPORTS | 'consensus';

interface Reads {
  readonly records: SeqRecord[];
  readonly names: string[];
  readonly unreadable: (string | undefined)[];
}

const NO_READ = new SeqRecord({ residues: '' });

/** A trace goes by its file's name, as in the command. One damaged file does not hold up the rest of a plate. */
async function readAll(sources: readonly Source[], log: WarningLog): Promise<Reads> {
  const reads: Reads = { records: [], names: [], unreadable: [] };
  function add(record: SeqRecord, name: string, damage?: string): void {
    reads.records.push(record);
    reads.names.push(name);
    reads.unreadable.push(damage);
  }
  for (const source of sources) {
    const { name } = source.file;
    try {
      const { records } = await readRecords(source, log);
      if (records.length === 0) add(NO_READ, name);
      for (const record of records) add(record, records.length === 1 || !record.id ? name : record.id);
    } catch (error) {
      if (!(error instanceof SeqError)) throw error;
      log.onInvalid(error);
      add(NO_READ, name, error.reason);
    }
  }
  return reads;
}

/** Sanger reads, checked against their reference. */
export class Checking {
  private latest?: { readonly key: string; readonly references: readonly SeqRecord[]; readonly result: Verification };

  private constructor(
    private readonly reference: { readonly name: string; readonly records?: readonly SeqRecord[] },
    private readonly reads: Reads,
    private readonly warnings: Warnings,
  ) {}

  static async of({ reference, reads }: CheckJob): Promise<Checking> {
    const log = new WarningLog();
    const records = reference && (await readRecords(reference, log)).records;
    return new Checking({ name: reference?.file.name ?? 'contig', records }, await readAll(reads, log), log.result());
  }

  /** Checks the reads with these settings, unless that was the last thing done. */
  with(settings: CheckSettings = {}): this {
    const key = JSON.stringify(settings);
    if (this.latest?.key === key) return this;
    const label = 'Checking the reads';
    reportProgress({ label });
    const { records, names, unreadable } = this.reads;
    const references = this.reference.records ?? [assembleReads(records, { ...settings, names })].flat();
    const result = verifyReads(references, records, {
      ...settings,
      names,
      unreadable,
      onProgress: ({ done, total }) => reportProgress({ label, fraction: done / total }),
    });
    this.latest = { key, references, result };
    return this;
  }

  summary(): CheckSummary {
    const { result } = this.latest!;
    return { ...htmlParts(result, { referenceName: this.reference.name }), verdict: result.verdict, warnings: this.warnings };
  }

  report(kind: CheckReportKind): Blob {
    const text =
      kind === 'consensus' ? this.consensus() : REPORTS[kind](this.latest!.result, { referenceName: this.reference.name });
    return new Blob([text], { type: 'application/octet-stream' });
  }

  private consensus(): string {
    const { references, result } = this.latest!;
    return this.reference.records
      ? stringify(correctedReferences(result), { format: genbank })
      : stringify(references, { format: fastq });
  }
}
