import { formatsNamed } from '@seq/core/toolkit';
import { type AnyFormat, checkFormatName } from '../formats.js';
import { type AddCommand, examples } from '../options.js';
import { writeText } from '../output/write.js';
import { alignedTable, tabbedTable } from '../terminal/table.js';

const yesNo = (value: unknown): string => (value ? 'yes' : 'no');

function formatRows(formats: readonly AnyFormat[]): string[][] {
  return [
    ['format', 'holds', 'read', 'write', 'description', 'suffixes'],
    ...formats.map((format) => [
      format.name,
      `${format.kind}s`,
      yesNo(format.createParser),
      yesNo(format.createWriter),
      format.title,
      format.suffixes.join(' '),
    ]),
  ];
}

function optionRows(formats: readonly AnyFormat[]): string[][] {
  const rows = formats
    .flatMap(({ options }) => Object.entries(options))
    .map(([name, spec]) => [
      name,
      String(spec.default),
      spec.description + (spec.choices ? ` (${spec.choices.join(', ')})` : ''),
    ]);
  return rows.length > 0 ? [['option', 'default', 'meaning'], ...rows] : [];
}

export const addFormats: AddCommand = (program, job) => {
  program
    .command('formats')
    .description('list the formats, or show the options of one')
    .argument('[name]', 'a format')
    .option('-T, --tabular', 'print tab-separated values')
    .addHelpText('after', examples('seqio formats', 'seqio formats fasta'))
    .action((name: string | undefined, { tabular }: { tabular?: boolean }) => {
      if (name !== undefined) checkFormatName(name, job.formats);
      const formats = name === undefined ? job.formats : formatsNamed(name, job.formats);
      const tables = [formatRows(formats), name === undefined ? [] : optionRows(formats)].filter((rows) => rows.length > 0);
      return writeText(job, tables.map(tabular ? tabbedTable : alignedTable).join('\n'));
    });
};
