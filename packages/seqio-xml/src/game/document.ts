import { Feature, locationFromParts, type Field, type ParseContext, SeqError, SeqRecord } from '@seq/core';
import { readLocation } from '@seq/core/toolkit';
import { readHeader } from '../header.js';
import { readResidues } from '../residues.js';
import { LOCATION_KEY } from '../spans.js';
import type { Element } from '../xml/element.js';
import { analysisDrafts } from './analysis.js';
import { annotationDrafts } from './annotation.js';
import { codingSpans } from './coding.js';
import type { Draft } from './draft.js';
import { simplifyJoinedCds } from './joined-cds.js';
import { nameOf, qualifiersOf, spansIn } from './values.js';

const HEADER_NAMES = new Map([
  ['organism', 'organism-species'],
  ['db_xref', 'database-xref'],
  ['note', 'comment'],
]);
const CONTAINERS = ['annotation', 'feature_set', 'feature_span', 'computational_analysis', 'result_set', 'result_span'];

const seqsIn = (owner: Element): Element[] =>
  owner.all('seq', ...CONTAINERS).flatMap((child) => (child.name === 'seq' ? child : seqsIn(child)));

const residuesOf = (seq: Element | undefined): string => seq?.all('residues')[0]?.content.replace(/[\s\d]+/g, '') ?? '';

function mapPosition(element: Element): Field {
  const arm = element.textOf('arm') ?? element.textOf('chromosome');
  const ranges = spansIn(element).map(({ start, end }) => `${start}..${end}`);
  return ['map_position', [arm ?? [], ranges].flat().join(':')];
}

function readSeq(seq: Element, positions: readonly Element[], context: ParseContext<SeqRecord>): SeqRecord {
  const id = nameOf(seq) ?? '';
  const fields = qualifiersOf(seq).map(([name, value]): Field => [HEADER_NAMES.get(name) ?? name, value ?? '']);
  const take = (name: string): string | undefined => {
    const at = fields.findIndex(([key]) => key === name);
    return at < 0 ? undefined : fields.splice(at, 1)[0]![1];
  };
  const [description, accession, topology] = ['description', 'accession', 'topology'].map(take);
  const sequence = readResidues(seq, seq.all('residues')[0], { record: id, molecule: seq.attributes.type }, context);
  const header = readHeader(fields.concat(positions.map(mapPosition)));
  return new SeqRecord({ ...sequence, ...header, id, description, accession, circular: topology === 'circular' }, false);
}

export function readDocument(root: Element, context: ParseContext<SeqRecord>): (() => SeqRecord)[] {
  root.all('annotation').forEach(simplifyJoinedCds);
  const seqs = seqsIn(root);
  const focus = seqs.find(({ attributes }) => attributes.focus === 'true') ?? seqs[0];
  // Of sequences that share an id, the first in the file has it. A reference to no sequence means the one in focus.
  const byId = new Map(seqs.toReversed().map((seq) => [seq.attributes.id ?? nameOf(seq), seq]));
  const placed = <T>(items: readonly T[], idOf: (item: T) => string | undefined): Map<Element | undefined, T[]> => {
    const lists = new Map<Element | undefined, T[]>();
    for (const item of items) {
      const seq = byId.get(idOf(item) ?? '') ?? focus;
      (lists.get(seq) ?? lists.set(seq, []).get(seq)!).push(item);
    }
    return lists;
  };
  const sources = root.all('annotation', 'computational_analysis');
  const drafts = placed(
    sources.flatMap((source) => (source.name === 'annotation' ? annotationDrafts(source) : analysisDrafts(source))),
    ({ seq }) => seq,
  );
  const positions = placed(root.all('map_position'), ({ attributes }) => attributes.seq);
  if (drafts.has(undefined))
    throw new SeqError('missing-data', 'expected a <seq> for the annotations to lie on', { line: root.line });

  function featureOf({ type, spans, qualifiers, line, coding }: Draft, { id, length, circular, residues }: SeqRecord): Feature {
    const product = byId.get(coding?.product ?? '');
    const protein = product?.attributes.type === 'aa' ? residuesOf(product).replace(/\*$/, '') : '';
    const text = qualifiers.find(([name]) => name === LOCATION_KEY)?.[1];
    const location =
      text || spans.length === 0
        ? readLocation(text ?? '?', { length, circular, line, record: id }, context)
        : locationFromParts(coding ? codingSpans(spans, residues, coding.stop, protein) : spans);
    const feature = new Feature({ type, location, qualifiers: qualifiers.filter(([name]) => name !== LOCATION_KEY) });
    return protein ? feature.withQualifier('translation', protein) : feature;
  }

  const isRecord = (seq: Element): boolean =>
    seq === focus || seq.attributes.focus === 'true' || drafts.has(seq) || residuesOf(seq) !== '';
  const mentioned = seqs.filter((seq) => !isRecord(seq));
  if (mentioned.length > 0) {
    for (const seq of mentioned) seq.children.length = 0;
    context.warnOfFile('data-loss', 'a <seq> with neither residues nor features is left out', { line: mentioned[0]!.line });
  }
  return seqs.filter(isRecord).map((seq) => () => {
    const record = readSeq(seq, positions.get(seq) ?? [], context);
    return new SeqRecord({ ...record, features: drafts.get(seq)?.map((draft) => featureOf(draft, record)) }, false);
  });
}
