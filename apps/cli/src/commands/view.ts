import { basename, extname } from 'node:path';
import { SeqError } from '@seq/core';
import { plural, quote } from '@seq/core/toolkit';
import { picture, type PictureOptions, picturePage } from '@seq/plot';
import { type CutSite, findCutSites, findUniqueCutters, parseRegion, type Region } from '@seq/utils';
import { Option } from 'commander';
import { inputPaths, openInput } from '../input/open.js';
import { type InputOptions, withInputOptions } from '../input/options.js';
import { type AddCommand, examples, repeated, wholeNumber } from '../options.js';
import { OUTPUT_FLAG } from '../output/options.js';
import { writeText } from '../output/write.js';
import { wantsColor } from '../terminal/color.js';
import { alignmentText } from '../terminal/view-alignment.js';
import { cutSitesText } from '../terminal/view-cuts.js';
import { findItem, firstItems, type Item } from '../terminal/view-items.js';
import { recordText } from '../terminal/view-record.js';

type ViewFormat = 'text' | 'svg' | 'html';

interface ViewFlags extends InputOptions, Pick<PictureOptions, 'shape' | 'theme' | 'title' | 'width' | 'height'> {
  readonly output?: string;
  readonly format?: ViewFormat;
  readonly record?: string;
  readonly region?: string;
  readonly max: number;
  readonly type?: readonly string[];
  readonly enzyme?: readonly string[];
  readonly uniqueCutters?: boolean;
  readonly fileColors: boolean;
  readonly inlineStyle: boolean;
  readonly shade: boolean;
  readonly color: 'auto' | 'always' | 'never';
}

const SUFFIXES: Readonly<Record<string, ViewFormat>> = { '.svg': 'svg', '.html': 'html', '.htm': 'html', '.txt': 'text' };

function formatFor({ format, output = '-' }: ViewFlags): ViewFormat {
  const found = format ?? (output === '-' ? 'text' : SUFFIXES[extname(output).toLowerCase()]);
  if (found) return found;
  throw new SeqError('invalid-argument', `expected -o to end in .svg, .html or .txt, found ${quote(output)}; or add --format`);
}

const listed = (lists?: readonly string[]): string[] | undefined =>
  lists?.flatMap((list) => list.split(',')).map((name) => name.trim());

function cutSitesOf(item: Item, { enzyme, uniqueCutters }: ViewFlags): CutSite[] | undefined {
  if (!enzyme && !uniqueCutters) return undefined;
  if ('rows' in item) throw new SeqError('invalid-argument', 'expected a record to show cut sites on, found an alignment');
  return (uniqueCutters ? findUniqueCutters : findCutSites)(item, listed(enzyme));
}

function optionsFor(item: Item, flags: ViewFlags, region?: Region): PictureOptions & { cutSites?: CutSite[] } {
  const { shape, theme, title, width, height, fileColors, inlineStyle } = flags;
  const range = region && { start: region.start, end: region.end ?? ('rows' in item ? item.columnCount : item.length) };
  const content = { range, types: listed(flags.type), cutSites: cutSitesOf(item, flags) };
  return { shape, theme, title, width, height, fileColors, inlineStyle, ...content, keep: flags.shade ? undefined : false };
}

function* asText(items: readonly Item[], flags: ViewFlags, region?: Region): Generator<string> {
  const isScreen = (flags.output ?? '-') === '-';
  const screen = {
    columns: Math.max(40, flags.width ?? ((isScreen && process.stdout.columns) || 100)),
    hasColour: flags.color === 'always' || (flags.color === 'auto' && isScreen && wantsColor()),
  };
  for (const item of items) {
    if (item !== items[0]) yield '\n';
    const options = optionsFor(item, flags, region);
    if ('rows' in item) yield* alignmentText(item, screen, options.range);
    else yield recordText(item, screen, options);
    if (options.cutSites) yield `\n${cutSitesText(options.cutSites, options.range)}`;
  }
}

export const addView: AddCommand = (program, job) => {
  withInputOptions(
    program.command('view').argument('[file]', 'a sequence, trace or alignment file; "-" or none for standard input'),
  )
    .description('show a file on the terminal, or draw its map, chromatogram or alignment')
    .option(...OUTPUT_FLAG)
    .addOption(
      new Option('--format <name>', 'what to write (default: by the suffix of -o, or else text)').choices([
        'text',
        'svg',
        'html',
      ]),
    )
    .option('--record <id>', 'show only the record or alignment with this id, accession or number')
    .option('-r, --region <region>', 'show only these residues or columns: 100-200, 100- or id:100-200')
    .option('--max <count>', 'how many records to show; an SVG holds one', wholeNumber, 20)
    .option('--type <keys>', 'show only features of these types, such as CDS,tRNA', repeated)
    .addOption(new Option('--shape <name>', "the shape of a map (default: the record's)").choices(['circular', 'linear']))
    .option('--unique-cutters', 'show the restriction enzymes that cut once')
    .option('--enzyme <names>', 'show where these enzymes cut, such as EcoRI,BamHI', repeated)
    .option('--no-file-colors', 'colour features by type, even if the file gives them colours')
    .option('--no-inline-style', 'write an SVG with no <style> element')
    .option('--no-shade', 'do not shade the trimmed ends of a trace')
    .option('--title <text>', 'the name at the top of a picture')
    .option('--width <size>', "in pixels (default: 960), or for text in columns (default: the terminal's)", wholeNumber)
    .option('--height <size>', 'fit a map into this height, in pixels', wholeNumber)
    .addOption(
      new Option('--theme <name>', "a picture's colours (default: follow the viewer's)").choices(['auto', 'light', 'dark']),
    )
    .addOption(new Option('--color <when>', 'colour the text').choices(['auto', 'always', 'never']).default('auto'))
    .addHelpText(
      'after',
      examples(
        'seqio view plasmid.gb',
        'seqio view plasmid.gb --unique-cutters -o map.svg',
        'seqio view genome.gb.gz -r 360000-370000 -o lac.svg',
        'seqio view read.ab1 -o read.html',
        'seqio view family.aln --color always | less -R',
      ),
    )
    .action(async (file: string | undefined, flags: ViewFlags) => {
      const format = formatFor(flags);
      const region = flags.region === undefined ? undefined : parseRegion(flags.region);
      const name = flags.record ?? region?.id;
      if (flags.max === 0) throw new SeqError('invalid-argument', 'expected --max to be at least 1');
      const input = await openInput(job, inputPaths(file === undefined ? [] : [file])[0]!, flags);
      const { items, hasMore } = await (name === undefined
        ? firstItems(input, format === 'svg' ? 1 : flags.max)
        : findItem(input, name));
      if (items.length === 0) throw new SeqError('missing-data', 'there is nothing to show', { source: input.path });
      if (format === 'text') await writeText(job, asText(items, flags, region), flags.output);
      else {
        const pictures = items.map((item) => picture(item, optionsFor(item, flags, region)));
        const title = flags.title ?? (input.path === '-' ? items[0]!.id : basename(input.path));
        await writeText(job, format === 'svg' ? pictures : picturePage(pictures, { title, theme: flags.theme }), flags.output);
      }
      const more = format === 'svg' ? 'write .html for more' : 'raise --max';
      if (hasMore)
        job.note(
          `the file holds more than the ${plural(items.length, 'record')} shown; choose another with --record, or ${more}`,
        );
    });
};
