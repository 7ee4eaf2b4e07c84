import { formatLocation, type Location, type Qualifier } from '@seq/core';
import { tryLocation } from '@seq/core/toolkit';
import { carry } from '../dna/carry.js';
import { type Span, totalLength } from '../molecule.js';
import type { Placement, Traveller } from '../placement.js';
import { locationOf, type Shape, shapeOf } from '../shape.js';

const WITH_CODON = /^(\(\s*pos:)([^]+?)(,\s*aa:[^]*)$/;
const DIRECTIONS = ['left', 'right', 'LEFT', 'RIGHT'];

const holdsLocation = (name: string, value: string): boolean =>
  ['transl_except', 'anticodon', 'rpt_unit_range', 'tag_peptide'].includes(name) || (name === 'rpt_unit' && /^\d/.test(value));

const isUnchanged = (old: Shape, moved: Shape): boolean =>
  old.molecule.spliced(old.spans) === moved.molecule.spliced(moved.spans);

const isTerminator = ([name, value]: Qualifier): boolean => name === 'transl_except' && /aa:\s*TERM/i.test(value ?? '');

/** A location within a feature, at its new place, if all of it is there. */
function follow(location: Location, traveller: Traveller, placement: Placement): { old: Shape; moved: Shape } | undefined {
  const { molecule, feature } = traveller;
  const shape = shapeOf(location, molecule);
  // A feature that crosses the origin counts on past it.
  const spans = shape.spans.map(({ strand, from, to }): Span => {
    const near = strand * traveller.spans[0]!.strand * traveller.spans[0]!.from;
    const turn = traveller.runs.length > 1 ? 0 : molecule.nearest(from, near) - from;
    return { strand, from: from + turn, to: to + turn };
  });
  const inner = { ...shape, spans, feature, runs: [spans] };
  for (const route of spans.length > 0 ? placement.routes.toReversed() : []) {
    const moved = carry(inner, [route]);
    if (moved && moved.lost5 + moved.lost3 + moved.missing === 0) return { old: inner, moved };
  }
  return undefined;
}

function moveLocated(name: string, value: string, traveller: Traveller, placement: Placement): string | undefined {
  const [, head = '', text = value, tail = ''] = WITH_CODON.exec(value) ?? [];
  const location = tryLocation(text.replace(/\s/g, ''));
  const found = location && follow(location, traveller, placement);
  if (!found) return undefined;
  const { old, moved } = found;
  // Another anticodon may carry another amino acid, and another codon needs no exception.
  if (head && !isUnchanged(old, moved)) return undefined;
  const isPlain = name.startsWith('rpt') && moved.spans[0]!.strand < 0;
  const spans = isPlain ? moved.spans.map(({ from, to }): Span => ({ strand: 1, from: -to, to: -from })).reverse() : moved.spans;
  return head + formatLocation(locationOf({ ...moved, spans })) + tail;
}

/** A feature's qualifiers as they hold at its new place. `dropped` hears of each that does not, and why. */
export function movedQualifiers(traveller: Traveller, placement: Placement, dropped: (reason: string) => void): Qualifier[] {
  const isFlipped = placement.routes[0]!.strand < 0;
  const isResized = totalLength(placement.spans) !== totalLength(traveller.spans);
  const moved: Qualifier[] = [];
  for (const qualifier of traveller.feature.qualifiers) {
    const [name, value] = qualifier;
    // These are made anew. Editors also give other features than CDSs a translation, which holds only while the bases do.
    if (name === 'translation' && (traveller.feature.type === 'CDS' || !isUnchanged(traveller, placement))) continue;
    if (placement.frame && isTerminator(qualifier)) continue;
    if (name === 'citation') dropped('/citation is removed, as it counts the references of the old record');
    else if ((name === 'Target' || name === 'Gap') && isResized) dropped(`/${name} is removed, as the length changed`);
    else if (name === 'direction' && value && isFlipped) moved.push([name, DIRECTIONS[DIRECTIONS.indexOf(value) ^ 1] ?? value]);
    else if (!value || !holdsLocation(name, value)) moved.push(qualifier);
    else {
      const text = moveLocated(name, value, traveller, placement);
      if (text) moved.push([name, text]);
      else dropped(`/${name} is removed, as its bases changed`);
    }
  }
  return moved;
}
