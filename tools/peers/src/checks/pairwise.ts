import assert from 'node:assert/strict';
import type { SeqRecord } from '@seq/core';
import { align, type Chain, findChains, mapPosition } from '@seq/pairwise';
import { readFile } from '@seq/seqio/node';
import { type Checks, dataFile, PYTHON, run, scratchFile, script } from '../support.js';

const load = (name: string): Promise<SeqRecord[]> => readFile(dataFile(`lift/${name}.gb`)).toArray();
const asFasta = (name: string, records: readonly SeqRecord[]): string =>
  scratchFile(name, records.map(({ residues }, index) => `>${index}\n${residues}\n`).join(''));

/** The bases and the protein of each CDS of a mitochondrion, in the order that all vertebrates share. */
async function genesOf(name: string): Promise<{ dna: string; protein: string }[]> {
  const [record] = (await load(name)) as [SeqRecord];
  const coding = record.features.filter(({ type }) => type === 'CDS');
  return coding.map((cds) => ({
    dna: record.extract(cds).residues.toUpperCase().slice(0, 600),
    protein: cds.get('translation')!,
  }));
}

/** Pairs of positions that minimap2's primary alignments put together: the middle of each long run without a gap. */
function* pairedByMinimap(
  paf: string,
): Generator<{ reference: number; query: number; strand: number; from: number; to: number }> {
  for (const line of paf.trim().split('\n')) {
    const [query, , queryStart, queryEnd, sign, reference, , referenceStart, , , , quality] = line.split('\t');
    if (!line.includes('tp:A:P') || Number(quality) < 60) continue;
    const strand = sign === '+' ? 1 : -1;
    let [from, to] = [Number(referenceStart) + 1, strand > 0 ? Number(queryStart) + 1 : Number(queryEnd)];
    for (const [, digits, operation] of /cg:Z:(\S+)/.exec(line)![1]!.matchAll(/(\d+)(\D)/g)) {
      const length = Number(digits);
      for (let step = 25; operation === 'M' && step < length - 25; step += 50) {
        yield { reference: Number(reference), query: Number(query), strand, from: from + step, to: to + strand * step };
      }
      if (operation !== 'I') from += length;
      if (operation !== 'D') to += strand * length;
    }
  }
}

async function agreesWithMinimap(referenceName: string, queryName: string, least: number): Promise<void> {
  const [references, queries] = [await load(referenceName), await load(queryName)];
  // minimap2 knows no circles.
  const chains = findChains(
    ...([references, queries].map((records) => records.map(({ residues }) => ({ residues }))) as [SeqRecord[], SeqRecord[]]),
  );
  const paf = run('minimap2', ['-cx', 'asm20', asFasta('references.fa', references), asFasta('queries.fa', queries)]);
  const pairs = [...pairedByMinimap(paf)];
  const agreed = pairs.filter(({ reference, query, strand, from, to }) =>
    chains.some(
      (chain: Chain) =>
        chain.reference === reference &&
        chain.query === query &&
        chain.strand === strand &&
        mapPosition(chain, from)?.position === to,
    ),
  );
  assert(pairs.length > 1000, `minimap2 pairs only ${pairs.length} positions`);
  assert(agreed.length >= least * pairs.length, `${agreed.length} of ${pairs.length} positions agree for ${queryName}`);
}

export const checks: Checks = {
  async "Biopython's PairwiseAligner gives our scores"() {
    const [human, fish] = [await genesOf('mito_human'), await genesOf('mito_zebrafish')];
    const scorings = [
      { alphabet: 'dna', match: 2, mismatch: -3, gapOpen: -7, gapExtend: -2 },
      { alphabet: 'dna', match: 5, mismatch: -4, gapOpen: -10, gapExtend: -0.5 },
      { alphabet: 'protein', gapOpen: -12, gapExtend: -1 },
    ] as const;
    const cases = human.flatMap((gene, index) =>
      scorings.flatMap((scoring) =>
        (['global', 'local', 'free', 'fit'] as const).map((ends) => {
          // Every third pair is of unrelated genes, and the query lacks its start.
          const other = fish[(index + Number(index % 3 === 0)) % fish.length]!;
          return { ...scoring, ends, reference: gene[scoring.alphabet], query: other[scoring.alphabet].slice(20) };
        }),
      ),
    );
    const ours = cases.map(
      ({ reference, query, ...options }) => align({ residues: reference }, { residues: query }, options).score,
    );
    assert.deepEqual(ours, JSON.parse(run(PYTHON, [script('pairwise.py')], JSON.stringify(cases))));
  },

  async 'our chains pair the bases that minimap2 pairs'() {
    await agreesWithMinimap('myco_GCF_000959055.1', 'myco_GCF_000959065.1', 0.98);
    await agreesWithMinimap('plastid_tobacco', 'plastid_amborella', 0.98);
  },
};
