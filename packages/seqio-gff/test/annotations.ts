// Made-up annotations: tidy genes in the manners of several programs, and then slips of every kind that makes a gene untidy.
import fc from 'fast-check';

export type Dialect = 'gff3' | 'gtf';
type Pair = [name: string, value: string];

export interface Line {
  seqid: string;
  source: string;
  type: string;
  start: number;
  end: number;
  score: string;
  strand: string;
  phase: string;
  pairs: Pair[];
  /** A line of text that goes before it. */
  before?: string;
}

const EXTRAS: Pair[] = [
  ['Name', 'abc'],
  ['Name', 'a,b'],
  ['gene', 'x y'],
  ['gene_name', 'lacZ'],
  ['locus_tag', 'L1'],
  ['product', 'a%2Cb = c'],
  ['protein_id', 'P1'],
  ['transcript_id', 'T1'],
  ['gene_id', 'G1'],
  ['tag', 'basic'],
  ['tag', 'basic,cds_end_NF'],
  ['tag', 'cds_start_NF'],
  ['Dbxref', 'A:1, B:2'],
  ['db_xref', 'C:3'],
  ['note', '95% & more'],
  ...['a%2Cb,c d', 'a%2cb', '%3B%25', 'a%20', 'a ,b', 'a,,b', 'a,', '(pos:1,aa:Sec)', 'a%2'].map((text): Pair => ['other', text]),
  ['description', 'a%3Db,c'],
  ['Note', ' edge '],
  ['Note', 'é'],
  ['Note', ''],
  ['Alias', Array(120).fill('a').join()],
  ['FPKM', '1.5'],
  ['exon_number', '7'],
  ['exon_id', 'a,b'],
  ['score', '3'],
  ['so_type', 'thing'],
  ['Target', 'q 1 9'],
  ['pseudo', 'true'],
  ['pseudo', 'false'],
  ['pseudogene', 'unitary'],
  ['partial', 'true'],
  ['transl_table', '4'],
  ['codon_start', '2'],
  ['ncRNA_class', 'snRNA'],
  ['start_range', '.,1'],
  ['Is_circular', 'true'],
  ['group', 'g'],
  ...['CDS', 'mRNA', 'Gene', 'exon', 'Src', 'misc_RNA'].map((key): Pair => ['gbkey', key]),
  ...['ID', 'Parent', 'Derives_from'].flatMap((name) => ['g0', 't0.0', 'c0.0', 'g1', 't1.0'].map((id): Pair => [name, id])),
];

const TYPES =
  `gene pseudogene ncRNA_gene mRNA transcript lnc_RNA tRNA pseudogenic_transcript thing exon CDS intron UTR five_prime_UTR
  start_codon stop_codon Selenocysteine region gap promoter`.split(/\s+/);

const extras = fc.array(
  fc.constantFrom(
    ...EXTRAS.slice(
      0,
      EXTRAS.findIndex(([name]) => name === 'start_range'),
    ),
  ),
  { maxLength: 2 },
);
const seldom = <T>(usual: T, other: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, other);

const transcript = fc.record({
  type: seldom('mRNA', fc.constantFrom('transcript', 'lnc_RNA', 'thing', 'pseudogenic_transcript')),
  sizes: fc.array(fc.integer({ min: 1, max: 14 }), { minLength: 1, maxLength: 4 }),
  cdsIds: fc.constantFrom('shared', 'none', 'each', 'no CDS'),
  exonIds: fc.boolean(),
  phase: seldom(0, fc.nat(2)),
  stop: fc.constantFrom('none', 'inside', 'next'),
  utrs: fc.nat(2),
  isNumbered: fc.boolean(),
  falls: fc.boolean(),
  score: seldom('.', fc.constantFrom('1e3', 'each', 'high')),
  extras: fc.tuple(seldom([], extras), seldom([], extras), seldom([], extras)),
});

const gene = fc.record({
  source: seldom('x', fc.constantFrom('.', 'Prokka', 'a,b')),
  strand: fc.constantFrom('+', '-', '-', '.'),
  hasLine: seldom(true, fc.boolean()),
  moves: seldom(false, fc.boolean()),
  extras: seldom([], extras),
  transcripts: fc.array(transcript, { maxLength: 3 }),
});

type Transcript = typeof transcript extends fc.Arbitrary<infer T> ? T : never;
type Gene = typeof gene extends fc.Arbitrary<infer T> ? T : never;

function transcriptLines(own: Transcript, head: Line, name: string, dialect: Dialect, hasGene: boolean): Line[] {
  const [geneId, id] = [`g${name.split('.')[0]}`, `t${name}`];
  const exons = own.sizes.map((size, at) => ({ start: head.start + 5 + 20 * at, end: head.start + 4 + 20 * at + size }));
  const place = { start: exons[0]!.start, end: exons.at(-1)!.end };
  if (head.strand === '-') exons.reverse();
  const ids = { gene_id: geneId, transcript_id: id };
  const line = (type: string, at: object, ID: string | false, Parent: string | false, more: Pair[] = []): Line => {
    const links = Object.entries(dialect === 'gtf' ? ids : { ID, Parent }).filter((pair): pair is Pair => Boolean(pair[1]));
    return { ...head, type, ...at, pairs: [...links, ...more] };
  };
  let phase = own.phase;
  const parts = exons.flatMap((exon, at) => {
    const number: Pair[] = own.isNumbered ? [['exon_number', `${at + 1}`]] : [];
    const score = own.score === 'each' ? `0.${at}` : own.score;
    const cdsId = own.cdsIds === 'each' ? `c${name}.${at}` : own.cdsIds === 'shared' && `c${name}`;
    const lines = [line('exon', { ...exon, score }, own.exonIds && `e${name}.${at}`, id, [...number, ...own.extras[1]])];
    if (own.cdsIds !== 'no CDS')
      lines.push(line('CDS', { ...exon, score, phase: `${phase}` }, cdsId, id, [...number, ...own.extras[2]]));
    if (at < own.utrs) lines.push(line('five_prime_UTR', exon, `u${name}`, id));
    phase = (phase + 3 - ((exon.end - exon.start + 1) % 3)) % 3;
    return lines;
  });
  const last = exons.at(-1)!;
  const shift = own.stop === 'next' ? 3 : 0;
  const start = head.strand === '-' ? last.start - shift : last.end - 2 + shift;
  if (own.stop !== 'none') parts.push(line('stop_codon', { start, end: start + 2, phase: '0' }, false, id));
  return [line(own.type, place, id, hasGene && geneId, own.extras[0]), ...(own.falls ? parts.reverse() : parts)];
}

function linesOf(genes: Gene[], dialect: Dialect): Line[] {
  let sequence = 1;
  return genes.flatMap(({ source, strand, hasLine, moves, extras, transcripts }, at) => {
    const place = { seqid: `chr${moves ? ++sequence : sequence}`, start: 1 + 60 * at, end: 90 + 60 * at };
    const pairs: Pair[] = [[dialect === 'gtf' ? 'gene_id' : 'ID', `g${at}`], ...extras];
    const head: Line = { ...place, source, type: 'gene', score: '.', strand, phase: '.', pairs };
    const parts = transcripts.flatMap((one, isoform) => transcriptLines(one, head, `${at}.${isoform}`, dialect, hasLine));
    return hasLine ? [head, ...parts] : parts;
  });
}

type Slip = (lines: Line[], at: number, choice: number) => unknown;

const pick = <T>(list: readonly T[], choice: number): T => list[choice % list.length]!;
const change =
  (changes: (line: Line, choice: number) => Partial<Line>): Slip =>
  (lines, at, choice) =>
    (lines[at] = { ...lines[at]!, ...changes(lines[at]!, choice) });
const addPair = change(({ pairs }, choice) => ({ pairs: [...pairs, pick(EXTRAS, choice)] }));
const retype = change((_, choice) => ({ type: pick(TYPES, choice) }));

const SLIPS: Slip[] = [
  addPair,
  addPair,
  retype,
  retype,
  (lines, at) => lines.splice(at, 1),
  (lines, at, choice) => lines.splice(choice % lines.length, 0, lines[at]!),
  (lines, at, choice) => lines.splice(choice % lines.length, 0, ...lines.splice(at, 1)),
  (lines) => lines.sort((a, b) => a.start - b.start),
  (lines, at) => lines.splice(0, lines.length, ...lines.filter(({ type }) => type !== lines[at]!.type)),
  change(({ start }, choice) => ({ start: Math.max(1, start + pick([-30, -1, 1, 12], choice)) })),
  change(({ end }, choice) => ({ end: Math.max(1, end + pick([-1, 1, 12, 900], choice)) })),
  change((_, choice) => ({ strand: pick([...'+-.?'], choice) })),
  change((_, choice) => ({ phase: pick([...'012.'], choice) })),
  change((_, choice) => ({ seqid: pick(['chr1', 'chr2'], choice) })),
  change((_, choice) => ({ source: pick(['seqio', 'y'], choice) })),
  change((_, choice) => ({ before: pick(['###', '# note', '##sequence-region chr1 1 150'], choice) })),
  change(({ pairs }, choice) => ({ pairs: pairs.filter((_, at) => at !== choice % pairs.length) })),
  change(({ pairs }, choice) => ({
    pairs: pairs.map(([name, value], at) => [
      name,
      at === choice % pairs.length ? pick(EXTRAS.slice(-5), choice >> 3)[1] : value,
    ]),
  })),
];

function textOf(lines: Line[], dialect: Dialect): string {
  const spell = ([name, value]: Pair) =>
    dialect === 'gff3' ? `${name}=${value}` : `${name} ${/^\d+$/.test(value) ? value : `"${value}"`};`;
  return lines
    .map(({ before, seqid, source, type, start, end, score, strand, phase, pairs }) => {
      const column = pairs.map(spell).join(dialect === 'gff3' ? ';' : ' ');
      return `${before ? `${before}\n` : ''}${[seqid, source, type, start, end, score, strand, phase, column].join('\t')}\n`;
    })
    .join('');
}

const even = (max: number) => fc.noBias(fc.nat(max));

export const annotation = (dialect: Dialect): fc.Arbitrary<string> =>
  fc
    .tuple(
      fc.array(gene, { minLength: 1, maxLength: 4 }),
      fc.array(fc.tuple(even(SLIPS.length - 1), even(999), even(999)), { maxLength: 3 }),
    )
    .map(([genes, slips]) => {
      const lines = linesOf(genes, dialect);
      for (const [slip, at, choice] of slips) if (lines.length > 0) SLIPS[slip]!(lines, at % lines.length, choice);
      return textOf(lines, dialect);
    });
