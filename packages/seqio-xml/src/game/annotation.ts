import type { Qualifier } from '@seq/core';
import { clipped, extentOf, inReadingOrder, type Span } from '../spans.js';
import type { Element } from '../xml/element.js';
import { type Draft, named, seqOf } from './draft.js';
import { nameOf, qualifiersOf, spansOf, typeOf, united } from './values.js';

const isStart = (span: Element): boolean => /^(start_codon|translate offset)$/.test(typeOf(span) ?? '');
const isStop = (span: Element): boolean => typeOf(span) === 'stop_codon';

function codingDrafts(parts: readonly Element[], exons: readonly Span[], qualifiers: readonly Qualifier[]): Draft[] {
  const stop = parts.filter(isStop).flatMap(spansOf)[0];
  return parts
    .filter(isStart)
    .slice(0, 1)
    .flatMap((element) => {
      const [codon] = spansOf(element);
      nameOf(element);
      if (!codon || exons.length === 0) return [];
      const spans = exons[0]!.strand > 0 ? clipped(exons, codon.start, Infinity) : clipped(exons, 0, codon.end);
      const coding = { product: element.attributes.produces_seq, stop };
      return spans.length > 0 ? { type: 'CDS', spans, qualifiers, line: element.line, seq: seqOf([element]), coding } : [];
    });
}

/** A transcript, its CDS, and those of its spans that say something of their own. */
function setDrafts(set: Element, annotationType: string, inherited: readonly Qualifier[]): Draft[] {
  const parts = set.all('feature_span');
  const bodies = parts.filter((part) => !isStart(part) && !isStop(part));
  const spans = inReadingOrder(bodies.length > 0 ? bodies.flatMap(spansOf) : spansOf(set));
  const given = typeOf(set) ?? 'transcript';
  const type =
    given !== 'transcript' ? given : annotationType === 'gene' ? 'mRNA' : annotationType.endsWith('RNA') ? annotationType : given;
  const qualifiers = named(united(qualifiersOf(set), inherited), 'standard_name', nameOf(set), type);
  const own = bodies.flatMap((part): Draft[] => {
    const partType = typeOf(part) ?? 'exon';
    const details = named(qualifiersOf(part), 'standard_name', nameOf(part), partType);
    return details.length > 0
      ? [{ type: partType, spans: spansOf(part), qualifiers: details, line: part.line, seq: seqOf([part]) }]
      : [];
  });
  const whole: Draft = { type, spans, qualifiers, line: set.line, seq: seqOf(parts.concat(set)) };
  return [whole].concat(codingDrafts(parts, spans, qualifiers), own);
}

export function annotationDrafts(annotation: Element): Draft[] {
  const sets = annotation.all('feature_set');
  const parts = sets.flatMap((set) => set.all('feature_span'));
  const type = typeOf(annotation) ?? 'gene';
  const genes = annotation.all('gene');
  const nameKey = type === 'gene' ? 'gene' : 'standard_name';
  const geneNames = genes.flatMap((gene) => named(qualifiersOf(gene), 'gene', nameOf(gene), type));
  const qualifiers = named(united(qualifiersOf(annotation), geneNames), nameKey, nameOf(annotation), type);
  const placed = [annotation].concat(sets, parts);
  const common = { type, line: annotation.line, seq: seqOf(placed) };
  const spans = placed.flatMap(spansOf);

  // A feature that is no gene model repeats its type at each level.
  const isOneFeature = sets.length <= 1 || sets.every((set) => typeOf(set) === type && set.all('feature_span').length === 1);
  if (isOneFeature && placed.every((element) => (typeOf(element) ?? type) === type)) {
    const inner = placed.slice(1).flatMap((element) => named(qualifiersOf(element), nameKey, nameOf(element), type));
    const isKnown = ([key, value]: Qualifier): boolean => key === nameKey && value === nameOf(annotation);
    return [
      {
        ...common,
        spans: inReadingOrder(spans),
        qualifiers: united(
          qualifiers,
          inner.filter((one) => !isKnown(one)),
        ),
      },
    ];
  }
  const inherited = qualifiers.filter(([key]) => key === 'gene').slice(0, 1);
  const whole: Draft = { ...common, spans: spans.length > 0 ? [extentOf(spans)] : [], qualifiers };
  return [whole].concat(sets.flatMap((set) => setDrafts(set, type, inherited)));
}
