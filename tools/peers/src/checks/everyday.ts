import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Checks, ROOT, run, scratchFile, seqio } from '../support.js';

const reads = join(ROOT, 'examples', 'reads.fq');
const words = (line: string): string[] => line.split(' ');
const BIOPERL_CONVERT = `use Bio::SeqIO;
my ($in, $out) = (Bio::SeqIO->new(-fh => \\*STDIN, -format => shift), Bio::SeqIO->new(-fh => \\*STDOUT, -format => shift));
while (my $seq = $in->next_seq) { $out->write_seq($seq) }`;

const TWINS = {
  'filter --min-length 40 --min-quality 15': 'seq -m 40 -Q 15',
  'grep --motif GGTCTC': 'grep -s -p GGTCTC',
  'head -n 3': 'head -n 3',
  'sort --by natural --reverse': 'sort -N -r',
  'rename --pattern read(\\d+) --replacement r$1': 'replace -p read(\\d+) -r r$1',
  'rename --case lower': 'seq -l',
};

export const checks: Checks = {
  'the everyday commands write what their twins in seqkit do'() {
    for (const [ours, theirs] of Object.entries(TWINS)) {
      const expected = run('seqkit', [...words(theirs), reads]);
      assert(expected, `seqkit ${theirs} gave nothing to compare`);
      assert.equal(seqio(...words(ours), reads), expected, ours);
    }
  },

  'BioPerl reads our tab, and writes the same'() {
    const table = seqio('convert', reads, '--to', 'tab');
    const fasta = run('perl', ['-e', BIOPERL_CONVERT, 'tab', 'fasta'], table);
    assert.equal(fasta, seqio('convert', scratchFile('reads.tab', table), '--to', 'fasta'));
    assert.equal(run('perl', ['-e', BIOPERL_CONVERT, 'fasta', 'tab'], fasta), table);
  },

  "we read seqkit's table, with its scores"() {
    const table = scratchFile('scored.tab', run('seqkit', ['fx2tab', reads]));
    assert.equal(seqio('convert', table, '--to', 'fastq'), readFileSync(reads, 'utf8'));
  },
};
