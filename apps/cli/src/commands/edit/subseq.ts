import { existsSync } from 'node:fs';
import { SeqError, type SeqRecord } from '@seq/core';
import { decodeAscii, encodeText } from '@seq/core/toolkit';
import { parseRegion, type Region, truncate } from '@seq/utils';
import { attempt } from '../../input/kinds.js';
import type { Job } from '../../job.js';
import { type AddCommand, examples, repeated } from '../../options.js';
import { pipelineCommand, type PipelineOptions, runPipeline, type Stage } from '../../pipeline.js';
import { editing, type Watchers } from '../../stages.js';
import { CIRCULAR_FLAG, flagValues, withTopology } from './flags.js';
import { type Cut, readCuts, RegionNames } from './regions.js';

interface Options extends PipelineOptions {
  readonly region?: Region[];
  readonly bed?: string[];
  readonly ignoreStrand?: boolean;
  readonly circular?: boolean;
}

/** A cut of a record whose name differs by a version. It counts only if no record turns out to have the name exactly. */
interface Waiting {
  readonly name: string;
  readonly path: string;
  readonly outcome: SeqRecord | SeqError;
}

const isRegion = (argument: string): boolean => /(^|:)\d[\d,]*(-|\.\.)[\d,]*$/.test(argument) && !existsSync(argument);

function cutOut(record: SeqRecord, cut: Cut, isNamed: boolean, options: Options, watchers: Watchers): SeqRecord {
  const { start, end = Math.max(start, record.length), name } = cut;
  const isMinus = cut.isMinus && !options.ignoreStrand;
  const forward = truncate(withTopology(record, options.circular), start, end, watchers);
  const part = isMinus ? forward.reverseComplement(watchers) : forward;
  if (!isNamed) return part;
  const description = name ? `${name} ${part.description}`.trimEnd() : part.description;
  return part.with({ id: `${record.id}:${start}-${end}${isMinus ? '/rc' : ''}`, description });
}

/** The result, with residues that do not keep the whole record in memory, or else the error. */
function outcomeOf(make: () => SeqRecord): SeqRecord | SeqError {
  try {
    const part = make();
    return part.with({ residues: decodeAscii(encodeText(part.residues)) });
  } catch (error) {
    if (error instanceof SeqError) return error;
    throw error;
  }
}

function cutting(job: Job, cuts: readonly Cut[], options: Options): Stage {
  const byId = new Map<string | undefined, Cut[]>(cuts.map(({ id }) => [id, []]));
  for (const cut of cuts) byId.get(cut.id)!.push(cut);
  const names = new RegionNames(cuts.flatMap(({ id }) => id ?? []));
  const isNamed = cuts.length > 1 || options.bed !== undefined;
  const waiting: Waiting[] = [];

  function work(record: SeqRecord, watchers: Watchers, { path }: { path: string }): SeqRecord[] {
    const { exact, loose } = names.of(record);
    const part = (cut: Cut): SeqRecord => cutOut(record, cut, isNamed, options, watchers);
    for (const name of loose)
      for (const cut of byId.get(name)!) waiting.push({ name, path, outcome: outcomeOf(() => part(cut)) });
    return [undefined, ...exact].flatMap((name) => byId.get(name) ?? []).map(part);
  }

  function finish(): SeqRecord[] {
    const matched = names.settle();
    return waiting
      .filter(({ name }) => matched.has(name))
      .flatMap(({ path, outcome }) =>
        attempt(job, { ...options, path }, () => {
          if (outcome instanceof SeqError) throw outcome;
          return outcome;
        }),
      );
  }

  return { ...editing(job, options, work, names.hasVersions ? ['annotations'] : []), finish };
}

export const addSubseq: AddCommand = (program, job) => {
  pipelineCommand(program, 'subseq')
    .description('cut out regions, clipping the features that cross a cut')
    .option('-r, --region <region>', '100-200, 100- or id:100-200; repeat it for several', flagValues(parseRegion))
    .option('--bed <file>', 'a BED file of regions; one on the minus strand is reverse-complemented', repeated)
    .option('--ignore-strand', 'give every region of --bed on the plus strand')
    .option(...CIRCULAR_FLAG)
    .addHelpText(
      'after',
      examples(
        'seqio subseq genome.gb -r 1000-5000 -o part.gb',
        'seqio subseq contigs.fa chr1:100-200 chr2:1-50',
        'seqio subseq genome.fa --bed peaks.bed',
        'seqio subseq plasmid.gb -r 2500-300    # across the origin',
      ),
    )
    .action(async (names: string[], options: Options) => {
      let cuts: Cut[] = [...(options.region ?? []), ...names.filter(isRegion).map(parseRegion)];
      for (const path of options.bed ?? []) cuts = cuts.concat(await readCuts(job, path, options.strict));
      if (cuts.length === 0 && !options.bed)
        throw new SeqError('invalid-argument', 'expected a region, such as --region 100-200');
      if (cuts.length === 0) job.note('the BED file has no regions');
      const files = names.filter((name) => !isRegion(name));
      await runPipeline(job, files, options, cutting(job, cuts, options));
    });
};
