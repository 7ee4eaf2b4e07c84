import { type Format, parse, SeqError, type SeqRecord, stringify } from '@seq/core';

export const PIR = [
  '>P1;one\na made-up protein\n MKVLAAGIVG LL\nSTOP**\nC;Species: none',
  '>F1;piece\n\nGDVE\n*',
  '>DC;ring\ncircular\nacgt--ac..gt*\n',
].join('\n');

// The checksum was worked out by EMBOSS seqret.
export const GCG = `!!NA_SEQUENCE 1.0

a made-up sequence

first remark
  goes on

a  Length: 9  January 8, 1999 16:22  Type: N  Check: 3161  ..

       1  ACGT.<a gap< acgt

!!AA_SEQUENCE 1.0
b  Length: 4  Type: P  Check:  653 ..
 1 MKV*
`;

export const ACE = `// made up
Sequence : "a\\; 4\\% \\"b\\" \\\\"
Title "a clone"
DNA "a\\; 4\\% \\"b\\" \\\\"

DNA : "a\\; 4\\% \\"b\\" \\\\"
acgtac gt // eight
ac

Peptide wp:CE1
MKV*
`;

export function reading(format: Format<SeqRecord>, text: string, formatOptions = {}) {
  const [warnings, errors]: SeqError[][] = [[], []];
  const records = parse(text, { format, formatOptions, onWarning: (w) => warnings.push(w), onInvalid: (e) => errors.push(e) });
  const brief = (list: SeqError[]) => list.map(({ code, line }) => `${code}@${line}`);
  return { records, residues: records.map((r) => r.residues), warnings: brief(warnings), errors: brief(errors) };
}

export function writing(format: Format<SeqRecord>, ...records: SeqRecord[]) {
  const warnings: string[] = [];
  const text = stringify(records, { format, onWarning: ({ reason }) => warnings.push(reason) });
  return { text, warnings };
}
