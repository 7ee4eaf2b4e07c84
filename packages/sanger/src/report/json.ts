import type { Verification } from '../results.js';
import type { ReportOptions } from './options.js';

/** The result as one line of JSON, in the form that `@seq/sanger/schema.json` describes. */
export function jsonReport(result: Verification, { referenceName }: ReportOptions = {}): string {
  const { records, reads, ...rest } = result;
  const json = JSON.stringify({
    formatVersion: 1,
    referenceName,
    ...rest,
    references: records.references.map(({ id, length, circular }) => ({ id, length, circular })),
    reads: reads.map((read) => ({ ...read, chains: undefined })),
  });
  // Some terminals obey the second set of control characters, which JSON leaves as they are.
  return `${json.replace(/[\x7f-\x9f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`)}\n`;
}
