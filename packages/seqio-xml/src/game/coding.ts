import { clipped, type Span } from '../spans.js';

const sizeOf = ({ start, end }: Span): number => end - start + 1;

/** How many bases there are up to the end of the first stop codon of the standard code. */
function lengthToStop(spans: readonly Span[], residues: string): number | undefined {
  // The reverse strand is read backwards without being complemented, so its stops are spelled as their complements.
  const stops = spans[0]!.strand > 0 ? /^[TU](AA|AG|GA)$/i : /^A([TU][TU]|[TU]C|C[TU])$/i;
  let [codon, count] = ['', 0];
  for (const { start, end, strand } of spans) {
    for (let at = strand > 0 ? start : end; at >= start && at <= Math.min(end, residues.length); at += strand) {
      codon += residues[at - 1];
      if (++count % 3 > 0) continue;
      if (stops.test(codon)) return count;
      codon = '';
    }
  }
  return undefined;
}

/** GAME gives only where a CDS starts. It ends at the given stop codon, after its protein, or at the first stop in frame. */
export function codingSpans(spans: readonly Span[], residues: string, stop: Span | undefined, protein: string): Span[] {
  const isForward = spans[0]!.strand > 0;
  const toStop = stop && (isForward ? clipped(spans, 0, stop.end) : clipped(spans, stop.start, Infinity));
  if (toStop?.length) return toStop;
  const available = spans.reduce((sum, span) => sum + sizeOf(span), 0);
  let left = protein ? 3 * (protein.length + 1) : (lengthToStop(spans, residues) ?? Infinity);
  if (left > available)
    return spans.map((span, index) =>
      index < spans.length - 1 ? span : { ...span, [isForward ? 'partialEnd' : 'partialStart']: true },
    );
  return spans.flatMap((span) => {
    const size = Math.min(left, sizeOf(span));
    left -= size;
    return size === 0 ? [] : isForward ? { ...span, end: span.start + size - 1 } : { ...span, start: span.end - size + 1 };
  });
}
