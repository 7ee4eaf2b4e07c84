import { existsSync } from 'node:fs';
import { SeqError, type SeqRecord } from '@seq/core';
import { quote } from '@seq/core/toolkit';
import { parseRegion, recordNames, type Region, truncate } from '@seq/utils';
import { type AddCommand, examples } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline } from '../../pipeline.js';
import { editing } from '../../stages.js';
import { CIRCULAR_FLAG, flagValues, withTopology } from './flags.js';

interface Options extends PipelineOptions {
  readonly region?: Region[];
  readonly circular?: boolean;
}

const isRegion = (argument: string): boolean => /(^|:)\d[\d,]*(-|\.\.)[\d,]*$/.test(argument) && !existsSync(argument);

export const addSubseq: AddCommand = (program, job) => {
  pipelineCommand(program, 'subseq')
    .description('cut out regions, clipping the features that cross a cut')
    .option('-r, --region <region>', '100-200, 100- or id:100-200; repeat it for several', flagValues(parseRegion))
    .option(...CIRCULAR_FLAG)
    .addHelpText(
      'after',
      examples(
        'seqio subseq genome.gb -r 1000-5000 -o part.gb',
        'seqio subseq contigs.fa chr1:100-200 chr2:1-50',
        'seqio subseq plasmid.gb -r 2500-300    # across the origin',
      ),
    )
    .action((names: string[], options: Options) => {
      const regions = [...(options.region ?? []), ...names.filter(isRegion).map(parseRegion)];
      if (regions.length === 0) throw new SeqError('invalid-argument', 'expected a region, such as --region 100-200');
      const byId = new Map<string | undefined, Region[]>(regions.map(({ id }) => [id, []]));
      for (const region of regions) byId.get(region.id)!.push(region);
      const unseen = new Set(regions.flatMap(({ id }) => id ?? []));

      function regionsOf(record: SeqRecord): Region[] {
        for (const name of recordNames(record)) unseen.delete(name);
        return [undefined, ...recordNames(record)].flatMap((name) => byId.get(name) ?? []);
      }
      const stage = editing(
        job,
        options,
        (record, watchers) =>
          regionsOf(record).map(({ start, end = Math.max(start, record.length) }) => {
            const part = truncate(withTopology(record, options.circular), start, end, watchers);
            return regions.length > 1 ? part.with({ id: `${record.id}:${start}-${end}` }) : part;
          }),
        // An accession's version is in the header.
        [...unseen].some((id) => /\.\d+$/.test(id)) ? ['annotations'] : [],
      );
      return runPipeline(
        job,
        names.filter((name) => !isRegion(name)),
        options,
        {
          ...stage,
          finish() {
            for (const id of unseen) throw new SeqError('not-found', `no record has the id or accession ${quote(id)}`);
            return undefined;
          },
        },
      );
    });
};
