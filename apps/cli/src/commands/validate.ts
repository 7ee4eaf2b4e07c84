import { SeqError, type SeqRecord } from '@seq/core';
import { checkFeatureEnds, plural, printable } from '@seq/core/toolkit';
import { checkTranslations } from '@seq/utils';
import { inputPaths, openInput } from '../input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from '../input/options.js';
import type { Job } from '../job.js';
import { type AddCommand, examples } from '../options.js';
import { countEnding } from '../output/parts.js';
import { writeText } from '../output/write.js';

/** These say nothing about the file's content: the check itself could not be made. */
const TROUBLE = ['io', 'invalid-argument', 'unsupported-compression', 'network'];

const isOutOfMemory = ({ code, reason }: SeqError): boolean => code === 'limit-exceeded' && reason.startsWith('out of memory');

/** A finding in the `file:line:` form that editors can jump to. */
function describe(path: string, severity: string, { line, offset, record, reason, code }: SeqError): string {
  const place = line !== undefined ? `:${line}` : offset !== undefined ? `: byte ${offset}` : '';
  return `${printable(`${path}${place}: ${severity}: ${record ? `${record}: ` : ''}${reason} [${code}]`)}\n`;
}

function checkRecord(record: SeqRecord): SeqError[] {
  const beyond = checkFeatureEnds(record);
  // A CDS beyond the end cannot be translated either, which is no second finding.
  return [...beyond, ...checkTranslations(record).filter(({ code }) => code !== 'out-of-range' || beyond.length === 0)];
}

async function* validateFile(job: Job, path: string, options: InputOptions): AsyncGenerator<string> {
  const counts = { warning: 0, error: 0, item: 0 };
  const findings: string[] = [];
  const finder = (severity: 'warning' | 'error') => (finding: SeqError) => {
    counts[severity]++;
    findings.push(describe(path, severity, finding));
    job.reportFindings();
  };
  const [onWarning, onInvalid] = [finder('warning'), finder('error')];
  let noun = 'record';
  try {
    const input = await openInput(job, path, options, { onWarning, onInvalid });
    if (input.format) noun = `${input.format.name} ${input.format.kind === 'sequence' ? 'record' : 'alignment'}`;
    for await (const batch of input.batches(undefined, { inPieces: true })) {
      // Packed records have no features to check.
      const items = batch.packed ? [] : batch.items();
      counts.item += batch.packed ? countEnding(batch) : items.length;
      for (const item of input.format?.kind === 'sequence' ? items : [])
        checkRecord(item as SeqRecord).forEach(options.strict ? onInvalid : onWarning);
      if (findings.length > 0) yield findings.splice(0).join('');
    }
  } catch (error) {
    if (!(error instanceof SeqError) || TROUBLE.includes(error.code) || isOutOfMemory(error)) throw error;
    onInvalid(error);
  }
  yield `${findings.join('')}${printable(path)}: ${plural(counts.item, noun)}, ${plural(counts.error, 'error')}, ${plural(counts.warning, 'warning')}\n`;
}

export const addValidate: AddCommand = (program, job) => {
  withInputOptions(program.command('validate').argument(...FILES_ARGUMENT))
    .description('list every warning and error, feature beyond the end and wrong /translation; exit 1 if there is any')
    .addHelpText('after', examples('seqio validate plasmids/*.gb', 'seqio validate --from fastq reads.txt'))
    .action(async (files: string[], options: InputOptions) => {
      for (const path of inputPaths(files)) await writeText(job, validateFile(job, path, options));
    });
};
