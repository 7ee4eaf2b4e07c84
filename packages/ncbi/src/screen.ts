// E-utilities sends its status before it has done the work, so a later error arrives as text among the records.
import { DEFAULT_LIMITS, limitError } from '@seq/core/toolkit';
import { describeMessage, failureError, kindOfMessage } from './failure.js';
import type { Settings } from './options.js';

const MAX_REMARKS_SIZE = 16_384;

/** Passes on the lines that belong to records, and keeps the rest from the parser. */
export class Screen {
  /** What the server said besides records. */
  remarks: string = '';
  private inRecord: boolean = false;
  private hasFasta: boolean = false;

  constructor(private readonly settings: Settings) {}

  async *records(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    const maxLineLength = this.settings.limits?.maxLineLength ?? DEFAULT_LIMITS.maxLineLength;
    let unfinished = '';
    for await (const chunk of chunks) {
      const end = chunk.lastIndexOf('\n') + 1;
      if (end > 0) yield this.filter(unfinished + chunk.slice(0, end));
      unfinished = (end > 0 ? '' : unfinished) + chunk.slice(end);
      if (unfinished.length > maxLineLength) throw limitError('maxLineLength', maxLineLength, 'the length of a line');
      if (this.remarks.length > MAX_REMARKS_SIZE) break;
    }
    // FASTA has no end mark, so only a missing line end shows that it was cut short.
    const isFasta = this.settings.format === 'fasta';
    if (unfinished) yield this.filter(`${unfinished}\n`);
    const isCut = this.inRecord && (!isFasta || unfinished !== '');
    if (isCut)
      throw failureError({ kind: 'passing', reason: `the answer from ${this.settings.endpoint.host} ends within a record` });
  }

  /** Throws if the remarks tell of a fault other than an unknown accession. */
  checkRemarks(): void {
    const kind = kindOfMessage(this.remarks);
    if (this.remarks && kind !== 'unknown-id') throw failureError({ kind, reason: this.describe() });
  }

  describe(): string {
    return `${this.settings.endpoint.host} answered ${describeMessage(this.remarks, this.settings.apiKey)}`;
  }

  private filter(text: string): string {
    const belongs = this.settings.format === 'fasta' ? this.inFasta : this.inFlatFile;
    let [kept, from] = ['', 0];
    for (let start = 0, end; start < text.length; start = end) {
      end = text.indexOf('\n', start) + 1;
      const line = text.slice(start, end);
      if (belongs.call(this, line)) continue;
      if (line.trim()) this.remarks += line;
      kept += text.slice(from, start);
      from = end;
    }
    return kept + text.slice(from);
  }

  private inFlatFile(line: string): boolean {
    if (!this.inRecord) return (this.inRecord = line.startsWith('LOCUS '));
    if (line.startsWith('//')) this.inRecord = false;
    // Within a record, only a keyword in capitals starts at the margin.
    else if (line[0]! > ' ' && !/^([A-Z][A-Z_]+|\d+)\s/.test(line)) this.interrupt(line);
    return true;
  }

  /**
   * Words are valid residues to a FASTA parser. NCBI writes residues with no spaces, and a blank line after them. An error may
   * start with a blank line too, so text after a record puts that record in doubt wherever it stands.
   */
  private inFasta(line: string): boolean {
    if (line.startsWith('>')) return (this.inRecord = this.hasFasta = true);
    if (line.trim() === '') return (this.inRecord = false);
    const isResidues = this.inRecord && /^[A-Za-z*-]+\r?\n/.test(line) && !/Error|Timeout/.test(line);
    if (this.hasFasta && !isResidues) this.interrupt(line);
    return isResidues;
  }

  private interrupt(line: string): never {
    const { endpoint, apiKey } = this.settings;
    const reason = `${endpoint.host} broke off a record with ${describeMessage(line, apiKey)}`;
    throw failureError({ kind: 'passing', reason, blamesAnId: kindOfMessage(line) === 'unknown-id' });
  }
}
