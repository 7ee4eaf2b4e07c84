import { measureRecords, type RecordMeasures } from '@seq/utils';
import { asRecords } from '../../input/kinds.js';
import { openInputs } from '../../input/open.js';
import { FILES_ARGUMENT, type InputOptions, withInputOptions } from '../../input/options.js';
import { type AddCommand, examples } from '../../options.js';
import { OUTPUT_FLAG } from '../../output/options.js';
import { writeText } from '../../output/write.js';
import { tabbedTable } from '../../terminal/table.js';

const HEADING = 'id\tlength\tGC(%)\tmean_quality\tfile\n';
const PLAIN_TEXT = /^\w[!-~]*$/;

/** Text as a cell, made safe for a spreadsheet and a terminal. */
const cellOf = (text: string): string => (PLAIN_TEXT.test(text) ? text : tabbedTable([[text]]).slice(0, -1));

// `toFixed` takes longer than reading a record does, and there are few different figures.
const figures: string[] = Array<string>(25_501);

/** A figure of at most 255, with two decimals. */
function figureOf(value: number | undefined): string {
  if (value === undefined) return '';
  const hundredths = Math.round(100 * value);
  return (figures[hundredths] ??= (hundredths / 100).toFixed(2));
}

function rowsOf(measures: readonly RecordMeasures[], file: string): string {
  let text = '';
  for (const { id, length, gc, meanQuality } of measures)
    text += `${cellOf(id)}\t${length}\t${figureOf(gc && 100 * gc)}\t${figureOf(meanQuality)}\t${file}\n`;
  return text;
}

export const addTable: AddCommand = (program, job) => {
  withInputOptions(program.command('table').argument(...FILES_ARGUMENT))
    .description("list each record's id, length, GC, mean quality and file, as tab-separated values")
    .option(...OUTPUT_FLAG)
    .addHelpText('after', examples('seqio table contigs.fa', 'seqio table reads/*.ab1 -o reads.tsv'))
    .action((files: string[], options: InputOptions & { readonly output?: string }) => {
      async function* table(): AsyncGenerator<string> {
        let text = HEADING;
        for await (const input of openInputs(job, files, options)) {
          const file = cellOf(input.path);
          for await (const measures of measureRecords(asRecords(input, job, options))) {
            yield text + rowsOf(measures, file);
            text = '';
          }
        }
        yield text;
      }
      return writeText(job, table(), options.output);
    });
};
