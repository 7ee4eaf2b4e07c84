import { type Format, formatLocation, parse, type SeqError, type SeqRecord } from '@seq/core';

export const span = (start: number | string, end: number, role = 'query', seq = 'chr') =>
  `<seq_relationship type="${role}" seq="${seq}"><span><start>${start}</start><end>${end}</end></span></seq_relationship>`;

export const part = (type: string, start: number, end: number, attributes = '') =>
  `<feature_span${attributes}><type>${type}</type>${span(start, end)}</feature_span>`;

export const gameOf = (residues: string, body: string) => `<?xml version="1.0" encoding="ISO-8859-1"?>
<!-- made <up> -->
<game>
<seq id="chr" focus="true"><name>chr</name><organism>None</organism><residues>
  ${residues}
</residues></seq>
${body}
</game>
`;

export const gene = (...parts: string[]) =>
  `<annotation><name>g</name><type>gene</type><feature_set><name>g-RA</name>\n${parts.join('\n')}</feature_set></annotation>`;

export const GAME = gameOf('ccATGAAgtagATAAccc', gene(part('start_codon', 3, 5), part('exon', 12, 18), part('exon', 1, 7)));

export const bsmlOf = (tables: string) => `<?xml version="1.0"?>
<!DOCTYPE Bsml PUBLIC "made up" "missing.dtd">
<Bsml><Definitions><Sequences>
<Sequence id="SEQ-io1" title="pX" ic-acckey="X1" comment="é &amp; more" length="12" topology="circular" molecule="dna">
<Attribute name="version" content="X1.2"/><Attribute name="lab" content="none"/>
<Feature-tables>${tables}</Feature-tables>
<Seq-data>acgtac
gtacgt</Seq-data></Sequence>
</Sequences></Definitions></Bsml>
`;

export const BSML = bsmlOf(`<Feature-table>
<Reference dbxref="1"><RefAuthors>Example data</RefAuthors><RefJournal>Unpublished</RefJournal></Reference>
<Feature class="TRNA"><Qualifier value-type="pseudo"/><Qualifier value-type="note" value=""/>
<Interval-loc startpos="1" endpos="3" startopen="1" complement="1"/><Interval-loc startpos="9" endpos="6"/></Feature>
</Feature-table>`);

export function reading(format: Format<SeqRecord>, text: string) {
  const [warnings, errors]: SeqError[][] = [[], []];
  const records = parse(text, { format, onWarning: (w) => warnings.push(w), onInvalid: (e) => errors.push(e) });
  const brief = (list: SeqError[]) => list.map(({ code, line }) => `${code}@${line}`);
  const features = records[0]?.features.map(({ type, location }) => `${type} ${formatLocation(location)}`);
  return { records, features, warnings: brief(warnings), errors: brief(errors) };
}
